// Operations on ideals of ZZ[x] under grevlex (Gianni, Trager, Zacharias, section 3).
import { integerLcm } from "../coefficients/integers";
import { pair, pairOrder } from "../groebner/colon";
import type { Ideal } from "../ideal/ideal";
import { eliminationOrder, type MonomialOrder } from "../polynomial/order";
import { moveTo } from "../polynomial/transform";
import { representative } from "./coefficient-maps";
import { IntegerIdeal } from "./integer-ideal";
import type { IntegerPolynomial, IntegerPolynomialRing } from "./reduction";
import { strongBasis } from "./strong-basis";

export const unitIdeal = (ring: IntegerPolynomialRing): IntegerIdeal => IntegerIdeal.withBasis(ring, [ring.one]);

export function intersectAll(ring: IntegerPolynomialRing, ideals: readonly IntegerIdeal[]): IntegerIdeal {
  return ideals.reduce((meet, next) => colonWithin(meet, next, ring.one), unitIdeal(ring));
}

export function quotientBy(ideal: IntegerIdeal, divisors: readonly IntegerPolynomial[]): IntegerIdeal {
  return divisors.reduce((colon, f) => colonWithin(colon, ideal, f), unitIdeal(ideal.ring));
}

/** I : h^∞, and a power of h whose quotient it is. */
export function saturateBy(ideal: IntegerIdeal, h: IntegerPolynomial): [IntegerIdeal, IntegerPolynomial] {
  let [saturation, power] = [ideal, ideal.ring.one];
  for (let next = quotientBy(ideal, [h]); !saturation.includes(next); next = quotientBy(next, [h]))
    [saturation, power] = [next, power.multiply(h)];
  return [saturation, power];
}

/** A ∩ (B : f), from the pairs (g·f + h, g) as over a field. */
function colonWithin(a: IntegerIdeal, b: IntegerIdeal, f: IntegerPolynomial): IntegerIdeal {
  const { ring } = a;
  if (a.basis().every((g) => b.normalForm(g.multiply(f)).isZero())) return a;
  if (f.equals(ring.one) && a.includes(b)) return b;
  const pairs = ring.extended(pairOrder(ring.size));
  const modulus = integerLcm(a.characteristic, b.characteristic);
  const inside = a.includes(b) ? b.basis() : modulus > 0n ? [ring.integer(modulus)] : [];
  const basis = strongBasis({
    ring: pairs,
    known: [...inside.map((g) => pair(pairs, ring.zero, g)), ...b.basis().map((h) => pair(pairs, h, ring.zero))],
    generators: a.basis().map((g) => pair(pairs, b.normalForm(g.multiply(f)), g)),
    positions: [ring.size, ring.size + 1],
    modulus,
  });
  return IntegerIdeal.withBasis(
    ring,
    basis.filter((g) => g.exponent(0, ring.size) === 0).map((g) => moveTo(ring, g)),
  );
}

/** Proposition 3.1. */
export function eliminate(ideal: IntegerIdeal, variables: readonly number[]): IntegerIdeal {
  const { ring } = ideal;
  const kept = ring.indices.filter((variable) => !variables.includes(variable));
  const order: MonomialOrder = eliminationOrder([...new Set(variables)], kept);
  const basis = ideal.inRing(ring.withOrder(order)).basis();
  const free = basis.filter((f) => variables.every((variable) => f.exponent(0, variable) === 0));
  return IntegerIdeal.withBasis(
    ring,
    free.map((f) => moveTo(ring, f)),
  );
}

/**
 * The preimage of an ideal of GF(p)[x] or QQ[x]. For QQ it is a saturation by leading coefficients (proposition 3.7),
 * which is quicker from an ideal that is known to lie `inside`.
 */
export function preimageOf(ring: IntegerPolynomialRing, ideal: Ideal<unknown>, inside?: IntegerIdeal): IntegerIdeal {
  const p = ideal.ring.field.characteristic;
  const basis = ideal.basis().map((f) => representative(ring, f));
  if (p > 0n) return ideal.isUnit() ? unitIdeal(ring) : IntegerIdeal.withBasis(ring, [ring.integer(p), ...basis]);
  const denominator = basis.reduce((lcm, f) => integerLcm(lcm, f.leadingCoefficient), 1n);
  // A primitive polynomial has no torsion (Gauss).
  if (denominator === 1n || basis.length === 1) return IntegerIdeal.withBasis(ring, basis);
  const start = new IntegerIdeal(ring, [...basis, ...(inside?.basis() ?? [])]);
  return withoutTorsion(start, denominator);
}

/** I : n^∞, by eliminating t from I + (n·t - 1). */
function withoutTorsion(ideal: IntegerIdeal, n: bigint): IntegerIdeal {
  const { ring } = ideal;
  const t = ring.size;
  const larger = ring.extended(eliminationOrder([t], ring.indices));
  const basis = strongBasis({
    ring: larger,
    known: ideal.basis().map((f) => moveTo(larger, f)),
    generators: [larger.variable(t).scale(n).subtract(larger.one)],
  });
  return IntegerIdeal.withBasis(
    ring,
    basis.filter((f) => f.exponent(0, t) === 0).map((f) => moveTo(ring, f)),
  );
}
