// `x_i` and `m_(i,2j)` are single names to the grammar, since a ring may declare those very names.
import { standardName } from "./characters";
import { type Expression, type Name, productOf, type Subscripted } from "./tree";

const SUBSCRIPTED = /^(.+?)_(?:[({]([^(){}]*)[)}]|([\p{L}\d]+))$/su;

/** The name as a stem with indices, if one of them is not a numeral. `written` is its text. */
export function asSubscripted({ start, end }: Name, written: string): Subscripted | undefined {
  const [, stem, bracketed, bare] = SUBSCRIPTED.exec(written) ?? [];
  const subscript = bracketed ?? bare;
  if (!stem || !/\p{L}/u.test(subscript)) return undefined;
  const offset = end - subscript.length - (bracketed ? 1 : 0);
  const indices = Array.from(subscript.matchAll(/(\d*)(\p{L}[\p{L}\d]*)|\d+/gu), (match) => {
    const [whole, digits = whole, word] = match;
    const [first, last] = [offset + match.index, offset + match.index + whole.length];
    const factors: Expression[] = digits ? [{ kind: "number", digits, start: first, end: first + digits.length }] : [];
    if (word) factors.push({ kind: "name", name: standardName(word), start: first + digits.length, end: last });
    return productOf(factors.map((operand) => ({ divides: false, operand })));
  });
  const name: Name = { kind: "name", name: standardName(stem), start, end: start + stem.length };
  return { kind: "subscripted", stem: name, indices, start, end };
}

/** The `x` of `x_1`, `x1` or `x_(1,2)`. */
export const stemOf = (variable: string): string | undefined => /^(.+?)(?:_?\d+|_\([\d,]+\))$/u.exec(variable)?.[1];

/** The names that `x` with these indices may have: `x_1` or `x1`, and `x_(1,2)`. */
export const subscriptedNames = (stem: string, indices: readonly (bigint | string)[]): string[] =>
  indices.length === 1 ? [`${stem}_${indices[0]}`, `${stem}${indices[0]}`] : [`${stem}_(${indices.join()})`];
