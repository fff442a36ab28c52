// Gröbner bases of submodules (Schönemann, section 3.2), by the same engine as those of ideals.
//
// A vector is stored as a polynomial in four more variables, whatever the rank r. The basis vector e_i is the monomial
// s^(r - i)·t^i, so that no term divides one in another position, times one variable to the degree of e_i, and times
// another if e_i is to be eliminated. Terms compare by that mark, then as in the ring, where a degree includes that
// of e_i, and last by position.
import type { Basis, BasisProblem, Solver } from "../groebner/problem";
import type { Matrix } from "../linear/matrix";
import { standardBasisOf } from "../local/standard-basis";
import type { Monomial } from "../polynomial/monomial";
import { grevlex, type OrderStep } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";
import { type Column, columnsOf, fromColumns } from "./columns";
import { weightedDegree, weightsOf } from "./grading";

export type Vector<C> = Polynomial<C>;
export type Generators<C> = Pick<BasisProblem<C>, "generators" | "known" | "degreeLimit">;

/** The extra variables, counted from the ring's last. */
const [MARK, DEGREE, S, T] = [0, 1, 2, 3];

const vectorRings = new WeakMap<object, PolynomialRing<unknown>>();

/** R^rank with its basis in degree 0. */
export const ungraded = <C>(ring: PolynomialRing<C>, rank: number): FreeModule<C> =>
  new FreeModule(ring, new Array<number>(rank).fill(0));

export class FreeModule<C> {
  readonly vectorRing: PolynomialRing<C>;
  /** The degrees of the vector ring's variables. */
  readonly grading: readonly number[];

  /** The first `eliminated` basis vectors are larger than all multiples of the others. */
  constructor(
    readonly ring: PolynomialRing<C>,
    readonly degrees: readonly number[],
    private readonly eliminated = 0,
  ) {
    this.grading = [...weightsOf(ring), 0, 1, 0, 0];
    if (!vectorRings.has(ring)) vectorRings.set(ring, this.buildVectorRing());
    this.vectorRing = vectorRings.get(ring) as PolynomialRing<C>;
  }

  /** The variables of the vector ring that tell the positions apart. */
  get positions(): number[] {
    return [S, T].map((extra) => this.ring.size + extra);
  }

  get unitVectors(): Vector<C>[] {
    const { one, zero } = this.ring;
    return this.degrees.map((_, i) => this.vector([...new Array(i).fill(zero), one]));
  }

  /** f as a factor for vectors. */
  scalar(f: Polynomial<C>): Polynomial<C> {
    return moveTo(this.vectorRing, f);
  }

  /** Entries that are left out at the end are zero. */
  vector(entries: Column<C>): Vector<C> {
    const { size } = this.ring;
    const width = this.vectorRing.size;
    const coefficients: C[] = [];
    const exponents = new Int32Array(width * entries.reduce((terms, f) => terms + f.length, 0));
    for (const [i, f] of entries.entries()) {
      for (let term = 0; term < f.length; term++) {
        const at = width * coefficients.length;
        coefficients.push(f.coefficients[term]);
        for (let k = 0; k < size; k++) exponents[at + k] = f.exponents[term * size + k];
        exponents[at + size + MARK] = Number(i < this.eliminated);
        exponents[at + size + DEGREE] = this.degrees[i];
        exponents[at + size + S] = this.degrees.length - i;
        exponents[at + size + T] = i;
      }
    }
    return this.vectorRing.fromTerms(coefficients, exponents);
  }

  vectors(matrix: Matrix<C>): Vector<C>[] {
    return columnsOf(matrix).map((column) => this.vector(column));
  }

  entries(vector: Vector<C>): Polynomial<C>[] {
    const { ring } = this;
    const parts = new Map<number, { coefficients: C[]; exponents: number[] }>();
    for (let term = 0; term < vector.length; term++) {
      const position = this.position(vector, term);
      const part = parts.get(position) ?? { coefficients: [], exponents: [] };
      parts.set(position, part);
      part.coefficients.push(vector.coefficients[term]);
      for (let k = 0; k < ring.size; k++) part.exponents.push(vector.exponent(term, k));
    }
    const entries = this.degrees.map(() => ring.zero);
    for (const [i, part] of parts) entries[i] = ring.fromTerms(part.coefficients, new Int32Array(part.exponents));
    return entries;
  }

  /** Without the eliminated rows. */
  matrix(vectors: readonly Vector<C>[]): Matrix<C> {
    const columns = vectors.map((vector) => this.entries(vector).slice(this.eliminated));
    return fromColumns(this.ring, this.degrees.length - this.eliminated, columns);
  }

  position(vector: Vector<C>, term: number): number {
    return vector.exponent(term, this.ring.size + T);
  }

  /** For each position, the leading monomials there. */
  leads(vectors: Basis<unknown>): Monomial[][] {
    const { size } = this.ring;
    const leads = this.degrees.map((): Monomial[] => []);
    for (const { exponents } of vectors) leads[exponents[size + T]].push(exponents.slice(0, size));
    return leads;
  }

  /** That of the leading term. */
  degree(vector: Vector<C>): number {
    return weightedDegree(vector, 0, this.grading);
  }

  /** The reduced Gröbner basis of a submodule. */
  basis(solver: Solver<C>, generators: Generators<C>): Basis<C> {
    return solver.groebner(this.problem(generators));
  }

  /** The same under a local or mixed order. */
  standardBasis(solver: Solver<C>, generators: Basis<C>): Basis<C> {
    return standardBasisOf(solver, this.vectorRing, generators, this.positions);
  }

  /** The part of the Gröbner basis which is zero in the eliminated positions (ibid., remark 4.3). */
  eliminate(solver: Solver<C>, generators: Generators<C>): Basis<C> {
    return solver.groebner({ ...this.problem(generators), eliminated: [this.ring.size + MARK] });
  }

  private problem(generators: Generators<C>): BasisProblem<C> {
    return { ...generators, ring: this.vectorRing, positions: this.positions, grading: this.grading };
  }

  private buildVectorRing(): PolynomialRing<C> {
    const { size, order } = this.ring;
    const own = (order.isGrevlex ? grevlex(size) : order).steps.map((step) =>
      "weights" in step ? { weights: [...step.weights, 0, 0, 0, 0] } : step,
    );
    const [first, ...rest] = own;
    const isByDegree = "weights" in first && first.weights.slice(0, size).every((w) => w > 0);
    const larger = (extra: number): OrderStep => ({ variable: size + extra, sign: 1 });
    const steps = [
      larger(MARK),
      isByDegree ? { weights: this.grading } : first,
      ...rest,
      larger(S),
      larger(T),
      larger(DEGREE),
    ];
    return this.ring.extended({ size: size + 4, steps, isGrevlex: false });
  }
}
