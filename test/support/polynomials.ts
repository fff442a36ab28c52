// Rings and polynomials for the algebra's tests, which do not go through the language.
import fc from "fast-check";
import { PrimeField } from "../../server/src/algebra/coefficients/prime-field";
import { QQ } from "../../server/src/algebra/coefficients/rationals";
import { PolynomialRing } from "../../server/src/algebra/polynomial/ring";

/** `ringOf(0, "x y z")` is QQ[x, y, z], and `ringOf(7, "x")` is GF(7)[x]. */
export const ringOf = (p, names, order?): PolynomialRing<unknown> =>
  new PolynomialRing<unknown>(p === 0 ? QQ : new PrimeField(p), names.split(" "), order);

/** Reads `+ - * / ^` and parentheses, with every product written out. */
export function poly(ring, text, constants = {}) {
  const tokens = text.match(/\w+|\S/g);
  const take = (symbol) => tokens[0] === symbol && tokens.shift();
  function atom() {
    const token = tokens.shift();
    if (/^\d/.test(token)) return ring.integer(BigInt(token));
    if (ring.names.includes(token)) return ring.variable(ring.names.indexOf(token));
    if (token in constants) return ring.constant(constants[token]);
    if (token !== "(") throw new Error(`cannot read ${token} in ${text}`);
    const inner = sum();
    take(")");
    return inner;
  }
  function factor() {
    const base = atom();
    return take("^") ? base.pow(Number(tokens.shift())) : base;
  }
  function product() {
    let f = factor();
    for (;;) {
      if (take("*")) f = f.multiply(factor());
      else if (take("/")) f = f.scale(ring.field.inverse(factor().leadingCoefficient));
      else return f;
    }
  }
  function sum() {
    const terms = [];
    do terms.push(take("-") ? product().negate() : product());
    while (take("+") || tokens[0] === "-");
    return ring.sum(terms);
  }
  const f = sum();
  if (tokens.length > 0) throw new Error(`cannot read ${tokens[0]} in ${text}`);
  return f;
}

export const polys = (ring, text, constants = {}) => text.split(",").map((part) => poly(ring, part, constants));

/** Polynomials of at most `terms` terms, each exponent at most `exponent`. */
export const arbitraryPolynomial = (ring, { terms = 4, exponent = 2, coefficient = 9 } = {}) =>
  fc
    .array(
      fc.tuple(
        fc.integer({ min: -coefficient, max: coefficient }),
        fc.array(fc.nat(exponent), { minLength: ring.size, maxLength: ring.size }),
      ),
      { minLength: 1, maxLength: terms },
    )
    .map((parts) => ring.sum(parts.map(([c, m]) => ring.term(ring.field.fromInteger(BigInt(c)), Int32Array.from(m)))));

/** Checks a property with a fixed seed, so that a failure repeats. */
export const check = (property, numRuns = 50) => fc.assert(property, { seed: 1905, numRuns });

/** QQ, the two smallest fields, and primes at the middle and the top of the fast range. */
export const CHARACTERISTICS = [0, 2, 3, 32003, 2147483647];

/** Has about `percent` of all terms up to the degree, with the same small integers in every ring. */
export function denseForm(ring, degree, random, percent = 100) {
  const upTo = (size, left) =>
    size === 0
      ? [[]]
      : Array.from({ length: left + 1 }, (_, e) => upTo(size - 1, left - e).map((rest) => [e, ...rest])).flat();
  const monomials = upTo(ring.size, degree).filter(() => random.below(100) < percent);
  const coefficients = monomials.map(() => ring.field.fromInteger(BigInt(1 + random.below(99))));
  return ring.fromTerms(coefficients, Int32Array.from(monomials.flat()));
}
