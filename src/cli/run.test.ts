import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { version } from "../../package.json";
import { CBF, MODEL } from "../../test/samples.ts";
import { decodeLink } from "../formats/link.ts";
import { run } from "./run.ts";
import { progress } from "./solve-command.ts";

async function command(line, input = "") {
  const [out, errors] = [[], []];
  const code = await run(line.split(" "), {
    input: () => Readable.from([Buffer.from(input)]),
    print: (text) => out.push(text),
    warn: (text) => errors.push(text),
  });
  return { code, out: out.join("\n"), errors };
}

describe("lorentz-lab solve", () => {
  it("prints the rows of Table 1, the verdict and the solution", async () => {
    const { code, out } = await command("solve examples/4.1.socp --method newton");
    expect(code).toBe(0);
    expect(out).toMatch(/^1 +1.414214e\+00 +0.000000e\+00 +2.000000e\+00 +0.000000e\+00 .* newton$/m);
    expect(out).toContain("strict complementarity holds");
    expect(out).toMatch(/^objective +1$/m);
  });

  it("prints JSON with the analysis", async () => {
    const { out } = await command("solve examples/4.3.socp --json");
    expect(JSON.parse(out)).toMatchObject({
      status: "solved",
      objective: expect.closeTo(Math.sqrt(8), 10),
      variables: { x: expect.closeTo(2, 10), y: expect.closeTo(2, 10) },
      analysis: { blocks: ["B", "B0", "B"], strictlyComplementary: false, rowRank: true, secondOrder: true },
    });
  });

  it.each(["b1=5,-1", "b1=(5,-1)", "b1=[5,-1]"])("moves a point with --set %s", async (setting) => {
    const { out } = await command(`solve --set ${setting} examples/4.3.socp --json`);
    expect(JSON.parse(out).objective).toBeCloseTo(3.064129385142, 10);
  });

  it("reads standard input, and relaxes integers when asked", async () => {
    const { out } = await command("solve - --json --relax-integers", gzipSync(`${CBF}INT\n1\n0\n`));
    expect(JSON.parse(out).objective).toBeCloseTo(5, 10);
  });

  it("exits 1, without an analysis, for any other status", async () => {
    const { code, out } = await command("solve examples/4.3.socp --method newton --json");
    expect([code, JSON.parse(out)]).toMatchObject([1, { status: "singular", analysis: null }]);
    expect((await command("solve examples/4.2.socp --max-iterations 1")).out).toMatch(/^status +iteration-limit$/m);
  });

  it("names the variables that run away in an unbounded problem", async () => {
    const { out } = await command("solve -", "min x + y st x + 2 z = 1, 0 <= y <= 1");
    expect(out).toMatch(/direction:\nx +-1\nz +0.5$/);
  });

  it("blames nothing but the limit for a run that was cut short", async () => {
    expect((await command("solve examples/4.2.socp --max-iterations 2")).out).toContain("Allow more steps.");
  });

  it.each([
    ["--json solve -", MODEL, "Options follow the command"],
    ["solve - --set cap=0,9", "cap = 1\nmax x st x <= cap", "cap takes one number"],
    ["solve -", "NAME  T\nROWS\n N  COST\nENDATA", "MPS"],
  ])("names the slip in %s", async (line, input, cause) => {
    expect(await command(line, input)).toEqual({ code: 2, out: "", errors: [expect.stringContaining(cause)] });
  });

  it("reports progress only once a solve has become long, and then sparingly", () => {
    const lines = [];
    let time = 0;
    const onIterate = progress({ warn: (line) => lines.push(line) }, () => time);
    for (; time < 2500; time += 100) onIterate({ residual: 0.5, step: "interior" }, time / 100);
    expect(lines).toEqual([1, 2].map((second) => `${second}.0 s: step ${second}0 (interior), ‖M‖ = 5.000000e-01`));
  });
});

describe("lorentz-lab", () => {
  it("links to a model", async () => {
    const link = new URL((await command("link - --base https://example.org/lab/#old", MODEL)).out);
    expect(link.origin + link.pathname).toBe("https://example.org/lab/");
    expect(decodeLink(link.hash.slice(1))).toEqual({ model: MODEL });
  });

  it("has a version and help", async () => {
    expect(await command("--version")).toEqual({ code: 0, out: version, errors: [] });
    expect(await command("solve --help")).toMatchObject({ code: 0, out: expect.stringContaining("--certify") });
  });

  it.each([
    ["slove a", /Did you mean solve/],
    ["a.socp", /lorentz-lab solve a.socp/],
    ["solve", /Give one file/],
    ["solve a b", /not 2/],
    ["solve absent.socp", /absent.socp: There is no such file/],
    ["solve examples", /folder/],
    ["solve -", /standard input: The file is empty/],
    ["solve -", /standard input: line 1, column/, "minimize x +"],
    ["link -", /standard input: line 1, column/, "minimize x +"],
    ["solve -", /integer.*--relax-integers/, `${CBF}INT\n1\n0\n`],
    ["solve - --metod auto", /Did you mean --method/],
    ["solve - --method interior", /Did you mean interior-point/],
    ["solve - --method --json", /--method needs a value/],
    ["solve - --json=yes", /takes no value/],
    ["solve - --tol -1", /--tol takes a positive number/],
    ["solve - --max-iterations 1.5", /whole number/],
    ["solve - --set eps", /--set takes/],
    ["solve - --set eps=", /--set takes/],
    ["solve examples/3.6.socp --set delta=1", /no delta.*eps/],
    ["solve examples/3.6.socp --set eps=0,5", /eps/],
    ["solve examples/3.6.socp --method interior-point", /convex/],
    ["link - --base example.org", /whole address/],
    ["--port 70000", /--port takes/],
  ])("exits 2 with one message for: %s", async (line, message, input) => {
    expect(await command(line, input)).toEqual({ code: 2, out: "", errors: [expect.stringMatching(message)] });
  });
});
