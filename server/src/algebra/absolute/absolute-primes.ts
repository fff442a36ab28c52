// Over the complex numbers, a prime of QQ[x] falls into conjugate components, each defined over a number field.
import { QQ, type Rational } from "../coefficients/rationals";
import { irreducibleFactors } from "../decomposition/factors";
import { overFunctionField } from "../decomposition/function-field";
import { degreeInLast, minimalPolynomialOver } from "../decomposition/gtz/finite";
import { gradedMinimalPrimes } from "../decomposition/minimal-primes";
import { toDense } from "../factor/dense/conversion";
import type { Dense } from "../factor/dense/dense-ring";
import { AlgebraicExtension } from "../fields/algebraic-extension";
import { Ideal } from "../ideal/ideal";
import { applyMap } from "../module/ring-map";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { mapCoefficients } from "../polynomial/transform";
import { Random } from "../random";
import { constantFields } from "./constants";
import { shortest, tidied } from "./tidy";

export interface AbsolutePrime {
  readonly conjugates: number;
  /** Over QQ if it has no other conjugate, and otherwise over a number field of that degree. */
  readonly component: Ideal<unknown>;
}

/** `generator` names the number field's. */
export function absolutePrime(given: Ideal<Rational>, generator: string): AbsolutePrime {
  const prime = given.graded;
  const whole = { conjugates: 1, component: given };
  if (prime.degree() === 1n) return whole;
  const extension = overFunctionField(prime);
  const { parameters, unknowns, degree } = extension;
  if (degree === 1) return whole;
  const { ring } = prime;
  const random = new Random(0);
  for (let k = 0; ; k++) {
    const number = (): bigint => BigInt(random.below(3 + k * k) - k);
    const form =
      k < unknowns.length
        ? ring.variable(unknowns[unknowns.length - 1 - k])
        : ring.sum(unknowns.map((v) => ring.variable(v).multiply(ring.integer(number()))));
    const relation = form.isZero() ? undefined : minimalPolynomialOver(extension, form);
    if (!relation || degreeInLast(relation) < degree) continue;
    if (parameters.length === 0) {
      const { minimal, root } = tidied(relation);
      const { over, extend } = numberField(ring, generator, minimal);
      const value = over.constant(toDense(root, 0));
      return {
        conjugates: degree,
        component: Ideal.of(over, [...prime.basis().map(extend), extend(form).subtract(value)]),
      };
    }
    for (let range = 5; ; range *= 2) {
      // A curve on the hypersurface has at least as many components. It has no more if one of their degree is found.
      const curve = onLine(relation, range, random);
      const factors = curve.degreeIn(0) === degree ? irreducibleFactors(curve).filter((f) => f.degreeIn(0) > 0) : [];
      if (factors[0]?.degreeIn(0) !== degree) continue;
      const fields = constantFields(factors[0]);
      const conjugates = fields[0].degree();
      if (conjugates === 1) return whole;
      const { over, extend } = numberField(ring, generator, shortest(fields.map(tidied)).minimal);
      const parts = gradedMinimalPrimes(Ideal.of(over, prime.generators.map(extend)));
      const component = parts.find((part) => part.degree() * BigInt(conjugates) === prime.degree());
      if (component) return { conjugates, component };
    }
  }
}

/** In QQ[z, t], where z is the relation's last variable, and the others run along a random line. */
function onLine(relation: Polynomial<Rational>, range: number, random: Random): Polynomial<Rational> {
  const plane = new PolynomialRing(QQ, ["z", "t"]);
  const number = (): Polynomial<Rational> => plane.integer(random.below(2 * range) - range);
  const line = relation.ring.indices.slice(1).map(() => plane.variable(1).multiply(number()).add(number()));
  return applyMap({ source: relation.ring, target: plane, images: [...line, plane.variable(0)] }, relation);
}

function numberField(
  ring: PolynomialRing<Rational>,
  generator: string,
  minimal: Polynomial<Rational>,
): { over: PolynomialRing<Dense<Rational>>; extend(f: Polynomial<Rational>): Polynomial<Dense<Rational>> } {
  const over = ring.withField(new AlgebraicExtension(QQ, generator, toDense(minimal, 0)));
  return { over, extend: (f) => mapCoefficients(over, f, (c): Dense<Rational> => [c]) };
}
