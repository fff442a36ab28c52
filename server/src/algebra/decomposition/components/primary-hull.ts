// The component of an ideal at its only prime of the largest dimension: its contraction from K(u)[x].
import { commonDivisor } from "../../factor/gcd";
import { termCount } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { divideExactly } from "../../polynomial/division";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo, selectTerms } from "../../polynomial/transform";
import { contract, type Extension, extend, extendOver } from "../search/extension";
import { type Thickening, variablesOutside } from "./thickening";

/** With more terms than this, it pays to shrink the basis before the saturations. */
const LARGE_BASIS = 600;

export function primaryHull<C>({ prime, ideal }: Omit<Thickening<C>, "exponent">): Ideal<C> {
  if (ideal.degree() === prime.degree()) return prime;
  if (prime.dimension() === 0) return ideal;
  let extension = extend(ideal, prime);
  while (termCount(extension.ideal.shape()) > LARGE_BASIS) {
    const larger = withoutContents(extension, prime);
    if (termCount(larger.shape()) > 0.8 * termCount(extension.ideal.shape())) break;
    extension = extendOver(larger, extension.parameters);
  }
  return contract(extension).contraction;
}

/** A larger ideal with the same extension: a factor in K[u] is a unit there. */
export function withoutContents<C>({ ideal, blocked, minimal, unknowns }: Extension<C>, prime: Ideal<C>): Ideal<C> {
  return ideal.derive([blocked, prime], (workspace) => {
    const { ring, inputs, groebner } = workspace;
    const generators = minimal.flatMap((index) => {
      const f = inputs[1][index];
      const content = commonDivisor(coefficientsOver(f, unknowns));
      return content.isConstant() ? [] : [moveTo(ring, divideExactly(f, content) as typeof f)];
    });
    if (generators.length === 0) return inputs[0];
    return groebner({ ring, known: [inputs[0]], generators, invertible: variablesOutside(workspace, inputs[2]) });
  });
}

/** In K[u], of a polynomial under the block order. */
function coefficientsOver<D>(f: Polynomial<D>, unknowns: readonly number[]): Polynomial<D>[] {
  const places = f.ring.indices.map((variable) => (unknowns.includes(variable) ? -1 : variable));
  const parts: Polynomial<D>[] = [];
  for (let start = 0, end = 1; end <= f.length; end++) {
    if (end < f.length && unknowns.every((variable) => f.exponent(end, variable) === f.exponent(start, variable)))
      continue;
    parts.push(
      moveTo(
        f.ring,
        selectTerms(f, (t) => t >= start && t < end),
        places,
      ),
    );
    start = end;
  }
  return parts;
}
