import type { Polynomial } from "../polynomial/polynomial";
import { Completion } from "./completion";
import { Divider, type Multiple, type Row } from "./divider";

/** Polynomials c_i with f = Σ c_i·g_i, one for each generator; undefined if f is not in the ideal. */
export function cofactors<C>(f: Polynomial<C>, generators: readonly Polynomial<C>[]): Polynomial<C>[] | undefined {
  const { ring } = f;
  if (f.isZero()) return generators.map(() => ring.zero);
  const divider = new Divider(ring, true);
  const inputs = generators.map((g) => (g.isZero() ? undefined : divider.rowOf(g)));
  const target = divider.rowOf(f);
  const steps = stepsToZero(
    divider,
    target,
    inputs.filter((row) => row !== undefined),
  );
  if (!steps) return undefined;
  const multipliers = expand(steps, ring.constant(ring.field.negate(divider.scaleOf(f, target))));
  return inputs.map((row, i) => {
    const multiplier = row && multipliers.get(row);
    return multiplier ? multiplier.scale(ring.field.inverse(divider.scaleOf(generators[i], row))) : ring.zero;
  });
}

/** Multiples that cancel the target. The basis is completed only as far as that takes, which keeps cofactors small. */
function stepsToZero<C>(divider: Divider<C>, target: Row<C>, inputs: Row<C>[]): readonly Multiple<C, C>[] | undefined {
  const completion = new Completion(divider, inputs);
  for (let divisors = inputs; ; divisors = completion.rows) {
    const { coefficients, steps } = divider.remainder(divider.whole(target), divisors);
    if (coefficients.length === 0) return steps;
    if (completion.isComplete()) return undefined;
    for (const { sugar } = completion; completion.sugar === sugar; ) completion.advance();
  }
}

/** Rewrites scale·Σ sum over the input rows, from the latest row back, so that no row needs cofactors of its own. */
function expand<C>(sum: readonly Multiple<C, C>[], scale: Polynomial<C>): Map<Row<C>, Polynomial<C>> {
  const { ring } = scale;
  const multipliers = new Map<Row<C>, Polynomial<C>>();
  const distribute = (summands: readonly Multiple<C, C>[], multiplier: Polynomial<C>): void => {
    const termsOf = new Map<Row<C>, Polynomial<C>[]>();
    for (const { factor, shift, row } of summands) {
      if (!termsOf.has(row)) termsOf.set(row, []);
      termsOf.get(row)?.push(ring.term(factor, shift));
    }
    for (const [row, terms] of termsOf) {
      multipliers.set(row, multiplier.multiply(ring.sum(terms)).add(multipliers.get(row) ?? ring.zero));
    }
  };
  distribute(sum, scale);
  const needed = new Set(multipliers.keys());
  for (const row of needed) for (const part of row.origin) needed.add(part.row);
  for (const row of [...needed].sort((a, b) => b.depth - a.depth))
    distribute(row.origin, multipliers.get(row) ?? ring.zero);
  return multipliers;
}
