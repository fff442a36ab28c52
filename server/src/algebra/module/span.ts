// A submodule U of a free module F over K[x], under grevlex. Like an ideal, it computes what it is asked, once.
import { chooseEngine } from "../groebner/choose-engine";
import type { Workspace } from "../groebner/engine";
import type { Basis, Solver } from "../groebner/problem";
import { Ideal, type Input } from "../ideal/ideal";
import type { Matrix } from "../linear/matrix";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import type { Monomial } from "../polynomial/monomial";
import { type PolynomialRing, ringOver } from "../polynomial/ring";
import { FreeModule } from "./free-module";
import { minimalColumns } from "./minimal-columns";

/** The inputs are the bases of the submodule itself and of the other operands. */
export interface SpanWorkspace<D> extends Solver<D> {
  readonly free: FreeModule<D>;
  readonly inputs: readonly Basis<D>[];
}

type Operand<C> = Span<C> | Input<C>;
type SpanRecipe = <D>(workspace: SpanWorkspace<D>) => Basis<D>;

/** Of F/U, where the leading monomials of U are given for each position. */
export const seriesOfLeads = (leads: readonly Monomial[][], degrees: readonly number[], size: number): HilbertSeries =>
  leads.reduce(
    (sum, monomials, i) => sum.add(HilbertSeries.of(monomials, size).shift(degrees[i])),
    HilbertSeries.of([new Int32Array(size)], size),
  );

export class Span<C> {
  private series?: HilbertSeries;

  private constructor(
    readonly free: FreeModule<C>,
    /** Holds the reduced basis for the engine. It is asked nothing that only an ideal could answer. */
    private readonly carrier: Ideal<C>,
    /** The vectors that it was made from, unless it is the result of an operation. None is zero. */
    readonly given?: Basis<C>,
  ) {}

  /** Of the columns of a matrix under grevlex. Submodules that are combined have the same degrees for their rows. */
  static of<C>(matrix: Matrix<C>, degrees: readonly number[]): Span<C> {
    const free = new FreeModule(matrix.ring, degrees);
    const generators = free.vectors(matrix).filter((vector) => !vector.isZero());
    const zero = new Span(free, Ideal.fromBasis(free.vectorRing, [], chooseEngine(matrix.ring, generators)));
    return new Span(free, zero.plus(generators).carrier, generators);
  }

  get ring(): PolynomialRing<C> {
    return this.free.ring;
  }

  /** The terms of the basis. */
  shape(): Basis<unknown> {
    return this.carrier.shape();
  }

  leads(): Monomial[][] {
    return this.free.leads(this.shape());
  }

  /** Of F/U, by its leading terms. */
  hilbertSeries(): HilbertSeries {
    this.series ??= seriesOfLeads(this.leads(), this.free.degrees, this.ring.size);
    return this.series;
  }

  /** Of F/U; -1 if that is zero. */
  dimension(): number {
    return this.hilbertSeries().dimension;
  }

  degree(): bigint {
    return this.hilbertSeries().degree;
  }

  /** This submodule, with primes that depend on the ideal's input too. */
  sharing(ideal: Ideal<C>): Span<C> {
    return new Span(this.free, this.carrier.sharing(ideal));
  }

  /** With another submodule, or with more vectors. */
  plus(more: Span<C> | Basis<C>): Span<C> {
    return this.derive([more], (workspace) => {
      const [basis, generators] = workspace.inputs;
      return workspace.free.basis(workspace, { known: [basis], generators });
    });
  }

  /** Whether the degrees of the rows make it a graded submodule. */
  isGraded(): boolean {
    return this.shape().every((vector) => vector.isHomogeneous());
  }

  /** Few generators, and for a graded submodule the fewest, modulo the relations. */
  generators(relations: Matrix<C>): Matrix<C> {
    const vectors = this.compute([this.free.vectors(relations)], this.free.vectorRing, (workspace) => {
      const { free, inputs } = workspace;
      return free.vectors(minimalColumns(workspace, free.matrix(inputs[0]), free.matrix(inputs[1])));
    });
    return this.free.matrix(vectors.basis());
  }

  /** The submodule whose reduced basis the recipe computes. */
  derive(others: readonly Operand<C>[], recipe: SpanRecipe): Span<C> {
    return new Span(this.free, this.compute(others, this.free.vectorRing, recipe));
  }

  /** What the recipe computes, as the basis of an ideal of `target`. */
  compute(others: readonly Operand<C>[], target: PolynomialRing<C>, recipe: SpanRecipe): Ideal<C> {
    return this.carrier.derive(this.inputs(others), (workspace) => recipe(this.viewOf(workspace)), target);
  }

  /** An answer with no coefficients in it. */
  decide<T>(others: readonly Operand<C>[], question: <D>(workspace: SpanWorkspace<D>) => T): T {
    return this.carrier.decide(this.inputs(others), (workspace) => question(this.viewOf(workspace)));
  }

  private inputs(operands: readonly Operand<C>[]): Input<C>[] {
    return operands.map((operand) => (operand instanceof Span ? operand.carrier : operand));
  }

  private viewOf<D>({ ring: { field }, inputs, groebner, normalForms }: Workspace<D>): SpanWorkspace<D> {
    const own = this.free as FreeModule<unknown> as FreeModule<D>;
    const free = field === own.ring.field ? own : new FreeModule(ringOver(this.ring, field), own.degrees);
    return { free, inputs, groebner, normalForms };
  }
}
