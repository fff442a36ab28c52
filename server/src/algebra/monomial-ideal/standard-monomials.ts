import { UnableError, UndefinedError } from "../errors";
import type { Monomial } from "../polynomial/monomial";
import { type Generator, isUnitIdeal, minimalGenerators } from "./generators";

const MOST_MONOMIALS = 1_000_000;

/** The monomials outside the ideal, in increasing lexicographic order. */
export function standardMonomials(generators: readonly Monomial[], size: number): Monomial[] {
  const minimal = minimalGenerators(generators);
  if (isUnitIdeal(minimal)) return [];
  if (minimal.filter((g) => g.support.length === 1).length < size) {
    throw new UndefinedError("there are infinitely many standard monomials, since the dimension is positive");
  }
  // Counting first costs little, and spares the memory of a list that will be refused.
  let count = 0;
  walkStaircase(minimal, size, () => {
    if (++count > MOST_MONOMIALS) throw new UnableError("there are more than a million standard monomials");
  });
  const monomials: Monomial[] = [];
  walkStaircase(minimal, size, (m) => monomials.push(m.slice()));
  return monomials;
}

/** Shows each standard monomial in turn, in one array that is overwritten. */
function walkStaircase(generators: readonly Generator[], size: number, visit: (m: Monomial) => void): void {
  const m = new Int32Array(size);
  // `threats` are the generators that divide m in the variables before x.
  const walk = (x: number, threats: readonly Generator[]): void => {
    let end = Number.POSITIVE_INFINITY;
    for (const g of threats) if (g.support[g.support.length - 1] === x) end = Math.min(end, g.exponents[x]);
    for (m[x] = 0; m[x] < end; m[x]++) {
      if (x === size - 1) visit(m);
      else {
        const remaining = threats.filter((g) => g.exponents[x] <= m[x]);
        walk(x + 1, remaining);
      }
    }
  };
  if (size === 0) visit(m);
  else walk(0, generators);
}
