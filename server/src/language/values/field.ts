import type { Field } from "../../algebra/coefficients/field";
import { ZZ } from "../../algebra/coefficients/integer-ring";
import { primeFieldOf } from "../../algebra/coefficients/large-prime-field";
import { QQ } from "../../algebra/coefficients/rationals";
import { AlgebraicExtension } from "../../algebra/fields/algebraic-extension";
import { ParameterField } from "../../algebra/fields/parameter-field";

/** A ring's coefficients as plain data. Parameters stand directly above the prime field. */
export type FieldDescription =
  | { readonly kind: "rationals" | "integers" }
  | { readonly kind: "prime"; readonly p: bigint }
  | { readonly kind: "parameters"; readonly base: FieldDescription; readonly names: readonly string[] }
  | {
      readonly kind: "algebraic";
      readonly base: FieldDescription;
      readonly generator: string;
      /** Monic, and lowest degree first. */
      readonly minimal: readonly unknown[];
    };

export function fieldOf(field: FieldDescription): Field<unknown> {
  switch (field.kind) {
    case "rationals":
      return QQ;
    case "integers":
      return ZZ;
    case "prime":
      return primeFieldOf(field.p);
    case "parameters":
      return new ParameterField(fieldOf(field.base), field.names);
    case "algebraic":
      return new AlgebraicExtension(fieldOf(field.base), field.generator, field.minimal);
  }
}

/** In the order of the field's `symbols`. */
export function generatorNames(field: FieldDescription): readonly string[] {
  if (field.kind === "algebraic") return [field.generator, ...generatorNames(field.base)];
  return field.kind === "parameters" ? field.names : [];
}

/** Hexadecimal, because decimal digits of a long integer take more than linear time. */
export const spell = (data: unknown): string =>
  JSON.stringify(data, (_, part) => (typeof part === "bigint" ? part.toString(16) : part));
