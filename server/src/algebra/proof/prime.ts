// Whether an exact ideal is prime. The general certificate is an independent set u such that the ideal is the
// contraction of its extension to k(u)[x], where the quotient is a field.
import { contract, extend, saturateInTurn } from "../decomposition/search/extension";
import { flatPreimage } from "../decomposition/search/flat";
import { overParameters } from "../decomposition/search/function-field";
import { spanSaturatedLattice } from "../decomposition/search/lattice";
import { factor } from "../factor/factor";
import { type Ideal, remembered } from "../ideal/ideal";
import { asGenerated } from "../polynomial/generated-field";
import { exactIdeal } from "./exact";
import { decideField } from "./field";

/** For an ideal under grevlex. */
export const decidePrime = remembered(<C>(ideal: Ideal<C>): boolean => {
  if (ideal.isUnit()) return false;
  // The linear elements of a reduced basis solve for variables that occur nowhere else.
  const curved = ideal.basis().filter((f) => f.degree() > 1);
  if (curved.length === 0) return true;
  if (curved.every((f) => f.length === 2) && spanSaturatedLattice(curved)) {
    const variables = [...new Set(curved.flatMap((f) => f.support()))].map((v) => ideal.ring.variable(v));
    return saturateInTurn(ideal, variables).length === 0;
  }
  if (asGenerated(ideal.ring.field)) return decidePrime(flatPreimage(ideal.ring, ideal.basis(), exactIdeal));
  if (curved.length === 1) {
    const { factors } = factor(curved[0]);
    return factors.length === 1 && factors[0].multiplicity === 1;
  }
  if (ideal.dimension() === 0) return decideField(overParameters(ideal, []));
  const extension = extend(ideal);
  return contract(extension).removals.length === 0 && decideField(extension);
});
