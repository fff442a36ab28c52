// Ortiz's canonical primary decomposition (Ojeda and Piedra, algorithm 2.6). Among all components for a prime P, the
// canonical one has the least nilpotency index e, and is the smallest with that index: Hull(I + P^e) (theorem 1.4).
import type { Ideal } from "../../ideal/ideal";
import { intersectAll } from "../../ideal/intersection";
import { componentNilpotencyIndex } from "../questions/nilpotency";
import { degreeIn } from "../search/function-field";
import { liesIn } from "../search/primes";
import { type Component, componentsIn } from "./component";
import { gradedComponents } from "./decompose";
import { primaryHull } from "./primary-hull";
import { nextPower, reduced } from "./thickening";

export interface CanonicalComponent<C> extends Component<C> {
  readonly nilpotencyIndex: number;
}

export function canonicalDecomposition<C>(ideal: Ideal<C>): CanonicalComponent<C>[] {
  const { graded } = ideal;
  const components = gradedComponents(graded);
  const canonical = components.map((component) => {
    // An isolated component is unique.
    if (!component.embedded) return { ...component, nilpotencyIndex: componentNilpotencyIndex(component) };
    const below = components.filter((other) => other !== component && liesIn(other.prime, component.prime));
    return canonicalComponent(graded, component, intersectAll(below.map(({ primary }) => primary)));
  });
  return componentsIn(ideal, canonical);
}

/**
 * Step 3. The paper lowers e until I + P^(e-1) no longer serves; rising meets the same e without the larger powers.
 * At P only `others` matter, and an ideal J ⊇ I serves if others/(others ∩ J) is as long there as others/I.
 */
function canonicalComponent<C>(ideal: Ideal<C>, known: Component<C>, others: Ideal<C>): CanonicalComponent<C> {
  const { prime, primary } = known;
  const captured = (thick: Ideal<C>): bigint => thick.degree() - degreeIn(prime.dimension(), thick.plus(others));
  const whole = captured(primary);
  for (let thick = nextPower(ideal, reduced(prime)); ; thick = nextPower(ideal, thick)) {
    if (captured(thick.ideal) === whole)
      return { ...known, primary: primaryHull(thick), nilpotencyIndex: thick.exponent };
  }
}
