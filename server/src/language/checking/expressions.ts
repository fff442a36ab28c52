import { CONSTRUCTORS } from "../builtins/operators";
import { Refusal, type Span, Spoiled, spanning } from "../problem";
import type { Binary, Brackets, Expression, Factor, Name, Sum, Summand } from "../syntax/tree";
import { isScalar, SHAPES } from "../values/shapes";
import { BOOLEAN, NUMBER, type Type } from "../values/types";
import type { Value } from "../values/value";
import { apply, applyOperator, wrongType } from "./applications";
import { applyNamed, checkCall } from "./calls";
import type { Context } from "./context";
import { checkComprehension, checkConditional, checkConnective } from "./families";
import { factorsOf } from "./implicit-products";
import { checkSubscripted } from "./indices";
import { checkIndex, checkList, forNumber, isFamily } from "./lists";
import { asMonomial, collect, type Monomial } from "./monomials";
import { unknownName } from "./names";
import { PackedTerms } from "./packed-terms";
import type { Term } from "./term";

const CONSTANTS = new Map<string, { type: Type; value: Value }>([
  ["true", { type: BOOLEAN, value: { kind: "boolean", value: true } }],
  ["false", { type: BOOLEAN, value: { kind: "boolean", value: false } }],
  ["infinity", { type: NUMBER, value: { kind: "infinity" } }],
]);

/** Every expression is taken as a sum of products, if only of one factor. */
export function checkExpression(expression: Expression, context: Context): Term {
  const sum = expression.kind === "sum" ? expression : { summands: [{ negated: false, operand: expression }] };
  return checkSum(sum, expression, context);
}

type Summands = Pick<Sum, "summands" | "packed">;

function checkSum(sum: Summands, span: Span, context: Context): Term {
  const { packed } = sum;
  const summandAt = (index: number): Summand => (packed ? packed.summand(index) : sum.summands[index]);
  const table = packed && new PackedTerms(packed, context);
  const monomials: Monomial[] = [];
  const terms: Term[] = [];
  // The monomials become one term, which stands where the first of them does.
  let [first, last] = [-1, -1];
  const noteMonomial = (index: number): void => {
    if (first < 0) first = index;
    last = index;
  };
  for (let index = 0; index < (packed ?? sum.summands).length; index++) {
    if (table?.take(index)) {
      noteMonomial(index);
      continue;
    }
    const { negated, operand } = summandAt(index);
    const factors = factorsOf(operand, context);
    const monomial = monomialOf(factors, negated, context);
    if (monomial) {
      monomials.push(monomial);
      noteMonomial(index);
      continue;
    }
    const product = checkProduct(factors, context);
    terms.push(negated ? applyOperator("-", [product], operand, context) : product);
  }
  if (terms.length === 0) return collect(monomials, context.scope, span, table);
  if (mixesIdealsAndTerms(sum, terms)) {
    const message = "A sum of an ideal and several terms has two readings. Write `I + <f + g>` or `I + <f, g>`.";
    throw new Refusal("ambiguous", message, span);
  }
  if (first >= 0) {
    const within = spanning(summandAt(first).operand, summandAt(last).operand);
    terms.splice(first, 0, collect(monomials, context.scope, within, table));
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
function mixesIdealsAndTerms(sum: Summands, terms: readonly Term[]): boolean {
  const ideals = terms.filter(({ type }) => type.kind === "ideal");
  if (ideals.length === 0 || sum.summands.length - ideals.length < 2) return false;
  const isIdeal = ({ start, end }: Span): boolean => ideals.some((ideal) => start <= ideal.start && ideal.end <= end);
  return sum.summands.some(({ operand }) => operand.kind !== "brackets" && !isIdeal(operand));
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
        [check(expression.base), checkExpression(expression.exponent, forNumber(context))],
        expression,
        context,
      );
    case "not":
      return applyOperator("not", [check(expression.operand)], expression, context);
    case "index":
      return checkIndex(expression, context, checkExpression);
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
      return checkCall(expression, context, {
        expression: checkExpression,
        generator: checkGenerator,
        ideal: checkIdeal,
      });
    default:
      return check(expression);
  }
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
  const check = (side: Expression): Term => checkExpression(side, operator === ".." ? forNumber(context) : context);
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

function checkBrackets(brackets: Brackets, context: Context): Term {
  const { opener, items } = brackets;
  if (opener === "[") return checkList(brackets, context, checkExpression);
  if (opener === "<" || items.length > 1 || items.some(isFamily)) return checkIdeal(items, brackets, context);
  if (items.length === 0) throw new Refusal("syntax", "The parentheses are empty. The zero ideal is `<0>`.", brackets);
  return { ...checkGenerator(items[0], context), ...spanning(brackets) };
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
  const difference = checkSum({ summands: sides }, generator, context);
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
