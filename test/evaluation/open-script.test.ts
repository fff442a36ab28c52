// Files being edited, on real workers.
import { expect, it, onTestFinished } from "vitest";
import { Evaluator } from "../../server/src/evaluation/evaluator";
import { WorkerProcess } from "../../server/src/evaluation/node/process";
import { OpenScript } from "../../server/src/evaluation/open-script";
import { ThreadPool } from "../../server/src/evaluation/thread-pool";
import { built, hopelessIdeal } from "../support/lasker";

const PATIENT = { timeout: 40_000 };

function setUp({ seconds = 50, megabytes = 512 } = {}) {
  const jobs = [];
  class RecordingThread extends WorkerProcess {
    run(job) {
      jobs.push({ job, thread: this });
      return super.run(job);
    }
  }
  const pool = new ThreadPool(() => new RecordingThread(built("worker.js"), { megabytes }));
  const evaluator = new Evaluator(pool, { threads: 2, longAfter: 1, graceSeconds: 0.5 });
  const open = new OpenScript({ evaluator, budget: () => ({ unasked: seconds, requested: seconds }), onChange() {} });
  onTestFinished(() => {
    open.close();
    evaluator.dispose();
  });
  const codes = () => open.script.statements.flatMap(({ checked }) => open.problemsOf(checked).map(({ code }) => code));
  async function lastIdealAfter(text) {
    open.update(text);
    const { checked } = open.script.statements.at(-1);
    const facts = open.factsAbout(checked.term, checked);
    await facts.done;
    return facts;
  }
  /** The computations that an edit starts, without those that only print. */
  async function computedAfter(text) {
    const before = jobs.length;
    open.update(text);
    const isBusy = () => open.script.statements.some(({ checked }) => open.workOn(checked)?.isComputing);
    await expect.poll(isBusy, PATIENT).toBe(false);
    expect(codes()).toEqual([]);
    return jobs.slice(before).filter(({ job }) => job.computation !== undefined || job.family).length;
  }
  return { open, jobs, codes, lastIdealAfter, computedAfter };
}

it("recomputes nothing after a comment, a rename, reordered generators or an undo", async () => {
  const { jobs, lastIdealAfter } = setUp();
  const original = "ring R = QQ[x, y]\nideal I = ((x + 1)^2, x*y + y)";
  expect(await lastIdealAfter(original)).toMatchObject({ dimension: 1n, nilpotencyIndex: 2n });
  const first = jobs.length;
  expect(await lastIdealAfter("ring R = QQ[x, y]\nideal I = (x^3, y)")).toMatchObject({ nilpotencyIndex: 3n });
  const second = jobs.length;
  expect(second).toBeGreaterThan(first);
  for (const text of [
    original,
    `# note\n${original} # more`,
    original.replace("R", "S").replace("I", "J"),
    "ring R = QQ[x, y]\nideal I = (y + y*x, 0, x^2 + 2x + 1)",
  ]) {
    expect(await lastIdealAfter(text)).toMatchObject({ dimension: 1n, nilpotencyIndex: 2n });
  }
  expect(jobs).toHaveLength(second);
});

it.each([
  ["[dim(I^k) for k in 1..n]", 2],
  ["[dim(I^(k mod (n + 1))) for k in 1..n]", 3],
  ["[(x + y)^k for k in 1..n]", 1],
  ["[f(k) for k in 1..n]", 1],
  ["[dim(P + <x^k>) for k in 1..n for P in minimalPrimes(I)]", 3],
  ["[colon(n)]", 1],
])("computes only the new entries of %s, and nothing after an unrelated edit", async (family, count) => {
  const { computedAfter } = setUp();
  const functions = "let f(k) = sum(x^j for j in 1..k)\nlet colon(k) = if k == 0 then <x^9> else colon(k - 1) : x";
  const file = (n) => `ring R = QQ[x, y]\nideal I = x*y\nlet n = ${n}\n${functions}\nlet L = ${family}`;
  expect(await computedAfter(file(5))).toBeGreaterThanOrEqual(5);
  expect(await computedAfter(file(6))).toBe(count);
  expect(await computedAfter(`let other = 1\n${file(6).replaceAll(/\bk\b/g, "m")}`)).toBe(0);
});

it("computes a long family in one job, which an unrelated edit keeps", async () => {
  const { computedAfter } = setUp();
  const file = `ring R = QQ[x_1, x_2]\nlet entry(i, j) = x_(i mod 2 + 1)^i - j
    let L = [entry(i, j) for i in 1..100 for j in 1..100]\nlet f = sum(L)`;
  expect(await computedAfter(file)).toBe(2);
  expect(await computedAfter(`# note\n${file.replace("R", "S").replaceAll(/L|entry/g, "$&2")}`)).toBe(0);
});

it("does not mistake the order of generators that a function can see", async () => {
  const { computedAfter } = setUp();
  const file = (generators, first) => `ring R = QQ[x, y]\nlet head(I) = I[1]\nassert head(<${generators}>) == ${first}`;
  await computedAfter(file("x, y", "x"));
  await computedAfter(file("y, x", "y"));
});

it("does not mistake the same generators in another ring for the same ideal", async () => {
  const { lastIdealAfter } = setUp();
  const counts = [];
  for (const field of ["GF(3)", "GF(5)"])
    counts.push((await lastIdealAfter(`ring R = ${field}[x]; <x^2 + 1>`)).primes.length);
  expect(counts).toEqual([1, 2]);
});

it("gives up at the time limit, and does not try again after an edit", async () => {
  const { open, jobs, codes } = setUp({ seconds: 0.5 });
  open.update(`${hopelessIdeal("I")}dim(I)`);
  await expect.poll(codes, PATIENT).toEqual(["timeout"]);
  open.update(`${hopelessIdeal("J")}dim(J)`);
  await expect.poll(codes, PATIENT).toEqual(["timeout"]);
  expect(jobs).toHaveLength(1);
});

it.each([
  ["on the heap", "ring R = QQ[x1, x2]\n(x1 + 2^800000*x2 + 1)^20"],
  [
    "in typed arrays",
    `ring R = GF(32003)[x1..x1000]\n(${Array.from({ length: 40 }, (_, i) => `x${i + 1}`).join("+")})^6`,
  ],
])("loses only one job to memory %s", async (_, greedy) => {
  const { open, codes } = setUp({ megabytes: 16 });
  open.update(`${greedy}\nassert x1 == 0`);
  await expect.poll(codes, PATIENT).toEqual(["out-of-memory", "false-assertion"]);
});

it("loses only one job when a worker is killed", async () => {
  const { open, jobs, codes } = setUp();
  open.update(`${hopelessIdeal("I")}dim(I)\nassert dim(<c0>) == 0`);
  await expect.poll(codes, PATIENT).toEqual(["false-assertion"]);
  jobs.find(({ job }) => job.inputs[0].generators?.length === 12).thread.stop();
  await expect.poll(codes, PATIENT).toEqual(["internal", "internal", "false-assertion"]);
});
