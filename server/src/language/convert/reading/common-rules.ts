// What means the same in all five systems, unless a dialect says otherwise.
import { leaveOut } from "../left-out";
import {
  add,
  divide,
  equality,
  multiply,
  negate,
  not,
  ordered,
  power,
  shifted,
  subtract,
  test,
} from "../values/arithmetic";
import { called, LEVEL, write } from "../values/code";
import { ours, preimage } from "../values/functions";
import { idealPower, idealProduct, idealSum, relativeTo, sumWithRelative } from "../values/ideals";
import { areEqual, asArgument, lengthOf, range } from "../values/lists";
import { matrixPower, matrixProduct, matrixSum, transposed } from "../values/matrices";
import { codeOf, integer, isNumber, notKnown, numberIn, string, truth, type Value } from "../values/value";
import type { Reader } from "./reader";
import type { Rule, Rules } from "./rules";

export function textOf(value: Value): string {
  if (value.kind === "integer") return String(value.known ?? notKnown("a number"));
  const isPlain = value.kind === "string" || (value.isVariable && /^\w+$/.test(value.text ?? ""));
  return isPlain ? (value.text as string) : notKnown("the text of a value");
}

/** A string that is made only to be printed may have values in it that are not known. */
export const stringOf = (...parts: readonly Value[]): Value =>
  parts.every((part) => part.known !== undefined || (part.kind === "string" && part.text !== undefined))
    ? string(parts.map(textOf).join(""))
    : { kind: "string", items: parts.flatMap((part) => (part.kind === "string" ? (part.items ?? []) : part)) };

export const textIn = ({ text }: Value): string => text ?? notKnown("a string");

export function membership(element: Value, { items, ...list }: Value): Value {
  const answers = items?.map((item) => areEqual(element, item));
  if (answers && (answers.includes(true) || !answers.includes(undefined))) return truth(answers.includes(true));
  // Here a list of polynomials would stand for an ideal.
  return isNumber(element) && list.item && isNumber(list.item)
    ? test(element, "in", list)
    : notKnown("whether a list has an entry");
}

/** It stands as a statement, and has no effect inside a loop or function. */
export const assertion = (truth: Value): Value => ({
  kind: "answer",
  code: write(LEVEL.any, "assert ", codeOf(truth)),
});

/** The place, counted from 1, of an index that counts from 0, and from the end if it is negative. */
export function placeOf(reader: Reader, index: Value, list: Value): Value {
  if (index.known === undefined || index.known >= 0n) return shifted(index, 1);
  reader.exceptions++;
  return shifted(add(lengthOf(list), index), 1);
}

/** Refuses a result that the other system's integers of so many bits would not hold. */
export function withinBits(bits: number, rule: (a: Value, b: Value) => Value): Rule {
  const fits = ({ known = 0n }: Value): boolean => BigInt.asIntN(bits, known) === known;
  return (a, b) => {
    const result = rule(a, b);
    const isLost = result.known === undefined && a.known !== undefined && b.known !== undefined;
    if (result.kind !== "integer") leaveOut("An integer has a negative power.");
    return fits(a) && fits(b) && (isLost || !fits(result)) ? leaveOut("The integer would overflow there.") : result;
  };
}

export const integerRules = (bits: number): Rules => ({
  "i + j": withinBits(bits, add),
  "i - j": withinBits(bits, subtract),
  "i * j": withinBits(bits, multiply),
  "i ^ j": withinBits(bits, power),
});

/** Of ideals and lists of them. */
export function intersection(...ideals: readonly Value[]): Value {
  const parts = ideals.flatMap((it) => (it.kind === "list" && !it.isFormula && it.inner ? (it.items ?? []) : it));
  return parts.length === 1 && parts[0].kind === "ideal" ? parts[0] : ours("intersect", ...parts);
}

export function extreme(name: "min" | "max", numbers: Value): Value {
  const known = numbers.items?.map((item) => item.known);
  const best = known?.includes(undefined)
    ? undefined
    : (known as bigint[] | undefined)?.reduce(
        (a, b) => (a < b === (name === "min") ? a : b),
        known?.[0] ?? leaveOut("The list is empty."),
      );
  if (best !== undefined && numbers.items?.some(({ isCounted }) => isCounted)) return integer(best, true);
  return { kind: "integer", known: best, code: called(name, asArgument(numbers)) };
}

export function quantified(name: "all" | "any", tests: Value): Value {
  if (tests.items?.every(({ known }) => known !== undefined))
    return truth(tests.items[name === "all" ? "every" : "some"](({ known }) => known !== 0n));
  if (tests.item?.kind !== "boolean") leaveOut(`\`${name}\` needs truth values.`);
  return { kind: "boolean", code: called(name, asArgument(tests)) };
}

export function binomial(n: Value, k: Value): Value {
  const code = called("binomial", codeOf(n), codeOf(k));
  if (n.known === undefined || k.known === undefined) return { kind: "integer", code };
  if (n.known < 0n || k.known < 0n || k.known > 1000n) leaveOut("This binomial coefficient has no conversion.");
  let known = 1n;
  for (let i = 0n; i < k.known; i++) known = (known * (n.known - i)) / (i + 1n);
  return n.isCounted || k.isCounted ? integer(known, true) : { kind: "integer", known, code };
}

export function factorial(n: Value): Value {
  if (numberIn(n) < 0 || numberIn(n) > 500) leaveOut("This factorial has no conversion.");
  return integer(
    Array.from({ length: numberIn(n) }, (_, k) => BigInt(k + 1)).reduce((a, b) => a * b, 1n),
    true,
  );
}

/** Of a matrix, or of a Jacobian matrix that is known only modulo its ideal. */
export const minors = (size: Value, M: Value): Value =>
  M.kind === "relative"
    ? relativeTo(M.generators as Value, ours("minors", size, M.item as Value))
    : ours("minors", size, M);

export const COMMON_RULES: Rules = {
  "f + g": add,
  "f - g": subtract,
  "f * g": multiply,
  "f / g": divide,
  "f ^ k": power,
  "-(f)": negate,
  "+(f)": (f) => f,

  "I + J": (I, J) => idealSum(I, J),
  "I + Rel": sumWithRelative,
  "Rel + I": (relative, I) => sumWithRelative(I, relative),
  "I * J; f * I; I * f": idealProduct,
  "I ^ k": idealPower,

  "A + B": (A, B) => matrixSum(A, "+", B),
  "A - B": (A, B) => matrixSum(A, "-", B),
  "-(M)": (M) => matrixProduct(integer(-1), M),
  "A * B; f * M; M * f": matrixProduct,
  "M ^ k": matrixPower,
  "transpose(M); Transpose(M)": transposed,
  "transpose(Rel); Transpose(Rel)": (relative) => relative,

  "f == g; c == e; s == t": (a, b) => equality(a, b),
  "f != g; c != e; s != t": (a, b) => equality(a, b, false),
  "a < b": (a, b) => ordered(a, "<", b),
  "a <= b": (a, b) => ordered(a, "<=", b),
  "a > b": (a, b) => ordered(a, ">", b),
  "a >= b": (a, b) => ordered(a, ">=", b),
  "not(c); !(c)": not,

  "preimage(phi, J)": preimage,
  "from(i, j)": range,
  "joined(...X)": stringOf,
  "binomial(n, k); Binomial(n, k)": binomial,
  "factorial(n); Factorial(n)": factorial,
  "abs(n); Abs(n)": (n) => integer(Math.abs(numberIn(n)), true),
};
