// `f(2)` is a product, where most systems evaluate f. What gives the other meaning away is parentheses that a product
// would not need: `f(x + 1)` needs them, and `f(2)`, `f(y)` and `f(1, 2)` do not.
import { isFunctionName } from "../../builtins/catalog";
import type { Checked } from "../../checking/statements";
import { partsOf, type Term } from "../../checking/term";
import { clip, type Fix, oneLine, type Problem, type Span } from "../../problem";
import { type Call, childrenOf, type Expression, expressionsOf, irregularChildrenOf } from "../../syntax/tree";
import type { Type } from "../../values/types";
import type { Draft } from "../draft";
import { warning } from "../habit";

const MOST_CHOICES = 3;

export function evaluationsAsProducts(draft: Draft, { syntax, term, code }: Checked): Problem[] {
  if (syntax.kind === "unparsed" || !/[\p{L}\p{N}}]\(/u.test(code)) return [];
  const terms = term ? partsOf(term) : [];
  const bound = new Map(terms.filter(({ kind }) => kind === "bound").map((it) => [it.start, it]));
  const parameters = syntax.kind === "function" ? syntax.parameters.map(({ name }) => name) : [];
  const termOf = (name: string, start: number): Term | undefined => {
    const binding = parameters.includes(name) ? undefined : draft.scope.lookUp(name);
    return bound.get(start) ?? (binding?.kind === "value" ? binding.term : undefined);
  };
  const isNumber = (part: Expression): boolean =>
    part.kind === "name"
      ? termOf(part.name, part.start)?.type.kind === "number"
      : part.kind !== "call" && part.kind !== "subscripted" && childrenOf(part).every(isNumber);
  const quote = ({ start, end }: Span): string => oneLine(code.slice(start, end));

  const warnings: Problem[] = [];
  const parts = [...expressionsOf(syntax)];
  for (const part of parts) {
    for (const child of irregularChildrenOf(part)) parts.push(child);
    if (part.kind !== "call" || part.callee.end !== part.arguments.start || isBuiltinCall(part)) continue;
    const callee = termOf(part.callee.name, part.start);
    const meant = callee && meaningsOf(part, callee, { isNumber, quote, draft });
    if (!meant) continue;
    const product = `${quote(part.callee)}*${quote(part.arguments)}`;
    const isEntry = callee.type.kind !== "polynomial";
    const example = meant[0] ?? `substitute(${quote(part.callee)}, ${callee.type.ring?.variables[0]} = ...)`;
    const other = `${isEntry ? "an entry" : "a value"} of \`${quote(part.callee)}\``;
    const message = `This is read as the product \`${clip(product, 60)}\`, not as ${other}, which is written \`${clip(example, 80)}\`.`;
    const fixes: Fix[] = meant.map((replacement) => ({ title: `Change to ${clip(replacement, 80)}`, replacement }));
    warnings.push(
      warning(part, message, [...fixes, { title: `Change to the product ${clip(product, 60)}`, replacement: product }]),
    );
  }
  return warnings;

  /** A declared `degree` or `det` does not hide the function. */
  function isBuiltinCall({ start, end, callee }: Call): boolean {
    const isIt = (it: Term): boolean => it.kind === "reference" && it.start === start && it.end < end;
    return isFunctionName(callee.name) && !terms.some(isIt);
  }
}

interface Reader {
  readonly draft: Draft;
  isNumber(part: Expression): boolean;
  quote(span: Span): string;
}

const SCALARS: readonly (Type["kind"] | undefined)[] = ["number", "polynomial", undefined];

/** What else the call may mean, in our notation. Undefined for a plain product. */
function meaningsOf(call: Call, callee: Term, { draft, isNumber, quote }: Reader): string[] | undefined {
  const { items } = call.arguments;
  const [name, given] = [quote(call.callee), items.map(quote)];
  const { kind, ring } = callee.type;
  if (kind === "list" && items.length === 1 && items.every(isNumber)) return [`${name}[${given}]`];
  if (kind !== "polynomial" || !ring || items.some((item) => item.kind === "comprehension")) return undefined;
  const isAssignment = (item: Expression): boolean =>
    item.kind === "binary" && item.operator === "=" && ring.variables.includes(quote(item.left));
  if (items.every(isAssignment)) return [`substitute(${name}, ${given.join(", ")})`];

  const own = variablesOf(callee) ?? ring.variables;
  const variables = [own, ring.variables].find(({ length }) => length === items.length);
  // An ideal with a number among its generators is worth writing only over ZZ.
  const isPoint = ring.field.kind === "integers" ? items.every(isNumber) : items.some(isNumber);
  const [first] = items;
  const needsParentheses = first.kind === "sum" && first.summands.length > 1;
  const isMeant = items.length === 1 ? isPoint || !needsParentheses : isPoint || variables !== undefined;
  if (!isMeant || !given.every((text) => SCALARS.includes(draft.kindOf(text)))) return undefined;
  const at = (names: readonly string[]): string => {
    const changes = given.flatMap((value, i) => (value === names[i] ? [] : `${names[i]} = ${value}`));
    return changes.length > 0 ? `substitute(${name}, ${changes.join(", ")})` : name;
  };
  if (variables) return [at(variables)];
  if (items.length === 1) return own.slice(0, MOST_CHOICES).map((variable) => at([variable]));
  return items.length < ring.variables.length ? [at(ring.variables)] : [];
}

/** Those that occur in a polynomial that is written out. */
function variablesOf(term: Term): string[] | undefined {
  if (term.kind === "reference") return variablesOf(term.target);
  if (term.kind !== "constant" || term.value.kind !== "polynomial") return undefined;
  const { ring, terms } = term.value;
  const { length } = ring.variables;
  return ring.variables.filter((_, i) => terms.exponents.some((exponent, k) => exponent > 0 && k % length === i));
}
