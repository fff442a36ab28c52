// Where a statement has spaces: `ideal I = <x^2 - 3/4*y, -z> & J`.
import { isCloser, isOpener, type Token } from "../syntax/tokens";
import { isStrategyLabel } from "./occurrences";
import type { Resolved } from "./resolution";

const TIGHT = ["*", "/", "^", "**", ".."];

/** For each token of a statement that parses, whether a space comes before it. */
export function spacesIn({ tokens, occurrences }: Resolved): boolean[] {
  const roles = new Map(occurrences.map(({ start, role }) => [start, role]));
  const isKeyword = (token: Token): boolean => roles.get(token.start) === "keyword" && token.text !== "\\frac";
  const endsOperand = (token?: Token): boolean =>
    token !== undefined && (token.kind === "symbol" ? isCloser(token) : !isKeyword(token));

  return tokens.map((token, i) => {
    const previous = tokens[i - 1];
    if (!previous) return true;
    if (token.text === "," || isCloser(token) || isOpener(previous) || isStrategyLabel(tokens, i - 1)) return false;
    if (token.kind === "superscript" || TIGHT.includes(token.text) || TIGHT.includes(previous.text)) return false;
    if (previous.text === "+" || previous.text === "-") return endsOperand(tokens[i - 2]);
    if (!endsOperand(previous) || isKeyword(token) || (token.kind === "symbol" && !isOpener(token))) return true;
    const isCall = token.text === "(" && ["function", "field", "option"].includes(roles.get(previous.start) ?? "");
    if (isCall || token.text === "[") return false;
    // In an implicit product the author has chosen between `2x` and `2 x`.
    return previous.end < token.start;
  });
}
