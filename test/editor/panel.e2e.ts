// The panel in a real VS Code. Each test goes on from where the last one ended.
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { hopelessIdeal } from "../support/lasker";
import { openWorkbench, panelOf, pick, runCommand, screenshot, setTheme, THEMES } from "./workbench";

const SOURCE = `ring R = QQ[x, y]
ideal I = (x^2*(y - x^2), x*y*(y - x^2))
ring S = QQ[x, y, z]
ideal Ball = <x^2 + y^2 + z^2 - 1> & <x, y> & <x^2, y^2, (z - 1)^2>
ideal Axes = (x*y, x*z, y*z)
ring T = GF(2)[a..t]
ideal Many = (a*b, c*d, e*f, g*h, i*j, k*l, m*n, o*p, q*r, s*t)
`;

const cleanUps = [];
let page: Page;

beforeAll(async () => {
  page = await openWorkbench({ "panel.ideal": SOURCE, "slow.ideal": hopelessIdeal("Slow") }, cleanUps);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 1400, height: 900 });
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(page, `failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = (index = 0) => panelOf(page, index);
const formulas = (selector, index = 0) => panel(index).locator(`${selector} annotation`).allTextContents();
const press = (name) => panel().getByRole("button", { name, exact: true }).click();
const clickLens = (title) => page.locator(".codelens-decoration a:visible", { hasText: title }).first().click();
const clickLine = (text) => page.locator(".view-line", { hasText: text }).click({ position: { x: 5, y: 5 } });
const showsHeadline = (formula, index = 0) => expect.poll(() => formulas(".headline", index)).toEqual([formula]);

it("decomposes, with a diagram that leads to the components, and a picture", async () => {
  await page.getByRole("treeitem", { name: "panel.ideal" }).dblclick();
  await runCommand(page, "View: Toggle Primary Side Bar Visibility");
  await clickLens("decompose");
  await showsHeadline("I = Q_{1} \\cap Q_{2} \\cap Q_{3}");
  const ends = () =>
    panel()
      .locator(".lines path")
      .evaluateAll((lines) => lines.map(({ dataset }) => dataset.ends));
  await expect.poll(async () => (await ends()).sort()).toEqual(["0 2", "1 2"]);
  await panel().getByRole("button", { name: "Prime 3: dimension 0, embedded" }).press("Enter");
  expect(await panel().locator(".card summary:focus").innerText()).toMatch(/embedded.*multiplicity.*nilpotency index/);

  const colours = await panel()
    .locator(".plane :is(.curve, .embedded .point)")
    .evaluateAll((shapes) => shapes.map((shape) => getComputedStyle(shape).stroke));
  expect(new Set(colours).size).toBe(3);
  await panel().getByText("Real points only.").waitFor();
  expect(await panel().locator(".katex-error").count()).toBe(0);
});

it("loads its own fonts, and runs no inline script", async () => {
  const { fonts, blocked } = await panel()
    .locator("body")
    .evaluate(async (body) => ({
      fonts: [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").map(({ family }) => family),
      blocked: await new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) => resolve(event.blockedURI));
        body.addEventListener("ran", () => resolve("nothing"));
        const text = 'document.body.dispatchEvent(new Event("ran"))';
        body.append(Object.assign(document.createElement("script"), { text }));
      }),
    }));
  expect(fonts).toContain("KaTeX_Math");
  expect(blocked).toBe("inline");
});

it("verifies and copies", async () => {
  await press("Verify");
  await panel().getByText("Every check passed").waitFor();
  await press("Macaulay2");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("P = {ideal(x), ");
});

it("follows the cursor to a surface, which the keyboard turns", async () => {
  await clickLine("Ball");
  await panel().locator(".space .embedded .point").waitFor();
  const isPainted = (canvas) =>
    canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[3] > 0;
  expect(await panel().locator("canvas").evaluate(isPainted)).toBe(true);
  const height = () => panel().locator(".space .point").getAttribute("cy");
  const before = await height();
  await panel().locator(".space").press("ArrowDown");
  await expect.poll(height).not.toBe(before);
  for (const theme of Object.keys(THEMES)) {
    await setTheme(page, theme);
    await screenshot(page, `panel-${theme}`);
  }
});

it("pages through 1,024 components", async () => {
  await clickLine("Many");
  await expect.poll(() => formulas("h1")).toEqual([expect.stringContaining("Many")]);
  await press("Primary");
  await panel().getByRole("combobox").selectOption("1021–1024");
  expect(await panel().locator(".card").count()).toBe(4);
});

it("never shows an old result as current", async () => {
  await clickLine("Axes");
  await showsHeadline("\\mathit{Axes} = Q_{1} \\cap Q_{2} \\cap Q_{3}");
  await page.keyboard.press("End");
  await page.keyboard.type(" + <w");
  await panel().getByText("Out of date. The statement, or one that it names, has an error.").waitFor();
  await screenshot(page, "panel-stale");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("x>");
  await showsHeadline("\\mathit{Axes} = Q_{1} \\cap Q_{2}");
  await panel().locator("body:not(.stale)").waitFor();
});

it("compares side by side, and keeps both panels through a reload", async () => {
  await press("Resolution");
  await panel().locator(".betti").waitFor();
  await press("Side by side");
  await panel(1).locator(".betti").waitFor();
  await clickLens("more…");
  await pick(page, "Compare algorithms");
  await panel(1)
    .getByText(/results agree/)
    .first()
    .waitFor();
  await clickLens("radical");
  await expect.poll(() => formulas(".card", 1)).toEqual(["\\sqrt{I} = {}", "\\langle", "x^{3} - x y", "\\rangle"]);
  await screenshot(page, "panel-side-by-side");

  await runCommand(page, "File: Save All");
  await Promise.all([page.waitForEvent("load"), runCommand(page, "Developer: Reload Window")]);
  await page.locator("iframe.webview.ready").nth(1).waitFor();
  const texts = async () => (await Promise.all([0, 1].map((i) => panel(i).locator("body").innerText()))).sort();
  await expect
    .poll(texts)
    .toEqual([
      expect.stringMatching(/Pinned.*ideal Axes.*projective dimension 2/s),
      expect.stringMatching(/ideal I.*The ideal is not radical/s),
    ]);
});

it("shows progress on long work, and cancels it", async () => {
  await runCommand(page, "View: Close All Editors");
  await page.keyboard.press("F1");
  await pick(page, "slow.ideal");
  await clickLens("decompose");
  await panel()
    .getByText(/Decomposing… \d+ s/)
    .waitFor();
  await screenshot(page, "panel-progress");
  await panel().locator(".progress", { hasText: "Decomposing" }).getByRole("button", { name: "Cancel" }).click();
  await panel().getByRole("button", { name: "Try again" }).waitFor();
  await page.locator(".statusbar-item", { hasText: "Stop" }).waitFor({ state: "hidden" });
});
