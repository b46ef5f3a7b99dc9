import fc from "fast-check";
import { expect, it } from "vitest";
import { compile, hasLatex } from "../../test/pdflatex.ts";
import { fileStem } from "./download.ts";
import { csvTable, latexTable } from "./tables.ts";

const column = (name, values, tex = "x_1") => ({ name, tex, kind: "variable", values });
const naming = { title: "100% \\bad & {", stem: "table" };

it("keeps every digit in CSV", () => {
  const property = fc.property(fc.array(fc.double({ noNaN: true }), { minLength: 1 }), (values) => {
    const rows = csvTable([column("x", values)])
      .trim()
      .split("\r\n")
      .slice(1);
    expect(rows.map((row) => Number(row.split(",")[1]))).toEqual(values.map((value) => value + 0));
  });
  fc.assert(property, { seed: 1 });
});

it("keeps names as text in CSV", () => {
  const names = ["=1+1", "@a", 'a,"b"', "größe"];
  const [head] = csvTable(names.map((name) => column(name, [1]))).split("\r\n");
  expect(head).toBe(`\ufeffk,'=1+1,'@a,"a,""b""",größe`);
});

it("prints numbers as the paper does", () => {
  const table = latexTable([column("x1", [127.3197, -0.5312774])], naming);
  expect(table).toContain("$x_1^k$");
  expect(table).toContain("0 & 1.273197e+02 \\\\\n1 & \\llap{$-$}5.312774e-01 \\\\");
});

it.skipIf(!hasLatex()).each([
  { rows: 8, columns: 16, pages: 1 },
  { rows: 1001, columns: 3, pages: 26 },
])("compiles $rows rows of $columns columns within the margins", ({ rows, columns, pages }) => {
  const values = Array.from({ length: rows }, (_, k) => [Number.NaN, -1 / 0, 1 / 0, 0, -1e-300][k] ?? k);
  const table = latexTable(Array(columns).fill(column("цена", values, "\\textit{ц}_1")), naming);
  const compiled = compile({ "table.tex": table });
  expect(compiled.pages).toBe(pages);
  expect(compiled.log).not.toMatch(/Overfull/);
});

it("names files in plain characters", () => {
  expect(fileStem("Example 3.6", "Picture")).toBe("example-3-6-picture");
  expect(fileStem("../Élan %$")).toBe("elan");
  expect(fileStem("错误")).toBe("lorentz-lab");
});
