// What the readers of other systems have in common.
import { readScript } from "../script";

/** A statement or a comment of the other system. */
export interface Piece {
  /** From 1. */
  readonly line: number;
  readonly text: string;
  readonly isComment?: boolean;
}

/** A piece as .ideal statements. They are checked before they are believed. */
export interface Translation extends Piece {
  /** Undefined if it has none. `let` stands for whichever keyword fits the value. */
  readonly statement?: string;
  /** Whether it changes the ring, so that what follows makes no sense without it. */
  readonly changesRing?: boolean;
  /** A name that it gives a new value, which must not be taken for the old one. */
  readonly assigns?: string;
}

const balance = (text: string): number => (text.match(/[([{]/g)?.length ?? 0) - (text.match(/[)\]}]/g)?.length ?? 0);

/**
 * Cuts a text into statements and comments. `comment` captures a comment's words in one of its groups, and `ends` says
 * whether a statement is over at a semicolon, a line break or a closing brace outside all brackets.
 */
export function piecesOf(text: string, comment: RegExp, ends: (mark: string, before: string) => boolean): Piece[] {
  const tokens = new RegExp(String.raw`${comment.source}|"(?:[^"\\]|\\[\s\S])*"|[\w ]+|[\s\S]`, "g");
  const pieces: Piece[] = [];
  let [line, first, depth, current, last] = [1, 1, 0, "", ""];
  const flush = (): void => {
    if (last) pieces.push({ line: first, text: current.trim() });
    [current, last] = ["", ""];
  };
  for (const [token, ...groups] of text.replace(/\r\n?/g, "\n").matchAll(tokens)) {
    const words = groups.find((group) => group !== undefined);
    if (words !== undefined) {
      pieces.push({ line, text: words.trim(), isComment: true });
      current += " ";
    } else {
      if (token.length === 1) depth = Math.max(0, depth + balance(token));
      const isEnd = depth === 0 && ";\n}".includes(token) && ends(token, last);
      if (!last) first = line;
      if (!isEnd || token === "}") [current, last] = [current + token, token.trim() || last];
      if (isEnd) flush();
    }
    line += token.split("\n").length - 1;
  }
  flush();
  return pieces;
}

/** At the commas outside brackets. */
export function listed(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const part of text.split(/([,()[\]{}])/)) {
    depth += balance(part);
    if (part === "," && depth === 0) items.push("");
    else items[items.length - 1] += part;
  }
  return items.map((item) => item.trim());
}

/** Without a pair of brackets around all of it. */
export function unwrapped(text: string): string {
  const inner = /^[({](.*)[)}]$/s.exec(text.trim())?.[1];
  let depth = 0;
  const isOnePair = inner?.split(/([(){}])/).every((part) => {
    depth += balance(part);
    return depth >= 0;
  });
  return isOnePair ? (inner as string).trim() : text.trim();
}

/**
 * Undefined unless every call is to one of the functions that mean the same here, and every character is plain
 * arithmetic. So nothing is read that the other system reads differently.
 */
export function withFunctions(expression: string, functions: Readonly<Record<string, string>>): string | undefined {
  let isKnown = /^[\p{L}\d\s_+\-*/^(),[\]:]*$/u.test(expression);
  // Both systems read a^b^c from the left.
  isKnown &&= !/(?:\^|\*\*)\s*(?:\w+|\([^()]*\))\s*(?:\^|\*\*)/.test(expression);
  const renamed = expression.replace(/(?<![\p{L}\d_])(\p{L}[\p{L}\d]*)\s*\(/gu, (_, name: string) => {
    isKnown &&= Object.hasOwn(functions, name);
    return `${functions[name]}(`;
  });
  return isKnown ? renamed.replace(/\s+/g, " ").trim() : undefined;
}

/** The names in a list of variables and ranges, or none if it is not valid. */
export function expanded(variables: readonly string[]): readonly string[] {
  const ring = readScript(`ring R = QQ[${variables}]`).statements[0].checked.enters;
  return ring?.kind === "ring" ? ring.description.variables : [];
}
