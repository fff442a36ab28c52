// Applies operators and functions to terms: one ring for all operands, and the overload that fits their types.
import { FUNCTIONS_BY_NAME } from "../builtins/catalog";
import type { Builtin, Operation } from "../builtins/operation";
import { CONSTRUCTORS, OPERATORS, type Operator } from "../builtins/operators";
import { RELEASED_FUNCTIONS } from "../builtins/released";
import { VECTOR_OPERATORS } from "../builtins/vectors";
import { clip, oneLine, Refusal, type Span, Spoiled } from "../problem";
import type { Call, Name } from "../syntax/tree";
import { type RingDescription, ringText } from "../values/ring";
import { SHAPES } from "../values/shapes";
import { typeText } from "../values/types";
import { asList } from "./coercions";
import type { Context } from "./context";
import { unknownAmong } from "./names";
import { readsOf, type Term } from "./term";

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
  return {
    kind: "application",
    operation,
    operands,
    ring,
    type,
    start: span.start,
    end: span.end,
    ...readsOf(operands),
  };
}

/** For a question that the editor asks about a term, such as `dim` for a hover. */
export function ask(name: string, operand: Term): Term {
  const operation = FUNCTIONS_BY_NAME.get(name)?.overloads.find((overload) => fits(overload, [operand]));
  if (!operation) throw new Error(`${name} does not take ${typeText(operand.type)}`);
  return application(operation, [operand], operand.type.ring, operand);
}

export function apply(operation: Operation, operands: readonly Term[], span: Span, context: Context): Term {
  const needsRing =
    operation.needsRing ||
    operation === CONSTRUCTORS.ideal ||
    operation === CONSTRUCTORS.matrix ||
    operation.parameters.some((shape) => SHAPES[shape].convert);
  const ring = commonRing(operands, context) ?? (needsRing ? currentRing(span, context) : undefined);
  return application(operation, operands, ring, span);
}

export function currentRing(span: Span, { scope: { ring } }: Context): RingDescription {
  if (ring?.kind === "ring") return ring.description;
  throw ring ? new Spoiled() : new Refusal("invalid-ring", "Declare a ring first, such as `ring R = QQ[x, y]`.", span);
}

export function commonRing(operands: readonly Term[], context: Context): RingDescription | undefined {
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

const unordered = (a: string, b: string): string =>
  `Cannot order ${a} and ${b}. Numbers are ordered, and ideals by \`<=\`, which is containment.`;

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
  mod: (a, b) => `Cannot reduce ${a} modulo ${b}.`,
  "..": (a, b) =>
    `A range runs between two integers, not from ${a} to ${b}.${a === "a polynomial" ? " For variables, write `[x_i for i in 1..n]`." : ""}`,
  "<": unordered,
  ">": unordered,
  "<=": unordered,
  ">=": unordered,
  "⊆": (a, b) => `Cannot ask whether ${a} is contained in ${b}.`,
  "⊇": (a, b) => `Cannot ask whether ${a} contains ${b}.`,
  "[]": (a, b) => `Cannot index ${a} by ${b}.`,
};

/** Polynomials and lists of them may stand for ideals as arguments, but `2*[x, y]` or `x <= y` would be misread so. */
function isMisleading(operator: Operator, operands: readonly Term[]): boolean {
  const [a, b] = operands.map(({ type }) => type);
  const some = (kind: string): boolean => operands.some(({ type }) => type.kind === kind);
  if (operator === "*" || operator === "^") return some("list");
  if (operator === "<=" || operator === ">=")
    return !some("ideal") && !some("matrix") && (a.kind !== "number" || b.kind !== "number");
  // Over a field, every polynomial is 0 modulo 5.
  return operator === "mod" && a.kind !== "number" && b.kind === "number" && a.ring?.field.kind !== "integers";
}

