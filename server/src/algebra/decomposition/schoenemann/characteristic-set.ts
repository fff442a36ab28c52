// An irreducible characteristic set of an ideal, or a reason to split its variety (Schönemann, section 5.6.1).
import { race } from "../../budget";
import { distinct } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { membership } from "../../ideal/membership";
import type { Polynomial } from "../../polynomial/polynomial";
import { factorsOver, inLexOrder } from "../gtz/tower";
import { irreducibleFactors } from "../search/factors";
import { basisElements } from "../search/function-field";
import { splitOfBasis } from "../search/split";
import { basicSet, type Chain, prem, type Ranked, type Ranking, ranked } from "./triangular";

/**
 * V(I) is the union of V(I + g) for the `cases` g, none of which lies in I, and of the zeros of `chain` outside those
 * of its initials. The chain is irreducible, lies in I, and pseudo-divides all of I.
 */
export interface Outcome<C> {
  readonly chain?: Chain<C>;
  readonly cases: readonly Polynomial<C>[];
}

/** Of a proper ideal under grevlex. */
export function characteristicSet<C>(ideal: Ideal<C>, ranking: Ranking): Outcome<C> {
  const split = splitOfBasis(ideal, []);
  if (split) return { cases: split.factors };
  return race([() => byPseudoDivision(ideal, ranking), () => byLexBasis(ideal, ranking)]);
}

/** The Wu–Ritt process: a remainder by the basic set lies in the ideal, and gives a lower basic set. */
function byPseudoDivision<C>(ideal: Ideal<C>, ranking: Ranking): Outcome<C> {
  const generators = ideal.basis().toSorted((f, g) => f.length - g.length);
  const known = generators.map((f) => ranked(f, ranking));
  for (;;) {
    const chain = basicSet(known, ranking);
    const remainder = firstRemainder(generators, chain);
    const outcome = remainder ? { cases: irreducibleFactors(remainder) } : examine(chain, ranking);
    const member = outcome.cases[membership(ideal, outcome.cases).indexOf(true)];
    if (!member) return outcome;
    known.push(...[member, prem(member, chain)].map((f) => ranked(f, ranking)));
  }
}

function firstRemainder<C>(polynomials: readonly Polynomial<C>[], chain: Chain<C>): Polynomial<C> | undefined {
  for (const f of polynomials) {
    const remainder = prem(f, chain);
    if (!remainder.isZero()) return remainder;
  }
  return undefined;
}

/** Where remainders swell: the least element of the lex basis for each leading variable is one too (Wang). */
function byLexBasis<C>(ideal: Ideal<C>, ranking: Ranking): Outcome<C> {
  const ordered = inLexOrder(ideal, ranking.toReversed(), []);
  const leading = ordered.leads().map((m) => ranking.findLast((variable) => m[variable] > 0));
  const positions = [...leading.keys()].filter((i) => leading[i] !== leading[i - 1]);
  const chain = basisElements(ordered, positions).map((f) => ranked(f, ranking));
  return examine(chain, ranking);
}

/** Goes up the tower of fields that the chain defines, as far as it does. */
function examine<C>(chain: Chain<C>, ranking: Ranking): Outcome<C> {
  const initials = (part: Chain<C>): Polynomial<C>[] =>
    distinct(part.flatMap(({ initial }) => irreducibleFactors(initial)));
  for (const [k, next] of chain.entries()) {
    const below = chain.slice(0, k);
    const vanishing = irreducibleFactors(next.initial).find((g) => prem(g, below).isZero());
    if (vanishing) return { cases: distinct([vanishing, ...initials(below)]) };
    const factors = factorsOverChain(below, next, ranking);
    if (factors[0].degreeIn(next.variable) < next.degree)
      return { cases: distinct([...factors, ...initials([...below, next])]) };
  }
  return { chain, cases: initials(chain) };
}

function factorsOverChain<C>(below: Chain<C>, next: Ranked<C>, ranking: Ranking): Polynomial<C>[] {
  const lower = ranking.slice(0, ranking.indexOf(next.variable));
  const parameters = lower.filter((v) => below.every(({ variable }) => variable !== v));
  return factorsOver({ parameters, floors: below.toReversed() }, next.polynomial, next.variable);
}
