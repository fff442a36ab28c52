// Why a function has no meaning in a ring.
import { HypothesisError, UndefinedError } from "../../errors";
import type { PlainIdeal } from "../over-field";
import { QuotientRing } from "../quotient";
import type { BaseIdeal, Ring } from "../ring-kind";
import { plainOf } from "../shortcut";

export function requireNoModulus(
  ring: Ring,
  reason = "this would depend on the polynomial that represents an element of the quotient ring",
): void {
  if (ring instanceof QuotientRing) throw new UndefinedError(reason);
}

export function requireField(
  ring: Ring,
  reason = "this counts dimensions over a field, and ZZ is not one. Ask over QQ or GF(p)",
): void {
  if (ring.field.hasNonUnits) throw new UndefinedError(reason);
}

/** For an algorithm that is stated for K[x]. */
export function overSomeField(ideal: BaseIdeal): PlainIdeal {
  const plain = plainOf(ideal);
  if (plain) return plain;
  throw new HypothesisError("this algorithm is stated over a field, and ZZ is not one. Leave out the strategy");
}
