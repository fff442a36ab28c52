import { absolute, bitLength } from "../../coefficients/integers";
import { PrimeField, randomPrime } from "../../coefficients/prime-field";
import type { Random } from "../../random";
import { DegreeSieve } from "../degree-pattern";
import type { Dense } from "../dense/dense-ring";
import { PrimeRing } from "../dense/prime-ring";
import { primitiveMultiple } from "../primitive-multiple";
import { equalDegreeFactors } from "./cantor-zassenhaus";
import { type DegreePart, degreesOf, distinctDegreeParts } from "./distinct-degree";
import { HenselTree } from "./hensel-tree";
import { Knapsack } from "./knapsack";
import { coefficientBounds, derivativeColumns } from "./logarithmic-derivative";

/** The kernel is quickest below 2^15. */
const PRIME_BITS = 15;

/** The irreducible factors, up to sign, of a primitive squarefree polynomial over ZZ. */
export function factorOverIntegers(f: Dense<bigint>, random: Random): Dense<bigint>[] {
  if (f.length <= 2) return [f];
  if (f[0] === 0n) return [[0n, 1n], ...factorOverIntegers(f.slice(1), random)];
  const { ring, parts, largestSmallDegree } = sieveDegrees(f, random);
  if (largestSmallDegree === 0) return [f];
  // All true factors but one have small degree, so the modular factors of large degree belong together.
  const large = parts.filter(({ degree }) => degree > largestSmallDegree).map(({ product }) => product);
  const factors = parts
    .filter(({ degree }) => degree <= largestSmallDegree)
    .flatMap((part) => equalDegreeFactors(ring, part, random));
  return recombine(f, ring, large.length > 0 ? [...factors, ring.product(large)] : factors);
}

/** Factors f by degrees modulo primes while that is instructive, and keeps the prime with the fewest factors. */
function sieveDegrees(
  f: Dense<bigint>,
  random: Random,
): { ring: PrimeRing; parts: DegreePart[]; largestSmallDegree: number } {
  const sieve = new DegreeSieve(f.length - 1);
  let best: { ring: PrimeRing; parts: DegreePart[]; count: number } | undefined;
  // Long coefficients make lifting dear, and more primes worth their cost.
  const patience = bitLength(f[0] * f[f.length - 1]) > 2 * f.length ? 3 : 2;
  for (let idle = 0, unlucky = 0; !best || (idle < patience && sieve.largestSmallDegree > 0); ) {
    const field = new PrimeField(randomPrime(random, Math.min(31, PRIME_BITS + (unlucky >> 1))));
    const ring = new PrimeRing(field);
    const image = f.map((c) => field.fromInteger(c));
    if (image[0] === 0 || image[f.length - 1] === 0 || !ring.isSquarefree(image)) {
      unlucky++;
      continue;
    }
    const parts = distinctDegreeParts(ring, image);
    const pattern = degreesOf(parts);
    idle = sieve.restrict(pattern) ? 0 : idle + 1;
    if (!best || pattern.length < best.count) best = { ring, parts, count: pattern.length };
  }
  return { ...best, largestSmallDegree: sieve.largestSmallDegree };
}

/**
 * Van Hoeij's recombination. Each of the modular `factors` lies in one true factor, and so does each class of the
 * knapsack; hence a class that gives a divisor of f gives an irreducible one.
 */
function recombine(f: Dense<bigint>, base: PrimeRing, factors: readonly Dense[]): Dense<bigint>[] {
  if (factors.length === 1) return [f];
  const tree = new HenselTree(f, base, factors);
  const knapsack = new Knapsack(factors.length);
  const bounds = coefficientBounds(f);
  const leastBits = 12 + Math.ceil(2 * Math.log2(factors.length));
  const wantedBits = Math.min(bounds[1], bounds[f.length - 2]) + 2 * leastBits + 2 * factors.length;

  const finish = (classes: readonly number[][]): Dense<bigint>[] | undefined => {
    const { ring, factors: lifted } = tree;
    const degreeOf = (members: number[]): number => members.reduce((sum, i) => sum + factors[i].length - 1, 0);
    const found: Dense<bigint>[] = [];
    const left: Dense[] = [];
    let rest = f;
    for (const [index, members] of classes.toSorted((a, b) => degreeOf(a) - degreeOf(b)).entries()) {
      if (index === classes.length - 1 && left.length === 0) return [...found, rest];
      const product = ring.product(members.map((i) => lifted[i]));
      const candidate = primitiveMultiple(product, ring.modulus, rest[rest.length - 1]);
      const quotient = candidate && divideOverIntegers(rest, candidate);
      if (quotient) {
        found.push(candidate);
        rest = quotient;
      } else left.push(base.product(members.map((i) => factors[i])));
    }
    return found.length > 0 ? [...found, ...recombine(rest, base, left)] : undefined;
  };

  for (const exponent of doublingThrough(Math.ceil(wantedBits / Math.log2(base.p)))) {
    tree.liftTo(exponent);
    const early = finish(knapsack.classes);
    if (early) return early;
    for (const column of derivativeColumns(tree.ring, f, tree.factors, bounds, leastBits)) {
      for (const classes of knapsack.feed(column)) {
        const result = finish(classes);
        if (result) return result;
      }
    }
  }
  throw new Error("unreachable: the exponents never end");
}

/** An endless sequence from 2 that at most doubles at each step, and passes through `target`. */
function* doublingThrough(target: number): Generator<number, never> {
  for (let halvings = Math.ceil(Math.log2(target)) - 1; ; halvings--) yield Math.ceil(target / 2 ** halvings);
}

/** For polynomials with non-zero constant terms. Gives up on a coefficient beyond Mignotte's bound. */
function divideOverIntegers(f: Dense<bigint>, g: Dense<bigint>): Dense<bigint> | undefined {
  const degree = g.length - 1;
  if (g[0] === 0n || f[0] % g[0] !== 0n) return undefined;
  const bound = f.reduce((sum, c) => sum + absolute(c), 0n) << BigInt(f.length);
  const rest = f.slice();
  for (let k = f.length - 1; k >= degree; k--) {
    const c = rest[k] / g[degree];
    if (c * g[degree] !== rest[k] || absolute(c) > bound) return undefined;
    rest[k] = c;
    for (let i = 0; i < degree && c !== 0n; i++) rest[k - degree + i] -= c * g[i];
  }
  return rest.slice(0, degree).every((c) => c === 0n) ? rest.slice(degree) : undefined;
}
