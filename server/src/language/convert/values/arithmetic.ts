// Numbers, polynomials and truth values.
import { leaveOut } from "../left-out";
import { type Code, called, LEVEL, write } from "./code";
import { areEqual, asArgument } from "./lists";
import { inOneRing } from "./moving";
import { isLocal } from "./rings";
import {
  codeOf,
  commonSpecimen,
  integer,
  isNumber,
  isScalar,
  notKnown,
  nounOf,
  specimenOf,
  truth,
  type Value,
} from "./value";

const LARGEST_KNOWN = 1n << 4096n;

type Known = (a: bigint, b: bigint) => bigint | undefined;

/** `written` is given the operands in one ring. */
function combined(
  left: Value,
  right: Value,
  compute: Known,
  written: (a: Value, b: Value) => Code,
  keepsTerms = false,
): Value {
  const [a, b] = left.ring && right.ring && left.ring !== right.ring ? inOneRing([left, right]).values : [left, right];
  const ring = a.ring ?? b.ring;
  const isWritten = a.isWritten && b.isWritten;
  if (ring) {
    const isConstant = (a.isConstant || isNumber(a)) && (b.isConstant || isNumber(b));
    const isTerm = keepsTerms && (a.isTerm || isNumber(a)) && (b.isTerm || isNumber(b));
    return { kind: "polynomial", ring, code: written(a, b), isWritten, isConstant, isTerm };
  }
  const kind = a.kind === "integer" ? b.kind : a.kind;
  const result = a.known === undefined || b.known === undefined ? undefined : compute(a.known, b.known);
  const known = result !== undefined && result < LARGEST_KNOWN && -result < LARGEST_KNOWN ? result : undefined;
  if (known !== undefined && (a.isCounted || b.isCounted)) return integer(known, true);
  return { kind, known, code: written(a, b), isWritten };
}

/** The start of a sum or product that a loop builds up is not worth writing. */
const isNeutral = ({ code }: Value, text: string): boolean => code?.text.length === 1 && code.text === text;
const without = (neutral: Value, code: Code): Code => ({ ...code, reads: code.reads ?? neutral.code?.reads });

export const sumCode = (a: Value, sign: string, b: Value): Code =>
  sign === "+" && isNeutral(a, "0")
    ? without(a, codeOf(b))
    : write(LEVEL.sum, codeOf(a, LEVEL.sum), ` ${sign} `, codeOf(b, LEVEL.product));

export function productCode(a: Value, operator: string, b: Value): Code {
  if (operator === "*" && isNeutral(a, "1")) return without(a, codeOf(b));
  const left = codeOf(a, LEVEL.signed);
  return write(Math.min(left.level, LEVEL.product), left, operator, codeOf(b, LEVEL.power));
}

export const powerCode = (base: Value, exponent: Value): Code =>
  write(LEVEL.power, codeOf(base, LEVEL.atom), "^", codeOf(exponent, LEVEL.atom));

export const add = (a: Value, b: Value): Value =>
  combined(
    a,
    b,
    (m, n) => m + n,
    (f, g) => sumCode(f, "+", g),
  );
export const subtract = (a: Value, b: Value): Value =>
  combined(
    a,
    b,
    (m, n) => m - n,
    (f, g) => sumCode(f, "-", g),
  );
export const multiply = (a: Value, b: Value): Value =>
  combined(
    a,
    b,
    (m, n) => m * n,
    (f, g) => productCode(f, "*", g),
    true,
  );

export function negate(value: Value): Value {
  if (value.known !== undefined && value.isCounted) return integer(-value.known, true);
  const { kind, ring, known, isWritten, isConstant, isTerm } = value;
  const code = write(LEVEL.signed, "-", codeOf(value, LEVEL.product));
  return { kind, ring, code, known: known === undefined ? known : -known, isWritten, isConstant, isTerm };
}

