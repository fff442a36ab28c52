import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type Position,
} from "vscode-languageserver";
import type { Builtin } from "../../language/builtins/operation";
import { readingText } from "../../language/checking/implicit-products";
import { isDeclarable } from "../../language/checking/names";
import { type Counterpart, originsText } from "../../language/dictionary";
import { openCall, typedBefore } from "../../language/editing/cursor";
import type { Declaration, Names } from "../../language/editing/names";
import { isStrategyLabel } from "../../language/editing/occurrences";
import { namesBefore } from "../../language/editing/resolution";
import { sentenceAbout } from "../../language/habits/translations";
import { clip } from "../../language/problem";
import { GREEK_NAMES, standardName } from "../../language/syntax/characters";
import { isCloser, isOpener, type Token } from "../../language/syntax/tokens";
import { INFIX_WORDS, STATEMENT_KEYWORDS } from "../../language/syntax/tree";
import { rangeInFile } from "../editing/text-edits";
import type { OpenFile } from "../open-file";
import { isNaming, localsAt } from "./bound-names";
import { natureOf, parameterNames } from "./declarations";
import { knownElsewhereAs, SHORTEST_PREFIX } from "./foreign-names";
import { DOCUMENTED, paragraphsAbout, parametersOf, resultOf, strategiesOf } from "./function-docs";
import { codeBlock, markdown } from "./markdown";
import { strategyTitle } from "./strategies";
import * as vocabulary from "./vocabulary";

const { Class, Constant, EnumMember, Function: FunctionKind, Keyword, Text, Variable } = CompletionItemKind;

type Offer = CompletionItem & { readonly snippet?: string };

