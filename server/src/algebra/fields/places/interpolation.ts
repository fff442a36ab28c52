// Rational functions over a finite field from their values, one variable at a time, after Zippel.
//
// Let N/D be known where the later variables have the values of an anchor. A line in the next variable, through a point y
// in the earlier ones, gives N and D there up to a factor, since a general line misses their common zeros. D(y) fixes the
// factor. The monomials in the earlier variables are taken to be those seen so far, so a line for each power of one point
// gives a Vandermonde system. An unlucky choice spoils only some of the functions, and those are tried again.
import { spend } from "../../budget";
import { type Dense, filled } from "../../factor/dense/dense-ring";
import type { FiniteRing } from "../../factor/dense/finite-ring";
import { termValues } from "../../factor/multivariate/images";
import { solveVandermonde } from "../../factor/multivariate/zippel";
import type { Fraction } from "../../factor/rational-functions";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import type { Random } from "../../random";
import { type LineFraction, Nodes } from "./line";

type Values = ArrayLike<number>;

/** The values of all the functions at a point: "refused" where it would take no work to find that there are none. */
export type BlackBox = (point: readonly number[]) => Values | "refused" | undefined;

const ROUNDS = 5;
/** The refusals in a row that end a search for a point. An unlucky point counts as twenty. */
const PATIENCE = 400;

class NoPoint extends Error {}

/** A function's place in the list, and what is known of it. Equal denominators are mostly one object. */
interface Unknown extends Fraction<number> {
  readonly index: number;
}

/** Unknowns with one denominator, and what each line has shown of it and of their numerators. */
interface Family {
  readonly denominator: Polynomial<number>;
  readonly onLines: Dense[];
  readonly members: { readonly unknown: Unknown; readonly onLines: Dense[] }[];
}

export class Interpolation {
  private readonly spare: number;

  /** `lengths` has for each variable the number of points that a line is likely to need, and is kept up to date. */
  constructor(
    private readonly dense: FiniteRing,
    private readonly ring: PolynomialRing<number>,
    private readonly box: BlackBox,
    private readonly random: Random,
    private readonly lengths: number[] = [],
  ) {
    this.spare = Math.ceil(30 / Math.log2(dense.q));
  }

  /** Probably the functions, in lowest terms and with monic denominators. Undefined if the field has too few good points. */
  run(): Fraction<number>[] | undefined {
    try {
      return this.inRounds();
    } catch (error) {
      if (error instanceof NoPoint) return undefined;
      throw error;
    }
  }

  private inRounds(): Fraction<number>[] | undefined {
    const { ring } = this;
    const found: Fraction<number>[] = [];
    for (let round = 0, { one } = ring; round < ROUNDS; round++) {
      const [anchor, values] = this.anywhere();
      let unknowns = Array.from(values).flatMap((c, index): Unknown[] =>
        found[index] ? [] : [{ index, numerator: ring.constant(c), denominator: one }],
      );
      const open = unknowns.length;
      for (const variable of ring.indices) unknowns = this.adjoin(unknowns, variable, anchor);
      // In one variable the spare nodes were the check, of all but the functions that vanish at the anchor.
      const checks = ring.size > 1 || this.spare > 1 ? this.spare : 0;
      for (let k = 0; k < checks; k++) unknowns = this.confirmed(unknowns);
      const monic = new Map(unknowns.map(({ denominator }) => [denominator, denominator]));
      for (const denominator of monic.keys()) monic.set(denominator, denominator.monic());
      for (const { index, numerator, denominator } of unknowns) {
        const scaled = numerator.scale(ring.field.inverse(denominator.leadingCoefficient));
        found[index] = { numerator: scaled, denominator: monic.get(denominator) as Polynomial<number> };
      }
      if (unknowns.length === open) return found;
    }
    return undefined;
  }

