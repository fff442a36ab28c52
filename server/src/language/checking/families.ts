// Comprehensions and conditionals.
import { conversionTo } from "../builtins/operators";
import { Refusal, type Span, spanning } from "../problem";
import type { Comprehension, Conditional, Expression, Name } from "../syntax/tree";
import { isScalar } from "../values/shapes";
import { BOOLEAN, commonType, listOf, type Type, typeText } from "../values/types";
import { application, asMatrix, commonRing, wrongType } from "./applications";
import { asList } from "./coercions";
import type { Check, Context } from "./context";
import { checkDeclarable } from "./names";
import { readsOf, type Term } from "./term";

/** A function has been called while it is still unknown what type its own calls have. */
export class NotYetTyped extends Error {
  constructor(readonly call: Span) {
    super();
  }
}

const NOTHING: Type = { kind: "nothing" };

/** In place of a part that is checked again once more is known. */
const provisional = (type: Type, span: Span): Term => ({
  kind: "bound",
  slot: -1,
  reads: [-1],
  type,
  ...spanning(span),
});

const lazily = (context: Context): Context => ({ ...context, isLazy: true });

function ifTyped(check: () => Term): Term | NotYetTyped {
  try {
    return check();
  } catch (error) {
    if (error instanceof NotYetTyped) return error;
    throw error;
  }
}

export function checkTest(expression: Expression, word: string, context: Context, check: Check): Term {
  const term = check(expression, context);
  if (term.type.kind !== "boolean") throw wrongType(`\`${word}\` needs a truth value`, term, context);
  return term;
}

export function checkDistinct(names: readonly Name[]): void {
  for (const [i, name] of names.entries()) {
    checkDeclarable(name);
    if (names.findIndex((other) => other.name === name.name) < i)
      throw new Refusal("syntax", `\`${name.name}\` is listed twice.`, name);
  }
}

/** `checkEntry` is for the expression before the clauses. */
export function checkComprehension(
  { body, clauses: written, start, end }: Comprehension,
  outer: Context,
  check: Check,
  checkEntry = check,
): Term {
  let context = outer;
  const operands: Term[] = [];
  const clauses = written.map(({ names, unpacks, operand }) => {
    const slot = context.scope.slots;
    if (names.length === 0) operands.push(checkTest(operand, "if", context, check));
    else {
      checkDistinct(names);
      const list = asList(check(operand, context));
      const entry = list.type.item;
      if (!entry) throw wrongType("`for` runs over a list, such as `1..n`", list, context);
      const type = unpacks && entry.kind !== "nothing" ? entry.item : entry;
      if (!type) throw wrongType("Several names need a list of lists", list, context);
      if (type.kind === "mixed") throw wrongType("`for` runs over things of one kind", list, context);
      operands.push(list);
      // An empty list has no entries to go by, and a number fits most places.
      const bound = names.map(({ name }) => ({
        name,
        type: type.kind === "nothing" ? { kind: "number" as const } : type,
      }));
      context = { ...context, isLazy: true, scope: context.scope.binding(bound) };
    }
    return { names: names.map(({ name }) => name), slot, unpacks };
  });
  const entry = ifTyped(() => checkEntry(body, context));
  if (entry instanceof NotYetTyped) return provisional(listOf(NOTHING), { start, end });
  operands.push(entry);
  const reads = readsOf(operands, outer.scope.slots);
  return { kind: "comprehension", clauses, operands, type: listOf(entry.type), ...reads, start, end };
}

const conditional = (operands: readonly Term[], type: Type, span: Span): Term => ({
  kind: "conditional",
  operands,
  type,
  ...readsOf(operands),
  ...spanning(span),
});

export function checkConditional(written: Conditional, context: Context, check: Check): Term {
  const condition = checkTest(written.condition, "if", context, check);
  const [a, b] = [written.consequent, written.alternative].map((branch) =>
    ifTyped(() => check(branch, lazily(context))),
  );
  if (a instanceof NotYetTyped && b instanceof NotYetTyped) throw a;
  if (a instanceof NotYetTyped || b instanceof NotYetTyped)
    return provisional(((a instanceof NotYetTyped ? b : a) as Term).type, written);
  const hasMatrix = a.type.kind === "matrix" || b.type.kind === "matrix";
  const branches = [a, b].map((branch) => (hasMatrix ? asMatrix(branch, context) : branch));
  const ring = commonRing(branches, context);
  const areScalars = branches.every(({ type }) => isScalar(type)) && a.type.kind !== b.type.kind;
  const type: Type = areScalars ? { kind: "polynomial", ring } : commonType(branches.map((branch) => branch.type));
  if (type.kind === "mixed") {
    const message = `The branches must be of one kind, but they are ${typeText(a.type)} and ${typeText(b.type)}.`;
    throw new Refusal("wrong-type", message, written);
  }
  const widened = branches.map((branch) =>
    branch.type.kind !== type.kind && (type.kind === "polynomial" || type.kind === "ideal")
      ? { ...application(conversionTo(type.kind), [branch], ring, branch), type }
      : branch,
  );
  return conditional([condition, ...widened], type, written);
}

/** `a and b` is `if a then b else false`. */
export function checkConnective(
  word: "and" | "or",
  sides: readonly Expression[],
  span: Span,
  context: Context,
  check: Check,
): Term {
  const left = checkTest(sides[0], word, context, check);
  const right = ifTyped(() => checkTest(sides[1], word, lazily(context), check));
  if (right instanceof NotYetTyped) return provisional(BOOLEAN, span);
  const value = { kind: "boolean", value: word === "or" } as const;
  const settled: Term = { kind: "constant", type: BOOLEAN, value, ...spanning(span) };
  return conditional(word === "and" ? [left, right, settled] : [left, settled, right], BOOLEAN, span);
}
