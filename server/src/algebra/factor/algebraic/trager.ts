// Factorization over an algebraic extension K of k(t), by Trager's norm. The irreducible factors of f correspond to the
// fields in K[x]/(f), and once x separates the points of that algebra, to the irreducible factors of the norm.
// Trager shifts x to make it separate them. Scaling does that too, and keeps the terms of f.
import { type Flattening, flatteningOf } from "../../polynomial/generated-field";
import { Polynomial } from "../../polynomial/polynomial";
import { derivative, specialize } from "../../polynomial/transform";
import { Random } from "../../random";
import { strideOf } from "../exponents";
import { divideOut, type Factor, type Factorizer } from "../factorization";
import { cofactor, commonDivisor } from "../gcd";
import { regularGrading, regularPosition } from "../multivariate/grading";
import { inspectAlgebra } from "./fibres";
import { algebraOf, normOf, type TowerAlgebra } from "./norm";

/** For an f with no monomial content, which in characteristic p is no polynomial in the p-th powers. */
export function factorsByNorms<C>(f: Polynomial<C>, factorsOf: Factorizer): Factor<C>[] {
  const random = new Random(f.hash());
  const grading = regularGrading(f, random, { characteristic: Number(f.ring.field.characteristic) });
  const { images, revert } = regularPosition([f], grading);
  const g = images[0].monic();
  const algebra = algebraOf(g);
  const verdict = inspectAlgebra(algebra, algebra.degree / g.degreeIn(0));
  if (verdict === "field") return [{ factor: f, multiplicity: 1 }];
  const repeated = verdict === "reduced" ? g.ring.one : commonDivisor([g, derivative(g, 0)]);
  if (repeated.degreeIn(0) > 0) {
    const { factors, rest } = divideOut(f, factorsOf(revert(repeated)));
    return [...factors, ...factorsOf(rest)];
  }
  const factors = hasIrreducibleSection(g, factorsOf, random) ? [g] : split(g, factorsOf, random);
  return factors.map((factor) => ({ factor: factors.length === 1 ? f : revert(factor), multiplicity: 1 }));
}

/** The irreducible factors of a separable f in regular position. */
function split<C>(f: Polynomial<C>, factorsOf: Factorizer, random: Random, tries = 0): Polynomial<C>[] {
  const flattening = flatteningOf(f.ring) as Flattening<C>;
  const scale = randomScale(f, tries, random);
  const scaled = withRootsTimes(f, scale);
  const algebra = algebraOf(scaled);
  const norms = factorsOf(normOf(algebra))
    .map((part) => part.factor)
    .filter((norm) => norm.degreeIn(0) > 0)
    .sort((a, b) => a.degreeIn(0) - b.degreeIn(0));
  const conjugates = algebra.basis.reduce((n, g, i) => (i === 0 ? 1 : n * rootCount(g, algebra.unknowns[i])), 1);
  let rest = scaled;
  return norms.flatMap((norm, i) => {
    const part = i === norms.length - 1 ? rest : commonDivisor([rest, flattening.restore(norm)]).monic();
    rest = cofactor(rest, part);
    const factor = norms.length === 1 ? f : withRootsTimes(part, f.ring.field.inverse(scale));
    const isSeparated = rootCount(norm, 0) === conjugates * part.degreeIn(0);
    return isSeparated || part.degreeIn(0) === 1 ? [factor] : split(factor, factorsOf, random, tries + 1);
  });
}

/** The number of distinct roots of an irreducible polynomial in one of its variables. */
function rootCount(g: Polynomial<unknown>, variable: number): number {
  const p = Number(g.ring.field.characteristic);
  let count = g.degreeIn(variable);
  for (let stride = strideOf(g, variable); p > 0 && stride % p === 0; stride /= p) count /= p;
  return count;
}

/** c^n·f(x/c), for f of degree n in x, which is variable 0. */
function withRootsTimes<C>(f: Polynomial<C>, c: C): Polynomial<C> {
  const { field } = f.ring;
  const powers = [field.one];
  const degree = f.degreeIn(0);
  while (powers.length <= degree) powers.push(field.multiply(powers[powers.length - 1], c));
  const coefficients = f.coefficients.map((b, t) => field.multiply(b, powers[degree - f.exponent(t, 0)]));
  return new Polynomial(f.ring, coefficients, f.exponents);
}

/**
 * A non-zero element of K, from a set that grows with the tries: small ones keep the norm small. It is 1 at first, if
 * every generator of K occurs in f, and otherwise affine in the generators. A small prime field has too few of those,
 * so its constants give way to polynomials in the last symbol, which is a parameter if there is one.
 */
function randomScale<C>(f: Polynomial<C>, tries: number, random: Random): C {
  const { field } = f.ring;
  const flattening = flatteningOf(f.ring) as Flattening<C>;
  const flat = flattening.flatten(f);
  if (tries === 0 && flattening.algebraics.every((a) => flat.degreeIn(a) > 0)) return field.one;
  const { symbols, relations } = flattening.field;
  const range = 4 * (tries + 1) ** 2;
  const isSmall = field.characteristic > 0n && field.characteristic < range;
  const coefficient = (): Polynomial<unknown> =>
    symbols.sum(
      Array.from({ length: isSmall ? 1 + tries : 1 }, (_, e) =>
        symbols.variable(symbols.size - 1, e).multiply(symbols.integer(1 + random.below(range))),
      ),
    );
  for (;;) {
    const terms = relations.map((_, a) => symbols.variable(a).multiply(coefficient()));
    const scale = flattening.field.elementOf(symbols.sum([coefficient(), ...terms]));
    if (!field.isZero(scale)) return scale;
  }
}

/**
 * Where the Galois group leaves every fibre over a finite field reducible, most fibres over QQ or GF(p)(u) are still
 * fields (Hilbert), and one of them proves that f is irreducible. Its norm is far smaller than that of f.
 */
function hasIrreducibleSection<C>(f: Polynomial<C>, factorsOf: Factorizer, random: Random): boolean {
  const algebra = algebraOf(withRootsTimes(f, randomScale(f, 1, random)));
  const { field } = algebra.basis[0].ring;
  const kept = algebra.parameters.slice(field.characteristic === 0n ? algebra.parameters.length : -1);
  const fixed = algebra.parameters.filter((u) => !kept.includes(u));
  if (fixed.length === 0) return false;
  const point = new Map(fixed.map((u) => [u, field.fromInteger(BigInt(2 + random.below(100)))]));
  const section: TowerAlgebra = { ...algebra, parameters: kept, basis: algebra.basis.map((g) => specialize(g, point)) };
  if (section.basis.some((g, i) => g.degreeIn(algebra.unknowns[i]) < algebra.basis[i].degreeIn(algebra.unknowns[i])))
    return false;
  return factorsOf(normOf(section)).some(({ factor }) => factor.degreeIn(0) === algebra.degree);
}
