import { spend } from "../budget";
import type { Coding } from "../coefficients/coding";
import type { Field } from "../coefficients/field";
import type { Places } from "../coefficients/places";
import { UndefinedError } from "../errors";
import { fromDense } from "../factor/dense/conversion";
import { type Dense, DenseRing } from "../factor/dense/dense-ring";
import { asGenerated, GeneratedField } from "../polynomial/generated-field";
import { block, lex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { coefficientsIn, moveTo } from "../polynomial/transform";
import { mixHash } from "../random";
import { extensionCoding, type Tabled, tabledExtension } from "./finite-coding";
import { algebraicPlaces } from "./places/algebraic";

/** B[a]/(m), for a monic irreducible m. Elements are remainders by m. */
export class AlgebraicExtension<B> extends GeneratedField<Dense<B>> implements Field<Dense<B>> {
  readonly symbols: PolynomialRing<unknown>;
  readonly relations: readonly Polynomial<unknown>[];
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: Dense<B> = [];
  readonly one: Dense<B>;
  private readonly dense: DenseRing<B>;
  private readonly below?: GeneratedField<B>;
  private coded?: { coding?: Coding<Dense<B>> };
  private tables?: Tabled<Dense<B>>;
  private found?: { places?: Places<Dense<B>> };

  constructor(
    private readonly base: Field<B>,
    generator: string,
    private readonly minimal: Dense<B>,
  ) {
    super();
    this.dense = new DenseRing(base);
    this.below = asGenerated(base);
    const lower = this.below?.symbols;
    this.symbols = lower
      ? new PolynomialRing(lower.field, [generator, ...lower.names], block([lex(1), lower.order]))
      : new PolynomialRing<unknown>(base, [generator]);
    this.relations = [...this.cleared([minimal]), ...(this.below?.relations.map((f) => this.raised(f)) ?? [])];
    this.name = `${base.name}(${generator}: ${fromDense(new PolynomialRing(base, [generator]), minimal, 0)})`;
    this.characteristic = base.characteristic;
    this.one = [base.one];
  }

  get places(): Places<Dense<B>> | undefined {
    this.found ??= { places: algebraicPlaces(this.below?.places, this.base, this.minimal) };
    return this.found.places;
  }

  get coding(): Coding<Dense<B>> | undefined {
    const { base } = this;
    const below = (): Tabled<B> | undefined =>
      base instanceof AlgebraicExtension ? (base.tabled() as Tabled<B> | undefined) : undefined;
    this.coded ??= { coding: extensionCoding(base, this.minimal, () => this.tabled(), below) };
    return this.coded.coding;
  }

  private tabled(): Tabled<Dense<B>> | undefined {
    this.tables ??= tabledExtension(this.base, this.minimal);
    return this.tables;
  }

  inPrimeField(a: Dense<B>): unknown {
    const [c = this.base.zero] = a;
    return a.length > 1 ? undefined : this.below ? this.below.inPrimeField(c) : c;
  }

  fromPrimeField(c: unknown): Dense<B> {
    return this.dense.trim([this.below ? this.below.fromPrimeField(c) : (c as B)]);
  }

  fromInteger(n: bigint): Dense<B> {
    return this.dense.trim([this.base.fromInteger(n)]);
  }

  add(a: Dense<B>, b: Dense<B>): Dense<B> {
    return this.dense.add(a, b);
  }

  subtract(a: Dense<B>, b: Dense<B>): Dense<B> {
    return this.dense.subtract(a, b);
  }

  negate(a: Dense<B>): Dense<B> {
    return a.map((c) => this.base.negate(c));
  }

  multiply(a: Dense<B>, b: Dense<B>): Dense<B> {
    spend(200 * a.length * b.length);
    return this.dense.multiplyMod(a, b, this.minimal);
  }

  inverse(a: Dense<B>): Dense<B> {
    const inverse = this.dense.inverseMod(a, this.minimal);
    if (!inverse) throw new UndefinedError(`division by ${a.length === 0 ? "zero" : "a zero divisor"} in ${this.name}`);
    return inverse;
  }

  isZero(a: Dense<B>): boolean {
    return a.length === 0;
  }

  equals(a: Dense<B>, b: Dense<B>): boolean {
    return a.length === b.length && a.every((c, i) => this.base.equals(c, b[i]));
  }

  hash(a: Dense<B>): number {
    return a.reduce((hash, c) => mixHash(hash, this.base.hash(c)), 0);
  }

  cleared(elements: readonly Dense<B>[]): Polynomial<unknown>[] {
    const { symbols, below } = this;
    if (!below) return elements.map((a) => fromDense(symbols, a, 0));
    const parts = below.cleared(elements.flatMap((a) => [...a])).map((f) => this.raised(f));
    let next = 0;
    return elements.map((a) => symbols.sum(a.map((_, e) => parts[next++].multiply(symbols.variable(0, e)))));
  }

  elementOf(f: Polynomial<unknown>): Dense<B> {
    const { below, base } = this;
    const dense = new Array<B>(f.degreeIn(0) + 1).fill(base.zero);
    const places = this.symbols.indices.map((k) => k - 1);
    for (const [e, c] of coefficientsIn(f, 0))
      dense[e] = below ? below.elementOf(moveTo(below.symbols, c, places)) : (c.leadingCoefficient as B);
    return this.dense.remainder(this.dense.trim(dense), this.minimal);
  }

  private raised(f: Polynomial<unknown>): Polynomial<unknown> {
    return moveTo(this.symbols, f, this.symbols.indices.slice(1));
  }
}
