import { FUNCTIONS_BY_NAME, isFunctionName } from "../builtins/catalog";
import { SETTLED_BY } from "../builtins/functions/lists";
import type { Builtin } from "../builtins/operation";
import { CONSTRUCTORS } from "../builtins/operators";
import { clip, oneLine, Refusal, type Span, Spoiled, spanning } from "../problem";
import type { Binary, Brackets, Call, Expression, Factor, Index, Name, Summand } from "../syntax/tree";
import { ringOf } from "../values/ring";
import { isScalar, SHAPES } from "../values/shapes";
import { BOOLEAN, NUMBER, type Type } from "../values/types";
import type { Value } from "../values/value";
import { polynomialValue } from "../values/value";
import { apply, applyFunction, applyOperator, wrongType } from "./applications";
import { withNumbers } from "./coercions";
import type { Context } from "./context";
import { checkComprehension, checkConditional, checkConnective } from "./families";
import { checkDefinedCall } from "./functions";
import { builtinName, factorsOf } from "./implicit-products";
import { checkSubscripted } from "./indices";
import { asMonomial, collect, type Monomial } from "./monomials";
import { unknownName } from "./names";
import { isLaterFunction } from "./readings";
import { checkImage, checkMap, checkPreimage } from "./ring-maps";
import { checkSubstitution } from "./substitution";
import type { Term } from "./term";

const CONSTANTS = new Map<string, { type: Type; value: Value }>([
  ["true", { type: BOOLEAN, value: { kind: "boolean", value: true } }],
  ["false", { type: BOOLEAN, value: { kind: "boolean", value: false } }],
  ["infinity", { type: NUMBER, value: { kind: "infinity" } }],
]);

/** Every expression is taken as a sum of products, if only of one factor. */
export function checkExpression(expression: Expression, context: Context): Term {
  const summands = expression.kind === "sum" ? expression.summands : [{ negated: false, operand: expression }];
  return checkSum(summands, expression, context);
}

function checkSum(summands: readonly Summand[], span: Span, context: Context): Term {
  const monomials: Monomial[] = [];
  const terms: Term[] = [];
  let placeOfMonomials = 0;
  for (const { negated, operand } of summands) {
    const factors = factorsOf(operand, context);
    const monomial = monomialOf(factors, negated, context);
    if (monomial) {
      if (monomials.push(monomial) === 1) placeOfMonomials = terms.length;
      continue;
    }
    const product = checkProduct(factors, context);
    terms.push(negated ? applyOperator("-", [product], operand, context) : product);
  }
  if (terms.length === 0) return collect(monomials, context.scope, span);
  if (mixesIdealsAndTerms(summands, terms)) {
    const message = "A sum of an ideal and several terms has two readings. Write `I + <f + g>` or `I + <f, g>`.";
    throw new Refusal("ambiguous", message, span);
  }
  if (monomials.length > 0) {
    terms.splice(placeOfMonomials, 0, collect(monomials, context.scope, spanning(monomials[0], monomials.at(-1))));
  }
  return terms.length === 1 ? { ...terms[0], ...spanning(span) } : applyOperator("+", terms, span, context);
}

function monomialOf(factors: readonly Factor[], negated: boolean, { scope, isLazy }: Context): Monomial | undefined {
  try {
    const monomial = asMonomial(factors, negated, scope);
    if (isLazy && monomial && monomial.coefficient.denominator !== 1n) collect([monomial], scope, monomial);
    return monomial;
  } catch (error) {
    if (isLazy && error instanceof Refusal && error.code === "undefined") return undefined;
    throw error;
  }
}

/** `I + f + g` might add one generator or two. `I + (f) + (g)` adds two, as it does on paper. */
function mixesIdealsAndTerms(summands: readonly Summand[], terms: readonly Term[]): boolean {
  const ideals = terms.filter(({ type }) => type.kind === "ideal");
  if (ideals.length === 0 || summands.length - ideals.length < 2) return false;
  const isIdeal = ({ start, end }: Span): boolean => ideals.some((ideal) => start <= ideal.start && ideal.end <= end);
  return summands.some(({ operand }) => operand.kind !== "brackets" && !isIdeal(operand));
}

function checkProduct([first, ...rest]: readonly Factor[], context: Context): Term {
  return rest.reduce(
    (product, { divides, operand }) =>
      applyOperator(divides ? "/" : "*", [product, checkFactor(operand, context)], spanning(product, operand), context),
    checkFactor(first.operand, context),
  );
}

