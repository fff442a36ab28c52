// A shape is what a parameter asks for. It says which types may be passed, and converts their values.
import { rational } from "../../algebra/coefficients/rationals";
import { Refusal } from "../problem";
import { coefficientOf, type RingDescription, ringOf } from "./ring";
import type { Type } from "./types";
import { type IdealValue, listValue, type PolynomialValue, polynomialValue, type Value } from "./value";

interface ShapeRule {
  /** Completes "needs ...". */
  readonly noun: string;
  readonly accepts: (type: Type) => boolean;
  /** Only a shape that needs a ring converts. Conversions rearrange values, and never compute. */
  readonly convert?: (value: Value, ring: RingDescription) => Value;
}

const is =
  (...kinds: Type["kind"][]) =>
  (type: Type): boolean =>
    kinds.includes(type.kind);

const isListOf =
  (accepts: (type: Type) => boolean) =>
  ({ item }: Type): boolean =>
    item !== undefined && (item.kind === "nothing" || accepts(item));

export const isScalar = is("number", "polynomial", "factorization");
const isIdealOrScalar = (type: Type): boolean => type.kind === "ideal" || isScalar(type);
const hasGenerators = (type: Type): boolean => isIdealOrScalar(type) || isListOf(isScalar)(type);

export function toPolynomial(value: Value, ring: RingDescription): PolynomialValue {
  if (value.kind === "polynomial") return value;
  if (value.kind === "factorization") return value.expanded;
  if (value.kind !== "number") throw new Refusal("undefined", "`infinity` is not a polynomial.");
  const polynomials = ringOf(ring);
  return polynomialValue(ring, polynomials.constant(coefficientOf(polynomials.field, value.value)));
}

/** What `count` counts and `[i]` picks from. */
export function entriesOf(value: Value): readonly Value[] {
  if (value.kind === "list") return value.items;
  const known = entries.get(value) ?? freshEntriesOf(value);
  entries.set(value, known);
  return known;
}

/** A family may pick from one matrix or ideal many times. */
const entries = new WeakMap<Value, readonly Value[]>();

function freshEntriesOf(value: Value): readonly Value[] {
  switch (value.kind) {
    case "ideal":
      return value.generators.map((terms) => polynomialValue(value.ring, terms));
    case "matrix":
      return value.rows.map((row) => listValue(row.map((terms) => polynomialValue(value.ring, terms))));
    case "decomposition":
    case "moduleDecomposition":
      return value.components.map((component) => component.primary);
    case "factorization":
      return value.factors.map(({ factor }) => factor);
    case "betti":
      return value.totals.map((total) => ({ kind: "number", value: rational(BigInt(total)) }));
    default:
      return [value];
  }
}

export function generatorsOf(value: Value, ring: RingDescription, found: PolynomialValue[] = []): PolynomialValue[] {
  const hasEntries = value.kind === "list" || value.kind === "ideal" || value.kind === "matrix";
  if (hasEntries) for (const entry of entriesOf(value)) generatorsOf(entry, ring, found);
  else found.push(toPolynomial(value, ring));
  return found;
}

export const toIdeal = (value: Value, ring: RingDescription): IdealValue =>
  value.kind === "ideal" ? value : { kind: "ideal", ring, generators: generatorsOf(value, ring).map((f) => f.terms) };

const toPolynomials = (value: Value, ring: RingDescription): Value =>
  value.kind === "list" && value.items.every(({ kind }) => kind === "polynomial")
    ? value
    : listValue(generatorsOf(value, ring));

function toRow(value: Value, ring: RingDescription): Value {
  const row = generatorsOf(value, ring).map((f) => f.terms);
  return { kind: "matrix", ring, rows: [row], columnCount: row.length };
}

/** A matrix as it is, or generators in another form. */
const matrixOr = (convert: (value: Value, ring: RingDescription) => Value): ShapeRule => ({
  noun: "a matrix or an ideal",
  accepts: (type) => type.kind === "matrix" || hasGenerators(type),
  convert: (value, ring) => (value.kind === "matrix" ? value : convert(value, ring)),
});

const RULES = {
  any: { noun: "a value", accepts: () => true },
  boolean: { noun: "a truth value", accepts: is("boolean") },
  number: { noun: "a number", accepts: is("number") },
  numbers: { noun: "a list of numbers", accepts: isListOf(is("number")) },
  booleans: { noun: "a list of truth values", accepts: isListOf(is("boolean")) },
  numberLists: { noun: "a list of lists of numbers", accepts: isListOf(isListOf(is("number"))) },
  polynomialLists: {
    noun: "a list of lists of polynomials",
    accepts: isListOf(isListOf(isScalar)),
    convert: (value, ring) => listValue(entriesOf(value).map((row) => toPolynomials(row, ring))),
  },
  lists: { noun: "a list of lists", accepts: isListOf(is("list")) },
  /** Rings are not values. An argument that names one is passed as its zero. */
  ring: { noun: "the name of a ring", accepts: is("ring") },
  natural: { noun: "a whole number", accepts: is("number") },
  polynomial: { noun: "a polynomial", accepts: isScalar, convert: toPolynomial },
  polynomials: { noun: "a list of polynomials", accepts: isListOf(isScalar), convert: toPolynomials },
  variable: { noun: "a variable", accepts: is("polynomial"), convert: toPolynomial },
  variables: {
    noun: "a list of variables",
    accepts: (type) => type.kind === "polynomial" || isListOf(is("polynomial"))(type),
    convert: toPolynomials,
  },
  ideal: { noun: "an ideal", accepts: hasGenerators, convert: toIdeal },
  /** For the few functions whose answer depends on the generators as they were written. */
  generators: { noun: "an ideal", accepts: hasGenerators, convert: toPolynomials },
  ideals: {
    noun: "a list of ideals",
    accepts: (type) => type.kind === "decomposition" || isListOf(isIdealOrScalar)(type),
    convert: (value, ring) => listValue(entriesOf(value).map((entry) => toIdeal(entry, ring))),
  },
  matrix: { noun: "a matrix, whose rows have one length", accepts: is("matrix") },
  matrices: { noun: "a list of matrices", accepts: isListOf(is("matrix")) },
  /** Where an earlier overload takes ideals. */
  submodules: { noun: "a list of ideals, or of matrices", accepts: isListOf(is("matrix")) },
  /** Generators of a submodule. An ideal is the row of its own. */
  columns: matrixOr(toRow),
  /** The cokernel of a matrix, or R/I. */
  module: matrixOr(toIdeal),
  map: { noun: "a ring map", accepts: is("map") },
  resolution: { noun: "a resolution", accepts: is("resolution") },
  betti: { noun: "a Betti table", accepts: is("betti") },
  decomposition: { noun: "a decomposition", accepts: is("decomposition") },
  moduleDecomposition: { noun: "a decomposition", accepts: is("moduleDecomposition") },
  operator: { noun: "a variable or a differential operator", accepts: is("operator") },
  series: { noun: "a Hilbert series", accepts: is("series") },
  solutions: { noun: "a set of solutions", accepts: is("solutions") },
  absolutePrimes: { noun: "a set of absolute primes", accepts: is("absolutePrimes") },
  list: { noun: "a list", accepts: is("list") },
  collection: {
    noun: "a list",
    accepts: is("list", "ideal", "matrix", "decomposition", "moduleDecomposition", "factorization", "betti"),
  },
} satisfies Record<string, ShapeRule>;

export type Shape = keyof typeof RULES;
export const SHAPES: Readonly<Record<Shape, ShapeRule>> = RULES;
