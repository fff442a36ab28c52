// What stands before a ring's variables.
import { asPower, isPrimeInteger } from "../../algebra/coefficients/primality";
import { toDense } from "../../algebra/factor/dense/conversion";
import { conwayPolynomial } from "../../algebra/fields/conway";
import { grevlex } from "../../algebra/polynomial/order";
import { HIDDEN } from "../builtins/hidden";
import { clip, Refusal, replaceWith, type Span, spanning } from "../problem";
import type { Coefficients, Expression, Name } from "../syntax/tree";
import { type FieldDescription, fieldOf } from "../values/field";
import { describeRing } from "../values/ring";
import { polynomialValue } from "../values/value";
import { application } from "./applications";
import type { Context } from "./context";
import { checkExpression } from "./expressions";
import { integerIn } from "./integers";
import { expandWritten } from "./minimal-polynomial";
import { checkDeclarable, unknownAmong } from "./names";
import { type Premise, withPremises } from "./premises";
import type { Term } from "./term";
import { expandVariables, namedRange } from "./variables";

/** The primality test runs while the file is read. */
const LARGEST_SIZE = 2n ** 4096n;
const MOST_GENERATORS = 100;

export interface CheckedCoefficients {
  readonly field: FieldDescription;
  readonly premises: readonly Premise[];
  /** For `ZZ/12`, whose polynomials are a quotient of those over ZZ. */
  readonly modulus?: Expression;
}

interface Generator {
  readonly name: Name;
  readonly minimal?: Expression;
}

export function checkCoefficients(coefficients: Coefficients, context: Context): CheckedCoefficients {
  const { name, characteristic, groups } = coefficients;
  const isOneOf = (...spellings: string[]): boolean => spellings.includes(name.name);
  const generators = (from: number): Generator[] =>
    groups
      .slice(from)
      .flatMap(({ items }) => items.flatMap((item) => parametersIn(item, context) ?? generatorIn(item)));

  if (isOneOf("QQ", "Q", "ℚ") && !characteristic) return extended({ kind: "rationals" }, generators(0), context);
  if (isOneOf("ZZ", "Z", "ℤ")) {
    const p = characteristic ? sizeIn(characteristic) : 0n;
    if (isPrimeInteger(p)) return extended({ kind: "prime", p }, generators(0), context);
    if (groups.length > 0) throw new Refusal("invalid-ring", "Only a field can be extended: QQ or GF(p).", groups[0]);
    if (p === 1n) throw new Refusal("invalid-ring", "`ZZ/1` is the zero ring.", coefficients);
    return { field: { kind: "integers" }, premises: [], modulus: p > 0n ? characteristic : undefined };
  }
  if (isOneOf("GF", "𝔽") && !characteristic && groups[0]?.items.length === 1)
    return finiteField(sizeIn(groups[0].items[0], context), generators(1), coefficients, context);
  const subscript = /^𝔽_(\d+)$/u.exec(name.name)?.[1];
  if (subscript && !characteristic)
    return finiteField(sizeIn({ ...name, kind: "number", digits: subscript }), generators(0), coefficients, context);
  if (isOneOf("RR", "CC", "ℝ", "ℂ")) {
    const message = `Ideals over ${name.name} cannot be computed exactly, since rounding changes their components. Use QQ.`;
    throw new Refusal("invalid-ring", message, name, [replaceWith("QQ")]);
  }
  if (isOneOf("QQ", "Q", "ℚ", "GF", "𝔽") || context.scope.lookUp(name.name)) {
    throw new Refusal("invalid-ring", "Coefficients are written `QQ`, `ZZ`, `GF(7)` or `ZZ/7`.", coefficients);
  }
  throw unknownAmong(name, "a ring of coefficients", ["QQ", "GF", "ZZ"]);
}

function sizeIn(expression: Expression, context?: Context): bigint {
  const size = integerIn(expression, context);
  if (size < LARGEST_SIZE) return size;
  throw new Refusal("limit", "The limit for a characteristic is 2^4096.", expression);
}

