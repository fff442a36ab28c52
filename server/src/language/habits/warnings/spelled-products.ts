// In a ring with many letters, `deg(f)` and `dim I` are products of variables.
import { isWordOf, readings, readingText } from "../../checking/implicit-products";
import { clip, type Problem } from "../../problem";
import { callsIn } from "../calls";
import type { Draft } from "../draft";
import { functionWords, readingsOf } from "../errors/foreign-calls";
import { warning } from "../habit";

/** Only before a declared name, since `gb(x + y)` may well be meant as it is read. */
export function functionsAsProducts(draft: Draft): Problem[] {
  if (!/[A-Za-z]{2}[ (]+\p{L}/u.test(draft.code.replace(/^(?:let|ideal|poly|matrix|assert)\b/, ""))) return [];
  const { ring } = draft.scope;
  if (ring?.kind !== "ring") return [];
  const isFunction = functionWords(draft);
  const isProduct = (word: string): boolean =>
    !draft.isDeclared(word) && isWordOf(word, draft.scope) && isFunction(word);
  return [...callsIn(draft.code, isProduct)].flatMap((call) => {
    if (!draft.kindOfName(call.arguments[0] ?? "")) return [];
    const habit = readingsOf(call, draft).find(({ edits }) => edits && draft.edited(edits).isSound);
    if (!habit?.edits) return [];
    const [{ text: meant }] = habit.edits;
    const letters = readingText(readings(call.name, ring.description.variables, () => true)[0] ?? []);
    const product = `${letters}*${draft.code.slice(call.nameSpan.end, call.end).trimStart()}`;
    return warning(call, `\`${call.name}\` is read as the product \`${letters}\`. ${habit.message}`, [
      { title: `Change to ${clip(meant, 60)}`, replacement: meant },
      { title: `Change to the product ${clip(product, 60)}`, replacement: product },
    ]);
  });
}
