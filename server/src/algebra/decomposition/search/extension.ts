// The extension of an ideal I of K[u, x] to K(u)[x], where u is independent and I becomes zero-dimensional.
// A basis under a block order x > u is a basis there too (Gianni, Trager, Zacharias, propositions 3.1 and 3.4).
import { race } from "../../budget";
import type { Basis } from "../../groebner/problem";
import { distinct, termCount } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { isRegular } from "../../ideal/projective";
import { sameLeads, saturateBy } from "../../ideal/saturation";
import { minimalMonomials } from "../../monomial-ideal/generators";
import { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import { independentSets } from "../../monomial-ideal/independent-sets";
import { type Monomial, monomialSupport, sameExponents } from "../../polynomial/monomial";
import { eliminationOrder } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo, selectTerms } from "../../polynomial/transform";
import { irreducibleFactors } from "./factors";

/** The cost of a block basis varies enormously with u, so this many sets are raced. */
const RACED_SETS = 3;
const CONSIDERED_SETS = 40;
/** With more terms than this, it pays to ask whether a saturation would change anything. */
const LARGE_BASIS = 600;

export interface Extension<C> {
  /** Under grevlex. */
  readonly ideal: Ideal<C>;
  readonly parameters: readonly number[];
  readonly unknowns: readonly number[];
  /** The ideal under the block order. */
  readonly blocked: Ideal<C>;
  /** The positions in that basis of a minimal basis over K(u). */
  readonly minimal: readonly number[];
  /** The dimension of K(u)[x]/I over K(u). */
  readonly degree: number;
}

/** Over a largest independent set of a proper ideal, or of the ideal `guide` with the same radical. */
export function extend<C>(ideal: Ideal<C>, guide = ideal): Extension<C> {
  return race(promisingSets(guide, guide.leads()).map((set) => () => extendOver(ideal, set)));
}

/** The guide's largest independent sets that are worth a race, for a basis with these leading monomials. */
export function promisingSets<C>(guide: Ideal<C>, leads: readonly Monomial[]): number[][] {
  // A set that meets few leading monomials is close to Noether position, where the grevlex basis already serves.
  const cost = (set: number[]): number => leads.reduce((sum, m) => sum + Number(set.some((v) => m[v] > 0)), 0);
  return independentSets(guide.leads(), guide.ring.size, CONSIDERED_SETS)
    .map((set) => ({ set, cost: cost(set) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, RACED_SETS)
    .map(({ set }) => set);
}

export function extendOver<C>(ideal: Ideal<C>, parameters: readonly number[]): Extension<C> {
  const unknowns = ideal.ring.indices.filter((variable) => !parameters.includes(variable));
  const blocked = ideal.inRing(ideal.ring.withOrder(eliminationOrder(unknowns, parameters)));
  const leads = blocked.leads().map((m) => Int32Array.from(unknowns, (variable) => m[variable]));
  const generators = minimalMonomials(leads);
  // The basis increases, so the first element with each leading monomial has the least leading coefficient.
  const minimal = generators.map((m) => leads.findIndex((lead) => sameExponents(lead, m)));
  const degree = Number(HilbertSeries.of(generators, unknowns.length).degree);
  return { ideal, parameters, unknowns, blocked, minimal, degree };
}

/** The coefficient in K[u] of the leading monomial in x. */
export function leadingCoefficient<D>(f: Polynomial<D>, unknowns: readonly number[]): Polynomial<D> {
  const leading = selectTerms(f, (t) =>
    unknowns.every((variable) => f.exponent(t, variable) === f.exponent(0, variable)),
  );
  const places = f.ring.indices.map((variable) => (unknowns.includes(variable) ? -1 : variable));
  return moveTo(f.ring, leading, places);
}

/** Irreducible polynomials in K[u], outside whose zeros the basis over K(u) specializes. */
export function denominators<C>({ ideal, blocked, minimal, unknowns, parameters }: Extension<C>): Polynomial<C>[] {
  const leads = blocked.leads();
  const varying = minimal.filter((index) => parameters.some((variable) => leads[index][variable] > 0));
  if (varying.length === 0) return [];
  const coefficients: Basis<C> = blocked.compute(
    [],
    ({ ring, inputs }) => varying.map((index) => moveTo(ring, leadingCoefficient(inputs[0][index], unknowns))),
    ideal.ring,
  );
  return factorsSimplestFirst(coefficients);
}

export function factorsSimplestFirst<C>(polynomials: readonly Polynomial<C>[]): Polynomial<C>[] {
  const factors = distinct(distinct(polynomials).flatMap(irreducibleFactors));
  return factors.sort((f, g) => f.degree() - g.degree() || f.length - g.length);
}

/** One step of a contraction that removed something: after = before : h^∞. */
export interface Removal<C> {
  readonly before: Ideal<C>;
  readonly h: Polynomial<C>;
  readonly after: Ideal<C>;
}

/** The contraction I·K(u)[x] ∩ K[u, x] is the saturation by the leading coefficients (ibid., corollary 3.8). */
export function contract<C>(extension: Extension<C>): { contraction: Ideal<C>; removals: Removal<C>[] } {
  const removals = saturateInTurn(extension.ideal, denominators(extension));
  return { contraction: removals.at(-1)?.after ?? extension.ideal, removals };
}

/** By one polynomial after another. A binomial ideal takes all the variables at once, which its basis then cancels. */
export function saturateInTurn<C>(ideal: Ideal<C>, polynomials: readonly Polynomial<C>[]): Removal<C>[] {
  const isBinomial = ideal.shape().every((f) => f.length <= 2);
  const variables = polynomials.filter((h) => h.length === 1);
  const steps = [
    ...(isBinomial ? [ideal.ring.product(variables)] : variables),
    ...polynomials.filter((h) => h.length > 1),
  ];
  const removals: Removal<C>[] = [];
  let before = ideal;
  for (const h of steps) {
    // An element whose leading monomial is coprime to every other is regular on the leading ideal, and so on the ideal.
    const leading = monomialSupport(h.leadingMonomial);
    if (before.leads().every((m) => leading.every((variable) => m[variable] === 0))) continue;
    if (!isBinomial && termCount(before.shape()) > LARGE_BASIS && isRegular(before, h)) continue;
    const after = saturateBy(before, h);
    if (sameLeads(after.shape(), before.shape())) continue;
    removals.push({ before, h, after });
    before = after;
  }
  return removals;
}
