import { InputError, type Place } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import type { Problem } from "../problem/problem.ts";
import { CbfLines } from "./cbf-lines.ts";
import { DOMAIN_KINDS, type Domain, toStandardForm } from "./conic-program.ts";
import { IntegerVariablesError } from "./integer-error.ts";
import { addEntry, noEntries } from "./matrix-entries.ts";

const NEWEST_VERSION = 4;

/** What the format's other sections and cones stand for. */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/^(PSDVAR|PSDCON|OBJFCOORD|[FHD]COORD|SVECPSD)$/, "semidefinite cones"],
  [/^EXP\*?$/, "exponential cones"],
  [/^(POW\*?CONES|@\d+:POWH?\*?)$/, "power cones"],
  [/^GMEAN(ABS)?\*?$/, "geometric-mean cones"],
  [/^(ONENORM|INFNORM)$/, "1-norm and ∞-norm cones"],
];

/** The Conic Benchmark Format, with free, linear, quadratic and rotated cones. */
export function readCbf(text: string, relaxIntegers = false): Problem {
  const lines = new CbfLines(text);
  const seen = new Set<string>();
  const A = noEntries();
  let [variables, rows]: Domain[][] = [[], []];
  let [c, b] = [new Float64Array(), new Float64Array()];
  let sense: Problem["sense"] = "minimize";
  let constant = 0;
  let integers: { count: number; place: Place } | undefined;

  while (lines.next()) {
    const section = lines.fields.length === 1 ? lines.fields[0].toUpperCase() : "";
    if (seen.size === 0 && section !== "VER") {
      throw lines.error(`A CBF file begins with VER, but this one begins with ${lines.quoted()}.`);
    }
    if (seen.has(section)) throw lines.error(`This is a second ${section} section.`);
    seen.add(section);
    switch (section) {
      case "VER":
        readVersion(lines);
        break;
      case "OBJSENSE":
        sense = readSense(lines);
        break;
      case "VAR":
        variables = readDomains(lines, "variables");
        c = new Float64Array(totalSize(variables));
        break;
      case "CON":
        rows = readDomains(lines, "constraints");
        b = new Float64Array(totalSize(rows));
        break;
      case "INT": {
        const place = lines.place();
        const count = readEntries(lines, section, 1, "a variable", () => lines.index(0, "variable", c.length));
        if (count > 0) integers = { count, place };
        break;
      }
      case "OBJACOORD":
        readVector(lines, section, "variable", c);
        break;
      case "OBJBCOORD":
        lines.expect(1, "the objective's constant");
        constant = lines.number(0);
        break;
      case "ACOORD":
        readEntries(lines, section, 3, "a constraint, a variable and a value", () => {
          const [i, j] = [lines.index(0, "constraint", b.length), lines.index(1, "variable", c.length)];
          addEntry(A, i, j, lines.number(2));
          return i * c.length + j;
        });
        break;
      case "BCOORD":
        readVector(lines, section, "constraint", b);
        break;
      case "CHANGE":
        throw lines.error("CHANGE begins a second problem. Keep one problem to a file.");
      default: {
        const hint = /^[\d+-]/.test(lines.fields[0]) ? " Is the count of the section above too low?" : "";
        throw unsupported(lines) ?? lines.error(`Expected the name of a section, but found ${lines.quoted()}.${hint}`);
      }
    }
  }
  const missing = ["VER", "OBJSENSE", "VAR"].find((section) => !seen.has(section));
  if (missing) throw lines.error(`The file ends without its ${missing} section.`);
  const problem = toStandardForm({ sense, constant, c, A, b, variables, rows });
  if (integers && !relaxIntegers) throw new IntegerVariablesError(integers.count, integers.place);
  return problem;
}

function readVersion(lines: CbfLines): void {
  lines.expect(1, "the version number");
  const version = lines.number(0);
  if (!Number.isInteger(version) || version < 1 || version > NEWEST_VERSION) {
    throw lines.error(`CBF version ${version} is unknown. Versions 1 to ${NEWEST_VERSION} are read.`);
  }
}

function readSense(lines: CbfLines): Problem["sense"] {
  lines.expect(1, "MIN or MAX");
  const word = lines.fields[0].toUpperCase();
  if (word !== "MIN" && word !== "MAX") throw lines.error(`Expected MIN or MAX, but found ${lines.quoted()}.`);
  return word === "MIN" ? "minimize" : "maximize";
}

function readDomains(lines: CbfLines, things: string): Domain[] {
  lines.expect(2, `the number of ${things} and the number of their cones`);
  const header = lines.place();
  const declared = lines.count(0, things, LIMITS.dimension);
  const domains = Array.from({ length: lines.count(1, "cones", LIMITS.dimension) }, () => {
    lines.expect(2, "a cone and its size");
    const kind = DOMAIN_KINDS.find((name) => name === lines.fields[0].toUpperCase());
    if (!kind) {
      const known = DOMAIN_KINDS.join(", ");
      throw unsupported(lines) ?? lines.error(`${lines.quoted(0)} is an unknown cone. Those read are ${known}.`);
    }
    const size = lines.count(1, things, LIMITS.dimension);
    const least = kind === "QR" ? 2 : kind === "Q" ? 1 : 0;
    if (size < least) throw lines.error(`A ${kind} cone has a size of at least ${least}.`, 1);
    return { kind, size };
  });
  if (totalSize(domains) !== declared) {
    throw new InputError(`${declared} ${things} are declared, but their cones hold ${totalSize(domains)}.`, header);
  }
  return domains;
}

function totalSize(domains: readonly Domain[]): number {
  return domains.reduce((sum, { size }) => sum + size, 0);
}

function readVector(lines: CbfLines, section: string, thing: string, out: Float64Array): void {
  readEntries(lines, section, 2, `a ${thing} and a value`, () => {
    const index = lines.index(0, thing, out.length);
    out[index] = lines.number(1);
    return index;
  });
}

/** A count and that many lines. `read` takes in the current line and returns its position, which must not repeat. */
function readEntries(lines: CbfLines, section: string, fields: number, what: string, read: () => number): number {
  lines.expect(1, `the number of entries of ${section}`);
  const count = lines.count(0, "entries", LIMITS.entries);
  const entry = `one of the ${count} entries of ${section} (${what})`;
  const positions = new Set<number>();
  for (let k = 0; k < count; k++) {
    lines.expect(fields, entry);
    if (positions.add(read()).size === k) {
      throw lines.error(`${section} gives this position twice. Keep one entry, or add the two up.`);
    }
  }
  return count;
}

function unsupported(lines: CbfLines): InputError | undefined {
  const cones = UNSUPPORTED.find(([pattern]) => pattern.test(lines.fields[0].toUpperCase()))?.[1];
  if (!cones) return undefined;
  return lines.error(
    `The problem has ${cones} (${lines.fields[0]}). Only linear and second-order cones are supported.`,
  );
}
