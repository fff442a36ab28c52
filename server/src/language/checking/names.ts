// Names that cannot be declared, and what to say about names that are not.
import { distance } from "fastest-levenshtein";
import { FUNCTIONS_BY_NAME, isFunctionName } from "../builtins/catalog";
import { clip, Refusal, replaceWith, Spoiled } from "../problem";
import { type Name, STATEMENT_KEYWORDS } from "../syntax/tree";
import type { ScopeView } from "./scope";

export const CONSTANT_NAMES = ["true", "false", "infinity"];
const RESERVED = [...STATEMENT_KEYWORDS, ...CONSTANT_NAMES, "in", "not"];

export const isDeclarable = (name: string): boolean => !RESERVED.includes(name) && !name.startsWith("\\");

export function checkDeclarable(name: Name): void {
  if (!isDeclarable(name.name)) {
    throw new Refusal("syntax", `\`${name.name}\` is reserved, and cannot be used as a name.`, name);
  }
}

/** A candidate that differs by case, or by few enough letters to be a slip. */
function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replaceAll("_", "");
  let best: string | undefined;
  let least = Math.min(3, Math.floor(plain(name).length / 3) + 1);
  for (const candidate of candidates) {
    const difference = distance(plain(name), plain(candidate));
    if (difference < least) [best, least] = [candidate, difference];
  }
  return best;
}

function suggesting(name: Name, message: string, candidates: Iterable<string>): Refusal {
  const guess = nearest(name.name, candidates);
  if (!guess) return new Refusal("unknown-name", message, name);
  return new Refusal("unknown-name", `${message} Did you mean \`${guess}\`?`, name, [replaceWith(guess)]);
}

export const unknownAmong = (name: Name, what: string, choices: readonly string[]): Refusal =>
  suggesting(name, `\`${name.name}\` is not ${what}. The choices are ${choices.join(", ")}.`, choices);

export function unknownRing(name: Name, scope: ScopeView): Refusal {
  const rings = [...scope.declarations()].flatMap(([declared, { kind }]) => (kind === "ring" ? declared : []));
  return suggesting(name, `\`${name.name}\` is not the name of a ring declared above.`, rings);
}

export function unknownFunction(name: Name, scope: ScopeView): Error {
  const isMisspelledVariable = name.name.length <= 2;
  if (isMisspelledVariable || scope.ring?.kind === "broken") return unknownName(name, scope);
  return suggesting(name, `There is no function \`${clip(name.name, 40)}\`.`, FUNCTIONS_BY_NAME.keys());
}

export function unknownName(name: Name, scope: ScopeView): Error {
  const { ring } = scope;
  if (ring?.kind === "broken") return new Spoiled();
  const quoted = `\`${clip(name.name, 40)}\``;
  const refusal = (message: string): Refusal => new Refusal("unknown-name", message, name);
  if (isFunctionName(name.name)) {
    const usage = FUNCTIONS_BY_NAME.get(name.name)?.usage ?? `${name.name}(...)`;
    return refusal(`${quoted} is a function, and is called like \`${usage}\`.`);
  }
  const declared = scope.declarations();
  const index = /_\(?(?:\d*\p{L}*,)*?\d*(\p{L})[,)]?/u.exec(name.name)?.[1];
  const stem = name.name.split("_")[0];
  const isIndexed = ring && [...ring.variableIndices.keys()].some((it) => it.startsWith(stem) && /\d\)?$/.test(it));
  if (index && isIndexed && !scope.lookUp(index) && /_(?:\p{L}|\(.*\))$/u.test(name.name))
    return refusal(
      `${quoted} is not a variable of ${scope.ringText(ring.description)}, and \`${index}\` has no value.`,
    );
  if (!ring) return refusal(`${quoted} is not declared. Variables come from a ring, such as \`ring R = QQ[x, y]\`.`);
  const message = `${quoted} is not a variable of ${scope.ringText(ring.description)}`;
  for (const [ringName, other] of [...declared].reverse()) {
    if (other.kind === "ring" && other.variableIndices.has(name.name)) {
      return refusal(`${message}. It is a variable of ${ringName}, which \`use ${ringName}\` makes current again.`);
    }
  }
  const looksLikeValue = /^\p{Lu}|^\p{L}{3}/u.test(name.name);
  const candidates = [...ring.variableIndices.keys(), ...declared.keys()];
  return suggesting(name, looksLikeValue ? `${message}, nor a name declared above.` : `${message}.`, candidates);
}
