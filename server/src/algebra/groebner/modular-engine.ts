// Computation over QQ through images modulo random 31-bit primes. Nothing is believed until two primes agree on it.
import { PrimeField, randomPrime } from "../coefficients/prime-field";
import type { Rational } from "../coefficients/rationals";
import { together } from "../foresight";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { mixHash, Random } from "../random";
import { type Computation, type Engine, firstRepeated, type Lazy, type Recipe, type Workspace } from "./engine";
import { f4Solver, learnTrace, replayTrace, type Trace } from "./f4";
import { type Image, liftPolynomials, reduceModulo, ringModulo } from "./lifting";
import type { Basis, BasisProblem } from "./problem";
import { TabledPolynomial } from "./tabled-polynomial";

export class ModularEngine implements Engine<Rational> {
  private random?: Random;
  private readonly fields: PrimeField[] = [];

  /** The seed comes from the input, so that no prime is fixed in advance. A basis that is only printed needs none. */
  constructor(private source: number | (() => number)) {}

  private get seed(): number {
    if (typeof this.source !== "number") this.source = this.source();
    return this.source;
  }

  fieldAt(index: number): PrimeField {
    this.random ??= new Random(this.seed);
    while (this.fields.length <= index) {
      const p = randomPrime(this.random, 31);
      if (!this.fields.some((field) => field.p === p)) this.fields.push(new PrimeField(p));
    }
    return this.fields[index];
  }

  given(polynomials: readonly Polynomial<Rational>[]): Lazy<Rational> {
    return new Given(polynomials);
  }

  derive(ring: PolynomialRing<Rational>, inputs: readonly Lazy<Rational>[], recipe: Recipe): Lazy<Rational> {
    return new Derived(this, ring, inputs, recipe);
  }

  decide<T>(ring: PolynomialRing<Rational>, inputs: readonly Lazy<Rational>[], question: Computation<T>): T {
    const workspaces = goodWorkspaces(this, ring, inputs);
    const next = (): Workspace<number> => workspaces.next().value;
    const [first, second] = [next(), next()];
    const answers = together(
      () => question(first),
      () => question(second),
      () => question(copyOf(second)),
    );
    return firstRepeated((k) => (k < 2 ? answers[k] : question(next())));
  }

  sample<T>(k: number, ring: PolynomialRing<Rational>, inputs: readonly Lazy<Rational>[], look: Computation<T>): T {
    const workspaces = goodWorkspaces(this, ring, inputs);
    for (let skipped = 0; skipped < k; skipped++) workspaces.next();
    return look(workspaces.next().value);
  }

  join(other: Engine<Rational>): Engine<Rational> {
    if (other === this) return this;
    const { seed } = other as ModularEngine;
    return seed === this.seed ? this : new ModularEngine(mixHash(this.seed, seed));
  }
}

interface Modular extends Lazy<Rational> {
  /** Undefined at a bad prime: one where the image does not have exactly the value's terms. */
  image(field: PrimeField): Basis<number> | undefined;
  /** Finds the images at two primes, which a helper may share the work of. */
  prepare?(first: PrimeField, second: PrimeField): void;
}

function* goodWorkspaces(
  engine: ModularEngine,
  ring: PolynomialRing<Rational>,
  inputs: readonly Lazy<Rational>[],
): Generator<Workspace<number>> {
  for (let index = 0; ; index++) {
    const workspace = workspaceModulo(engine.fieldAt(index), ring, inputs);
    if (workspace) yield workspace;
  }
}

/** For a rehearsal, so that whatever is remembered about its inputs is not found by the run in earnest. */
function copyOf(workspace: Workspace<number>): Workspace<number> {
  const copy = (f: Polynomial<number>): Polynomial<number> => f.withCoefficients(f.ring, f.coefficients);
  return { ...workspace, inputs: workspace.inputs.map((input) => input.map(copy)) };
}

function workspaceModulo(
  field: PrimeField,
  ring: PolynomialRing<Rational>,
  inputs: readonly Lazy<Rational>[],
): Workspace<number> | undefined {
  const images: Basis<number>[] = [];
  for (const input of inputs) {
    const image = (input as Modular).image(field);
    if (!image) return undefined;
    images.push(image);
  }
  return { ...f4Solver, ring: ringModulo(ring, field), inputs: images };
}

class Given implements Modular {
  constructor(
    private readonly polynomials: Basis<Rational>,
    private readonly images = new Map<number, Basis<number> | undefined>(),
  ) {}

