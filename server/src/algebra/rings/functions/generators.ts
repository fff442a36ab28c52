// Questions about how an ideal is generated.
import { attempt } from "../../budget";
import { NotImplementedError, UndefinedError } from "../../errors";
import { distinct } from "../../ideal/arithmetic";
import * as plain from "../../ideal/generators";
import { isHomogeneous as hasHomogeneousBasis, isPrincipal as hasOneInBasis } from "../../ideal/invariants";
import { moveTo, selectTerms } from "../../polynomial/transform";
import { kindOf } from "../kind-of";
import { isLocalRing } from "../localization";
import type { Polynomial, Ring, RingIdeal, RingKind } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { contains, representative } from "./arithmetic";
import { gcd } from "./elements";

/** Long generators of high degree are the first to go. */
function irredundant(kind: RingKind, candidates: readonly Polynomial[]): Polynomial[] {
  const sorted = distinct(candidates).sort((f, g) => f.degree() - g.degree() || f.length - g.length);
  return sorted.toReversed().reduce((kept, f) => {
    const others = kept.filter((g) => g !== f);
    return contains(kind.ideal(others), f) ? others : kept;
  }, sorted);
}

/** Generators of which none can be left out. In a local ring there are no fewer (Nakayama). */
export const minimalGenerators = withShortcut(
  (I: RingIdeal) => irredundant(I.kind, I.generators),
  // In K[x], one growing basis serves for all the tests.
  (I) => {
    const own = plainOf(I);
    return own && plain.minimalGenerators(own);
  },
);

/** Few and short generators, for people to read. They depend on `I.generators` alone. */
export function shortGenerators(I: RingIdeal): Polynomial[] {
  const own = plainOf(I);
  if (own) return plain.shortGenerators(own);
  const { kind, ring } = I;
  const fresh = kind.modulus.length > 0 ? kind.ideal(I.generators) : I;
  if (fresh.isUnit()) return representative(ring.one).isZero() ? [] : [ring.one];
  const above = plainOf(fresh.cover);
  const ofCover = above ? plain.shortGenerators(above) : fresh.cover.basis();
  const options = [ofCover.map((f) => moveTo(ring, f)), ...(ring.order.local ? [fresh.basis()] : [])]
    .map((candidates) => candidates.filter((f) => !representative(f).isZero()))
    .map((candidates) => attempt(plain.SHORTENING_BUDGET, () => irredundant(kind, candidates)) ?? candidates);
  return plain.withFewestTerms(options);
}

/** The positions of generators that can all be left out. Of two equal ones the earlier stays, and one always does. */
export function redundantGenerators(ring: Ring, generators: readonly Polynomial[]): number[] {
  const kind = kindOf(ring);
  const ideal = kind.ideal(generators);
  // No ideal has fewer generators than its codimension (Krull).
  const fewest = !ring.isPlain || ideal.isUnit() ? 1 : Math.max(1, ring.size - ideal.dimension());
  const dropped = new Set<number>();
  for (let i = generators.length - 1; i >= 0 && generators.length - dropped.size > fewest; i--) {
    const others = generators.filter((_, j) => j !== i && !dropped.has(j));
    if (contains(kind.ideal(others), generators[i])) dropped.add(i);
  }
  return [...dropped].reverse();
}

/** The homogeneous parts of the polynomials, if all lie in the ideal. */
function partsInside(I: RingIdeal, polynomials: readonly Polynomial[]): Polynomial[] | undefined {
  const parts = polynomials
    .map((f) => moveTo(I.ring, f))
    .flatMap((f) => {
      const degrees = new Set(f.coefficients.map((_, t) => f.termDegree(t)));
      return [...degrees].map((degree) => selectTerms(f, (t) => f.termDegree(t) === degree));
    });
  return polynomials.every((f) => f.isHomogeneous()) || I.includes(I.kind.ideal(parts)) ? parts : undefined;
}

/** Whether the modulus is homogeneous, so that elements have homogeneous parts. */
const isGraded = ({ zero, modulus }: RingKind): boolean => partsInside(zero, modulus) !== undefined;

/** Generators of I and the modulus, in the base. They are homogeneous if any are. */
export function evenGenerators(I: RingIdeal): readonly Polynomial[] {
  const { base, modulus } = I.kind;
  if (!I.ring.order.local) return I.cover.gradedBasis();
  const given = [...I.generators.map((f) => moveTo(base.ring, f)), ...modulus];
  return partsInside(I, given)?.map((f) => moveTo(base.ring, f)) ?? given;
}

export const isHomogeneous = withShortcut(
  (I: RingIdeal): boolean => {
    if (isGraded(I.kind)) return partsInside(I, I.generators) !== undefined;
    throw new UndefinedError("this quotient ring is not graded, since its modulus is not homogeneous");
  },
  // The reduced basis of a homogeneous ideal is homogeneous.
  (I) => {
    const own = plainOf(I);
    return own && hasHomogeneousBasis(own);
  },
);

export const isPrincipal = withShortcut(
  (I: RingIdeal): boolean => {
    const { kind, ring } = I;
    // With unique factorization, only the gcd can be the generator.
    if (kind.modulus.length === 0) return contains(I, I.generators.reduce(gcd, ring.zero));
    const generators = minimalGenerators(I);
    if (generators.length <= 1) return true;
    // Where an ideal is principal, one of any set of generators generates it (Nakayama).
    const where = generators.flatMap((f) => kind.ideal([f]).quotient(I).generators);
    if (isLocalRing(ring) || !kind.ideal(where).isUnit()) return false;
    // With finitely many maximal ideals, the Chinese remainder theorem joins the local generators into one.
    if (kind.zero.dimension() <= 0 || shortGenerators(I).length <= 1) return true;
    throw new NotImplementedError(
      "the ideal is principal at every prime; whether it is so as a whole is a question about the ring's Picard group, which is not implemented",
    );
  },
  // In K[x], a generator of a principal ideal is a Gröbner basis.
  (I) => {
    const own = plainOf(I);
    return own && hasOneInBasis(own);
  },
);
