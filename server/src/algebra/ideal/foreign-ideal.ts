import { onlyOverFields } from "../errors";
import type { Engine } from "../groebner/engine";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { Ideal } from "./ideal";

function refuse(): never {
  throw onlyOverFields();
}

const NO_ENGINE: Engine<never> = { given: refuse, derive: refuse, decide: refuse, sample: refuse, join: refuse };

/**
 * An ideal of a ring other than K[x]. A subclass overrides the methods that have a meaning there. Every algorithm for
 * K[x] passes through `graded` or the engine, and so refuses such an ideal rather than answer for another ring.
 */
export abstract class ForeignIdeal<C> extends Ideal<C> {
  constructor(ring: PolynomialRing<C>, generators?: readonly Polynomial<C>[]) {
    super(ring, NO_ENGINE as unknown as Engine<C>, generators);
  }

  override get graded(): Ideal<C> {
    return refuse();
  }
}
