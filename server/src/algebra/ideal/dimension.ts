// The dimension, from the structure of the generators where their basis is slow.
import { attempt, race } from "../budget";
import { independentBlocks } from "../polynomial/blocks";
import type { Polynomial } from "../polynomial/polynomial";
import { type Ideal, remembered } from "./ideal";
import { withoutSolvable } from "./solving";

/** The basis of the whole ideal serves later questions too, so it gets this much work first. */
const FIRST_BUDGET = 1e7;
const GROWTH = 30;

export const dimension = remembered(<C>({ graded }: Ideal<C>): number => {
  const direct = (): number => graded.dimension();
  const quick = graded.givenGenerators ? attempt(FIRST_BUDGET, direct) : direct();
  if (quick !== undefined) return quick;
  const byStructure = dimensionByStructure(graded);
  return byStructure ? race([byStructure, direct], 4 * FIRST_BUDGET) : direct();
});

/** A way to the dimension, if variables can be solved for or the generators fall into blocks. */
export function dimensionByStructure<C>(ideal: Ideal<C>): (() => number) | undefined {
  const given = ideal.generators;
  const { equations = given, solved = [] } = attempt(10 * FIRST_BUDGET, () => withoutSolvable(given, GROWTH)) ?? {};
  const blocks = independentBlocks(equations.filter((f) => !f.isZero()));
  return solved.length > 0 || blocks.length > 1 ? () => ofProduct(ideal, blocks, solved.length) : undefined;
}

/** Equations in disjoint variables define a product of varieties, so their codimensions add. */
function ofProduct<C>(ideal: Ideal<C>, blocks: readonly Polynomial<C>[][], solved: number): number {
  const { size } = ideal.ring;
  let left = size - solved;
  for (const block of blocks) {
    const own = block.length === 1 && !block[0].isConstant() ? size - 1 : ideal.sibling(block).dimension();
    if (own < 0) return -1;
    left -= size - own;
  }
  return left;
}
