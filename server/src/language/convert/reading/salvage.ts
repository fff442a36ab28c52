// A statement that is left out may still hold the question that the script is about, as in `first decompose I`.
import { counterpartsOf } from "../../dictionary";
import { LeftOut } from "../left-out";
import { headOf, type Node, namesIn, nodesIn } from "../syntax/tree";
import type { Code } from "../values/code";
import type { Reader } from "./reader";

const DECOMPOSITIONS = ["decompose", "minimalPrimes", "associatedPrimes"];

const decomposes = (node: Node): boolean =>
  counterpartsOf(headOf(node) ?? "").some(({ ours }) => DECOMPOSITIONS.includes(ours.name));

/** The names that the statement may have changed are spoiled by now, so those that are left mean the same all through it. */
export function questionsIn(reader: Reader, statement: Node): Code[] {
  const nodes = nodesIn(statement);
  const deferred = new Set(nodes.flatMap((node) => (node.kind === "lambda" ? nodesIn(node) : [])));
  // The clauses of comprehensions are among the nodes, and have targets like loops.
  const bound = nodes.flatMap((node) => (node.kind !== "assignment" && "target" in node ? namesIn(node.target) : []));
  const questions = nodes
    .filter((node) => decomposes(node) && !deferred.has(node) && !namesIn(node).some((name) => bound.includes(name)))
    .map((node) => reader.tentatively(() => reader.withoutEffects(() => reader.evaluate(node))))
    .flatMap((value) => (value instanceof LeftOut ? [] : (value.code ?? [])));
  return [...new Map(questions.map((code) => [code.text, code])).values()];
}
