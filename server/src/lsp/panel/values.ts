// A value as it is shown, a page at a time if it is a list, and as it is put into the file.
import type { Term } from "../../language/checking/term";
import { canDeclareBelow, declarationBelow } from "../../language/editing/rewrites";
import { withRingName } from "../../language/printing/ring-name";
import { Refusal } from "../../language/problem";
import { listOf, type Type } from "../../language/values/types";
import { listValue, polynomialValue } from "../../language/values/value";
import { textEdits } from "../editing/text-edits";
import type { Insertion, Result, Snippet, TypesetGenerators, TypesetValue } from "../panel-protocol";
import type { Inquiry } from "./subjects";
import { constant } from "./terms";

export async function typesetResult({ topic, evaluator, demand }: Inquiry, term: Term): Promise<Result> {
  const value = await evaluator.evaluate(term, demand);
  const isWritable = value.kind !== "boolean" && canDeclareBelow(topic.file.open.script, topic.statement, term.type);
  if (value.kind === "list") {
    const isPlain = ["number", "polynomial", "boolean", "operator"].includes(term.type.item?.kind ?? "");
    return { kind: "list", length: value.items.length, isPlain, isWritable };
  }
  const typeset = value.kind === "boolean" ? value : await evaluator.show(term, "typesetValue", demand);
  return { kind: "value", value: typeset, isWritable };
}

/** As a list, since a worker gets an ideal's generators sorted. */
export async function writtenGenerators({ topic: { ideal }, evaluator, demand }: Inquiry): Promise<TypesetGenerators> {
  const value = await evaluator.evaluate(ideal, demand);
  const list = listValue(
    value.kind === "ideal" ? value.generators.map((terms) => polynomialValue(value.ring, terms)) : [],
  );
  return evaluator.show(
    constant(list, listOf({ kind: "polynomial", ring: ideal.type.ring })),
    "typesetGenerators",
    demand,
  );
}

export async function entries(
  { topic, evaluator, demand }: Inquiry,
  list: Term,
  first: number,
  count: number,
): Promise<TypesetValue[]> {
  const value = await evaluator.evaluate(list, demand);
  const page = listValue(value.kind === "list" ? value.items.slice(first, first + count) : []);
  const typeset = await evaluator.show(constant(page, list.type), "typesetValue", demand);
  const named = (text: string): string => withRingName(text, topic.file.open.script, topic.statement, list.type);
  return (typeset.kind === "list" ? typeset.items : []).map((item) =>
    item.kind === "text" ? { ...item, text: named(item.text) } : item,
  );
}

export async function insertion(
  { topic, evaluator, demand }: Inquiry,
  result: Term,
  snippet?: Snippet,
): Promise<Insertion> {
  const { document, open } = topic.file;
  const [{ version, uri }, text, { script }] = [document, document.getText(), open];
  const type: Type = snippet ? { kind: snippet.kind, ring: result.type.target ?? result.type.ring } : result.type;
  const source = snippet?.source ?? (await evaluator.show(result, "source", demand));
  if (source === undefined) throw new Refusal("undefined", "The language has no way to write this value.");
  if (document.version !== version || !script.statements.includes(topic.statement))
    throw new Refusal("undefined", "The file has changed in the meantime.");
  if (!canDeclareBelow(script, topic.statement, type))
    throw new Refusal("undefined", "It cannot be written there: its ring is not current, or a name hides a variable.");
  const { name, edit } = declarationBelow(script, text, topic.statement, type, source);
  return { name, uri, version, edit: textEdits(topic.file, [edit])[0] };
}
