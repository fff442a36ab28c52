// An irreducible curve in Noether position: after a linear change of coordinates it is finite over the u-axis, so no
// branch escapes at a finite u. A space curve is also birational to its shadow F(u, v) = 0, and every smooth real point
// of the shadow lifts to one real point of the curve. So the shadow adds no branches.
import { absolute } from "../coefficients/integers";
import { QQ, type Rational, rational } from "../coefficients/rationals";
import { Ideal } from "../ideal/ideal";
import { eliminationOrder } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { coefficientsIn, derivative, moveTo, substitute } from "../polynomial/transform";
import { Random } from "../random";
import { restrictions } from "./integer-polynomial";
import { dyadic, log2Size, type RealNumber, ratio, toDouble } from "./numbers";
import { realPoints } from "./real-points";
import { realRoots } from "./real-roots";
import type { Vector } from "./window";

export interface PlaneModel {
  /** The value of u at a point. Its error is at most 2^16 times the point's. */
  parameter(point: readonly Rational[]): Rational;
  /** Between these values of u, the real branches neither meet nor end. */
  readonly criticalValues: readonly RealNumber[];
  /** The real points over any other value, by increasing v, each to be computed to some number of bits. */
  fibre(u: Rational): ((bits: number) => Vector)[];
}

/** Variable i has the role roles[i] of (u, v, w), and then u and v are sheared by the later ones. */
interface Frame {
  readonly roles: readonly number[];
  readonly uv: Rational;
  readonly uw: Rational;
  readonly vw: Rational;
}

const [U, V, W] = [0, 1, 2];
const LARGEST_SHEAR = 100;

export function planeModel(prime: Ideal<Rational>): PlaneModel {
  const [frame, ideal] = noetherPosition(prime);
  const { roles, uv, uw, vw } = frame;
  const basis = ideal.basis();
  const shadow = moveTo(new PolynomialRing(QQ, ["u", "v"]), basis[0]);
  const overU = restrictions(shadow, V);
  const lift = roles.length > W ? lifting(basis.find(isLinearInW) as Polynomial<Rational>) : undefined;
  const plus = (x: Rational, c: Rational, y: Rational): Rational => (QQ.isZero(c) ? x : QQ.add(x, QQ.multiply(c, y)));
  const ramified = realPoints(Ideal.of(shadow.ring, [shadow, derivative(shadow, V)]));
  return {
    parameter(point) {
      const [u, v, w] = [U, V, W].map((role) => point[roles.indexOf(role)] ?? QQ.zero);
      return plus(plus(u, uv, plus(v, vw, w)), uw, w);
    },
    criticalValues: ramified.map((point) => (bits) => point(bits)[U]),
    fibre: (u) =>
      realRoots(overU([u]).coefficients).map((root) => (bits) => {
        const w = lift?.(u, root, bits + 16) ?? QQ.zero;
        const v = root(bits + 16);
        const byRole = [plus(plus(u, QQ.negate(uv), v), QQ.negate(uw), w), plus(v, QQ.negate(vw), w), w];
        return roles.map((role) => toDouble(byRole[role]));
      }),
  };
}

/** The axes themselves if they will do, with as few branches as they allow; and otherwise a small shear. */
function noetherPosition(prime: Ideal<Rational>): [Frame, Ideal<Rational>] {
  const { indices } = prime.ring;
  const rotations = indices.map((k) => indices.map((i) => (i + k) % indices.length));
  const random = new Random(0);
  for (let range = 0; ; range = Math.min(range + 1, LARGEST_SHEAR)) {
    const shear = (): Rational => rational(BigInt(random.below(2 * range + 1) - range));
    const fit = rotations
      .map((roles): [Frame, Ideal<Rational>] => {
        const frame = { roles, uv: shear(), uw: shear(), vw: shear() };
        return [frame, inFrame(prime, frame)];
      })
      .filter(([, ideal]) => isFiniteAndBirational(ideal.shape()))
      .sort(([, a], [, b]) => a.shape()[0].degreeIn(V) - b.shape()[0].degreeIn(V));
    if (fit.length > 0) return fit[0];
  }
}

function inFrame(prime: Ideal<Rational>, { roles, uv, uw, vw }: Frame): Ideal<Rational> {
  const inSpace = roles.length > W;
  const ring = inSpace ? prime.ring.withOrder(eliminationOrder([W], [U, V])) : prime.ring;
  const [u, v, w] = [ring.variable(U), ring.variable(V), inSpace ? ring.variable(W) : ring.zero];
  const generators = prime.generators.map((f) => {
    const halfway = substitute(moveTo(ring, f, roles), V, v.subtract(w.scale(vw)));
    return substitute(halfway, U, u.subtract(v.scale(uv)).subtract(w.scale(uw)));
  });
  return Ideal.of(ring, generators);
}

function isFiniteAndBirational(basis: readonly Polynomial<unknown>[]): boolean {
  const isMonicIn = (f: Polynomial<unknown>, variable: number): boolean =>
    f.degreeIn(variable) > 0 && coefficientsIn(f, variable).get(f.degreeIn(variable))?.isConstant() === true;
  const lifts = basis[0].ring.size <= W || (basis.some(isLinearInW) && basis.some((f) => isMonicIn(f, W)));
  return lifts && isMonicIn(basis[0], V);
}

const isLinearInW = (f: Polynomial<unknown>): boolean => f.degreeIn(W) === 1;

/** Solves a(u, v)·w + b(u, v) = 0. Near a zero of a that takes more bits of v: enough that both a and w stand still. */
function lifting(equation: Polynomial<Rational>): (u: Rational, v: RealNumber, bits: number) => Rational {
  const overShadow = restrictions(equation, W);
  return (u, v, bits) => {
    for (let precision = Math.max(bits, 0) + 16; ; precision *= 2) {
      const [low, high] = [-1n, 1n].map((side) => overShadow([u, QQ.add(v(precision), dyadic(side, precision))]));
      const [[b0, a0], [b1, a1]] = [low.coefficients, high.coefficients];
      if (a0 === 0n || !(Math.abs(ratio(a1 * low.denominator, a0 * high.denominator) - 1) < 1e-6)) continue;
      const spread = { numerator: b0 * a1 - b1 * a0, denominator: absolute(a0 * a1) };
      if (log2Size(spread) < -bits) return dyadic((-b0 << BigInt(bits)) / a0, bits);
    }
  };
}
