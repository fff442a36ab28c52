// Statements that change no value: prints, assertions and checks of arguments. Inside a loop or a function, one that has
// no conversion need not take the rest with it.
import { LeftOut } from "../left-out";
import { headOf, type Node } from "../syntax/tree";
import { NOTHING, spoiled, type Value } from "../values/value";
import { changesOf } from "./changes";
import type { Reader } from "./reader";

const PRINTS = ["print", "println", "printf", "show", "display", "dbprint", "<<"];
const CHECKS = ["assert", "@assert", "ASSUME", "error", "ERROR", "raise"];

function isCheck(node: Node): boolean {
  if (node.kind === "if") return !node.no && isCheck(node.yes);
  return CHECKS.includes(headOf(node) ?? "");
}

export const isAside = (node: Node): boolean => PRINTS.includes(headOf(node) ?? "") || isCheck(node);

/** A script is taken to pass its own checks. */
export function asAside(reader: Reader, node: Node, evaluate: () => Value): Value {
  const value = reader.attempt(evaluate);
  if (!(value instanceof LeftOut)) return value;
  const isFailure = node.kind !== "if" && isCheck(node) && !/assert|ASSUME/.test(headOf(node) ?? "");
  const test = node.kind === "if" ? reader.tentatively(() => reader.condition(node.test)) : undefined;
  const fails = isFailure || (test && !(test instanceof LeftOut) && test.known === 1n);
  if (fails || !changesOf(reader, node).isEmpty) throw value;
  return isCheck(node) ? NOTHING : reader.print([spoiled(value.reason)]);
}
