// A shorter minimal polynomial for the same number field, by shifting and scaling its root.

import { power } from "../coefficients/field";
import { asPower } from "../coefficients/primality";
import { QQ, type Rational, rational } from "../coefficients/rationals";
import { toDense } from "../factor/dense/conversion";
import { coprimeBase, valuation } from "../integers/numbers";
import type { Polynomial } from "../polynomial/polynomial";
import { substitute } from "../polynomial/transform";

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

export interface Tidied {
  /** Monic and integral. */
  readonly minimal: Polynomial<Rational>;
  /** The old root, as a polynomial in the new. */
  readonly root: Polynomial<Rational>;
}

/** For a monic polynomial in one variable, of degree 2 or more. */
export function tidied(m: Polynomial<Rational>): Tidied {
  const { ring } = m;
  const [x, degree] = [ring.variable(0), m.degree()];
  const centre = QQ.multiply(toDense(m, 0)[degree - 1], rational(-1n, BigInt(degree)));
  const options = [QQ.zero, centre].flatMap((shift) => {
    const scale = integralScale(substitute(m, 0, x.add(ring.constant(shift))));
    return [scale, QQ.negate(scale)].map((factor) => x.scale(factor).add(ring.constant(shift)));
  });
  return shortest(options.map((root) => ({ minimal: substitute(m, 0, root).monic(), root })));
}

export const shortest = <T extends Tidied>(options: readonly T[]): T =>
  options.reduce((best, option) => (`${option.minimal}`.length < `${best.minimal}`.length ? option : best));

/** The largest evident c for which root/c is an algebraic integer. */
function integralScale(m: Polynomial<Rational>): Rational {
  const tail = m.coefficients.slice(1);
  const integers = tail.flatMap(({ numerator, denominator }) => [numerator, denominator]);
  return coprimeBase([...SMALL_PRIMES, ...integers]).reduce((scale, divisor) => {
    const [base] = asPower(divisor);
    const orders = tail.map(({ numerator, denominator }, t) =>
      Math.floor((valuation(numerator, base) - valuation(denominator, base)) / (m.degree() - m.termDegree(t + 1))),
    );
    const order = Math.min(...orders);
    return QQ.multiply(scale, power(QQ, order < 0 ? rational(1n, base) : rational(base), Math.abs(order)));
  }, QQ.one);
}
