// Where a statement has spaces: `ideal I = <x^2 - 3/4*y, -z> & J`.
import { isCloser, isOpener, type Token } from "../syntax/tokens";
import { isStrategyLabel, type Occurrence } from "./occurrences";
import type { Resolved } from "./resolution";

const TIGHT = ["*", "/", "^", "**", "..", "_"];

const isSign = ({ kind }: Token): boolean => kind === "symbol" || kind === "comparison";

const isCallable = ({ role, declaration }: Occurrence): boolean =>
  declaration?.kind === "value"
    ? declaration.statement.checked.syntax.kind === "function"
    : role === "function" || role === "field" || role === "option";

/** For each token of a statement that parses, whether a space comes before it. */
export function spacesIn({ tokens, occurrences }: Resolved): boolean[] {
  const roles = new Map(occurrences.map(({ start, role }) => [start, role]));
  const called = new Set(occurrences.filter(isCallable).map(({ start }) => start));
  const isKeyword = (token: Token): boolean => roles.get(token.start) === "keyword" && token.text !== "\\frac";
  const endsOperand = (token?: Token): boolean =>
    token !== undefined && (isSign(token) ? isCloser(token) : !isKeyword(token));

  return tokens.map((token, i) => {
    const previous = tokens[i - 1];
    if (!previous) return true;
    if (token.text === "," || isCloser(token) || isOpener(previous) || isStrategyLabel(tokens, i - 1)) return false;
    if (token.kind === "superscript" || TIGHT.includes(token.text) || TIGHT.includes(previous.text)) return false;
    if (previous.text === "√") return false;
    if (previous.text === "+" || previous.text === "-") return endsOperand(tokens[i - 2]);
    if (!endsOperand(previous) || isKeyword(token) || (isSign(token) && !isOpener(token) && token.text !== "√"))
      return true;
    const isCall = token.text === "(" && called.has(previous.start);
    if (isCall || token.text === "[") return false;
    // In an implicit product the author has chosen between `2x` and `2 x`.
    return previous.end < token.start;
  });
}
