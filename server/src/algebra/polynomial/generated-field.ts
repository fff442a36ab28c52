// A field K = k(t)[a]/(relations) over a prime field k. An ideal of K[x] is one of k[x, a, t] that holds the relations
// and has no component over a proper subvariety of the t. In that flat ring the fast algorithms of k apply.
import type { Field } from "../coefficients/field";
import type { Places } from "../coefficients/places";
import { sameExponents } from "./monomial";
import { block, type MonomialOrder } from "./order";
import { Polynomial } from "./polynomial";
import { PolynomialRing } from "./ring";
import { moveTo } from "./transform";

export abstract class GeneratedField<C> {
  /** k[a, t], with the latest a first. Its order is lex on the a, and then by degree in the t. */
  abstract readonly symbols: PolynomialRing<unknown>;
  /** One for each a, in the same order. */
  abstract readonly relations: readonly Polynomial<unknown>[];
  abstract readonly one: C;
  /** Its maps to finite fields, if elements can be found again from their images. */
  abstract readonly places: Places<C> | undefined;

  /** Undefined if the element is not in k. */
  abstract inPrimeField(element: C): unknown;
  abstract fromPrimeField(c: unknown): C;
  /** The elements times their least common denominator in k[t]. */
  abstract cleared(elements: readonly C[]): Polynomial<unknown>[];
  abstract elementOf(f: Polynomial<unknown>): C;

  get parameterCount(): number {
    return this.symbols.size - this.relations.length;
  }

  /** So that it can stand before `*x`: a sum is in parentheses. */
  format(element: C, symbols = this.symbols): string {
    const [top, bottom] = this.asFraction(element).map(
      ({ coefficients, exponents }) => new Polynomial(symbols, coefficients, exponents),
    );
    const isNegative = top.length > 1 && symbols.field.format(top.leadingCoefficient).startsWith("-");
    const numerator = top.length <= 1 ? `${top}` : isNegative ? `-(${top.negate()})` : `(${top})`;
    if (bottom.isConstant()) return numerator;
    const denominator = `${bottom}`;
    return `${numerator}/${/[ *]/.test(denominator) ? `(${denominator})` : denominator}`;
  }

  protected asFraction(element: C): Polynomial<unknown>[] {
    return this.cleared([element, this.one]);
  }
}

export const asGenerated = <C>(field: Field<C>): GeneratedField<C> | undefined =>
  field instanceof GeneratedField ? field : undefined;

/** Between K[x] and k[x, a, t]. */
export class Flattening<C> {
  /** Compares as in K[x] first, so its bases are bases over K too. */
  readonly flat: PolynomialRing<unknown>;
  private readonly places: readonly number[];

  constructor(
    readonly ring: PolynomialRing<C>,
    readonly field: GeneratedField<C>,
  ) {
    const { symbols } = field;
    const order: MonomialOrder = block([ring.order, symbols.order]);
    this.flat = new PolynomialRing(symbols.field, [...ring.names, ...symbols.names], order);
    this.places = symbols.indices.map((k) => ring.size + k);
  }

  get relations(): Polynomial<unknown>[] {
    return this.field.relations.map((f) => moveTo(this.flat, f, this.places));
  }

  get algebraics(): number[] {
    return this.places.slice(0, this.field.relations.length);
  }

  get parameters(): number[] {
    return this.places.slice(this.field.relations.length);
  }

  /** A multiple of f by a non-zero constant. */
  flatten(f: Polynomial<C>): Polynomial<unknown> {
    const [{ size }, width] = [this.ring, this.flat.size];
    const parts = this.field.cleared(f.coefficients);
    const coefficients = parts.flatMap((part) => part.coefficients);
    const exponents = new Int32Array(coefficients.length * width);
    let at = 0;
    for (const [t, part] of parts.entries()) {
      for (let s = 0; s < part.length; s++, at += width) {
        for (let k = 0; k < width; k++) exponents[at + k] = k < size ? f.exponent(t, k) : part.exponent(s, k - size);
      }
    }
    return this.flat.fromTerms(coefficients, exponents);
  }

  /** From a flat polynomial under any order. */
  restore(flat: Polynomial<unknown>): Polynomial<C> {
    const { ring, field } = this;
    const f = moveTo(this.flat, flat);
    const outer = (t: number): Int32Array => f.monomial(t).slice(0, ring.size);
    const coefficients: C[] = [];
    const exponents: number[] = [];
    for (let from = 0, to = 0; from < f.length; from = to) {
      const [monomial, inner] = [outer(from), [] as number[]];
      for (; to < f.length && sameExponents(outer(to), monomial); to++)
        for (const place of this.places) inner.push(f.exponent(to, place));
      coefficients.push(
        field.elementOf(field.symbols.fromTerms(f.coefficients.slice(from, to), Int32Array.from(inner))),
      );
      exponents.push(...monomial);
    }
    return ring.fromTerms(coefficients, Int32Array.from(exponents));
  }
}

const flattenings = new WeakMap<object, Flattening<unknown>>();

/** Undefined over a prime field. */
export function flatteningOf<C>(ring: PolynomialRing<C>): Flattening<C> | undefined {
  const field = asGenerated(ring.field);
  if (field && !flattenings.has(ring)) flattenings.set(ring, new Flattening(ring, field));
  return field && (flattenings.get(ring) as Flattening<C>);
}
