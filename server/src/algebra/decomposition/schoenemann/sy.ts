// The decomposition of Shimoyama and Yokoyama (Schönemann, section 5.6.2). It takes minimal primes as given, and gets
// them from the engine's own search.
import type { Ideal } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { isSubset, membership } from "../../ideal/membership";
import { sameLeads, saturateBy } from "../../ideal/saturation";
import type { Polynomial } from "../../polynomial/polynomial";
import { type Component, componentsIn } from "../components/component";
import { irredundant, type PrimaryIdeal } from "../components/irredundant";
import { remainder, saturatingPower } from "../gtz/reduction";
import { contract, extend, type Removal } from "../search/extension";
import { gradedMinimalPrimes } from "../search/minimal-primes";

/** A remaining ideal, which is only computed if the components so far do not give I. */
type Remaining<C> = () => Ideal<C>;

export function decomposeBySy<C>(ideal: Ideal<C>): Component<C>[] {
  const { graded } = ideal;
  const found: PrimaryIdeal<C>[] = [];
  let meet = graded.sibling([graded.ring.one]);
  const pending = [graded];
  const isComplete = (): boolean => sameLeads(meet.shape(), graded.shape());
  while (!isComplete()) {
    const piece = pending.sort((a, b) => a.dimension() - b.dimension()).pop() as Ideal<C>;
    // An ideal that contains the intersection so far has only redundant components.
    if (isSubset(meet, piece)) continue;
    const { pseudoPrimary, rest } = separate(piece);
    const remaining = [...rest];
    for (const part of pseudoPrimary) {
      if (isSubset(meet, part.primary)) continue;
      const { primary, removals } = extract(part);
      remaining.push(...removals.map((removal) => (): Ideal<C> => remainder(removal)));
      if (isSubset(meet, primary)) continue;
      found.push({ primary, prime: part.prime });
      meet = intersectOver(graded, [meet, primary]);
    }
    if (!isComplete()) pending.push(...remaining.map((compute) => compute()));
  }
  return componentsIn(ideal, irredundant(found));
}

/** I = Q'_1 ∩ ... ∩ Q'_l ∩ (I + (f_1^e_1, ..., f_l^e_l)), where Q'_i = I : f_i^e_i = I : f_i^∞ has the radical P_i. */
function separate<C>(ideal: Ideal<C>): { pseudoPrimary: PrimaryIdeal<C>[]; rest: Remaining<C>[] } {
  const primes = gradedMinimalPrimes(ideal);
  if (primes.length === 1) return { pseudoPrimary: [{ primary: ideal, prime: primes[0] }], rest: [] };
  const saturations = primes.map((prime) => {
    const steps: Removal<C>[] = [];
    for (const h of separator(prime, primes)) {
      const before = steps.at(-1)?.after ?? ideal;
      steps.push({ before, h, after: saturateBy(before, h) });
    }
    return steps;
  });
  return {
    pseudoPrimary: primes.map((prime, i) => ({ prime, primary: (saturations[i].at(-1) as Removal<C>).after })),
    rest: [(): Ideal<C> => ideal.plus(saturations.map((steps) => ideal.ring.product(steps.map(saturatingPower))))],
  };
}

/** The factors of a polynomial that lies in all of the primes but this one. */
function separator<C>(prime: Ideal<C>, primes: readonly Ideal<C>[]): Polynomial<C>[] {
  const factors: Polynomial<C>[] = [];
  for (const other of primes) {
    if (other === prime || membership(other, factors).includes(true)) continue;
    factors.push(other.basis()[membership(prime, other).indexOf(false)]);
  }
  return factors;
}

/** The primary component of a pseudo-primary ideal is its contraction from K(u), for a set u independent modulo P. */
function extract<C>({ primary, prime }: PrimaryIdeal<C>): { primary: Ideal<C>; removals: Removal<C>[] } {
  if (prime.dimension() === 0 || sameLeads(primary.shape(), prime.shape())) return { primary, removals: [] };
  const { contraction, removals } = contract(extend(primary, prime));
  return { primary: contraction, removals };
}
