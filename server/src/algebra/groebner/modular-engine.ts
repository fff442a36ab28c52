// Computation over QQ through images modulo random 31-bit primes. Nothing is believed until two primes agree on it.
import { PrimeField, randomPrime } from "../coefficients/prime-field";
import type { Rational } from "../coefficients/rationals";
import { sameExponents } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { mixHash, Random } from "../random";
import type { Computation, Engine, Lazy, Recipe, Workspace } from "./engine";
import { f4Solver, learnTrace, replayTrace, type Trace } from "./f4";
import { type Image, liftPolynomials, reduceModulo, ringModulo } from "./lifting";
import type { Basis, BasisProblem } from "./problem";

export class ModularEngine implements Engine<Rational> {
  private readonly random: Random;
  private readonly fields: PrimeField[] = [];

  /** The seed comes from the input, so that no prime is fixed in advance. */
  constructor(private readonly seed: number) {
    this.random = new Random(seed);
  }

  fieldAt(index: number): PrimeField {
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
    const seen = new Set<string>();
    for (let k = 0; ; k++) {
      const answer = this.sample(k, ring, inputs, question);
      const key = JSON.stringify(answer);
      if (seen.has(key)) return answer;
      seen.add(key);
    }
  }

  sample<T>(k: number, ring: PolynomialRing<Rational>, inputs: readonly Lazy<Rational>[], look: Computation<T>): T {
    for (let index = 0, good = 0; ; index++) {
      const workspace = workspaceModulo(this.fieldAt(index), ring, inputs);
      if (workspace && good++ === k) return look(workspace);
    }
  }

  join(other: Engine<Rational>): Engine<Rational> {
    const { seed } = other as ModularEngine;
    return seed === this.seed ? this : new ModularEngine(mixHash(this.seed, seed));
  }
}

interface Modular extends Lazy<Rational> {
  /** Undefined at a bad prime: one where the image does not have exactly the value's terms. */
  image(field: PrimeField): Basis<number> | undefined;
}

function workspaceModulo(
  field: PrimeField,
  ring: PolynomialRing<Rational>,
  inputs: readonly Lazy<Rational>[],
  groebner = f4Solver.groebner,
): Workspace<number> | undefined {
  const images: Basis<number>[] = [];
  for (const input of inputs) {
    const image = (input as Modular).image(field);
    if (!image) return undefined;
    images.push(image);
  }
  return { ring: ringModulo(ring, field), inputs: images, groebner, normalForms: f4Solver.normalForms };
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
  a.length === b.length && a.every((f, i) => f.length === b[i].length && sameExponents(f.exponents, b[i].exponents));

class Derived implements Modular {
  private readonly images = new Map<number, Basis<number> | undefined>();
  private agreed?: Basis<number>;
  private lifted?: Given;
  /** One for each basis that the recipe computes. */
  private traces: Trace[] = [];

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
      const image = this.images.has(field.p) ? this.images.get(field.p) : this.compute(field, f4Solver.groebner);
      this.images.set(field.p, image);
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
    const shape = this.shape();
    if (this.images.has(field.p)) return this.images.get(field.p);
    const traces = [...this.traces];
    let call = 0;
    const image = this.compute(field, (problem) => solveWithTrace(problem, traces, call++));
    // A replay computes elements of the ideal. If they have the agreed terms, they are its reduced basis.
    const isGood = image && sameShape(image, shape);
    if (image) this.traces = isGood ? traces : [];
    this.images.set(field.p, isGood ? image : undefined);
    return this.images.get(field.p);
  }

  value(): Basis<Rational> {
    if (!this.lifted) {
      this.lifted = new Given(liftPolynomials(this.ring, this.goodImages()), this.images);
      this.inputs = [];
      this.traces = [];
    }
    return this.lifted.value();
  }

  private *goodImages(): Generator<Image> {
    for (let index = 0; ; index++) {
      const field = this.engine.fieldAt(index);
      const polynomials = this.image(field);
      if (polynomials) yield { field, polynomials };
    }
  }

  private compute(field: PrimeField, groebner: Workspace<number>["groebner"]): Basis<number> | undefined {
    const workspace = workspaceModulo(field, this.ring, this.inputs, groebner);
    return workspace && this.recipe(workspace);
  }
}

export function solveWithTrace(problem: BasisProblem<number>, traces: Trace[], call: number): Basis<number> {
  const replayed = traces[call] && replayTrace(problem, traces[call]);
  if (replayed) return replayed;
  traces[call] = learnTrace(problem);
  return traces[call].outputs;
}