/** `k + 1` for a place that counts from 0, with `n - 1 + 1` tidied to `n`. */
export function shifted(value: Value, by: number): Value {
  if (by === 0) return value;
  const code = codeOf(value);
  const known = value.known === undefined ? undefined : value.known + BigInt(by);
  if (known !== undefined && /^-?\d+$/.test(code.text)) return integer(known, value.isCounted);
  const [, head, sign, digits] = (code.level === LEVEL.sum && /^(.*) ([-+]) (\d{1,9})$/.exec(code.text)) || [];
  const rest = head ? Number(sign + digits) + by : by;
  const text = `${head ?? codeOf(value, LEVEL.sum).text}${rest === 0 ? "" : ` ${rest < 0 ? "-" : "+"} ${Math.abs(rest)}`}`;
  return { kind: "integer", known, code: { ...code, text, level: LEVEL.sum } };
}

/** The quotient in the field of fractions, which has to be a polynomial if the `.ideal` file is to accept it. */
export function exactQuotient(a: Value, b: Value): Value {
  const quotient = combined(
    a,
    b,
    () => undefined,
    (f, g) => productCode(f, "/", g),
    true,
  );
  if (quotient.ring && !quotient.ring.coefficients.isField && !quotient.isConstant && (isNumber(b) || b.isConstant))
    leaveOut("Its coefficients are not a field.");
  return quotient.ring ? quotient : { ...quotient, kind: "rational" };
}

/** Where the other system would go to the field of fractions for any other divisor. */
export function divide(a: Value, b: Value): Value {
  if (!isNumber(b) && !b.isConstant && !inOneRing([a, b]).values[1].isConstant)
    leaveOut("Lasker has no rational functions in the variables.");
  return exactQuotient(a, b);
}

export function power(base: Value, exponent: Value): Value {
  const isNegative = exponent.known !== undefined && exponent.known < 0n;
  if (isNegative && base.ring && !base.isConstant) leaveOut("Lasker has no rational functions in the variables.");
  const isSmall = (m: bigint, n: bigint): boolean => n >= 0n && BigInt(m.toString(2).length) * n < 8192n;
  const result = combined(base, exponent, (m, n) => (isSmall(m, n) ? m ** n : undefined), powerCode, true);
  return isNegative && !base.ring ? { ...result, kind: "rational" } : result;
}

/** Ours leaves a remainder from 0 to n - 1. */
export type Rounding = "euclidean" | "floor" | "truncated";

function roundedQuotient(m: bigint, n: bigint, rounding: Rounding): bigint {
  if (n === 0n) leaveOut("It divides by 0.");
  const remainder = m % n;
  if (rounding === "truncated" || remainder === 0n) return m / n;
  if (rounding === "floor") return remainder < 0n !== n < 0n ? m / n - 1n : m / n;
  return remainder < 0n ? m / n - (n < 0n ? -1n : 1n) : m / n;
}

const remainderCode = (a: Value, b: Value): Code =>
  // In brackets, so that no sign or factor before it can join in.
  write(LEVEL.sum, codeOf(a, LEVEL.power), " % ", codeOf(b, LEVEL.power));

export function integerDivision(a: Value, b: Value, rounding: Rounding): { quotient: Value; remainder: Value } {
  const isOurs = b.known !== undefined && b.known > 0n && (rounding !== "truncated" || (a.known ?? -1n) >= 0n);
  const q = a.known === undefined || b.known === undefined ? undefined : roundedQuotient(a.known, b.known, rounding);
  const r = q === undefined ? undefined : (a.known as bigint) - q * (b.known as bigint);
  if (q !== undefined && r !== undefined && (!isOurs || a.isCounted || b.isCounted || /^\d+$/.test(codeOf(a).text)))
    return { quotient: integer(q, true), remainder: integer(r, true) };
  if (!isOurs) notKnown("the signs in a division of integers");
  const remainder: Value = { kind: "integer", known: r, code: remainderCode(a, b) };
  const multiple = write(LEVEL.atom, "(", codeOf(a, LEVEL.sum), " - ", remainderCode(a, b), ")");
  const code = write(LEVEL.product, multiple, "/", codeOf(b, LEVEL.power));
  return { quotient: { kind: "integer", known: q, code }, remainder };
}

