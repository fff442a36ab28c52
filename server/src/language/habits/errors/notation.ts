// Other systems' signs, brackets and indices.
import { subscriptedNames } from "../../syntax/subscripts";
import { bracketAt, callsIn } from "../calls";
import { guess, type Habit, type Rule, rewriting, spanOf } from "../habit";

const SHOWN = "An expression on a line of its own shows its value.";

const SIGNS: readonly (readonly [pattern: RegExp, ours: string | undefined, message: string])[] = [
  [/^(?:sage: |julia> |i\d+ : |> )/, "", "The prompt is no part of the statement."],
  [/^print\s+(?!\()/, "", SHOWN],
  [/ ?&& ?/, " and ", "Truth values are joined by `and`."],
  [/ ?\|\| ?/, " or ", "Truth values are joined by `or`."],
  [/(?<![\p{L}\d)]\s?)!(?=[\p{L}(])/u, "not ", "A truth value is negated by `not`."],
  [/=!=|(?<=[\p{L}\d)] ?)<>(?= ?[\p{L}\d(])/u, "!=", "Inequality is written `!=`."],
  [/===|(?<= )eq(?= )/, "==", "Equality is written `==`."],
  [/(?<= )meet(?= )/, "&", "The intersection is written `&`."],
  [/(?<= )subset(?= )/, "<=", "Containment is written `<=` or `⊆`."],
  [/(?<= )div(?= )/, "/", "Exact division is written `/`."],
  [/\bTrue\b/, "true", "Truth values are written in lower case."],
  [/\bFalse\b/, "false", "Truth values are written in lower case."],
  [/(?<=Strategy\s?)=>/, undefined, "An algorithm is chosen like `decompose(I, strategy: gtz)`."],
];

export const signs: Rule = (draft) =>
  SIGNS.flatMap(([pattern, ours, message]) => {
    const found = pattern.exec(draft.code);
    return found && !draft.isDeclared(found[0].trim()) ? rewriting(spanOf(found), ours, message) : [];
  }).slice(0, 1);

/** Macaulay2's `substitute(f, {x => 1, y => 2})`, and Sage's dictionary. */
export const replacements: Rule = ({ code }) => {
  const found = /(?<=\bsubstitute\s*\(.*,\s*)(?:\{([^{}]*(?:=>|:)[^{}]*)\}|\w+\s*=>)/s.exec(code);
  const text = found && (found[1] ?? found[0]).replace(/\s*(?:=>|:)/g, " =");
  return found && text ? [rewriting(spanOf(found), text, "A replacement is written `x = g`.")] : [];
};

const squared = (text: string): string => text.replace(/(?<![_^])\{/g, "[").replace(/(?<![_^]\{[^{}]*)\}/g, "]");

export const brackets: Rule = ({ code }) => {
  const matrix = /(?<!order\s+)\b[mM]atrix\s*(?=\{|\(\s*(?:\w+\s*,\s*)?[{[])/.exec(code);
  const rows = matrix && bracketAt(code, spanOf(matrix).end);
  if (matrix && rows) {
    const { start, end } = spanOf(matrix);
    const text = squared(code[end] === "{" ? code.slice(end, rows.end) : (rows.items.at(-1) ?? ""));
    return [rewriting({ start, end: rows.end }, text, "A matrix is a list of rows in square brackets.")];
  }
  const ideal = /\bideal\s*(?:\{([^{}]*)\}|\(?"([^"]*)"\)?|<\s*\w+\s*\|([^<>]*)>)/.exec(code);
  if (ideal) {
    const text = `<${(ideal[1] ?? ideal[2] ?? ideal[3]).trim()}>`;
    return [guess(rewriting(spanOf(ideal), text, "An ideal stands in angle brackets."))];
  }
  const list = /(?<![_^}]|frac|mathbb)\{/.exec(code);
  const end = list && bracketAt(code, list.index)?.end;
  if (!list || !end) return [];
  const message = "A list stands in square brackets. Braces enclose an ideal.";
  return [guess(rewriting({ start: list.index, end }, squared(code.slice(list.index, end)), message))];
};

const shifted = (index: string, by: number): string =>
  /^\d+$/.test(index) ? `${Number(index) + by}` : `${index} ${by > 0 ? "+" : "-"} ${Math.abs(by)}`;

export const indices: Rule = (draft) => {
  const subscripts = /(?<![\p{L}\d_])(\p{L}[\p{L}\d]*)(?:_(\*|\w+)|(_?)\(([^()]*)\)|\[([^[\]]*)\])/gu;
  for (const found of draft.code.matchAll(subscripts)) {
    const [word, name, bare, underscore, round, square] = found;
    const places = (bare ?? round ?? square).split(",").map((index) => index.trim());
    const kind = draft.kindOfName(name);
    const habit = (text: string, message: string): Habit[] => [guess(rewriting(spanOf(found), text, message))];
    if (bare !== undefined || underscore) {
      if (draft.isDeclared(word) || !["ideal", "list", "matrix", "decomposition", "ring"].includes(kind ?? ""))
        continue;
      const all = kind === "ring" ? `variables(${name})` : `generators(${name})`;
      if (bare === "*") return habit(all, `Macaulay2's \`${word}\` is \`${all}\` here.`);
      // Macaulay2 gives a column for one index.
      const whole = kind === "ring" ? all : kind === "matrix" && places.length === 1 ? `transpose(${name})` : name;
      const text = `${whole}[${places.map((index) => shifted(index, 1)).join(", ")}]`;
      return habit(text, "An index stands in square brackets, and counts from 1, where Macaulay2 counts from 0.");
    }
    const [variable] = subscriptedNames(
      name,
      places.map(() => "0"),
    ).map((it) => it.split(/0/)[0]);
    const { ring } = draft.scope;
    const variables = ring?.kind === "ring" && !draft.isDeclared(name) ? ring.description.variables : [];
    if (
      !variables.some((it) => it.startsWith(variable) || (it.startsWith(name) && /^\d+$/.test(it.slice(name.length))))
    )
      continue;
    const text = /^\w+$/.test(places.join()) ? `${name}_${places}` : `${name}_(${places})`;
    return habit(text, "The index of a variable is a subscript.");
  }
  return [];
};

const FAMILY = "A family is written like `[x^i for i in 1..3]`.";
const WITH_FUNCTION: Readonly<Record<string, (name: string, body: string, list: string) => string>> = {
  apply: (name, body, list) => `[${body} for ${name} in ${list}]`,
  select: (name, body, list) => `[${name} for ${name} in ${list} if ${body}]`,
  ...Object.fromEntries(
    ["sum", "product", "all", "any"].map((outer) => [
      outer,
      (name: string, body: string, list: string) => `${outer}(${body} for ${name} in ${list})`,
    ]),
  ),
};

export const families: Rule = (draft) => {
  const loop = /\bfor (\w+) (?:from (.+?) to|in) (.+?) list (.+?)(?=\s*$)/s.exec(draft.code);
  if (loop) {
    const [, name, first, last, body] = loop;
    const text = `[${body} for ${name} in ${first ? `${first}..` : ""}${last}]`;
    return [guess(rewriting(spanOf(loop), text, FAMILY)), rewriting(spanOf(loop), undefined, FAMILY)];
  }
  const isKnown = (word: string): boolean =>
    (Object.hasOwn(WITH_FUNCTION, word) || ["range", "toList", "isSubset", "print"].includes(word)) &&
    !draft.isDeclared(word);
  for (const call of callsIn(draft.code, isKnown)) {
    const { name, arguments: given } = call;
    if (call.form !== "plain" || given.length === 0 || given.length > 2) continue;
    if (name === "isSubset") return [rewriting(call, `(${given.join(" <= ")})`, "Containment is written `<=` or `⊆`.")];
    if (name === "print")
      return [rewriting(call, given.length === 1 && call.start === 0 ? given[0] : undefined, SHOWN)];
    if (name === "toList") return [rewriting(call, `(${given})`, "A range is a list already.")];
    if (name === "range") {
      const text = `${given.length > 1 ? given[0] : 0}..${shifted(given[given.length - 1], -1)}`;
      return [rewriting(call, text, "A range is written `a..b`, and includes b.")];
    }
    const [, bound, body] = /^\(?(\w+)\)?\s*->\s*(.+)$/s.exec(given[1] ?? "") ?? [];
    if (!bound) continue;
    // For Macaulay2 a number n stands for the list from 0 to n - 1.
    const list = draft.kindOf(given[0]) === "number" ? `0..${shifted(given[0], -1)}` : given[0];
    return [
      rewriting(call, WITH_FUNCTION[name](bound, body, list), "A family takes the place of a function with `->`."),
    ];
  }
  return [];
};
