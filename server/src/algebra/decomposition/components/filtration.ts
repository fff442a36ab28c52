// The largest associated primes of Q/I, for ideals I ⊂ Q under grevlex over a perfect field.
//
// The elements f_k of Q's basis filter it by I_k = I + (f_1, ..., f_k), and each step is R/(I_(k-1) : f_k). So the support
// of Q/I is the union of theirs. These quotients are far simpler than I : Q, and Hilbert series tell which ones matter.
import type { Ideal } from "../../ideal/ideal";
import { colon } from "../../ideal/quotient";
import { Journal } from "../search/journal";
import { PrimeSearch } from "../search/prime-search";
import { isInside, samePrime, totalDegree } from "../search/primes";
import { type Gap, gapBetween } from "./submodules";

/** The part of the filtration from `lower` to `upper`, which the elements at `positions` generate. */
interface Stretch<C> {
  readonly lower: Ideal<C>;
  readonly upper: Ideal<C>;
  readonly positions: readonly number[];
  search?: PrimeSearch<C>;
}

/** Like a search for primes, it can go on after it ran out of budget. */
export class Filtration<C> {
  private readonly stretches: Stretch<C>[];
  private readonly found: Ideal<C>[] = [];

  /** `known` are primes of the gap's dimension that need not be found again. */
  constructor(
    ideal: Ideal<C>,
    private readonly above: Ideal<C>,
    private readonly journal = new Journal(),
    private readonly known: readonly Ideal<C>[] = [],
  ) {
    const isOld = new Set(ideal.leads().map(String));
    // Q's leading monomials that are not I's belong to generators of Q modulo I.
    const positions = above.leads().flatMap((m, i) => (isOld.has(String(m)) ? [] : [i]));
    this.stretches = [{ lower: ideal, upper: above, positions }];
  }

  primes({ dimension, multiplicity }: Gap): Ideal<C>[] {
    const { stretches, found } = this;
    while (stretches.length > 0 && totalDegree(found) < multiplicity) {
      const stretch = stretches[stretches.length - 1];
      const gap = gapBetween(stretch.lower, stretch.upper);
      const halves = gap?.dimension !== dimension ? [] : (this.halve(stretch) ?? this.collect(stretch, gap));
      stretches.splice(-1, 1, ...halves);
    }
    return found;
  }

  /** The later half first. */
  private halve({ lower, upper, positions }: Stretch<C>): Stretch<C>[] | undefined {
    if (positions.length === 1) return undefined;
    const early = positions.slice(0, positions.length >> 1);
    const middle = lower.derive([this.above], ({ ring, inputs, groebner }) =>
      groebner({ ring, known: [inputs[0]], generators: early.map((i) => inputs[1][i]) }),
    );
    return [
      { lower: middle, upper, positions: positions.slice(early.length) },
      { lower, upper: middle, positions: early },
    ];
  }

  private collect(stretch: Stretch<C>, { dimension, multiplicity }: Gap): [] {
    const { lower, positions } = stretch;
    if (!stretch.search) {
      const support = lower.derive([this.above], (workspace) =>
        colon(workspace, workspace.inputs[0], [workspace.inputs[1][positions[0]]]),
      );
      const search = new PrimeSearch(support, this.journal);
      search.learn([...new Set([...this.known, ...this.found])].filter((prime) => isInside(support, prime)));
      stretch.search = search;
    }
    for (const prime of stretch.search.ofDimension(dimension, multiplicity))
      if (!this.found.some((other) => other === prime || samePrime(other, prime))) this.found.push(prime);
    return [];
  }
}
