import { ask } from "../language/checking/applications";
import type { Term } from "../language/checking/term";
import type { PrimeSummary } from "../language/printing/views";
import { Refusal } from "../language/problem";
import { hasDegrees } from "../language/values/ring";
import { isTrue } from "../language/values/value";
import { Cancelled, type Demand } from "./demand";
import { type Evaluator, SpoiledBy } from "./evaluator";
import type { SoFar } from "./findings";

interface Options {
  /** Leaves out what a hint does not show. */
  readonly isSummary?: boolean;
  readonly onProgress?: () => void;
}

/** What is known of an ideal, or of a matrix's cokernel, so far. It fills up from the cheapest fact to the dearest. */
export class IdealFacts {
  dimension?: bigint;
  degree?: bigint;
  primes?: readonly PrimeSummary[];
  isRadical?: boolean;
  nilpotencyIndex?: bigint;
  /** Why the rest is missing. */
  failure?: Refusal;
  isComputing = true;
  readonly hasDegree: boolean;
  readonly done: Promise<void>;

  constructor(
    private readonly ideal: Term,
    private readonly evaluator: Evaluator,
    demand: Demand,
    private readonly options: Options = {},
  ) {
    this.hasDegree = hasDegrees(ideal.type.ring);
    this.done = this.gather(demand)
      .catch((error) => {
        if (error instanceof SpoiledBy) this.failure = error.refusal;
        else if (error instanceof Refusal) this.failure = error;
        else if (!(error instanceof Cancelled)) throw error;
      })
      .finally(() => {
        this.isComputing = false;
      });
  }

  /** In place of `primes`. */
  get soFar(): SoFar | undefined {
    return this.primes ? undefined : this.evaluator.soFar(this.ideal);
  }

  /** One at a time, so that each job finds the worker that holds the results of the last. */
  private async gather(demand: Demand): Promise<void> {
    const { ideal, evaluator } = this;
    const integer = async (name: string): Promise<bigint | undefined> => {
      const value = await evaluator.evaluate(ask(name, ideal), demand);
      return value.kind === "number" ? value.value.numerator : undefined;
    };
    this.dimension = await integer("dim");
    if (this.dimension === -1n) return;
    if (this.hasDegree) this.degree = await integer("degree");
    this.options.onProgress?.();
    // The very job that the panel and `decompose(I)` ask for, so that each profits from the time given to another.
    const decomposition = ask("decompose", ideal);
    await evaluator.evaluate(decomposition, demand);
    this.primes = await evaluator.show(decomposition, "primes", demand);
    if (ideal.type.kind === "matrix" || (this.options.isSummary && this.primes.length > 1)) return;
    this.isRadical = isTrue(await evaluator.evaluate(ask("isRadical", ideal), demand));
    if (!this.options.isSummary) this.nilpotencyIndex = await integer("nilpotencyIndex");
  }
}
