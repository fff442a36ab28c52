// Algorithm ZPDF of Gianni, Trager and Zacharias: zero-dimensional primary decomposition in general position.
// The new last coordinate is a linear form t. The variables are tried before random forms, since they keep the ideal
// sparse, and only the pieces that fail the test of step 4 go back to step 1.

import { factor } from "../../factor/factor";
import type { Polynomial } from "../../polynomial/polynomial";
import { Random } from "../../random";
import { adjoinAt, degreeInLast, type Finite, minimalPolynomialOver, once, type Primary } from "./finite";

/** Over GF(p) there may be no general position, and only this many random forms are tried. */
const MOST_RANDOM_FORMS = 12;

/** A factor (I, p_i^s_i) of the ideal. */
interface Piece<C> {
  readonly ideal: () => Finite<C>;
  /** With the p_i themselves in place of their powers. Once every variable has been tried it is the radical. */
  readonly reduced: Finite<C>;
  /** The largest degree of a p_i. The quotient by `reduced` contains a field of this degree. */
  readonly fieldDegree: number;
}

/** `otherwise` takes a piece that no form brought into general position. */
export function zpdf<C>(finite: Finite<C>, otherwise: (piece: Finite<C>) => Primary<C>[]): Primary<C>[] {
  const { ring } = finite.ideal;
  const forms = ring.field.characteristic === 0n ? Infinity : finite.unknowns.length + MOST_RANDOM_FORMS;
  const decompose = (piece: Piece<C>, k: number): Primary<C>[] => {
    // Step 4: in general position, the radical's quotient is the field K[t]/(p_i) (corollary 7.3).
    if (piece.reduced.degree === piece.fieldDegree) return [{ primary: piece.ideal, prime: piece.reduced.ideal }];
    if (k === forms) return otherwise(piece.ideal());
    return splitBy(piece, linearForm(finite, k)).flatMap((part) => decompose(part, k + 1));
  };
  return decompose({ ideal: () => finite, reduced: finite, fieldDegree: 1 }, 0);
}

/** Steps 2 and 3, and proposition 7.4. */
function splitBy<C>({ ideal, reduced, fieldDegree }: Piece<C>, t: Polynomial<C>): Piece<C>[] {
  if (t.isZero()) return [{ ideal, reduced, fieldDegree }];
  const { factors } = factor(minimalPolynomialOver(reduced, t));
  const powers = once(() => (ideal() === reduced ? factors : factor(minimalPolynomialOver(ideal(), t)).factors));
  return factors.map(({ factor: p, multiplicity }) => {
    const smaller = factors.length === 1 && multiplicity === 1 ? reduced : adjoinAt(reduced, p, t);
    const part = once(() => {
      if (factors.length === 1) return ideal();
      const s = powers().find((power) => power.factor.monic().equals(p.monic()))?.multiplicity as number;
      return s === 1 && ideal() === reduced ? smaller : adjoinAt(ideal(), p.pow(s), t);
    });
    return { ideal: part, reduced: smaller, fieldDegree: Math.max(fieldDegree, degreeInLast(p)) };
  });
}

/** Step 1. Small coefficients come first, since they keep a rational minimal polynomial small. */
function linearForm<C>({ ideal: { ring }, unknowns }: Finite<C>, k: number): Polynomial<C> {
  const variables = unknowns.map((variable) => ring.variable(variable));
  if (k < variables.length) return variables[variables.length - 1 - k];
  const random = new Random(k);
  const range = Math.min(2 ** 30, 8 ** (1 + k - variables.length));
  return ring.sum(variables.map((x) => x.multiply(ring.integer(random.below(2 * range) - range))));
}
