// Variables with computed indices: `x_i`, `x_(i + 1)`, `m_(i,j)`.
import { clip, Refusal, replaceWith, Spoiled, spanning } from "../problem";
import { asSubscripted, stemOf } from "../syntax/subscripts";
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

/** `y*x_i*x_j` for `yx_ix_j`, if each factor but a first has one of the stems. */
function withStars(word: string, stems: ReadonlySet<string | undefined>): string | undefined {
  const [first, ...rest] = word.split(/(?<=_[\p{L}\d])(?=\p{L}+_)/u);
  const stem = first.split("_")[0];
  const cut = [...stem].findIndex((_, i) => stems.has(stem.slice(i)));
  const factors = [first.slice(0, cut), first.slice(cut), ...rest].filter((factor) => factor !== "");
  return cut >= 0 && factors.length > 1 ? factors.join("*") : undefined;
}

/** `x_i` is the declared name even in a family over i, where that is hardly meant. */
export function warnOfDeclaredIndex(name: Name, context: Context): void {
  const subscripted = context.scope.slots > 0 ? withComputedIndices(name, context) : undefined;
  const isBound = (it: Name): boolean => {
    const binding = context.scope.lookUp(it.name);
    return binding?.kind === "value" && binding.term.kind === "bound";
  };
  if (subscripted?.indices.flatMap(namesOfIndex).some(isBound) && !isBound(name))
    warnOfLiteralIndex(name, subscripted, context);
}

export function warnOfLiteralIndex(name: Name, { stem, indices }: Subscripted, context: Context): void {
  if (context.warnings.some(({ start }) => start === name.start)) return;
  const written = indices.map((index) => (index.kind === "number" ? index.digits : `(${context.quote(index)})`));
  const computed = `${stem.name}_(${written.join(",")})`;
  context.warnings.push({
    ...spanning(name),
    severity: "warning",
    code: "ambiguous",
    message: `The letters in \`${name.name}\` are part of the name. For their values, write \`${computed}\`.`,
    fixes: [{ title: `Change to the computed index ${computed}`, replacement: computed }],
  });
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
    const product = withStars(context.quote(written), new Set([...current.variableIndices.keys()].map(stemOf)));
    if (product)
      throw new Refusal("unknown-name", `A product with a computed index is written out: \`${product}\`.`, written, [
        replaceWith(product),
      ]);
    const example = clip(operands.length === 1 ? `${stem}_1` : `${stem}_(${operands.map(() => 1)})`, 40);
    const hint = context.scope.lookUp(stem) ? ` An entry of \`${stem}\` is written \`${stem}[i]\`.` : "";
    throw new Refusal("unknown-name", `${ringName} has no variable like \`${example}\`.${hint}`, written);
  }
  const type = { kind: "polynomial", ring } as const;
  return { kind: "variable", stem, ring, ringName, operands, type, ...readsOf(operands), ...spanning(written) };
}
