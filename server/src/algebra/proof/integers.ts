// Checks a decomposition in ZZ[x] against its definition. Strong bases are exact; the fibres' bases are made so too.

import { integerLcm } from "../coefficients/integers";
import { contract, extend } from "../decomposition/search/extension";
import { DirectEngine } from "../groebner/engine";
import { exactSolver } from "../groebner/exact-solver";
import { Ideal } from "../ideal/ideal";
import { independentSet } from "../ideal/invariants";
import type { IntegerComponent } from "../integers/decompose";
import type { IntegerIdeal } from "../integers/integer-ideal";
import { intersectAll, quotientBy, saturateBy } from "../integers/operations";
import { contractOver } from "../integers/torsion";
import { type Definition, type Verification, verdict } from "./verify";

export function verify(
  ideal: IntegerIdeal,
  components: readonly IntegerComponent[],
  definition: Definition = "primary",
): Verification {
  const meetOf = (parts: readonly IntegerComponent[]): IntegerIdeal =>
    intersectAll(
      ideal.ring,
      parts.map(({ primary }) => primary),
    );
  const reliedOn = [
    "Each listed prime is prime: that rests on the factorizations made while decomposing.",
    ...(components.some(({ prime }) => prime.characteristic > 0n)
      ? ["Unmixedness over a prime number rests on F4's bases modulo that prime."]
      : []),
  ];
  return verdict(components, definition, reliedOn, {
    intersects() {
      const meet = meetOf(components);
      return ideal.includes(meet) && meet.includes(ideal);
    },
    hasRadical: ({ primary, prime }) =>
      !prime.isUnit() && prime.includes(primary) && prime.basis().every((f) => saturateBy(primary, f)[0].isUnit()),
    isUnmixed: ({ primary, prime }) => [primary, prime].every((part) => isUnmixed(part, prime)),
    isIrreducible,
    liesIn: (inner, outer) => outer.prime.includes(inner.prime),
    containsMeet: ({ primary }, others) => primary.includes(meetOf(others)),
  });
}

function isUnmixed(ideal: IntegerIdeal, prime: IntegerIdeal): boolean {
  const p = prime.characteristic;
  if (p > 0n) return ideal.includes(contractOver(ideal, p, independentSet(prime.fibre(p)))[0]);
  const leads = ideal.basis().reduce((lcm, f) => integerLcm(lcm, f.leadingCoefficient), 1n);
  const { ring, generators } = ideal.fibre(0n);
  const fibre = Ideal.of(ring, generators, new DirectEngine(exactSolver()));
  const isFlat = ideal.includes(quotientBy(ideal, [ideal.ring.integer(leads)]));
  return isFlat && (fibre.dimension() === 0 || fibre.isZero() || contract(extend(fibre)).removals.length === 0);
}

/** The socle (Q : P)/Q has no torsion over R/P. It is a line if, at P, any one of its elements generates it. */
function isIrreducible({ primary, prime }: IntegerComponent): boolean {
  const socle = quotientBy(primary, prime.basis()).basis();
  const line = primary.with(socle.filter((f) => !primary.normalForm(f).isZero()).slice(0, 1));
  return !prime.includes(quotientBy(line, socle));
}
