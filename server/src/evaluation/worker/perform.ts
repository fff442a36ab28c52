import {
  HypothesisError,
  NotImplementedError,
  OutOfMemoryError,
  UnableError,
  UndefinedError,
} from "../../algebra/errors";
import { Polynomial } from "../../algebra/polynomial/polynomial";
import { type Finding, withFindings } from "../../algebra/rings/findings";
import { COMPUTATIONS } from "../../language/builtins/catalog";
import * as engine from "../../language/builtins/engine";
import { RING_IN_T } from "../../language/builtins/operation";
import { findingOf } from "../../language/printing/findings";
import { withRepresentatives } from "../../language/printing/representatives";
import type { Trial } from "../../language/printing/trial";
import { VIEWS } from "../../language/printing/views";
import { Refusal } from "../../language/problem";
import type { Live } from "../../language/values/live";
import { polynomialValue, type Value } from "../../language/values/value";
import { type Failure, type Job, type Outcome, outOfMemory, type Report, TOO_LARGE } from "../job";
import { flatten, revive, reviveQuotient, reviveRing } from "./objects";
import { gathered } from "./pieces";
import { type Compute, runProgram } from "./programs";

/** A run that is quicker than this may be mostly the compiler's time, so it is repeated. */
const QUICK_SECONDS = 0.5;
const MOST_RUNS = 3;

export function perform(job: Job, megabytes: number, report?: (report: Report) => void): Outcome {
  try {
    for (const [quotient, modulus] of job.moduli ?? []) reviveQuotient(quotient, modulus);
    if (job.family) return { result: runProgram(job.family, job.key, computingWithin(megabytes)) };
    if (job.view === "trial") return { result: bestTrial(job) };
    return { result: job.isWatched && report ? watchedResultOf(job, report) : resultOf(job) };
  } catch (error) {
    return explain(error, megabytes);
  }
}

function resultOf({ key, computation, inputs, ring = RING_IN_T, view }: Job): unknown {
  const within = reviveRing(ring);
  const operands = inputs.map(revive);
  const startedAt = performance.now();
  const live = computation === undefined ? operands[0] : COMPUTATIONS[computation].compute(engine, operands, within);
  return view ? gathered(VIEWS[view](withRepresentatives(live), startedAt)) : flatten(live, ring, key);
}

function watchedResultOf(job: Job, report: (report: Report) => void): unknown {
  const first = revive(job.inputs[0]);
  if (first.kind !== "ideal") return resultOf(job);
  const tell = (found: readonly Finding[]): void => {
    try {
      report({ finding: found.map(findingOf) });
    } catch (error) {
      // The decomposition does not need what a report shows, such as dimensions.
      if (!(error instanceof NotImplementedError || error instanceof UnableError)) throw error;
    }
  };
  return withFindings(first.value, tell, () => resultOf(job));
}

/** A bug or a lack of memory ends the whole job, so that it can be tried again. */
function computingWithin(megabytes: number): Compute {
  let [described, within] = [RING_IN_T, reviveRing(RING_IN_T)];
  const noRing = within;
  return (computation, operands, ring, key) => {
    try {
      if (ring && ring !== described) [described, within] = [ring, reviveRing(ring)];
      // Most operands are numbers and polynomials of the last ring, which need no look-up.
      const revived = (value: Value): Live => {
        if (value.kind === "list") return { kind: "list", items: value.items.map(revived) };
        if (value.kind !== "polynomial" || value.ring !== described) return revive(value);
        return { kind: "polynomial", value: new Polynomial(within, value.terms.coefficients, value.terms.exponents) };
      };
      const result = computation.compute(engine, operands.map(revived), ring ? within : noRing);
      if (result.kind === "number" || result.kind === "boolean") return result;
      if (result.kind === "polynomial" && ring && result.value.ring === within)
        return polynomialValue(ring, result.value);
      return flatten(result, ring ?? RING_IN_T, key());
    } catch (error) {
      const { code, message } = explain(error, megabytes);
      throw code === "internal" || code === "out-of-memory" ? error : new Refusal(code, message);
    }
  };
}

function bestTrial(job: Job): Trial {
  const run = (): Trial => resultOf({ ...job, inputs: job.inputs.map(unfamiliar) }) as Trial;
  const trials = [run()];
  while (trials.length < MOST_RUNS && trials[0].seconds < QUICK_SECONDS) trials.push(run());
  return trials.reduce((best, trial) => (trial.seconds < best.seconds ? trial : best));
}

/** Without its key an ideal is built anew, so a timed run gains nothing from earlier jobs. */
const unfamiliar = (value: Value): Value => (value.kind === "ideal" ? { ...value, key: undefined } : value);

function explain(error: unknown, megabytes: number): Failure {
  if (error instanceof Refusal) return { code: error.code, message: error.message };
  if (error instanceof OutOfMemoryError) return outOfMemory(megabytes);
  if (error instanceof HypothesisError) return { code: "hypothesis", message: sentence(error.message) };
  if (error instanceof NotImplementedError) return { code: "not-implemented", message: sentence(error.message) };
  if (error instanceof UndefinedError) return { code: "undefined", message: sentence(error.message) };
  if (error instanceof UnableError) return { code: "limit", message: sentence(error.message) };
  if (
    error instanceof RangeError &&
    /allocation failed|too big|Invalid \w+( array)? length|maximum size/.test(error.message)
  ) {
    return TOO_LARGE;
  }
  return { code: "internal", message: `Lasker has a bug, and could not compute this (${error}).` };
}

/** A message that starts with a variable keeps its case. */
const sentence = (message: string): string =>
  `${message.replace(/^(?:a(?= \w{4})|[a-z](?=[a-z]{2}))/, (c) => c.toUpperCase())}.`;
