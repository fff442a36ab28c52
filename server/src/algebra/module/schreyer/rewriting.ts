// Rewrites many vectors of one degree by rules that they share, as F4 does.
import { spend } from "../../budget";
import type { PrimeField } from "../../coefficients/prime-field";
import type { Monomials } from "./monomials";
import { Accumulator, type Row, type Terms } from "./rows";

/** A monomial times the terms of a vector. */
export interface Multiple {
  readonly shift: number;
  readonly terms: Terms;
}

/** The first term of the multiple, with coefficient 1, stands for minus the others. No term may lead back to itself. */
export type Rules<R> = (monomial: number, position: number) => (Multiple & R) | "keep" | "drop";

export interface Column<R> {
  readonly monomial: number;
  readonly position: number;
  readonly rule?: Multiple & R;
}

const DROPPED = -1;

/** For each vector, the terms that came up while it was rewritten, with the coefficients that they had by then. */
export function rewrite<R>(
  field: PrimeField,
  monomials: Monomials,
  vectors: readonly Multiple[],
  rules: Rules<R>,
): { columns: Column<R>[]; rows: Row[] } {
  const columns: Column<R>[] = [];
  const tails: (Row | undefined)[] = [];
  const numbers: Map<number, number>[] = [];

  interface Visit extends Multiple {
    readonly column?: Column<R>;
    readonly row: { columns: number[]; coefficients: number[] };
    next: number;
  }
  const visit = ({ shift, terms }: Multiple, column?: Column<R>): Visit => {
    spend(200 + 60 * terms.positions.length);
    return { shift, terms, column, row: { columns: [], coefficients: [] }, next: column ? 1 : 0 };
  };
  const packed = ({ row }: Visit): Row => ({
    columns: new Int32Array(row.columns),
    coefficients: new Int32Array(row.coefficients),
  });
  function admit(column: Column<R>, tail?: Row): void {
    numbers[column.position].set(column.monomial, columns.length);
    columns.push(column);
    tails.push(tail);
  }

  /** A column is numbered after all that its rule leads to, so the monomial order is never consulted. */
  function rowOf(vector: Multiple): Row {
    for (const stack = [visit(vector)]; ; ) {
      const top = stack[stack.length - 1];
      const { shift, terms, row } = top;
      if (top.next === terms.positions.length) {
        if (!top.column) return packed(top);
        admit(top.column, packed(top));
        stack.pop();
        continue;
      }
      const position = terms.positions[top.next];
      const monomial = shift === 0 ? terms.monomials[top.next] : monomials.times(shift, terms.monomials[top.next]);
      numbers[position] ??= new Map();
      const number = numbers[position].get(monomial);
      if (number === undefined) {
        const rule = rules(monomial, position);
        if (rule === "drop") numbers[position].set(monomial, DROPPED);
        else if (rule === "keep") admit({ monomial, position, rule: undefined });
        else stack.push(visit(rule, { monomial, position, rule }));
        continue;
      }
      if (number !== DROPPED) {
        row.columns.push(number);
        row.coefficients.push(terms.coefficients[top.next]);
      }
      top.next++;
    }
  }

  const starts = vectors.map(rowOf);
  const accumulator = new Accumulator(field, columns.length);
  const rows = starts.map((start) => {
    const row = { columns: [] as number[], coefficients: [] as number[] };
    accumulator.add(1, start);
    accumulator.drain((column, value) => {
      row.columns.push(column);
      row.coefficients.push(value);
      const tail = tails[column];
      if (tail) accumulator.add(field.negate(value), tail);
    });
    return row;
  });
  return { columns, rows };
}

/** The places of a list's entries, for each of their values, rising. */
export function groupedByValue(values: readonly number[]): number[][] {
  const groups = new Map<number, number[]>();
  for (const [i, value] of values.entries()) groups.get(value)?.push(i) ?? groups.set(value, [i]);
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}
