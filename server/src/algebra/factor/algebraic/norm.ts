// K[x]/(f) as an algebra over k(u), where k is the prime field of K, and u stands for its parameters and the other
// variables of f. The norm of f is the characteristic polynomial of x there.
import { chooseEngine } from "../../groebner/choose-engine";
import { minimalPolynomial } from "../../groebner/quotient-algebra";
import { divideExactly } from "../../polynomial/division";
import { type Flattening, flatteningOf } from "../../polynomial/generated-field";
import { eliminationOrder } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { coefficientsIn, moveTo } from "../../polynomial/transform";
import { resultant } from "../../resultant/resultant";
import { fromDense } from "../dense/conversion";
import { normalized } from "../factorization";
import { type FiniteAlgebra, fibreAt } from "./fibres";

/** The basis is triangular: one element for each unknown, from the top floor, f in variable 0, down. */
export type TowerAlgebra = FiniteAlgebra<unknown>;

/** For an f whose leading coefficient in variable 0 is a monomial with coefficient 1. */
export function algebraOf<C>(f: Polynomial<C>): TowerAlgebra {
  const flattening = flatteningOf(f.ring) as Flattening<C>;
  const unknowns = [0, ...flattening.algebraics];
  const parameters = [...f.ring.indices.slice(1), ...flattening.parameters];
  const ring = flattening.flat.withOrder(eliminationOrder(...unknowns.map((variable) => [variable]), parameters));
  const basis = [flattening.flatten(f), ...flattening.relations].map((g) => moveTo(ring, g));
  const degree = basis.reduce((product, g, i) => product * g.degreeIn(unknowns[i]), 1);
  return { basis, parameters, unknowns, degree };
}

/** A polynomial in k[u, x] with the irreducible factors of the norm, and perhaps others that are free of x. */
export function normOf(algebra: TowerAlgebra): Polynomial<unknown> {
  const { basis, parameters, unknowns } = algebra;
  if (parameters.length === 0) return minimalPolynomialOfX(algebra);
  let norm = normalized(basis[0]);
  for (let floor = 1; floor < basis.length; floor++) {
    for (let lower = floor; lower < basis.length; lower++) norm = pseudoRemainder(norm, basis[lower], unknowns[lower]);
    norm = normDown(norm, basis[floor], unknowns[floor]);
  }
  return norm;
}

/** With no parameters, linear algebra modulo primes is far quicker than a determinant. */
function minimalPolynomialOfX({ basis, unknowns }: TowerAlgebra): Polynomial<unknown> {
  const monic = (fibreAt(basis, unknowns, new Map()) as Polynomial<unknown>[]).reverse();
  const { ring } = monic[0];
  const engine = chooseEngine(ring, monic);
  const found = engine.derive(ring, [engine.given(monic)], ({ ring: image, inputs }) => [
    fromDense(image, minimalPolynomial(image.variable(0), inputs[0]), 0),
  ]);
  return found.value()[0];
}

/** The resultant, less the powers of the relation's leading coefficient. */
function normDown<C>(g: Polynomial<C>, relation: Polynomial<C>, variable: number): Polynomial<C> {
  if (g.degreeIn(variable) === 0) return g;
  let value = resultant(relation, g, variable, relation.degreeIn(variable), g.degreeIn(variable));
  const lead = leadIn(relation, variable);
  if (lead.isConstant()) return value;
  for (let next = divideExactly(value, lead); next; next = divideExactly(value, lead)) value = next;
  return value;
}

const leadIn = <C>(g: Polynomial<C>, variable: number): Polynomial<C> =>
  coefficientsIn(g, variable).get(g.degreeIn(variable)) as Polynomial<C>;

function pseudoRemainder<C>(g: Polynomial<C>, relation: Polynomial<C>, variable: number): Polynomial<C> {
  const [degree, lead] = [relation.degreeIn(variable), leadIn(relation, variable)];
  let rest = g;
  while (rest.degreeIn(variable) >= degree) {
    const top = leadIn(rest, variable).multiply(g.ring.variable(variable, rest.degreeIn(variable) - degree));
    rest = rest.multiply(lead).subtract(top.multiply(relation));
  }
  return rest;
}
