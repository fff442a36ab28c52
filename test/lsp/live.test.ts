// Hints, budgets, settings and the server's use of the machine.
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { PATIENT, RING } from "../support/editing";
import { hopelessIdeal } from "../support/lasker";
import { AMPLE, EVERYTHING, REFRESHES, SMALL, session, shows } from "../support/session";

describe("hints", () => {
  it("sum up each ideal, and give each value", async () => {
    const { open, last } = await session();
    const cases = {
      "ideal I = (x^3, x^2*y)": "2 primes, 1 embedded · dim 1 · deg 2",
      "ideal P = y - x^2": "prime · dim 1 · deg 2",
      "<x^2, y>": "primary · dim 0 · deg 2",
      "let J = <x> & <y>": "2 primes · dim 1 · deg 2",
      "ideal U = (x, x + 1)": "the whole ring",
      "radical(I)": "= <x>",
      "let d = dim(I)": "= 1",
      "(x + 1)^2": "= x^2 + 2*x + 1",
      "assert x^3 in I": "✓",
    };
    const silent = "let f = x + y\nassert y in I\nw + 1\ny/x";
    await shows(open(`${RING}${Object.keys(cases).join("\n")}\n${silent}`), ...Object.values(cases));
    await expect.poll(() => last("workspace/inlayHint/refresh"), PATIENT).toBeDefined();
  });

  it("stand after the statement and before its comment, and are waited for if the client cannot refresh", async () => {
    const { open } = await session(AMPLE, { capabilities: {} });
    const file = open(`${RING}dim(<x,\n  y>) # a point`);
    expect(await file.request("textDocument/inlayHint", { range: EVERYTHING })).toMatchObject([
      { position: { line: 2, character: 5 }, label: [{ value: "= 0" }] },
    ]);
  });

  it("are never stale, and nor are diagnostics and hovers", async () => {
    const { open } = await session();
    const uses = "dim(I)\nassert dim(I) == 5";
    const file = open(`ring R = QQ[x, y]\nideal $0I = x\n${uses}`);
    await shows(file, "prime · dim 1 · deg 1", "= 1");
    await expect.poll(file.codes, PATIENT).toEqual(["false-assertion"]);
    file.replace(hopelessIdeal("I") + uses);
    expect(await file.hints()).toEqual([]);
    expect(await file.hover()).not.toContain("dimension 1");
    await expect.poll(file.codes, PATIENT).toEqual([]);
  });
});

it("starts no job for a comment, a rename, reordered generators or an undo", async () => {
  const { open, probe, idle } = await session();
  const original = `${RING}ideal I = ((x + 1)^2, x*y + y, x*y^2 + y^2)\nlet D = decompose(I)\nassert dim(I + <y>) == 0`;
  const file = open(original.replace("I", "$0I"));
  async function jobsAfter(text) {
    file.replace(text);
    await expect.poll(async () => (await file.hints()).length, PATIENT).toBe(3);
    await expect.poll(file.hover, PATIENT).toMatch(/nilpotency index \d/);
    await idle();
    return probe("jobs");
  }
  const first = await jobsAfter(original);
  const second = await jobsAfter(original.replace("^2", "^3"));
  expect(second).toBeGreaterThan(first);
  for (const text of [
    original,
    original.replace("+ y,", "+ y, # why\n").concat(" # more"),
    original.replace(/\bR\b/, "Plane").replace(/\bI\b/g, "J").replace("D", "E"),
    original.replace(/= \((.*), (.*), (.*)\)/, "= ($3, $1, $2)"),
  ]) {
    expect(await jobsAfter(text), text).toBe(second);
  }
});

describe("long work", () => {
  it("pauses at the budget, goes on when asked, outlasts a rename, and stops", async () => {
    const { open, last, execute, probe, busyWorkers } = await session(SMALL);
    const file = open(`${hopelessIdeal("I")}dim(I)`);
    const marks = () => last("lasker/activity")?.files;
    await shows(file, "paused", "paused");
    await expect.poll(marks, PATIENT).toMatchObject([{ uri: file.uri, computing: [], halted: [1, 2] }]);
    await expect.poll(file.diagnostics, PATIENT).toMatchObject([{ code: "timeout", severity: 3 }]);
    await busyWorkers(0);

    const lenses = await file.request("textDocument/codeLens");
    await execute(lenses.findLast(({ command }) => command.title === "keep computing").command);
    // The hint of the ideal needs the same job.
    await expect.poll(marks, PATIENT).toMatchObject([{ computing: [1, 2], halted: [], unasked: 0 }]);
    const jobs = await probe("jobs");
    file.replace(`${hopelessIdeal("J")}dim(J)`);
    await sleep(1000);
    expect([await probe("jobs"), await probe("busyWorkers"), await file.hints()]).toEqual([jobs, 1, []]);

    await execute({ command: "lasker.stop" });
    await shows(file, "stopped", "stopped");
    await busyWorkers(0);
    await expect.poll(() => last("lasker/activity").isBusy, PATIENT).toBe(false);
  });

  it("is finished by the offer in its hint, or in its quick fix", async () => {
    const { open, execute, probe } = await session({ budget: { unasked: 0 } });
    const file = open(`${RING}ideal I = x*y\n$0dim(<x, y>)`);
    await shows(file, "paused", "paused");
    expect(await probe("jobs")).toBe(0);
    await execute((await file.labels())[0][0].command);
    await shows(file, "2 primes · dim 1 · deg 2", "paused");
    const [fix] = await file.request("textDocument/codeAction", {
      range: { start: file.position, end: file.position },
      context: { diagnostics: [], only: ["quickfix"] },
    });
    await execute(fix.command);
    await shows(file, "2 primes · dim 1 · deg 2", "= 0");
  });

  it("ends when its file is closed", async () => {
    const { open, busyWorkers } = await session();
    const file = open(hopelessIdeal("I"));
    await busyWorkers(1);
    file.close();
    await busyWorkers(0);
  });

  it("is shown to other editors as progress that can be cancelled", async () => {
    const { open, last, connection } = await session(AMPLE, {
      capabilities: { workspace: REFRESHES, window: { workDoneProgress: true } },
      initializationOptions: { lasker: AMPLE },
    });
    const file = open(hopelessIdeal("I"));
    await expect.poll(() => last("window/workDoneProgress/create"), PATIENT).toBeDefined();
    const { token } = last("window/workDoneProgress/create");
    await file.hints();
    connection.sendNotification("window/workDoneProgress/cancel", { token });
    await shows(file, "stopped");
  });

  it("loses one job with a killed worker, says so, and can be tried again", async () => {
    const { open, probe, execute, busyWorkers } = await session();
    const file = open(`${hopelessIdeal("I")}dim(<c0>)`);
    await shows(file, "= 11");
    await expect.poll(() => probe("killBusyWorkers"), PATIENT).toBe(1);
    await shows(file, "failed", "= 11");
    await expect.poll(() => file.diagnostics()?.[0]?.message, PATIENT).toMatch(/worker .* stopped unexpectedly/);
    await shows(open(`${RING}dim(<x>)`), "= 1");
    await execute((await file.labels())[0][0].command);
    await busyWorkers(1);
    await expect.poll(file.codes, PATIENT).toEqual([]);
  });
});

