import { UnableError } from "../errors";
import type { Monomial } from "../polynomial/monomial";
import { type Generator, isUnitIdeal, minimalGenerators, toGenerator } from "./generators";
import { colonByPower, independentParts, notDivisibleBy, pivotVariable } from "./splitting";

/** A term of a polynomial in t. */
export type SeriesTerm = [exponent: number, coefficient: bigint];
/** By increasing exponent, with no zero coefficient. */
export type Numerator = readonly Readonly<SeriesTerm>[];

/** Up to here, summing over all subsets is cheaper than splitting. */
const FEW_GENERATORS = 4;

export const MOST_TERMS = 1_000_000;
export const tooManyTerms = (): UnableError =>
  new UnableError("the numerator of the Hilbert series has more than a million terms");

/** a + factor·t^shift·b. */
export function addMultiple(a: Numerator, factor: bigint, shift: number, b: Numerator): Numerator {
  const sum: Readonly<SeriesTerm>[] = [];
  let i = 0;
  for (let j = 0; j < b.length; j++) {
    const exponent = b[j][0] + shift;
    while (i < a.length && a[i][0] < exponent) sum.push(a[i++]);
    let coefficient = factor === 1n ? b[j][1] : factor * b[j][1];
    if (i < a.length && a[i][0] === exponent) coefficient += a[i++][1];
    if (coefficient !== 0n) sum.push([exponent, coefficient]);
  }
  while (i < a.length) sum.push(a[i++]);
  if (sum.length > MOST_TERMS) throw tooManyTerms();
  return sum;
}

function multiply(a: Numerator, b: Numerator): Numerator {
  if (a.length < b.length) return multiply(b, a);
  let product: Numerator = [];
  for (let j = 0; j < b.length; j++) product = addMultiple(product, b[j][1], b[j][0], a);
  return product;
}

/** N(t), where N(t)/(1 - t)^size is the Hilbert series of R/I. */
export function hilbertNumerator(monomials: readonly Monomial[], size: number): Numerator {
  const generators = minimalGenerators(monomials);
  return isUnitIdeal(generators) ? [] : ofProperIdeal(generators, size);
}

/** Ideals in disjoint variables give a tensor product, so their numerators multiply. */
function ofProperIdeal(generators: readonly Generator[], size: number): Numerator {
  if (generators.length <= FEW_GENERATORS) return byInclusionExclusion(generators, size);
  return independentParts(generators, size)
    .map((part) => (part.length <= FEW_GENERATORS ? byInclusionExclusion(part, size) : byPivot(part, size)))
    .reduce(multiply);
}

/** N(I) = N(I + p) + t^e·N(I : p), for p = x^e with a median exponent (Bigatti, Computation of Hilbert–Poincaré series). */
function byPivot(generators: readonly Generator[], size: number): Numerator {
  const x = pivotVariable(generators, size);
  // Exponents of mixed generators lie below that of a pure power of x, so p is not in I.
  const exponents: number[] = [];
  for (const g of generators) if (g.exponents[x] > 0 && g.support.length > 1) exponents.push(g.exponents[x]);
  const e = exponents.sort((a, b) => a - b)[exponents.length >> 1];
  const pivot = new Array<number>(size).fill(0);
  pivot[x] = e;
  const sum = notDivisibleBy(generators, x, e);
  sum.push(toGenerator(pivot));
  return addMultiple(ofProperIdeal(sum, size), 1n, e, ofProperIdeal(colonByPower(generators, x, e), size));
}

/** The sum of (-1)^|S|·t^(deg lcm S) over the subsets S of the generators: Taylor's resolution. */
function byInclusionExclusion(generators: readonly Generator[], size: number): Numerator {
  const lcm = new Array<number>(size).fill(0);
  const coefficients = new Map<number, number>();
  const visit = (from: number, degree: number, sign: number): void => {
    coefficients.set(degree, (coefficients.get(degree) ?? 0) + sign);
    for (let i = from; i < generators.length; i++) {
      const { support, exponents } = generators[i];
      const before = support.map((x) => lcm[x]);
      let growth = 0;
      for (let k = 0; k < support.length; k++) {
        if (exponents[support[k]] <= before[k]) continue;
        growth += exponents[support[k]] - before[k];
        lcm[support[k]] = exponents[support[k]];
      }
      visit(i + 1, degree + growth, -sign);
      for (let k = 0; k < support.length; k++) lcm[support[k]] = before[k];
    }
  };
  visit(0, 0, 1);
  const terms: SeriesTerm[] = [];
  coefficients.forEach((coefficient, degree) => {
    if (coefficient !== 0) terms.push([degree, BigInt(coefficient)]);
  });
  return terms.sort((a, b) => a[0] - b[0]);
}