export function completion(file: OpenFile, position: Position, takesSnippets: boolean): CompletionList | null {
  const [text, offset] = [file.document.getText(), file.document.offsetAt(position)];
  const typed = typedBefore(file.open.script, text, offset);
  if (!typed) return null;
  const last = typed.tokens.at(-1);
  const touching = last && typed.start + last.end === offset ? last : undefined;
  if (touching?.kind === "number") return null;
  const word = touching?.kind === "name" || touching?.text === "\\" ? touching.text : "";
  const before = word ? typed.tokens.slice(0, -1) : typed.tokens;
  const names = namesBefore(file.open.script, typed.start);
  const locals = localsAt(file.open.script, typed.start, offset);

  const offers = word.startsWith("\\") ? greekLetters() : offersAfter(before, word, names, locals);
  const range = rangeInFile(file, { start: offset - word.length, end: offset });
  const hasArguments = /^[\p{L}\d_]*\(/u.test(text.slice(offset, offset + 100));
  const items = offers.map(({ snippet, insertText, ...item }, i): CompletionItem => {
    const expands = takesSnippets && snippet !== undefined && !hasArguments;
    return {
      ...item,
      sortText: String(i).padStart(6, "0"),
      textEdit: { range, newText: expands ? snippet : (insertText ?? item.label) },
      insertTextFormat: expands ? InsertTextFormat.Snippet : undefined,
    };
  });
  // While the word may still grow into a product such as `ad`, each letter changes what is offered.
  const mayGrow = word.length < SHORTEST_PREFIX || names.productIn(word) !== undefined;
  return { items, isIncomplete: mayGrow || items.some(({ filterText }) => filterText) };
}

function offersAfter(before: readonly Token[], word: string, names: Names, locals: readonly Declaration[]): Offer[] {
  const [first, last] = [before[0]?.text, before.at(-1)];
  if (!last) return [...words(vocabulary.STATEMENTS, Keyword), ...operands(word, names, locals)];
  if (first === "ring") return inRing(before);
  if (first === "use") return before.length > 1 ? [] : names.visible().filter(isRing).map(declared);
  if (before.length === 1 && first !== "assert" && STATEMENT_KEYWORDS.includes(first)) return [];
  const isWord = (text: string): boolean => INFIX_WORDS.includes(text) && !names.lookUp(text);
  const endsOperand =
    last.kind === "symbol"
      ? isCloser(last)
      : last.kind !== "comparison" && isDeclarable(last.text) && !isWord(last.text);
  if (isNaming(before) && isWord("for"))
    return words(endsOperand && before.some(({ text }) => text === "for") ? [vocabulary.IN] : [], Keyword);

  const call = openCall(before);
  const builtin = call && DOCUMENTED.get(call.name);
  const strategies = builtin ? strategiesOf(builtin) : [];
  if (isStrategyLabel(before, before.length - 2))
    return strategies.map((label) => ({
      label,
      kind: EnumMember,
      detail: builtin && strategyTitle(builtin.name, label),
    }));
  if (builtin && strategies.length > 0 && last.text === "," && call.commas >= parametersOf(builtin).length) {
    return words([vocabulary.STRATEGY], Keyword);
  }
  if (!endsOperand) return operands(word, names, locals);
  const infixes = words([vocabulary.IN, ...infixesAfter(before)], Keyword);
  return [...infixes, ...operands(word, names, locals).filter(({ kind }) => kind !== Keyword)];
}

function infixesAfter(before: readonly Token[]): vocabulary.Word[] {
  const count = (word: string): number => before.filter(({ text }) => text === word).length;
  const fits = new Map([
    ["for", before.filter(isOpener).length > before.filter(isCloser).length],
    ["if", count("for") > 0],
    ["then", count("if") > count("then")],
    ["else", count("then") > count("else")],
  ]);
  return vocabulary.INFIXES.filter(({ label }) => fits.get(label) ?? true);
}

function inRing(before: readonly Token[]): Offer[] {
  const last = before[before.length - 1].text;
  if (last === "=") return words(vocabulary.FIELDS, Class);
  const hasOrder = before.some(({ text }, i) => text === "order" && before[i - 1].text === "]");
  if (hasOrder) return ["order", "(", ","].includes(last) ? words(vocabulary.ORDERS, EnumMember) : [];
  return last === "]" ? words([vocabulary.ORDER], Keyword) : [];
}

function operands(word: string, names: Names, locals: readonly Declaration[]): Offer[] {
  // Offering the product itself keeps Enter from turning `ad` into `associatedPrimes`.
  const product = word !== "" && !names.lookUp(word) && names.productIn(word);
  const isBound = (name: string): boolean => locals.some((local) => local.name === name);
  const foreign = knownElsewhereAs(names.lookUp(word) || isBound(word) ? "" : word);
  return [
    ...locals.map(declared),
    ...(product && !isBound(word)
      ? [{ label: word, kind: Variable, detail: readingText(product), preselect: true }]
      : []),
    ...names
      .visible()
      .filter((declaration) => !isRing(declaration) && !isBound(declaration.name))
      .map(declared),
    ...indexed(names, locals),
    ...[...DOCUMENTED.values()].map((builtin) => calling(builtin, foreign.get(builtin))),
    ...words(vocabulary.OPERAND_WORDS, Keyword),
  ];
}

/** `x_i`, where the ring has `x_1` and `i` is bound. */
const indexed = ({ ring }: Names, locals: readonly Declaration[]): Offer[] =>
  [...(ring?.stems.values() ?? [])]
    .filter(({ name }) => ![...(ring?.variables.keys() ?? [])].some((variable) => variable.startsWith(`${name}_(`)))
    .flatMap((stem) =>
      locals
        .filter(({ name }) => /^\p{Ll}$/u.test(name))
        .map(({ name }) => ({ label: `${stem.name}_${name}`, kind: Variable, detail: `a variable of ${ring?.name}` })),
    );

const isRing = ({ kind }: Declaration): boolean => kind === "ring";

const words = (list: readonly vocabulary.Word[], kind: CompletionItemKind): Offer[] =>
  list.map(({ label, snippet, documentation }) => ({
    label,
    kind,
    snippet,
    documentation: markdown(documentation),
  }));

const KINDS = { ring: Class, variable: Variable, stem: Variable, local: Variable, value: Constant };

function declared(declaration: Declaration): Offer {
  const parameters = parameterNames(declaration);
  return {
    label: declaration.name,
    kind: parameters ? FunctionKind : KINDS[declaration.kind],
    detail: natureOf(declaration),
    documentation: markdown(codeBlock(clip(declaration.statement.checked.code))),
    snippet: parameters && callSnippet(declaration.name, parameters),
  };
}

function callSnippet(name: string, parameters: readonly string[]): string {
  const places = parameters.map((parameter, i) => parameter.replace(/[^[\]]+/, (it) => `«${i + 1}:${it}»`));
  return vocabulary.snippetOf(`${name}(${places.join(", ")})`);
}

/** With a counterpart, it is found by that name. */
function calling(builtin: Builtin, counterpart?: Counterpart): Offer {
  const named = parametersOf(builtin).filter((parameter) => parameter !== "...");
  return {
    label: builtin.name,
    kind: FunctionKind,
    detail: `${builtin.usage}: ${resultOf(builtin)}`,
    documentation: markdown(counterpart && sentenceAbout(counterpart), ...paragraphsAbout(builtin)),
    filterText: counterpart?.foreign.name,
    labelDetails: counterpart && { description: `${counterpart.foreign.name} in ${originsText(counterpart.origins)}` },
    snippet: callSnippet(builtin.name, named),
  };
}

const greekLetters = (): Offer[] =>
  GREEK_NAMES.split(" ")
    .flatMap((name) => (name === "varsigma" ? [] : [`\\${name}`, `\\${name[0].toUpperCase()}${name.slice(1)}`]))
    .map((label) => ({ label, kind: Text, detail: standardName(label), insertText: standardName(label) }));
