// Calls of built-in functions, of those that the file defines, and of ring maps.
import { FUNCTIONS_BY_NAME, isFunctionName } from "../builtins/catalog";
import { SETTLED_BY } from "../builtins/functions/lists";
import type { Builtin } from "../builtins/operation";
import { CONSTRUCTORS } from "../builtins/operators";
import { Refusal, type Span, Spoiled, spanning } from "../problem";
import type { Brackets, Call, Expression } from "../syntax/tree";
import { ringOf } from "../values/ring";
import { isScalar } from "../values/shapes";
import { polynomialValue } from "../values/value";
import { apply, applyFunction } from "./applications";
import type { Check, Context } from "./context";
import { checkDefinedCall } from "./functions";
import { builtinName } from "./implicit-products";
import { isLaterFunction } from "./readings";
import { checkImage, checkMap, checkPreimage } from "./ring-maps";
import { checkSubstitution } from "./substitution";
import type { Term } from "./term";

import { warnOfGroupedSum } from "./warnings";

/** How an argument may be read. */
export interface Checks {
  readonly expression: Check;
  readonly generator: Check;
  readonly ideal: (generators: readonly Expression[], span: Span, context: Context) => Term;
}

export function checkCall(call: Call, context: Context, check: Checks): Term {
  const { callee, arguments: written, strategy } = call;
  const binding = context.scope.lookUp(callee.name);
  if (binding?.kind === "function") return checkDefinedCall(binding, call, context, check.expression);
  const name = builtinName(callee.name);
  const isMap = binding?.kind === "value" && binding.term.type.kind === "map";
  if (!isFunctionName(name) || (isMap && isLaterFunction(name)))
    return checkImage(check.expression(callee, context), call, context, check.generator);
  if (binding?.kind === "broken" && isLaterFunction(name)) throw new Spoiled();
  if (name === "ideal" && !strategy) return check.ideal(written.items, call, context);
  if (name === "ideal") throw new Refusal("wrong-type", "`ideal` has no strategies to choose from.", strategy);
  if (name === "map") return checkMap(call, context, check.generator);
  if (name === "preimage") return checkPreimage(call, context, check.generator);
  if (name === "substitute") return checkSubstitution(call, context, check.expression);
  const builtin = FUNCTIONS_BY_NAME.get(name) as Builtin;
  const operands = written.items.map((item, i) => checkArgument(builtin, item, i, context, check.expression));
  const isVariable = context.scope.variableIndex(callee.name) !== undefined;
  const isFactor = isVariable || (isLaterFunction(name) && binding?.kind === "value" && isScalar(binding.term.type));
  if (operands.length === 1 && isScalar(operands[0].type) && isFactor) {
    const message = `This calls the function \`${name}\`. To multiply by the ${isVariable ? "variable" : "value"}, write \`${name}*(...)\`.`;
    context.warnings.push({ ...spanning(callee), severity: "warning", code: "ambiguous", message });
  }
  const term = applyFunction(builtin, call, operands, context);
  // A lone `degree((x) + (y))` is that of a polynomial, so what counts is the overload taken.
  const parameters = term.kind === "application" ? term.operation.parameters : [];
  for (const [i, operand] of operands.entries()) {
    if (parameters[i] === "ideal" || parameters[i] === "module") warnOfGroupedSum(written.items[i], operand, context);
  }
  return term;
}

function checkArgument(
  { name, overloads }: Builtin,
  item: Expression,
  i: number,
  context: Context,
  check: Check,
): Term {
  const takesRing = item.kind === "name" && overloads.some(({ parameters }) => parameters[i] === "ring");
  const named = takesRing ? context.scope.lookUp(item.name) : undefined;
  if (named?.kind === "ring") {
    const ring = named.description;
    const value = polynomialValue(ring, ringOf(ring).zero);
    return { kind: "constant", type: { kind: "ring", ring }, value, ...spanning(item) };
  }
  const term = check(item, context.needsNumbers ? { ...context, needsNumbers: false } : context);
  // `flatten([f, L])` is a list of polynomials, though its argument is one of unlike things.
  if (
    name === "flatten" &&
    term.kind === "application" &&
    term.operation === CONSTRUCTORS.list &&
    term.type.item?.kind === "mixed"
  ) {
    const lists = term.operands.map((it) => (it.type.item ? it : apply(CONSTRUCTORS.list, [it], it, context)));
    return apply(CONSTRUCTORS.list, lists, term, context);
  }
  return term.kind === "comprehension" && SETTLED_BY.has(name) ? { ...term, settledBy: SETTLED_BY.get(name) } : term;
}

/** For a sign that stands for a function, as `√` does. */
export function applyNamed(name: string, operands: readonly Term[], span: Span, context: Context): Term {
  const { start, end } = span;
  const brackets: Brackets = { kind: "brackets", opener: "(", items: [], start, end };
  const call: Call = { kind: "call", callee: { kind: "name", name, start, end }, arguments: brackets, start, end };
  return applyFunction(FUNCTIONS_BY_NAME.get(name) as Builtin, call, operands, context);
}
