// A seeded random walk of edits, clicks, scrolls and stops in a real VS Code. WALK_SEED and WALK_STEPS choose another.
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { hopelessIdeal } from "../support/lasker";
import { folderOf, openWorkbench, panelOf, runCommand, screenshot } from "./workbench";

const SEED = Number(process.env.WALK_SEED ?? 1);
const STEPS = Number(process.env.WALK_STEPS ?? 100);
const STEPS_BETWEEN_CHECKS = 6;

/** Each file has a number n, which edits change. `shows` is on a statement's first tab, as source. */
const FILES = {
  "plane.ideal": [
    { text: () => "ring R = QQ[x, y]" },
    { text: (n) => `ideal I = <x^${n + 1}, x^${n}*y>`, shows: (n) => `<x^${n}>`, isEdited: true },
    { text: () => "degree(I)", shows: (n) => `${n}` },
    { text: () => "groebner(I^2)", shows: (n) => `x^${2 * n + 2}`, hasLenses: true },
    { text: () => "let M = transpose(jacobian(I))", shows: (n) => `${n + 1}*x^${n}` },
  ],
  "long.ideal": [
    { text: () => "ring S = GF(7)[a..h]" },
    { text: (n) => `ideal I = <a^${n}, c^2, c*d, e^2, e*f, g^2, g*h>`, shows: (n) => `a^${n}`, isEdited: true },
    { text: () => "minimalPrimes(I)", shows: () => "<a, c, e, g>" },
    { text: () => "leadingIdeal(I)", shows: (n) => `a^${n}`, hasLenses: true },
  ],
  "hopeless.ideal": hopelessIdeal("I")
    .trim()
    .split("\n")
    .map((text, line) => ({ text: () => text, isHopeless: line > 0 })),
};
const NAMES = Object.keys(FILES);

const numbers = { "plane.ideal": 2, "long.ideal": 2 };
const cursors = Object.fromEntries(NAMES.map((name) => [name, 0]));
let file = NAMES[0];
/** What the panel must be about. */
let subject = { file, line: 1 };
let isPinned = false;
/** A click has asked for the hopeless ideal, and no stop has come since. */
let isWanted = false;
const trail = [];

const cleanUps = [];
let page: Page;

beforeAll(async () => {
  const textOf = (name) => `${FILES[name].map(({ text }) => text(numbers[name])).join("\n")}\n`;
  const settings = {
    "workbench.editor.enablePreview": false,
    "editor.fontSize": 12,
    "editor.stickyScroll.enabled": false,
    "editor.lightbulb.enabled": "off",
    "editor.autoClosingBrackets": "never",
    "editor.quickSuggestions": { other: "off" },
    "editor.hover.enabled": "off",
  };
  page = await openWorkbench(Object.fromEntries(NAMES.map((name) => [name, textOf(name)])), cleanUps, { settings });
  await page.setViewportSize({ width: 1200, height: 560 });
});
afterEach(async ({ task }) => {
  if (task.result?.state !== "fail") return;
  console.error(`Seed ${SEED}, after ${trail.length} steps:\n${trail.slice(-15).join("\n")}`);
  await screenshot(page, `failed ${task.name}`);
});
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = () => panelOf(page);
const editor = () => page.locator(`.monaco-editor[data-uri$="${file}"]`);
const statement = ({ file, line }) => FILES[file][line];
const busyItems = () => page.locator(".statusbar-item:has(.codicon-debug-stop)");

function follow(line) {
  cursors[file] = line;
  if (!isPinned && line > 0) subject = { file, line };
}

/** The click on the file's tab takes the focus back from the panel. */
async function moveTo(line) {
  // The ring has no value, so there the panel stays with whatever it has come to.
  if (line === 0) await hasArrived();
  const isFocused = await page.evaluate(
    (name) => document.activeElement.closest(`[data-uri$="${name}"]`) !== null,
    file,
  );
  if (!isFocused) await page.locator(".tabs-container .tab", { hasText: file }).click();
  await page.keyboard.press("Control+Home");
  for (let k = 0; k < line; k++) await page.keyboard.press("ArrowDown");
  follow(line);
}

