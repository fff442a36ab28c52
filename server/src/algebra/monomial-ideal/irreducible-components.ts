import { UnableError } from "../errors";
import type { Monomial } from "../polynomial/monomial";
import type { Generator } from "./generators";
import { notDivisibleBy } from "./splitting";

const MOST_COMPONENTS = 1_000_000;

/**
 * The vectors b for which (x_i^b_i : b_i > 0) is minimal among the irreducible ideals over I.
 *
 * Such an ideal is minimal when each of its powers has a witness: a generator of I with that very exponent, which no
 * other power divides. Further powers only take witnesses away, so a branch ends when a power has none left. This is
 * Murakami and Uno's search for minimal vertex covers, with exponents.
 */
export function irreducibleComponents(generators: readonly Generator[], size: number): Monomial[] {
  const components: Monomial[] = [];
  const powers = new Int32Array(size);
  // A power of x yet to be chosen must exceed floor[x]; earlier branches have listed the other components.
  const floor = new Array<number>(size).fill(0);
  const isOpen = (g: Generator, x: number): boolean => powers[x] === 0 && g.exponents[x] > floor[x];

  /** The generator that the fewest powers could still divide, counting variables before exponents. */
  function mostConstrained(uncovered: readonly Generator[]): Generator {
    let best = uncovered[0];
    let least = Number.POSITIVE_INFINITY;
    for (const g of uncovered) {
      let freedom = 0;
      for (const x of g.support) if (isOpen(g, x)) freedom += 2 ** 31 + g.exponents[x] - floor[x];
      if (freedom < least) [best, least] = [g, freedom];
    }
    return best;
  }

  function search(uncovered: readonly Generator[], witnesses: readonly Generator[][]): void {
    if (uncovered.length === 0) {
      if (components.push(powers.slice()) <= MOST_COMPONENTS) return;
      throw new UnableError("the monomial ideal has more than a million irreducible components");
    }
    const target = mostConstrained(uncovered);
    const variables = target.support.filter((x) => isOpen(target, x));
    const floors = variables.map((x) => floor[x]);
    for (const x of variables) {
      // At or below this exponent, x would take the last witness from an earlier power.
      let lowest = floor[x];
      for (const list of witnesses) lowest = Math.max(lowest, leastExponent(list, x));
      for (const [e, own] of groupByExponent(uncovered, x, lowest, target.exponents[x])) {
        powers[x] = e;
        search(notDivisibleBy(uncovered, x, e), [...witnesses.map((list) => notDivisibleBy(list, x, e)), own]);
      }
      powers[x] = 0;
      floor[x] = target.exponents[x];
    }
    for (const [k, x] of variables.entries()) floor[x] = floors[k];
  }

  search(generators, []);
  return components;
}

function leastExponent(generators: readonly Generator[], x: number): number {
  let least = generators[0].exponents[x];
  for (let i = 1; least > 0 && i < generators.length; i++) least = Math.min(least, generators[i].exponents[x]);
  return least;
}

/** The generators whose exponent of x lies in (above, upTo], by that exponent. */
function groupByExponent(
  generators: readonly Generator[],
  x: number,
  above: number,
  upTo: number,
): Map<number, Generator[]> {
  const groups = new Map<number, Generator[]>();
  for (const g of generators) {
    const e = g.exponents[x];
    if (e <= above || e > upTo) continue;
    if (!groups.has(e)) groups.set(e, []);
    groups.get(e)?.push(g);
  }
  return groups;
}