/** `k_1..k_n`. */
function parametersIn(item: Expression, context: Context): Generator[] | undefined {
  if (item.kind !== "binary" || item.operator !== "..") return undefined;
  const [first, last] = [item.left, item.right].filter((end) => end.kind === "name" || end.kind === "subscripted");
  const names = last && expandVariables(namedRange({ first, last, ...spanning(item) }, context, checkExpression));
  return names?.map((name) => ({ name: { kind: "name", name, ...spanning(item) } }));
}

/** `t`, `a: a^2 - 2` or `a: a^2 = 2`. */
function generatorIn(item: Expression): Generator {
  if (item.kind === "name") return { name: item };
  const head = item.kind === "binary" && item.operator === "=" ? item.left : item;
  if (head.kind !== "binary" || head.operator !== ":" || head.left.kind !== "name") {
    const message = "A field is extended by a parameter, as in `QQ(t)`, or by a root, as in `QQ(a: a^2 - 2)`.";
    throw new Refusal("invalid-ring", message, item);
  }
  const isEquation = item.kind === "binary" && head !== item;
  return { name: head.left, minimal: isEquation ? { ...item, left: head.right, start: head.right.start } : head.right };
}

function finiteField(size: bigint, generators: Generator[], span: Span, context: Context): CheckedCoefficients {
  const [p, degree] = size > 1n ? asPower(size) : [size, 1];
  const written = clip(`${size}`, 40);
  if (!isPrimeInteger(p))
    throw new Refusal("invalid-ring", `No field has ${written} elements, since that is not a power of a prime.`, span);
  if (degree === 1) return extended({ kind: "prime", p }, generators, context);
  const conway = conwayPolynomial(Number(p), degree);
  if (!conway) {
    const message = `This field is too large to have a standard generator. Give one, as in \`GF(${clip(`${p}`, 40)})(a: a^${degree} + ...)\`.`;
    throw new Refusal("limit", message, span);
  }
  return extended({ kind: "prime", p }, generators, context, conway);
}

/** The parameters come first, wherever they were written, which gives the same field. */
function extended(
  prime: FieldDescription,
  generators: readonly Generator[],
  context: Context,
  conway?: readonly number[],
): CheckedCoefficients {
  const taken = new Set(conway ? ["a"] : []);
  for (const { name } of generators) {
    checkDeclarable(name);
    if (taken.has(name.name))
      throw new Refusal("invalid-ring", `\`${name.name}\` is a generator of the field already.`, name);
    if (taken.add(name.name).size > MOST_GENERATORS)
      throw new Refusal("limit", `The limit for generators of a field is ${MOST_GENERATORS}.`, name);
  }
  const names = generators.flatMap(({ name, minimal }) => (minimal ? [] : name.name));
  let field: FieldDescription = names.length > 0 ? { kind: "parameters", base: prime, names } : prime;
  if (conway) {
    const base = fieldOf(field);
    field = { kind: "algebraic", base: field, generator: "a", minimal: conway.map((c) => base.fromInteger(BigInt(c))) };
  }
  const premises: Premise[] = [];
  for (const { name, minimal } of generators) {
    if (!minimal) continue;
    const ring = withPremises(describeRing(field, [name.name], grevlex(1)), [...premises]);
    const f = expandWritten(minimal, ring, context);
    if (f.degree() < 1)
      throw new Refusal("invalid-ring", `A minimal polynomial must involve \`${name.name}\`.`, minimal);
    const value = polynomialValue(ring, f);
    const written: Term = { kind: "constant", type: { kind: "polynomial", ring }, value, ...spanning(minimal) };
    premises.push({ term: application(HIDDEN.irreducible, [written], ring, minimal) });
    field = { kind: "algebraic", base: field, generator: name.name, minimal: toDense(f, 0) };
  }
  return { field, premises };
}
