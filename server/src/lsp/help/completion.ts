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
import { openCall, typedBefore } from "../../language/editing/cursor";
import type { Declaration, Names } from "../../language/editing/names";
import { isStrategyLabel } from "../../language/editing/occurrences";
import { namesBefore } from "../../language/editing/resolution";
import { clip } from "../../language/problem";
import { GREEK_NAMES, standardName } from "../../language/syntax/characters";
import { isCloser, type Token } from "../../language/syntax/tokens";
import { STATEMENT_KEYWORDS } from "../../language/syntax/tree";
import { rangeInFile } from "../editing/text-edits";
import type { OpenFile } from "../open-file";
import { natureOf } from "./declarations";
import { DOCUMENTED, paragraphsAbout, parametersOf, resultOf, strategiesOf } from "./function-docs";
import { codeBlock, markdown, plain } from "./markdown";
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

  const offers = word.startsWith("\\") ? greekLetters() : offersAfter(before, word, names);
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
  return { items, isIncomplete: word === "" || names.productIn(word) !== undefined };
}

function offersAfter(before: readonly Token[], word: string, names: Names): Offer[] {
  const [first, last] = [before[0]?.text, before.at(-1)];
  if (!last) return [...words(vocabulary.STATEMENTS, Keyword), ...operands(word, names)];
  if (first === "ring") return inRing(before);
  if (first === "use") return before.length > 1 ? [] : names.visible().filter(isRing).map(declared);
  if (before.length === 1 && first !== "assert" && STATEMENT_KEYWORDS.includes(first)) return [];

  const call = openCall(before);
  const builtin = call && DOCUMENTED.get(call.name);
  const strategies = builtin ? strategiesOf(builtin) : [];
  if (isStrategyLabel(before, before.length - 2)) return strategies.map((label) => ({ label, kind: EnumMember }));
  if (builtin && strategies.length > 0 && last.text === "," && call.commas >= parametersOf(builtin).length) {
    return words([vocabulary.STRATEGY], Keyword);
  }
  const endsOperand = last.kind === "symbol" ? isCloser(last) : isDeclarable(last.text);
  return [...operands(word, names), ...words(endsOperand ? [vocabulary.IN] : [], Keyword)];
}

function inRing(before: readonly Token[]): Offer[] {
  const last = before[before.length - 1].text;
  if (last === "=") return words(vocabulary.FIELDS, Class);
  const hasOrder = before.some(({ text }, i) => text === "order" && before[i - 1].text === "]");
  if (hasOrder) return ["order", "(", ","].includes(last) ? words(vocabulary.ORDERS, EnumMember) : [];
  return last === "]" ? words([vocabulary.ORDER], Keyword) : [];
}

function operands(word: string, names: Names): Offer[] {
  // Offering the product itself keeps Enter from turning `ad` into `associatedPrimes`.
  const product = word !== "" && !names.lookUp(word) && names.productIn(word);
  return [
    ...(product ? [{ label: word, kind: Variable, detail: readingText(product), preselect: true }] : []),
    ...names
      .visible()
      .filter((declaration) => !isRing(declaration))
      .map(declared),
    ...[...DOCUMENTED.values()].map(calling),
    ...words(vocabulary.OPERAND_WORDS, Keyword),
  ];
}

const isRing = ({ kind }: Declaration): boolean => kind === "ring";

const words = (list: readonly vocabulary.Word[], kind: CompletionItemKind): Offer[] =>
  list.map(({ label, snippet, documentation }) => ({
    label,
    kind,
    snippet,
    documentation: markdown(plain(documentation)),
  }));

const declared = (declaration: Declaration): Offer => ({
  label: declaration.name,
  kind: { ring: Class, variable: Variable, stem: Variable, local: Variable, value: Constant }[declaration.kind],
  detail: natureOf(declaration),
  documentation: markdown(codeBlock(clip(declaration.statement.checked.code))),
});

function calling(builtin: Builtin): Offer {
  const named = parametersOf(builtin).filter((parameter) => parameter !== "...");
  const places = named.map((parameter, i) => parameter.replace(/[^[\]]+/, (name) => `«${i + 1}:${name}»`));
  return {
    label: builtin.name,
    kind: FunctionKind,
    detail: `${builtin.usage}: ${resultOf(builtin)}`,
    documentation: markdown(...paragraphsAbout(builtin)),
    snippet: vocabulary.snippetOf(`${builtin.name}(${places.join(", ")})`),
  };
}

const greekLetters = (): Offer[] =>
  GREEK_NAMES.split(" ")
    .flatMap((name) => (name === "varsigma" ? [] : [`\\${name}`, `\\${name[0].toUpperCase()}${name.slice(1)}`]))
    .map((label) => ({ label, kind: Text, detail: standardName(label), insertText: standardName(label) }));
