// Statements that change no value: prints, assertions and checks of arguments. Inside a loop or a function, one that has
// no conversion need not take the rest with it.
import { LeftOut } from "../left-out";
import { headOf, type Node, nameOf } from "../syntax/tree";
import { NOTHING, spoiled, type Value } from "../values/value";
import { changesOf } from "./changes";
import type { Reader } from "./reader";

const PRINTS = ["print", "println", "printf", "show", "display", "dbprint", "<<"];
const CHECKS = ["assert", "@assert", "ASSUME", "error", "ERROR", "raise"];

function isCheck(node: Node): boolean {
  if (node.kind === "if") return !node.no && isCheck(node.yes);
  return CHECKS.includes(headOf(node) ?? "");
}

function isPrint(node: Node): boolean {
  if (node.kind === "if") return isPrint(node.yes) && (!node.no || isPrint(node.no));
  if (node.kind === "block") return node.statements.every(isPrint);
  // `a << b` may be a shift, whose value is needed.
  if (node.kind === "chain")
    return headOf(node) === "<<" && (headOf(node.first) === "<<" || nameOf(node.first) === "stdio");
  return PRINTS.includes(headOf(node) ?? "");
}

export const isAside = (node: Node): boolean => isPrint(node) || isCheck(node);

/** A script is taken to pass its own checks. */
export function asAside(reader: Reader, node: Node, evaluate: () => Value): Value {
  const value = reader.attempt(evaluate);
  if (!(value instanceof LeftOut)) return value;
  const isFailure = node.kind !== "if" && isCheck(node) && !/assert|ASSUME/.test(headOf(node) ?? "");
  const test = node.kind === "if" && isCheck(node) ? reader.tentatively(() => reader.condition(node.test)) : undefined;
  const fails = isFailure || (test && !(test instanceof LeftOut) && test.known === 1n);
  if (fails || !changesOf(reader, node).isEmpty) throw value;
  if (isCheck(node)) return NOTHING;
  const parts = "operands" in node ? node.operands.map((it) => reader.tentatively(() => reader.evaluate(it))) : [];
  return reader.print([...parts.flatMap((part) => (part instanceof LeftOut ? [] : part)), spoiled(value.reason)]);
}
