// Our Markdown, for a client that shows text as it is.
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";

export const plainText = (markdown: string): string =>
  Lexer.lex(markdown)
    .flatMap((token) => textOf(token) || [])
    .join("\n\n");

const inline = (tokens: readonly Token[]): string => tokens.map(textOf).join("");

function textOf(given: Token): string {
  const token = given as MarkedToken;
  if (token.type === "list") return token.items.map(({ tokens }) => `- ${inline(tokens)}`).join("\n");
  if (token.type === "table") return tableText(token);
  if ("tokens" in token && token.tokens) return inline(token.tokens);
  return "text" in token ? token.text : "";
}

function tableText({ header, rows }: Tokens.Table): string {
  const lines = [header, ...rows].map((row) => row.map(({ tokens }) => inline(tokens)));
  const widths = header.map((_, k) => Math.max(...lines.map((line) => line[k].length)));
  return lines
    .map((line) =>
      line
        .map((cell, k) => cell.padEnd(widths[k]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
