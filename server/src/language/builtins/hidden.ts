// Operations that the editor asks for, and that have no name in the language.
import type { Term } from "../checking/term";
import { computed, type Operation } from "./operation";

export const HIDDEN = {
  /** The positions, rising and counted from 1, of written generators that can all be left out together. */
  redundantGenerators: computed(["generators"], "integers", (engine, generators, ring) =>
    engine.redundantGenerators(ring, generators).map((index) => index + 1),
  ),
};

/** A term for the evaluator, at the place of its first operand. The operands must fit, since nothing checks them. */
export function termOf(operation: Operation, ...operands: [Term, ...Term[]]): Term {
  const [{ start, end, type: first }] = operands;
  const types = operands.map(({ type }) => type);
  const type = operation.resultType(first.ring, types);
  return { kind: "application", operation, operands, ring: first.ring, type, start, end };
}
