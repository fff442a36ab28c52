// Decompositions that are finer than a primary one, or single one out.
import { canonicalDecomposition as byDegrees } from "../../decomposition/components/canonical";
import { irreducibleDecomposition as byDuality } from "../../decomposition/irreducible/decompose";
import { gorensteinDecomposition as withoutFactoring } from "../../decomposition/irreducible/gorenstein-decomposition";
import { isIrreducible as hasSimpleSocle } from "../../decomposition/irreducible/socle";
import { HypothesisError } from "../../errors";
import { descendAll } from "../covered";
import { fieldIdeal } from "../over-field";
import type { Component, Polynomial, RingIdeal } from "../ring-kind";
import { commuting, intrinsic, withShortcut } from "../shortcut";
import { idealPower, intersect, plus } from "./arithmetic";
import { generatorsAt, isSubsetAt } from "./at-primes";
import { componentNilpotencyIndex } from "./invariants";
import { isPrimary } from "./predicates";
import { contractedFrom, embeddedPrimes, radical } from "./primes";

type CanonicalComponent = Component & { readonly nilpotencyIndex: number };

/** Ortiz's: at P, the component of I + P^e for the least e that serves (Ojeda and Piedra, theorem 1.4). */
export const canonicalDecomposition = withShortcut((I: RingIdeal): CanonicalComponent[] => {
  const components = I.components();
  return components.map((component) => {
    const { primary: known, prime, embedded } = component;
    if (!embedded) return { ...component, nilpotencyIndex: componentNilpotencyIndex(component) };
    const below = components.flatMap((other) =>
      other !== component && prime.includes(other.prime) ? other.primary : [],
    );
    for (let e = 1; ; e++) {
      const thick = plus(I, idealPower(prime, e).generators);
      if (isSubsetAt(prime, thick.intersect(below), known))
        return { ...component, primary: contractedFrom(thick, prime), nilpotencyIndex: e };
    }
  });
}, commuting(byDegrees));

/** I : √I, which at each prime of I is the preimage of the socle there. */
export function socle(I: RingIdeal): RingIdeal {
  if (I.dimension() <= 0 || embeddedPrimes(I).length === 0) return I.quotient(radical(I));
  throw new HypothesisError(
    "the socle needs an ideal without embedded primes; for the socle at one prime P, take the quotient I : P",
  );
}

/** A basis of the socle of R/I at a component's prime. It stays one in R/Q. */
const socleBasis = (I: RingIdeal, { primary, prime }: Component): readonly Polynomial[] =>
  generatorsAt(prime, I.quotient(prime).generators, primary);

/** A primary ideal is irreducible if its socle is a line (Fortuna, Gianni, Trager, corollary 3.5). */
export const isIrreducible = withShortcut(
  (I: RingIdeal) => isPrimary(I) && socleBasis(I, I.components()[0]).length === 1,
  intrinsic(hasSimpleSocle),
);

/** Each piece keeps one element of a basis of the socle. No socle element of R/I is lost, so they intersect to I. */
function irreduciblePieces(I: RingIdeal, component: Component): RingIdeal[] {
  const { primary, prime } = component;
  return socleBasis(I, component).map((kept, i, basis) => {
    for (let piece = plus(primary, basis.toSpliced(i, 1)); ; ) {
      const line = plus(piece, [kept]);
      const other = piece.quotient(prime).generators.find((f) => !isSubsetAt(prime, I.kind.ideal([f]), line));
      if (!other) return contractedFrom(piece, prime);
      piece = plus(piece, [other]);
    }
  });
}

export const irreducibleDecomposition = withShortcut(
  (I: RingIdeal): Component[] =>
    I.components().flatMap((component) =>
      irreduciblePieces(I, component).map((primary) => ({ ...component, primary })),
    ),
  commuting(byDuality),
);

/** Of a zero-dimensional ideal. The k-th ideal is the product of the k-th irreducible pieces at all the points. */
export const gorensteinDecomposition = withShortcut(
  (I: RingIdeal): RingIdeal[] => {
    const pieces = I.components().map((component) => irreduciblePieces(I, component));
    const length = Math.max(0, ...pieces.map((atPoint) => atPoint.length));
    return Array.from({ length }, (_, k) =>
      intersect(
        I.ring,
        pieces.flatMap((atPoint) => atPoint[k] ?? []),
      ),
    );
  },
  (I) => intrinsic((plain) => descendAll(I.kind, withoutFactoring(plain).map(fieldIdeal)))(I),
);
