// Operations that the editor asks for, and that have no name in the language.
import type { Term } from "../checking/term";
import { clip, Refusal } from "../problem";
import { computed, type Operation } from "./operation";

export const HIDDEN = {
  /** Refuses a minimal polynomial that would not give a field. */
  irreducible: computed(["polynomial"], "boolean", (engine, f) => {
    const { factors } = engine.factorization(f);
    if (factors.length === 1 && factors[0].multiplicity === 1) return true;
    const powers = factors.map(
      ({ factor, multiplicity }) => `(${factor})${multiplicity > 1 ? `^${multiplicity}` : ""}`,
    );
    const message = `A minimal polynomial must be irreducible, but over ${f.ring.field.name} this one is \`${clip(powers.join("*"))}\`.`;
    throw new Refusal("invalid-ring", message);
  }),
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
