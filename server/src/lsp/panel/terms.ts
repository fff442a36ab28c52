// Terms that the panel makes up.
import { FUNCTIONS_BY_NAME } from "../../language/builtins/catalog";
import { termOf } from "../../language/builtins/hidden";
import type { Term } from "../../language/checking/term";
import { NUMBER, type Type } from "../../language/values/types";
import type { Value } from "../../language/values/value";

export const constant = (value: Value, type: Type): Term => ({ kind: "constant", value, type, start: 0, end: 0 });

export const whole = (n: number): Term =>
  constant({ kind: "number", value: { numerator: BigInt(n), denominator: 1n } }, NUMBER);

/** A call with a whole number as its second argument. */
export function askWith(name: string, operand: Term, n: number): Term {
  const operation = FUNCTIONS_BY_NAME.get(name)?.overloads.find(({ parameters }) => parameters[1] === "natural");
  if (!operation) throw new Error(`${name} takes no number`);
  return termOf(operation, operand, whole(n));
}
