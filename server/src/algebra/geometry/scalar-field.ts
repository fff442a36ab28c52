import { spend } from "../budget";
import { QQ, type Rational, rational } from "../coefficients/rationals";
import { splitContent } from "../polynomial/division";
import type { Polynomial } from "../polynomial/polynomial";
import { substitute } from "../polynomial/transform";
import { height, restrictions } from "./integer-polynomial";
import { dyadic, fromDouble, ratio } from "./numbers";
import type { Vector, Window } from "./window";

export type ScalarField = (point: Vector) => number;

/** A positive multiple of f on a window's unit cube. The sign is exact: where doubles cancel, rationals take over. */
export function scalarField(f: Polynomial<Rational>, { centre, reach }: Window): ScalarField {
  const { ring } = f;
  spend(1000 * f.length * (f.degree() + 1) ** 2);
  const moved = ring.indices.reduce((g, i) => {
    const x = ring.variable(i).scale(fromDecimal(reach[i]));
    return substitute(g, i, x.add(ring.constant(fromDecimal(centre[i]))));
  }, f);
  const { content, integers } = splitContent(moved.coefficients);
  const unit = dyadic(1n, Math.ceil(height(integers)));
  const g = moved.scale(QQ.multiply(unit, QQ.inverse(content)));
  const coefficients = Float64Array.from(integers, (c) => ratio(c, unit.denominator));
  const { exponents, length } = g;
  const { size } = ring;
  const stride = g.degree() + 1;
  const powers = new Float64Array(size * stride).fill(1);
  const slack = 4 * (length + stride + size) * Number.EPSILON;
  const exactly = restrictions(g, 0);
  return (point) => {
    spend(20 + 4 * length);
    for (let i = 0; i < size; i++) {
      for (let e = 1; e < stride; e++) powers[i * stride + e] = powers[i * stride + e - 1] * point[i];
    }
    let [sum, magnitude] = [0, 0];
    for (let t = 0; t < length; t++) {
      let term = coefficients[t];
      for (let i = 0; i < size; i++) term *= powers[i * stride + exponents[t * size + i]];
      sum += term;
      magnitude += Math.abs(term);
    }
    if (Math.abs(sum) > slack * magnitude + 1e-290) return sum;
    const exact = point.map(fromDouble);
    const { coefficients: inX, denominator } = exactly(exact);
    const [{ numerator: a, denominator: b }, n] = [exact[0], inX.length - 1];
    const value = inX.reduceRight((rest, c, i) => rest * a + c * b ** BigInt(n - i), 0n);
    return ratio(value, denominator * b ** BigInt(n)) || Math.sign(Number(value)) * Number.MIN_VALUE;
  };
}

/** The short decimal that a double stands for. */
function fromDecimal(x: number): Rational {
  const [mantissa, exponent] = x.toExponential().split("e");
  const places = (mantissa.split(".")[1]?.length ?? 0) - Number(exponent);
  const [up, down] = [-places, places].map((e) => 10n ** BigInt(Math.max(0, e)));
  return rational(BigInt(mantissa.replace(".", "")) * up, down);
}