  value(): Basis<Rational> {
    return this.polynomials;
  }

  shape(): Basis<unknown> {
    return this.polynomials;
  }

  image(field: PrimeField): Basis<number> | undefined {
    if (!this.images.has(field.p)) this.images.set(field.p, reduceModulo(this.polynomials, field));
    return this.images.get(field.p);
  }
}

export const sameShape = (a: Basis<unknown>, b: Basis<unknown>): boolean =>
  a.length === b.length && a.every((f, i) => TabledPolynomial.haveSameTerms(f, b[i]));

class Derived implements Modular {
  private readonly images = new Map<number, Basis<number> | undefined>();
  private agreed?: Basis<number>;
  private lifted?: Given;
  /** One for each basis that the recipe computes, once they have led to a good image. */
  private traces?: readonly Trace[];

  constructor(
    private readonly engine: ModularEngine,
    private readonly ring: PolynomialRing<Rational>,
    private inputs: readonly Lazy<Rational>[],
    private readonly recipe: Recipe,
  ) {}

  /** The first shape that two independent runs share. */
  shape(): Basis<number> {
    const seen: Basis<number>[] = [];
    for (let index = 0; !this.agreed; index++) {
      const field = this.engine.fieldAt(index);
      if (!this.images.has(field.p)) this.compute(field, index === 0 ? this.engine.fieldAt(1) : undefined);
      const image = this.images.get(field.p);
      if (!image) continue;
      this.agreed = seen.find((other) => sameShape(image, other));
      if (this.agreed)
        for (const [p, other] of this.images) if (other && !sameShape(other, image)) this.images.set(p, undefined);
      seen.push(image);
    }
    return this.agreed;
  }

  image(field: PrimeField): Basis<number> | undefined {
    if (this.lifted) return this.lifted.image(field);
    this.shape();
    if (!this.images.has(field.p)) this.compute(field);
    return this.images.get(field.p);
  }

  prepare(first: PrimeField, second: PrimeField): void {
    if (this.traces && !this.images.has(first.p) && !this.images.has(second.p)) this.compute(first, second);
  }

  value(): Basis<Rational> {
    if (!this.lifted) {
      this.lifted = new Given(liftPolynomials(this.ring, this.goodImages()), this.images);
      this.inputs = [];
      this.traces = undefined;
    }
    return this.lifted.value();
  }

  private *goodImages(): Generator<Image> {
    for (let index = 0; ; index++) {
      const field = this.engine.fieldAt(index);
      this.prepare(field, this.engine.fieldAt(index + 1));
      const polynomials = this.image(field);
      if (polynomials) yield { field, polynomials };
    }
  }

  private compute(field: PrimeField, twin?: PrimeField): void {
    const { ring, inputs, recipe } = this;
    if (!twin) {
      this.record(field, workspaceModulo(field, ring, inputs));
      return;
    }
    for (const input of inputs) (input as Modular).prepare?.(field, twin);
    const first = workspaceModulo(field, ring, inputs);
    const second = workspaceModulo(twin, ring, inputs);
    together(
      () => this.record(field, first),
      () => this.record(twin, second),
      () => second && recipe(this.traced(copyOf(second), [...(this.traces ?? [])])),
    );
  }

  private record(field: PrimeField, workspace: Workspace<number> | undefined): void {
    const traces = [...(this.traces ?? [])];
    const image = workspace && this.recipe(this.traced(workspace, traces));
    // A replay computes elements of the ideal. If they have the agreed terms, they are its reduced basis.
    const isGood = image && (!this.agreed || sameShape(image, this.agreed));
    if (image && this.agreed) this.traces = isGood ? traces : undefined;
    this.images.set(field.p, isGood ? image : undefined);
  }

  /** The runs that agree on the terms are independent, and use no trace. */
  private traced(workspace: Workspace<number>, traces: Trace[]): Workspace<number> {
    let call = 0;
    return this.agreed ? { ...workspace, groebner: (problem) => solveWithTrace(problem, traces, call++) } : workspace;
  }
}

export function solveWithTrace(problem: BasisProblem<number>, traces: Trace[], call: number): Basis<number> {
  const replayed = traces[call] && replayTrace(problem, traces[call]);
  if (replayed) return replayed;
  traces[call] = learnTrace(problem);
  return traces[call].outputs;
}