function checkFactor(expression: Expression, context: Context): Term {
  const monomial = monomialOf([{ divides: false, operand: expression }], false, context);
  if (monomial) return collect([monomial], context.scope, expression);
  const check = (operand: Expression): Term => checkExpression(operand, context);
  switch (expression.kind) {
    case "name":
      return checkName(expression, context);
    case "power":
      return applyOperator(
        "^",
        [check(expression.base), checkNumber(expression.exponent, context)],
        expression,
        context,
      );
    case "not":
      return applyOperator("not", [check(expression.operand)], expression, context);
    case "index":
      return checkIndex(expression, context);
    case "root": {
      const ideal = check(expression.operand);
      if (ideal.type.kind !== "ideal") throw wrongType("`√` is the radical of an ideal", ideal, context);
      return applyNamed("radical", [ideal], expression, context);
    }
    case "subscripted":
      return checkSubscripted(expression, context, checkExpression);
    case "conditional":
      return checkConditional(expression, context, checkExpression);
    case "comprehension":
      return checkComprehension(expression, context, checkExpression);
    case "binary":
      return checkBinary(expression, context);
    case "brackets":
      return checkBrackets(expression, context);
    case "call":
      return checkCall(expression, context);
    default:
      return check(expression);
  }
}

/** An exponent, an index or an end of a range. */
const checkNumber = (expression: Expression, context: Context): Term =>
  checkExpression(expression, context.isReleased ? context : { ...context, needsNumbers: true });

function checkIndex({ list, index, column, ...span }: Index, context: Context): Term {
  const collection = checkExpression(list, context);
  const pick = (from: Term, place: Expression): Term =>
    applyOperator("[]", [from, checkNumber(place, context)], span, context);
  const entry = pick(context.needsNumbers ? withNumbers(collection) : collection, index);
  if (!column) return entry;
  if (entry.type.kind !== "list") throw wrongType("Two indices need a matrix or a list of lists", collection, context);
  return pick(entry, column);
}

function applyNamed(name: string, operands: readonly Term[], span: Span, context: Context): Term {
  const { start, end } = span;
  const brackets: Brackets = { kind: "brackets", opener: "(", items: [], start, end };
  const call: Call = { kind: "call", callee: { kind: "name", name, start, end }, arguments: brackets, start, end };
  return applyFunction(FUNCTIONS_BY_NAME.get(name) as Builtin, call, operands, context);
}

function checkName(name: Name, { scope }: Context): Term {
  const constant = CONSTANTS.get(name.name);
  if (constant) return { kind: "constant", ...constant, ...spanning(name) };
  const binding = scope.lookUp(name.name);
  if (!binding) throw unknownName(name, scope);
  if (binding.kind === "broken") throw new Spoiled();
  if (binding.kind === "ring") {
    throw new Refusal("wrong-type", `\`${name.name}\` is a ring, not a value. Its zero ideal is \`<0>\`.`, name);
  }
  if (binding.kind === "function") {
    const usage = `${name.name}(${binding.syntax.parameters.map((parameter) => parameter.name).join(", ")})`;
    throw new Refusal("wrong-type", `\`${name.name}\` is a function, and is called like \`${usage}\`.`, name);
  }
  if (binding.term.kind === "bound") return { ...binding.term, ...spanning(name) };
  return { kind: "reference", name: name.name, target: binding.term, type: binding.term.type, ...spanning(name) };
}

function checkBinary(expression: Binary, context: Context): Term {
  const { operator, left, right } = expression;
  if (operator === "=") {
    const message = "An equation can only be a generator of an ideal. Compare with `==`, or name a value with `let`.";
    throw new Refusal("syntax", message, expression);
  }
  if (operator === "and" || operator === "or")
    return checkConnective(operator, [left, right], expression, context, checkExpression);
  const check = (side: Expression): Term => (operator === ".." ? checkNumber : checkExpression)(side, context);
  if (operator === ":" && right.kind === "power" && isInfinity(right.exponent)) {
    if (factorsOf(right, context).length === 1)
      return applyNamed("saturate", [check(left), check(right.base)], expression, context);
    throw new Refusal("ambiguous", "Put the polynomial to saturate by in parentheses, as in `I : (x*y)^∞`.", right);
  }
  const operands = [check(left), check(right)];
  if (operator !== "!=" && operator !== "not in") return applyOperator(operator, operands, expression, context);
  const test = applyOperator(operator === "!=" ? "==" : "in", operands, expression, context);
  return applyOperator("not", [test], expression, context);
}

const isInfinity = (exponent: Expression): boolean =>
  exponent.kind === "brackets" && exponent.opener !== "[" && exponent.opener !== "<" && exponent.items.length === 1
    ? isInfinity(exponent.items[0])
    : exponent.kind === "name" && exponent.name === "infinity";

const isFamily = ({ kind }: Expression): boolean => kind === "comprehension";

function checkBrackets(brackets: Brackets, context: Context): Term {
  const { opener, items } = brackets;
  if (opener === "[") return checkList(brackets, context);
  if (opener === "<" || items.length > 1 || items.some(isFamily)) return checkIdeal(items, brackets, context);
  if (items.length === 0) throw new Refusal("syntax", "The parentheses are empty. The zero ideal is `<0>`.", brackets);
  return { ...checkGenerator(items[0], context), ...spanning(brackets) };
}

