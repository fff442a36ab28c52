// Values, their pieces and their pictures in the panel of a real VS Code. Each test goes on from the last.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { folderOf, goTo, openWorkbench, panelOf, pick, runCommand, screenshot, setTheme } from "./workbench";

const VALUES = `ring S = QQ[x, y]
ideal I = (x^2*(y - x^2), x*y*(y - x^2))
groebner(<x^2 - y, 2x*y - 1>)
minimalPrimes(I)
let M = jacobian(<x^2, x*y>)
factor(2x^3 - 2x^2*y)
[[i^j for j in 1..3] for i in 1..2]
resolution(I)
ideal Point = <x^2, y^2>
ring T = QQ[a..f]
ideal Wide = <a^3 - 2, b^2 - a, c - a*b, d - c^2 - b, e - d*a, f - e^2>
`;
const LONG = `ring R = QQ[a..h]\nideal I = (a^2, a*b, c^2, c*d, e^2, e*f, g^2, g*h)\n`;
const SHORT = "ring R = GF(2)[a..d]\nideal I = (a*b)\n";

const cleanUps = [];
let page: Page;

beforeAll(async () => {
  page = await openWorkbench({ "values.ideal": VALUES, "long.ideal": LONG, "short.ideal": SHORT }, cleanUps, {
    settings: { "lasker.budget.unasked": 30 },
  });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 1300, height: 620 });
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(page, `failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = () => panelOf(page);
const press = (name) => panel().getByRole("button", { name, exact: true }).first().click();
const sources = (selector) =>
  panel()
    .locator(`${selector} [data-text]`)
    .evaluateAll((all) => all.map(({ dataset }) => dataset.text));
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const scrolled = () =>
  panel()
    .locator("body")
    .evaluate(() => scrollY);
const editorText = async () => (await page.locator(".view-lines").first().innerText()).replaceAll("\u00a0", " ");

async function show(line, source) {
  await page
    .locator(".view-line")
    .first()
    .click({ position: { x: 1, y: 5 } });
  await goTo(page, line, 1);
  await panel().locator("body:not(.stale) .source", { hasText: source }).waitFor();
}

async function open(name) {
  await page
    .locator(".view-line")
    .first()
    .click({ position: { x: 1, y: 5 } });
  await page.keyboard.press("F1");
  await pick(page, name);
  await page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
}

it("shows the value under the cursor, whatever its kind", async () => {
  await page.getByRole("treeitem", { name: "values.ideal" }).dblclick();
  await page.locator(".codelens-decoration a:visible").first().waitFor();
  await runCommand(page, "View: Toggle Primary Side Bar Visibility");
  await runCommand(page, "Lasker: Show Panel");
  await show(3, "groebner");
  await expect.poll(() => sources(".basis")).toEqual(["y^2 - 1/2*x", "x*y - 1/2", "x^2 - y"]);
  await screenshot(page, "value-basis");
  await show(4, "minimalPrimes");
  await expect.poll(async () => (await sources(".entry")).join("")).toBe("<x><x^2 - y>");
  await show(5, "jacobian");
  await expect.poll(() => sources(".matrix")).toEqual(["2*x", "0", "y", "x"]);
  await show(6, "factor");
  await expect.poll(async () => (await sources(".value")).join("")).toBe("2*x^2*(x - y)");
  await show(7, "i^j");
  await expect.poll(() => sources("tbody tr:last-child")).toEqual(["2", "4", "8"]);
});

it("calls the ring of a resolution by its name", async () => {
  await show(8, "resolution");
  const complex = async () => (await panel().locator(".complex annotation").allTextContents()).join("");
  await expect.poll(complex).toMatch(/S\/I.*\{S\}\^\{2\}/);
  expect(await complex()).not.toContain("R");
});

it("offers the Gorenstein tab in dimension 0 only, and explains the strategies", async () => {
  await show(9, "Point");
  await press("Gorenstein");
  await panel().getByText("1 Gorenstein ideal").waitFor();
  await press("Algorithms");
  await panel().getByText("Shimoyama–Yokoyama sy").waitFor();
  await press("Gorenstein");
  await show(2, "ideal I");
  await panel().getByText("3 components, 1 embedded").waitFor();
  await panel().getByRole("button", { name: "Gorenstein" }).waitFor({ state: "hidden" });
});

it("copies a component, a generator and a selection as source", async () => {
  const card = panel().locator(".card.embedded");
  await card.getByRole("button", { name: "Copy or insert this ideal" }).first().click();
  await screenshot(page, "value-menu");
  await press("Copy");
  await expect.poll(clipboard).toBe("<x^2, y^2>");

  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect.poll(clipboard).toBe("x^{2}");

  await card.locator("> .content").selectText();
  await page.keyboard.press("Control+c");
  await expect.poll(clipboard).toMatch(/^Q_3 = <x\^2, y\^2>\nP_3 = radical\(Q_3\) = <x, y>\nNoetherian operators/);
});

it("inserts a generator and a component below their ideal", async () => {
  await panel().locator("h1").click();
  await press("x^2 - y");
  await press("Insert into the file");
  await expect.poll(editorText).toContain("poly g = x^2 - y");
  await panel().locator("body:not(.stale) .card.embedded").getByRole("button", { name: "this ideal" }).first().click();
  await press("Insert into the file");
  await expect.poll(editorText).toMatch(/ideal J = <x\^2, y\^2>\s*primary/);
});

it("zooms and pans a picture, and traces the curves again where it comes to rest", async () => {
  const plane = panel().locator(".plane");
  const numbers = async () =>
    (await plane.locator("text").allTextContents()).map((text) => Number(text.replace("−", "-")));
  await plane.hover();
  await page.keyboard.down("Control");
  for (let notch = 0; notch < 6; notch++) await page.mouse.wheel(0, 120);
  await page.keyboard.up("Control");
  await expect.poll(async () => Math.max(...(await numbers()))).toBeGreaterThanOrEqual(5);
  await plane.locator(".untraced").waitFor({ state: "detached" });
  // The parabola reaches the top of the larger window.
  expect(
    await plane
      .locator(".curve")
      .last()
      .evaluate((curve) => curve.getBBox().y),
  ).toBeCloseTo(0, 1);

  const point = () => plane.locator(".point").getAttribute("cx").then(Number);
  const before = await point();
  const { x, y, width, height } = await plane.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 50, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(point).toBeGreaterThan(before + 30);
  await plane.press("Home");
  await expect.poll(point).toBe(130);
});

it("saves a picture as SVG and as PNG, dark on white even from a dark theme", async () => {
  await setTheme(page, "vs-dark");
  async function saved(format) {
    await panel().getByRole("button", { name: format, exact: true }).first().click();
    const name = `real-points.${format.toLowerCase()}`;
    await expect.poll(() => page.locator(".quick-input-box input").inputValue()).toContain(name);
    await page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
    const path = join(folderOf(page), name);
    await expect.poll(() => existsSync(path) && readFileSync(path).length).toBeGreaterThan(1000);
    return readFileSync(path);
  }
  const drawing = `${await saved("SVG")}`;
  expect(drawing).toMatch(/^<svg xmlns=.*stroke="#d9730d".*fill="#000000">x<\/text>/s);
  expect(drawing).not.toMatch(/var\(|class=|color\(/);
  const image = await saved("PNG");
  expect([image.toString("latin1", 1, 4), Math.max(image.readUInt32BE(16), image.readUInt32BE(20)) >= 1800]).toEqual([
    "PNG",
    true,
  ]);
  await screenshot(page, "value-picture");
});

it("breaks up solutions that are too wide for a table", async () => {
  await show(13, "Wide");
  const first = panel().locator(".solution").first();
  await first.scrollIntoViewIfNeeded();
  await panel().getByRole("combobox", { name: "Precision" }).selectOption("15");
  await expect.poll(() => sources(".solution")).toContain("1.25992104989487");
  const overflows = (nodes) => nodes.filter((node) => node.scrollWidth > node.clientWidth).length;
  expect(await panel().locator("html, .coordinates").evaluateAll(overflows)).toBe(0);
  await first.scrollIntoViewIfNeeded();
  await screenshot(page, "value-solutions");
});

it("keeps the header in view, and the reader's place through an edit", async () => {
  await open("long.ideal");
  await show(2, "g*h");
  await panel().locator(".diagram .chip").last().scrollIntoViewIfNeeded();
  const top = await scrolled();
  expect(top).toBeGreaterThan(400);
  expect(
    await panel()
      .locator("header")
      .evaluate((header) => header.getBoundingClientRect().top),
  ).toBe(0);
  await goTo(page, 2, 14);
  await page.keyboard.type("1");
  await panel().locator("body:not(.stale) .source", { hasText: "a^12" }).waitFor();
  expect(await scrolled()).toBeGreaterThan(400);
});

it("does not go blank on a shorter ideal of the same name in another file", async () => {
  await open("short.ideal");
  await show(2, "(a*b)");
  await panel().getByText("2 components, none embedded").waitFor();
  expect(await scrolled()).toBe(0);
});
