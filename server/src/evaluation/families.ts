// Evaluates a family, a call or a conditional. A small one is unrolled here, so that each of its operations is a job
// with a place in the cache, and an edit recomputes only the entries that changed. A large one is a single job.
import type { Application, Term } from "../language/checking/term";
import { Fault } from "../language/families/fault";
import { type Frame, type Host, Interpreter, tooLong } from "../language/families/interpreter";
import { type Packed, pack, type Run, unpackFault } from "../language/families/program";
import { computedOnTheSpot, isHeavy } from "../language/families/weight";
import { MAX_STEPS } from "../language/limits";
import { Refusal } from "../language/problem";
import type { Value } from "../language/values/value";

/** What the evaluator does for a family. Results stay in the cache for as long as the family's term is alive. */
export interface Jobs {
  evaluate(closed: Term): Promise<Value>;
  compute(term: Application, operands: readonly Value[]): Promise<Value>;
  /** `inputs` has a gap for each that has not been asked for, and `frame` for each slot that is not read. */
  run(packed: Packed, inputs: readonly (Value | undefined)[], frame: readonly (Value | undefined)[]): Promise<Run>;
  /** In a few words, for a message. */
  describe(value: Value): Promise<string>;
}

/** The most entries and calls that are unrolled. A job costs about as much as some hundred steps inside one. */
const UNROLLED = { light: 64, heavy: 600, depth: 50, steps: 100_000 };

class TooLargeToUnroll extends Error {}

/** An application is taken to be a long formula. */
export async function evaluateFamily(root: Term, jobs: Jobs): Promise<Value> {
  try {
    return await unrolled(root, jobs).catch(async (error) => {
      if (!(error instanceof TooLargeToUnroll || error instanceof RangeError)) throw error;
      return (await inOneJob(root, [], jobs)).value;
    });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const values = error.refusal.code === "timeout" ? [] : error.bound.map(({ value }) => value);
    throw error.explained(await Promise.all(values.map(jobs.describe)));
  }
}

function unrolled(root: Term, jobs: Jobs): Promise<Value> {
  if (root.kind === "application") return Promise.reject(new TooLargeToUnroll());
  const most = isHeavy(root) ? UNROLLED.heavy : UNROLLED.light;
  let [entriesSoFar, stepsInJobs] = [0, 0];
  const host: Host = {
    compute: (term, operands) => computedOnTheSpot(term, operands) ?? jobs.compute(term, operands),
    takeOver(term, frame) {
      if (interpreter.steps > UNROLLED.steps) throw new TooLargeToUnroll();
      if (term !== root && !term.reads) return jobs.evaluate(term);
      const isLoop = term.kind === "call" || (term.kind === "comprehension" && term !== root);
      if (!isLoop || isHeavy(term)) return undefined;
      return inOneJob(term, frame, jobs).then(({ value, steps }) => {
        stepsInJobs += steps;
        if (stepsInJobs > MAX_STEPS) throw tooLong(term);
        return value;
      });
    },
    watch(entries, breadth) {
      entriesSoFar += entries;
      if (breadth > most || entriesSoFar > 3 * most || interpreter.depth > UNROLLED.depth) throw new TooLargeToUnroll();
    },
  };
  const interpreter = new Interpreter(host);
  return interpreter.valueLater(root);
}

async function inOneJob(term: Term, frame: Frame, jobs: Jobs): Promise<{ value: Value; steps: number }> {
  const packed = pack(term);
  const read = Array.from(frame, (value, slot) => (term.reads?.includes(slot) ? value : undefined));
  while (read.length > 0 && !read.at(-1)) read.pop();
  const inputs: (Value | undefined)[] = [];
  const input = async (i: number): Promise<void> => {
    const { term: part, call } = packed.inputs[i];
    inputs[i] = await jobs.evaluate(part).catch((error) => {
      // Its span may count from the statement of a function.
      throw call && error instanceof Refusal ? new Fault(error, [], call) : error;
    });
  };
  for (const [i, { isLazy }] of packed.inputs.entries()) await (isLazy ? inputs.push(undefined) : input(i));
  for (;;) {
    const run = await jobs.run(packed, inputs, read);
    if ("value" in run) return run;
    if ("fault" in run) throw unpackFault(run.fault, packed);
    await input(run.needs);
  }
}
