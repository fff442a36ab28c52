// The monomials outside a leading ideal in two or three variables, as columns of cells to draw.
import type { Monomial } from "../../algebra/polynomial/monomial";

export interface Staircase {
  /** For each variable, the rising exponents at which cells begin. The last cell goes on for ever. */
  readonly ticks: readonly (readonly number[])[];
  /** False if a cell may stand for several exponents. */
  readonly isToScale: boolean;
  /** The cells of the minimal generators. */
  readonly corners: readonly (readonly number[])[];
  /** How many cells along the last axis are standard, by the first axis and then, in space, the second. */
  readonly heights: readonly (readonly number[])[];
}

/** By the number of variables. */
const MOST_CELLS: Record<number, number> = { 2: 32, 3: 16 };

/** Undefined if it has too many steps to draw. */
export function staircaseOf(leads: readonly Monomial[], size: number): Staircase | undefined {
  const steps = Array.from({ length: size }, (_, i) =>
    [...new Set([0, ...leads.map((lead) => lead[i])])].sort((a, b) => a - b),
  );
  if (steps.some(({ length }) => length > 2 * MOST_CELLS[size])) return undefined;
  const isToScale = steps.flat().every((exponent) => exponent < MOST_CELLS[size]);
  const ticks = steps.map((exponents) => {
    const last = Math.max(...exponents);
    return isToScale ? [...Array(Math.max(last + 2, 3)).keys()] : [...exponents, last + 1];
  });
  const corners = leads.map((lead) => ticks.map((axis, i) => axis.indexOf(lead[i])));
  const top = size - 1;
  const heightOver = (base: readonly number[]): number =>
    corners.reduce(
      (height, corner) => (base.every((cell, i) => corner[i] <= cell) ? Math.min(height, corner[top]) : height),
      ticks[top].length,
    );
  const heights = ticks[0].map((_, i) => (size === 2 ? [heightOver([i])] : ticks[1].map((_, j) => heightOver([i, j]))));
  return { ticks, isToScale, corners, heights };
}