  private confirmed(unknowns: readonly Unknown[]): Unknown[] {
    const [point, values] = this.anywhere();
    const below = new Map<Polynomial<number>, number>();
    return unknowns.filter(({ index, numerator, denominator }) => {
      if (!below.has(denominator)) below.set(denominator, this.valueAt(denominator, point));
      return this.valueAt(numerator, point) === this.ring.field.multiply(values[index], below.get(denominator) ?? 0);
    });
  }

  /** Leaves out the unknowns for which a choice was seen to be unlucky. */
  private adjoin(unknowns: readonly Unknown[], variable: number, anchor: readonly number[]): Unknown[] {
    const { dense, random } = this;
    const ratio = anchor.map((_, k) => (k < variable ? dense.randomUnit(random) : 1));
    const next = (point: readonly number[]): number[] => point.map((c, k) => dense.field.multiply(c, ratio[k]));
    const points = [anchor.map((c, k) => (k < variable ? ratio[k] : c))];
    const nonZero = unknowns.filter(({ numerator }) => !numerator.isZero());
    const families = this.firstLine(nonZero, points[0], variable);
    while (this.nextLine(families, points.length, next(points[points.length - 1]), variable))
      points.push(next(points[points.length - 1]));
    const extended = families.flatMap(({ denominator: known, onLines, members }) => {
      const atAnchor = onLines.map((f) => dense.evaluate(f, anchor[variable]));
      if (atAnchor.includes(0)) return [];
      const scales = atAnchor.map((c, i) =>
        dense.field.multiply(this.valueAt(known, points[i]), dense.field.inverse(c)),
      );
      const denominator = this.fit(known, onLines, scales, ratio, variable);
      if (!denominator || denominator.isZero()) return [];
      return members.flatMap(({ unknown, onLines: lines }) => {
        const numerator = this.fit(unknown.numerator, lines, scales, ratio, variable);
        return numerator ? [{ index: unknown.index, numerator, denominator }] : [];
      });
    });
    return extended.concat(unknowns.filter(({ numerator }) => numerator.isZero()));
  }

  /** Takes points until every fraction has some to spare. That gives their degrees, and which denominators agree. */
  private firstLine(unknowns: readonly Unknown[], point: readonly number[], variable: number): Family[] {
    const line = new Map<number, Values>();
    const fractions: LineFraction[] = [];
    for (let count = this.lengths[variable] ?? 1 + this.spare; fractions.length < unknowns.length; ) {
      const [nodes, valuesOf] = this.fill(line, count, point, variable);
      for (let hint = fractions.at(-1)?.[1] ?? [1]; fractions.length < unknowns.length; ) {
        const fraction = nodes.shortFraction(valuesOf(unknowns[fractions.length]), this.spare, hint);
        if (!fraction) break;
        fractions.push(fraction);
        if (fraction[1].length > 1) hint = fraction[1];
      }
      count += 1 + (count >> 2);
    }
    this.lengths[variable] =
      this.spare + fractions.reduce((most, [a, b]) => Math.max(most, a.length + b.length - 1), 1);
    const families = new Map<Polynomial<number>, Map<string, Family>>();
    for (const [i, unknown] of unknowns.entries()) {
      const { denominator } = unknown;
      const alike = families.get(denominator) ?? new Map<string, Family>();
      const key = fractions[i][1].join();
      const family = alike.get(key) ?? { denominator, onLines: [fractions[i][1]], members: [] };
      family.members.push({ unknown, onLines: [fractions[i][0]] });
      families.set(denominator, alike.set(key, family));
    }
    return [...families.values()].flatMap((alike) => [...alike.values()]);
  }

