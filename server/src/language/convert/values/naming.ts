// What is still known of a value once its code is a name or a formula.
import { type Code, called, LEVEL, write } from "./code";
import { list, MOST_ITEMS } from "./lists";
import type { Value } from "./value";

const SHORT = 16;
const KEYWORDS: Partial<Record<Value["kind"], string>> = {
  ideal: "ideal",
  span: "ideal",
  polynomial: "poly",
  matrix: "matrix",
};

export const keywordFor = ({ kind }: Value): string => KEYWORDS[kind] ?? "let";

export function isDeclarable({ kind, code, ring, items }: Value): boolean {
  if (!code || items?.length === 0) return false;
  return ring ? Boolean(ring.declaration) : kind !== "matrix";
}

/** An entry is taken from the named value, unless it is short or says more as it is. */
function entryAt(entry: Value, owner: Code, place: string): Value {
  if (!entry.code || entry.code.text.length <= SHORT || entry.known !== undefined || entry.kind === "list")
    return entry;
  return declared(entry, write(LEVEL.atom, owner, `[${place}]`));
}

export function declared(value: Value, code: Code): Value {
  const { kind, generators, isListed } = value;
  const named = { ...value, code, inner: undefined, parts: undefined, isWritten: kind === "integer", isCounted: false };
  if (kind === "matrix") {
    const items = value.items?.map((row, i) =>
      row.items ? list(row.items.map((entry, j) => entryAt(entry, code, `${i + 1}, ${j + 1}`))) : row,
    );
    return { ...named, items };
  }
  const entriesOf = ({ items }: Value): Value[] | undefined =>
    items && items.length <= MOST_ITEMS ? items.map((entry, k) => entryAt(entry, code, String(k + 1))) : undefined;
  if (kind === "list") return { ...named, items: entriesOf(value), isFormula: value.isFormula || !entriesOf(value) };
  if (!generators || !isListed) return named;
  const own = { code: called("generators", code), items: entriesOf(generators), inner: undefined, parts: undefined };
  return { ...named, generators: { ...generators, ...own, isFormula: true } };
}

/** A value that was written out, with the code of a formula for it. */
export function withCodeOf(value: Value, formula: Value): Value {
  if (value.kind !== formula.kind || value.ring !== formula.ring || !formula.code) return value;
  const { code, inner, parts, isListed } = formula;
  const generators =
    value.generators && formula.generators ? withCodeOf(value.generators, formula.generators) : value.generators;
  const isFormula = value.kind === "list";
  return { ...value, code, inner, parts, isListed, generators, isFormula, isWritten: false, isCounted: false };
}
