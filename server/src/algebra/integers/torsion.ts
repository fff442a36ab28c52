// The first step of algorithm PPD (Gianni, Trager, Zacharias, section 8): I = I^ec ∩ (I, n), where I^ec is the
// contraction from QQ[x], and n kills I^ec/I. The second part falls into one for each prime that divides n.
import { integerLcm } from "../coefficients/integers";
import { denominators, extendOver } from "../decomposition/search/extension";
import type { Ideal } from "../ideal/ideal";
import { representative } from "./coefficient-maps";
import type { IntegerIdeal } from "./integer-ideal";
import { valuation } from "./numbers";
import { preimageOf, quotientBy, saturateBy, unitIdeal } from "./operations";
import { primeDivisors } from "./prime-divisors";
import { additiveOrder, type IntegerPolynomial } from "./reduction";

export interface Torsion {
  readonly contraction: IntegerIdeal;
  readonly exponent: bigint;
}

const torsions = new WeakMap<IntegerIdeal, Torsion>();

export function torsionOf(ideal: IntegerIdeal): Torsion {
  const known = torsions.get(ideal);
  if (known) return known;
  const { ring, characteristic } = ideal;
  const contraction = characteristic > 0n ? unitIdeal(ring) : preimageOf(ring, ideal.fibre(0n), ideal);
  const exponent = contraction.basis().reduce((lcm, f) => integerLcm(lcm, additiveOrder(f, ideal.divisors)), 1n);
  torsions.set(ideal, { contraction, exponent });
  return { contraction, exponent };
}

/** The primes that lie in an associated prime of I, each with the power that kills its share of the torsion. */
export function badPrimes(ideal: IntegerIdeal): { p: bigint; power: bigint }[] {
  const { exponent } = torsionOf(ideal);
  return primeDivisors(exponent).map((p) => ({ p, power: p ** BigInt(valuation(exponent, p)) }));
}

/**
 * For an ideal J that holds a power of p, and is finite over GF(p)(u) modulo p: its contraction from there, and a
 * polynomial s with J = contraction ∩ (J, s). The layers p^i·R/J are algebras over GF(p), and s clears each of them.
 */
export function contractOver(ideal: IntegerIdeal, p: bigint, u: readonly number[]): [IntegerIdeal, IntegerPolynomial] {
  const { ring } = ideal;
  let [contraction, power] = [ideal, ring.one];
  const seen: IntegerPolynomial[] = [];
  for (let layer = ideal; u.length > 0 && !layer.isUnit(); layer = quotientBy(layer, [ring.integer(p)])) {
    const fibre: Ideal<unknown> = layer.fibre(p);
    for (const h of denominators(extendOver(fibre, u)).map((f) => representative(ring, f))) {
      if (seen.some((other) => other.equals(h))) continue;
      seen.push(h);
      const [saturation, factor] = saturateBy(contraction, h);
      [contraction, power] = [saturation, power.multiply(factor)];
    }
  }
  return [contraction, power];
}
