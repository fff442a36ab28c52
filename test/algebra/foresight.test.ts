// A helper changes neither an answer nor the work counted, however it behaves.
import { availableParallelism } from "node:os";
import { afterEach, describe, expect, it } from "vitest";
import { attempt, remainingWork } from "../../server/src/algebra/budget";
import { decompose } from "../../server/src/algebra/decomposition/components/decompose";
import { runErrand } from "../../server/src/algebra/errand";
import { together, useHelper } from "../../server/src/algebra/foresight";
import { f4Solver } from "../../server/src/algebra/groebner/f4";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { quotient } from "../../server/src/algebra/ideal/quotient";
import { lex } from "../../server/src/algebra/polynomial/order";
import { Random } from "../../server/src/algebra/random";
import { Kernel } from "../../server/src/algebra/wasm";
import { HelperThread } from "../../server/src/evaluation/node/helper";
import { basisText, idealOf } from "../support/ideals";
import { built } from "../support/lasker";
import { denseForm, ringOf } from "../support/polynomials";

afterEach(() => useHelper(undefined));

function dense(ring, degrees, seed = 1) {
  const random = new Random(seed);
  return degrees.map((degree) => denseForm(ring, degree, random));
}

const denseIdeal = (ring, degrees, seed?) => Ideal.of(ring, dense(ring, degrees, seed));

const TASKS = {
  "a basis with long coefficients": () => basisText(denseIdeal(ringOf(0, "x y z w"), [3, 3, 2, 2])),
  "a change of order": () => basisText(denseIdeal(ringOf(0, "x y z", lex(3)), [3, 2, 2])),
  "a quotient, whose recipe has many jobs": () => {
    const ring = ringOf(0, "x y z");
    return basisText(
      quotient(denseIdeal(ring, [2, 2]).sibling(dense(ring, [3, 3]).map((f) => f.pow(2))), denseIdeal(ring, [3, 3])),
    );
  },
  "a decomposition": () => {
    const minors = "a*f - b*e, b*g - c*f, c*h - d*g, e*j - f*i, f*k - g*j, g*l - h*k";
    return decompose(idealOf(ringOf(0, "a b c d e f g h i j k l"), minors)).map(({ primary }) => basisText(primary));
  },
};

function metered(task, budget = 1e12) {
  return attempt(2e12, () => {
    const before = remainingWork();
    return { answer: attempt(budget, task), work: before - remainingWork() };
  });
}

/** Does its errands in this thread, but for those that `isLost` picks by their number. */
function standIn(isLost = (_) => false) {
  let last: (() => unknown) | undefined;
  const kernels = new Map();
  const helper = {
    sent: 0,
    isAvailable: () => true,
    send(module, errand, budget) {
      if (!kernels.has(module)) kernels.set(module, new Kernel(module, true));
      last = isLost(++helper.sent) ? undefined : () => runErrand(kernels.get(module), errand, budget);
    },
    receive: () => last?.(),
    cancel() {},
  };
  return helper;
}

describe.each(Object.entries(TASKS))("%s", (_, task) => {
  it("has the same answer and work with a helper, with an unreliable one, and under a budget that runs out", () => {
    const alone = metered(task);
    const cut = metered(task, alone.work / 3);
    for (const helper of [standIn(), standIn((number) => number % 3 === 0)]) {
      useHelper(helper, true);
      expect(metered(task)).toEqual(alone);
      expect(metered(task, alone.work / 3)).toEqual(cut);
      expect(helper.sent).toBeGreaterThan(0);
    }
  });
});

describe("twin bases", () => {
  const basisOf = (p, seed) => {
    const ring = ringOf(p, "x y z w");
    return () => f4Solver.groebner({ ring, generators: dense(ring, [3, 3, 3, 3], seed) }).join();
  };
  const [first, second, other] = [basisOf(101, 1), basisOf(103, 1), basisOf(103, 2)];

  it("take nothing from a rehearsal with another input", () => {
    const expected = [first(), second()];
    useHelper(standIn(), true);
    expect(together(first, second, other)).toEqual(expected);
  });

  it("give an understudy that changes its mind no result of its earlier jobs", () => {
    const [expected, seen, plans] = [other(), [], [second, other]];
    useHelper(standIn(), true);
    together(
      () => [first(), first()],
      second,
      () => seen.push(plans.shift()()),
    );
    expect(plans).toEqual([]);
    expect(seen.filter((basis) => basis !== expected)).toEqual([]);
  });

  const hasTwoCores = availableParallelism() > 1;

  it.skipIf(!hasTwoCores).each([
    [4096, true],
    [1, false],
  ])("get a real thread's result within %i MB: %s", (megabytes, isHelped) => {
    const expected = [first(), second()];
    const thread = new HelperThread(built("helper.js"), megabytes, { milliseconds: 60_000, share: 0 });
    const [receive, received] = [thread.receive.bind(thread), []];
    thread.receive = () => received[received.push(receive()) - 1];
    useHelper(thread, true);
    expect(together(first, second, second)).toEqual(expected);
    expect(received.some(Boolean)).toBe(isHelped);
  });
});
