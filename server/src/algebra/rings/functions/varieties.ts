// The zeros of an ideal: covered by simpler systems, split over the complex numbers, solved and drawn.
import { absolutePrime } from "../../absolute/absolute-primes";
import type { Rational } from "../../coefficients/rationals";
import { characteristicSeries as plainSeries } from "../../decomposition/schoenemann/characteristic-series";
import { factorizingGroebner as whileCompleting } from "../../decomposition/schoenemann/factorizing-groebner";
import { HypothesisError, UndefinedError } from "../../errors";
import { realPicture as plainPicture } from "../../geometry/picture";
import type { Picture } from "../../geometry/picture-data";
import type { Solution } from "../../geometry/solution";
import { solve as plainSolve } from "../../geometry/solve";
import type { Ideal } from "../../ideal/ideal";
import { moveTo } from "../../polynomial/transform";
import { fieldIdeal } from "../over-field";
import { type Component, mapComponent, type Polynomial, type RingIdeal } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { idealOfBasis, plus } from "./arithmetic";
import { factorization } from "./elements";
import { isPrime } from "./predicates";
import { overSomeField, requireField, requireNoModulus } from "./requirements";

/** Irreducible triangular sets T, with V(I) the union of the V(T) \ V(initials). */
export function characteristicSeries(I: RingIdeal): Polynomial[][] {
  const { kind, ring } = I;
  requireNoModulus(ring);
  requireField(ring, "the triangular sets are irreducible over a tower of fields, and ZZ is not one");
  const series = plainSeries(overSomeField(I.contraction)).map((set) => set.map((f) => moveTo(ring, f).monic()));
  return ring.order.local ? series.filter((set) => !kind.ideal(set).isUnit()) : series;
}

function splitByFactors(I: RingIdeal): RingIdeal[] {
  if (I.isUnit()) return [];
  for (const f of I.basis()) {
    const { factors } = factorization(f);
    if (factors.length > 1 || factors[0].multiplicity > 1)
      return factors.flatMap(({ factor }) => splitByFactors(plus(I, [factor])));
  }
  return [idealOfBasis(I.ring, I.basis())];
}

/** Ideals whose varieties cover V(I). None contains another, and every element of their bases is irreducible. */
export const factorizingGroebner = withShortcut(
  (I: RingIdeal): RingIdeal[] => {
    requireNoModulus(I.ring, "a quotient ring need not have unique factorization");
    const pieces = splitByFactors(I);
    return pieces.filter(
      (J, i) => !pieces.some((other, j) => j !== i && J.includes(other) && (j < i || !other.includes(J))),
    );
  },
  // In K[x] each element is factored as it joins the basis (Schönemann, section 5.7).
  (I) => {
    const own = plainOf(I);
    return own && whileCompleting(own).map(fieldIdeal);
  },
);

const overRationals = ({ contraction }: RingIdeal): Ideal<Rational> => overSomeField(contraction) as Ideal<Rational>;

function withAllItsPoints(I: RingIdeal): Ideal<Rational> {
  if (!I.ring.order.local) return overRationals(I);
  throw new UndefinedError("a localization has no solutions away from the origin. Use a global order");
}

/** Of a zero-dimensional ideal over QQ. */
export const solve = (I: RingIdeal, digits: number): Solution[] => plainSolve(withAllItsPoints(I), digits);

export const realPicture = (components: readonly Component[], size: number, ranges?: Picture["window"]): Picture =>
  plainPicture(
    components.map((component) => mapComponent(component, withAllItsPoints)),
    size,
    ranges,
  );

/** Of a prime over QQ: its contraction to QQ[x], and one of that's conjugate components, over a number field. */
export function absoluteComponent(
  P: RingIdeal,
  generator: string,
): { prime: RingIdeal; component: RingIdeal; conjugates: number } {
  const prime = overRationals(P);
  const { conjugates, component } = absolutePrime(prime, generator);
  const ordered = component.inRing(component.ring.withOrder(prime.ring.order));
  return { prime: P.contraction, component: fieldIdeal(ordered), conjugates };
}

export function conjugates(P: RingIdeal): number {
  if (isPrime(P)) return absolutePrime(overRationals(P), "θ").conjugates;
  throw new HypothesisError("conjugates are counted for a prime ideal, and this is not prime. Try `absolutePrimes`");
}
