// The decomposition of Eisenbud, Huneke and Vasconcelos (Schönemann, section 5.5). Ext modules give the associated
// primes of each codimension and the hulls. The unmixed ideal of one codimension is split by the engine's own search.
import type { Ideal } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { codimension } from "../../ideal/invariants";
import { isSubset } from "../../ideal/membership";
import { quotientBy } from "../../ideal/quotient";
import { sameLeads } from "../../ideal/saturation";
import { extAnnihilator } from "../../module/ext";
import { type Component, componentsIn } from "../components/component";
import { nextPower, reduced } from "../components/thickening";
import { hullByExt } from "../huneke/hull";
import { topPrimes } from "../search/minimal-primes";
import { liesIn } from "../search/primes";

export function decomposeByEhv<C>(ideal: Ideal<C>): Component<C>[] {
  const { graded } = ideal;
  const components: Component<C>[] = [];
  let above = graded.sibling([graded.ring.one]);
  for (let codim = codimension(graded); !sameLeads(above.shape(), graded.shape()); codim++) {
    // Their theorem 1.1: a prime of codimension c is associated to I just if it contains this ideal.
    const annihilator = extAnnihilator(codim, graded);
    if (codimension(annihilator) > codim) continue;
    const level = topPrimes(annihilator).map((prime) => {
      const embedded = components.some((known) => liesIn(known.prime, prime));
      return { prime, embedded, primary: componentAt(graded, prime, embedded ? above : undefined) };
    });
    components.push(...level);
    above = intersectOver(graded, [above, ...level.map(({ primary }) => primary)]);
  }
  return componentsIn(ideal, components);
}

/** The hull of I + P^m is a component as soon as it cuts the larger components, `above`, down to I at P. */
function componentAt<C>(ideal: Ideal<C>, prime: Ideal<C>, above?: Ideal<C>): Ideal<C> {
  for (let thick = reduced(prime); ; thick = nextPower(ideal, thick)) {
    const meet = above ? intersectOver(ideal, [above, thick.ideal]) : thick.ideal;
    if (isSubset(quotientBy(ideal, meet), prime)) continue;
    return thick.exponent === 1 || prime.dimension() === 0 ? thick.ideal : hullByExt(thick.ideal);
  }
}
