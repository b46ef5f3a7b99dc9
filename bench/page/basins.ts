import { formatTime, type Report } from "../report.ts";
import { median } from "../timing.ts";
import { visit, withPage } from "./app.ts";

const ROUNDS = 5;
/** "About 2 s". */
const GOAL_MS = 2500;

export function basins(): Promise<Report> {
  return withPage(async (page, address) => {
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      await visit(page, `${address}#example=4.2`);
      await page.getByRole("button", { name: "Basins", exact: true }).click();
      const began = performance.now();
      const times = [];
      for (const stage of ["[aria-label=Basins] li", "[aria-label=Basins][aria-busy=false] li"]) {
        await page.waitForFunction((selector) => document.querySelector(selector), stage, { polling: 20 });
        times.push(performance.now() - began);
      }
      rounds.push(times);
    }
    const [coarse, sharp] = [0, 1].map((i) => median(rounds.map((times) => times[i])));
    return {
      title: "Basins",
      method: `From the click on Basins in a new page with Example 4.2, workers' start included; the median of ${ROUNDS}.`,
      table: [
        ["First picture", "256 × 256 starts"],
        [formatTime(coarse), formatTime(sharp)],
      ],
      findings: [
        {
          measure: "Basins of Example 4.2, 256 × 256",
          goal: "about 2 s",
          measured: formatTime(sharp),
          met: sharp <= GOAL_MS,
        },
      ],
    };
  });
}
