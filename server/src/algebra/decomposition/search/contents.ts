// A short cut to the contraction from K(u)[x]. What a saturation would remove often shows as a factor in K[u] of an
// element of the block basis, and dividing by it takes neither a factorization nor, over QQ, its coefficients.
import { commonDivisor } from "../../factor/gcd";
import { termCount } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { divideExactly } from "../../polynomial/division";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo, selectTerms } from "../../polynomial/transform";
import type { Extension } from "./extension";

/** With fewer terms, saturations are cheap. */
const LARGE_BASIS = 600;
/** The result needs a block basis of its own, which it repays if it has at most this share of the terms. */
const SHRINKAGE = 0.8;

/** An ideal between this one and its contraction, if that has a much smaller basis. */
export function towardsContraction<C>(extension: Extension<C>): Ideal<C> | undefined {
  const terms = termCount(extension.ideal.shape());
  const larger = terms > LARGE_BASIS ? withoutContents(extension) : undefined;
  return larger && termCount(larger.shape()) <= SHRINKAGE * terms ? larger : undefined;
}

export function withoutContents<C>({ ideal, blocked, minimal, unknowns, parameters }: Extension<C>): Ideal<C> {
  return ideal.derive([blocked], ({ ring, inputs: [basis, block], groebner }) => {
    const generators = minimal.flatMap((index) => {
      const f = block[index];
      const content = commonDivisor(coefficientsOver(f, unknowns));
      return content.isConstant() ? [] : [moveTo(ring, divideExactly(f, content) as typeof f)];
    });
    return generators.length === 0 ? basis : groebner({ ring, known: [basis], generators, invertible: parameters });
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
