// Ideals in disjoint sets of variables. Their sum defines the product of their schemes. All are under grevlex.
import { independentBlocks } from "../polynomial/blocks";
import type { Polynomial } from "../polynomial/polynomial";
import { distinct } from "./arithmetic";
import { Ideal } from "./ideal";

/** Two or more with this sum, none of them given as linear, if the generators show any. */
export function evidentFactors<C>(ideal: Ideal<C>): Ideal<C>[] | undefined {
  return curvedBlocks(distinct(ideal.givenGenerators ?? []))?.map((block) => ideal.sibling(block));
}

/** The same, for a proper ideal whose basis is at hand. That shows every way in which it is such a sum. */
export function factorsOfProduct<C>(ideal: Ideal<C>): Ideal<C>[] | undefined {
  if (!curvedBlocks(ideal.shape())) return undefined;
  return evidentFactors(ideal) ?? curvedBlocks(ideal.basis())?.map((block) => ideal.sibling(block));
}

/** The linear blocks join the first of the others. */
function curvedBlocks<C>(polynomials: readonly Polynomial<C>[]): Polynomial<C>[][] | undefined {
  const blocks = independentBlocks(polynomials);
  const curved = blocks.filter((block) => block.some((f) => f.degree() > 1));
  if (curved.length < 2) return undefined;
  return curved.with(0, [...curved[0], ...blocks.filter((block) => !curved.includes(block)).flat()]);
}

/** Of two proper ones. Their leading monomials are coprime, so the two bases make the sum's. */
export function sumOfIndependent<C>(a: Ideal<C>, b: Ideal<C>): Ideal<C> {
  const { ring } = a;
  const basis = [...a.basis(), ...b.basis()].sort((f, g) => ring.compare(f.exponents, 0, g.exponents, 0));
  return Ideal.fromBasis(ring, basis, a.engine);
}
