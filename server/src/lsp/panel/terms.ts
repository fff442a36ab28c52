// Terms that the panel makes up.
import { FUNCTIONS_BY_NAME } from "../../language/builtins/catalog";
import { termOf } from "../../language/builtins/hidden";
import { CONSTRUCTORS } from "../../language/builtins/operators";
import type { Term } from "../../language/checking/term";
import { NUMBER, type Type } from "../../language/values/types";
import type { Value } from "../../language/values/value";

export const constant = (value: Value, type: Type): Term => ({ kind: "constant", value, type, start: 0, end: 0 });

/** A finite double, exactly. */
export function numeral(x: number): Term {
  let [scaled, denominator] = [x, 1n];
  for (; Number.isFinite(scaled) && !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
  return constant({ kind: "number", value: { numerator: BigInt(scaled), denominator } }, NUMBER);
}

/** A call with a whole number as its second argument. */
export function askWith(name: string, operand: Term, n: number): Term {
  const operation = FUNCTIONS_BY_NAME.get(name)?.overloads.find(({ parameters }) => parameters[1] === "natural");
  if (!operation) throw new Error(`${name} takes no number`);
  return termOf(operation, operand, numeral(n));
}

/** A list of the term and some numbers, which is how a view gets parameters. */
export const withNumbers = (term: Term, numbers: readonly number[]): Term =>
  termOf(CONSTRUCTORS.list, term, ...numbers.map(numeral));
