// The places of k(t) are points over a finite field. Elements are found again by interpolation, over QQ prime by prime.
import { spend } from "../../budget";
import { power } from "../../coefficients/field";
import type { Place, Places, Sampler } from "../../coefficients/places";
import { PrimeField, randomPrime } from "../../coefficients/prime-field";
import type { Rational } from "../../coefficients/rationals";
import type { FiniteRing } from "../../factor/dense/finite-ring";
import { PrimeRing } from "../../factor/dense/prime-ring";
import { type Image, liftPolynomials } from "../../groebner/lifting";
import { sameShape } from "../../groebner/modular-engine";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import type { Random } from "../../random";
import { type BlackBox, Interpolation } from "./interpolation";
import { distinctPrimes, modulo } from "./rational";

export type Terms = Pick<Polynomial<unknown>, "coefficients" | "exponents">;

/** A `Fraction` as plain data. */
export type Quotient = readonly [numerator: Terms, denominator: Terms];

export const termsOf = ({ coefficients, exponents }: Terms): Terms => ({ coefficients, exponents });

/** Lists of fractions, whose numerators and denominators are named by their positions in one list of polynomials. */
interface Layout {
  readonly lengths: readonly number[];
  readonly fractions: readonly (readonly [number, number])[];
}

/** Powers up to this one are tabulated at a point. */
const TABULATED = 512;

/** The places over one of the prime field. They share the images of the coefficients. */
export function pointsOver<K, D>(base: Place<K, D>): (point: readonly D[]) => Place<Quotient, D> {
  const { field } = base;
  const reduced = new WeakMap<object, (D | undefined)[]>();
  return (point) => {
    const tables = point.map(() => [field.one]);
    const powerOf = (k: number, e: number): D => {
      if (e > TABULATED) return power(field, point[k], e);
      const table = tables[k];
      while (table.length <= e) table.push(field.multiply(table[table.length - 1], point[k]));
      return table[e];
    };
    const valueAt = ({ coefficients, exponents }: Terms): D | undefined => {
      let images = reduced.get(coefficients);
      if (!images) {
        images = coefficients.map((c) => base.image(c as K));
        reduced.set(coefficients, images);
      }
      spend(50 + 10 * exponents.length);
      let sum = field.zero;
      for (let t = 0, at = 0; t < images.length; t++) {
        let term = images[t];
        if (term === undefined) return undefined;
        for (let k = 0; k < point.length; k++, at++)
          if (exponents[at] > 0) term = field.multiply(term, powerOf(k, exponents[at]));
        sum = field.add(sum, term);
      }
      return sum;
    };
    let last: Terms | undefined;
    let inverse: D | undefined;
    return {
      field,
      image([top, bottom]) {
        // A denominator is monic, so a constant one is 1.
        if (isConstant(bottom)) return valueAt(top);
        if (last?.coefficients !== bottom.coefficients || last.exponents !== bottom.exponents) {
          const below = valueAt(bottom);
          last = bottom;
          inverse = below === undefined || field.isZero(below) ? undefined : field.inverse(below);
        }
        const above = valueAt(top);
        return above === undefined || inverse === undefined ? undefined : field.multiply(above, inverse);
      },
    };
  };
}

function isConstant({ coefficients, exponents }: Terms): boolean {
  if (coefficients.length > 1) return false;
  for (let k = 0; k < exponents.length; k++) if (exponents[k] !== 0) return false;
  return true;
}

/** The unknown lists over one finite field. */
export function interpolate<K>(
  symbols: PolynomialRing<K>,
  dense: FiniteRing,
  base: Place<K, number>,
  sampler: Sampler<Quotient>,
  random: Random,
  lineLengths?: number[],
): { layout: Layout; polynomials: Polynomial<number>[] } | undefined {
  const placeAt = pointsOver(base);
  let lengths: number[] = [];
  const box: BlackBox = (point) => {
    const compute = sampler(placeAt(point));
    const lists = compute?.();
    if (!lists) return compute ? undefined : "refused";
    lengths = lists.map((list) => list.length);
    const values = new (dense.q <= 2 ** 31 ? Int32Array : Float64Array)(lengths.reduce((sum, n) => sum + n, 0));
    let at = 0;
    for (const list of lists) {
      values.set(list, at);
      at += list.length;
    }
    return values;
  };
  const found = new Interpolation(dense, symbols.withField(dense.field), box, random, lineLengths).run();
  if (!found) return undefined;
  const positions = new Map<Polynomial<number>, number>();
  const positionOf = (f: Polynomial<number>): number => positions.get(f) ?? positions.set(f, positions.size).size - 1;
  const fractions = found.map(
    ({ numerator, denominator }) => [positionOf(denominator), positionOf(numerator)] as const,
  );
  return { layout: { lengths, fractions }, polynomials: [...positions.keys()] };
}

export function assemble({ lengths, fractions }: Layout, polynomials: readonly Terms[]): Quotient[][] {
  const terms = polynomials.map(termsOf);
  let next = 0;
  return lengths.map((length) =>
    Array.from({ length }, () => {
      const [bottom, top] = fractions[next++];
      return [terms[top], terms[bottom]];
    }),
  );
}

class Disagreement extends Error {}

export class RationalParameterPlaces implements Places<Quotient> {
  readonly degree = 1;
  readonly parameterCount: number;

  constructor(private readonly symbols: PolynomialRing<Rational>) {
    this.parameterCount = symbols.size;
  }

  random(random: Random): Place<Quotient> {
    const field = new PrimeField(randomPrime(random, 31));
    return pointsOver(modulo(field))(this.symbols.names.map(() => random.below(field.p)));
  }

  conjugates(random: Random): Place<Quotient>[] {
    return [this.random(random)];
  }

  lift(sampler: Sampler<Quotient>, random: Random): Quotient[][] | undefined {
    const { symbols } = this;
    const lineLengths: number[] = [];
    let first: ReturnType<typeof interpolate>;
    function* supply(): Generator<Image> {
      let balance = 0;
      for (const field of distinctPrimes(random)) {
        const found = interpolate(symbols, new PrimeRing(field), modulo(field), sampler, random, lineLengths);
        if (!found) continue;
        first ??= found;
        const agrees =
          sameShape(found.polynomials, first.polynomials) &&
          `${found.layout.fractions}` === `${first.layout.fractions}`;
        // The first prime may have been the unlucky one.
        balance += agrees ? 1 : -1;
        if (balance < 0) throw new Disagreement();
        if (agrees) yield { field, polynomials: found.polynomials };
      }
    }
    try {
      const lifted = liftPolynomials(symbols, supply());
      return first && assemble(first.layout, lifted);
    } catch (error) {
      if (error instanceof Disagreement) return undefined;
      throw error;
    }
  }
}
