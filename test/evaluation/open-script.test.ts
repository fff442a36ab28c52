// Files being edited, on real workers.
import { expect, it, onTestFinished } from "vitest";
import { Evaluator } from "../../server/src/evaluation/evaluator";
import { NodeThread } from "../../server/src/evaluation/node-thread";
import { OpenScript } from "../../server/src/evaluation/open-script";
import { ThreadPool } from "../../server/src/evaluation/thread-pool";
import { built, hopelessIdeal } from "../support/lasker";

const PATIENT = { timeout: 40_000 };

function setUp({ seconds = 50, megabytes = 512 } = {}) {
  const jobs = [];
  class RecordingThread extends NodeThread {
    run(job) {
      jobs.push({ job, thread: this });
      return super.run(job);
    }
  }
  const pool = new ThreadPool(() => new RecordingThread(built("worker.js"), megabytes));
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
  return { open, jobs, codes, lastIdealAfter };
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
