// Checks a decomposition against its definition, with Buchberger's algorithm in the field's own arithmetic:
// no basis is lifted from primes, and no step is only probably right.

import type { Component } from "../decomposition/components/component";
import { contract, extend } from "../decomposition/search/extension";
import { degreeIn } from "../decomposition/search/function-field";
import { DirectEngine } from "../groebner/engine";
import { exactSolver } from "../groebner/exact-solver";
import { Ideal } from "../ideal/ideal";
import { intersectAll } from "../ideal/intersection";
import { isSubset } from "../ideal/membership";
import { quotientBy } from "../ideal/quotient";
import { sameLeads, saturateBy } from "../ideal/saturation";
import { moveTo } from "../polynomial/transform";

export interface Verification {
  readonly valid: boolean;
  readonly proved: string[];
  readonly reliedOn: string[];
  readonly failure?: string;
}

/** What a decomposition claims to be. In an irreducible one a prime may repeat. */
export type Definition = "primary" | "irreducible" | "canonical";

export function verify<C>(
  ideal: Ideal<C>,
  claimed: readonly Component<C>[],
  definition: Definition = "primary",
): Verification {
  const { ring } = ideal.graded;
  const engine = new DirectEngine(exactSolver<C>());
  const exact = (source: Ideal<C>): Ideal<C> =>
    Ideal.of(
      ring,
      source.generators.map((f) => moveTo(ring, f)),
      engine,
    );
  const components = claimed.map(({ primary, prime, embedded }) => {
    const radical = exact(prime);
    return { primary: primary === prime ? radical : exact(primary), prime: radical, embedded };
  });
  const whole = exact(ideal);
  return verdict(components, definition, reliance(ideal, components), {
    intersects: () => intersectsTo(whole, components),
    hasRadical,
    isUnmixed: ({ primary, prime }) => isUnmixed(prime) && (primary === prime || isUnmixed(primary)),
    isIrreducible,
    liesIn: (a, b) => a.prime.dimension() >= b.prime.dimension() && isSubset(a.prime, b.prime),
    containsMeet: ({ primary }, others) => isSubset(intersectAll(others.map((other) => other.primary)), primary),
  });
}

/** The parts of the definition, which each kind of ring tests in its own way. */
interface Tests<K> {
  intersects(): boolean;
  hasRadical(component: K): boolean;
  isUnmixed(component: K): boolean;
  isIrreducible(component: K): boolean;
  /** Whether the first one's prime lies in the second one's. */
  liesIn(inner: K, outer: K): boolean;
  containsMeet(component: K, others: readonly K[]): boolean;
}

export function verdict<K extends { readonly embedded: boolean }>(
  components: readonly K[],
  definition: Definition,
  reliedOn: string[],
  tests: Tests<K>,
): Verification {
  const each = (holds: (component: K) => boolean, fault: string) => (): string | undefined => {
    const index = components.findIndex((component) => !holds(component));
    return index < 0 ? undefined : `Component ${index + 1} ${fault}.`;
  };
  const below = (outer: K): K[] => components.filter((inner) => inner !== outer && tests.liesIn(inner, outer));
  // Localized at the component's prime, only the components below it remain.
  const isNeeded = (component: K, others = below(component)): boolean =>
    others.length === 0 || !tests.containsMeet(component, others);
  const isAlone = (component: K): boolean => below(component).every((other) => !tests.liesIn(component, other));
  const isEmbedded = (component: K): boolean => below(component).some((other) => !tests.liesIn(component, other));
  type Check = [claim: string, fault: () => string | undefined];
  const minimality: Check[] =
    definition === "irreducible"
      ? [
          ["Each component is irreducible.", each(tests.isIrreducible, "is not irreducible")],
          ["No component can be left out.", each(isNeeded, "is redundant")],
        ]
      : [
          [
            "The primes are distinct, and no component can be left out.",
            each((c) => isAlone(c) && isNeeded(c), "is redundant, or repeats a prime"),
          ],
        ];
  const checks: Check[] = [
    [
      "The components intersect to the ideal.",
      () => (tests.intersects() ? undefined : "The components do not intersect to the ideal."),
    ],
    [
      "Each component and its prime have the same radical.",
      each(tests.hasRadical, "does not have its prime as its radical"),
    ],
    ["Each component and each prime is unmixed.", each(tests.isUnmixed, "is not primary")],
    ...minimality,
    ["The embedded components are those marked so.", each((c) => c.embedded === isEmbedded(c), "is wrongly marked")],
  ];
  const proved: string[] = [];
  for (const [claim, check] of checks) {
    const failure = check();
    if (failure) return { valid: false, proved, reliedOn: [], failure };
    proved.push(claim);
  }
  return { valid: true, proved, reliedOn };
}

function intersectsTo<C>(ideal: Ideal<C>, components: readonly Component<C>[]): boolean {
  if (components.length === 0) return ideal.isUnit();
  const primaries = components.map((component) => component.primary);
  return (
    primaries.every((primary) => isSubset(ideal, primary)) && sameLeads(intersectAll(primaries).shape(), ideal.shape())
  );
}

function hasRadical<C>({ primary, prime }: Component<C>): boolean {
  if (prime.isUnit() || !isSubset(primary, prime)) return false;
  return primary === prime || prime.generators.every((f) => saturateBy(primary, f).isUnit());
}

/** An ideal that is the contraction of its extension to K(u)[x] has no associated prime of lower dimension. */
function isUnmixed<C>(ideal: Ideal<C>): boolean {
  return ideal.dimension() === 0 || ideal.isZero() || contract(extend(ideal)).removals.length === 0;
}

/** The socle (Q : P)/Q is a line over the residue field (Fortuna, Gianni, Trager, corollary 3.5). */
function isIrreducible<C>({ primary, prime }: Component<C>): boolean {
  return primary.degree() - degreeIn(prime.dimension(), quotientBy(primary, prime)) === prime.degree();
}

function reliance<C>(ideal: Ideal<C>, components: readonly Component<C>[]): string[] {
  // An unmixed ideal of degree 1 is a linear space.
  const unproved = components.flatMap(({ prime }, i) => (prime.degree() === 1n ? [] : [i + 1]));
  const primality = `The listed prime is prime, for component${unproved.length > 1 ? "s" : ""} ${unproved.join(", ")}: that rests on the factorizations made while decomposing.`;
  const derived = "The ideal is the result of an operation, whose generators were taken as computed.";
  return [...(unproved.length > 0 ? [primality] : []), ...(ideal.givenGenerators ? [] : [derived])];
}
