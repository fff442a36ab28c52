// What each word of one statement is. It goes by tokens, so that a mistake in the statement spoils only that word.

import { isFunctionName } from "../builtins/catalog";
import type { Reading } from "../checking/implicit-products";
import { CONSTANT_NAMES, isDeclarable } from "../checking/names";
import { expandVariables } from "../checking/variables";
import { Refusal, type Span, spanning } from "../problem";
import type { Placed } from "../script";
import { standardName } from "../syntax/characters";
import type { Token } from "../syntax/tokens";
import type { Name, VariableRange } from "../syntax/tree";
import { generatorNames } from "../values/field";
import type { Declaration, Names, RingDeclaration, VariableDeclaration } from "./names";

/** A word such as `x2y`. */
export interface ImplicitProduct extends Span {
  readonly reading: Reading;
}

export interface Mention extends Span {
  readonly role: "declaration" | "use";
  readonly declaration: Declaration;
  readonly product?: ImplicitProduct;
}

export interface OtherWord extends Span {
  /** An option is a monomial order or a strategy, and an exponent is the `2` in `x2y`. */
  readonly role: "keyword" | "function" | "constant" | "field" | "option" | "exponent" | "unknown";
  readonly name: string;
  readonly declaration?: undefined;
}

export type Occurrence = Mention | OtherWord;

/** In the order of the text, with spans within the statement. */
export function occurrencesIn(statement: Placed, tokens: readonly Token[], names: Names): Occurrence[] {
  const { syntax, declares, visits } = statement.checked;
  const kind = syntax.kind === "unparsed" ? syntax.keyword : syntax.kind;
  const declared = declares && tokens[1]?.kind === "name" ? nameOf(tokens[1]) : undefined;
  if (kind === "ring" && declared) return inRing(statement, declared, tokens, names);
  const visited = visits.map((visit) => ({ ...visit, names: names.within(visit.ring) }));
  const namesAt = ({ start }: Span): Names =>
    visited.findLast((it) => it.start <= start && start < it.end)?.names ?? names;
  return tokens.flatMap((token, i): Occurrence | Occurrence[] => {
    if (token.kind !== "name") return [];
    if (i !== 1 || !declared || tokens[0].kind !== "name") return inExpression(tokens, i, namesAt(token));
    return declaring(token, { kind: "value", name: declared.name, statement, span: declared });
  });
}

const nameOf = ({ text, start, end }: Token): Name => ({ kind: "name", name: standardName(text), start, end });

const word = (role: OtherWord["role"], { text, start, end }: Token): OtherWord => ({ role, name: text, start, end });

const declaring = ({ start, end }: Span, declaration: Declaration): Mention => ({
  role: "declaration",
  declaration,
  start,
  end,
});

function inExpression(tokens: readonly Token[], i: number, names: Names): Occurrence | Occurrence[] {
  const token = tokens[i];
  const name = standardName(token.text);
  if (tokens[i + 1]?.text === "(" && isFunctionName(name)) return word("function", token);
  if (CONSTANT_NAMES.includes(name)) return word("constant", token);
  if (isStrategyLabel(tokens, i) || name === "\\frac") return word("keyword", token);
  if (isStrategyLabel(tokens, i - 2)) return word("option", token);
  if (!isDeclarable(name)) return word(name.startsWith("\\") ? "unknown" : "keyword", token);
  const declaration = names.lookUpWord(name);
  if (declaration) return { role: "use", declaration, start: token.start, end: token.end };
  const reading = names.productIn(name);
  if (reading) return inProduct({ reading, ...spanning(token) }, names);
  return word(isFunctionName(name) ? "function" : "unknown", token);
}

export const isStrategyLabel = (tokens: readonly Token[], i: number): boolean =>
  tokens[i]?.text === "strategy" && tokens[i + 1]?.text === ":" && [",", "("].includes(tokens[i - 1]?.text);

