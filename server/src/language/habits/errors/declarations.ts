// Other systems' ways to declare a ring, a value or a function, and their statements that have no counterpart.
import { LRUCache } from "lru-cache";
import { convert } from "../../convert";
import { foreignSystemOf, SYSTEM_NAMES } from "../../dictionary";
import { guess, type Habit, type Rule, rewriting, spanOf } from "../habit";

const NAME = String.raw`\p{L}[\p{L}\d_]*`;
const atStart = (pattern: string): RegExp => new RegExp(`^${pattern}`, "su");

const NO_EFFECT = atStart(
  String.raw`(?:(?:LIB|load|needs|needsPackage|loadPackage)\s*\(?"|using \w+$|from \S+ import |import \w+$|option\s*\(|(?:restart|quit|exit)$|(?:short|printlevel)\s*=\s*\d+$)`,
);

export const preamble: Rule = ({ code, scope }) => {
  const statement = code.trimEnd();
  if (!NO_EFFECT.test(statement) || scope.lookUp(statement) || /[\r\n]/.test(statement)) return [];
  const message = "This is not needed here, where every function is built in and nothing has to be set or ended.";
  const edits = [{ start: 0, end: 0, text: "# " }];
  return [{ start: 0, end: statement.length, message, edits, title: "Make this a comment" }];
};

/** Fields and orders have different defaults in each system, which the converter knows. Empty if it fails. */
const convertedRings = new LRUCache<string, string>({
  max: 100,
  memoMethod(source) {
    const { text, leftOut } = convert(/^ring\b|:=/.test(source) ? `${source};` : source);
    return leftOut.length === 0 && /^ring /m.test(text) ? text.trimEnd() : "";
  },
});

