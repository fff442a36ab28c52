import type { Polynomial } from "../polynomial/polynomial";
import { derivative } from "../polynomial/transform";
import { Random } from "../random";
import { acrossGaps } from "./exponents";
import { type Factorization, factor } from "./factor";
import { divideOut, type Factor, factorizationOf, normalized, repeated, splitOffVariables } from "./factorization";
import { frobeniusRoot } from "./frobenius";
import { cofactor, commonDivisor } from "./gcd";
import { regularGrading } from "./multivariate/grading";
import { hasSmallImages } from "./multivariate/images";
import { repeatedDivisor } from "./multivariate/repeated-divisor";

/** Coprime squarefree factors, one for each multiplicity that occurs. Throws UndefinedError on zero. */
export function squarefreeDecomposition<C>(f: Polynomial<C>): Factorization<C> {
  const { variables, rest } = splitOffVariables(f);
  const products = new Map<number, Polynomial<C>>();
  for (const { factor, multiplicity } of [...variables, ...coprimeFactors(rest)]) {
    products.set(multiplicity, products.get(multiplicity)?.multiply(factor) ?? factor);
  }
  const factors = [...products].map(([multiplicity, factor]) => ({ factor, multiplicity }));
  return factorizationOf(f, factors);
}

/** From this many terms on, Musser's gcds are large enough that finding the repeated factors one by one is quicker. */
const MANY_TERMS = 200;

function coprimeFactors<C>(f: Polynomial<C>): Factor<C>[] {
  if (
    f.length < MANY_TERMS ||
    !hasSmallImages(f.ring.field) ||
    f.support().length === 1 ||
    frobeniusRoot(f) ||
    acrossGaps([f])
  )
    return musser(f);
  const random = new Random(f.hash());
  const grading = regularGrading(f, random, { characteristic: Number(f.ring.field.characteristic) });
  const divisor = repeatedDivisor(f, grading, random);
  if (!divisor) return [{ factor: f, multiplicity: 1 }];
  const { factors, rest } = divideOut(f, factor(divisor).factors);
  return [...factors, ...coprimeFactors(normalized(rest))];
}

/**
 * Over a perfect field, the gcd of f and all its partial derivatives has each factor once less than f, except those
 * whose multiplicity is a multiple of the characteristic. They stay whole, and are left over as a p-th power.
 */
function musser<C>(f: Polynomial<C>): Factor<C>[] {
  if (f.isConstant()) return [];
  const root = frobeniusRoot(f);
  if (root) return repeated(musser(root), Number(f.ring.field.characteristic));
  let surplus = commonDivisor([f, ...f.support().map((k) => derivative(f, k))]);
  if (surplus.isConstant()) return [{ factor: f, multiplicity: 1 }];
  const factors: Factor<C>[] = [];
  for (let multiplicity = 1, distinct = cofactor(f, surplus); !distinct.isConstant(); multiplicity++) {
    const higher = commonDivisor([distinct, surplus]);
    const factor = cofactor(distinct, higher);
    if (!factor.isConstant()) factors.push({ factor, multiplicity });
    [distinct, surplus] = [higher, cofactor(surplus, higher)];
  }
  return [...factors, ...musser(surplus)];
}
