// Long work and typing, in a real VS Code. Decompositions stand still at a gate, so that no test depends on a speed.
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { gatedNode, layered, SPACE } from "../support/gated-node";
import { hopelessIdeal } from "../support/lasker";
import { goTo, openWorkbench, panelOf, pick, runCommand, screenshot } from "./workbench";

const FILES = {
  "hard.ideal": `${SPACE}${layered("I")}${layered("J", 2)}${layered("K", 3)}`,
  "hopeless.ideal": hopelessIdeal("H"),
  "typed.ideal": "ring R = QQ[x, t]\nideal Long = (x^3, x^2*t)\nlet n = dim(Long)\nideal B = Long + <t>\n",
  "greedy.ideal": `${SPACE}count(standardMonomials(<x^99, y^99, z^99>))\ndim(<x>)\n`,
};

const cleanUps = [];
const gate = gatedNode();
let page: Page;

beforeAll(async () => {
  cleanUps.push(gate.remove);
  page = await openWorkbench(FILES, cleanUps, {
    settings: { "editor.fontSize": 11, "lasker.budget.unasked": 4 },
    machineSettings: { "lasker.nodePath": gate.nodePath, "lasker.memoryMegabytes": 64 },
  });
  await page.setViewportSize({ width: 1800, height: 520 });
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(page, `failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = () => panelOf(page);
const status = (text) => page.locator(".statusbar-item", { hasText: text });
const toast = (text) => page.locator(".notification-toast", { hasText: text });
const line = (text) => page.locator(".editor-instance .view-line:visible", { hasText: text });
const lenses = () => page.locator(".codelens-decoration:visible");
const textOf = async (locator) => (await locator.allInnerTexts()).join("\n").replaceAll("\u00A0", " ");
const shows = (start, text) => expect.poll(() => textOf(line(start))).toMatch(text);

/** As a preview, so the last one closes. */
async function open(name) {
  if ((await page.locator(".editor-instance .view-lines:visible").count()) > 0) await page.keyboard.press("Control+1");
  await page.getByRole("treeitem", { name }).click();
  await page
    .locator(`.monaco-editor[data-uri$="${name}"] .view-line`)
    .first()
    .click({ position: { x: 1, y: 5 } });
}

async function at(number, command) {
  await page.keyboard.press("Control+1");
  await goTo(page, number, 7);
  if (command) await runCommand(page, `Lasker: ${command}`);
}

it("shows the primes that are certain, goes on when the user looks away, and announces the result", async () => {
  await open("hard.ideal");
  await status("Keep computing 3 statements").waitFor();
  await shows(/^ideal.I/, /paused · .*so far/);
  await at(2, "Decompose the Ideal at the Cursor");
  await panel().getByText("All minimal primes are here").waitFor();
  await status("decompose I").waitFor();
  await shows(/^ideal.I/, />\s*2 minimal primes so far/);
  await runCommand(page, "Show or Focus Hover");
  await expect.poll(() => textOf(page.locator(".monaco-hover:visible"))).toMatch(/2 associated primes so far/);
  await screenshot(page, "so-far");

  await open("typed.ideal");
  await at(2);
  await panel().getByText("2 components, 1 embedded").waitFor();
  await status(/decompose I · (?![01] s)/).waitFor();
  gate.open();
  await toast(/“decompose I” finished after/).waitFor();
  await screenshot(page, "announced");
  gate.close();
  await toast("decompose I").getByRole("button", { name: "Show" }).click();
  await panel().getByText("3 components, 1 embedded").waitFor();
  await shows(/^ideal.I/, /3 primes, 1 embedded/);
});

it("lists each job with its own stop, and keeps one state for the hint and the panel", async () => {
  await at(3, "Decompose the Ideal at the Cursor");
  await status("decompose J").waitFor();
  await at(4, "Decompose the Ideal at the Cursor");
  await status("decompose K").waitFor();
  await status("Stop all").waitFor();
  await screenshot(page, "jobs");
  await status("decompose K").click();
  await panel().getByRole("button", { name: "Try again" }).waitFor();
  await shows(/^ideal.K/, /stopped/);
  await status("decompose K").waitFor({ state: "hidden" });
  await at(3);
  await panel().getByText("ideal J =").waitFor();
  await panel().getByText("All minimal primes are here").waitFor();
  await panel().getByRole("button", { name: "Cancel" }).click();
  await status("decompose J").waitFor({ state: "hidden" });
  await panel().getByRole("button", { name: "Try again" }).waitFor();

  await at(3);
  await status("Keep computing 2 statements").click();
  await panel().getByRole("button", { name: "Cancel" }).waitFor();
  gate.open();
  await panel().getByText("3 components, 1 embedded").waitFor();
  await shows(/^ideal.K/, /3 primes, 1 embedded/);
  gate.close();
});

it("has the result again in a new window, until the cache is cleared", async () => {
  await page.reload();
  await shows(/^ideal.I/, /3 primes, 1 embedded/);
  await runCommand(page, "Lasker: Clear Cache");
  await toast(/Removed [1-9]\d* saved results/).waitFor();
  await runCommand(page, "Lasker: Restart Server");
  await shows(/^ideal.I/, /so far/);
  gate.open();
});

it("stops all rows of a comparison with one click", async () => {
  await open("hopeless.ideal");
  await at(2, "More About the Ideal at the Cursor…");
  await page.getByPlaceholder("What shall be computed?").waitFor();
  await pick(page, "Compare algorithms");
  await status("compare algorithms on H").click();
  await panel().locator(".entries .part").last().getByText("Stopped.").waitFor();
  await expect.poll(() => panel().getByRole("progressbar").count()).toBe(0);
  await status("Keep computing").waitFor();
});

it("loses one statement to a lack of memory", async () => {
  await open("greedy.ideal");
  await shows(/^count/, /failed|paused/);
  await runCommand(page, "Lasker: Keep Computing");
  await shows(/^count/, /failed/);
  await shows(/^dim/, /= 2/);
});

it("keeps hints in sight beside the panel", async () => {
  await open("typed.ideal");
  await page.setViewportSize({ width: 1200, height: 520 });
  await expect.poll(() => textOf(lenses().first())).toMatch(/more….*2 primes, 1 embedded · dim 1 · deg 2/s);
  await shows(/^ideal.Long/, /2 primes, 1 embedded$/);
  const overhang = async () => {
    const [text, editor] = await Promise.all([
      line(/^ideal.Long/)
        .locator("> span")
        .boundingBox(),
      page.locator(".editor-instance .monaco-editor").first().boundingBox(),
    ]);
    return text.x + text.width - editor.x - editor.width;
  };
  await expect.poll(overhang).toBeLessThan(0);
  await screenshot(page, "narrow");
});

it("moves nothing while a line is incomplete, and starts a new line on Enter", async () => {
  await expect.poll(() => lenses().count()).toBe(2);
  const top = async () => (await line(/^ideal.B/).boundingBox()).y;
  const before = await top();
  await goTo(page, 2, 25);
  await page.keyboard.type(" +");
  await page.locator(".squiggly-error").first().waitFor();
  await expect.poll(() => textOf(lenses().first())).not.toContain("dim");
  expect([await lenses().count(), await top()]).toEqual([2, before]);
  await page.keyboard.type(" x^9");

  await page.keyboard.press("Control+End");
  await page.keyboard.type("let g = x + t", { delay: 20 });
  await page.locator(".suggest-widget.visible").getByText("trace", { exact: true }).waitFor();
  await page.keyboard.type("\ng^2");
  await shows(/^g\^2/, /= x\^2 \+ 2\*x\*t \+ t\^2/);
  await runCommand(page, "File: Revert File");
});

it("opens an example, and offers a plain name for a new file", async () => {
  await runCommand(page, "Lasker: Open an Example…");
  await page.getByPlaceholder("Which example?").waitFor();
  await pick(page, "embedded point");
  await shows(/^ideal/, /y - x\^2/);
  await runCommand(page, "Lasker: New Ideal File");
  await line("Results").waitFor();
  await runCommand(page, "File: Save As...");
  await expect.poll(() => page.locator(".quick-input-box input").inputValue()).toMatch(/\/Untitled-\d(\.ideal)?$/);
  await page.keyboard.press("Escape");
});

it("has a page of its own without a broken image or a dead link", async () => {
  await runCommand(page, "Extensions: Show Installed Extensions");
  await page.locator(".extension-list-item", { hasText: "Lasker" }).first().click();
  const details = panelOf(page, -1);
  await details.getByText("Lasker: Open an Example…").waitFor();
  const broken = await details
    .locator("body")
    .evaluate((body) =>
      [
        ...[...body.querySelectorAll("img")].filter(({ naturalWidth }) => naturalWidth === 0),
        ...body.querySelectorAll('a[href]:not([href^="https:"], [href^="#"])'),
      ].map(({ outerHTML }) => outerHTML),
    );
  expect(broken).toEqual([]);
  await screenshot(page, "extension-page");
});
