// What follows from a few operations on ideals, in any Noetherian ring.
import { attempt } from "../../../algebra/budget";
import { distinct, products } from "../../../algebra/ideal/arithmetic";
import { Refusal } from "../../problem";
import type { Ideal, Polynomial, Ring } from "../../values/live";
import type { Table } from "./table";

export type Arithmetic = Required<Pick<Table, "idealOf" | "isSubset">>;
export type Core = Arithmetic &
  Required<Pick<Table, "intersect" | "saturate" | "decompose" | "minimalPrimes" | "radical">>;

/** Shortening is a courtesy, and gets this much work. */
const SHORTENING_BUDGET = 3e8;

/** Long generators of high degree are the first to go. */
function irredundant({ idealOf, isSubset }: Arithmetic, ring: Ring, candidates: readonly Polynomial[]): Polynomial[] {
  const sorted = distinct(candidates).sort((f, g) => f.degree() - g.degree() || f.length - g.length);
  return sorted.toReversed().reduce((kept, f) => {
    const others = kept.filter((g) => g !== f);
    return isSubset(idealOf(ring, [f]), idealOf(ring, others)) ? others : kept;
  }, sorted);
}

export const shortened = (arithmetic: Arithmetic, ring: Ring, candidates: readonly Polynomial[]): Polynomial[] =>
  attempt(SHORTENING_BUDGET, () => irredundant(arithmetic, ring, candidates)) ?? [...candidates];

export function derivedArithmetic(arithmetic: Arithmetic) {
  const { idealOf, isSubset } = arithmetic;
  const contains = (I: Ideal, f: Polynomial): boolean => isSubset(idealOf(I.ring, [f]), I);
  const product = (I: Ideal, J: Ideal): Ideal => idealOf(I.ring, distinct(products(I.generators, J.generators)));

  return {
    contains,
    product,
    idealOfBasis: idealOf,
    idealsEqual: (I, J) => I === J || (isSubset(I, J) && isSubset(J, I)),
    idealPower(I, exponent) {
      if (I.generators.length === 1) return idealOf(I.ring, [I.generators[0].pow(exponent)]);
      let power = idealOf(I.ring, [I.ring.one]);
      for (let k = 0; k < exponent; k++) power = product(power, I);
      return power;
    },
    minimalGenerators: (I) => irredundant(arithmetic, I.ring, I.generators),
    shortGenerators: (I) => shortened(arithmetic, I.ring, I.basis()),
  } satisfies Table;
}

export function derivedFrom(core: Core & Pick<Table, "isPrime">) {
  const { idealOf, isSubset, intersect, saturate, decompose, minimalPrimes, radical } = core;
  const arithmetic = derivedArithmetic(core);
  const { isPrime = (I: Ideal): boolean => minimalPrimes(I).length === 1 && isSubset(minimalPrimes(I)[0], I) } = core;

  function indexOver(I: Ideal, nilpotents: Ideal): number {
    const outside = (list: readonly Polynomial[]): Polynomial[] =>
      distinct(list).filter((f) => !arithmetic.contains(I, f));
    const factors = outside(nilpotents.generators);
    let exponent = 1;
    for (let power = nilpotents; !isSubset(power, I); exponent++) {
      // The basis of I + power keeps the generators few.
      const sum = idealOf(I.ring, [...I.generators, ...outside(products(power.generators, factors))]);
      power = idealOf(I.ring, outside(sum.basis()));
    }
    return exponent;
  }

  return {
    ...arithmetic,
    isPrime,
    associatedPrimes: (I) => decompose(I).map(({ prime }) => prime),
    embeddedPrimes: (I) => decompose(I).flatMap(({ prime, embedded }) => (embedded ? [prime] : [])),
    isPrimary: (I) => decompose(I).length === 1,
    isRadical: (I) => isSubset(radical(I), I),
    isMaximal: (I) => I.dimension() === 0 && isPrime(I),
    isUnmixed: (I) => decompose(I).every(({ prime }) => prime.dimension() === I.dimension()),
    inRadical: (f, I) => saturate(I, idealOf(I.ring, [f])).isUnit(),
    nilpotencyIndex: (I) => indexOver(I, radical(I)),
    componentNilpotencyIndex: ({ primary, prime }) => indexOver(primary, prime),
    equidimensionalHull: (I) =>
      intersect(
        I.ring,
        decompose(I).flatMap(({ primary, prime }) => (prime.dimension() === I.dimension() ? [primary] : [])),
      ),
    equidimensionalRadical: (I) =>
      intersect(
        I.ring,
        minimalPrimes(I).filter((prime) => prime.dimension() === I.dimension()),
      ),
    localize(I, P) {
      if (!isPrime(P))
        throw new Refusal("hypothesis", "Localization needs a prime ideal, and the second ideal is not prime.");
      return intersect(
        I.ring,
        decompose(I).flatMap(({ primary, prime }) => (isSubset(prime, P) ? [primary] : [])),
      );
    },
    containments(components) {
      const inside = components.map(({ prime, embedded }, outer) =>
        [...components.keys()].filter((i) => embedded && i !== outer && isSubset(components[i].prime, prime)),
      );
      return inside.flatMap((below, outer) =>
        below
          .filter((inner) => !below.some((between) => inside[between].includes(inner)))
          .map((inner): [number, number] => [inner, outer]),
      );
    },
  } satisfies Table;
}
