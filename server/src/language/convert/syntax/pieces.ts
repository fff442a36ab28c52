// Cuts a script into statements and comments, so that a statement that no grammar reads costs only itself.

/** A statement or a comment of the other system. */
export interface Piece {
  /** From 1. */
  readonly line: number;
  readonly text: string;
  readonly isComment?: boolean;
}

/** A statement so far. */
export interface Progress {
  /** Its words and signs outside all brackets. A pair of brackets leaves its closer. */
  readonly tokens: readonly string[];
  /** The start of the text after it. */
  readonly ahead: () => string;
}

export interface Lexicon {
  /** Captures the comment's words in one of its groups. */
  readonly comment: RegExp;
  readonly string: RegExp;
  /** Whether the statement is over at a semicolon, a line break or a closing brace outside all brackets. */
  ends(mark: string, progress: Progress): boolean;
}

export const DOUBLE_QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/;
export const SLASH_COMMENT = /\/\/(.*)|\/\*([\s\S]*?)\*\//;
const LOOKAHEAD = 2000;

export const depthChange = (token: string): number =>
  token.length === 1 ? Number("([{".includes(token)) - Number(")]}".includes(token)) : 0;

export const countOf = (tokens: readonly string[], ...words: string[]): number =>
  tokens.filter((token) => words.includes(token)).length;

export function piecesOf(text: string, { comment, string, ends }: Lexicon): Piece[] {
  const pattern = new RegExp(String.raw`${comment.source}|${string.source}|\w+|[ \t]+|[\s\S]`, "g");
  const pieces: Piece[] = [];
  let [line, first, depth, current, isEmpty] = [1, 1, 0, "", true];
  let tokens: string[] = [];
  const flush = (): void => {
    if (!isEmpty) pieces.push({ line: first, text: current.trim() });
    [current, tokens, isEmpty] = ["", [], true];
  };
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const token = match[0];
    const words = token.length > 1 || token === "#" ? match.slice(1).find((group) => group !== undefined) : undefined;
    if (words !== undefined) {
      pieces.push({ line, text: words.trim(), isComment: true });
      current += " ";
    } else {
      depth = Math.max(0, depth + depthChange(token));
      if (isEmpty) first = line;
      const ahead = (): string => text.slice(pattern.lastIndex, pattern.lastIndex + LOOKAHEAD);
      const isEnd = depth === 0 && ";\n}".includes(token) && ends(token, { tokens, ahead });
      if (!isEnd || token === "}") {
        current += token;
        isEmpty &&= !token.trim();
        if (depth === 0 && token.trim()) tokens.push(token);
      }
      if (isEnd) flush();
    }
    if (token.includes("\n")) line += token.split("\n").length - 1;
  }
  flush();
  return pieces;
}

/** The input lines of a pasted session, with its answers blanked. `continued` is the prompt of a further line. */
export function withoutPrompts(text: string, prompt: RegExp, continued: RegExp): string {
  const lines = text.split("\n");
  if (!lines.some((line) => prompt.test(line))) return text;
  let isInput = false;
  const input = (line: string): string => {
    isInput = prompt.test(line) || (isInput && continued.test(line));
    return isInput ? line.replace(prompt.test(line) ? prompt : continued, "") : "";
  };
  return lines.map(input).join("\n");
}
