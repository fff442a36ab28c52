// The associated primes of an ideal I, one dimension after another. Q is the intersection of the components so far.
//
// They are the largest primes of Q/I. But that module has lost the structure of the generators, and over QQ whatever is
// found from it takes Q again at every prime. So the search that began on the generators goes on beside it, for the
// isolated ones. Whichever of the two is the quicker, the result is the same.
import { race } from "../../budget";
import type { Ideal } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { isHomogeneous } from "../../ideal/invariants";
import type { Journal } from "../search/journal";
import { PrimeSearch } from "../search/prime-search";
import { inCanonicalOrder, totalDegree, variablePrime } from "../search/primes";
import { Filtration } from "./filtration";
import type { NextLevel } from "./submodules";

/** For a proper ideal under grevlex, over a perfect field. */
export function levelsOf<C>(ideal: Ideal<C>, journal: Journal): NextLevel<C, Ideal<C>> {
  const search = new PrimeSearch(ideal, journal);
  return (gap, above, isEmbedded) => {
    const { dimension, multiplicity } = gap;
    // The associated primes of a homogeneous ideal are homogeneous.
    if (dimension === 0 && isHomogeneous(ideal)) return { primes: [variablePrime(ideal, ideal.ring.indices)] };
    if (!above) return { primes: inCanonicalOrder(search.top()) };
    const filtration = new Filtration(ideal, above, journal);
    const { found, isAll } = race([
      () => ({ found: search.ofDimension(dimension, multiplicity), isAll: false }),
      () => ({ found: filtration.primes(gap), isAll: true }),
    ]);
    const isolated = isAll ? found.filter((prime) => !isEmbedded(prime)) : found;
    if (isAll) search.learn(isolated);
    if (isolated.length === 0) return { primes: inCanonicalOrder(filtration.primes(gap)) };
    const meet = intersectOver(ideal, [above, ...isolated]);
    // Only the embedded primes, and those of multiple components, are left in meet/I.
    const left = { dimension, multiplicity: multiplicity - totalDegree(isolated) };
    const others =
      isAll || left.multiplicity === 0n ? found : new Filtration(ideal, meet, journal, isolated).primes(left);
    return { primes: inCanonicalOrder([...isolated, ...others.filter(isEmbedded)]), meet };
  };
}
