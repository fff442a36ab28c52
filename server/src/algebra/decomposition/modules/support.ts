// Where Q/U lives. Its generators filter it by cyclic modules R/((U + q_1, ..., q_(i-1)) : q_i), and only those of the
// largest dimension matter. Hilbert series find them, so no quotient is computed in vain. Mostly one or two remain.
import { attempt } from "../../budget";
import type { Basis } from "../../groebner/problem";
import type { Ideal } from "../../ideal/ideal";
import { determinant } from "../../linear/minors";
import { type Span, type SpanWorkspace, seriesOfLeads } from "../../module/span";
import { colonWithin } from "../../module/span-operations";
import type { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import { moveTo } from "../../polynomial/transform";

const QUOTIENT_BUDGET = 5e7;

/** An ideal whose largest primes are those of Q/U, by default of F/U, which is not zero. */
export function topSupport<C>(U: Span<C>, Q?: Span<C>): Ideal<C> {
  const gap = Q ? U.hilbertSeries().subtract(Q.hilbertSeries()) : U.hilbertSeries();
  const { free, ring, given } = U;
  const support = U.compute([Q ?? free.unitVectors], ring, (workspace) =>
    gap.dimension === ring.size ? [] : ofLargestFactors(workspace, gap),
  );
  if (Q || given?.length !== free.degrees.length || attempt(QUOTIENT_BUDGET, () => support.shape())) return support;
  // A square matrix drops in rank where its determinant vanishes. That may be a high power, so it comes second.
  return support.sibling([determinant(free.matrix(given))]);
}

function ofLargestFactors<D>(workspace: SpanWorkspace<D>, gap: HilbertSeries): Basis<D> {
  const { free, inputs, normalForms } = workspace;
  const seriesOf = (basis: Basis<D>): HilbertSeries => seriesOfLeads(free.leads(basis), free.degrees, free.ring.size);
  let [basis, generators] = inputs;
  let [series, missing] = [seriesOf(basis), gap.degree];
  let support: Basis<D> = [free.vectorRing.one];
  while (missing > 0n && generators.length > 0) {
    const [q, ...rest] = normalForms(generators, basis).filter((vector) => !vector.isZero());
    const larger = free.basis(workspace, { known: [basis], generators: [q] });
    const factor = series.subtract(seriesOf(larger));
    if (factor.dimension === gap.dimension) {
      const multiples = support.map((g) => g.multiply(q));
      if (normalForms(multiples, basis).some((g) => !g.isZero())) support = colonWithin(workspace, support, basis, q);
      missing -= factor.degree;
    }
    [basis, generators, series] = [larger, rest, series.subtract(factor)];
  }
  return support.map((g) => moveTo(free.ring, g));
}
