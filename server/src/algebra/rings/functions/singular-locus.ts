// Where R/I is not smooth over its coefficients, by the Jacobian criterion. Over a field these are the singular points
// over its algebraic closure; a component that is not reduced is singular everywhere.
import { distinct } from "../../ideal/arithmetic";
import { isEvidentlyUnmixed } from "../../ideal/invariants";
import { jacobian } from "../../linear/jacobian";
import type { BaseIdeal, Polynomial, RingIdeal } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { intersect } from "./arithmetic";
import { exactQuotient } from "./division";
import { minimalGenerators } from "./generators";

/**
 * On a component of codimension c, the smooth points are those where the Jacobian has rank c. So each codimension
 * adds its own minors to its own part of I. They give a Fitting ideal of the differentials, whatever the generators.
 */
export const singularLocus = withShortcut(
  ({ kind, cover }: RingIdeal): RingIdeal => {
    const { base, modulus, ring } = kind;
    const constants = ring.field.hasNonUnits
      ? base
          .ideal(modulus)
          .gradedBasis()
          .filter((f) => f.isConstant())
      : [];
    const parts = constants.length > 0 ? overResidues(cover, constants[0]) : byCodimension(cover, base.dimension);
    return intersect(
      ring,
      parts.map((part) => kind.descend(part)),
    );
  },
  // An ideal that is evidently unmixed has one codimension, and its primes are not needed.
  ({ kind, cover }) => {
    const plain = plainOf(cover)?.graded;
    if (!plain || plain.isUnit() || !isEvidentlyUnmixed(plain)) return undefined;
    return kind.descend(withMinors(cover, cover, kind.base.dimension - cover.dimension()));
  },
);

/** `top` is the dimension of the affine space. */
function byCodimension(I: BaseIdeal, top: number): BaseIdeal[] {
  const primes = I.minimalPrimes();
  return [...new Set(primes.map((P) => P.dimension()))].map((dimension) => {
    const part = primes.filter((P) => P.dimension() !== dimension).reduce((J, P) => J.saturate(P), I);
    return withMinors(part, I, top - dimension);
  });
}

/** Smooth means flat with smooth fibres. With r the radical of n, flat over ZZ/n means that r kills only multiples of n/r. */
function overResidues({ kind, generators }: BaseIdeal, n: Polynomial): BaseIdeal[] {
  const r = kind.ring.product(kind.factor(n).factors.map(({ factor }) => factor));
  const modulo = (c: Polynomial): BaseIdeal => kind.ideal([...generators, c]);
  const notFlat = modulo(exactQuotient(n, r)).quotient(modulo(n).quotient(kind.ideal([r])));
  return [notFlat, ...byCodimension(modulo(r), kind.dimension - 1)];
}

function withMinors(part: BaseIdeal, whole: BaseIdeal, size: number): BaseIdeal {
  const { kind, ring } = whole;
  const minors = kind.minors(size, jacobian(ring, minimalGenerators(whole)));
  const monic = ring.field.hasNonUnits ? minors : minors.map((f) => f.monic());
  return kind.ideal(kind.ideal([...part.generators, ...distinct(monic)]).gradedBasis());
}
