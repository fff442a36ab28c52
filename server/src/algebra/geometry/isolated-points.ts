// Which singular points of a real surface are isolated. Unless a real branch of the silhouette comes to the point, the
// surface near it is a covering of a punctured disc, and any nearby line of sight meets every sheet.
import { QQ, type Rational } from "../coefficients/rationals";
import type { Ideal } from "../ideal/ideal";
import { jacobian } from "../linear/jacobian";
import { Matrix } from "../linear/matrix";
import { determinant } from "../linear/minors";
import type { Polynomial } from "../polynomial/polynomial";
import { specialize } from "../polynomial/transform";
import { traceCurve } from "./curve";
import type { Effort } from "./effort";
import { restrictions } from "./integer-polynomial";
import { dyadic, log2Size, toFixedPoint } from "./numbers";
import { FINEST_BITS, type RealPoint } from "./real-points";
import { realRoots } from "./real-roots";
import { silhouette } from "./silhouette";
import type { Window } from "./window";

/** A sheet within 2^-this of the window's size is taken to come to the point. */
const NEAR_BITS = 20;
/** Directions to the nearby lines, chosen to miss the planes of symmetry. */
const OFFSETS = [
  [251n, 157n, 97n],
  [-139n, 241n, -199n],
  [-233n, -109n, 181n],
];

/** A point that could not be decided is left out. */
export function isolatedPoints(
  prime: Ideal<Rational>,
  candidates: readonly RealPoint[],
  window: Window,
  effort: Effort,
): readonly RealPoint[] {
  const [f] = prime.basis();
  const offSheets = effort.needed(() => candidates.filter((point) => !hasSheetNear(f, point, window))) ?? [];
  const extrema = offSheets.filter((point) => hasDefiniteHessian(f, point));
  let open: readonly RealPoint[] = offSheets.filter((point) => !extrema.includes(point));
  if (open.length === 0) return extrema;
  const folds = effort.needed(() => silhouette(prime));
  for (const curve of folds ?? []) {
    const trace = effort.needed(() =>
      traceCurve({ prime: curve, landmarks: [] }, open, window, Number.POSITIVE_INFINITY),
    );
    open = trace?.unreached ?? [];
  }
  return folds ? [...extrema, ...open] : extrema;
}

/** A root of a polynomial of degree d moves by at most the d-th root of the offset. */
function hasSheetNear(f: Polynomial<Rational>, point: RealPoint, window: Window): boolean {
  const near = window.bits(NEAR_BITS);
  const bits = window.bits((NEAR_BITS + 4) * f.degree()) + 8;
  const centre = point(bits);
  return OFFSETS.some((offset) => {
    const beside = centre.map((x, i) => dyadic(toFixedPoint(x, bits) + offset[i], bits));
    return f.support().some((axis) => {
      const roots = realRoots(restrictions(f, axis)(beside).coefficients);
      return roots.some((root) => log2Size(QQ.subtract(root(near + 2), centre[axis])) < -near);
    });
  });
}

/** Sylvester's criterion. A minor that is truly zero shows itself by shrinking as the point is refined. */
function hasDefiniteHessian(f: Polynomial<Rational>, point: RealPoint): boolean {
  const { ring } = f;
  const hessian = jacobian(ring, jacobian(ring, [f]).rows[0]).rows;
  const leadingMinors = (at: readonly Rational[]): Rational[] => {
    const values = new Map(at.entries());
    const corner = (k: number): Matrix<Rational> =>
      Matrix.tabulate(ring, k, k, (i, j) => specialize(hessian[i][j], values));
    return ring.indices.map((k) => determinant(corner(k + 1)).leadingCoefficient ?? QQ.zero);
  };
  const fine = point(FINEST_BITS);
  const coarse = fine.map((x, i) => QQ.add(x, dyadic(OFFSETS[0][i], FINEST_BITS / 2)));
  const [minors, disturbed] = [leadingMinors(fine), leadingMinors(coarse)];
  const areSettled = minors.every((m, k) => log2Size(QQ.subtract(m, disturbed[k])) < log2Size(m) - 16);
  return areSettled && minors[1].numerator > 0n && minors[0].numerator * minors[2].numerator > 0n;
}
