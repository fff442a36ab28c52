// What each word of one statement is. It goes by tokens, so that a mistake in the statement spoils only that word.

import { isFunctionName } from "../builtins/catalog";
import { builtinName, type Reading } from "../checking/implicit-products";
import { CONSTANT_NAMES, isDeclarable } from "../checking/names";
import { isLaterFunction } from "../checking/readings";
import type { Checked } from "../checking/statements";
import { expandVariables, type NamedRange } from "../checking/variables";
import { Refusal, type Span, spanning } from "../problem";
import type { Placed } from "../script";
import { standardName } from "../syntax/characters";
import { asSubscripted, stemOf } from "../syntax/subscripts";
import type { Token } from "../syntax/tokens";
import { childrenOf, type Name, type VariableRange } from "../syntax/tree";
import { generatorNames } from "../values/field";
import { Locals } from "./locals";
import type { Declaration, Names, RingDeclaration, StemDeclaration, VariableDeclaration } from "./names";

/** A word such as `x2y`. */
export interface ImplicitProduct extends Span {
  readonly reading: Reading;
}

export interface Mention extends Span {
  readonly role: "declaration" | "use";
  readonly declaration: Declaration;
  readonly product?: ImplicitProduct;
  /** The word, such as `x_i`, in which it is an index. */
  readonly subscript?: Token;
}

export interface OtherWord extends Span {
  /** An option is a monomial order or a strategy, and an exponent is the `2` in `x2y`. */
  readonly role: "keyword" | "function" | "constant" | "field" | "option" | "exponent" | "unknown";
  readonly name: string;
  readonly declaration?: undefined;
}

export type Occurrence = Mention | OtherWord;

interface Words {
  readonly tokens: readonly Token[];
  readonly locals: Locals;
  /** The function that the statement defines, which its body may call. */
  readonly itself?: Declaration;
  readonly isReleased?: boolean;
}