/** The panel, as far as the reader sees it. */
const look = () =>
  panel()
    .locator("body")
    .evaluate((body) => {
      const top = body.querySelector("header").getBoundingClientRect().bottom;
      const isInSight = (node) => [...node.getClientRects()].some((box) => box.bottom > top && box.top < innerHeight);
      const tab = body.querySelector(".tabs:not([hidden]) [aria-pressed=true]")?.textContent;
      return {
        source: body.querySelector(".source").textContent,
        tab,
        isStale: body.matches(".stale"),
        isBlank: ![...body.querySelectorAll("main :is(.math, p, .progress, .setback, .figure)")].some(isInSight),
        isWorking: body.querySelector("main .progress") !== null,
        isHalted: body.querySelector("main .setback") !== null,
        hasFault: /has a bug/.test(body.textContent) || body.querySelector(".katex-error") !== null,
        formulas: [...body.querySelectorAll("main [data-text]")].map(({ dataset }) => dataset.text),
      };
    });

/** Without touching anything, so that the check itself cannot mend the panel. */
async function hasArrived() {
  const start = statement(subject).text(numbers[subject.file]).slice(0, 50);
  await expect
    .poll(look, { interval: 50 })
    .toMatchObject({ source: expect.stringContaining(start), isStale: false, isBlank: false, hasFault: false });
}

async function isCurrent() {
  await hasArrived();
  const { shows, isHopeless } = statement(subject);
  if (isHopeless) return;
  async function settled() {
    // A stop, or a busy machine, may have halted a part. One click must bring it back.
    await panel()
      .locator("main .setback button")
      .evaluateAll((buttons) => buttons[0]?.click());
    return look();
  }
  await expect
    .poll(settled, { interval: 50 })
    .toMatchObject({ isWorking: false, isHalted: false, isBlank: false, hasFault: false });
  const { tab, formulas } = await look();
  const expected = shows(numbers[subject.file]);
  if (tab === "Value" || (tab === "Primary" && statement(subject).isEdited)) {
    expect(expected.startsWith("<") ? formulas.join("") : formulas).toContain(expected);
  }
}

/** The clock ticks that the workers of this editor have used, by process. */
function workerTicks() {
  const script = new RegExp(`${dirname(folderOf(page))}/.*worker\\.js`);
  const read = (pid, name) => readFileSync(`/proc/${pid}/${name}`, "latin1");
  return readdirSync("/proc").flatMap((pid) => {
    try {
      if (!script.test(read(pid, "cmdline"))) return [];
      const [user, system] = read(pid, "stat").split(") ")[1].split(" ").slice(11, 13);
      return `${pid} ${Number(user) + Number(system)}`;
    } catch {
      return [];
    }
  });
}

async function isAtRest() {
  async function work() {
    const before = workerTicks();
    await page.waitForTimeout(300);
    return { items: await busyItems().allInnerTexts(), workers: workerTicks().filter((now) => !before.includes(now)) };
  }
  await expect.poll(work, { interval: 50 }).toEqual({ items: [], workers: [] });
}

/** Waits for the job, so that a stop cannot come before it. */
async function hasAsked() {
  if (!statement(subject).isHopeless) return;
  isWanted = true;
  await page
    .locator(".statusbar-item", { hasText: /(decompose|of|on) I ·/ })
    .first()
    .waitFor();
}

