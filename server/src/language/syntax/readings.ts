// `for`, `mod` and their like are not reserved, so `x mod y` may be a product. Such a statement is parsed both ways.
import { type Expression, expressionsOf, INFIX_WORDS, irregularChildrenOf, type Statement } from "./tree";

const WORD = new RegExp(`(?<![\\p{L}\\\\])(?:${INFIX_WORDS.join("|")})(?![\\p{L}\\d_])`, "gu");

export const hasInfixWord = (code: string): boolean => code.search(WORD) >= 0;

/** Text of the same length in which the grammar finds none of those words. */
export const withWordsAsNames = (code: string): string => code.replace(WORD, (word) => word.toUpperCase());

const RELEASED_KINDS = new Set(["name", "number", "sum", "product", "power", "not", "brackets", "call"]);
const RELEASED_OPERATORS = new Set(["&", ":", "==", "!=", "in", "="]);

function isReleased(expression: Expression): boolean {
  if (expression.kind === "binary") return RELEASED_OPERATORS.has(expression.operator);
  return expression.kind === "index" ? !expression.column : RELEASED_KINDS.has(expression.kind);
}

/** Whether the first release could parse the statement. Only then can it have a meaning that must be kept. */
export function hasReleasedFormsOnly(statement: Statement): boolean {
  if (statement.kind === "function") return false;
  const parts = [...expressionsOf(statement)];
  for (const part of parts) {
    if (!isReleased(part)) return false;
    for (const child of irregularChildrenOf(part)) parts.push(child);
  }
  return true;
}
