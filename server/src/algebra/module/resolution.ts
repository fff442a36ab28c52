// Free resolutions. A module that is not graded is homogenized, and its resolution dehomogenized, which keeps it exact.

import { PrimeField } from "../coefficients/prime-field";
import type { Solver } from "../groebner/problem";
import { Ideal } from "../ideal/ideal";
import { Matrix } from "../linear/matrix";
import { grevlex } from "../polynomial/order";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";
import { columnsOf, moveMatrix } from "./columns";
import type { Complex } from "./complex";
import { FreeModule } from "./free-module";
import { gradedPresentation } from "./graded-presentation";
import { gradingOf, weightsOf } from "./grading";
import { resolveBySyzygies } from "./iterated-syzygies";
import { Inputs, type Presentation } from "./presentation";
import { prune, shortened } from "./prune";
import { resolveBySchreyer } from "./schreyer";

/** What is known of a resolution F_0 ← F_1 ← ... without its maps, as plain data. */
export interface Outline {
  readonly ranks: readonly number[];
  /** For a graded module, whose resolution is then minimal: the degrees of the basis of each F_i. */
  readonly degrees?: readonly (readonly number[])[];
  /** Whether these come from the weights of the ring's order, because the standard grading does not fit. */
  readonly isWeighted: boolean;
  /** Over a local ring it is minimal without being graded. */
  readonly isLocallyMinimal?: boolean;
  /** It stops at a length that was asked for, and may go on. */
  readonly isCut?: boolean;
}

/** Like an ideal, it computes what it is asked, once. */
export class Resolution<C> {
  private readonly inputs: Inputs<C>;
  private readonly resolve: <D>(solver: Solver<D>, matrix: Matrix<D>) => Resolved<D>;
  private outlineFound?: Outline;
  private readonly mapsFound: Matrix<C>[] = [];

  constructor(readonly presentation: Presentation<C>) {
    this.inputs = new Inputs(presentation);
    this.resolve = resolver(presentation);
  }

  outline(): Outline {
    this.outlineFound ??= this.inputs.decide((solver, matrix) => this.resolve(solver, matrix).outline);
    return this.outlineFound;
  }

  /** The matrix of F_i ← F_(i+1). */
  map(i: number): Matrix<C> {
    this.mapsFound[i] ??= this.inputs.compute((solver, matrix) => [this.resolve(solver, matrix).map(i)])[0];
    return this.mapsFound[i];
  }

  /** Up to the last module that is not zero. */
  maps(): Matrix<C>[] {
    return this.outline()
      .ranks.slice(1)
      .map((_, i) => this.map(i));
  }
}

const resolutions = new WeakMap<object, Resolution<unknown>>();

export function resolution<C>(presentation: Presentation<C>): Resolution<C> {
  if (!resolutions.has(presentation)) resolutions.set(presentation, new Resolution(presentation));
  return resolutions.get(presentation) as Resolution<C>;
}

export interface Resolved<D> extends Pick<Complex<D>, "map"> {
  readonly outline: Outline;
}

const resolved = new WeakMap<object, { key: string; value: Resolved<unknown> }>();

/** Resolves the presentation's image in any field where the work is done. The maps are under grevlex. */
export function resolver<C>(presentation: Presentation<C>): <D>(solver: Solver<D>, matrix: Matrix<D>) => Resolved<D> {
  const weights = weightsOf(presentation.ring);
  const key = weights.join();
  return <D>(solver: Solver<D>, matrix: Matrix<D>) => {
    if (resolved.get(matrix)?.key !== key)
      resolved.set(matrix, { key, value: resolveImage(solver, matrix, weights, presentation instanceof Ideal) });
    return resolved.get(matrix)?.value as Resolved<D>;
  };
}

function resolveImage<D>(
  solver: Solver<D>,
  given: Matrix<D>,
  weights: readonly number[],
  isBasis: boolean,
): Resolved<D> {
  const { ring } = given;
  const graded = gradedPresentation(given, weights);
  if (graded) {
    const { isWeighted } = graded;
    const { degrees, map } = resolveGraded(solver, graded.matrix, graded.rows, isBasis && !isWeighted);
    const outline = { ranks: degrees.map((basis) => basis.length), degrees, isWeighted };
    return { outline, map: (i) => moveMatrix(ring, map(i)) };
  }
  const [matrix] = prune([given]);
  const rows = matrix.rows.map(() => 0);
  const free = new FreeModule(ring, rows);
  const generators = columnsOf(matrix).map((column) => free.vector(column));
  const basis = isBasis ? matrix : free.matrix(free.basis(solver, { generators }));
  // The generators may have hidden that the module is graded.
  if (gradingOf(basis).isHomogeneous) return resolveImage(solver, basis, weights, false);
  const projective = resolveGraded(solver, homogenized(basis), rows, true);
  const maps = shortened(projective.degrees.map((_, i) => moveMatrix(ring, projective.map(i))));
  return { outline: { ranks: maps.map((map) => map.rowCount), isWeighted: false }, map: (i) => maps[i] };
}

function resolveGraded<D>(solver: Solver<D>, matrix: Matrix<D>, rows: readonly number[], isBasis: boolean): Complex<D> {
  if (!(matrix.ring.field instanceof PrimeField)) return resolveBySyzygies(solver, matrix, rows);
  const free = new FreeModule(matrix.ring, rows);
  const generators = free.vectors(matrix);
  const basis = isBasis ? generators.map((vector) => vector.monic()) : free.basis(solver, { generators });
  const complex: unknown = resolveBySchreyer(free as never, basis as never);
  return (complex as Complex<D> | undefined) ?? resolveBySyzygies(solver, matrix, rows);
}

/** A Gröbner basis under a degree order stays one, and generates the homogenized submodule. */
function homogenized<D>(basis: Matrix<D>): Matrix<D> {
  const { size } = basis.ring;
  const ring = basis.ring.extended(grevlex(size + 1));
  const { columns } = gradingOf(basis, new Array<number>(basis.rowCount).fill(0));
  return Matrix.tabulate(ring, basis.rowCount, basis.columnCount, (i, j) => {
    const f = basis.rows[i][j];
    return f.isZero()
      ? ring.zero
      : homogenizePolynomial(moveTo(ring, f), size).multiply(ring.variable(size, columns[j] - f.degree()));
  });
}
