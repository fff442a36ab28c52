// Refuses a product or a power that could be too large to hold, before any of it is computed.
import { bitLength } from "../../algebra/coefficients/integers";
import type { Rational } from "../../algebra/coefficients/rationals";
import { roughBinomial } from "../../algebra/combinatorics";
import { asGenerated } from "../../algebra/polynomial/generated-field";
import { MAX_EXPANDED_BITS, MAX_EXPANDED_TERMS, MAX_POWER_BITS, MAX_POWER_GENERATORS } from "../limits";
import { Refusal } from "../problem";
import type { Polynomial } from "../values/live";

/** Upper bounds for a polynomial. */
interface Extent {
  readonly terms: number;
  /** For each variable, the highest exponent less the lowest. */
  readonly widths: readonly number[];
  readonly lowestDegree: number;
  readonly highestDegree: number;
}

function extentOf(polynomials: readonly Polynomial[]): Extent {
  const { indices } = polynomials[0].ring;
  function range(of: (f: Polynomial, t: number) => number): [number, number] {
    let [low, high] = [Infinity, 0];
    for (const f of polynomials)
      for (let t = 0; t < f.length; t++) [low, high] = [Math.min(low, of(f, t)), Math.max(high, of(f, t))];
    return [Math.min(low, high), high];
  }
  const [lowestDegree, highestDegree] = range((f, t) => f.termDegree(t));
  const widths = indices.map((v) => range((f, t) => f.exponent(t, v))).map(([low, high]) => high - low);
  return { terms: polynomials.reduce((sum, f) => sum + f.length, 0), widths, lowestDegree, highestDegree };
}

/** The ways to choose n of k things, with repeats. */
const multisets = (k: number, n: number): number => (k === 0 ? 1 : roughBinomial(n + k - 1, n));

/** No more than were counted, than fit in the box of exponents, or than have these degrees. */
function mostTerms({ terms, widths, lowestDegree, highestDegree }: Extent): number {
  const varying = widths.filter((width) => width > 0);
  const box = varying.reduce((product, width) => product * (width + 1), 1);
  const slab = (highestDegree - lowestDegree + 1) * multisets(varying.length, highestDegree);
  return Math.min(terms, box, slab, multisets(varying.length + 1, highestDegree));
}

const powerTerms = ({ terms, widths, lowestDegree, highestDegree }: Extent, n: number): number =>
  mostTerms({
    terms: multisets(terms, n),
    widths: widths.map((w) => n * w),
    lowestDegree: n * lowestDegree,
    highestDegree: n * highestDegree,
  });

function requireTerms(terms: number): void {
  if (terms > MAX_EXPANDED_TERMS)
    throw new Refusal("limit", `Expanded, this could pass the limit of ${MAX_EXPANDED_TERMS} terms.`);
}

export function checkProduct(f: Polynomial, g: Polynomial): void {
  if (f.length * g.length <= MAX_EXPANDED_TERMS) return;
  const [a, b] = [extentOf([f]), extentOf([g])];
  requireTerms(
    mostTerms({
      terms: a.terms * b.terms,
      widths: a.widths.map((width, v) => width + b.widths[v]),
      lowestDegree: a.lowestDegree + b.lowestDegree,
      highestDegree: a.highestDegree + b.highestDegree,
    }),
  );
}

/** For products of n of the polynomials: a power of one, or the entries of a power of their matrix. */
export function checkPower(polynomials: readonly Polynomial[], n: number): void {
  if (n <= 1 || polynomials.every((f) => f.isZero())) return;
  const { field } = polynomials[0].ring;
  const [{ length, leadingCoefficient }] = polynomials;
  if (polynomials.length === 1 && length === 1 && field.equals(leadingCoefficient, field.one)) return;
  const extent = extentOf(polynomials);
  const p = Number(field.characteristic);
  // In characteristic p, a p-th power of one polynomial has no more terms than it had.
  let byDigits = p > 0 && polynomials.length === 1 ? 1 : Infinity;
  for (let rest = n; rest > 0 && byDigits < Infinity; rest = Math.floor(rest / p))
    byDigits *= powerTerms(extent, rest % p);
  const terms = Math.min(byDigits, powerTerms(extent, n));
  requireTerms(terms);
  if (p > 0 || asGenerated(field)) return;
  const longest = polynomials.reduce(
    (most, f) => f.coefficients.reduce<number>((m, c) => Math.max(m, bitsOf(c)), most),
    0,
  );
  const bits = n * (longest + Math.log2(extent.terms));
  if (bits > MAX_POWER_BITS || bits * terms > MAX_EXPANDED_BITS) {
    const [limit, where] =
      bits > MAX_POWER_BITS ? [MAX_POWER_BITS, "a coefficient"] : [MAX_EXPANDED_BITS, "all coefficients"];
    throw new Refusal("limit", `Expanded, this could pass the limit of ${limit} binary digits for ${where}.`);
  }
}

function bitsOf(c: unknown): number {
  const parts = typeof c === "bigint" ? [c] : [(c as Rational).numerator, (c as Rational).denominator];
  return Math.max(...parts.map(bitLength)) - 1;
}

export function checkIdealProduct(left: readonly Polynomial[], right: readonly Polynomial[]): void {
  if (left.length * right.length > MAX_POWER_GENERATORS)
    throw new Refusal("limit", `This product could pass the limit of ${MAX_POWER_GENERATORS} generators.`);
}

export function checkIdealPower(generators: readonly Polynomial[], n: number): void {
  if (n <= 1 || generators.length === 0) return;
  for (const f of generators) checkPower([f], n);
  const count = generators.every((f) => f.length <= 1)
    ? powerTerms(extentOf(generators), n)
    : multisets(generators.length, n);
  if (count > MAX_POWER_GENERATORS)
    throw new Refusal("limit", `This power could pass the limit of ${MAX_POWER_GENERATORS} generators.`);
}
