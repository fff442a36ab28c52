// Text that had a meaning in the first release keeps it. A statement with a word that has since been given another, such
// as `mod` or the name of any later function, is checked by the old rules first, and by today's only if those fail.
import { memoized } from "../../algebra/memo";
import { isFunctionName } from "../builtins/catalog";
import { RELEASED_FUNCTIONS } from "../builtins/released";
import { clip, type Problem, type Span, spanning } from "../problem";
import type { Parsed } from "../syntax/parse";
import { expressionsOf, INFIX_WORDS, irregularChildrenOf, type Name, type Statement } from "../syntax/tree";

/** A word that the old rules have read as a name or a product, and that today's may read otherwise. */
export interface ContestedWord extends Span {
  readonly word: string;
  /** `s*u*m`, or the word itself if it is declared. */
  readonly product: string;
}

export const isLaterFunction = (name: string): boolean => isFunctionName(name) && !RELEASED_FUNCTIONS.has(name);

function namesIn(statement: Statement): { name: Name; isCalled: boolean }[] {
  const names: { name: Name; isCalled: boolean }[] = [];
  const parts = [...expressionsOf(statement)];
  for (const part of parts) {
    for (const child of irregularChildrenOf(part)) parts.push(child);
    if (part.kind === "call") names.push({ name: part.callee, isCalled: true });
    else if (part.kind === "name" && INFIX_WORDS.includes(part.name)) names.push({ name: part, isCalled: false });
  }
  return names;
}

/** The statement as the old rules see it, if they could see it differently from today's. */
export const releasedReading = memoized(({ syntax, released }: Parsed): Statement | undefined => {
  if (!released || released !== syntax) return released;
  return namesIn(released).some(({ name, isCalled }) => isCalled && isLaterFunction(name.name)) ? released : undefined;
});

/** For a statement that has both meanings. `syntax` is today's. */
export function warningsOfTwoReadings(contested: readonly ContestedWord[], syntax: Statement): Problem[] {
  const names = new Map(namesIn(syntax).map((it) => [it.name.start, it]));
  const byPlace = new Map(contested.map((it) => [it.start, it]));
  const words = [...byPlace.values()].sort((a, b) => a.start - b.start);
  const calls = words.filter(({ word, start }) => isLaterFunction(word) && names.get(start)?.isCalled);
  // The first keyword decides for the others.
  const keywords = words.filter(({ word, start }) => INFIX_WORDS.includes(word) && !names.has(start)).slice(0, 1);
  return [...calls, ...keywords].map((it) => warning(it, calls.includes(it)));
}

function warning({ word, product, ...span }: ContestedWord, isCall: boolean): Problem {
  const old = product === word ? `the declared \`${word}\`, a factor` : `the product \`${clip(product, 60)}\``;
  const [what, marked] = [isCall ? "function" : "keyword", word === "mod" ? "%" : `\\${word}`];
  const asFactor = isCall ? `${product}*` : product === word ? `(${word})` : product;
  return {
    ...spanning(span),
    severity: "warning",
    code: "ambiguous",
    message: `This is read as ${old}, not as the ${what} \`${word}\`, which here is written \`${marked}\`.`,
    fixes: [
      { title: `Change to the ${what} ${marked}`, replacement: marked },
      { title: `Change to the product ${clip(asFactor, 60)}`, replacement: asFactor },
    ],
  };
}
