// What a hover says about a function of the file, a bound name, and the `x` of `x_i`.
import type { Declaration, LocalDeclaration, StemDeclaration } from "../../language/editing/names";
import { clip, oneLine } from "../../language/problem";
import { stemOf } from "../../language/syntax/subscripts";
import { childrenOf, expressionsOf } from "../../language/syntax/tree";
import { commentAbove } from "../help/declarations";
import { code, codeBlock, counted, plain } from "../help/markdown";
import type { OpenFile } from "../open-file";

const LONGEST_DEFINITION = 600;

export const definitionParagraphs = (file: OpenFile, { statement }: Declaration): string[] =>
  [codeBlock(clip(statement.checked.code, LONGEST_DEFINITION)), plain(commentAbove(file, statement))].filter(Boolean);

export function localParagraph({ name, span, isParameter, statement: { checked } }: LocalDeclaration): string {
  if (isParameter) return `${code(name)}, a parameter of ${code(checked.declares?.name ?? "the function")}`;
  const parts = checked.syntax.kind === "unparsed" ? [] : [...expressionsOf(checked.syntax)];
  for (const part of parts) {
    for (const child of childrenOf(part)) parts.push(child);
    const clause =
      part.kind === "comprehension" && part.clauses.find((it) => it.names.some(({ start }) => start === span.start));
    if (!clause) continue;
    const list = code(oneLine(checked.code.slice(clause.operand.start, clause.operand.end)));
    return `${code(name)} ${clause.unpacks ? "is part of each entry of" : "runs over"} ${list}`;
  }
  return `${code(name)}, bound by ${code("for")}`;
}

export function stemParagraph({ name, ring }: StemDeclaration): string {
  const variables = [...ring.variables.keys()].filter((variable) => stemOf(variable) === name);
  const ends = [...new Set([variables[0], variables[variables.length - 1]])].map(code).join(" to ");
  return `With its index, one of ${counted(variables.length, "variable")} of ${code(ring.name)}: ${ends}`;
}
