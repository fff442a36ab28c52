// The primes of an ideal that stay proper over K(u): the zero-dimensional step of Gianni, Trager and Zacharias.
import { factor } from "../factor/factor";
import type { Ideal } from "../ideal/ideal";
import { eliminationOrder, grevlex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { derivative, moveTo, substitute } from "../polynomial/transform";
import { Random } from "../random";
import { contract, type Extension, extendOver } from "./extension";
import { fibreDegrees, fibresProveField } from "./fibres";
import { inseparablePrimes } from "./inseparable";

/** `contraction` is that of the extension. Its minimal primes are returned. */
export function genericPrimes<C>(extension: Extension<C>, contraction = contract(extension).contraction): Ideal<C>[] {
  if (fibresProveField(extension)) return [contraction];
  const { parameters, unknowns, degree } = extension;
  const { ring } = contraction;
  const degrees = fibreDegrees(extension) ?? unknowns.map(() => 2);
  // An eliminant of low degree is cheap; one of degree 1 says nothing, unless the fibre was special.
  const rank = (variable: number): number => (degrees[unknowns.indexOf(variable)] + degree - 2) % degree;
  const variables = [...unknowns].reverse().sort((a, b) => rank(a) - rank(b));
  const eliminants = new Map<number, Polynomial<C>>();
  for (let k = 0; ; k++) {
    const element = k < variables.length ? ring.variable(variables[k]) : randomForm(extension, k - variables.length);
    const eliminant = minimalPolynomialOver(contraction, parameters, element);
    const { factors } = factor(eliminant);
    const generates = eliminant.degreeIn(ring.size) === degree;
    if (factors.length > 1 || factors[0].multiplicity > 1) {
      return factors.flatMap((part) => {
        const relation = moveTo(ring, substitute(part.factor, ring.size, moveTo(eliminant.ring, element)));
        const piece = extendOver(contraction.plus([relation]), parameters);
        return generates ? [contract(piece).contraction] : genericPrimes(piece);
      });
    }
    if (generates) return [contraction];
    if (k < variables.length) eliminants.set(variables[k], eliminant);
    // With separable eliminants the ideal is radical (Seidenberg), and some linear form generates the algebra.
    if (k === variables.length - 1 && [...eliminants.values()].some((f) => derivative(f, ring.size).isZero())) {
      return inseparablePrimes(contraction, parameters, eliminants, genericPrimes);
    }
  }
}

/** Its coefficients come from an ever larger subset of K[u], since a small field may have too few constants. */
function randomForm<C>({ ideal: { ring }, parameters, unknowns }: Extension<C>, tries: number): Polynomial<C> {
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

/**
 * The minimal polynomial of an element over K(u), primitive in K[u, t], where t is a new last variable.
 * The ideal is a contraction, so what it leaves in K[u, t] is principal.
 */
function minimalPolynomialOver<C>(
  ideal: Ideal<C>,
  parameters: readonly number[],
  element: Polynomial<C>,
): Polynomial<C> {
  const { size } = ideal.ring;
  const wider = ideal.ring.extended(grevlex(size + 1));
  const [variable] = element.support();
  const isVariable = element.length === 1 && element.degree() === 1 && element.equals(ideal.ring.variable(variable));
  const graph = isVariable
    ? ideal
    : ideal.derive(
        [[wider.variable(size).subtract(moveTo(wider, element))]],
        ({ ring, inputs, groebner }) =>
          groebner({ ring, known: [inputs[0].map((f) => moveTo(ring, f))], generators: inputs[1] }),
        wider,
      );
  const kept = [isVariable ? variable : size, ...parameters];
  const others = graph.ring.indices.filter((v) => !kept.includes(v));
  const places = graph.ring.indices.map((v) => (v === kept[0] ? size : v));
  const eliminated = graph.inRing(graph.ring.withOrder(eliminationOrder(others, kept)));
  return eliminated.compute([], ({ ring, inputs }) => [moveTo(ring, inputs[0][0], places)], wider)[0];
}
