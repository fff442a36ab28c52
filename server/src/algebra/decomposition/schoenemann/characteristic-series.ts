// Irreducible characteristic series (Schönemann, section 5.6.1), and minimal primes from them (section 5.3).
import type { Ideal } from "../../ideal/ideal";
import { membership } from "../../ideal/membership";
import { quotientBy } from "../../ideal/quotient";
import { independentSets } from "../../monomial-ideal/independent-sets";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo } from "../../polynomial/transform";
import { saturateInTurn } from "../search/extension";
import { inCanonicalOrder, isInside, minimalAmong } from "../search/primes";
import { characteristicSet, type Outcome } from "./characteristic-set";
import type { Ranking } from "./triangular";

/** Irreducible triangular sets T, with V(I) the union of the V(T) \ V(initials). The last variable is the largest. */
export function characteristicSeries<C>(ideal: Ideal<C>): Polynomial<C>[][] {
  const series: Polynomial<C>[][] = [];
  throughCases(ideal.graded, (piece) => {
    const { chain, cases } = characteristicSet(piece, ideal.ring.indices);
    const set = chain?.map(({ polynomial }) => moveTo(ideal.ring, polynomial).monic());
    if (set && !series.some((other) => other.length === set.length && other.every((f, i) => f.equals(set[i]))))
      series.push(set);
    return { rest: piece, cases };
  });
  return series.sort((a, b) => a.length - b.length);
}

/** Each set of a series gives the prime (T) : initials^∞. Only closures matter, so most cases can be passed over. */
export function minimalPrimesByCharsets<C>(ideal: Ideal<C>): Ideal<C>[] {
  const primes: Ideal<C>[] = [];
  // A minimal prime of an ideal with k generators has codimension at most k (Krull).
  const leastDimension = ideal.ring.size - ideal.generators.length;
  throughCases(ideal.graded, (piece) => {
    const isNeedless = piece.dimension() < leastDimension || primes.some((prime) => isInside(prime, piece));
    const { chain, cases }: Outcome<C> = isNeedless ? { cases: [] } : characteristicSet(piece, rankingFor(piece));
    if (!chain) return { rest: piece, cases };
    // The ideal lies between (T) and its saturation.
    const prime = saturateInTurn(piece, cases).at(-1)?.after ?? piece;
    primes.push(prime);
    return prime === piece ? { rest: piece, cases: [] } : { rest: quotientBy(piece, prime), cases };
  });
  return inCanonicalOrder(minimalAmong(primes)).map((prime) => prime.inRing(ideal.ring));
}

/** An independent set lowest, so that the chain need not eliminate it. */
function rankingFor<C>(ideal: Ideal<C>): Ranking {
  const [free] = independentSets(ideal.leads(), ideal.ring.size, 1);
  const variables = ideal.ring.indices.toReversed();
  return [...variables.filter((v) => free.includes(v)), ...variables.filter((v) => !free.includes(v))];
}

/** Takes the ideal, and then rest + (g) for each case g that `step` leaves, largest dimension first. */
function throughCases<C>(
  ideal: Ideal<C>,
  step: (piece: Ideal<C>) => { rest: Ideal<C>; cases: readonly Polynomial<C>[] },
): void {
  // A piece on which an earlier case holds is part of that case.
  const pending = [{ piece: ideal, earlier: [] as Polynomial<C>[] }];
  for (let next = pending.pop(); next && !next.piece.isUnit(); next = pending.pop()) {
    const { piece, earlier } = next;
    if (membership(piece, earlier).includes(true)) continue;
    const { rest, cases } = step(piece);
    pending.push(...cases.map((g, i) => ({ piece: rest.plus([g]), earlier: [...earlier, ...cases.slice(0, i)] })));
    pending.sort((a, b) => a.piece.dimension() - b.piece.dimension());
  }
}
