// What has been typed so far of the statement at the cursor.
import { isFunctionName } from "../builtins/catalog";
import type { Span } from "../problem";
import type { Script } from "../script";
import { toCode } from "../syntax/characters";
import { splitStatements } from "../syntax/split";
import { isCloser, isOpener, type Token, tokenize } from "../syntax/tokens";

export interface Typed {
  /** Where the statement starts, or would start. */
  readonly start: number;
  /** From there to the cursor, with spans within the statement. */
  readonly tokens: readonly Token[];
}

/** Undefined in a comment. */
export function typedBefore(script: Script, text: string, offset: number): Typed | undefined {
  if (script.comments.some(({ start, end }: Span) => start < offset && offset <= end)) return undefined;
  const statement = script.statements.findLast(({ start }) => start < offset);
  if (!statement) return { start: offset, tokens: [] };
  // Past the end of a statement, the cursor belongs to it if a name typed there would.
  const probe = `${text.slice(statement.start, offset)}x`;
  const { code } = toCode(probe);
  if (offset > statement.end && splitStatements(code, probe).length > 1) return { start: offset, tokens: [] };
  return { start: statement.start, tokens: tokenize(code.slice(0, -1)) };
}

export interface OpenCall {
  readonly name: string;
  /** How many arguments are complete. */
  readonly commas: number;
}

/** The innermost call of a function that the tokens leave open. */
export function openCall(tokens: readonly Token[], isFunction = isFunctionName): OpenCall | undefined {
  const open: { name: string; commas: number }[] = [];
  for (const [i, token] of tokens.entries()) {
    if (isOpener(token)) open.push({ name: (token.text === "(" && tokens[i - 1]?.text) || "", commas: 0 });
    else if (isCloser(token)) open.pop();
    else if (token.text === "," && open.length > 0) open[open.length - 1].commas++;
  }
  return open.findLast(({ name }) => isFunction(name));
}
