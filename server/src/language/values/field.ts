import type { Field } from "../../algebra/coefficients/field";
import { PrimeField } from "../../algebra/coefficients/prime-field";
import { QQ } from "../../algebra/coefficients/rationals";

/** A ring's coefficients as plain data. */
export type FieldDescription = { readonly kind: "rationals" } | { readonly kind: "prime"; readonly p: number };

export const fieldOf = (field: FieldDescription): Field<unknown> =>
  field.kind === "prime" ? new PrimeField(field.p) : QQ;
