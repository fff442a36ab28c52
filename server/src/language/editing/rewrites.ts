// The ways to put a computed result into the file as source.

import { CONSTRUCTORS } from "../builtins/operators";
import { ask } from "../checking/applications";
import type { Term } from "../checking/term";
import { type Placed, type Script, statementAt } from "../script";
import { symbolIndices } from "../values/ring";
import type { Type } from "../values/types";
import { type Edit, insertion, lineBreakOf } from "./edits";
import { freshName } from "./fresh-name";
import { namesBefore } from "./resolution";
import { replaceIdeal, writtenIdeals } from "./written-ideals";

export interface Rewrite {
  readonly title: string;
  readonly result: Term;
  /** From the result as source. */
  readonly edits: (source: string) => Edit[];
}

export function rewritesAt(script: Script, text: string, offset: number): Rewrite[] {
  const statement = statementAt(script, offset);
  return statement ? [...inserting(script, text, statement), ...replacing(script, text, statement, offset)] : [];
}

/** Whether the ring's variables, written at an offset, would stand for themselves. */
function isWritableAt(script: Script, offset: number, { ring }: Type): boolean {
  if (!ring) return true;
  const { scope } = namesBefore(script, offset);
  const isCurrent = scope.ring?.kind === "ring" && scope.ring.description.key === ring.key;
  return isCurrent && [...symbolIndices(ring).keys()].every((variable) => !scope.lookUp(variable));
}

function replacing(script: Script, text: string, statement: Placed, offset: number): Rewrite[] {
  const { term, syntax } = statement.checked;
  const ideals = writtenIdeals(term);
  const within = offset - statement.start;
  // The name of a declaration stands for its value.
  const ideal = ideals.findLast((it) => (it.start <= within && within <= it.end) || (it === term && "name" in syntax));
  if (!ideal || !isWritableAt(script, statement.start, ideal.type)) return [];
  const edits = (source: string): Edit[] =>
    replaceIdeal(script, text, statement, ideal, `<${source.slice(1, -1) || "0"}>`);
  return [
    { title: "Replace the generators by the reduced Gröbner basis", result: ask("groebner", ideal), edits },
    { title: "Replace the generators by a minimal set", result: ask("minimalGenerators", ideal), edits },
  ];
}

const NAMES: Partial<Record<Type["kind"], readonly string[]>> = {
  ideal: ["J", "K", "L"],
  decomposition: ["J", "K", "L"],
  polynomial: ["f", "g", "h"],
  factorization: ["f", "g", "h"],
  matrix: ["M", "N"],
  moduleDecomposition: ["M", "N"],
  list: ["L"],
  number: ["n", "m"],
  boolean: ["answer"],
};

const innermost = (type: Type): Type => (type.item ? innermost(type.item) : type);

function inserting(script: Script, text: string, statement: Placed): Rewrite[] {
  const { term, syntax } = statement.checked;
  if (!term || syntax.kind === "assert" || syntax.kind === "ring" || !isComputed(term)) return [];
  if (!canDeclareBelow(script, statement, term.type)) return [];
  const edits = (source: string): Edit[] => [declarationBelow(script, text, statement, term.type, source).edit];
  return [{ title: "Insert the result below as source", result: term, edits }];
}

export const canDeclareBelow = (script: Script, statement: Placed, type: Type): boolean =>
  type.kind in NAMES && innermost(type).kind in NAMES && isWritableAt(script, statement.end, type);

/** Under a name that the file does not use. */
export function declarationBelow(
  script: Script,
  text: string,
  statement: Placed,
  { kind }: Type,
  source: string,
): { name: string; edit: Edit } {
  const lineBreak = lineBreakOf(text);
  const keyword = kind === "ideal" || kind === "decomposition" ? "ideal" : kind === "polynomial" ? "poly" : "let";
  const lines = source.replace(/\n&/g, "\n  &").replaceAll("\n", lineBreak);
  const name = freshName(script, NAMES[kind] ?? ["result"]);
  // After the comment that may end the line, but before any other statement on it.
  const rest = /^[ \t]*(?:(?:#|\/\/)[^\r\n]*|(?=[\r\n]|$))/.exec(text.slice(statement.end))?.[0] ?? "";
  return { name, edit: insertion(statement.end + rest.length, `${lineBreak}${keyword} ${name} = ${lines}`) };
}

/** False for what is written out already. */
function isComputed(term: Term): boolean {
  if (term.kind !== "application") return term.kind === "reference";
  return !Object.values<unknown>(CONSTRUCTORS).includes(term.operation) || term.operands.some(isComputed);
}
