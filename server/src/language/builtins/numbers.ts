// Ranges, remainders and the order of numbers.
import { QQ, type Rational, rational } from "../../algebra/coefficients/rationals";
import { clip, Refusal } from "../problem";
import type { Live } from "../values/live";
import { requireRoom } from "../values/sizes";
import { BOOLEAN, listOf, NUMBER } from "../values/types";
import { listValue, type Value } from "../values/value";
import { type Computation, computed, rearranged } from "./operation";

export const integerValue = (n: bigint | number): Value & Live => ({
  kind: "number",
  value: { numerator: BigInt(n), denominator: 1n },
});

export function wholeNumber(a: Rational): bigint {
  if (a.denominator === 1n) return a.numerator;
  throw new Refusal("undefined", `An integer is needed here, not ${clip(QQ.format(a), 40)}.`);
}

export function integerOf(value: Value): bigint {
  if (value.kind === "number") return wholeNumber(value.value);
  throw new Refusal("undefined", "An integer is needed here, not `infinity`.");
}

/** Negative if a < b. `infinity` is the largest. */
export function compareNumbers(a: Live, b: Live): number {
  if (a.kind !== "number" || b.kind !== "number") return Number(a.kind !== "number") - Number(b.kind !== "number");
  const [left, right] = [a.value.numerator * b.value.denominator, b.value.numerator * a.value.denominator];
  return left < right ? -1 : Number(left > right);
}

export const ordering = (holds: (sign: number) => boolean): Computation => ({
  parameters: ["number", "number"],
  resultType: () => BOOLEAN,
  compute: (_, [a, b]) => ({ kind: "boolean", value: holds(compareNumbers(a, b)) }),
});

export const RANGE = rearranged(
  ["number", "number"],
  () => listOf(NUMBER),
  (ends) => {
    const [first, last] = ends.map(integerOf);
    const length = last < first ? 0 : Number(last - first) + 1;
    requireRoom(length);
    if (length > 1000 && (first > 2n ** 64n || first < -(2n ** 64n)))
      throw new Refusal("limit", "The limit for the ends of a long range is 2^64.");
    const items: Value[] = [];
    for (let n = first; n <= last; n++) items.push(integerValue(n));
    return listValue(items);
  },
);

export const REMAINDER = computed(["number", "number"], "number", (_, dividend, divisor) => {
  const [a, n] = [wholeNumber(dividend), wholeNumber(divisor)];
  if (n <= 0n) throw new Refusal("undefined", `A modulus must be positive, and ${clip(`${n}`, 40)} is not.`);
  return rational(((a % n) + n) % n);
});
