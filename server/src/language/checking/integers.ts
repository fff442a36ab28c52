import { Refusal } from "../problem";
import type { Expression } from "../syntax/tree";
import type { Context } from "./context";
import { checkExpression } from "./expressions";
import { knownInteger } from "./known-integers";

const MAX_BITS = 10_000;

/** An integer in a ring's declaration, such as `2^31 - 1`. The ring is needed before anything is evaluated. */
export function integerIn(expression: Expression, context?: Context): bigint {
  if (expression.kind === "number" && !expression.digits.includes(".")) return BigInt(expression.digits);
  if (expression.kind === "sum") {
    return expression.summands.reduce(
      (sum, { negated, operand }) => sum + (negated ? -1n : 1n) * integerIn(operand, context),
      0n,
    );
  }
  if (expression.kind === "product" && !expression.factors.some((factor) => factor.divides)) {
    return expression.factors.reduce((product, { operand }) => product * integerIn(operand, context), 1n);
  }
  if (expression.kind === "power") {
    const [base, exponent] = [integerIn(expression.base, context), integerIn(expression.exponent, context)];
    if (BigInt(base.toString(2).length) * exponent > MAX_BITS) {
      throw new Refusal("limit", `A number in a ring's declaration has at most ${MAX_BITS} binary digits.`, expression);
    }
    if (exponent >= 0n) return base ** exponent;
  }
  const isUnknown = expression.kind === "name" && !context?.scope.lookUp(expression.name);
  if (context && !isUnknown) return knownInteger(checkExpression(expression, context));
  throw new Refusal("invalid-ring", "An integer must be written out here.", expression);
}