describe("settings", () => {
  it("take effect at once: the budget", async () => {
    const { open, configure } = await session({ "budget.unasked": 0 });
    const file = open(`${RING}dim(<x>)`);
    await shows(file, "paused");
    configure(AMPLE);
    await shows(file, "= 1");
  });

  it("take effect at once: the memory", async () => {
    const { open, configure } = await session({ ...AMPLE, memoryMegabytes: 64 });
    const file = open(`${RING}assert (x + 2^1100000*y + 1)^15 != 0`);
    await expect.poll(() => file.diagnostics()?.[0]?.message, PATIENT).toContain("limit of 64 MB");
    configure({ ...AMPLE, memoryMegabytes: 2048 });
    await expect.poll(file.codes, PATIENT).toEqual([]);
  });

  it("limit the long computations, and leave a worker for short ones", async () => {
    const { open, busyWorkers } = await session({ ...AMPLE, workers: 1 });
    for (const prime of [101, 103, 107]) open(hopelessIdeal("I").replace("32003", `${prime}`));
    await shows(open(`${RING}dim(<x>)`), "= 1");
    await busyWorkers(1);
  });

  it("are refused with a message when they are not allowed", async () => {
    const { open, last } = await session({ ...AMPLE, workers: -1 });
    await shows(open(`${RING}dim(<x>)`), "= 1");
    expect(last("window/showMessage").message).toContain("lasker.workers must be an integer from 0 to 64");
  });
});

it("keeps its memory flat over 10,000 edits, and then uses no processor", { timeout: 300_000 }, async () => {
  const { open, probe, idle } = await session();
  const source = (n) =>
    `ring R = GF(32003)[x, y]\nideal $0I = (x^2 - ${n}*x*y, x*y^2)\nlet f${n} = x^${n}\ndim(I) + ${n}`;
  const file = open(source(0));
  let edits = 0;
  async function megabytesAfter(total) {
    while (edits < total) {
      file.replace(source(++edits).replace("$0", ""));
      // Most edits overtake their work, as in fast typing.
      if (edits % 10 === 0) await file.hover();
    }
    await idle();
    return [(await probe("heapBytes")) / 2 ** 20, (await probe("workerHeapBytes")) / 2 ** 20];
  }
  // By then the caches are full. A leak of 300 bytes an edit would show.
  const [main, worker] = await megabytesAfter(6000);
  const [mainLater, workerLater] = await megabytesAfter(10_000);
  expect(await file.hints()).toContain("= 10001");
  expect(mainLater - main).toBeLessThan(1);
  expect(workerLater - worker).toBeLessThan(5);

  await idle();
  const before = await probe("cpuMicroseconds");
  await sleep(1000);
  expect((await probe("cpuMicroseconds")) - before).toBeLessThan(20_000);
});

it("fits hints to the width of the editor, and puts the rest beside the lenses", async () => {
  const { open, connection } = await session();
  const file = open(`${RING}ideal I = (x^2, x*y)\nideal Longer = (x^3, x^2*y, x^2*y^2)\n(x + y)^9`);
  connection.sendNotification("lasker/widths", { [file.uri]: 50 });
  await shows(file, "2 primes, 1 embedded · dim 1", "= x^9 + 9*x^8*y + 36*x^7*y^2 + 84*x^6* …");
  const beside = async () => (await file.request("textDocument/codeLens")).filter(({ command }) => !command.command);
  await expect.poll(beside, PATIENT).toMatchObject([
    { range: { start: { line: 1 } }, command: { title: "2 primes, 1 embedded · dim 1 · deg 1" } },
    { range: { start: { line: 2 } }, command: { title: "2 primes, 1 embedded · dim 1 · deg 2" } },
  ]);
  connection.sendNotification("lasker/widths", { [file.uri]: 80 });
  await expect.poll(beside, PATIENT).toEqual([]);
});
