import { colonWithin } from "../groebner/colon";
import type { Workspace } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import type { Polynomial } from "../polynomial/polynomial";
import { distinct, products } from "./arithmetic";
import type { Ideal, Input } from "./ideal";

export function quotient<C>(ideal: Ideal<C>, divisor: Ideal<C>): Ideal<C> {
  const by = divisor.graded;
  return quotientBy(ideal.graded.sharing(by), by.givenGenerators ?? by).inRing(ideal.ring);
}

/** I : (f_1, ..., f_k) under grevlex. */
export function quotientBy<C>(ideal: Ideal<C>, divisors: Input<C>): Ideal<C> {
  return ideal.derive([divisors], (workspace) => colon(workspace, workspace.inputs[0], workspace.inputs[1]));
}

export function colon<D>(workspace: Workspace<D>, basis: Basis<D>, divisors: readonly Polynomial<D>[]): Basis<D> {
  const { ring, groebner, normalForms } = workspace;
  let result: Basis<D> = [ring.one];
  // Degree by degree, leaving out the divisors that I and the earlier ones generate.
  let generated = basis;
  let rest = distinct(normalForms(divisors, basis));
  /** Generators of the result modulo I, while they are few. */
  let outside: Basis<D> | undefined = basis.length > 1 ? result : undefined;
  while (rest.length > 0) {
    const least = Math.min(...rest.map((f) => f.degree()));
    const batch = rest.filter((f) => f.degree() === least);
    for (const f of batch) {
      // The first divisor mostly gives the whole quotient, and then a division shows that the others change nothing.
      if (outside && normalForms(products([f], outside), basis).every((g) => g.isZero())) continue;
      result = colonWithin(workspace, result, basis, f, basis);
      outside = result.length < basis.length ? distinct(normalForms(result, basis)) : undefined;
    }
    if (batch.length === rest.length) break;
    generated = groebner({ ring, known: [generated], generators: batch });
    rest = distinct(normalForms(rest, generated));
  }
  return result;
}
