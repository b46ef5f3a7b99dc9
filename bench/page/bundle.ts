import { gzipSync } from "node:zlib";
import type { Report } from "../report.ts";
import { settled, withPage } from "./app.ts";

const BUDGET = 480_000;
const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;

export function bundle(): Promise<Report> {
  return withPage(async (page, address) => {
    const scripts = new Set<string>();
    page.context().on("request", (request) => request.url().endsWith(".js") && scripts.add(request.url()));
    await page.goto(address);
    await settled(page);
    const sizes = await Promise.all(
      [...scripts].map(
        async (url) =>
          [url.replace(/.*\/|-[\w-]{8}\.js$/g, ""), gzipSync(await (await fetch(url)).arrayBuffer()).length] as const,
      ),
    );
    const total = sizes.reduce((sum, [, size]) => sum + size, 0);
    return {
      title: "JavaScript for the first picture",
      method:
        "Every script that the page and its workers request until Example 3.6 is drawn in WebGL, by gzip at its default level.",
      table: [
        ["Script", "Gzipped"],
        ...sizes.sort((a, b) => b[1] - a[1]).map(([name, size]) => [name, kilobytes(size)]),
      ],
      findings: [
        {
          measure: "JavaScript for the first picture",
          goal: "at most 480 kB gzipped",
          measured: kilobytes(total),
          met: total <= BUDGET,
        },
      ],
    };
  });
}
