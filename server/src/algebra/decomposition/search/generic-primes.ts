// The primes of an ideal that stay proper over K(u): the zero-dimensional step of Gianni, Trager and Zacharias.
import { race } from "../../budget";
import { factor } from "../../factor/factor";
import { cofactor } from "../../factor/gcd";
import type { Ideal } from "../../ideal/ideal";
import { isHomogeneous } from "../../ideal/invariants";
import { quotientBy } from "../../ideal/quotient";
import type { Polynomial } from "../../polynomial/polynomial";
import { derivative, homogenizePolynomial, moveTo, substitute } from "../../polynomial/transform";
import { Random } from "../../random";
import { eliminant } from "./eliminant";
import { contract, type Extension, extendOver } from "./extension";
import { Fibres } from "./fibres";
import { flatPiece } from "./flat";
import { inseparablePrimes } from "./inseparable";
import { hasFieldSection } from "./section";
import { maximalIdeals } from "./zero-dimensional";

/** `contraction` is that of the extension. Its minimal primes are returned. */
export function genericPrimes<C>(extension: Extension<C>, contraction = contract(extension).contraction): Ideal<C>[] {
  const fibres = new Fibres(extension);
  if (fibres.proveField()) return [contraction];
  const { parameters, unknowns, degree } = extension;
  const { ring } = contraction;
  const over = flatPiece(contraction);
  if (over) return genericPrimes(extendOver(over.flat, parameters), over.flat).map(over.restore);
  if (isHomogeneous(contraction)) return conePrimes(contraction, parameters);
  const promising = fibres.promisingUnknowns();
  // Fibres only guess. Unless the algebra is known to be separable, every unknown has to be looked at.
  const variables = fibres.isSeparable ? promising : [...new Set([...promising, ...unknowns])];
  const eliminants = new Map<number, Polynomial<C>>();
  for (let k = 0; ; k++) {
    // The eliminant of a random form is by far the largest.
    if (k === variables.length && hasFieldSection(extension, genericPrimes)) return [contraction];
    const element = k < variables.length ? ring.variable(variables[k]) : randomForm(extension, k - variables.length);
    const minimal = eliminant(contraction, parameters, element);
    const { factors } = factor(minimal);
    const generates = minimal.degreeIn(ring.size) === degree;
    if (factors.length > 1 || factors[0].multiplicity > 1) {
      const at = (g: Polynomial<C>): Polynomial<C> =>
        moveTo(ring, substitute(g, ring.size, moveTo(minimal.ring, element)));
      return factors.flatMap(({ factor: g }) => {
        // Where the element generates, the annihilator of the cofactor is the contraction of (g), with no stray component.
        const byQuotient = (): Ideal<C> => finished(quotientBy(contraction, [at(cofactor(minimal, g))]));
        const bySum = (): Ideal<C> => finished(contract(extendOver(contraction.plus([at(g)]), parameters)).contraction);
        if (generates) return [race([byQuotient, bySum])];
        return genericPrimes(extendOver(contraction.plus([at(g)]), parameters));
      });
    }
    if (generates) return [contraction];
    if (k < variables.length) eliminants.set(variables[k], minimal);
    // With separable eliminants the ideal is radical (Seidenberg), and some linear form generates the algebra.
    if (k === variables.length - 1 && [...eliminants.values()].some((f) => derivative(f, ring.size).isZero())) {
      return inseparablePrimes(contraction, parameters, eliminants, genericPrimes);
    }
  }
}

/** Bases are lazy, and a race must include them. */
function finished<C>(ideal: Ideal<C>): Ideal<C> {
  ideal.shape();
  return ideal;
}

/** A homogeneous contraction is the cone over its section u = 1, which has one parameter less. */
function conePrimes<C>(cone: Ideal<C>, parameters: readonly number[]): Ideal<C>[] {
  const { ring } = cone;
  const [u, others] = [parameters[parameters.length - 1], parameters.slice(0, -1)];
  const section = cone.plus([ring.variable(u).subtract(ring.one)]);
  const primes = others.length === 0 ? maximalIdeals(section) : genericPrimes(extendOver(section, others), section);
  return primes.map((prime) =>
    prime.derive([], ({ ring: image, inputs, groebner }) => {
      const generators = inputs[0].filter((f) => f.degreeIn(u) === 0).map((f) => homogenizePolynomial(f, u));
      return groebner({ ring: image, generators });
    }),
  );
}

/** Its coefficients come from an ever larger subset of K[u], since a small field may have too few constants. */
export function randomForm<C>({ ideal: { ring }, parameters, unknowns }: Extension<C>, tries: number): Polynomial<C> {
  const random = new Random(tries);
  const range = 3 * (tries + 1) ** 2;
  const p = ring.field.characteristic;
  const terms = p > 0n && p < range ? 1 + (tries >> 1) : 1;
  const coefficient = (): Polynomial<C> =>
    ring.sum(
      Array.from({ length: terms }, (_, e) =>
        ring.variable(parameters[0], e).multiply(ring.integer(random.below(range))),
      ),
    );
  return ring.sum(unknowns.map((variable) => ring.variable(variable).multiply(coefficient())));
}
