// Results on disk: what counts as the same job, and what is done about a folder that others write to.
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { Demand } from "../../server/src/evaluation/demand";
import { Evaluator } from "../../server/src/evaluation/evaluator";
import { DiskCache } from "../../server/src/evaluation/node/disk-cache";
import { WorkerProcess } from "../../server/src/evaluation/node/process";
import { clearShelf } from "../../server/src/evaluation/node/shelf";
import { runStatement } from "../../server/src/evaluation/statements";
import { ThreadPool } from "../../server/src/evaluation/thread-pool";
import { readScript } from "../../server/src/language/script";
import { built } from "../support/lasker";

let folder: string;
let clock = 0;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "lasker-"));
  vi.spyOn(performance, "now").mockImplementation(() => clock);
});
afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

const entries = () => readdirSync(folder).map((name) => join(folder, name));
const job = (computation, rest = {}) => ({ key: `#${computation}`, computation, inputs: [], ...rest });

/** Says whether the job had to be computed. */
function computes(cache, job, seconds = 1, outcome: object = { result: job.computation }) {
  let wasComputed = false;
  const found = cache.outcomeOf(job, () => {
    wasComputed = true;
    clock += 1000 * seconds;
    return outcome;
  });
  expect(found).toEqual(outcome);
  return wasComputed;
}

it("keeps long results for the same build, and neither quick ones, failures nor timings", () => {
  const cases = [
    [job(1), 1],
    [job(2), 0.01],
    [job(3), 1, { code: "out-of-memory" }],
    [job(4, { view: "trial" }), 1],
  ];
  const run = (build) => cases.map((it) => computes(new DiskCache(folder, 10, build), ...it));
  run("a");
  expect(run("a")).toEqual([false, true, true, true]);
  expect(run("b")).toEqual([true, true, true, true]);
});

it("keeps a quick answer that rests on long work on the same ideal", () => {
  const about = (computation, key) => job(computation, { inputs: [{ kind: "ideal", key, generators: [key] }] });
  const run = (cache) => [
    computes(cache, about(1, "I"), 9),
    computes(cache, about(2, "I"), 0),
    computes(cache, about(2, "J"), 0),
  ];
  run(new DiskCache(folder, 10, "a"));
  expect(run(new DiskCache(folder, 10, "a"))).toEqual([false, false, true]);
});

it.each([
  ["emptied", (path) => writeFileSync(path, "")],
  ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, -1))],
  [
    "altered",
    (path) =>
      writeFileSync(
        path,
        readFileSync(path).map((byte, i, all) => (i === all.length - 4 ? byte ^ 2 : byte)),
      ),
  ],
  ["replaced by another", (path, other) => copyFileSync(other, path)],
])("ignores and replaces an entry that was %s", (_, damage) => {
  const cache = new DiskCache(folder, 10, "a");
  computes(cache, job(1));
  const [path] = entries();
  computes(cache, job(2));
  damage(
    path,
    entries().find((other) => other !== path),
  );
  expect([computes(cache, job(1)), computes(cache, job(1))]).toEqual([true, false]);
});

it("stays within its size, drops cheap results first, and touches no other file", () => {
  writeFileSync(join(folder, "notes.txt"), "mine");
  mkdirSync(join(folder, `${"0".repeat(64)}.result`));
  const caches = [new DiskCache(folder, 1, "a"), new DiskCache(folder, 1, "a")];
  computes(caches[0], job(0), 3600);
  for (let i = 1; i < 40; i++) computes(caches[i % 2], job(i), 1, { result: "x".repeat(2 ** 17) });
  expect(entries().length).toBeLessThanOrEqual(2 + 8);
  expect(computes(caches[1], job(0))).toBe(false);
  expect(clearShelf(folder)).toBeGreaterThan(4);
  expect(entries()).toHaveLength(2);
});

it("computes all the same where it cannot write", () => {
  writeFileSync(join(folder, "file"), "");
  const cache = new DiskCache(join(folder, "file", "lasker"), 10, "a");
  expect([computes(cache, job(1)), computes(cache, job(1))]).toEqual([true, true]);
});

it("knows a job by its content in another session, where rings and ideals have other numbers", async () => {
  const worker = new WorkerProcess(built("worker.js"), { megabytes: 512 });
  onTestFinished(() => worker.stop());
  let sessions = 0;
  /** A session in which every job counts as long. The one real worker sees other keys in each. */
  async function run(source, isCached = true) {
    const cache = new DiskCache(folder, 100, "a");
    sessions++;
    let computed = 0;
    async function answer(job) {
      const MISS = { code: "internal", message: "" };
      const known = isCached ? cache.outcomeOf(job, () => MISS) : MISS;
      if (known !== MISS) return known;
      computed++;
      const outcome = await worker.run(job);
      if (isCached) computes(cache, job, 1, outcome);
      return outcome;
    }
    const thread = { ready: Promise.resolve(), isAlive: true, run: answer, stop() {} };
    const evaluator = new Evaluator(new ThreadPool(() => thread), { threads: 1, longAfter: Infinity, graceSeconds: 0 });
    evaluator.keys.nextNumber = 1e6 * sessions;
    const shown = [];
    for (const { checked } of readScript(source).statements)
      shown.push(await runStatement(checked, evaluator, new Demand(1, 100), "brief"));
    return { shown: shown.map((it) => it.shown ?? it.problems), computed };
  }
  const file = (field, modulus) => `ring R = ${field}[x, y]\nideal M = ${modulus}\nring Q = R/M
    let D = decompose(<x*y^2>)\nlet L = [P^2 + <x^k> for P in associatedPrimes(<x*y>) for k in 1..400]\nD\ndegree(L[3] + D[1])`;
  const first = await run(file("QQ", "x^3"));
  expect(first.shown.flat()).toEqual([expect.stringContaining("<"), expect.stringMatching(/^\d+$/)]);
  // Another way to write the modulus gives the quotient ring another key.
  expect(
    await run(`let other = 1\n${file("QQ", "x^3").replace("R/M", "R/(M + <0>)").replaceAll("M", "N")}`),
  ).toMatchObject({ shown: [[], ...first.shown] });
  expect(await run(file("QQ", "x^3"))).toEqual({ ...first, computed: 0 });
  for (const other of [file("QQ", "x^2 - y^2"), file("GF(2)", "x^2 - y^2")])
    expect((await run(other)).shown).toEqual((await run(other, false)).shown);
});
