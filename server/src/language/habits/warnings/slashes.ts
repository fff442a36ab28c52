// `//` divides in Macaulay2, Sage and OSCAR, and starts a comment here. Many comments are mathematics too: a result, a
// factorization, the number of an equation. So the comment must be a single divisor, after something that one divides.
import type { Checked } from "../../checking/statements";
import { clip, type Problem, type Span } from "../../problem";
import { bracketAt, operandBefore } from "../calls";
import type { Draft } from "../draft";
import { warning } from "../habit";

const LONGEST = 2000;

interface Operand {
  readonly form: "group" | "call" | "name" | "variable" | "number";
  /** Without an exponent. */
  readonly base: string;
}

export const slashesAsComments = (draft: Draft, checked: Checked): Problem[] =>
  draft.comments.flatMap((comment) => {
    const divisor = checked.enters ? undefined : meantDivisor(draft, comment, checked);
    const span = { start: comment.start, end: comment.start + 2 };
    if (!divisor || !draft.edited([{ ...span, text: "/" }]).isSound) return [];
    return warning(
      span,
      `\`//\` starts a comment, so nothing is divided by \`${clip(divisor, 40)}\`. Exact division is written \`/\`.`,
      [
        { title: "Change to the exact division /", replacement: "/" },
        { title: "Change to a # comment", replacement: "#" },
      ],
    );
  });

function meantDivisor(draft: Draft, { start, end }: Span, { syntax, term, code }: Checked): string | undefined {
  if (!draft.text.startsWith("//", start) || end - start > LONGEST) return undefined;
  const near = draft.code.slice(Math.max(0, start - LONGEST), start);
  const line = near.slice(Math.max(near.lastIndexOf("\n"), near.lastIndexOf("\r")) + 1);
  const comment = draft.text.slice(start + 2, end).replace(/(?:#|--).*/, "");
  const [before, after] = [line.trimEnd(), comment.trim()];
  const baseEnd = before.length - (/\^\w+$/.exec(before.slice(-20))?.[0].length ?? 0);
  const baseStart = operandBefore(before, baseEnd);
  const dividend = operandOf(before.slice(baseStart, baseEnd), draft);
  const divisor = operandOf(leadingOperand(after), draft);
  // The parentheses at the end of `ideal I = (x^2)` enclose generators.
  if (!dividend || !divisor || (term?.type.kind === "ideal" && start >= code.length && dividend.form === "group"))
    return undefined;
  if (before === line && after === comment.trimEnd()) return divisor.base;

  const rest = after.slice(divisor.base.length).replace(/^\^\w+/, "");
  const areGroups = dividend.form === "group" && divisor.form === "group";
  if (!/^\s*(?:$|;|,$|[=!]=)/.test(rest) && !(areGroups && /^\s*[-+]/.test(rest))) return undefined;
  const endsSum = /[\p{L}\d)]\s*[-+][^-+=(]*$/u.test(before.slice(0, baseStart));
  const isWhole = dividend.form === "group" || dividend.form === "name";
  const isMeant = (): boolean => {
    // After a question or a call, a comment is mostly its result.
    const isQuestion = syntax.kind === "expression";
    if (divisor.form === "number")
      return (
        /^\d+$/.test(divisor.base) && Number(divisor.base) > 1 && (isQuestion ? dividend.form === "group" : isWhole)
      );
    if (dividend.form === "call")
      return !isQuestion && divisor.form !== "variable" && draft.kindOf(divisor.base) === "polynomial";
    if (isWhole) return divisor.form !== "call" || !isQuestion;
    // What is left is a monomial, which only its own variables divide.
    const monomial = /[^-+=(,]*$/.exec(before)?.[0].trim() ?? "";
    return !endsSum && divisor.form === "variable" && monomial !== divisor.base && monomial.includes(divisor.base);
  };
  return isMeant() ? after.slice(0, after.length - rest.length) : undefined;
}

function leadingOperand(text: string): string {
  const word = /^[\p{L}\d_]*/u.exec(text)?.[0] ?? "";
  return text.slice(0, text[word.length] === "(" ? (bracketAt(text, word.length)?.end ?? 0) : word.length);
}

/** Undefined for prose, which in a ring with many letters is a product. */
function operandOf(base: string, draft: Draft): Operand | undefined {
  if (/^\(?\d+(?:\.\d+)?\)?$/.test(base)) return { form: "number", base };
  const isProse = (word: string): boolean => !draft.isDeclared(word) && /\p{L}{3}/u.test(word);
  if (base.startsWith("(")) {
    const words = base.match(/\p{L}[\p{L}\d_]*(?![\p{L}\d_(])/gu) ?? [];
    // `(a)` and `(ii)` are labels.
    return words.some(isProse) || /^\(\p{L}+\)$/u.test(base) ? undefined : { form: "group", base };
  }
  if (base.endsWith(")")) return { form: "call", base };
  if (draft.scope.lookUp(base) || isParameter(base, draft)) return { form: "name", base };
  return /^\d*\p{L}[\p{L}\d_]*$/u.test(base) && (draft.isVariable(base) || /^\d*\p{L}{1,2}\d*$/u.test(base))
    ? { form: "variable", base }
    : undefined;
}

const isParameter = (name: string, { code }: Draft): boolean =>
  /^let\s+\w+\(([^)]*)\)/
    .exec(code)?.[1]
    .split(/\s*,\s*/)
    .includes(name) ?? false;
