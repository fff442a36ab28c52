// The Fitting ideals of an unmixed ideal's own presentation (Huneke, proposition 8.2 and theorem 10.3).
import { products } from "../../ideal/arithmetic";
import { minimalGenerators } from "../../ideal/generators";
import type { Ideal } from "../../ideal/ideal";
import { codimension } from "../../ideal/invariants";
import { sameLeads } from "../../ideal/saturation";
import { Matrix } from "../../linear/matrix";
import { syzygies } from "../../module/syzygies";
import type { Polynomial } from "../../polynomial/polynomial";
import { isolatedParts } from "./hull";
import { colonByFirstMinors, generatorsAtTop } from "./minors";

export interface Presented<C> {
  readonly ideal: Ideal<C>;
  /** They generate the ideal at each of its primes, which is all that a quotient by a Fitting ideal depends on. */
  readonly generators: readonly Polynomial<C>[];
  readonly relations: Matrix<C>;
}

export function presented<C>(ideal: Ideal<C>): Presented<C> {
  const all = minimalGenerators(ideal);
  const generators = all.length <= codimension(ideal) + 1 ? all : localGenerators(ideal, all);
  return { ideal, generators, relations: syzygies(new Matrix(ideal.ring, [generators])) };
}

/** Those that generate I/I² at the primes of I (Nakayama). */
function localGenerators<C>(ideal: Ideal<C>, generators: readonly Polynomial<C>[]): Polynomial<C>[] {
  const positions = ideal.decide([generators], (workspace) => {
    const { ring, inputs, groebner } = workspace;
    const square = groebner({ ring, generators: inputs[1].flatMap((f, i) => products([f], inputs[1].slice(i))) });
    const candidates = inputs[1].map((f, position) => ({ f, position }));
    return generatorsAtTop(workspace, square, candidates).chosen.map(({ position }) => position);
  });
  return positions.map((position) => generators[position]);
}

/**
 * Theorem 10.3: I : J_(n-k), for the largest k at which J_(n-k) has the height c of I. It is larger than I and has the
 * same radical, in any characteristic. If k < c, then I is generically a complete intersection, and is returned.
 */
export function fittingStep<C>({ ideal, generators, relations }: Presented<C>): Ideal<C> {
  const colon = colonByFirstMinors(ideal, relations, generators.length - codimension(ideal));
  return sameLeads(colon.shape(), ideal.shape()) ? ideal : colon;
}

/** Proposition 8.2, at the minimal primes of each dimension. */
export function isGenericallyCompleteIntersection<C>(ideal: Ideal<C>): boolean {
  for (const part of isolatedParts(ideal)) if (fittingStep(presented(part)) !== part) return false;
  return true;
}
