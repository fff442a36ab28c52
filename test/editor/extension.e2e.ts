// What a user does after installing the .vsix, in a remote window on an untrusted folder.
// Screenshots go to .cache/screenshots.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { name, version } from "../../package.json";
import { hopelessIdeal, root } from "../support/lasker";
import { openWorkbench, pick, runCommand, screenshot, setTheme, THEMES } from "./workbench";

const FILES = {
  "singular.ideal": "",
  "integers.ideal": "ring R = ZZ[x, y]\nideal I = (4x, x^2)\n",
  "mistake.ideal": "ring R = QQ[x, y]\n\nideal I = (x^2, w*y)\n",
  "slow.ideal": `ring R = QQ[x, y]\nideal I = (x^3, x^2*y, x^4)\nradical(I)\nassert x^3 in I\n\n${hopelessIdeal("Slow")}degree(Slow)\n`,
};

const cleanUps = [];
let page: Page;

beforeAll(async () => {
  page = await openWorkbench(FILES, cleanUps, { isTrusted: false });
  // Until then, keys are lost.
  await page.getByRole("treeitem", { name: "slow.ideal" }).waitFor();
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(page, `failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = () => page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
const lens = (title) => page.locator(".codelens-decoration a:visible", { hasText: title });
const status = (text) => page.locator(".statusbar-item", { hasText: text });

/** With its hints. */
const editorText = async () =>
  (await page.locator(".editor-instance .view-lines:visible").first().innerText()).replaceAll("\u00A0", " ");

const gutterMarks = () =>
  page
    .locator(".glyph-margin-widgets > *")
    .evaluateAll((marks) => marks.flatMap((it) => /computing|halted/.exec(getComputedStyle(it).backgroundImage) ?? []));

async function open(name) {
  await runCommand(page, "View: Close All Editors");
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

async function inEachTheme(name) {
  for (const theme of Object.keys(THEMES)) {
    await setTheme(page, theme);
    await screenshot(page, `${name}-${theme}`);
  }
}

it("underlines a mistake, explains it and fixes it", async () => {
  await status("Restricted Mode").waitFor();
  await open("mistake.ideal");
  const squiggle = page.locator(".monaco-editor .squiggly-error");
  await squiggle.waitFor();
  await expect.poll(() => hoverOver(squiggle)).toContain("`w` is not a variable of R = QQ[x, y]");
  await page
    .locator(".monaco-hover:visible")
    .getByText(/^Quick Fix/)
    .click();
  await page.locator(".action-widget").getByText("Add the variable w to R").waitFor();
  await screenshot(page, "quick-fix");
  await page.keyboard.press("ArrowUp");
  await page.locator(".action-widget").getByText("Add the variable w to R").click({ force: true });
  await expect.poll(editorText).toMatch(/QQ\[x, y, w\].*2 primes · dim 1 · deg 4/s);
  await squiggle.waitFor({ state: "detached" });
  await runCommand(page, "File: Revert File");
});

it("pauses long work, keeps computing when asked, and stops from the status bar", async () => {
  await open("slow.ideal");
  await expect.poll(editorText).toMatch(/2 primes, 1 embedded · dim 1 · deg 2.*= <x>.*✓.*degree\(Slow\)\s*paused/s);
  await status("Keep computing 2 statements").waitFor();
  await expect.poll(gutterMarks).toEqual(["halted", "halted"]);

  await lens("keep computing").last().click();
  await expect.poll(async () => (await gutterMarks()).sort()).toEqual(["computing", "halted"]);
  await inEachTheme("hints");
  await status("Stop").click();
  await expect.poll(editorText).toMatch(/degree\(Slow\)\s*stopped/);
  await expect.poll(gutterMarks).toEqual(["halted", "halted"]);

  await status("Keep computing").click();
  await expect.poll(gutterMarks).toEqual(["computing", "computing"]);
  await runCommand(page, "Lasker: Stop Computing");
  await status("Keep computing").waitFor();
});

it("describes an ideal on hover, and decomposes it", async () => {
  await open("1-embedded-point.ideal");
  await runCommand(page, "View: Toggle Primary Side Bar Visibility");
  const ideal = page.locator(".view-line", { hasText: /^ideal/ }).getByText("I", { exact: true });
  await expect
    .poll(() => hoverOver(ideal))
    .toMatch(/dimension 1 · degree 3 · nilpotency index 2.*3 associated primes.*embedded/s);
  await screenshot(page, "hover");

  await lens("decompose").first().click();
  await panel().getByText("3 components, 1 embedded").waitFor();
  await page.setViewportSize({ width: 1560, height: 1030 });
  await panel().locator(".piece.embedded .point").waitFor();
  await panel().locator(".staircase").waitFor();
  await page.locator(".view-line", { hasText: /^ideal.*3.primes/ }).waitFor();
  await inEachTheme("editor");
});

it("pastes Singular's input as .ideal text", async () => {
  await runCommand(page, "View: Toggle Primary Side Bar Visibility");
  await open("singular.ideal");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("ring r = 0,(x,y),dp;\nideal I = x2+y2;\nslocus(I);"));
  await runCommand(page, "Lasker: Paste as Ideal");
  await expect
    .poll(editorText)
    .toMatch(/ring r = QQ\[x, y\].*ideal I = <x\^2 \+ y\^2>.*prime.*# Not converted: slocus/s);
  await page.getByText("line 3 of the clipboard").first().waitFor();
  await lens("decompose").first().click();
  await panel().getByText("2 lines over the complex numbers").waitFor();
  await screenshot(page, "pasted");
  await page.locator(".editor-instance .view-lines:visible").first().click();
  await runCommand(page, "File: Revert File");
});

it("decomposes over the integers", async () => {
  await open("integers.ideal");
  await lens("decompose").first().click();
  await panel().getByText("2 components, 1 embedded").waitFor();
  await screenshot(page, "integers");
});

it("is packed small, with nothing native", () => {
  const vsix = readFileSync(join(root, `${name}-${version}.vsix`));
  expect(vsix.length).toBeLessThan(4e6);
  const files = vsix.toString("latin1").match(/extension\/[\w./-]+\.\w{2,8}?(?=PK|[^\w.])/g);
  expect(files).toContain("extension/dist/server.js");
  expect(files.filter((file) => file.startsWith("extension/dist/web/"))).toEqual([]);
  expect(files.filter((file) => /\.(?:node|so|dll|dylib|exe|bytecode)/.test(file))).toEqual([]);
});

it("has a walkthrough that starts a new file, whose hints follow the typing", async () => {
  await runCommand(page, "View: Close All Editors");
  await runCommand(page, "Welcome: Open Walkthrough");
  await page.getByPlaceholder(/walkthrough/i).waitFor();
  await pick(page, "Get Started with Lasker");
  await page.getByText("Write an ideal", { exact: true }).click();
  await panel().getByText("A ring, then ideals").waitFor();
  await screenshot(page, "walkthrough");
  await page.getByRole("button", { name: "New Ideal File" }).last().click();
  await expect.poll(editorText).toMatch(/2 primes, 1 embedded · dim 1 · deg 1.*= <x>/s);
  await page.keyboard.type(", y^3");
  await expect.poll(editorText).toMatch(/primary · dim 0 · deg 4.*= <(x, y|y, x)>/s);
  await screenshot(page, "untitled");
});
