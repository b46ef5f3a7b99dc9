import { large } from "./large.ts";
import { basins } from "./page/basins.ts";
import { bundle } from "./page/bundle.ts";
import { drag, growth } from "./page/drag.ts";
import { type Finding, hardware, markdownTable, type Report } from "./report.ts";
import { scaling } from "./scaling.ts";
import { cold, warm } from "./small.ts";

const SECTIONS: Record<string, () => Report | Promise<Report>> = {
  cold,
  warm,
  large,
  scaling,
  drag,
  growth,
  basins,
  bundle,
};

const names = Object.keys(SECTIONS);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : names;
const unknown = chosen.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(
    `There is no section "${unknown}". Usage: npm run bench -- ${names.map((name) => `[${name}]`).join(" ")}`,
  );
  process.exit(2);
}

console.log(`Measured on ${hardware()}.`);
console.log(
  "Times are medians of warmed-up runs that take turns in one process. ‖M‖ is taken at each solver's answer.\n",
);
const findings: Finding[] = [];
for (const name of chosen) {
  const report = await SECTIONS[name]();
  console.log(`${[`## ${report.title}`, report.method, markdownTable(report.table)].filter(Boolean).join("\n\n")}\n`);
  findings.push(...report.findings);
}
if (findings.length > 0) {
  const rows = findings.map(({ measure, goal, measured, met }) => [measure, goal, measured, met ? "yes" : "**no**"]);
  console.log(`## Summary\n\n${markdownTable([["Measure", "Goal", "Measured", "Met"], ...rows])}`);
}
