// Applies operators and functions to terms: one ring for all operands, and the overload that fits their types.
import { FUNCTIONS_BY_NAME } from "../builtins/catalog";
import type { Builtin, Operation } from "../builtins/operation";
import { CONSTRUCTORS, OPERATORS, type Operator } from "../builtins/operators";
import { clip, oneLine, Refusal, type Span, Spoiled, spanning } from "../problem";
import type { Call, Name } from "../syntax/tree";
import { type RingDescription, ringText } from "../values/ring";
import { SHAPES } from "../values/shapes";
import { typeText } from "../values/types";
import type { Context } from "./context";
import { unknownAmong } from "./names";
import type { Term } from "./term";

export function application(
  operation: Operation,
  operands: readonly Term[],
  ring: RingDescription | undefined,
  span: Span,
): Term {
  const type = operation.resultType(
    ring,
    operands.map((operand) => operand.type),
  );
  return { kind: "application", operation, operands, ring, type, ...spanning(span) };
}

/** For a question that the editor asks about a term, such as `dim` for a hover. */
export function ask(name: string, operand: Term): Term {
  const operation = FUNCTIONS_BY_NAME.get(name)?.overloads.find((overload) => fits(overload, [operand]));
  if (!operation) throw new Error(`${name} does not take ${typeText(operand.type)}`);
  return application(operation, [operand], operand.type.ring, operand);
}

export function apply(operation: Operation, operands: readonly Term[], span: Span, context: Context): Term {
  const needsRing =
    operation === CONSTRUCTORS.ideal ||
    operation === CONSTRUCTORS.matrix ||
    operation.parameters.some((shape) => SHAPES[shape].convert);
  const ring = commonRing(operands, context) ?? (needsRing ? currentRing(span, context) : undefined);
  return application(operation, operands, ring, span);
}

function currentRing(span: Span, { scope: { ring } }: Context): RingDescription {
  if (ring?.kind === "ring") return ring.description;
  throw ring ? new Spoiled() : new Refusal("invalid-ring", "Declare a ring first, such as `ring R = QQ[x, y]`.", span);
}

function commonRing(operands: readonly Term[], context: Context): RingDescription | undefined {
  let first: { term: Term; ring: RingDescription } | undefined;
  for (const term of operands) {
    const { ring } = term.type;
    if (!ring) continue;
    first ??= { term, ring };
    if (ring.key === first.ring.key) continue;
    const where = (operand: Term, its: RingDescription): string =>
      `${quoted(operand, context)} is in ${context.scope.ringText(its)}`;
    const difference = ringText(ring) === ringText(first.ring) ? ", which has another order" : "";
    const message = `The rings differ: ${where(first.term, first.ring)}, but ${where(term, ring)}${difference}.`;
    throw new Refusal("mixed-rings", message, term);
  }
  return first?.ring;
}

export const quoted = (span: Span, context: Context): string => `\`${clip(oneLine(context.quote(span)), 30)}\``;

export const wrongType = (demand: string, term: Term, context: Context): Refusal =>
  new Refusal("wrong-type", `${demand}, but ${quoted(term, context)} is ${typeText(term.type)}.`, term);

const fits = ({ parameters }: Operation, operands: readonly Term[]): boolean =>
  parameters.length === operands.length && parameters.every((shape, i) => SHAPES[shape].accepts(operands[i].type));

const COMPLAINTS: Record<Operator, (a: string, b: string) => string> = {
  "+": (a, b) => `Cannot add ${a} and ${b}.`,
  "-": (a) => `Cannot subtract or negate ${a}.`,
  "*": (a, b) => `Cannot multiply ${a} by ${b}.`,
  "/": (a, b) => `Cannot divide ${a} by ${b}.${a === "an ideal" ? " The ideal quotient is written `I : J`." : ""}`,
  "^": (a, b) => `Cannot raise ${a} to a power that is ${b}.`,
  "&": (a, b) => `Cannot intersect ${a} with ${b}.`,
  ":": (a, b) => `Cannot take the quotient of ${a} by ${b}.`,
  "==": (a, b) => `Cannot compare ${a} with ${b}.`,
  in: (a, b) => `Cannot ask whether ${a} is in ${b}.`,
  not: (a) => `\`not\` needs a truth value, but this is ${a}.`,
  "[]": (a, b) => `Cannot index ${a} by ${b}.`,
};

export function applyOperator(operator: Operator, operands: readonly Term[], span: Span, context: Context): Term {
  // A list may stand for an ideal as an argument, but `2*[x, y]` would be misread as one.
  const isListArithmetic = "*^".includes(operator) && operands.some(({ type }) => type.kind === "list");
  const passed = operator === "+" ? [apply(CONSTRUCTORS.list, operands, span, context)] : operands;
  const overloads: readonly Operation[] = OPERATORS[operator];
  const operation = overloads.find((overload) => fits(overload, passed));
  if (operation && !isListArithmetic) return apply(operation, passed, span, context);
  const [a, b = a] = new Set(operands.map(({ type }) => typeText(type)));
  throw new Refusal("wrong-type", COMPLAINTS[operator](a, b), span);
}

export function applyFunction(builtin: Builtin, call: Call, written: readonly Term[], context: Context): Term {
  const overloads = call.strategy ? [strategyOf(builtin, call.strategy)] : builtin.overloads;
  const operands = builtin.variadic && written.length > 0 ? gathered(builtin, written, call, context) : written;
  const operation = overloads.find((overload) => fits(overload, operands));
  if (operation) return apply(operation, operands, call, context);

  const { parameters } = overloads[overloads.length - 1];
  if (parameters.length !== operands.length) {
    const count = builtin.variadic
      ? "arguments"
      : parameters.length === 1
        ? "1 argument"
        : `${parameters.length} arguments`;
    throw new Refusal("wrong-type", `\`${builtin.usage}\` takes ${count}, but has ${written.length} here.`, call);
  }
  const wrong = parameters.findIndex((shape, i) => !SHAPES[shape].accepts(operands[i].type));
  throw wrongType(`\`${builtin.usage}\` needs ${SHAPES[parameters[wrong]].noun}`, operands[wrong], context);
}

/** The arguments of a variadic function as one list, which a lone argument may be already. */
function gathered(builtin: Builtin, written: readonly Term[], call: Call, context: Context): readonly Term[] {
  const isComplete = builtin.overloads.some((overload) => fits(overload, written));
  return isComplete ? written : [apply(CONSTRUCTORS.list, written, call.arguments, context)];
}

function strategyOf({ name, strategies }: Builtin, strategy: Name): Operation {
  if (!strategies) throw new Refusal("wrong-type", `\`${name}\` has no strategies to choose from.`, strategy);
  if (!Object.hasOwn(strategies, strategy.name))
    throw unknownAmong(strategy, `a strategy of \`${name}\``, Object.keys(strategies));
  return strategies[strategy.name];
}
