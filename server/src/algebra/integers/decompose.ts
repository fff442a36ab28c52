// Primary decomposition in ZZ[x], for ideals under grevlex. The part without torsion is decomposed over QQ. Over each
// bad prime, the primes of I : (components so far) are the next associated ones, so no redundant component is made.
import { isPrimeInteger } from "../coefficients/primality";
import type { Component } from "../decomposition/components/component";
import { gradedComponents } from "../decomposition/components/decompose";
import { gradedMinimalPrimes } from "../decomposition/search/minimal-primes";
import type { Ideal } from "../ideal/ideal";
import { independentSet } from "../ideal/invariants";
import type { IntegerIdeal } from "./integer-ideal";
import { intersectAll, preimageOf, quotientBy } from "./operations";
import { badPrimes, contractOver, torsionOf } from "./torsion";

export interface Primary {
  readonly primary: IntegerIdeal;
  readonly prime: IntegerIdeal;
}

export type IntegerComponent = Primary & Pick<Component<bigint>, "embedded">;

const decompositions = new WeakMap<IntegerIdeal, IntegerComponent[]>();

export function decompose(ideal: IntegerIdeal): IntegerComponent[] {
  const known =
    decompositions.get(ideal) ??
    marked([
      ...pulledBack(ideal, 0n, gradedComponents),
      ...badPrimes(ideal).flatMap(({ p, power }) => torsionComponents(ideal, p, power)),
    ]);
  decompositions.set(ideal, known);
  return known;
}

/** The preimages of the components of a fibre. */
export function pulledBack(
  ideal: IntegerIdeal,
  p: bigint,
  overField: (fibre: Ideal<unknown>) => readonly Component<unknown>[],
): Primary[] {
  if (p === 0n && ideal.characteristic > 0n) return [];
  const components = overField(ideal.fibre(p));
  const back = (part: Ideal<unknown>): IntegerIdeal => preimageOf(ideal.ring, part, ideal);
  return components.map(({ primary, prime }) => {
    const component = p === 0n && components.length === 1 ? torsionOf(ideal).contraction : back(primary);
    return { primary: component, prime: primary.degree() === prime.degree() ? component : back(prime) };
  });
}

/** Larger dimensions first, and in each the smaller characteristics. */
export function marked(parts: readonly Primary[]): IntegerComponent[] {
  const sorted = parts.toSorted((a, b) => b.prime.dimension() - a.prime.dimension());
  return sorted.map((part, i) => ({
    ...part,
    embedded: sorted.slice(0, i).some(({ prime }) => part.prime.includes(prime)),
  }));
}

function torsionComponents(whole: IntegerIdeal, p: bigint, power: bigint): Primary[] {
  const { ring } = whole;
  const ideal = whole.with([ring.integer(power)]);
  let above = torsionOf(whole).contraction.with([ring.integer(power)]);
  if (power === p && above.isUnit()) return pulledBack(ideal, p, gradedComponents);
  const found: Primary[] = [];
  while (!ideal.includes(above)) {
    const level = gradedMinimalPrimes(quotientBy(ideal, above.basis()).fibre(p)).map((image) => {
      const prime = preimageOf(ring, image);
      return { prime, primary: contractOver(thickened(ideal, above, prime), p, independentSet(image))[0] };
    });
    found.push(...level);
    above = intersectAll(ring, [above, ...level.map(({ primary }) => primary)]);
  }
  return found;
}

/** An ideal I + (g^k : g in P) that cuts `above` down to I at P. */
function thickened(ideal: IntegerIdeal, above: IntegerIdeal, prime: IntegerIdeal): IntegerIdeal {
  const generators = prime.basis();
  for (let powers = generators, exponent = 1; ; ) {
    const thick = ideal.with(powers);
    if (agreesAt(prime, ideal, intersectAll(ideal.ring, [above, thick]))) return thick;
    for (const target = exponent + 1 + (exponent >> 1); exponent < target; exponent++)
      powers = powers.map((f, i) => ideal.normalForm(f.multiply(generators[i])));
  }
}

/** Whether a larger ideal is the same in the localization at P. A generator that passes may join the smaller one. */
function agreesAt(prime: IntegerIdeal, ideal: IntegerIdeal, larger: IntegerIdeal): boolean {
  let current = ideal;
  for (const g of larger.basis()) {
    if (current.normalForm(g).isZero()) continue;
    if (prime.includes(quotientBy(current, [g]))) return false;
    current = current.with([g]);
  }
  return true;
}

export function minimalPrimes(ideal: IntegerIdeal, overField = gradedMinimalPrimes): IntegerIdeal[] {
  const over = (p: bigint): IntegerIdeal[] =>
    overField(ideal.fibre(p)).map((prime) => preimageOf(ideal.ring, prime, ideal));
  const generic = ideal.characteristic > 0n ? [] : over(0n);
  const special = badPrimes(ideal).flatMap(({ p }) => over(p));
  const minimal = [...generic, ...special.filter((prime) => !generic.some((other) => prime.includes(other)))];
  return minimal.sort((a, b) => b.dimension() - a.dimension());
}

/** Algorithm PT at its last step (proposition 4.3). It factors no integer. */
export function isPrime(ideal: IntegerIdeal, overField: (fibre: Ideal<unknown>) => boolean): boolean {
  const p = ideal.characteristic;
  return (p === 0n ? torsionOf(ideal).exponent === 1n : isPrimeInteger(p)) && overField(ideal.fibre(p));
}

/** Every minimal prime lies over 0 or over a bad prime, so the radicals of those fibres cut it out. */
export function radical(ideal: IntegerIdeal, overField: (fibre: Ideal<unknown>) => Ideal<unknown>): IntegerIdeal {
  const primes = [...(ideal.characteristic > 0n ? [] : [0n]), ...badPrimes(ideal).map(({ p }) => p)];
  const parts = primes.map((p) => preimageOf(ideal.ring, overField(ideal.fibre(p)), ideal));
  return intersectAll(ideal.ring, parts);
}
