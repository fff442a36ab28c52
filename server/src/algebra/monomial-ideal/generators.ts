import type { Monomial } from "../polynomial/monomial";

/** A monomial with what the searches of this folder ask of it again and again. */
export interface Generator<Exponents = ArrayLike<number>> {
  readonly exponents: Exponents;
  readonly support: readonly number[];
  /** Bit i mod 32 for each variable i of the support: a divisor's mask is a subset. */
  readonly mask: number;
  readonly degree: number;
}

export function toGenerator<Exponents extends ArrayLike<number>>(exponents: Exponents): Generator<Exponents> {
  const support: number[] = [];
  let mask = 0;
  let degree = 0;
  for (let i = 0; i < exponents.length; i++) {
    if (exponents[i] === 0) continue;
    support.push(i);
    mask |= 1 << i;
    degree += exponents[i];
  }
  return { exponents, support, mask, degree };
}

/** Whether m divides the exponent vector that begins at `start`. */
export function dividesAt(m: Generator, exponents: ArrayLike<number>, start: number): boolean {
  const { support } = m;
  for (let k = 0; k < support.length; k++) if (m.exponents[support[k]] > exponents[start + support[k]]) return false;
  return true;
}

/** Whether one of the first `count` generators divides m. */
export function hasDivisor(generators: readonly Generator[], m: Generator, count = generators.length): boolean {
  const absent = ~m.mask;
  for (let i = 0; i < count; i++) {
    if ((generators[i].mask & absent) === 0 && dividesAt(generators[i], m.exponents, 0)) return true;
  }
  return false;
}

function byDegree(a: Generator, b: Generator): number {
  let difference = a.degree - b.degree;
  for (let i = 0; difference === 0 && i < a.exponents.length; i++) difference = b.exponents[i] - a.exponents[i];
  return difference;
}

/** Sorted, so that repeats are neighbours and only generators of lower degree need be tried as divisors. */
export function minimalize<G extends Generator>(generators: readonly G[]): G[] {
  const minimal: G[] = [];
  let ofLowerDegree = 0;
  let previous: G | undefined;
  for (const g of generators.toSorted(byDegree)) {
    if (previous?.degree !== g.degree) ofLowerDegree = minimal.length;
    else if (byDegree(previous, g) === 0) continue;
    if (!hasDivisor(minimal, g, ofLowerDegree)) minimal.push(g);
    previous = g;
  }
  return minimal;
}

export const minimalGenerators = (monomials: readonly Monomial[]): Generator<Monomial>[] =>
  minimalize(monomials.map(toGenerator));

/** The minimal generators of the radical. */
export const radicalGenerators = (monomials: readonly Monomial[]): Generator<Monomial>[] =>
  minimalGenerators(monomials.map((m) => m.map(Math.sign)));

/** For minimal generators. */
export const isUnitIdeal = (generators: readonly Generator[]): boolean => generators[0]?.degree === 0;

/** The minimal generators, by increasing degree and then as in a dictionary: x^2, x*y, y^2. */
export function minimalMonomials(generators: readonly Monomial[]): Monomial[] {
  return minimalGenerators(generators).map((g) => g.exponents);
}
