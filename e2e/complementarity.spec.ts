import { expect, test } from "./lab.ts";

const open = (lab, example) => lab.open(`example=${example}&view=complementarity`);
const cases = (lab) =>
  lab.page.locator(".block-card").evaluateAll((cards) => cards.map((card) => card.dataset.case).join());
const section = (lab, name) => lab.page.locator(`[data-section="${name}"]`);
const mapIsSharp = (lab) => expect(lab.page.locator("[data-map=sharp]")).toBeAttached({ timeout: 60_000 });

/** Without WebGL the picture is SVG, whose lines a test can read. */
const withoutWebgl = (lab) =>
  lab.page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === "webgl2" ? null : getContext.call(this, kind, options);
    };
  });

/** The amber lines of the picture, in the window's pixels. */
const amberLines = (lab) =>
  lab.viewport.evaluate((viewport) => {
    const { x, y } = viewport.getBoundingClientRect();
    const amber = getComputedStyle(viewport).getPropertyValue("--degenerate");
    return [...viewport.querySelectorAll(`path[stroke="${amber}"]`)].map((path) =>
      [...path.getAttribute("d").matchAll(/[ML](\S+) ([^L]+)/g)].map(([, a, b]) => ({ x: x + +a, y: y + +b })),
    );
  });

/** Pixels and coordinates of a flat picture, from two handles whose values are known and differ upwards. */
async function ruler(lab, [first, [a, b]], [second, [, d]]) {
  const [p, q] = [await lab.placeOf(first), await lab.placeOf(second)];
  const scale = (p.y - q.y) / (d - b);
  return {
    pixel: ([u, v]) => ({ x: p.x + scale * (u - a), y: p.y - scale * (v - b) }),
    value: ({ x, y }) => [a + (x - p.x) / scale, b - (y - p.y) / scale],
  };
}

/** Takes a handle, a little off its middle. The result moves it to a pixel, as a hand would: some pixels off. */
async function hold(lab, name) {
  const { mouse } = lab.page;
  const grip = await lab.placeOf(name);
  await mouse.move(grip.x + 5, grip.y - 4);
  await mouse.down();
  return async ({ x, y }, [dx, dy] = [0, 0]) => {
    await mouse.move(x + 5 + dx, y - 4 + dy, { steps: 3 });
    await lab.settled();
  };
}

const typed = (lab, name, size) =>
  Promise.all(
    Array.from({ length: size }, async (_, i) =>
      Number((await lab.field(`${name} ${i + 1}`).inputValue()).replace("−", "-")),
    ),
  );

test("b1 of Example 4.3 goes from I over B0 to B, slides along the circle, and its link stays degenerate", async ({
  lab,
}) => {
  await open(lab, "4.3");
  const { pixel } = await ruler(lab, ["b1", [4, 0]], ["b2", [4, 4]]);
  const onCircle = (angle) => pixel([2 + Math.sqrt(8) * Math.cos(angle), 2 + Math.sqrt(8) * Math.sin(angle)]);
  const moveTo = await hold(lab, "b1");
  await moveTo(pixel([3, 1]));
  expect(await cases(lab)).toBe("B,I,B");
  await moveTo(pixel([4, 0]), [4, 3]);
  expect(await cases(lab)).toBe("B,B0,B");
  await expect(lab.sentence).toContainText("Snapped: block 2 is B0");
  await moveTo(pixel([5, -1]));
  expect(await cases(lab)).toBe("B,B,B");

  for (const [angle, wobble] of [
    [-0.5, [-4, -2]],
    [-0.9, [3, 4]],
    [-1.3, [0, -5]],
  ]) {
    await moveTo(onCircle(angle), wobble);
    expect(await cases(lab)).toBe("B,B0,B");
    await expect.poll(() => typed(lab, "b1", 2).then(([x, y]) => Math.atan2(y - 2, x - 2))).toBeCloseTo(angle, 1);
  }
  await lab.page.mouse.up();
  const [x, y] = await lab.vector("b1", 2);
  expect(Math.hypot(x - 2, y - 2)).toBeCloseTo(Math.sqrt(8), 11);

  const again = await lab.reopened();
  expect(await cases(again)).toBe("B,B0,B");
  await expect(again.status).toContainText("strict complementarity fails in block 2");
  await expect(section(again, "certificate")).toContainText("Theorem 3.8");
});

test("p reaches all six cases in one drag", async ({ lab }) => {
  await withoutWebgl(lab);
  await open(lab, "nearest-point");
  await mapIsSharp(lab);
  // The borders are a V above the apex and another below it.
  const lines = await amberLines(lab);
  const all = lines.flat().toSorted((p, q) => p.y - q.y);
  const upper = lines.find((line) => line.includes(all[0]));
  const apex = upper.reduce((lowest, p) => (p.y > lowest.y ? p : lowest));
  const halfway = (p) => ({ x: (p.x + apex.x) / 2, y: (p.y + apex.y) / 2 });

  const moveTo = await hold(lab, "p");
  for (const [place, wobble, expected] of [
    [apex, [15, -120], "I"],
    [halfway(all[0]), [4, 2], "B0"],
    [apex, [-130, 10], "B"],
    [halfway(all.at(-1)), [-3, -3], "0B"],
    [apex, [-10, 90], "0"],
    [apex, [3, -2], "00"],
  ]) {
    await moveTo(place, wobble);
    expect(await cases(lab)).toBe(expected);
  }
  await lab.page.mouse.up();
  expect(await lab.vector("p", 3)).toEqual([0, 0, 0]);
  await expect(lab.page.getByRole("table", { name: "The six cases" }).locator("[data-met]")).toHaveText(/00.*1$/);
});

