// The page in Chromium: its first hint, its download, and its decompositions beside Node's on one core.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { serveFolder } from "../scripts/file-server.mjs";
import { launchChromium } from "../test/support/chromium.mjs";
import { initialize, openText, resultAt, serverInBrowser, serverInNode } from "../test/support/platforms.mjs";
import { adjacentMinors, cycleSquared, cyclic, katsura, permanents } from "./families.mjs";
import { laskerSource } from "./peers.mjs";
import { isInstalled } from "./programs.mjs";

const VISITS = 7;
const RUNS = 3;
const CASES = [
  ["adjacent minors 3×5", 0, adjacentMinors(3, 5)],
  ["permanents 3×5", 0, permanents(3, 5)],
  ["adjacent minors 2×10", 0, adjacentMinors(2, 10)],
  ["edge ideal of a 17-cycle, squared", 0, cycleSquared(17)],
  ["cyclic 7", 0, cyclic(7)],
  ["Katsura 7", 0, katsura(7)],
  ["Katsura 9", 32003, katsura(9)],
];

const folder = fileURLToPath(new URL("../dist/web", import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In milliseconds from the start of the navigation, with nothing cached or stored. */
async function firstHint(browser, address) {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    window.firstHint = new Promise((resolve) => {
      const check = () =>
        document.querySelector(".hint")?.textContent.includes("3 primes") && resolve(performance.now());
      new MutationObserver(check).observe(document, { childList: true, subtree: true });
    });
  });
  await page.goto(address);
  const milliseconds = await page.evaluate("firstHint");
  await page.close();
  return milliseconds;
}

async function opening(browser, address) {
  const times = [];
  for (let visit = 0; visit < VISITS; visit++) times.push(await firstHint(browser, address));
  const [middle, worst] = [median(times), Math.max(...times)].map((it) => it.toFixed(0));
  console.log(
    `The first ideal's primes in its hint: median ${middle} ms, worst ${worst} ms of ${VISITS} visits. Target: 2000 ms.`,
  );
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0);
  console.log(`All ${files.length} files of the page, each by gzip: ${(bytes / 1e6).toFixed(2)} MB. Target: 3 MB.\n`);
}

/** From the click to the panel's result, on a new server whose worker has started and has computed nothing. */
async function decomposition({ connection, close }, source) {
  await initialize(connection, { budget: { unasked: 0, requested: 120 } });
  await openText(connection, "untitled:I", source);
  await sleep(700);
  const start = performance.now();
  const reply = await resultAt(connection, { uri: "untitled:I", position: { line: 1, character: 6 } }, "decompose");
  const seconds = (performance.now() - start) / 1000;
  await close();
  if (reply.kind !== "done") throw new Error(JSON.stringify(reply));
  return { seconds, components: reply.value.components };
}

async function decompositions(browser, address) {
  console.log(
    `| \`decompose\`, median of ${RUNS} | components | Chromium ${browser.version()} | Node | ratio; target 1.5 |`,
  );
  console.log("| --- | --- | --- | --- | --- |");
  for (const [name, p, ideal] of CASES) {
    const source = laskerSource({ p, ...ideal });
    const sides = [[], []];
    for (let run = 0; run < RUNS; run++) {
      sides[0].push(await decomposition(await serverInBrowser(browser, address), source));
      sides[1].push(await decomposition(serverInNode(), source));
    }
    const answers = new Set(sides.flat().map(({ components }) => JSON.stringify(components)));
    if (answers.size > 1) throw new Error(`The answers for ${name} differ.`);
    const [web, node] = sides.map((side) => median(side.map(({ seconds }) => seconds)));
    const cells = [
      sides[0][0].components.length,
      `${web.toFixed(2)} s`,
      `${node.toFixed(2)} s`,
      (web / node).toFixed(2),
    ];
    console.log(`| ${name}, ${p ? `GF(${p})` : "QQ"} | ${cells.join(" | ")} |`);
  }
}

async function measure(part) {
  const [server, browser] = [await serveFolder(folder), await launchChromium()];
  try {
    await part(browser, server.address);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

if (process.argv[2] === "decompositions") await measure(decompositions);
else {
  await measure(opening);
  if (!isInstalled("taskset")) throw new Error("Holding the decompositions to one core needs taskset.");
  const command = ["-c", "0", process.execPath, fileURLToPath(import.meta.url), "decompositions"];
  process.exitCode = spawnSync("taskset", command, { stdio: "inherit" }).status ?? 1;
}
