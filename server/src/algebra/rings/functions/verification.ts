// Checking a decomposition, and saying how it was found.

import { moveTo } from "../../polynomial/transform";
import type { Definition, Verification } from "../../proof/verify";
import { type BaseIdeal, type Component, mapComponent, type RingIdeal } from "../ring-kind";
import { idealsEqual } from "./arithmetic";

/**
 * In a quotient ring, the preimages must be such a decomposition. In a localization the contractions must be one of
 * their intersection, and everything must extend to what was claimed.
 */
export function verify(
  I: RingIdeal,
  components: readonly Component[],
  definition: Definition = "primary",
): Verification {
  const above = components.map((component) => mapComponent(component, (ideal: RingIdeal) => ideal.contraction));
  if (!I.ring.order.local) return I.cover.verify(above, definition);
  const { kind } = I;
  const { base } = kind;
  const exact = ({ generators }: RingIdeal): BaseIdeal => base.exactIdeal(generators.map((f) => moveTo(base.ring, f)));
  const extendsTo = (ideal: BaseIdeal, claimed: RingIdeal): boolean => {
    const written = base.exactIdeal([...exact(claimed).generators, ...kind.modulus]);
    return idealsEqual(kind.descend(ideal), kind.descend(written));
  };
  const failing = (failure: string): Verification => ({ valid: false, proved: [], reliedOn: [], failure });

  for (const [i, { primary, prime }] of above.entries()) {
    if (kind.descend(exact(prime)).isUnit()) return failing(`Component ${i + 1} is the whole ring.`);
    if (!extendsTo(exact(primary), components[i].primary) || !extendsTo(exact(prime), components[i].prime))
      return failing(`Component ${i + 1} could not be contracted to the polynomial ring.`);
  }
  const meet = base.exactIdeal([base.ring.one]).intersect(above.map(({ primary }) => exact(primary)));
  if (!extendsTo(meet, I)) return failing("The components do not intersect to the ideal.");
  return exact(meet).verify(above, definition);
}

/** How the ideal's decomposition was found, in sentences. */
export function derivationOf(I: RingIdeal): string[] {
  const sentences = I.cover.derivation();
  if (!I.ring.order.local) return sentences;
  return [...sentences, "Only the components that stay proper in the localization were kept."];
}