test("the Fermat–Weber point snaps where an angle is 120°, and the map follows the dragged point", async ({ lab }) => {
  await open(lab, "fermat-weber");
  const [b, c] = [
    [-2, -1],
    [2.5, -1],
  ];
  const { pixel } = await ruler(lab, ["b", b], ["a", [0.5, 2.5]]);
  const moveTo = await hold(lab, "a");
  await moveTo(pixel([0.25, -1 + 2.25 / Math.sqrt(3)]), [17, -4]);
  await lab.page.mouse.up();
  expect(await cases(lab)).toBe("0B,B,B");
  const a = await lab.vector("a", 2);
  const [toB, toC] = [b, c].map(([x, y]) => Math.atan2(y - a[1], x - a[0]));
  expect(((toC - toB) * 180) / Math.PI).toBeCloseTo(120, 9);

  await lab.drag("c", [30, 40]);
  await expect(lab.page.locator('[data-tip="The case map for c"]')).toHaveAttribute("aria-pressed", "true");
});

test("the map of Example 4.3 shows the circle and its two tangents", async ({ lab }) => {
  await withoutWebgl(lab);
  await open(lab, "4.3");
  await mapIsSharp(lab);
  const { value } = await ruler(lab, ["b1", [4, 0]], ["b2", [4, 4]]);
  const lines = (await amberLines(lab)).map((line) => line.map(value));
  const distances = {
    circle: ([x, y]) => Math.hypot(x - 2, y - 2) - Math.sqrt(8),
    "tangent at the origin": ([x, y]) => (x + y) / Math.SQRT2,
    "tangent at b2": ([x, y]) => (x + y - 8) / Math.SQRT2,
  };
  const nameOf = (line) =>
    Object.keys(distances).find((name) => line.every((p) => Math.abs(distances[name](p)) < 0.02));
  expect(lines.map(nameOf).toSorted()).toEqual(Object.keys(distances).toSorted());
  const lengthOf = (line) =>
    line.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - line[i][0], y - line[i][1]), 0);
  for (const line of lines) expect(lengthOf(line)).toBeGreaterThan(nameOf(line) === "circle" ? 17.7 : 6);
  const labels = await lab.viewport.locator(".label").allTextContents();
  expect(labels).toEqual(expect.arrayContaining(["B,I,B", "B,B,B", "I,B,B", "B,B,I"]));
});

test("the plots show Newton's method unharmed where the central path slows to √ν", async ({ lab }) => {
  await open(lab, "4.3");
  const [distance, sigma] = ["distance-to-the-solution", "least-singular-value"].map((name) => section(lab, name));
  const ends = async (plot) => {
    const words = await plot.getByRole("img").getAttribute("aria-label");
    return [...words.matchAll(/ends at (\S+?),? /g)].map(([, value]) => Number(value.replace("−", "-")));
  };
  await expect(distance.locator("sup")).toHaveText("0.50");
  await expect(sigma.locator("sup")).toHaveText("0.50");
  expect((await ends(distance))[0]).toBeLessThan(1e-14);
  expect((await ends(sigma))[0]).toBeGreaterThan(0.07);
  await expect(lab.page.getByRole("table", { name: "Choices of W" }).locator("td:last-child")).toHaveText([
    "0.0779",
    "0.147",
  ]);
  await lab.audit();

  await lab.drag("b1", [-60, -60]);
  await expect(distance.locator("sup")).toHaveText("1.00");
  await expect(sigma.locator(".rate")).toHaveText("path levels off");
  expect((await ends(sigma))[1]).toBeGreaterThan(0.01);

  await lab.page.getByRole("button", { name: /^Block 2/ }).click();
  await expect(lab.viewport).toHaveAccessibleName(/Block 2 is in case I/);
  await lab.button("Map for b1").click();
  await expect(lab.handle("b1")).toBeVisible();
});

test("a failed run still shows the solution, and a nonconvex objective says why it has no path", async ({ lab }) => {
  await open(lab, "cycle");
  await expect(lab.status).toContainText("cycle");
  await expect(section(lab, "borrowed")).toBeVisible();
  expect(await cases(lab)).toBe("I");
  await lab.button("Go on safeguarded").click();
  await expect(lab.status).toContainText("Solved");
  await expect(section(lab, "borrowed")).toBeHidden();

  await open(lab, "3.6&eps=1.5");
  await expect(lab.page.getByText("There is no central path")).toBeVisible();
  await expect(section(lab, "certificate").locator("[data-holds=false]")).toContainText(/\(b\).*−0\.5/);
});
