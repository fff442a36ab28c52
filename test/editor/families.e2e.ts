// Families and habits from elsewhere in a real VS Code. Each test goes on from where the last one ended.
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { goTo, openWorkbench, panelOf, runCommand, screenshot } from "./workbench";

const PENTAGON = `let n = 5
ring R = QQ[x_1..x_n]
let edge(i) = x_i * x_(i mod n + 1)
ideal C = <edge(i) for i in 1..n>
`;
const HABITS = "ring R = QQ[x, y]\nlet f = x^2 + y\nf(1, 2)\nvdim(<f, y^2>)\n";
const SCRIPT = 'LIB "primdec.lib";\nring r = 0,(x,y),dp;\n// a fat point\nideal I = x2,xy;\nminAssGTZ(I);\n';

const cleanUps = [];
let page: Page;

beforeAll(async () => {
  page = await openWorkbench({ "pentagon.ideal": PENTAGON, "habits.ideal": HABITS, "script.ideal": SCRIPT }, cleanUps);
  await page.setViewportSize({ width: 1400, height: 760 });
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(page, `failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = () => panelOf(page);
const editorText = async () => (await page.locator(".view-lines").first().innerText()).replaceAll("\u00a0", " ");
const cellsIn = (rows) =>
  rows.evaluateAll((all) => all.map(({ cells }) => [...cells].map((it) => it.textContent).join(" | ")));
const squiggles = (severity) => page.locator(`.monaco-editor .squiggly-${severity}`).count();
const openFile = (name) => page.getByRole("treeitem", { name }).dblclick();

/** VS Code drops the request for fixes if new diagnostics overtake it. */
async function fix(title) {
  const offer = page.locator(".action-widget .monaco-list-row.focused", { hasText: title });
  await expect
    .poll(async () => (await offer.isVisible()) || void (await page.keyboard.press("Control+.")), { interval: 1500 })
    .toBe(true);
  await screenshot(page, `fix ${title.replace(/\W+/g, " ")}`);
  await page.keyboard.press("Enter");
}

const POWERS = [
  "k = 1 | 2 | 5 | 5 | 5 | 0 | yes",
  "k = 2 | 2 | 20 | 15 | 5 | 0 | no",
  "k = 3 | 2 | 50 | 35 | 6 | 1 | no",
];

it("takes a family as it is typed, and shows its table in a hover", async () => {
  await openFile("pentagon.ideal");
  await expect.poll(editorText).toContain("5 primes");
  await goTo(page, 5, 1);
  const typed = ["assert <x_i for i in 1..n if i < 3> <= <x_1, x_2>", "let L = [C^k for k in 1..3]"];
  await page.keyboard.type(typed.join("\n"), { delay: 120 });
  await expect.poll(editorText).toContain("primes 5, 5, 6 · embedded 0, 0, 1 · dim 2");
  for (const line of typed) expect(await editorText()).toContain(line);
  expect(await editorText()).toMatch(/x_2> ?✓/);
  expect(await page.locator(".unexpected-closing-bracket").count()).toBe(0);

  await goTo(page, 6, 5);
  await runCommand(page, "Show or Focus Hover");
  await expect.poll(() => cellsIn(page.locator(".monaco-hover tbody tr"))).toEqual(POWERS);
  await screenshot(page, "table-hover");
  await page.keyboard.press("Escape");
});

it("opens the table in the panel, where a row leads to its decomposition and back", async () => {
  await page.locator(".codelens-decoration a:visible", { hasText: "table" }).click();
  await expect.poll(() => cellsIn(panel().locator("tbody tr"))).toEqual(POWERS);
  await screenshot(page, "table-panel");
  await panel().getByRole("button", { name: "k = 3" }).click();
  await expect.poll(() => panel().locator(".card").count()).toBe(6);
  await screenshot(page, "table-row");
  await panel().getByRole("button", { name: "Table", exact: true }).click();
  await expect.poll(() => cellsIn(panel().locator("tbody tr"))).toEqual(POWERS);
});

it("follows an edit of the family", async () => {
  await page.locator(".view-line", { hasText: "let n" }).click();
  await goTo(page, 1, 9);
  await page.keyboard.press("Delete");
  await page.keyboard.type("4");
  await expect
    .poll(async () => (await cellsIn(panel().locator("tbody tr"))).at(-1))
    .toBe("k = 3 | 2 | 12 | 16 | 2 | 0 | no");
});

it("fixes a habit that is misread, and one that is an error", async () => {
  await openFile("habits.ideal");
  await expect.poll(async () => [await squiggles("warning"), await squiggles("error")]).toEqual([1, 1]);
  await goTo(page, 3, 2);
  await fix("Change to substitute(f, x = 1, y = 2)");
  await expect.poll(editorText).toMatch(/y = 2\) ?= 3/);
  await goTo(page, 4, 2);
  await fix("Change to vectorSpaceDim");
  await expect.poll(editorText).toMatch(/y\^2>\) ?= 4/);

  await goTo(page, 5, 1);
  await page.keyboard.type("primdec", { delay: 120 });
  await page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "primdecGTZ" }).waitFor();
  await screenshot(page, "foreign-completion");
  await page.keyboard.press("Tab");
  await expect.poll(editorText).toContain("decompose(I)");
});

it("converts a whole script", async () => {
  await openFile("script.ideal");
  await expect.poll(editorText).toContain("minAssGTZ");
  await expect.poll(() => squiggles("error")).toBe(1);
  await goTo(page, 4, 3);
  await fix("Convert from Singular");
  await expect.poll(editorText).toMatch(/minimalPrimes\(I\) ?= \[<x>\]/);
  expect(await editorText()).toContain("a fat point");
  expect(await squiggles("error")).toBe(0);
  await screenshot(page, "converted");
});
