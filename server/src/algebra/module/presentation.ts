// Runs a computation on matrices through the Gröbner engine. Over QQ that is modulo primes, and only its end is lifted.
import { chooseEngine } from "../groebner/choose-engine";
import { DirectEngine, type Workspace } from "../groebner/engine";
import type { Basis, Solver } from "../groebner/problem";
import { Ideal, type Input } from "../ideal/ideal";
import { Matrix } from "../linear/matrix";
import { grevlex } from "../polynomial/order";
import type { PolynomialRing } from "../polynomial/ring";
import { fromColumns, moveMatrix } from "./columns";
import { ungraded, type Vector } from "./free-module";

/** A module: R/I for an ideal, and the cokernel for a matrix. */
export type Presentation<C> = Ideal<C> | Matrix<C>;

const rowsOfBases = new WeakMap<object, Matrix<unknown>>();

/** A computation sees these as matrices under grevlex. An ideal is the row of its reduced basis, always one object. */
export class Inputs<C> {
  private readonly ring: PolynomialRing<C>;
  /** Carries the engine, and the first input if that is an ideal. */
  private readonly base: Ideal<C>;
  private readonly matrices: readonly Matrix<C>[];
  private readonly others: readonly Input<C>[];

  constructor(
    private readonly first: Presentation<C>,
    ...rest: Matrix<C>[]
  ) {
    const { ring } = first instanceof Ideal ? first.graded : first;
    this.ring = ring.order.isGrevlex ? ring : ring.withOrder(grevlex(ring.size));
    this.matrices = (first instanceof Ideal ? rest : [first, ...rest]).map((matrix) => moveMatrix(this.ring, matrix));
    const entries = this.matrices.map((matrix) => matrix.entries());
    this.base = first instanceof Ideal ? first.graded : Ideal.of(this.ring, [], chooseEngine(ring, entries.flat()));
    this.others = [[this.ring.one], ...entries];
  }

  /** An answer with no coefficients in it. */
  decide<T>(question: <D>(solver: Solver<D>, ...matrices: Matrix<D>[]) => T): T {
    return this.base.decide(this.others, (workspace) => question(workspace, ...this.unpack(workspace)));
  }

  /** The ideal whose reduced grevlex basis the recipe computes. */
  ideal(recipe: <D>(solver: Solver<D>, ...matrices: Matrix<D>[]) => Basis<D>): Ideal<C> {
    return this.base
      .derive(this.others, (workspace) => recipe(workspace, ...this.unpack(workspace)))
      .inRing(this.first.ring);
  }

  /** The recipe may make choices, but only by which coefficients vanish. */
  compute(recipe: <D>(solver: Solver<D>, ...matrices: Matrix<D>[]) => readonly Matrix<D>[]): Matrix<C>[] {
    const { ring } = this.first;
    if (this.base.engine instanceof DirectEngine) {
      const direct = this.base.decide(this.others, (workspace): unknown =>
        recipe(workspace, ...this.unpack(workspace)),
      );
      return (direct as Matrix<C>[]).map((matrix) => moveMatrix(ring, matrix));
    }
    const carrier = ungraded(this.ring, 1).vector([]).ring;
    const lifted = this.base.compute(
      this.others,
      (workspace) => recipe(workspace, ...this.unpack(workspace)).flatMap(toVectors),
      carrier,
    );
    return fromVectors(this.ring, lifted).map((matrix) => moveMatrix(ring, matrix));
  }

  private unpack<D>({ inputs: [basis, [{ ring }], ...entries] }: Workspace<D>): Matrix<D>[] {
    const matrices = this.matrices.map(({ rowCount, columnCount }, k) =>
      Matrix.tabulate(ring, rowCount, columnCount, (i, j) => entries[k][i * columnCount + j]),
    );
    if (this.first instanceof Matrix) return matrices;
    if (!rowsOfBases.has(basis)) rowsOfBases.set(basis, new Matrix(ring, [basis]));
    return [rowsOfBases.get(basis) as Matrix<D>, ...matrices];
  }
}

/** The engine lifts lists of polynomials, so the columns follow two unit vectors whose positions give the shape. */
function toVectors<D>(matrix: Matrix<D>): Basis<D> {
  const { ring, rowCount, columnCount } = matrix;
  const unit = (position: number): Vector<D> =>
    ungraded(ring, position + 1).vector([...new Array(position).fill(ring.zero), ring.one]);
  return [unit(rowCount), unit(columnCount), ...ungraded(ring, rowCount).vectors(matrix)];
}

function fromVectors<C>(ring: PolynomialRing<C>, vectors: Basis<C>): Matrix<C>[] {
  const matrices: Matrix<C>[] = [];
  for (let at = 0; at < vectors.length; ) {
    const [rowCount, columnCount] = [at, at + 1].map((k) => ungraded(ring, 0).position(vectors[k], 0));
    const target = ungraded(ring, rowCount);
    const columns = vectors.slice(at + 2, at + 2 + columnCount).map((vector) => target.entries(vector));
    matrices.push(fromColumns(ring, rowCount, columns));
    at += 2 + columnCount;
  }
  return matrices;
}
