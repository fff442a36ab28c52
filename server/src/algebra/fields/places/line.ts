// Polynomials and fractions in one variable over a finite field, from their values.
import { spend } from "../../budget";
import type { Dense } from "../../factor/dense/dense-ring";
import type { FiniteRing } from "../../factor/dense/finite-ring";

/** In lowest terms, with a monic denominator. */
export type LineFraction = readonly [numerator: Dense, denominator: Dense];

/** Distinct points, with Lagrange's basis for them. */
export class Nodes {
  private readonly vanishing: Dense;
  private last?: { denominator: Dense; values: Dense };
  private readonly combine: (values: Dense) => Dense[];

  constructor(
    private readonly dense: FiniteRing,
    readonly nodes: readonly number[],
  ) {
    const { field } = dense;
    spend(30 * nodes.length ** 2);
    const linear = nodes.map((node) => [field.negate(node), 1]);
    this.vanishing = dense.product(linear);
    const basis = linear.map((factor, i) => {
      const others = dense.quotient(this.vanishing, factor);
      return dense.scale(others, field.inverse(dense.evaluate(others, nodes[i])));
    });
    this.combine = dense.combiner(basis, nodes.length);
  }

  /** From a list of values for each node, the coefficients of one polynomial after another, with their zeros. */
  interpolateAll(lists: readonly (readonly number[])[]): number[] {
    const count = this.nodes.length;
    const values: number[] = [];
    for (let t = 0; t < lists[0].length; t++) for (const list of lists) values.push(list[t]);
    spend(values.length * (30 + count));
    for (const [t, f] of this.combine(values).entries())
      for (let e = 0; e < count; e++) values[t * count + e] = e < f.length ? f[e] : 0;
    return values;
  }

  interpolate(values: Dense): Dense {
    spend(1000 + values.length * (30 + values.length));
    return this.combine(values)[0];
  }

  /** The numerator of the fraction that has these values, and this monic denominator. */
  numeratorOver(values: Dense, denominator: Dense): Dense {
    if (denominator.length === 1) return this.interpolate(values);
    const { dense } = this;
    if (this.last?.denominator !== denominator)
      this.last = { denominator, values: this.nodes.map((node) => dense.evaluate(denominator, node)) };
    const below = this.last.values;
    return this.interpolate(values.map((c, i) => dense.field.multiply(c, below[i])));
  }

  /**
   * The first fraction with these values that Euclid's algorithm meets and that `fits`. Every fraction whose degrees
   * add up to less than the number of nodes is among them (von zur Gathen and Gerhard, theorem 5.16).
   */
  fraction(values: Dense, fits: (numerator: Dense, denominator: Dense) => boolean): LineFraction | undefined {
    const { dense } = this;
    let [r0, r1] = [this.vanishing, this.interpolate(values)];
    let [s0, s1]: Dense[] = [[], [1]];
    while (!fits(r1, s1)) {
      if (r1.length === 0) return undefined;
      spend(500 + 20 * this.nodes.length);
      const [quotient, remainder] = dense.divide(r0, r1);
      [r0, r1, s0, s1] = [r1, remainder, s1, dense.subtract(s0, dense.multiply(quotient, s1))];
    }
    const scale = dense.field.inverse(s1[s1.length - 1]);
    return [dense.scale(r1, scale), dense.scale(s1, scale)];
  }

  /** The fraction with these values, if `spare` nodes confirm it. Its denominator may well divide the hint. */
  shortFraction(values: Dense, spare: number, hint: Dense): LineFraction | undefined {
    const { dense } = this;
    const fits = (a: Dense, b: Dense): boolean => a.length + b.length + spare <= this.nodes.length + 1;
    const numerator = this.numeratorOver(values, hint);
    if (!fits(numerator, hint)) return this.fraction(values, fits);
    const common = hint.length === 1 ? hint : dense.gcd(numerator, hint);
    return common.length === 1 ? [numerator, hint] : [dense.quotient(numerator, common), dense.quotient(hint, common)];
  }
}
