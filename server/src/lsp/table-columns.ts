// The columns of the table of a list of ideals, for hints, hovers, messages and the panel.
import type { Row } from "../evaluation/ideal-table";

interface Column {
  readonly head: string;
  readonly meaning: string;
  cell(row: Row): string | undefined;
}

export const COLUMNS: readonly Column[] = [
  { head: "dim", meaning: "The Krull dimension of R/I, and -1 for the whole ring", cell: (row) => row.dimension },
  { head: "degree", meaning: "The degree of R/I", cell: (row) => row.degree },
  { head: "generators", meaning: "Of a set from which none can be left out", cell: (row) => row.generators },
  { head: "primes", meaning: "The number of associated primes", cell: (row) => row.primes },
  { head: "embedded", meaning: "The number of embedded primes", cell: (row) => row.embedded },
  {
    head: "radical",
    meaning: "Whether the ideal is its own radical",
    cell: ({ isRadical }) => (isRadical === undefined ? undefined : isRadical ? "yes" : "no"),
  },
];

/** A gap is `…` if it may yet be filled. The degree is asked before the primes, so with those known there is none. */
export const cellsOf = (row: Row): string[] =>
  COLUMNS.map(({ head, cell }) => cell(row) ?? (head === "degree" && row.primes ? "–" : "…"));
