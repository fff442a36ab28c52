import type { IntegerPolynomialRing } from "../integers/reduction";
import { memoized } from "../memo";
import { grevlex } from "../polynomial/order";
import { localization } from "./localization";
import { overField } from "./over-field";
import { overIntegers } from "./over-integers";
import { QuotientRing, quotientKind } from "./quotient";
import type { BaseKind, Ring, RingKind } from "./ring-kind";

export const kindOf = memoized((ring: Ring): RingKind => {
  if (ring instanceof QuotientRing) return quotientKind(ring);
  return ring.order.local ? localization(ring, baseKind(ring.withOrder(grevlex(ring.size)))) : baseKind(ring);
});

const baseKind = (ring: Ring): BaseKind =>
  ring.field.hasNonUnits ? overIntegers(ring as IntegerPolynomialRing) : overField(ring);