export const ringDeclaration: Rule = ({ code }) => {
  const statement = code.trimEnd();
  const whole = { start: 0, end: statement.length };
  const [, name, value] = atStart(String.raw`(?:let\s+|qring\s+)?(${NAME})\s*:?=\s*(.+)`).exec(statement) ?? [];
  const mayBeRing = value && /^[^[\n]{1,60}\[|^\w+\s*\//.test(value);
  const keyword = guess(rewriting(whole, `ring ${name} = ${value}`, "A ring is declared with the word `ring`."));
  const readings: Habit[] = mayBeRing ? [keyword] : [];
  if (/^qring\s/.test(statement)) {
    const message = "A quotient ring is declared like `ring S = R / I`.";
    return [{ ...rewriting(whole, undefined, message), spoils: "ring" }];
  }
  if (/^(?:QQ|ZZ|ZZ\/\d+|GF\(\d+\)|Rationals\(\)|RationalField\(\))$/.test(value ?? "") && !/^let\b/.test(statement)) {
    const message = "A field gets no name of its own. It stands in the ring, as in `ring R = GF(7)[x, y]`.";
    return [{ ...rewriting(whole, undefined, message), spoils: { name } }];
  }
  // Our keyword may have been put before their declaration.
  const source = [statement, statement.replace(/^ring\s+(?=.*(?:Ring|_ring|\.<))/s, "")].find(foreignSystemOf);
  const system = source && foreignSystemOf(source);
  if (!system) return readings;
  const converted = convertedRings.memo(source) || undefined;
  const example = converted ? "" : " Ours is like `ring R = QQ[x, y]`, and `order lex` may follow.";
  const message = `This is ${SYSTEM_NAMES[system]}'s way to declare a ring.${example}`;
  return [...readings, { ...rewriting(whole, converted, message), spoils: "ring" }];
};

export const ringSwitch: Rule = ({ code }) => {
  const found = atStart(String.raw`(?:setring\s+(${NAME})|(?:setring|use)\s*\((${NAME})\))`).exec(code);
  return found ? [rewriting(spanOf(found), `use ${found[1] ?? found[2]}`, "`use` makes a ring current.")] : [];
};

const ASSIGNMENT = atStart(
  String.raw`(?:(let|ideal|poly|matrix|int|bigint|number|list|intvec|def|resolution|vector)\s+)?(${NAME})\s*(\([\p{L}\d\s,]*\))?\s*(:?=)(?![=>])\s*`,
);
const LAMBDA = atStart(String.raw`(?:\(?([\p{L}\d\s,]+?)\)?\s*->|lambda\s+([\p{L}\d\s,]+):)\s*`);
const OUR_KEYWORDS = ["let", "ideal", "poly", "matrix"];

export const assignment: Rule = (draft) => {
  const found = ASSIGNMENT.exec(draft.code);
  if (!found) return [];
  const [head, type, name, parameters = "", sign] = found;
  const value = draft.code.slice(head.length).trimEnd();
  const lambda = LAMBDA.exec(value);
  if (lambda) {
    const text = `let ${name}(${(lambda[1] ?? lambda[2]).trim()}) = `;
    return [rewriting({ start: 0, end: head.length + lambda[0].length }, text, "A function is declared with `let`.")];
  }
  const span = { start: 0, end: head.trimEnd().length };
  if (OUR_KEYWORDS.includes(type))
    return sign === "=" ? [] : [rewriting({ ...span, start: span.end - 2 }, "=", "A declaration has a plain `=`.")];
  // `x = y^2` is an equation, of which the checker has more to say.
  if (!type && sign === "=" && !draft.scope.lookUp(name) && draft.kindOf(name)) return [];
  const keyword = !parameters && draft.kindOf(value) === "ideal" && !type ? "ideal" : "let";
  const what = parameters ? "A function" : keyword === "ideal" ? "An ideal" : "A value";
  const comparison = !type && sign === "=" && draft.scope.lookUp(name) ? " Two values are compared with `==`." : "";
  const message = `${what} gets its name from \`${keyword}\`.${comparison}`;
  const named = rewriting(span, `${keyword} ${name}${parameters} =`, message);
  if (type !== "list" && type !== "intvec") return [named];
  const listed = rewriting({ start: 0, end: head.length + value.length }, `let ${name} = [${value}]`, message);
  return [named, guess({ ...listed, ...span })];
};

/** Singular's `matrix M[2][2] = a, b, c, d`. */
export const sizedMatrix: Rule = ({ code }) => {
  const found = atStart(String.raw`matrix\s+(${NAME})\s*\[(\d+)\]\s*\[(\d+)\]\s*=\s*(.*\S)`).exec(code);
  if (!found) return [];
  const [name, height, width, entries] = [found[1], Number(found[2]), Number(found[3]), found[4].split(/\s*,\s*/)];
  const rowAt = (i: number): string => `[${entries.slice(i * width, (i + 1) * width).join(", ")}]`;
  const rows = entries.length === height * width && Array.from({ length: height }, (_, i) => rowAt(i));
  const text = rows ? `matrix ${name} = [${rows.join(", ")}]` : undefined;
  return [
    { ...rewriting(spanOf(found), text, "A matrix is a list of rows, such as `[[a, b], [c, d]]`."), spoils: { name } },
  ];
};

export const procedure: Rule = ({ code }) => {
  const definition = atStart(String.raw`(?:static\s+)?(?:proc|def|function)\s+(${NAME})`).exec(code);
  if (definition) {
    const message = "A function is one expression, as in `let f(i) = if i == 0 then 1 else x*f(i - 1)`.";
    return [{ ...rewriting(spanOf(definition), undefined, message), spoils: { name: definition[1] }, fillsLine: true }];
  }
  const loop = /^(?:for|while)(?=\s*\(.*[=<>]|\s+\w+\s+(?:in|from)\b(?!.*\blist\b))/s.exec(code);
  const message = "There are no loops, since no value changes. A family is written like `[x^i for i in 1..3]`.";
  return loop ? [{ ...rewriting(spanOf(loop), undefined, message), fillsLine: true }] : [];
};
