// A set of variables is independent when no generator is made of them alone: its complement meets every support.
import type { Monomial } from "../polynomial/monomial";
import { type Generator, isUnitIdeal, radicalGenerators } from "./generators";
import { colonByPower, independentParts, notDivisibleBy, pivotVariable } from "./splitting";

/** The Krull dimension of R/I; -1 for the unit ideal. */
export function monomialDimension(generators: readonly Monomial[], size: number): number {
  return size - heightUpTo(size + 1, radicalGenerators(generators), size);
}

/** Up to `limit` independent sets of the largest size, each ascending. Those with the last variables come first. */
export function independentSets(generators: readonly Monomial[], size: number, limit: number): number[][] {
  const sets: number[][] = [];
  // Every branch entered holds a set: `rest` lives in the variables up to x, and has exactly this height.
  const search = (rest: readonly Generator[], height: number, x: number, chosen: number[]): void => {
    if (x < 0) {
      sets.push(chosen);
      return;
    }
    const occurs = rest.some((g) => g.exponents[x] > 0);
    const inverted = occurs ? colonByPower(rest, x, 1) : rest;
    const canChoose = !occurs || heightUpTo(height + 1, inverted, size) === height;
    if (canChoose) search(inverted, height, x - 1, [x, ...chosen]);
    if (!occurs || sets.length >= limit) return;
    const killed = notDivisibleBy(rest, x, 1);
    if (!canChoose || heightUpTo(height, killed, size) < height) search(killed, height - 1, x - 1, chosen);
  };
  const radical = radicalGenerators(generators);
  if (limit > 0 && !isUnitIdeal(radical)) search(radical, heightUpTo(size, radical, size), size - 1, []);
  return sets;
}

/** The height of a squarefree ideal, or `bound` if that is less. The unit ideal has infinite height. */
function heightUpTo(bound: number, generators: readonly Generator[], size: number): number {
  if (isUnitIdeal(generators)) return bound;
  const parts = independentParts(generators, size);
  const lowerBounds = parts.map(coprimeCount);
  let height = lowerBounds.reduce((sum, count) => sum + count, 0);
  for (let i = 0; i < parts.length && height < bound; i++) {
    if (parts[i].length === 1) continue;
    const others = height - lowerBounds[i];
    const x = pivotVariable(parts[i], size);
    // A prime over the ideal contains x, or else it contains I : x.
    let best = 1 + heightUpTo(bound - others - 1, notDivisibleBy(parts[i], x, 1), size);
    if (best > lowerBounds[i]) best = heightUpTo(best, colonByPower(parts[i], x, 1), size);
    height = others + best;
  }
  return Math.min(height, bound);
}

/** The length of a greedy regular sequence among the generators, which bounds the height from below. */
function coprimeCount(generators: readonly Generator[]): number {
  const used: boolean[] = [];
  let count = 0;
  for (const { support } of generators) {
    if (support.some((x) => used[x])) continue;
    for (const x of support) used[x] = true;
    count++;
  }
  return count;
}
