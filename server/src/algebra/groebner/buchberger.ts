import { hasDivisor } from "../monomial-ideal/generators";
import type { MonomialOrder, OrderStep } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";
import { Completion } from "./completion";
import { Divider, type Row } from "./divider";

export interface BuchbergerOptions {
  /** Variables whose monomials of one positive degree stand for the basis vectors of a free module. */
  readonly positions?: readonly number[];
}

/** The work that the direct computation may do before the homogenized one joins in. */
const HEAD_START = 5000;

/** The reduced Gröbner basis, monic and by increasing leading monomial, in exact arithmetic over any field. */
export function buchberger<C>(
  ring: PolynomialRing<C>,
  generators: readonly Polynomial<C>[],
  { positions = [] }: BuchbergerOptions = {},
): Polynomial<C>[] {
  const direct = start(ring, generators, positions);
  const { divider } = direct;
  const hasRival = !divider.isGraded && !generators.every((g) => g.isHomogeneous());
  while (!direct.isComplete() && !(hasRival && divider.work > HEAD_START)) direct.advance();
  if (direct.isComplete()) return reducedBasis(divider, direct.rows);

  // Under an elimination order, falls in degree can make coefficients explode. Homogenizing prevents them, but may
  // add much at infinity. Neither can be foreseen, so the two computations take turns.
  const projective = ring.extended(homogenizedOrder(ring.order));
  const forms = generators.map((g) => homogenizePolynomial(moveTo(projective, g), ring.size));
  const homogenized = start(projective, forms, positions);
  while (!homogenized.isComplete()) {
    if (direct.isComplete()) return reducedBasis(divider, direct.rows);
    (divider.work < homogenized.divider.work ? direct : homogenized).advance();
  }
  const dehomogenize = (row: Row<C>): Row<C> =>
    divider.rowOf(moveTo(ring, homogenized.divider.polynomial(row, divider.domain.one)));
  return reducedBasis(divider, homogenized.rows.map(dehomogenize));
}

function start<C>(
  ring: PolynomialRing<C>,
  generators: readonly Polynomial<C>[],
  positions: readonly number[],
): Completion<C> {
  const divider = new Divider(ring);
  const inputs = generators.filter((g) => !g.isZero()).map((g) => divider.rowOf(g));
  return new Completion(divider, inputs, positions);
}

/** By degree in one more variable, then as before: setting that variable to 1 keeps the leading term of a form. */
function homogenizedOrder({ size, steps }: MonomialOrder): MonomialOrder {
  const degree: OrderStep = { weights: new Array<number>(size + 1).fill(1) };
  const widened = steps.map((step) => ("weights" in step ? { weights: [...step.weights, 0] } : step));
  return { size: size + 1, steps: [degree, ...widened, { variable: size, sign: 1 }], isGrevlex: false };
}

/** Goes up through a Gröbner basis, so that each row is reduced by finished ones. */
export function reducedBasis<C>(divider: Divider<C>, rows: readonly Row<C>[]): Polynomial<C>[] {
  const basis: Row<C>[] = [];
  const leads: Row<C>["lead"][] = [];
  for (const row of rows.toSorted((a, b) => divider.ring.compare(a.exponents, 0, b.exponents, 0))) {
    if (hasDivisor(leads, row.lead)) continue;
    basis.push(divider.withReducedTail(row, basis));
    leads.push(row.lead);
  }
  return basis.map((row) => divider.polynomial(row, row.coefficients[0]));
}
