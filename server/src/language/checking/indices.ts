// Variables with computed indices: `x_i`, `x_(i + 1)`, `m_(i,j)`.
import { clip, Refusal, Spoiled, spanning } from "../problem";
import { asSubscripted } from "../syntax/subscripts";
import type { Expression, Name, Subscripted } from "../syntax/tree";
import { currentRing, wrongType } from "./applications";
import type { Check, Context } from "./context";
import { readsOf, type Term } from "./term";

const namesOfIndex = (index: Expression): Name[] =>
  (index.kind === "product" ? index.factors.map(({ operand }) => operand) : [index]).filter((it) => it.kind === "name");

/** For a name that is not declared. Undefined unless each of its indices is a numeral or has a value. */
export function withComputedIndices(name: Name, { scope, quote, isReleased }: Context): Subscripted | undefined {
  const subscripted = isReleased || !name.name.includes("_") ? undefined : asSubscripted(name, quote(name));
  return subscripted?.indices.flatMap(namesOfIndex).every((index) => scope.lookUp(index.name))
    ? subscripted
    : undefined;
}

export function checkIndices({ indices, ...span }: Subscripted, context: Context, check: Check): Term[] {
  if (indices.length === 0) throw new Refusal("syntax", "The subscript is empty.", span);
  return indices.map((index) => {
    const term = check(index, { ...context, needsNumbers: true });
    if (term.type.kind !== "number") throw wrongType("An index must be a number", term, context);
    return term;
  });
}

export function checkSubscripted(written: Subscripted, context: Context, check: Check): Term {
  const operands = checkIndices(written, context, check);
  const ring = currentRing(written, context);
  const current = context.scope.ring;
  if (current?.kind !== "ring") throw new Spoiled();
  const stem = written.stem.name;
  const ringName = current.name || context.scope.ringText(ring);
  const hasIndices = (name: string): boolean =>
    name.startsWith(stem) &&
    (/^(?:_?\d+|_\([\d,]+\))$/.exec(name.slice(stem.length))?.[0].split(",").length ?? 0) === operands.length;
  if (![...current.variableIndices.keys()].some(hasIndices)) {
    const example = clip(operands.length === 1 ? `${stem}_1` : `${stem}_(${operands.map(() => 1)})`, 40);
    const hint = context.scope.lookUp(stem) ? ` An entry of \`${stem}\` is written \`${stem}[i]\`.` : "";
    throw new Refusal("unknown-name", `${ringName} has no variable like \`${example}\`.${hint}`, written);
  }
  const type = { kind: "polynomial", ring } as const;
  return { kind: "variable", stem, ring, ringName, operands, type, ...readsOf(operands), ...spanning(written) };
}
