// Polynomials in one element of R/I, over a field that the kernel's linear algebra cannot take.
import { sameExponents } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import type { Basis } from "./problem";
import { reducerBy } from "./reduce";

/** The first linear relation between the powers of f, monic and lowest degree first. */
export function relationOfPowers<C>(f: Polynomial<C>, basis: Basis<C>): C[] {
  const { field } = f.ring;
  const reduce = reducerBy(basis);
  const echelon: { row: Polynomial<C>; combination: C[] }[] = [];
  for (let power = reduce(f.ring.one); ; power = reduce(power.multiply(f))) {
    const combination = [...echelon.map(() => field.zero), field.one];
    let row = power;
    while (!row.isZero()) {
      const lead = row.leadingMonomial;
      const pivot = echelon.find((it) => sameExponents(it.row.leadingMonomial, lead));
      if (!pivot) break;
      const factor = field.negate(field.multiply(row.leadingCoefficient, field.inverse(pivot.row.leadingCoefficient)));
      row = row.add(pivot.row.scale(factor));
      for (const [k, c] of pivot.combination.entries())
        combination[k] = field.add(combination[k], field.multiply(factor, c));
    }
    if (row.isZero()) return combination;
    echelon.push({ row, combination });
  }
}

/** The normal form of g(f), by Horner's rule. */
export function combinationOfPowers<C>(g: readonly C[], f: Polynomial<C>, basis: Basis<C>): Polynomial<C> {
  const reduce = reducerBy(basis);
  return g.reduceRight((sum, c) => reduce(sum.multiply(f).add(f.ring.constant(c))), f.ring.zero);
}
