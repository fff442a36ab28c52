// Markdown in which the user's text stays text.
import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import { clip } from "../../language/problem";

/** Names and polynomials hold no backticks, so in a code span they stay text. */
export const code = (text: string): string => `\`${clip(text)}\``;

export const plain = (text: string): string => text.replace(/[\\`*_[\]<>&~|#!$]/g, "\\$&");

export function codeBlock(source: string): string {
  const fence = "`".repeat(Math.max(2, ...(source.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}ideal\n${source}\n${fence}`;
}

export const markdown = (...paragraphs: readonly (string | false | undefined)[]): MarkupContent => ({
  kind: MarkupKind.Markdown,
  value: paragraphs.filter(Boolean).join("\n\n"),
});

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
