import { UndefinedError } from "../../algebra/errors";
import {
  block,
  grevlex,
  grlex,
  lex,
  type MonomialOrder,
  matrixOrder,
  negated,
  weighted,
} from "../../algebra/polynomial/order";
import { MAX_VARIABLES } from "../limits";
import { Refusal } from "../problem";
import type { Expression } from "../syntax/tree";
import type { Context } from "./context";
import { checkExpression } from "./expressions";
import { integerIn } from "./integers";
import { knownIntegers } from "./known-integers";
import { unknownAmong } from "./names";

const BY_SIZE = new Map([
  ["grevlex", grevlex],
  ["dp", grevlex],
  ["lex", lex],
  ["lp", lex],
  ["grlex", grlex],
  ["Dp", grlex],
]);
/** Each local order, and the global one that it negates. */
const LOCAL = new Map([
  ["neggrevlex", "grevlex"],
  ["ds", "grevlex"],
  ["neglex", "lex"],
  ["ls", "lex"],
  ["neggrlex", "grlex"],
  ["Ds", "grlex"],
  ["negweights", "weights"],
  ["ws", "weights"],
]);
const MAX_WEIGHT = 2 ** 20;

const invalid = (message: string, at: Expression): Refusal => new Refusal("invalid-ring", message, at);

export function checkOrder(expression: Expression, size: number, context: Context): MonomialOrder {
  const order = orderOf(expression, context, size);
  if (order.size === size) return order;
  throw invalid(
    `The order is for ${order.size} variable${order.size === 1 ? "" : "s"}, but the ring has ${size}.`,
    expression,
  );
}

/** Inside a block there is no default size. */
function orderOf(expression: Expression, context: Context, defaultSize?: number): MonomialOrder {
  const word = expression.kind === "call" ? expression.callee : expression;
  if (word.kind !== "name") throw invalid("An order is written like `lex` or `weights(2, 3)`.", expression);
  const items = expression.kind === "call" ? expression.arguments.items : [];
  const name = LOCAL.get(word.name) ?? word.name;
  const signed = (order: MonomialOrder): MonomialOrder => (name === word.name ? order : negated(order));
  const bySize = BY_SIZE.get(name);
  if (bySize) {
    const size =
      items.length === 1 ? Number(integerIn(items[0], context)) : items.length === 0 ? defaultSize : undefined;
    if (size !== undefined && size >= 1 && size <= MAX_VARIABLES) return signed(bySize(size));
    throw invalid(`Give the number of variables that this order is for, as in \`${word.name}(2)\`.`, expression);
  }
  try {
    if (name === "weights" || name === "wp") return signed(weighted(items.flatMap((item) => weights(item, context))));
    if (word.name === "block") return block(items.map((item) => orderOf(item, context)));
    if (word.name === "matrix") return matrixOrder(rowsOf(items, expression, context));
  } catch (error) {
    throw error instanceof UndefinedError
      ? invalid(`This is not a monomial order: ${error.message}.`, expression)
      : error;
  }
  throw unknownAmong(word, "a monomial order", [
    "grevlex",
    "lex",
    "grlex",
    "weights",
    "block",
    "matrix",
    "neggrevlex",
    "neglex",
    "negweights",
  ]);
}

/** Weighted degrees must stay exact in a double. */
function weights(expression: Expression, context: Context): number[] {
  const isList = expression.kind === "comprehension" || (expression.kind === "binary" && expression.operator === "..");
  const values = (isList ? knownIntegers(checkExpression(expression, context)) : [integerIn(expression, context)]).map(
    Number,
  );
  if (values.every((value) => Math.abs(value) <= MAX_WEIGHT)) return values;
  throw new Refusal("limit", `A weight is at most ${MAX_WEIGHT}.`, expression);
}

function rowsOf(items: readonly Expression[], order: Expression, context: Context): number[][] {
  const malformed = invalid(
    "A matrix order is written like `matrix([[1, 1], [0, -1]])`, with rows of one length.",
    order,
  );
  const entries = (list?: Expression): readonly Expression[] => {
    if (list?.kind !== "brackets" || list.opener !== "[") throw malformed;
    return list.items;
  };
  const rows = entries(items[0]).map((row) => entries(row).flatMap((entry) => weights(entry, context)));
  if (items.length > 1 || rows.some((row) => row.length !== rows[0].length)) throw malformed;
  return rows;
}
