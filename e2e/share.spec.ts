import { createHash } from "node:crypto";
import jsQR from "jsqr";
import { encodeLink } from "../src/index.ts";
import { downloaded } from "./downloads.ts";
import { expect, Lab, test } from "./lab.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const problem = (title) => `# ${title}\nminimize (x - 1)^2 + (y - 3)^2 + z^2\nsubject to (x, y, z) in K\n`;
/** Text that does not compress. */
const noise = (bytes) => createHash("shake256", { outputLength: bytes }).digest("base64");

/** Reads the code off the screen, as a phone would. */
async function scanned(page) {
  const shot = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { data, width, height } = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    return { data: new Uint8Array(data), width, height };
  }, shot.toString("base64"));
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

const embedded = async (lab) =>
  lab.page.evaluate(
    (html) => {
      const [frame, ...others] = new DOMParser().parseFromString(html.replace(/style="[^"]*"/, ""), "text/html").body
        .childNodes;
      return { src: frame.src, title: frame.title, others: others.length };
    },
    await lab.field("Embed code").inputValue(),
  );

test("one click copies the link, and the QR code and the snippet follow a remembered base address", async ({
  lab,
  page,
}) => {
  await lab.open("example=3.6&eps=0.9&theme=dark");
  const link = page.url().replace("&theme=dark", "");
  await lab.button("Share").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByText("Copied")).toBeVisible();
  expect(await clipboard(page)).toBe(link);
  expect(await scanned(page)).toBe(link);
  await expect(dialog).toContainText("Others cannot open this link");

  const base = lab.field("Address of a hosted copy");
  await base.fill("my site");
  await base.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("no web address");
  await base.fill("example.org/lab/");
  await base.press("Enter");
  const hosted = "https://example.org/lab/#example=3.6&eps=0.9";
  await expect(lab.field("Link")).toHaveValue(hosted);
  await expect(dialog.getByText("Copied")).toBeHidden();
  expect(await scanned(page)).toBe(hosted);
  for (const name of ["Playback", "Iterations"]) await dialog.getByRole("button", { name }).click();
  expect((await embedded(lab)).src).toBe(`${hosted}&embed=1&controls=sliders,iterations`);

  await page.reload();
  await lab.button("Share").click();
  await expect.poll(() => clipboard(page)).toBe(hosted);
  await expect(dialog).toContainText("Links point to the hosted copy");
  await base.fill("");
  await base.press("Enter");
  await expect(lab.field("Link")).toHaveValue(link);

  await page.keyboard.press("Escape");
  await lab.open("lesson=newton&at=2");
  await lab.button("Share").click();
  expect((await embedded(lab)).src).toMatch(/#embed=1&lesson=newton&at=2$/);
});

test("a long state says that it fits no QR code, and its title stays text", async ({ lab, page, context }) => {
  const title = '"></iframe></title></script><b>Tom & $& Jerry';
  await lab.open(encodeLink({ model: `${problem(title)}# ${noise(4000)}` }));
  await lab.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too long for a QR code");
  expect(await embedded(lab)).toMatchObject({ title, others: 0 });

  const file = await downloaded(lab, "Download HTML file");
  const other = await new Lab(await context.newPage()).open(file.address);
  expect(await other.rows()).toEqual(await lab.rows());
  await expect(other.page).toHaveTitle(/<b>Tom & \$& Jerry/);
});

test("a problem too large for a link says so, and travels as a file", async ({ lab, page, context }) => {
  await lab.open();
  const text = `${problem("Padded")}${noise(1_100_000).replace(/.{1,100}/g, "# $&\n")}`;
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "padded.socp"));
    return transfer;
  }, text);
  await expect(async () => {
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await expect(page.locator("#view")).toContainText("Padded", { timeout: 5000 });
  }).toPass();
  await lab.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");

  const file = await downloaded(lab, "Download HTML file");
  const other = await context.newPage();
  await other.goto(file.address);
  await expect(other.locator("#view")).toContainText("Padded");
  await expect(other.getByRole("status")).toContainText("Solved");
});
