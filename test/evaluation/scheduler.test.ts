// The scheduler's rules, on threads that finish when told to and under a simulated clock.
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { Cancelled, Demand, Errand, PRIORITY } from "../../server/src/evaluation/demand";
import { OutOfTime, Scheduler } from "../../server/src/evaluation/scheduler";
import { ThreadPool } from "../../server/src/evaluation/thread-pool";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const pass = (seconds) => vi.advanceTimersByTimeAsync(1000 * seconds);

function setUp(threads) {
  const started = [];
  const running = new Map();
  const spawn = () => ({
    ready: Promise.resolve(),
    isAlive: true,
    key: undefined,
    run({ key }) {
      this.key = key;
      started.push(key);
      return new Promise((resolve) => running.set(key, resolve));
    },
    stop() {
      running.delete(this.key);
    },
  });
  const scheduler = new Scheduler(
    new ThreadPool(spawn),
    { threads, longAfter: 1, graceSeconds: 1 },
    { onOutcome() {} },
  );
  return {
    started,
    running: () => [...running.keys()].sort(),
    ask(key, priority = "statement", seconds = Infinity) {
      const demand = new Demand(PRIORITY[priority], seconds);
      return { demand, ending: scheduler.run({ key, inputs: [] }, demand).catch((error) => error) };
    },
    request(key, seconds = Infinity) {
      const errand = new Errand(0);
      scheduler.run({ key, inputs: [] }, errand.demand(seconds)).catch(() => {});
      return errand;
    },
    finish(key) {
      running.get(key)({ result: key });
      running.delete(key);
      return pass(0);
    },
  };
}

it("shares a job, and stops it only when nobody has wanted it for the grace period", async () => {
  const { ask, started, running } = setUp(2);
  const [first, second] = [ask("a"), ask("a")];
  first.demand.cancel();
  await pass(5);
  expect(await first.ending).toBeInstanceOf(Cancelled);
  second.demand.cancel();
  await pass(0.5);
  const third = ask("a");
  await pass(5);
  expect([started, running()]).toEqual([["a"], ["a"]]);
  third.demand.cancel();
  await pass(1.1);
  expect(running()).toEqual([]);
});

it("takes the most urgent job next", async () => {
  const { ask, started, finish } = setUp(1);
  for (const [key, priority] of Object.entries({ a: "statement", b: "background", c: "statement", d: "click" }))
    ask(key, priority);
  for (const key of "adc") await finish(key);
  expect(started).toEqual([..."adcb"]);
});

it("counts only running time against a demand, and lets a more patient one go on", async () => {
  const { ask, finish, running } = setUp(1);
  ask("a");
  const [hasty, patient] = [ask("b", "statement", 0.5), ask("b")];
  await pass(0.9);
  await finish("a");
  await pass(0.4);
  expect(hasty.demand.withdrawals.size).toBe(1);
  await pass(0.2);
  expect(await hasty.ending).toBeInstanceOf(OutOfTime);
  expect(running()).toEqual(["b"]);
  await finish("b");
  expect(await patient.ending).toEqual({ result: "b" });
});

it("frees a thread for a short job, and resumes the long one later", async () => {
  const { ask, finish, running } = setUp(2);
  ask("older");
  await pass(0.5);
  ask("younger");
  await pass(2);
  ask("short", "background");
  expect(running()).toEqual(["older", "short"]);
  await finish("short");
  expect(running()).toEqual(["older"]);
  await finish("older");
  expect(running()).toEqual(["younger"]);
});

it("resumes a job that gave way, even while errands have every thread for long jobs", async () => {
  const { ask, request, running, finish } = setUp(2);
  request("errand");
  await pass(100);
  ask("middling", "hover", 2);
  await pass(1.5);
  ask("short");
  expect(running()).toEqual(["errand", "short"]);
  await finish("short");
  expect(running()).toEqual(["errand", "middling"]);
});

it("lets a click displace long work that nobody asked for", async () => {
  const { ask, running } = setUp(2);
  ask("unasked");
  ask("clicked");
  await pass(2);
  ask("short").demand.cancel();
  ask("clicked", "click");
  await pass(2);
  expect(running()).toEqual(["clicked"]);
});

it("charges nobody for a job while an errand pays for it", async () => {
  const { ask, request, running } = setUp(2);
  request("a", 60);
  const { demand, ending } = ask("a", "statement", 2);
  await pass(61);
  expect([running(), demand.withdrawals.size]).toEqual([["a"], 1]);
  await pass(1.1);
  expect(await ending).toBeInstanceOf(OutOfTime);
});

it("ends a job at once with the last of its errands, and stops those who waited for it", async () => {
  const { ask, request, running } = setUp(2);
  const [first, second, waiter] = [request("a"), request("a"), ask("a")];
  await pass(5);
  first.end("stop");
  expect([running(), waiter.demand.patron]).toEqual([["a"], second]);
  second.end("stop");
  expect([running(), waiter.demand.isStopped]).toEqual([[], true]);
});

it("lets an errand too many wait early, so that no short job can cost one much", async () => {
  const { ask, request, running, finish, started } = setUp(2);
  request("first");
  await pass(100);
  request("second");
  await pass(11);
  expect(running()).toEqual(["first"]);
  ask("short");
  await finish("short");
  await finish("first");
  expect(started).toEqual(["first", "second", "short", "second"]);
});
