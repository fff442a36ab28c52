// The part of a statement that the cursor points at, with its meaning.
import { isFunctionName } from "../builtins/catalog";
import { checkGenerator } from "../checking/expressions";
import { ScopeView } from "../checking/scope";
import type { Checked } from "../checking/statements";
import type { Term } from "../checking/term";
import { Refusal, type Span, Spoiled } from "../problem";
import type { Placed, Script } from "../script";
import { childrenOf, type Expression } from "../syntax/tree";
import { isScalar } from "../values/shapes";
import { namesBefore, resolvedAt } from "./resolution";

export interface Subexpression {
  readonly term: Term;
  /** Within the statement. */
  readonly span: Span;
  readonly name?: string;
}

/** A variable or a number stands for the polynomial that it is part of, and a declaration for its value. */
export function subexpressionAt(script: Script, statement: Placed, offset: number): Subexpression | undefined {
  const { syntax, term: whole } = statement.checked;
  const roots = syntax.kind === "ideal" ? syntax.generators : "value" in syntax ? [syntax.value] : [];
  const declared = "name" in syntax ? syntax.name : undefined;
  const path = pathTo(roots, offset - statement.start);
  if (path.length === 0) return whole && { term: whole, span: declared ?? whole, name: declared?.name };

  // A part that uses a bound name has no one value, and by itself it would be read with another meaning of that name.
  const bound = resolvedAt(script, statement.start)?.occurrences.filter((it) => it.declaration?.kind === "local") ?? [];
  const isOpen = ({ start, end }: Span): boolean =>
    bound.some(
      (use) => start <= use.start && use.end <= end && use.declaration && !isWithin(use.declaration.span, start, end),
    );
  const checkClosed = checker(script, statement);
  const check = (part: Expression): Term | undefined => (isOpen(part) ? undefined : checkClosed(part));
  let node = path.pop() as Expression;
  let term = check(node);
  for (const parent of path.reverse()) {
    const isFragment = isImplicitProduct(node) || (term?.kind === "constant" && node.kind !== "brackets");
    if (!isFragment || !(isArithmetic(parent) || node.kind === "number")) break;
    const outer = check(parent);
    if (!outer || !(isScalar(outer.type) || node.kind === "number" || parent.kind === "power")) break;
    [node, term] = [parent, outer];
  }
  if (!term) return undefined;
  if (term.kind === "reference" && node.kind === "name") return { term, span: node, name: term.name };
  const isWhole = roots.length === 1 && node === roots[0] && whole?.type.kind === term.type.kind;
  return isWhole ? { term: whole, span: node, name: declared?.name } : { term, span: node };
}

const isWithin = (span: Span, start: number, end: number): boolean => start <= span.start && span.end <= end;

function pathTo(expressions: readonly Expression[], offset: number): Expression[] {
  const found = expressions.find(({ start, end }) => start <= offset && offset < end);
  return found ? [found, ...pathTo(childrenOf(found), offset)] : [];
}

const isImplicitProduct = (node: Expression): boolean => node.kind === "call" && !isFunctionName(node.callee.name);

const isArithmetic = ({ kind }: Expression): boolean => kind === "sum" || kind === "product" || kind === "power";

/** Work is tied to the identity of a term, so a second hover must get the term that the first did. */
const knownTerms = new WeakMap<Checked, Map<Expression, Term>>();

/** The statement's own term has merged and reordered its summands, so each part is checked afresh. */
function checker(script: Script, { checked, start }: Placed): (node: Expression) => Term | undefined {
  const known = knownTerms.get(checked) ?? new Map<Expression, Term>();
  // A check that failed has not looked at every name, and may be reused after one of them has changed.
  if (checked.term) knownTerms.set(checked, known);
  const scope = new ScopeView(namesBefore(script, start).scope);
  const quote = (span: Span): string => checked.code.slice(span.start, span.end);
  return (node) => {
    try {
      if (!known.has(node))
        known.set(node, checkGenerator(node, { scope, warnings: [], quote, isReleased: checked.isReleased }));
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Spoiled || error instanceof RangeError)) throw error;
    }
    return known.get(node);
  };
}
