// A call in another system's words, as ours. The dictionary says which function it is, and where its arguments go.
import { isFunctionName } from "../builtins/catalog";
import { allCounterparts, type Counterpart, counterpartsOf, originsText } from "../dictionary";
import type { Type } from "../values/types";
import type { WrittenCall } from "./calls";
import type { Draft } from "./draft";
import { guess, type Habit, rewriting } from "./habit";

/** With the same arguments, ours would give a plausible value that is another. */
const NEVER_REWRITTEN = new Set(["EliminationIdeal", "matrix_from_rows_and_columns", "toric_ideal"]);

/** What the letters of the dictionary stand for. */
const KINDS: readonly (readonly [RegExp, Type["kind"]])[] = [
  [/^[IJP]$/, "ideal"],
  [/^[fgx]$/, "polynomial"],
  [/^[MAB]$/, "matrix"],
  [/^[knd]$/, "number"],
  [/^[LGV]$/, "list"],
  [/^[RS]$/, "ring"],
];
const PLACEHOLDER = /[A-Za-z]+/g;

export const availableCounterparts = (name: string): Counterpart[] =>
  counterpartsOf(name).filter(({ ours }) => isFunctionName(ours.name));

/** For `primdecgtz` and `primdec`. A short word is more likely a slip for something else. */
export function foreignNameLike(word: string): string | undefined {
  if (availableCounterparts(word).length > 0) return word;
  const lower = word.toLowerCase();
  const names = word.length < 6 ? [] : [...allCounterparts().keys()].filter((name) => !isFunctionName(name));
  const alike = names.filter((name) => name.toLowerCase().startsWith(lower) && availableCounterparts(name).length > 0);
  return new Set(alike.map((name) => counterpartsOf(name)[0].ours.name)).size === 1 ? alike[0] : undefined;
}

/** "Singular's `std` is `groebner` here." */
export function sentenceAbout({ foreign, ours, origins, caveat }: Counterpart, showsUsage = true): string {
  const source = origins.length === 1 && origins[0] !== "textbooks" ? `${originsText(origins)}'s` : "The";
  const subject = `${source} \`${foreign.name}\`${source === "The" ? ` of ${originsText(origins)}` : ""}`;
  const difference = caveat?.replace(/^It\b/, foreign.name === ours.name ? "Theirs" : `\`${foreign.name}\``);
  return `${subject} is \`${showsUsage || foreign.name === ours.name ? ours.usage : ours.name}\` here.${difference ? ` ${difference}` : ""}`;
}

/** By the letters of the foreign usage. A parameter such as `R/I` or `x => g` is a pattern. */
function argumentsByLetter({ foreign }: Counterpart, given: readonly string[]): Map<string, string> | undefined {
  if (foreign.parameters.length !== given.length) return undefined;
  const found = new Map<string, string>();
  for (const [i, parameter] of foreign.parameters.entries()) {
    if (parameter === "x*y") found.set("V", `[${given[i].split(/\s*\*\s*/).join(", ")}]`);
    else if (!parameter.startsWith('"')) {
      const pattern = parameter.replaceAll(" ", "").replace(PLACEHOLDER, String.raw`\s*(\S.*?)\s*`);
      const parts = new RegExp(`^${pattern}$`, "s").exec(given[i]);
      if (!parts) return undefined;
      for (const [k, letter] of (parameter.match(PLACEHOLDER) ?? []).entries()) found.set(letter, parts[k + 1]);
    }
  }
  return found;
}

function ourCall(counterpart: Counterpart, given: readonly string[], draft: Draft): string | undefined {
  const { foreign, ours } = counterpart;
  const byLetter = argumentsByLetter(counterpart, given);
  if (!byLetter || NEVER_REWRITTEN.has(foreign.name)) return undefined;
  const { ring } = draft.scope;
  // `imap(R, f)` leads into the current ring.
  if (foreign.name === "imap" && ring?.kind === "ring") byLetter.set("S", ring.name);
  if (byLetter.size === 1 && ours.parameters.length === 1) return `${ours.name}(${[...byLetter.values()]})`;
  const template = ours.parameters.join(", ");
  if (template.match(PLACEHOLDER)?.some((letter) => !byLetter.has(letter))) return undefined;
  return `${ours.name}(${template.replace(PLACEHOLDER, (letter) => byLetter.get(letter) as string)})`;
}

/** The likeliest first: `lead(f)` is a term and `lead(I)` an ideal. */
export function translations(call: WrittenCall, foreignName: string, draft: Draft): Habit[] {
  const all = availableCounterparts(foreignName);
  const kinds = all.length > 1 ? call.arguments.map((argument) => draft.kindOf(argument)) : [];
  const misfit = ({ foreign }: Counterpart): number =>
    (foreign.parameters.length === call.arguments.length ? 0 : 10) +
    (foreign.usage.startsWith(foreign.name) === (call.form === "method") ? 0.5 : 0) +
    kinds.filter((kind, i) => kind && KINDS.some(([letter, its]) => letter.test(foreign.parameters[i]) && its !== kind))
      .length;
  const ranked = all.toSorted((a, b) => misfit(a) - misfit(b));
  const habit = (counterpart: Counterpart, text: string | undefined): Habit => ({
    ...rewriting(call, text, sentenceAbout(counterpart, !text || call.form === "bare")),
    ...call.nameSpan,
  });
  if (call.form === "bare")
    return ranked.slice(0, 1).map((it) => habit(it, it.hasSameArguments ? it.ours.name : undefined));
  // Substitutions are the calls that take any number of arguments.
  const open = ranked.filter(({ foreign }) => foreign.usage.includes("="));
  return [
    ...ranked.map((it) => habit(it, ourCall(it, call.arguments, draft))),
    ...open.map((it) => guess(habit(it, `${it.ours.name}(${call.arguments.join(", ")})`))),
  ];
}
