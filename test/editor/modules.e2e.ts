// A named matrix and Noetherian operators in a real VS Code. Each test goes on from where the last one ended.
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { goTo, openWorkbench, panelOf, runCommand, screenshot } from "./workbench";

const SOURCE = `ring R = QQ[x, y, z]
matrix M = [[x^2, x*y, 0], [0, z, y^2]]
ideal I = <x^2 - y*z, y^2> & <z - 1>
`;

const cleanUps = [];
let page: Page;

beforeAll(async () => {
  page = await openWorkbench({ "module.ideal": SOURCE }, cleanUps);
  await page.setViewportSize({ width: 1400, height: 900 });
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(page, `failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = () => panelOf(page);
const lens = (title) => page.locator(".codelens-decoration a:visible", { hasText: title });
const formulasIn = (node) => node.locator("annotation").allTextContents();

it("decomposes a named matrix from its lens, and verifies the result", async () => {
  await page.getByRole("treeitem", { name: "module.ideal" }).dblclick();
  await lens("resolution").waitFor();
  await lens("decompose").first().click();
  await panel().getByText("3 components, 1 embedded").waitFor();
  expect(await panel().locator(".card .matrix").count()).toBe(3);
  expect(await panel().locator(".tab:visible").allTextContents()).toEqual(["Value", "Primary", "Resolution"]);
  await panel().locator(".diagram .chip").nth(2).waitFor();
  await goTo(page, 2, 8);
  await runCommand(page, "Show or Focus Hover");
  await page.locator(".monaco-hover", { hasText: "3 associated primes" }).waitFor();
  await screenshot(page, "module");
  await page.keyboard.press("Escape");
  await panel().getByRole("button", { name: "Verify" }).click();
  await panel().getByText("The components intersect to the submodule.").waitFor();
});

it("shows the operators on the card of a multiple component", async () => {
  await lens("decompose").last().click();
  const operators = panel().locator(".card .operators");
  await expect.poll(() => formulasIn(operators)).toContain("z \\partial_{x}^{2} + 2 \\partial_{y}{,}\\;");
  expect(await operators.count()).toBe(1);
  await screenshot(page, "operators");
});
