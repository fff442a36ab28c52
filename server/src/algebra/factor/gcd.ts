import { smallGcd } from "../coefficients/integers";
import { divideExactly } from "../polynomial/division";
import type { Polynomial } from "../polynomial/polynomial";
import { coefficientsIn } from "../polynomial/transform";
import { fromDense, toDense } from "./dense/conversion";
import { finiteRingOf } from "./dense/galois-field";
import { acrossGaps, monomialContent, partialDegrees, restride, strideOf, withoutMonomial } from "./exponents";
import { normalized } from "./factorization";
import { generalGcd } from "./general-gcd";
import { hasSmallImages } from "./multivariate/images";
import { sparseGcd } from "./multivariate/sparse-gcd";

/** The monic greatest common divisor; that of 0 and 0 is 0. */
export function gcd<C>(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
  return commonDivisor([f, g]).monic();
}

/** f / g, where g is known to divide f. */
export const cofactor = <C>(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> => divideExactly(f, g) as Polynomial<C>;

/** A gcd of any number of polynomials, at least one, up to a constant. */
export function commonDivisor<C>(polynomials: readonly Polynomial<C>[]): Polynomial<C> {
  return polynomials
    .toSorted((a, b) => a.length - b.length)
    .reduce((f, g) => {
      if (f.isZero() || g.isZero()) return f.add(g);
      if (f.isConstant()) return f;
      const [a, b] = [monomialContent(f), monomialContent(g)];
      const shared = a.map((e, k) => Math.min(e, b[k]));
      return gcdWithoutMonomials(withoutMonomial(f, a), withoutMonomial(g, b)).multiplyByTerm(f.ring.field.one, shared);
    });
}

function gcdWithoutMonomials<C>(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
  const { ring } = f;
  if (f.length === 1 || g.length === 1) return ring.one;
  const [inF, inG] = [partialDegrees(f), partialDegrees(g)];
  const variables = ring.indices.filter((k) => inF[k] + inG[k] > 0);
  for (const k of variables) {
    if (inF[k] === 0) return commonDivisor([f, ...coefficientsIn(g, k).values()]);
    if (inG[k] === 0) return commonDivisor([g, ...coefficientsIn(f, k).values()]);
  }
  for (const k of variables) {
    const stride = smallGcd(strideOf(f, k), strideOf(g, k));
    if (stride > 1)
      return restride(commonDivisor([restride(f, k, stride, 1), restride(g, k, stride, 1)]), k, 1, stride);
  }
  if (!hasSmallImages(ring.field)) return generalGcd(f, g, commonDivisor);
  const dense = variables.length === 1 && finiteRingOf(ring.field);
  if (dense) {
    const [a, b] = [f, g].map((h) => toDense(h as Polynomial<number>, variables[0]));
    return fromDense(ring, dense.gcd(a, b) as readonly C[], variables[0]);
  }
  const gaps = acrossGaps([f, g]);
  const part = gaps?.revert(commonDivisor(gaps.images));
  if (part && !part.isConstant()) return part.multiply(commonDivisor([cofactor(f, part), cofactor(g, part)]));
  return f.length <= g.length ? sparseGcd(normalized(f), normalized(g)) : sparseGcd(normalized(g), normalized(f));
}
