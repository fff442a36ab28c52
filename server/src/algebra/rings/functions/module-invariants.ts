// The dimension and the Hilbert series of a cokernel (Schönemann, section 3.3.4).
import { ungraded } from "../../module/free-module";
import { gradedPresentation } from "../../module/graded-presentation";
import { gradingOf } from "../../module/grading";
import { Inputs } from "../../module/presentation";
import { Span, seriesOfLeads } from "../../module/span";
import type { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import { grevlex, negated } from "../../polynomial/order";
import { kindOf } from "../kind-of";
import { isLocalRing } from "../localization";
import type { Matrix } from "../ring-kind";
import { withShortcut } from "../shortcut";
import { matrixAbove, type PlainSpan, spanOf } from "../spans";
import { hilbertSeries } from "./invariants";
import { annihilator } from "./submodules";

/** -1 for the zero module. */
export const moduleDimension = withShortcut(
  (M: Matrix): number => annihilator(M).dimension(),
  // The leading terms have the same dimension, under a global degree order and at the origin.
  (M) => (isLocalRing(M.ring) ? seriesAtOrigin(M).dimension : M.ring.order.local ? undefined : spanOf(M)?.dimension()),
);

/**
 * A graded module has the degrees of its Betti table. Any other has its generators in degree 0, and the series of its
 * leading terms under grevlex, or in a local ring that of its tangent cone.
 */
export function moduleHilbertSeries(M: Matrix): HilbertSeries {
  // The ring itself says why it has no series.
  if (M.ring.field.hasNonUnits || (M.ring.order.local && !isLocalRing(M.ring))) hilbertSeries(kindOf(M.ring).zero);
  if (M.ring.order.local) return seriesAtOrigin(M);
  const span = spanOf(M) as PlainSpan;
  const above = matrixAbove(M);
  if (gradingOf(above).isHomogeneous) return span.hilbertSeries();
  const ones = above.ring.names.map(() => 1);
  const graded = gradedPresentation(above, ones);
  if (graded) return Span.of(graded.matrix, graded.rows).hilbertSeries();
  // The generators may hide that the module is graded.
  const { rows, isHomogeneous } = span.decide([], ({ free, inputs }) => gradingOf(free.matrix(inputs[0])));
  return isHomogeneous ? seriesOfLeads(span.leads(), rows, M.ring.size) : span.hilbertSeries();
}

/** It does not depend on the degrees of the rows. */
export const moduleDegree = (M: Matrix): bigint =>
  ((M.ring.order.local ? undefined : spanOf(M)?.hilbertSeries()) ?? moduleHilbertSeries(M)).degree;

function seriesAtOrigin(M: Matrix): HilbertSeries {
  const { size } = M.ring;
  const leads = new Inputs(matrixAbove(M)).decide((solver, above) => {
    const free = ungraded(above.ring.withOrder(negated(grevlex(size))), above.rowCount);
    return free.leads(free.standardBasis(solver, free.vectors(above)));
  });
  return seriesOfLeads(leads, new Array(M.rowCount).fill(0), size);
}
