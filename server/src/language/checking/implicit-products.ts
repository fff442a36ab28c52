// Products that the grammar cannot see, because they depend on what is declared: `xy^2`, `3x2y`, `x(y + 1)^2`.
import { isFunctionName } from "../builtins/catalog";
import { RELEASED_FUNCTIONS } from "../builtins/released";
import { Refusal, replaceWith } from "../problem";
import { type Expression, type Factor, INFIX_WORDS, type Name, powerOf } from "../syntax/tree";
import type { Context } from "./context";
import { warnOfDeclaredIndex, withComputedIndices } from "./indices";
import { CONSTANT_NAMES, unknownFunction } from "./names";
import type { Scope, ScopeView } from "./scope";

/** The factors of an expression, with every implicit product written out. */
export function factorsOf(expression: Expression, context: Context): Factor[] {
  const written = expression.kind === "product" ? expression.factors : [{ divides: false, operand: expression }];
  // Every term of a file passes here, and `flatMap` would take a tenth of the check.
  const factors: Factor[] = [];
  for (const { divides, operand } of written)
    for (const [i, piece] of pieces(operand, context).entries())
      factors.push({ divides: divides && i === 0, operand: piece });
  return factors;
}

function pieces(expression: Expression, context: Context): Expression[] {
  if (expression.kind === "name") return read(expression, context) ?? [expression];
  if (expression.kind === "call" && !isCalled(expression.callee, context)) {
    const callee = read(expression.callee, context);
    if (!callee || expression.strategy) throw unknownFunction(expression.callee, context.scope);
    return [...callee, expression.arguments];
  }
  if (expression.kind !== "power") return [expression];
  // Only the pieces next to the caret take part in the power.
  const bases = pieces(expression.base, context);
  const [exponent, ...after] = pieces(expression.exponent, context);
  if (bases[0] === expression.base && exponent === expression.exponent) return [expression];
  return [...bases.slice(0, -1), powerOf(bases[bases.length - 1], exponent), ...after];
}

/** `\rank` is the function even where `rank` is something else. */
export const builtinName = (callee: string): string => callee.replace(/^\\/, "");

function isCalled({ name }: Name, { scope, isReleased }: Context): boolean {
  if (RELEASED_FUNCTIONS.has(name)) return true;
  const binding = scope.lookUp(name);
  if (binding?.kind === "value" && binding.term.type.kind === "map") return true;
  return !isReleased && (binding?.kind === "function" || isFunctionName(builtinName(name)));
}

function read(word: Name, context: Context): Expression[] | undefined {
  const factors = readWord(word, context);
  const { name, start, end } = word;
  if (!factors) {
    const indexed = withComputedIndices(word, context);
    return indexed && [indexed];
  }
  warnOfDeclaredIndex(word, context);
  if (context.contested && (INFIX_WORDS.includes(name) || isFunctionName(name))) {
    const product = factors.map((factor) => (factor.kind === "name" ? factor.name : name)).join("*");
    context.contested.push({ word: name, product, start, end });
  }
  return factors;
}

/** Undefined if the word is neither declared nor a product of variables. */
function readWord(word: Name, { scope, warnings }: Context): Expression[] | undefined {
  const { name, start, end } = word;
  if (scope.lookUp(name) || scope.variableIndex(name) !== undefined) return [word];
  if (CONSTANT_NAMES.includes(name)) return undefined;
  const unlowered = withoutSubscript(name);
  if (scope.variableIndex(unlowered) !== undefined) return [{ ...word, name: unlowered }];

  const [reading, other] = readings(name, variablesOf(scope), (variable) => !scope.lookUp(variable));
  if (!reading) return undefined;
  if (other) {
    const [first, second] = [readingText(reading), readingText(other)];
    const message = `\`${name}\` can be read as \`${first}\` or as \`${second}\`. Write the product out.`;
    throw new Refusal("ambiguous", message, word, [replaceWith(first), replaceWith(second)]);
  }
  const sibling = reading.length === 1 && numberedSibling(reading[0].variable, scope);
  if (sibling) {
    const text = readingText(reading);
    const message = `\`${name}\` looks like \`${sibling}\` but is not a variable, so it is read as \`${text}\`.`;
    warnings.push({ start, end, severity: "warning", code: "ambiguous", message, fixes: [replaceWith(text)] });
  }
  return reading.map(({ variable, digits }) => {
    const base: Name = { kind: "name", name: variable, start, end };
    return digits ? powerOf(base, { kind: "number", digits, start, end }) : base;
  });
}

/** Whether a word is declared or a product of variables. In a ring with an error it may be. */
export function isWordOf(word: string, scope: Scope): boolean {
  if (scope.lookUp(word) || scope.ring?.kind === "broken") return !word.startsWith("\\");
  return readings(word, [...(scope.ring?.variableIndices.keys() ?? [])], () => true).length > 0;
}

/** A pasted x₁ also serves for a variable that was declared as x1. */
export const withoutSubscript = (name: string): string => name.replace(/_(?=\d+$)/, "");

export type Reading = readonly { readonly variable: string; readonly digits: string }[];

export const readingText = (reading: Reading): string =>
  reading.map(({ variable, digits }) => (digits ? `${variable}^${digits}` : variable)).join("*");

const variablesOf = ({ ring }: ScopeView): readonly string[] =>
  ring?.kind === "ring" ? ring.description.variables : [];

const numberedSibling = (stem: string, scope: ScopeView): string | undefined =>
  variablesOf(scope).find((variable) => variable.startsWith(stem) && /^\d+$/.test(variable.slice(stem.length)));

/** At most two of the ways to split a word into variables, each with an optional exponent. */
export function readings(word: string, ofRing: readonly string[], isVisible: (name: string) => boolean): Reading[] {
  const variables = ofRing.filter((name) => word.includes(name) && isVisible(name));
  if (word !== "" && !variables.some((name) => word.startsWith(name))) return [];
  const from: Reading[][] = [];
  from[word.length] = [[]];
  for (let i = word.length - 1; i >= 0; i--) {
    from[i] = variables
      .filter((variable) => word.startsWith(variable, i))
      .flatMap((variable) => {
        const after = i + variable.length;
        // x12 is never x1 squared.
        const digits = /\d$/.test(variable) ? "" : (/^\d*/.exec(word.slice(after))?.[0] ?? "");
        return from[after + digits.length].map((rest) => [{ variable, digits }, ...rest]);
      })
      .slice(0, 2);
  }
  return from[0];
}