/** Each takes a random number. */
const ACTIONS = {
  move: (k) => moveTo(k % FILES[file].length),

  async edit(k) {
    const line = FILES[file].findIndex(({ isEdited }) => isEdited);
    if (line < 0) return;
    await moveTo(line);
    numbers[file] = 2 + (k % 8);
    const text = FILES[file][line].text(numbers[file]);
    const cut = 10 + (k % 9);
    await page.keyboard.press("Shift+End");
    await page.keyboard.insertText(text.slice(0, cut));
    await page.waitForTimeout(k % 3 === 0 ? 150 : 0);
    await page.keyboard.insertText(text.slice(cut));
  },

  /** Moves every statement, and moves it back. */
  async shift() {
    await moveTo(0);
    await page.keyboard.press("Enter");
    await page.keyboard.press("Backspace");
  },

  async switchFile(k) {
    file = NAMES[k % NAMES.length];
    await moveTo(1);
  },

  async lens(k) {
    if (isPinned) await ACTIONS.pin();
    const lines = [...FILES[file].keys()].filter((line) => line === 1 || FILES[file][line].hasLenses);
    const line = lines[k % lines.length];
    await moveTo(0);
    // By its place on the screen, since an edit may reorder the elements of the lenses at any time.
    const find = (root, [title, line]) => {
      const tops = [...root.querySelectorAll(".view-line")].map((row) => row.getBoundingClientRect().y);
      const [above, below] = tops.sort((a, b) => a - b).slice(line - 1);
      const links = [...root.querySelectorAll(".codelens-decoration a")].filter((link) =>
        link.textContent.includes(title),
      );
      const box = links.map((link) => link.getBoundingClientRect()).find(({ y }) => above < y && y < below);
      return box && [box.x + box.width / 2, box.y + box.height / 2];
    };
    subject = { file, line };
    // The editor drops a click on a lens that it is replacing.
    async function click() {
      const point = await editor().evaluate(find, [k % 3 === 0 ? "radical" : "decompose", line]);
      if (point) await page.mouse.click(point[0], point[1]);
      await page.waitForTimeout(200);
      return point ? (await look()).source : "";
    }
    await expect.poll(click, { interval: 500 }).toContain(FILES[file][line].text(numbers[file]).slice(0, 50));
    await hasAsked();
  },

  async tab(k) {
    await hasArrived();
    const names = ["Primary", "Radical", "Primary", "Hull", "Resolution", "Value", "Algorithms"];
    const tab = panel().getByRole("button", { name: names[k % names.length], exact: true });
    if (!(await tab.isVisible())) return;
    await tab.click();
    await hasAsked();
  },

  async scroll(k) {
    await page.mouse.move(900, 350);
    await page.mouse.wheel(0, k % 4 === 0 ? -400 : 300 * (k % 10));
  },

  async pin() {
    await hasArrived();
    await panel()
      .getByRole("button", { name: isPinned ? "Pinned" : "Pin", exact: true })
      .click();
    isPinned = !isPinned;
    await panel()
      .getByRole("button", { name: isPinned ? "Pinned" : "Pin", exact: true })
      .waitFor();
    follow(cursors[file]);
  },

  async stop() {
    await hasArrived();
    await runCommand(page, "Lasker: Stop Computing");
    isWanted = false;
  },
};
const WEIGHTS = { move: 6, edit: 6, shift: 1, switchFile: 3, lens: 2, tab: 3, scroll: 5, pin: 1, stop: 1 };

it("leaves the panel neither blank nor stale, and nothing running unwanted", { timeout: 4000 * STEPS }, async () => {
  for (file of NAMES.toReversed()) {
    await page.getByRole("treeitem", { name: file }).click();
    await editor().locator(".codelens-decoration a").first().waitFor();
  }
  await runCommand(page, "View: Toggle Primary Side Bar Visibility");
  await moveTo(1);
  await runCommand(page, "Lasker: Show Panel");
  await isCurrent();
  expect(workerTicks()).not.toEqual([]);

  const action = fc.oneof(
    ...Object.entries(WEIGHTS).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight })),
  );
  for (const [name, k] of fc.sample(fc.noBias(fc.tuple(action, fc.nat(999))), { seed: SEED, numRuns: STEPS })) {
    trail.push(`${name} ${k} in ${file}${isPinned ? ", pinned" : ""}`);
    await ACTIONS[name](k);
    if (trail.length % STEPS_BETWEEN_CHECKS === 0) await isCurrent();
    if (name === "stop" || (trail.length % 40 === 0 && !isWanted)) await isAtRest();
  }

  await isCurrent();
  if (isWanted) await ACTIONS.stop();
  await isAtRest();
  await screenshot(page, "walk");
});
