// Numbers and series that belong to an ideal.
import {
  componentNilpotencyIndex as indexOfComponent,
  nilpotencyIndex as indexOfIdeal,
} from "../../decomposition/questions/nilpotency";
import { UndefinedError } from "../../errors";
import { distinct, products } from "../../ideal/arithmetic";
import { independentSet as independentVariables, standardBasis as monomialsOutside } from "../../ideal/invariants";
import { isAtOrigin } from "../../local/orders";
import { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import type { BaseIdeal, Component, Polynomial, RingIdeal } from "../ring-kind";
import { intrinsic, plainOf, withShortcut } from "../shortcut";
import { contains, plus } from "./arithmetic";
import { radical } from "./primes";
import { overSomeField, requireField, requireNoModulus } from "./requirements";

/** The height. The base is regular, so between two of its primes the longest chain is as long as their dimensions differ. */
export const codimension = withShortcut(
  (I: RingIdeal): number => {
    const { kind } = I;
    const bottoms = kind.zero.cover.minimalPrimes();
    const height = (P: BaseIdeal): number =>
      Math.max(...bottoms.filter((Q) => P.includes(Q)).map((Q) => Q.dimension() - P.dimension()));
    const primes = I.cover.minimalPrimes().filter((P) => !kind.descend(P).isUnit());
    return primes.map(height).reduce((a, b) => Math.min(a, b), Infinity);
  },
  // In a domain whose maximal ideals all have one height, height and dimension add up to that.
  (I) => {
    const { order } = I.ring;
    if (I.kind.modulus.length > 0 || (order.local && !isAtOrigin(order))) return undefined;
    return I.isUnit() ? Infinity : I.kind.base.dimension - I.dimension();
  },
);

export function hilbertSeries(I: RingIdeal): HilbertSeries {
  requireField(I.ring, "the degree and the Hilbert series count dimensions over a field, and ZZ is not one");
  const series = I.hilbertSeries();
  if (series) return series;
  throw new UndefinedError(
    "the order is mixed and singles out no point, so there is no multiplicity or Hilbert series",
  );
}

export const degree = (I: RingIdeal): bigint => hilbertSeries(I).degree;

/** The length of R/Q at its prime, where ideals have degrees. For an embedded component it depends on the choice of Q. */
export function multiplicity({ primary, prime }: Component): bigint | undefined {
  return prime.hilbertSeries() && degree(primary) / degree(prime);
}

/** The number of standard monomials, which is the same under any order with the same units; undefined if infinite. */
export function vectorSpaceDimension(I: RingIdeal): bigint | undefined {
  requireField(I.ring);
  if (I.dimension() > 0) return undefined;
  const series = I.hilbertSeries() ?? HilbertSeries.of(I.leads(), I.ring.size);
  return series.dimension > 0 ? undefined : series.degree;
}

/** The standard monomials, in increasing order. */
export function standardBasis(I: RingIdeal): Polynomial[] {
  requireField(I.ring);
  return monomialsOutside(I);
}

/** A largest set of variables that are algebraically independent modulo the ideal. */
export function independentSet(I: RingIdeal): number[] {
  requireField(I.ring);
  return independentVariables(overSomeField(I.contraction));
}

export function leadingIdeal(I: RingIdeal): RingIdeal {
  const { ring, kind } = I;
  requireNoModulus(ring, "this is an ideal of the polynomial ring, and not of its quotient. Ask for it there");
  // Over a field the coefficients are not needed, and over QQ they would have to be lifted.
  const coefficients = ring.field.hasNonUnits ? I.basis().map((f) => f.leadingCoefficient) : [];
  return kind.idealOfBasis(I.leads().map((m, i) => ring.term(coefficients[i] ?? ring.field.one, m)));
}

function indexOver(I: RingIdeal, nilpotents: RingIdeal): number {
  const outside = (list: readonly Polynomial[]): Polynomial[] => distinct(list).filter((f) => !contains(I, f));
  const factors = outside(nilpotents.generators);
  let exponent = 0;
  // The basis of I + power keeps the generators few.
  for (let power = outside([I.ring.one]); power.length > 0; exponent++)
    power = outside(plus(I, outside(products(power, factors))).basis());
  return exponent;
}

/** The least e with radical(I)^e inside I, which is 0 for the whole ring. */
export const nilpotencyIndex = withShortcut((I: RingIdeal) => indexOver(I, radical(I)), intrinsic(indexOfIdeal));

/** The least e with P^e inside Q. */
export const componentNilpotencyIndex = withShortcut(
  ({ primary, prime }: Component) => indexOver(primary, prime),
  // It depends on the ring R/Q alone.
  ({ primary, prime, embedded }) => {
    const [Q, P] = [plainOf(primary.affine), plainOf(prime.affine)];
    return Q && P && indexOfComponent({ primary: Q, prime: P, embedded });
  },
);
