// The differential operators that take a primary ideal Q into its maximal ideal P, over the residue field L.
//
// Translated to the point, Q gives the local algebra L[y]/Q(x + y). The coefficient of a standard monomial in the normal
// form of f(x + y) is a linear form that kills Q, and by Taylor's formula it is an operator: the sum over all a of that
// coefficient in y^a, times ∂^a/a!. L is K[x]/P, so all of this is a Gröbner basis in K[y, x] that eliminates y.
import { UnableError } from "../../errors";
import { changeOrder } from "../../groebner/change-order";
import { leadingMonomials, type Workspace } from "../../groebner/engine";
import type { Basis } from "../../groebner/problem";
import { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import type { Monomial } from "../../polynomial/monomial";
import { block, grevlex, lex } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import { derivative, moveTo } from "../../polynomial/transform";

const MOST_DERIVATIVES = 100_000;

/** In K[y, x], the first `count` variables are y, and y_i translates x_i. Further x only generate L. */
export interface Point<D> {
  readonly count: number;
  readonly primary: Basis<D>;
  readonly prime: Basis<D>;
}

/** A polynomial that belongs to the monomial y^a, which was last raised in the variable `from`. */
interface Node<D> {
  readonly a: Monomial;
  readonly from: number;
  readonly f: Polynomial<D>;
}

/** Each monomial in y once, degree by degree. Where the polynomial becomes zero, so do those of all multiples. */
function grow<D>(
  roots: Basis<D>,
  count: number,
  next: (node: Node<D>, variable: number) => Polynomial<D>,
  reduce: (polynomials: Basis<D>) => Basis<D>,
): Node<D>[] {
  const levels: Node<D>[][] = [];
  let level = roots.map((f): Node<D> => ({ a: new Int32Array(f.ring.size), from: 0, f }));
  for (let total = 0; level.length > 0; ) {
    total += level.length;
    if (total > MOST_DERIVATIVES)
      throw new UnableError(`the operators would take more than ${MOST_DERIVATIVES} derivatives to find`);
    levels.push(level);
    const children = level.flatMap((node) =>
      Array.from({ length: count - node.from }, (_, k): Node<D> => {
        const from = node.from + k;
        return { a: node.a.with(from, node.a[from] + 1), from, f: next(node, from) };
      }),
    );
    const reduced = reduce(children.map(({ f }) => f));
    level = children.map((node, i) => ({ ...node, f: reduced[i] })).filter(({ f }) => !f.isZero());
  }
  return levels.flat();
}

/** The grevlex basis of Q(x + y) + P(x) + (y_i^bound). */
function translated<D>(workspace: Workspace<D>, { count, primary, prime }: Point<D>, bound: number): Basis<D> {
  const { ring, groebner, normalForms } = workspace;
  const { field } = ring;
  const ofPrime = groebner({ ring, generators: prime });
  const taylorStep = ({ a, f }: Node<D>, i: number): Polynomial<D> =>
    a[i] + 1 < bound ? derivative(f, count + i).scale(field.inverse(field.fromInteger(BigInt(a[i] + 1)))) : ring.zero;
  const series = primary.map((g) => {
    const nodes = grow([g], count, taylorStep, (same) => same);
    const values = normalForms(
      nodes.map(({ f }) => f),
      ofPrime,
    );
    return ring.sum(values.map((value, i) => value.multiplyByTerm(field.one, nodes[i].a)));
  });
  const powers = Array.from({ length: count }, (_, i) => ring.variable(i, bound));
  return groebner({ ring, known: [ofPrime], generators: [...series, ...powers] });
}

/** An exponent at which each y_i vanishes in the local algebra, whose length is given. */
export function vanishingExponent<D>(workspace: Workspace<D>, point: Point<D>, length: bigint): number {
  const { ring, groebner } = workspace;
  const colength = (basis: Basis<D>): bigint => HilbertSeries.of(leadingMonomials(basis), ring.size).degree;
  const wanted = length * colength(groebner({ ring, generators: point.prime }));
  let bound = 2;
  while (bound < length && colength(translated(workspace, point, bound)) < wanted) bound += 1 + (bound >> 1);
  return bound;
}

/**
 * The reduced echelon basis over L, by rising order, with y^a for ∂^a/a!. The workspace's ring is under grevlex, and the
 * result's compares by y first.
 */
export function dualBasis<D>(workspace: Workspace<D>, point: Point<D>, bound: number): Basis<D> {
  const { count } = point;
  const { size, field } = workspace.ring;
  const ring = workspace.ring.withOrder(block([grevlex(count), grevlex(size - count)]));
  const basis = changeOrder({ ...workspace, ring }, translated(workspace, point, bound));
  const monomials = grow(
    [ring.one],
    count,
    ({ f }, i) => f.multiply(ring.variable(i)),
    (products) => workspace.normalForms(products, basis),
  ).sort((m, n) => ring.compare(m.a, 0, n.a, 0));

  // An operator is a vector over K[x], with the position s^(n - j)·t^j for the j-th monomial.
  const vectors = ring.extended(block([lex(2), grevlex(size)], [[size + 1, size], ring.indices]));
  const position = (j: number): Monomial => {
    const m = new Int32Array(size + 2);
    m.set([monomials.length - j, j], size);
    return m;
  };
  const parts = new Map<string, Polynomial<D>[]>();
  for (const [j, { f }] of monomials.entries()) {
    for (let t = 0; t < f.length; t++) {
      const [m, term] = [f.monomial(t), position(j)];
      term.set(m.subarray(count), count);
      const standard = m.subarray(0, count).join();
      if (!parts.has(standard)) parts.set(standard, []);
      parts.get(standard)?.push(vectors.term(f.coefficients[t], term));
    }
  }
  const ofPrime = basis
    .filter((g) => g.support().every((variable) => variable >= count))
    .map((g) => moveTo(vectors, g));
  const echelon = workspace.groebner({
    ring: vectors,
    known: [monomials.flatMap((_, j) => ofPrime.map((g) => g.multiplyByTerm(field.one, position(j))))],
    generators: [...parts.values()].map((terms) => vectors.sum(terms)),
    positions: [size, size + 1],
    grading: [...ring.names.map(() => 1), 0, 0],
  });
  const isPivot = (vector: Polynomial<D>): boolean => ring.indices.every((variable) => !vector.exponent(0, variable));
  return echelon.filter(isPivot).map((vector) => withMonomials(ring, vector, monomials));
}

function withMonomials<D>(
  ring: PolynomialRing<D>,
  vector: Polynomial<D>,
  monomials: readonly Node<D>[],
): Polynomial<D> {
  const { size } = ring;
  const exponents = new Int32Array(vector.length * size);
  for (let t = 0; t < vector.length; t++) {
    const { a } = monomials[vector.exponent(t, size + 1)];
    for (let k = 0; k < size; k++) exponents[t * size + k] = a[k] + vector.exponent(t, k);
  }
  return ring.fromTerms(vector.coefficients, exponents);
}
