// Checks a decomposition in ZZ[x] against its definition. Strong bases are exact; the fibres' bases are made so too.
import { integerLcm } from "../coefficients/integers";
import { isPrimeInteger } from "../coefficients/primality";
import { contract, denominators, extend, extendOver } from "../decomposition/search/extension";
import { products } from "../ideal/arithmetic";
import type { Ideal } from "../ideal/ideal";
import { independentSet } from "../ideal/invariants";
import { representative } from "../integers/coefficient-maps";
import type { IntegerComponent } from "../integers/decompose";
import { IntegerIdeal } from "../integers/integer-ideal";
import { intersectAll, quotientBy, saturateBy } from "../integers/operations";
import type { IntegerPolynomial, IntegerPolynomialRing } from "../integers/reduction";
import { type Definition, type Verification, verdict, type Witness } from "./definition";
import { exactIdeal } from "./exact";
import { decidePrime } from "./prime";
import { isProvablyPrime } from "./prime-number";

export function verify(
  ideal: IntegerIdeal,
  components: readonly IntegerComponent[],
  definition: Definition = "primary",
): Verification {
  const { ring } = ideal.underGrevlex;
  const copies = new Map<IntegerIdeal, IntegerIdeal>();
  // A basis that came with an ideal may have been lifted from a fibre, so only its generators are taken.
  const fresh = (source: IntegerIdeal): IntegerIdeal => {
    const copy = copies.get(source) ?? new IntegerIdeal(ring, source.underGrevlex.generators);
    copies.set(source, copy);
    return copy;
  };
  const claims = components.map(({ primary, prime, embedded }) => ({
    primary: fresh(primary),
    prime: fresh(prime),
    embedded,
  }));
  const result = verdict(overIntegers(ring), fresh(ideal), claims, definition);
  if (!result.valid) return result;
  const reliedOn = [...new Set(claims.map(({ prime }) => prime.characteristic))]
    .filter((p) => p > 0n && !isProvablyPrime(p))
    .map((p) => `${p} is a prime number: it passes the Baillie–PSW test, but no proof was found.`);
  return { ...result, reliedOn };
}

const overIntegers = (ring: IntegerPolynomialRing): Witness<IntegerIdeal> => ({
  includes: (outer, inner) => outer.includes(inner),
  intersect: (ideals) => intersectAll(ring, ideals),
  isIntersection: (ideal, ideals) =>
    ideals.every((part) => part.includes(ideal)) && ideal.includes(intersectAll(ring, ideals)),
  hasRadical: ({ primary, prime }) =>
    !prime.isUnit() && prime.includes(primary) && prime.basis().every((f) => saturateBy(primary, f)[0].isUnit()),
  isPrime(ideal) {
    const p = ideal.characteristic;
    return (p === 0n ? hasNoTorsion(ideal) : isPrimeInteger(p)) && decidePrime(exactFibre(ideal, p));
  },
  isPrimary: ({ primary, prime }) =>
    prime.dimension() === 0 ||
    primary.includes(prime) ||
    (prime.characteristic === 0n ? isUnmixedOverQQ(primary) : isUnmixedOver(prime, primary)),
  // The socle (Q : P)/Q has no torsion over R/P. It is a line if, at P, any one of its elements generates it.
  isIrreducible({ primary, prime }) {
    const socle = quotientBy(primary, prime.basis()).basis();
    const line = primary.with(socle.filter((f) => !primary.normalForm(f).isZero()).slice(0, 1));
    return !prime.includes(quotientBy(line, socle));
  },
  thicken: (ideal, prime, thick) => ideal.with(products(prime.basis(), thick.basis())),
  isHull: ({ primary, prime }, inner) => !prime.includes(quotientBy(inner, primary.basis())),
});

function exactFibre(ideal: IntegerIdeal, p: bigint): Ideal<unknown> {
  const { ring, generators } = ideal.fibre(p);
  return exactIdeal(ring, generators);
}

const isRegular = (ideal: IntegerIdeal, f: IntegerPolynomial): boolean => ideal.includes(quotientBy(ideal, [f]));

/** Only the primes that divide a leading coefficient can be zero divisors (Gianni, Trager, Zacharias, proposition 3.7). */
function hasNoTorsion(ideal: IntegerIdeal): boolean {
  const leads = ideal.basis().reduce((lcm, f) => integerLcm(lcm, f.leadingCoefficient), 1n);
  return isRegular(ideal, ideal.ring.integer(leads));
}

function isUnmixedOverQQ(ideal: IntegerIdeal): boolean {
  const fibre = exactFibre(ideal, 0n);
  return hasNoTorsion(ideal) && (fibre.dimension() === 0 || contract(extend(fibre)).removals.length === 0);
}

/**
 * For a prime over p. The layers p^i·R/Q are algebras over GF(p), and free over GF(p)[u] once their denominators are
 * inverted. If those are regular on R/Q, it has no torsion over GF(p)[u], and so no prime of lower dimension.
 */
function isUnmixedOver(prime: IntegerIdeal, ideal: IntegerIdeal): boolean {
  const [{ ring }, p] = [ideal, prime.characteristic];
  const u = independentSet(exactFibre(prime, p));
  for (let layer = ideal; !layer.isUnit(); layer = quotientBy(layer, [ring.integer(p)])) {
    if (!denominators(extendOver(exactFibre(layer, p), u)).every((h) => isRegular(ideal, representative(ring, h))))
      return false;
  }
  return true;
}
