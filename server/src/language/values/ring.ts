import type { Field } from "../../algebra/coefficients/field";
import { QQ, type Rational } from "../../algebra/coefficients/rationals";
import { asGenerated } from "../../algebra/polynomial/generated-field";
import type { MonomialOrder } from "../../algebra/polynomial/order";
import { PolynomialRing } from "../../algebra/polynomial/ring";
import { Refusal } from "../problem";
import { type FieldDescription, fieldOf, generatorNames, spell } from "./field";
import { type PolynomialValue, polynomialValue } from "./value";

/** A ring as plain data. Its name is no part of it: two rings with the same key are the same ring. */
export interface RingDescription {
  readonly key: string;
  readonly field: FieldDescription;
  readonly variables: readonly string[];
  readonly order: MonomialOrder;
  /** The modulus itself is a term, which `checking/premises.ts` keeps. `text` is how it was written. */
  readonly quotient?: { readonly cover: RingDescription; readonly text: string };
}

export function describeRing(
  field: FieldDescription,
  variables: readonly string[],
  order: MonomialOrder,
): RingDescription {
  return { key: spell([field, variables, order.isGrevlex || order.steps]), field, variables, order };
}

/** The names that stand for polynomials: the variables, and then the generators of the field. */
export const symbolIndices = ({ variables, field }: RingDescription): Map<string, number> =>
  new Map([...variables, ...generatorNames(field)].map((name, i) => [name, i]));

const rings = new WeakMap<RingDescription, PolynomialRing<unknown>>();

/** For a quotient ring, the ring of the representatives. */
export function ringOf(description: RingDescription): PolynomialRing<unknown> {
  let ring = rings.get(description);
  if (!ring) {
    ring = new PolynomialRing(fieldOf(description.field), description.variables, description.order);
    rings.set(description, ring);
  }
  return ring;
}

export function generatorPower(field: Field<unknown>, index: number, exponent: number): unknown {
  const generated = asGenerated(field);
  return generated?.elementOf(generated.symbols.variable(index, exponent));
}

const symbols = new WeakMap<RingDescription, Map<string, number | PolynomialValue>>();

/** The variable or the generator of the field that has this name. */
export function symbolOf(description: RingDescription, name: string): PolynomialValue | undefined {
  const known = symbols.get(description) ?? new Map<string, number | PolynomialValue>(symbolIndices(description));
  symbols.set(description, known);
  const index = known.get(name);
  if (typeof index !== "number") return index;
  const ring = ringOf(description);
  const symbol =
    index < ring.size ? ring.variable(index) : ring.constant(generatorPower(ring.field, index - ring.size, 1));
  const value = polynomialValue(description, symbol);
  known.set(name, value);
  return value;
}

/** `QQ[x, y]`, with the middle of a long list left out. */
export function ringText({ field, variables, quotient }: RingDescription): string {
  if (quotient) return `${ringText(quotient.cover)}/${quotient.text}`;
  const shown = variables.length > 12 ? [...variables.slice(0, 8), "…", ...variables.slice(-2)] : variables;
  return `${fieldOf(field).name}[${shown.join(", ")}]`;
}

export function coefficientOf<C>(field: Field<C>, number: Rational): C {
  if (field === (QQ as Field<unknown>)) return number as C;
  const { numerator, denominator } = number;
  if (denominator === 1n) return field.fromInteger(numerator);
  if (field.hasNonUnits) throw new Refusal("undefined", `Division by ${denominator}, which has no inverse in ZZ.`);
  const divisor = field.fromInteger(denominator);
  if (field.isZero(divisor)) throw new Refusal("undefined", `Division by ${denominator}, which is 0 in ${field.name}.`);
  return field.multiply(field.fromInteger(numerator), field.inverse(divisor));
}

/** Ideals have no degree over ZZ, or under a mixed order. */
export const hasDegrees = (ring?: RingDescription): boolean =>
  ring?.field.kind !== "integers" && (!ring?.order.local || ring.order.local.length === ring.variables.length);
