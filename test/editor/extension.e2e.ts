// What a user does after installing the .vsix. Screenshots go to .cache/screenshots.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { hopelessIdeal, root } from "../support/lasker";
import { openWorkbench } from "./workbench";

const FILES = {
  "mistake.ideal": "ring R = QQ[x, y]\n\nideal I = (x^2, w*y)\n",
  "slow.ideal": hopelessIdeal("Slow"),
};

const cleanUps = [];
let page: Page;

beforeAll(async () => {
  page = await openWorkbench(FILES, cleanUps);
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(`failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const screenshot = (name) =>
  page.screenshot({ path: join(root, ".cache", "screenshots", `${name}.png`), animations: "disabled" });
const panel = () => page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
const formulas = (selector) => panel().locator(`${selector} annotation`).allTextContents();
const clickLens = (title) => page.locator(".codelens-decoration a:visible", { hasText: title }).first().click();

const toggleExplorer = () => page.getByRole("tab", { name: /^Explorer/ }).click();

async function open(name) {
  await page.getByRole("treeitem", { name }).dblclick();
  await page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
}

/** Moves away first, since a hover that is showing is not computed again. */
async function hoverOver(target) {
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.move(0, 0);
  await page.locator(".monaco-hover:visible").waitFor({ state: "hidden" });
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  return page.locator(".monaco-hover:visible").innerText({ timeout: 5000 });
}

it("underlines a mistake and explains it", async () => {
  await open("mistake.ideal");
  const squiggle = page.locator(".monaco-editor .squiggly-error");
  await squiggle.waitFor();
  await expect.poll(() => hoverOver(squiggle)).toContain("`w` is not a variable of R = QQ[x, y]");
  await screenshot("mistake");
  await page.locator(".tab.active").click({ button: "middle" });
});

it("typesets the radical", async () => {
  await open("1-embedded-point.ideal");
  await clickLens("radical");
  await expect
    .poll(() => formulas(".card"))
    .toEqual([expect.stringMatching(/^\\sqrt\{I\} = .*x\^\{3\} - x y\\rangle$/)]);
  await screenshot("radical");
});

it("typesets the decomposition", async () => {
  await clickLens("decompose");
  await expect.poll(() => formulas(".headline")).toEqual(["I = Q_{1} \\cap Q_{2} \\cap Q_{3}"]);
  expect((await panel().locator(".tags").allInnerTexts()).sort()).toEqual([
    "dimension 0 primary embedded",
    "dimension 1 prime isolated",
    "dimension 1 prime isolated",
  ]);
  expect((await formulas(".card.embedded")).join("")).toMatch(
    /\\sqrt\{Q_\{\d\}\} = \\langle \W*(x\W+y|y\W+x)\\rangle$/,
  );
  const loadedFonts = () =>
    panel()
      .locator("body")
      .evaluate(() => [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family));
  await expect.poll(loadedFonts).toContain("KaTeX_Math");
  expect(await panel().locator(".katex-error").count()).toBe(0);
});

it("runs no inline script in the panel", async () => {
  const blocked = await panel()
    .locator("body")
    .evaluate(
      (body) =>
        new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) => resolve(event.blockedURI));
          body.addEventListener("ran", () => resolve("nothing"));
          body.append(
            Object.assign(document.createElement("script"), { text: 'document.body.dispatchEvent(new Event("ran"))' }),
          );
        }),
    );
  expect(blocked).toBe("inline");
});

it("describes an ideal on hover", async () => {
  await toggleExplorer();
  const name = page.locator(".view-line", { hasText: /^ideal/ }).getByText("I", { exact: true });
  await expect
    .poll(() => hoverOver(name))
    .toMatch(/dimension 1 · degree 3 · nilpotency index 2.*3 associated primes.*embedded/s);
  await screenshot("editor");
  await toggleExplorer();
});

it("shows progress on long work, and cancels it", async () => {
  await open("slow.ideal");
  await clickLens("decompose");
  await panel()
    .getByText(/Decomposing… \d+ s/)
    .waitFor();
  await screenshot("progress");
  await panel().getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => panel().locator("main").innerText()).toBe("Cancelled.");
});