/** The quotient of the division algorithm, which drops the remainder. */
export function polynomialQuotient(f: Value, g: Value): Value {
  if (isNumber(g) || g.isConstant) return exactQuotient(f, g);
  const { ring, values } = inOneRing([f, g]);
  if (!ring?.coefficients.isField || ring.modulus || ring.hasOtherOrder || isLocal(ring))
    leaveOut("Division with a remainder differs in this ring.");
  const division = called("divide", codeOf(values[0]), write(LEVEL.atom, "[", codeOf(values[1]), "]"));
  return { kind: "polynomial", ring, code: write(LEVEL.atom, division, "[1]") };
}

const ORDERS: Readonly<Record<string, (a: bigint, b: bigint) => boolean>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function test(a: Value, operator: string, b: Value, holds?: boolean): Value {
  if (holds !== undefined && (a.isCounted || b.isCounted || !a.code || !b.code || !isNumber(a))) return truth(holds);
  const [left, right] = inOneRing([a, b]).values.map((side) => codeOf(side, LEVEL.sum));
  const known = holds === undefined ? undefined : BigInt(holds);
  return { kind: "boolean", known, code: write(LEVEL.test, left, ` ${operator} `, right) };
}

export const ordered = (a: Value, operator: string, b: Value): Value =>
  test(a, operator, b, a.known === undefined || b.known === undefined ? undefined : ORDERS[operator](a.known, b.known));

export function equality(a: Value, b: Value, isWanted = true): Value {
  const known = areEqual(a, b);
  if (known === undefined) {
    const ring = a.ring ?? b.ring;
    const areScalars = isScalar(a) && isScalar(b);
    if (!areScalars && !(a.kind === b.kind && a.kind === "boolean") && a.kind !== "ideal" && a.kind !== "matrix")
      notKnown(`a comparison of ${nounOf(a)} with ${nounOf(b)}`);
    // Numbers would be compared as rationals here, and Singular compares representatives.
    const areConstants = [a, b].every((side) => side.isConstant || isNumber(side));
    if (ring && areScalars && (ring.ignoresModulus || (areConstants && ring.coefficients.text !== "QQ")))
      leaveOut("This comparison has another meaning here.");
  }
  return test(a, isWanted ? "==" : "!=", b, known === undefined ? known : known === isWanted);
}

export const not = (value: Value): Value =>
  value.known === undefined
    ? { kind: "boolean", code: write(LEVEL.not, "not ", codeOf(value, LEVEL.test)) }
    : truth(value.known === 0n);

export function connected(a: Value, word: "and" | "or", b: Value): Value {
  if (a.known !== undefined) return (a.known === 0n) === (word === "and") ? a : b;
  return { kind: "boolean", code: write(LEVEL[word], codeOf(a, LEVEL[word]), ` ${word} `, codeOf(b, LEVEL[word] + 1)) };
}

export function conditional(condition: Value, yes: Value, no: Value): Value {
  const type = commonSpecimen([yes, no]) ?? notKnown("a condition");
  const [c, a, b] = [condition, yes, no].map((part) => codeOf(part, LEVEL.or));
  return specimenOf(type, write(LEVEL.any, "if ", c, " then ", a, " else ", b));
}

/** The sum or product of a list of numbers, polynomials, ideals or matrices. */
export function total(name: "sum" | "product", value: Value): Value {
  const [combine, neutral] = name === "sum" ? [add, 0] : [multiply, 1];
  const { items, item, isFormula, inner } = value;
  const folded = items?.every(isScalar) ? items.reduce((a, b) => combine(a, b), integer(neutral)) : undefined;
  if (folded && (!value.code || items?.length === 0 || (inner && !isFormula))) return folded;
  if (!item || !(isScalar(item) || item.kind === "ideal")) leaveOut(`Lasker has no ${name} of this list.`);
  const code = called(name, asArgument(value));
  return { kind: item.kind, ring: item.ring, code, known: folded?.known, isTerm: name === "product" && item.isTerm };
}
