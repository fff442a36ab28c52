// Conway polynomials, the usual way to name the elements of GF(p^n).
import { smallPrimeDivisors } from "../coefficients/primality";
import { PrimeField } from "../coefficients/prime-field";
import { type Dense, DenseRing } from "../factor/dense/dense-ring";

/** The search runs while a file is read, so it is kept short. */
const LARGEST_SIZE = 2 ** 40;
const MOST_STEPS = 3e7;

/**
 * The first primitive polynomial, in Conway's order, whose root has the roots of the subfields' as its norms.
 * Undefined if it is not found soon.
 */
export function conwayPolynomial(p: number, n: number): Dense | undefined {
  const size = p ** n;
  if (size > LARGEST_SIZE) return undefined;
  const field = new PrimeField(p);
  const ring = new DenseRing(field);
  const subfields = smallPrimeDivisors(n).map((r) => ({ size: p ** (n / r), polynomial: conwayPolynomial(p, n / r) }));
  const lowest = n > 1 ? conwayPolynomial(p, 1) : undefined;
  if (subfields.some(({ polynomial }) => !polynomial)) return undefined;
  const orders = smallPrimeDivisors(size - 1).map((r) => (size - 1) / r);
  const isOne = (a: Dense): boolean => a.length === 1 && a[0] === 1;
  // The norm to GF(p) fixes the constant term.
  const [first, stride] = lowest ? [field.negate(lowest[0]), p] : [1, 1];
  for (let k = first, steps = 0; steps < MOST_STEPS; k += stride, steps += 4 * n * n * Math.log2(size)) {
    const digits = Array.from({ length: n }, (_, i) => Math.floor(k / p ** i) % p);
    const f = [...digits.map((digit, i) => ((n - i) % 2 === 0 ? digit : field.negate(digit))), 1];
    const power = (exponent: number): Dense => ring.powerMod([0, 1], exponent, f);
    const isRoot = (g: Dense, x: Dense): boolean =>
      g.reduceRight<Dense>((sum, c) => ring.add(ring.multiplyMod(sum, x, f), [c]), []).length === 0;
    const isCompatible = subfields.every((it) => isRoot(it.polynomial as Dense, power((size - 1) / (it.size - 1))));
    if (isCompatible && isOne(power(size - 1)) && !orders.some((order) => isOne(power(order)))) return f;
  }
  return undefined;
}