function inProduct(product: ImplicitProduct, names: Names): Occurrence[] {
  const found: Occurrence[] = [];
  let start = product.start;
  for (const [i, { variable, digits }] of product.reading.entries()) {
    // A subscript can only come last, and may be spelled at another length than in the variable's name.
    const end = i === product.reading.length - 1 ? product.end - digits.length : start + variable.length;
    found.push({ role: "use", declaration: names.lookUp(variable) as Declaration, product, start, end });
    start = end + digits.length;
    if (digits) found.push({ role: "exponent", name: digits, start: end, end: start });
  }
  return found;
}

function inRing(statement: Placed, name: Name, tokens: readonly Token[], names: Names): Occurrence[] {
  const variables = new Map<string, VariableDeclaration>();
  const ring: RingDeclaration = { kind: "ring", name: name.name, statement, span: name, variables };
  const found: Occurrence[] = [word("keyword", tokens[0]), declaring(name, ring)];
  const { enters, syntax } = statement.checked;
  const description = enters?.kind === "ring" ? enters.description : undefined;
  const cover = syntax.kind === "ring" && !syntax.variables ? names.lookUp(syntax.coefficients.name.name) : undefined;
  if (cover?.kind === "ring") for (const entry of cover.variables) variables.set(...entry);
  const generators = description && !cover ? generatorNames(description.field) : [];
  const declareGenerator = (first: Name): Mention => {
    const place = { statement, span: first, range: { first, ...spanning(first) } };
    variables.set(first.name, { kind: "variable", name: first.name, ring, position: -1, ...place });
    return declaring(first, variables.get(first.name) as Declaration);
  };
  // That of GF(9) is not written anywhere.
  if (generators.includes("a") && !/^[^[]*[(,]\s*a\s*[:,)]/.test(statement.checked.code))
    declareGenerator({ ...nameOf(tokens[3]), name: "a" });
  const inner = description ? Object.assign(names.within(description), { ring }) : names;
  let part: "coefficients" | "variables" | "modulus" | "order" = "coefficients";
  for (let i = 2; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.text === "[" && part === "coefficients" && !cover) part = "variables";
    else if (token.text === "]" && part === "variables") part = "modulus";
    else if (token.kind !== "name") continue;
    else if (part === "order") found.push(word("option", token));
    else if (part === "variables") {
      const last = tokens[i + 1]?.text === ".." && tokens[i + 2]?.kind === "name" ? tokens[i + 2] : undefined;
      const range = { first: nameOf(token), last: last && nameOf(last), ...spanning(token, last) };
      found.push(...declareVariables(range, ring, variables));
      if (last) i += 2;
    } else if (part === "modulus" && token.text === "order") {
      found.push(word("keyword", token));
      part = "order";
    } else if (i === 3 && !cover && (description || !names.lookUp(token.text))) {
      found.push(word("field", token));
    } else if (
      part === "coefficients" &&
      generators.includes(nameOf(token).name) &&
      !variables.has(nameOf(token).name)
    ) {
      found.push(declareGenerator(nameOf(token)));
    } else found.push(...[inExpression(tokens, i, i === 3 ? names : inner)].flat());
  }
  return found;
}

function declareVariables(
  range: VariableRange,
  ring: RingDeclaration,
  variables: Map<string, VariableDeclaration>,
): Mention[] {
  const mentions: Mention[] = [];
  let position = ([...variables.values()].at(-1)?.position ?? -1) + 1;
  for (const name of namesIn(range)) {
    const written = [range.first, range.last].filter((end) => end?.name === name) as Name[];
    const place = { statement: ring.statement, span: written[0] ?? range };
    const variable: VariableDeclaration = { kind: "variable", name, ...place, ring, position: position++, range };
    if (!variables.has(name)) variables.set(name, variable);
    mentions.push(...written.map((end) => declaring(end, variable)));
  }
  return mentions;
}

/** Empty for a range that is not valid. */
export function namesIn(range: VariableRange): string[] {
  try {
    return expandVariables([range]);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
