// Input whose coefficients lie in the prime field k of K is computed over k. K[x] is free over k[x], and Buchberger's
// algorithm never leaves the field of its input, so bases, remainders, syzygies and ranks are the same over both.
import type { GeneratedField } from "../polynomial/generated-field";
import { Polynomial } from "../polynomial/polynomial";
import { type PolynomialRing, ringOver } from "../polynomial/ring";
import type { Computation, Engine, Lazy, Recipe } from "./engine";
import type { Basis } from "./problem";

interface Descending<C> extends Lazy<C> {
  /** The same list over k, if it comes from there. */
  readonly below?: Lazy<unknown>;
  /** The list as the engine of K knows it. */
  above(): Lazy<C>;
}

export class SubfieldEngine<C> implements Engine<C> {
  constructor(
    private readonly field: GeneratedField<C>,
    private readonly lower: Engine<unknown>,
    private readonly upper: Engine<C>,
  ) {}

  given(polynomials: readonly Polynomial<C>[]): Descending<C> {
    const above = this.upper.given(polynomials);
    const descended = this.descend(polynomials);
    return { ...facade(above), below: descended && this.lower.given(descended) };
  }

  derive(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], recipe: Recipe): Descending<C> {
    const lower = belowAll(inputs);
    if (!lower) return facade(this.upper.derive(ring, aboveAll(inputs), recipe));
    const { field, upper } = this;
    const below = this.lower.derive(ringOver(ring, field.symbols.field), lower, recipe);
    let pending = inputs;
    let raised: Basis<C> | undefined;
    let above: Lazy<C> | undefined;
    const value = (): Basis<C> => {
      raised ??= below
        .value()
        .map((f) => new Polynomial(ring, f.coefficients.map(field.fromPrimeField, field), f.exponents));
      pending = [];
      return raised;
    };
    // Over QQ an image costs less than the value.
    const again = (): Lazy<C> =>
      raised || ring.field.characteristic > 0n ? upper.given(value()) : upper.derive(ring, aboveAll(pending), recipe);
    return { value, shape: () => below.shape(), below, above: () => (above ??= again()) };
  }

  decide<T>(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], question: Computation<T>): T {
    const lower = belowAll(inputs);
    return lower
      ? this.lower.decide(ringOver(ring, this.field.symbols.field), lower, question)
      : this.upper.decide(ring, aboveAll(inputs), question);
  }

  /** A look may be at how a polynomial factors, which is not the same over k. */
  sample<T>(k: number, ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], look: Computation<T>): T {
    return this.upper.sample(k, ring, aboveAll(inputs), look);
  }

  join(other: Engine<C>): Engine<C> {
    if (!(other instanceof SubfieldEngine)) return this;
    const [lower, upper] = [this.lower.join(other.lower), this.upper.join(other.upper)];
    return lower === this.lower && upper === this.upper ? this : new SubfieldEngine(this.field, lower, upper);
  }

  private descend(polynomials: Basis<C>): Basis<unknown> | undefined {
    const { field } = this;
    const descended: Polynomial<unknown>[] = [];
    for (const { ring, coefficients, exponents } of polynomials) {
      const values = coefficients.map((c) => field.inPrimeField(c));
      if (values.includes(undefined)) return undefined;
      descended.push(new Polynomial(ringOver(ring, field.symbols.field), values, exponents));
    }
    return descended;
  }
}

const facade = <C>(lazy: Lazy<C>): Descending<C> => ({
  value: () => lazy.value(),
  shape: () => lazy.shape(),
  above: () => lazy,
});

function belowAll<C>(inputs: readonly Lazy<C>[]): Lazy<unknown>[] | undefined {
  const lower = inputs.map((input) => (input as Descending<C>).below);
  return lower.every((input) => input !== undefined) ? lower : undefined;
}

const aboveAll = <C>(inputs: readonly Lazy<C>[]): Lazy<C>[] => inputs.map((input) => (input as Descending<C>).above());
