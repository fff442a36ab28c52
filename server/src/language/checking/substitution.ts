// `substitute(X, x = a, ...)` and `substitute(X, S)`.
import { SUBSTITUTE } from "../builtins/functions/variables";
import { CONSTRUCTORS, conversionTo } from "../builtins/operators";
import { Refusal, Spoiled } from "../problem";
import type { Call, Expression } from "../syntax/tree";
import type { RingDescription } from "../values/ring";
import { isScalar } from "../values/shapes";
import type { Type } from "../values/types";
import { application, currentRing, quoted, wrongType } from "./applications";
import { asList } from "./coercions";
import type { Check, Context } from "./context";
import { checkComprehension } from "./families";
import { checkIn } from "./ring-maps";
import type { Term } from "./term";

const USAGE = "`substitute` is called like `substitute(f, x = 1, y = x)`, or like `substitute(f, S)` with a ring S.";

const holdsPolynomials = (type: Type): boolean =>
  type.item ? holdsPolynomials(type.item) : isScalar(type) || ["ideal", "matrix", "nothing"].includes(type.kind);

/** A left side is read in the ring of X. A right side is read in S if that is given, or else in the ring of X. */
export function checkSubstitution(call: Call, context: Context, check: Check): Term {
  const [first, ...rest] = call.arguments.items;
  if (call.strategy || rest.length === 0) throw new Refusal("wrong-type", USAGE, call);
  const named = rest[0].kind === "name" ? context.scope.lookUp(rest[0].name) : undefined;
  if (named?.kind === "broken") throw new Spoiled();
  const given = check(first, context);
  const value = ["decomposition", "moduleDecomposition"].includes(given.type.kind) ? asList(given) : given;
  if (!holdsPolynomials(value.type))
    throw wrongType("`substitute` needs a polynomial, an ideal, a matrix or a list of them", value, context);
  const source = value.type.ring ?? currentRing(call, context);
  const equations = named?.kind === "ring" ? rest.slice(1) : rest;
  const into = (target: RingDescription): Term => {
    const pairs = equations.map((equation) => pairsOf(equation, source, target, context, check));
    const all = application(CONSTRUCTORS.concatenation, pairs, undefined, call.arguments);
    const operand =
      value.type.kind === "number" ? application(conversionTo("polynomial"), [value], target, value) : value;
    return application(SUBSTITUTE, [operand, all], target, call);
  };
  if (named?.kind === "ring") return into(named.description);
  try {
    return into(source);
  } catch (error) {
    // Values that only the current ring has take X there.
    const current = context.scope.ring;
    const isForeign = error instanceof Refusal && (error.code === "unknown-name" || error.code === "mixed-rings");
    if (!isForeign || current?.kind !== "ring" || current.description.key === source.key) throw error;
    return into(current.description);
  }
}

function pairsOf(
  written: Expression,
  source: RingDescription,
  target: RingDescription,
  outer: Context,
  check: Check,
): Term {
  const pair: Check = (equation, context) => {
    if (equation.kind !== "binary" || equation.operator !== "=")
      throw new Refusal(
        "wrong-type",
        `${quoted(equation, context)} is neither an equation nor a ring. ${USAGE}`,
        equation,
      );
    const side = (expression: Expression, ring: RingDescription): Term => {
      const term = checkIn(ring, expression, context, check);
      if (!isScalar(term.type)) throw wrongType("A variable is replaced by a polynomial", term, context);
      return application(conversionTo("polynomial"), [term], ring, term);
    };
    return application(
      CONSTRUCTORS.list,
      [side(equation.left, source), side(equation.right, target)],
      target,
      equation,
    );
  };
  if (written.kind === "comprehension") return checkComprehension(written, outer, check, pair);
  return application(CONSTRUCTORS.list, [pair(written, outer)], target, written);
}
