// Where Q/U lives. Its generators filter it by cyclic modules R/((U + q_1, ..., q_(i-1)) : q_i), and only those of the
// largest dimension matter. Hilbert series find them, so no quotient is computed in vain. Mostly one or two remain.
import type { Basis } from "../../groebner/problem";
import type { Ideal } from "../../ideal/ideal";
import { type Span, type SpanWorkspace, seriesOfLeads } from "../../module/span";
import { colonWithin } from "../../module/span-operations";
import type { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import { moveTo } from "../../polynomial/transform";

/** An ideal whose largest primes are those of Q/U, by default of F/U, which is not zero. */
export function topSupport<C>(U: Span<C>, Q?: Span<C>): Ideal<C> {
  const gap = Q ? U.hilbertSeries().subtract(Q.hilbertSeries()) : U.hilbertSeries();
  return U.compute([Q ?? U.free.unitVectors], U.ring, (workspace) =>
    gap.dimension === U.ring.size ? [] : ofLargestFactors(workspace, gap),
  );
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
