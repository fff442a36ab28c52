// The n-th power, without the components that lie in no associated prime of the ideal.
import { equidimensionalHull } from "../../decomposition/components/hull";
import { localizedPowers } from "../../monomial-ideal/symbolic-power";
import { fieldIdeal, type PlainIdeal } from "../over-field";
import type { Polynomial, RingIdeal } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { idealPower, intersect } from "./arithmetic";
import { isHomogeneous, minimalGenerators } from "./generators";
import { associatedPrimes, componentsWhere, contractedFrom } from "./primes";

/** Sees each ordinary power before it is expanded, and throws if it is too large. */
type SizeCheck = (generators: readonly Polynomial[], n: number) => void;

type Power = (I: RingIdeal) => RingIdeal;

const powerBy =
  (n: number, check?: SizeCheck): Power =>
  (I) => {
    check?.(I.generators, n);
    return idealPower(I, n);
  };

/** I^n·R_W ∩ R, where W is the set of elements that are no zero divisors modulo I. */
export const symbolicPower = withShortcut(
  (I: RingIdeal, n: number, check?: SizeCheck): RingIdeal => {
    const primes = associatedPrimes(I);
    return componentsWhere(powerBy(n, check)(I), (prime) => primes.some((P) => P.includes(prime)));
  },
  // It is the intersection of the contractions from the largest associated primes, and in K[x] these are often evident.
  (I, n, check?) => {
    const { ring, kind } = I;
    const power = powerBy(n, check);
    const plain = plainOf(I)?.graded;
    if (n <= 1 || plain?.isZero() || plain?.isUnit()) return power(I);
    if (!plain) return undefined;
    const components = I.components();
    const embeddedPrimes = components.flatMap(({ prime, embedded }) => (embedded ? [prime] : []));
    const largest = components.filter(({ prime }) => !embeddedPrimes.some((P) => P !== prime && P.includes(prime)));
    if (plain.shape().every((f) => f.length === 1)) {
      for (const { primary } of largest) check?.(primary.generators, n);
      const primes = largest.map(({ prime }) => prime.generators.flatMap((x) => x.support()));
      return kind.ideal(localizedPowers(plain.leads(), primes, n).map((m) => ring.term(ring.field.one, m)));
    }
    const parts = largest.map(({ primary, prime, embedded }) =>
      embedded ? atEmbeddedPrime(I, prime, power) : ofPrimary(components.length === 1 ? I : primary, power),
    );
    return intersect(ring, parts);
  },
);

function ofPrimary(Q: RingIdeal, power: Power): RingIdeal {
  const generators = minimalGenerators(Q);
  const ordinary = power(Q.kind.ideal(generators));
  // The powers of a complete intersection are unmixed (Macaulay), and a point has no room for an embedded prime.
  if (Q.dimension() === 0 || generators.length === Q.ring.size - Q.dimension()) return ordinary;
  return fieldIdeal(equidimensionalHull(plainOf(ordinary) as PlainIdeal));
}

function atEmbeddedPrime(I: RingIdeal, P: RingIdeal, power: Power): RingIdeal {
  // Every associated prime of a homogeneous ideal lies in that of the origin.
  if (P.dimension() === 0 && isHomogeneous(I)) return power(I);
  return contractedFrom(power(contractedFrom(I, P)), P);
}
