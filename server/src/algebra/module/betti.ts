// Graded Betti numbers, as plain data.

/** Row r has, in column i, the number of generators of F_i in degree i + r. Rows of zeros are left out. */
export interface BettiTable {
  readonly totals: readonly number[];
  readonly rows: readonly { readonly shift: number; readonly counts: readonly number[] }[];
}

/** From the degrees of the basis of each module in a minimal resolution. */
export function bettiTable(degrees: readonly (readonly number[])[]): BettiTable {
  const rows = new Map<number, number[]>();
  for (const [i, basis] of degrees.entries()) {
    for (const degree of basis) {
      const counts = rows.get(degree - i) ?? degrees.map(() => 0);
      counts[i]++;
      rows.set(degree - i, counts);
    }
  }
  return {
    totals: degrees.map((basis) => basis.length),
    rows: [...rows].map(([shift, counts]) => ({ shift, counts })).sort((a, b) => a.shift - b.shift),
  };
}

/** The Castelnuovo–Mumford regularity of the module resolved; undefined if that is zero. */
export const regularityOf = ({ rows }: BettiTable): number | undefined => rows.at(-1)?.shift;