/** In the order of the text, with spans within the statement. */
export function occurrencesIn(statement: Placed, tokens: readonly Token[], names: Names): Occurrence[] {
  const { syntax, declares, visits } = statement.checked;
  const kind = syntax.kind === "unparsed" ? syntax.keyword : syntax.kind;
  const declared = declares && tokens[1]?.kind === "name" ? nameOf(tokens[1]) : undefined;
  const value: Declaration | undefined = declared && { kind: "value", name: declared.name, statement, span: declared };
  const itself = kind === "function" || (kind === "let" && tokens[2]?.text === "(") ? value : undefined;
  const words: Words = {
    tokens,
    locals: new Locals(statement, tokens),
    itself,
    isReleased: statement.checked.isReleased,
  };
  if (kind === "ring" && declared) return inRing(statement, declared, words, names);
  const visited = visits.map((visit) => ({ ...visit, names: names.within(visit.ring) }));
  const namesAt = ({ start }: Span): Names =>
    visited.findLast((it) => it.start <= start && start < it.end)?.names ?? names;
  return tokens.flatMap((token, i): Occurrence | Occurrence[] => {
    if (token.kind !== "name") return [];
    if (i !== 1 || !value || tokens[0].kind !== "name") return inExpression(words, i, namesAt(token));
    return declaring(token, value);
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

const using = ({ start, end }: Span, declaration: Declaration): Mention => ({ role: "use", declaration, start, end });

function isBuiltinCall(name: string, names: Names, { isReleased }: Words): boolean {
  if (!isFunctionName(builtinName(name))) return false;
  const binding = names.scope.lookUp(name);
  if (binding?.kind === "function") return false;
  return !isLaterFunction(name) || !(isReleased || (binding?.kind === "value" && binding.term.type.kind === "map"));
}

/** `stems` differs from the names' own in the statement of a ring. */
function inExpression(words: Words, i: number, names: Names, stems = names.ring?.stems): Occurrence | Occurrence[] {
  const { tokens, locals } = words;
  const token = tokens[i];
  const name = standardName(token.text);
  const declared = locals.declaredAt(token.start);
  if (declared) return declaring(token, declared);
  if (locals.isKeyword(token, () => !!names.lookUp(name))) return word("keyword", token);
  const stem = (it: Name): Occurrence => {
    const declaration = stems?.get(it.name);
    return declaration ? using(it, declaration) : { role: "unknown", name: it.name, ...spanning(it) };
  };
  if (tokens[i + 1]?.text === "_" && tokens[i + 1].start === token.end) return stem(nameOf(token));
  if (name === words.itself?.name && !locals.lookUp(name, token.start)) return using(token, words.itself);
  if (tokens[i + 1]?.text === "(" && isBuiltinCall(name, names, words)) return word("function", token);
  if (CONSTANT_NAMES.includes(name)) return word("constant", token);
  if (isStrategyLabel(tokens, i) || name === "\\frac") return word("keyword", token);
  if (isStrategyLabel(tokens, i - 2)) return word("option", token);
  if (!isDeclarable(name)) return word(name.startsWith("\\") ? "unknown" : "keyword", token);
  const lookUp = (it: string): Declaration | undefined => locals.lookUp(it, token.start) ?? names.lookUpWord(it);
  const isRingEnd = stems !== names.ring?.stems;
  const declaration =
    isRingEnd && token.text.includes("_") && asSubscripted(nameOf(token), token.text) ? undefined : lookUp(name);
  if (declaration) return using(token, declaration);
  const reading = isRingEnd ? undefined : names.productIn(name, (variable) => !locals.lookUp(variable, token.start));
  if (reading) return inProduct({ reading, ...spanning(token) }, names);
  const subscripted = asSubscripted(nameOf(token), token.text);
  if (subscripted && stems?.has(subscripted.stem.name)) {
    const indices = subscripted.indices
      .flatMap((index) => [index, ...childrenOf(index)])
      .filter((it) => it.kind === "name");
    const mentions = indices.map((index): Occurrence => {
      const found = lookUp(index.name);
      return found
        ? { ...using(index, found), subscript: token }
        : { role: "unknown", name: index.name, ...spanning(index) };
    });
    return [stem(subscripted.stem), ...mentions];
  }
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

function inRing(statement: Placed, name: Name, words: Words, names: Names): Occurrence[] {
  const { tokens } = words;
  const variables = new Map<string, VariableDeclaration>();
  const stems = new Map<string, StemDeclaration>();
  const ring: RingDeclaration = { kind: "ring", name: name.name, statement, span: name, variables, stems };
  const found: Occurrence[] = [word("keyword", tokens[0]), declaring(name, ring)];
  const { enters, syntax } = statement.checked;
  const description = enters?.kind === "ring" ? enters.description : undefined;
  const cover = syntax.kind === "ring" && !syntax.variables ? names.lookUp(syntax.coefficients.name.name) : undefined;
  if (cover?.kind === "ring") for (const entry of cover.variables) variables.set(...entry);
  if (cover?.kind === "ring") for (const entry of cover.stems) stems.set(...entry);
  const declareStems = (): void => {
    for (const { name: variable, range, position } of variables.values()) {
      const stem = stemOf(variable);
      if (stem && !stems.has(stem))
        stems.set(stem, { kind: "stem", name: stem, statement, span: range, ring, position });
    }
  };
  const written = syntax.kind === "ring" ? (syntax.variables ?? []) : [];
  const computed =
    enters?.kind === "ring"
      ? [...written.filter((it) => isComputed(it, enters.ranges)), ...parameterRanges(syntax)]
      : [];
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
  const size =
    syntax.kind === "ring" && /^(?:GF|𝔽)$/u.test(syntax.coefficients.name.name) && syntax.coefficients.groups[0];
  const isSize = (i: number): boolean => !!size && tokens[i].end <= size.end;
  let part: "coefficients" | "variables" | "modulus" | "order" = "coefficients";
  for (let i = 2; i < tokens.length; i++) {
    const token = tokens[i];
    const span = computed.find(({ start }) => start === token.start);
    if (span && enters?.kind === "ring") {
      const range = enters.ranges?.find(({ start }) => start === span.start);
      if (range) declareVariables(range, ring, variables, true);
      const first = nameOf(token);
      const parameters =
        part === "coefficients" ? generators.filter((it) => !variables.has(it) && isOfRange(it, first)) : [];
      const place = { statement, span, range: { first, ...spanning(span) }, isComputed: true };
      for (const it of parameters) variables.set(it, { kind: "variable", name: it, ring, position: -1, ...place });
      declareStems();
      for (; tokens[i]?.start < span.end; i++) {
        const isEnd = tokens[i].start === span.start || tokens[i - 1].text === "..";
        const variable = isEnd && tokens[i + 1]?.text !== "_" ? variables.get(nameOf(tokens[i]).name) : undefined;
        if (variable) found.push(declaring(tokens[i], variable));
        else if (tokens[i].kind === "name")
          found.push(...[inExpression(words, i, names, isEnd ? stems : undefined)].flat());
      }
      i--;
    } else if (token.text === "[" && part === "coefficients" && !cover) part = "variables";
    else if (token.text === "]" && part === "variables") {
      part = "modulus";
      declareStems();
    } else if (token.kind !== "name") continue;
    else if (part === "order") {
      const isOption = tokens[i - 1].text === "order" || tokens[i + 1]?.text === "(";
      const meanings = isOption ? [] : [inExpression(words, i, names)].flat();
      found.push(...(meanings.length > 0 && meanings[0].role !== "unknown" ? meanings : [word("option", token)]));
    } else if (part === "variables") {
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
      !isSize(i) &&
      generators.includes(nameOf(token).name) &&
      !variables.has(nameOf(token).name)
    ) {
      found.push(declareGenerator(nameOf(token)));
    } else found.push(...[inExpression(words, i, i === 3 || isSize(i) ? names : inner)].flat());
  }
  declareStems();
  return found;
}

/** Whether an end of the range has an index that is not a numeral. */
function isComputed({ first, last = first, start }: VariableRange, named: readonly NamedRange[] = []): boolean {
  const range = named.find((it) => it.start === start);
  if (!range || first.kind !== "name" || last.kind !== "name") return true;
  return range.first.name !== first.name || (range.last ?? range.first).name !== last.name;
}

const parameterRanges = (syntax: Checked["syntax"]): Span[] =>
  syntax.kind === "ring"
    ? syntax.coefficients.groups.flatMap(({ items }) =>
        items.filter((it) => it.kind === "binary" && it.operator === ".."),
      )
    : [];

const isOfRange = (generator: string, { name }: Name): boolean =>
  stemOf(generator) === (stemOf(name) ?? name.split("_")[0]) || generator === name;

function declareVariables(
  range: NamedRange,
  ring: RingDeclaration,
  variables: Map<string, VariableDeclaration>,
  isComputed = false,
): Mention[] {
  const mentions: Mention[] = [];
  let position = ([...variables.values()].at(-1)?.position ?? -1) + 1;
  for (const name of namesIn(range)) {
    const written = [range.first, range.last].filter((end) => end?.name === name) as Name[];
    const place = { statement: ring.statement, span: written[0] ?? range };
    const variable: VariableDeclaration = {
      kind: "variable",
      name,
      ...place,
      ring,
      position: position++,
      range,
      isComputed,
    };
    if (!variables.has(name)) variables.set(name, variable);
    mentions.push(...written.map((end) => declaring(end, variable)));
  }
  return mentions;
}

/** Empty for a range that is not valid. */
export function namesIn(range: NamedRange): string[] {
  try {
    return expandVariables([range]);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
