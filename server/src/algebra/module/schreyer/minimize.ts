// From Schreyer's resolution to the minimal one. Each constant entry that can be a pivot splits off a summand R → R.
import type { PrimeField } from "../../coefficients/prime-field";
import type { Monomials } from "./monomials";
import { groupedByValue, rewrite } from "./rewriting";
import { Accumulator, type Row, rank, type Terms } from "./rows";

export interface Level {
  readonly degrees: readonly number[];
  /** Of the basis vectors. F_0 has none. */
  readonly images: readonly Terms[];
}

/** The Betti numbers are the homology of the constant parts, so their ranks suffice. */
export function minimalDegrees(field: PrimeField, levels: readonly Level[]): number[][] {
  const left = levels.map(
    ({ degrees }) => new Map(groupedByValue(degrees).map((group) => [degrees[group[0]], group.length])),
  );
  for (const [i, { degrees, images }] of levels.entries()) {
    for (const group of i === 0 ? [] : groupedByValue(degrees)) {
      const degree = degrees[group[0]];
      const rows = group.map((j) => constantPart(images[j]));
      const cancelled = rank(field, rows, levels[i - 1].degrees.length);
      for (const counts of [left[i - 1], left[i]]) counts.set(degree, (counts.get(degree) ?? 0) - cancelled);
    }
  }
  return left.map((counts) => [...counts].flatMap(([degree, count]) => new Array<number>(count).fill(degree)));
}

function constantPart({ coefficients, monomials, positions }: Terms): Row {
  const constant: number[] = [];
  for (let t = 0; t < monomials.length; t++) if (monomials[t] === 0) constant.push(t);
  return {
    columns: Int32Array.from(constant, (t) => positions[t]),
    coefficients: Int32Array.from(constant, (t) => coefficients[t]),
  };
}

/** For each level, by rising degree, the basis vectors that stay, and their images in those of the level before. */
export function minimalImages(field: PrimeField, monomials: Monomials, levels: readonly Level[]): Map<number, Terms>[] {
  const kept = [new Map(levels[0].degrees.map((_, j) => [j, termsOf([], { columns: [], coefficients: [] })]))];
  for (const { degrees, images } of levels.slice(1)) {
    const [targets, sources] = [kept[kept.length - 1], new Map<number, Terms>()];
    const pivots = new Map<number, Terms>();
    for (const group of groupedByValue(degrees)) {
      const vectors = group.map((j) => ({ shift: 0, terms: images[j] }));
      const { columns, rows } = rewrite(field, monomials, vectors, (shift, position) => {
        const terms = pivots.get(position);
        return terms ? { shift, terms } : targets.has(position) ? "keep" : "drop";
      });
      // Pivots of this same degree, in the order in which they were found.
      const fresh: { column: number; row: Row }[] = [];
      const accumulator = new Accumulator(field, columns.length);
      for (const [k, start] of rows.entries()) {
        const row = { columns: [] as number[], coefficients: [] as number[] };
        accumulator.add(1, start);
        for (const pivot of fresh) {
          const value = accumulator.at(pivot.column);
          if (value !== 0) accumulator.add(field.negate(value), pivot.row);
        }
        accumulator.drain((column, value) => {
          if (columns[column].rule) return;
          row.columns.push(column);
          row.coefficients.push(value);
        });
        const unit = row.columns.findIndex((column) => columns[column].monomial === 0);
        if (unit < 0) sources.set(group[k], termsOf(columns, row));
        else fresh.push({ column: row.columns[unit], row: leadingWith(field, row, unit) });
      }
      for (const { column, row } of fresh) pivots.set(columns[column].position, termsOf(columns, row));
    }
    for (const position of pivots.keys()) targets.delete(position);
    kept.push(sources);
  }
  return kept;
}

function leadingWith(field: PrimeField, { columns, coefficients }: Row, first: number): Row {
  const scale = field.inverse(coefficients[first]);
  const source = (t: number): number => (t === 0 ? first : t === first ? 0 : t);
  return {
    columns: Int32Array.from(columns, (_, t) => columns[source(t)]),
    coefficients: Int32Array.from(columns, (_, t) => field.multiply(coefficients[source(t)], scale)),
  };
}

const termsOf = (columns: readonly { monomial: number; position: number }[], row: Row): Terms => ({
  coefficients: Int32Array.from(row.coefficients),
  monomials: Int32Array.from(row.columns, (column) => columns[column].monomial),
  positions: Int32Array.from(row.columns, (column) => columns[column].position),
});