/** A list of lists of polynomials as a matrix. Anything else stays as it is. */
export const asMatrix = (term: Term, context: Context): Term =>
  term.type.item?.item && SHAPES.polynomialLists.accepts(term.type)
    ? apply(CONSTRUCTORS.matrixOfLists, [term], term, context)
    : term;

export function applyOperator(operator: Operator, operands: readonly Term[], span: Span, context: Context): Term {
  function applied(overloads: readonly Operation[], given: readonly Term[]): Term | undefined {
    const passed = operator === "+" ? [apply(CONSTRUCTORS.list, given, span, context)] : given;
    const operation = overloads.find((overload) => fits(overload, passed));
    return operation && apply(operation, passed, span, context);
  }
  const plain = (given: readonly Term[]): Term | undefined =>
    isMisleading(operator, given) ? undefined : applied(OPERATORS[operator], given);
  const withLists = (given: readonly Term[]): Term | undefined =>
    plain(given) ?? applied(VECTOR_OPERATORS[operator] ?? [], given);
  const term =
    plain(operands) ?? (context.isReleased ? undefined : withLists(operands.map((it) => asMatrix(it, context))));
  if (term) return term;
  const [a, b = a] = new Set(operands.map(({ type }) => typeText(type)));
  throw new Refusal("wrong-type", COMPLAINTS[operator](a, b), span);
}

export function applyFunction(builtin: Builtin, call: Call, written: readonly Term[], context: Context): Term {
  const overloads = call.strategy ? [strategyOf(builtin, call.strategy)] : builtin.overloads;
  const takesLists = !RELEASED_FUNCTIONS.has(builtin.name);
  /** Each argument as it is, or else as the list or the matrix that it can stand for. */
  function coerced({ parameters }: Operation): readonly Term[] {
    return written.map((term, i) => {
      const accepts = (it: Term): boolean => i >= parameters.length || SHAPES[parameters[i]].accepts(it.type);
      if (accepts(term) || context.isReleased) return term;
      if (takesLists && accepts(asList(term))) return asList(term);
      return SHAPES[parameters[i]].accepts({ kind: "matrix" }) ? asMatrix(term, context) : term;
    });
  }
  const exact = overloads.find((overload) => fits(overload, written));
  if (exact) return apply(exact, written, call, context);
  const near = overloads.find((overload) => fits(overload, coerced(overload)));
  if (near) return apply(near, coerced(near), call, context);
  // The arguments of a variadic function are passed as one list.
  const isGathered = builtin.variadic && written.length > 0;
  const operands = isGathered ? [apply(CONSTRUCTORS.list, written, call.arguments, context)] : written;
  const operation = overloads.find((overload) => fits(overload, operands));
  if (operation) return apply(operation, operands, call, context);

  const { parameters } =
    overloads.findLast((it) => it.parameters.length === operands.length) ?? overloads[overloads.length - 1];
  if (parameters.length !== operands.length) {
    const count = builtin.variadic
      ? "arguments"
      : parameters.length === 1
        ? "1 argument"
        : `${parameters.length} arguments`;
    throw new Refusal("wrong-type", `\`${builtin.usage}\` takes ${count}, but has ${written.length} here.`, call);
  }
  const wrong = parameters.findIndex((shape, i) => !SHAPES[shape].accepts(operands[i].type));
  const culprit = written.length === 1 ? written[0] : operands[wrong];
  const noun =
    takesLists && overloads.length > 2 && parameters.length === 1
      ? "another kind of list"
      : SHAPES[parameters[wrong]].noun;
  throw wrongType(`\`${builtin.usage}\` needs ${noun}`, culprit, context);
}

function strategyOf({ name, strategies }: Builtin, strategy: Name): Operation {
  if (!strategies) throw new Refusal("wrong-type", `\`${name}\` has no strategies to choose from.`, strategy);
  if (!Object.hasOwn(strategies, strategy.name))
    throw unknownAmong(strategy, `a strategy of \`${name}\``, Object.keys(strategies));
  return strategies[strategy.name];
}
