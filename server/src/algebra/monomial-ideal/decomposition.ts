import { type Monomial, monomialLcm, monomialSupport } from "../polynomial/monomial";
import { minimalGenerators, minimalMonomials, radicalGenerators } from "./generators";
import { irreducibleComponents } from "./irreducible-components";

export interface MonomialComponent {
  /** Those that generate the associated prime. */
  variables: number[];
  generators: Monomial[];
}

export function monomialRadical(generators: readonly Monomial[]): Monomial[] {
  return radicalGenerators(generators).map((g) => g.exponents);
}

/** The minimal primes, each as its variables, by increasing height. */
export function minimalMonomialPrimes(generators: readonly Monomial[], size: number): number[][] {
  return irreducibleComponents(radicalGenerators(generators), size).map(monomialSupport).sort(byHeight);
}

/** The unique irredundant irreducible decomposition. A vector b stands for the ideal of the x_i^b_i with b_i > 0. */
export function irreducibleDecomposition(generators: readonly Monomial[], size: number): Monomial[] {
  return irreducibleComponents(minimalGenerators(generators), size);
}

/** An irredundant primary decomposition, with one component for each associated prime, by increasing height. */
export function monomialPrimaryDecomposition(generators: readonly Monomial[], size: number): MonomialComponent[] {
  const byPrime = new Map<string, Monomial[]>();
  for (const component of irreducibleDecomposition(generators, size)) {
    const prime = monomialSupport(component).join();
    const group = byPrime.get(prime);
    if (group) group.push(component);
    else byPrime.set(prime, [component]);
  }
  return [...byPrime.values()]
    .map((group) => ({ variables: monomialSupport(group[0]), generators: intersectIrreducibles(group, size) }))
    .sort((a, b) => byHeight(a.variables, b.variables));
}

/** Alexander duality exchanges components and generators (Miller and Sturmfels, Combinatorial Commutative Algebra, ch. 5). */
function intersectIrreducibles(components: readonly Monomial[], size: number): Monomial[] {
  const corner = components.reduce(monomialLcm);
  const dual = (b: Monomial): Monomial => b.map((e, i) => (e === 0 ? 0 : corner[i] + 1 - e));
  return minimalMonomials(irreducibleDecomposition(components.map(dual), size).map(dual));
}

function byHeight(a: readonly number[], b: readonly number[]): number {
  let difference = a.length - b.length;
  for (let i = 0; difference === 0 && i < a.length; i++) difference = a[i] - b[i];
  return difference;
}