function checkList(list: Brackets, context: Context): Term {
  const items = list.items.map((item) => checkExpression(item, context));
  if (items.length === 1 && isFamily(list.items[0])) return { ...items[0], ...spanning(list) };
  if (list.items.some(isFamily)) {
    const runs = items.map((item, i) =>
      isFamily(list.items[i]) ? item : apply(CONSTRUCTORS.list, [item], item, context),
    );
    return apply(CONSTRUCTORS.concatenation, runs, list, context);
  }
  const isRow = (row: Expression): row is Brackets =>
    row.kind === "brackets" && row.opener === "[" && !row.items.some(isFamily);
  const lengths = new Set(list.items.map((row) => (isRow(row) ? row.items.length : 0)));
  const hasRows = lengths.size === 1 && !lengths.has(0) && items.every(({ type }) => type.item && isScalar(type.item));
  // Before the first ring, rows of numbers are only lists.
  const isMatrix = hasRows && (context.scope.ring !== undefined || items.some(({ type }) => type.ring));
  return apply(isMatrix ? CONSTRUCTORS.matrix : CONSTRUCTORS.list, items, list, context);
}

/** An equation stands for the difference of its sides. */
export function checkGenerator(generator: Expression, context: Context): Term {
  if (generator.kind === "comprehension")
    return checkComprehension(generator, context, checkExpression, checkGenerator);
  if (generator.kind !== "binary" || generator.operator !== "=") return checkExpression(generator, context);
  const sides = [
    { negated: false, operand: generator.left },
    { negated: true, operand: generator.right },
  ];
  const difference = checkSum(sides, generator, context);
  if (isScalar(difference.type) || difference.type.kind === "matrix") return difference;
  throw new Refusal("wrong-type", "The sides of an equation must be polynomials.", generator);
}

export const generates = (type: Type): boolean =>
  type.kind === "matrix" || SHAPES.ideal.accepts(type) || (type.item !== undefined && generates(type.item));

export function checkIdeal(generators: readonly Expression[], span: Span, context: Context): Term {
  const terms = generators.map((generator) => checkGenerator(generator, context));
  const wrong = terms.find(
    ({ type }) => !(context.isReleased ? type.kind === "matrix" || SHAPES.ideal.accepts(type) : generates(type)),
  );
  if (wrong) throw wrongType("An ideal is generated by polynomials", wrong, context);
  return apply(CONSTRUCTORS.ideal, terms, span, context);
}

function checkCall(call: Call, context: Context): Term {
  const { callee, arguments: written, strategy } = call;
  const binding = context.scope.lookUp(callee.name);
  if (binding?.kind === "function") return checkDefinedCall(binding, call, context, checkExpression);
  const name = builtinName(callee.name);
  const isMap = binding?.kind === "value" && binding.term.type.kind === "map";
  if (!isFunctionName(name) || (isMap && isLaterFunction(name)))
    return checkImage(checkName(callee, context), call, context, checkGenerator);
  if (binding?.kind === "broken" && isLaterFunction(name)) throw new Spoiled();
  if (name === "ideal" && !strategy) return checkIdeal(written.items, call, context);
  if (name === "ideal") throw new Refusal("wrong-type", "`ideal` has no strategies to choose from.", strategy);
  if (name === "map") return checkMap(call, context, checkGenerator);
  if (name === "preimage") return checkPreimage(call, context, checkGenerator);
  if (name === "substitute") return checkSubstitution(call, context, checkExpression);
  const builtin = FUNCTIONS_BY_NAME.get(name) as Builtin;
  const operands = written.items.map((item, i) => checkArgument(builtin, item, i, context));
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

function checkArgument({ name, overloads }: Builtin, item: Expression, i: number, context: Context): Term {
  const takesRing = item.kind === "name" && overloads.some(({ parameters }) => parameters[i] === "ring");
  const named = takesRing ? context.scope.lookUp(item.name) : undefined;
  if (named?.kind === "ring") {
    const ring = named.description;
    const value = polynomialValue(ring, ringOf(ring).zero);
    return { kind: "constant", type: { kind: "ring", ring }, value, ...spanning(item) };
  }
  const term = checkExpression(item, context.needsNumbers ? { ...context, needsNumbers: false } : context);
  return term.kind === "comprehension" && SETTLED_BY.has(name) ? { ...term, settledBy: SETTLED_BY.get(name) } : term;
}

/** On paper `(x) + (y)` is a sum of ideals, but here parentheses around one polynomial only group. */
export function warnOfGroupedSum(expression: Expression, term: Term, context: Context): void {
  if (expression.kind !== "sum" || expression.summands.length < 2 || !isScalar(term.type)) return;
  const parts: string[] = [];
  for (const { negated, operand } of expression.summands) {
    if (negated || operand.kind !== "brackets" || operand.opener !== "(") return;
    parts.push(oneLine(context.quote(operand.items[0])));
  }
  const [principal, sum] = [`<${parts.join(" + ")}>`, parts.map((part) => `<${part}>`).join(" + ")];
  context.warnings.push({
    ...spanning(expression),
    severity: "warning",
    code: "ambiguous",
    message: `This is read as the principal ideal \`${clip(principal, 60)}\`, not as the sum of ideals \`${clip(sum, 60)}\`.`,
    fixes: [
      { title: `Change to the sum of ideals ${clip(sum, 60)}`, replacement: sum },
      { title: `Change to the principal ideal ${clip(principal, 60)}`, replacement: principal },
    ],
  });
}
