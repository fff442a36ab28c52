// Comments of other systems, and their operators that start a comment here.
import { lineBreakOf } from "../../editing/edits";
import { guess, type Rule, rewriting, spanOf } from "../habit";
import { dashCommentsIn } from "../warnings/dashes";
import { hashOperators } from "../warnings/hashes";

export const dashComments: Rule = ({ code }) => {
  const found = dashCommentsIn(code);
  const edits = found.map(({ start }) => ({ start, end: start + 2, text: "#" }));
  const title = found.length > 1 ? "Change to # comments" : "Change to a # comment";
  return found
    .slice(0, 1)
    .map((span) => ({ ...span, message: "A comment starts with `#`, not with `--`.", edits, title, fillsLine: true }));
};

export const blockComments: Rule = ({ code, text }) => {
  const opener = /\/\*|(?<!\S)-\*/.exec(code);
  if (!opener) return [];
  const message = "A comment starts with `#`, and ends with its line.";
  const close = text.indexOf(opener[0] === "/*" ? "*/" : "*-", opener.index + 2);
  if (close < 0) return [rewriting(spanOf(opener), undefined, message)];
  const lines = text
    .slice(opener.index + 2, close)
    .trim()
    .replace(/(\r\n?|\n)[ \t]*(?:\*(?= ))? ?/g, "$1# ");
  const breaks = /^[ \t]*[^\s]/.test(text.slice(close + 2)) ? lineBreakOf(text) : "";
  const edits = [{ start: opener.index, end: close + 2, text: `# ${lines}${breaks}` }];
  return [{ ...spanOf(opener), message, edits, title: "Change to a # comment" }];
};

/** In `ideal(f // g)` the comment has taken the closing bracket with it. */
export const operatorsAsComments: Rule = (draft) => {
  const hashes = hashOperators(draft).map((it) => rewriting(it, it.fixes?.[0].replacement, it.message));
  const slashes = draft.comments
    .filter(({ start, end }) => /^\/\/.*[)\]>]/.test(draft.text.slice(start, end)))
    .map(({ start }) =>
      rewriting({ start, end: start + 2 }, "/", "`//` starts a comment. Exact division is written `/`."),
    );
  return [...hashes, ...slashes].slice(0, 2).map(guess);
};