  /** False if no polynomial has more terms than there are lines already. */
  private nextLine(families: readonly Family[], done: number, point: readonly number[], variable: number): boolean {
    const open = families.flatMap((family) => {
      const members = family.members.filter(({ unknown }) => unknown.numerator.length > done);
      if (members.length === 0 && family.denominator.length <= done) return [];
      // The shortest numerator gives the denominator, and with that the others are polynomials.
      const guide = family.members.reduce((a, b) => (b.onLines[0].length < a.onLines[0].length ? b : a));
      const least = guide.onLines[0].length + family.onLines[0].length - 1;
      return [{ family, members, guide, count: members.reduce((n, it) => Math.max(n, it.onLines[0].length), least) }];
    });
    if (open.length === 0) return false;
    const count = open.reduce((most, it) => Math.max(most, it.count), 1);
    const [nodes, valuesOf] = this.fill(new Map(), count, point, variable);
    for (const { family, members, guide } of open) {
      const fits = (numerator: Dense): boolean => numerator.length <= guide.onLines[0].length;
      const denominator =
        family.onLines[0].length > 1 ? (nodes.fraction(valuesOf(guide.unknown), fits)?.[1] ?? []) : [1];
      family.onLines.push(denominator);
      for (const { unknown, onLines } of members) onLines.push(nodes.numeratorOver(valuesOf(unknown), denominator));
    }
    return true;
  }

  /** The polynomial with the monomials of `known`, times powers of the variable, that is these multiples on the lines. */
  private fit(
    known: Polynomial<number>,
    onLines: readonly Dense[],
    scales: readonly number[],
    ratio: readonly number[],
    variable: number,
  ): Polynomial<number> | undefined {
    const { dense, ring } = this;
    const sums = onLines.slice(0, known.length).map((f, i) => dense.scale(f, scales[i]));
    const nodes = known.isConstant() ? [1] : termValues(dense, known, filled(known.length, 1), ratio);
    if (new Set(nodes).size < nodes.length) return undefined;
    spend(1000 + known.length ** 2 * (30 + sums[0].length));
    const solution = known.isConstant() ? sums : (solveVandermonde(dense, nodes, sums) as Dense[]);
    const coefficients: number[] = [];
    const exponents: number[] = [];
    for (const [term, f] of solution.entries()) {
      for (let e = f.length - 1; e >= 0; e--) {
        if (f[e] === 0) continue;
        coefficients.push(f[e]);
        for (let k = 0; k < ring.size; k++) exponents.push(k === variable ? e : known.exponent(term, k));
      }
    }
    spend(200 * coefficients.length);
    return ring.fromTerms(coefficients, Int32Array.from(exponents));
  }

  /** Brings a line to `count` points, and gives for an unknown its values there. */
  private fill(
    line: Map<number, Values>,
    count: number,
    point: readonly number[],
    variable: number,
  ): [Nodes, (unknown: Unknown) => Dense] {
    const { dense, random } = this;
    if (4 * count > dense.q) throw new NoPoint();
    const unused = (): number[] => {
      for (;;) {
        const node = dense.randomUnit(random);
        if (!line.has(node)) return point.with(variable, node);
      }
    };
    while (line.size < count) {
      const [at, values] = this.goodPoint(unused);
      line.set(at[variable], values);
    }
    const nodes = new Nodes(dense, [...line.keys()]);
    const lists = [...line.values()];
    return [nodes, ({ index }) => lists.map((values) => values[index])];
  }

  private anywhere(): [readonly number[], Values] {
    return this.goodPoint(() => this.dense.randomUnits(this.ring.size, this.random));
  }

  private goodPoint(candidate: () => readonly number[]): [readonly number[], Values] {
    for (let failures = 0; failures < PATIENCE; ) {
      const point = candidate();
      const values = this.box(point);
      if (values && values !== "refused") return [point, values];
      failures += values ? 1 : 20;
    }
    throw new NoPoint();
  }

  private valueAt(f: Polynomial<number>, point: readonly number[]): number {
    if (f.isConstant()) return f.leadingCoefficient ?? 0;
    spend(500 + 20 * f.exponents.length);
    return termValues(this.dense, f, f.coefficients, point).reduce((a, b) => this.ring.field.add(a, b), 0);
  }
}
