import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

/** The app as a user meets it. Nothing here sleeps: every wait is for something on the page. */
export class Lab {
  constructor(page) {
    this.page = page;
    this.status = page.getByRole("status");
    this.table = page.getByRole("table", { name: "Iterations" });
    this.sentence = page.locator(".sentence");
    this.viewport = page.locator(".viewport");
    this.provoked = [];
  }

  /** Names an error that the test causes on purpose. */
  forgive(pattern) {
    this.provoked.push(pattern);
  }

  /** Opens what follows `#`, or a whole address. */
  async open(link = "") {
    await this.page.goto(link.includes("://") ? link : `./#${link}`);
    await this.settled();
    return this;
  }

  /** The picture is drawn, the camera is at rest, and no solve or snap is on its way. */
  async settled() {
    await expect(this.page.locator("#view[aria-busy=false] [data-scene-ready]")).toBeVisible();
  }

  handle = (name) => this.page.locator(`[data-handle="${name}"]`);
  button = (name) => this.page.getByRole("button", { name, exact: true });
  field = (name) => this.page.getByRole("textbox", { name, exact: true });

  async placeOf(name) {
    const box = await this.handle(name).boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /** Drags a handle by (dx, dy) pixels with the mouse, or through several such offsets in one gesture. */
  async drag(name, ...offsets) {
    const { x, y } = await this.placeOf(name);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    for (const [dx, dy] of offsets) await this.page.mouse.move(x + dx, y + dy, { steps: 4 });
    await this.page.mouse.up();
    await this.settled();
  }

  /** The same with a finger. The context needs `hasTouch`. */
  async touchDrag(name, [dx, dy]) {
    const { x, y } = await this.placeOf(name);
    const session = await this.page.context().newCDPSession(this.page);
    const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", [{ x, y }]);
    for (const share of [0.25, 0.5, 0.75, 1]) await touch("touchMove", [{ x: x + share * dx, y: y + share * dy }]);
    await touch("touchEnd", []);
    await this.settled();
  }

  async type(name, text) {
    await this.field(name).fill(String(text));
    await this.field(name).press("Enter");
    await this.field(name).blur();
    await this.settled();
  }

  /** A vector's fields with all their digits, which they show on focus. */
  async vector(name, size) {
    const values = [];
    for (let i = 1; i <= size; i++) {
      await this.field(`${name} ${i}`).focus();
      values.push(Number(await this.field(`${name} ${i}`).inputValue()));
    }
    await this.field(`${name} ${size}`).blur();
    return values;
  }

  rows() {
    return this.table
      .locator("tbody tr")
      .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
  }

  /** Picks a file in the browser's chooser. */
  async choose(file) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button("Open a file").click()]);
    await chooser.setFiles(file);
  }

  /** axe finds nothing in the whole page. */
  async audit(what) {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
    );
    expect.soft(found, what).toEqual([]);
  }

  /** The address once it has caught up with the document. */
  async address() {
    await this.page.keyboard.press("Control");
    return this.page.url();
  }

  /** The same address in a new page. */
  async reopened() {
    const address = await this.address();
    return new Lab(await this.page.context().newPage()).open(address);
  }
}

/** Every test fails on an error in the console and on a request to another origin. */
export const test = base.extend({
  lab: async ({ page, context, baseURL }, use) => {
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => {
      const url = new URL(request.url());
      if (url.protocol.startsWith("http") && url.origin !== new URL(baseURL).origin) faults.push(`Requested ${url}`);
    });
    const lab = new Lab(page);
    await use(lab);
    expect(faults.filter((fault) => !lab.provoked.some((pattern) => pattern.test(fault)))).toEqual([]);
  },
});

export { expect };
