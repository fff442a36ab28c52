// Work that the user has asked for, and answers as they come, over the protocol.
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver";
import { PATIENT } from "../support/editing";
import { gatedNode, layered, SPACE } from "../support/gated-node";
import { hopelessIdeal } from "../support/lasker";
import { session, shows } from "../support/session";

const FINISHED = "3 primes, 1 embedded · dim 2 · deg 1";

function newGate() {
  const gate = gatedNode();
  onTestFinished(gate.remove);
  return gate;
}

async function gated(settings = {}, gate = newGate()) {
  const own = await session(
    { nodePath: gate.nodePath, budget: { unasked: 1000 }, ...settings },
    {},
    { XDG_CACHE_HOME: gate.folder },
  );
  const jobs = () => own.last("lasker/activity")?.jobs ?? [];

  /** One part of the panel's sheet for a line, which follows the server as the page does. */
  async function panel(file, line, budget, wish = {}) {
    const { place, key } = await own.connection.sendRequest("lasker/subject", {
      uri: file.uri,
      position: { line, character: 6 },
    });
    const source = new CancellationTokenSource();
    const updates = [];
    async function follow(params) {
      const update = await own.connection.sendRequest("lasker/part", params, source.token);
      updates.push(update);
      if (update.state) await follow({ ...params, budget: "unasked", seen: update.state });
    }
    follow({
      part: "result",
      question: "decompose",
      place,
      key,
      budget,
      seen: { phase: "running", found: 0 },
      ...wish,
    }).catch(() => {});
    return {
      shows: (state) => expect.poll(() => updates.at(-1), PATIENT).toMatchObject(state),
      leave: () => source.cancel(),
    };
  }
  const lists = (...titles) => expect.poll(() => jobs().map(({ title }) => title), PATIENT).toEqual(titles);
  const stop = (job?) => own.execute({ command: "lasker.stop", arguments: job ? [job.id] : [] });
  return { ...own, gate, jobs, panel, lists, stop };
}

describe("requested work", () => {
  it("goes on through leaving, editing and closing, and is announced", async () => {
    const { open, panel, gate, jobs, lists, probe, last, busyWorkers } = await gated({ budget: { unasked: 0 } });
    const file = open(SPACE + layered("I"));
    const first = await panel(file, 1, "requested");
    await first.shows({ kind: "running", soFar: { hasAllMinimal: true } });
    await busyWorkers(1);
    const worker = await probe("busyPids");
    first.leave();
    file.replace(SPACE + layered("I", 2));
    await expect.poll(jobs, PATIENT).toMatchObject([{ title: "decompose I", isOutdated: true }]);
    file.close();
    await sleep(1000);

    const again = await panel(open(SPACE + layered("J")), 1, "unasked");
    await again.shows({ kind: "running", state: { job: jobs()[0].id } });
    expect(await probe("busyPids")).toEqual(worker);
    gate.open();
    await again.shows({ kind: "done", value: { components: { length: 3 } } });
    await lists();
    expect(last("lasker/ending")).toMatchObject({
      title: "decompose I",
      question: "decompose",
      place: { uri: file.uri },
    });
  });

  it("has one state for the hint and the panel, whichever is clicked", async () => {
    const { open, panel, gate, execute, jobs, lists, stop, busyWorkers } = await gated({ budget: { unasked: 0 } });
    const file = open(SPACE + layered("I"));
    const part = await panel(file, 1, "unasked");
    await part.shows({ kind: "paused" });
    await execute((await file.labels())[0][0].command);
    await part.shows({ kind: "running", soFar: { hasAllMinimal: true } });
    await lists("decompose I");
    await stop(jobs()[0]);
    await part.shows({ kind: "cancelled", soFar: { primes: { length: 2 } } });
    await shows(file, "stopped · 2 minimal primes so far · dim 2");
    await busyWorkers(0);

    await panel(file, 1, "requested");
    await shows(file, "2 minimal primes so far · dim 2 · …");
    gate.open();
    await part.shows({ kind: "done" });
  });

  it("is stopped one job at a time, and replaced when it is asked of a changed ideal", async () => {
    const { open, panel, gate, jobs, lists, stop, busyWorkers } = await gated();
    const file = open(SPACE + layered("I") + layered("J", 2));
    const [first] = [await panel(file, 1, "requested"), await panel(file, 2, "requested")];
    await lists("decompose I", "decompose J");
    await shows(file, expect.stringContaining("so far"), expect.stringContaining("so far"));
    await stop(jobs()[0]);
    await first.shows({ kind: "cancelled" });
    await lists("decompose J");
    const [{ id }] = jobs();
    file.replace(SPACE + layered("I") + layered("J", 3));
    await panel(file, 2, "requested");
    await expect.poll(() => jobs().map((job) => job.id), PATIENT).toEqual([id + 1]);
    await busyWorkers(1);
    gate.open();
    await shows(file, expect.stringMatching(/^stopped/), FINISHED);
  });

  it("compares algorithms as one job, which one stop ends", async () => {
    const { open, panel, lists, stop, probe, busyWorkers } = await gated({ budget: { unasked: 0 } });
    const file = open(hopelessIdeal("I"));
    const ask = (wish) => panel(file, 1, "brief", { question: "compare", ...wish });
    await (await ask({ part: "contests", budget: "requested" })).shows({ kind: "done" });
    await lists("compare algorithms on I");
    await busyWorkers(1);
    await stop();
    await lists();
    const jobs = await probe("jobs");
    await sleep(1100);
    await (await ask({ part: "trial", builtin: "decompose", strategy: "gtz" })).shows({ kind: "cancelled" });
    expect([await probe("jobs"), await probe("busyWorkers")]).toEqual([jobs, 0]);
  });
});

it("shows the certain primes in the hover and the hint, and then all", async () => {
  const { open, gate } = await gated();
  const file = open(`${SPACE}${layered("$0I")}decompose(I)`);
  await shows(file, "2 minimal primes so far · dim 2 · …", "2 minimal primes so far");
  const hover = await file.hover();
  expect(hover).toMatch(/so far.*all minimal ones:\n- .<x - y>. of dimension 2\n- .* of dimension 0\n\n/);
  expect(hover).not.toMatch(/primary|radical/i);
  gate.open();
  await shows(file, FINISHED, expect.stringMatching(/^= </));
  expect(await file.hover()).not.toContain("so far");
});

it("shares a long result with another window, until the cache is cleared", async () => {
  const gate = newGate();
  const [first, second] = [await gated({}, gate), await gated({}, gate)];
  const file = first.open(SPACE + layered("I"));
  await shows(file, expect.stringContaining("so far"));
  await sleep(500);
  gate.open();
  await shows(file, FINISHED);
  // Now no decomposition can be finished.
  gate.close();
  const other = second.open(`${SPACE}dim(<x>)\n${layered("J")}`);
  await (await second.panel(other, 2, "unasked")).shows({ kind: "done", value: { components: { length: 3 } } });
  await second.execute({ command: "lasker.clearCache" });
  expect(second.last("window/showMessage").message).toMatch(/^Removed [1-9]/);
  await shows((await gated({}, gate)).open(SPACE + layered("I")), expect.stringContaining("so far"));
});
