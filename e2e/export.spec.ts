import { unzipSync } from "fflate";
import { encodeLink } from "../src/index.ts";
import { compile, hasLatex } from "../test/pdflatex.ts";
import { downloaded } from "./downloads.ts";
import { expect, test } from "./lab.ts";

/** Tiles of about this many pixels blur the differences between ways of smoothing edges. */
const TILE = 12;
/** WebGL shades a cone a little otherwise, but no tile may differ by nearly as much as lost labels would make it. */
const LIKENESS = 2 / 3;

/** The largest difference between the tiles of two images. */
const difference = (page, ...images) =>
  page.evaluate(
    async ([sources, tile]) => {
      const decoded = sources.map((src) => Object.assign(new Image(), { src }));
      await Promise.all(decoded.map((image) => image.decode()));
      const [{ width, height }] = decoded;
      const [columns, rows] = [Math.round(width / tile), Math.round(height / tile)];
      const [a, b] = decoded.map((image) => {
        const context = new OffscreenCanvas(columns * tile, rows * tile).getContext("2d");
        context.imageSmoothingQuality = "high";
        context.drawImage(image, 0, 0, columns * tile, rows * tile);
        const means = new Float64Array(4 * columns * rows);
        context.getImageData(0, 0, columns * tile, rows * tile).data.forEach((value, i) => {
          const [x, y] = [(i >> 2) % (columns * tile), Math.floor((i >> 2) / (columns * tile))];
          means[4 * (Math.floor(y / tile) * columns + Math.floor(x / tile)) + (i & 3)] += value / tile ** 2;
        });
        return means;
      });
      return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
    },
    [images.map(([type, bytes]) => `data:image/${type};base64,${bytes.toString("base64")}`), TILE],
  );

/** Handles are for the hand, and no part of a figure. */
async function screenOf(lab, element) {
  await lab.page
    .locator(".handle")
    .evaluateAll((handles) => handles.map(({ style }) => style.setProperty("opacity", 0)));
  // The browser paints a box at the nearest whole pixels, where an element's screenshot would take in a row more.
  const box = Object.entries(await element.boundingBox());
  const clip = Object.fromEntries(box.map(([side, value]) => [side, Math.round(value)]));
  return ["png", await lab.page.screenshot({ clip, animations: "disabled" })];
}

async function expectLikeScreen(lab, screen) {
  const [svg, png] = [await downloaded(lab, "SVG"), await downloaded(lab, "PNG")];
  const unlabelled = Buffer.from(svg.text.replace(/^<text.*/gm, ""));
  const limit = LIKENESS * (await difference(lab.page, screen, ["svg+xml", unlabelled]));
  expect(await difference(lab.page, screen, ["svg+xml", svg.bytes])).toBeLessThan(limit);
  expect(await difference(lab.page, screen, ["png", png.bytes])).toBeLessThan(limit);
  expect(Math.max(png.bytes.readUInt32BE(16), png.bytes.readUInt32BE(20))).toBe(3200);
  expect(svg.text).not.toContain("foreignObject");
  expect(svg.text).toMatch(/<text [^>]*KaTeX_Main.*font-family: KaTeX_Main;[^}]*data:font/s);
  return svg;
}

test("a picture and a plot match the screen, and the table and the animation hold the run", async ({ lab, page }) => {
  await lab.open("example=4.2&step=2");
  const rows = await lab.rows();
  const [picture, plot] = [await screenOf(lab, lab.viewport), await screenOf(lab, page.locator(".plot").first())];
  await lab.button("Export").click();
  await expectLikeScreen(lab, picture);
  await page.getByRole("combobox", { name: "Figure" }).selectOption("Residual");
  await expectLikeScreen(lab, plot);

  const [head, ...lines] = (await downloaded(lab, "CSV")).text.trim().split("\r\n");
  expect(head).toMatch(/^k,residual,x1,x2,x3,/);
  expect(lines).toHaveLength(rows.length);
  const firstRowOfTable2 = "0 & 1.273197e+02 & 9.501293e-01 & 2.311385e-01 & 6.068426e-01 & 5.663307e+00 \\\\";
  expect((await downloaded(lab, "LaTeX")).text).toContain(firstRowOfTable2);

  const gif = await downloaded(lab, "GIF");
  const frames = await page.evaluate(async (data) => {
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    return decoder.tracks.selectedTrack.frameCount;
  }, new Uint8Array(gif.bytes));
  expect(frames).toBe(rows.length);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("2");
});

const mapped = (page) => expect(page.getByRole("list", { name: "Basins" })).toHaveAttribute("aria-busy", "false");

const TITLE = "50% <b>&</b> #1 \\undefinedcommand {";
const MODEL = `# ${TITLE}\nminimize (größe - 1)^2 + (цена - 3)^2 + z_max^2\nsubject to (größe, цена, z_max) in K\n`;

test("a user's title and names stay text in SVG, and a map shows in the dark theme", async ({ lab, page }) => {
  await lab.open(`${encodeLink({ model: MODEL, method: "newton", layers: { basins: true } })}&theme=dark`);
  await mapped(page);
  const screen = await screenOf(lab, lab.viewport);
  await lab.button("Export").click();
  const svg = await expectLikeScreen(lab, screen);
  expect(svg.text).toContain("<title>50% &lt;b&gt;&amp;&lt;/b&gt; #1");
  expect(svg.text).toContain("<image ");
});

test("the figures, the table and the overlays compile with pdflatex", async ({ lab, page }) => {
  test.skip(!hasLatex(), "pdflatex with TikZ is not installed");
  const pagesOf = async (button) => {
    const { name, bytes } = await downloaded(lab, button);
    return compile(name.endsWith(".zip") ? unzipSync(bytes) : { [name]: bytes }).pages;
  };
  await lab.open(encodeLink({ model: MODEL, method: "newton", layers: { basins: true } }));
  await mapped(page);
  await lab.button("Export").click();
  await expect(page.getByRole("dialog")).toContainText("ZIP");
  expect(await pagesOf("LaTeX")).toBe(1);
  if (hasLatex("beamer.cls")) expect(await pagesOf("Beamer overlays")).toBe((await lab.rows()).length);
  for (const view of ["Newton", "Projection", "Complementarity"]) {
    await page.keyboard.press("Escape");
    await page.getByRole("tab", { name: view }).click();
    await lab.settled();
    await lab.button("Export").click();
    const figure = page.getByRole("combobox", { name: "Figure" });
    await figure.waitFor();
    for (const name of await figure.getByRole("option").allTextContents()) {
      await figure.selectOption(name);
      expect(await pagesOf("TikZ"), `${view}: ${name}`).toBe(1);
    }
  }
});
