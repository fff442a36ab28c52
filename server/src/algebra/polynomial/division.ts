// Exact division, with a heap that merges the products of quotient terms and divisor terms (Johnson).
import type { Field } from "../coefficients/field";
import { integerGcd, integerLcm } from "../coefficients/integers";
import { type Rational, RationalField, rational } from "../coefficients/rationals";
import { UndefinedError } from "../errors";
import { Polynomial } from "./polynomial";

/** f / g, or undefined if g does not divide f. */
export function divideExactly<C>(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> | undefined {
  if (g.isZero()) throw new UndefinedError("division by zero");
  if (f.isZero()) return f;
  if (!termDivides(g, 0, f, 0) || !termDivides(g, g.length - 1, f, f.length - 1)) return undefined;
  const { field } = f.ring;
  if (g.length === 1) return divideByTerm(f, g);
  if (f.length === 1) return undefined;
  if (!(field instanceof RationalField)) {
    const quotient = heapDivide(f, f.coefficients, g, g.coefficients, field, (divisor) => {
      const inverse = field.inverse(divisor);
      return (c) => field.multiply(c, inverse);
    });
    return quotient && f.ring.fromTerms(quotient.coefficients, quotient.exponents);
  }
  // By Gauss's lemma a quotient of primitive polynomials is integral, so the first fraction ends the division.
  const dividend = splitContent(f.coefficients as readonly Rational[]);
  const divisor = splitContent(g.coefficients as readonly Rational[]);
  const quotient = heapDivide(f, dividend.integers, g, divisor.integers, INTEGERS, (d) => (c) => {
    const q = c / d;
    return q * d === c ? q : undefined;
  });
  if (!quotient) return undefined;
  const scale = field.multiply(dividend.content, field.inverse(divisor.content));
  const coefficients = quotient.coefficients.map((c) => field.multiply(rational(c), scale) as C);
  return f.ring.fromTerms(coefficients, quotient.exponents);
}

/** Rationals, not all zero, as a positive content times coprime integers. */
export function splitContent(values: readonly Rational[]): { content: Rational; integers: bigint[] } {
  let numerator = 0n;
  let denominator = 1n;
  for (const c of values) {
    if (numerator !== 1n) numerator = integerGcd(numerator, c.numerator);
    if (c.denominator !== 1n && denominator % c.denominator !== 0n)
      denominator = integerLcm(denominator, c.denominator);
  }
  const isPrimitive = numerator === 1n && denominator === 1n;
  return {
    content: { numerator, denominator },
    integers: values.map((c) =>
      isPrimitive ? c.numerator : (c.numerator / numerator) * (denominator / c.denominator),
    ),
  };
}

type Arithmetic<C> = Pick<Field<C>, "zero" | "isZero" | "subtract" | "multiply">;

const INTEGERS: Arithmetic<bigint> = {
  zero: 0n,
  isZero: (a) => a === 0n,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
};

function termDivides<C>(g: Polynomial<C>, s: number, f: Polynomial<C>, t: number): boolean {
  for (let k = 0; k < f.ring.size; k++) if (g.exponent(s, k) > f.exponent(t, k)) return false;
  return true;
}

function divideByTerm<C>(f: Polynomial<C>, term: Polynomial<C>): Polynomial<C> | undefined {
  const { field, size } = f.ring;
  const exponents = f.exponents.map((e, k) => e - term.exponents[k % size]);
  if (exponents.some((e) => e < 0)) return undefined;
  return new Polynomial(f.ring, f.coefficients, exponents).scale(field.inverse(term.leadingCoefficient));
}

/** The terms of the quotient, in lexicographic order whatever the ring's. `f` and `g` give the monomials only. */
function heapDivide<C, D>(
  f: Polynomial<C>,
  dividend: readonly D[],
  g: Polynomial<C>,
  divisor: readonly D[],
  arithmetic: Arithmetic<D>,
  divisionBy: (divisor: D) => (c: D) => D | undefined,
): { coefficients: D[]; exponents: Int32Array } | undefined {
  const { size, indices } = f.ring;
  const degrees = indices.map((k) => f.degreeIn(k));
  const quotientDegrees = degrees.map((degree, k) => degree - g.degreeIn(k));
  if (quotientDegrees.some((degree) => degree < 0)) return undefined;
  const packing = new Packing(degrees);
  const { words } = packing;
  const [fKeys, fTerms] = packing.sort(f);
  const [gKeys, gTerms] = packing.sort(g);
  const divideByLead = divisionBy(divisor[gTerms[0]]);
  const coefficients: D[] = [];
  const exponents: number[] = [];
  const quotientKeys: number[] = [];
  // Stream j runs through the products of divisor term j with the quotient; it waits when it has used them all.
  const heap = new StreamHeap(g.length, words);
  const positions = new Int32Array(g.length);
  const waiting = gTerms.map((_, j) => j).slice(1);
  const current = new Float64Array(words);
  const enter = (j: number): void => {
    for (let w = 0; w < words; w++) {
      heap.keys[j * words + w] = gKeys[gTerms[j] * words + w] + quotientKeys[positions[j] * words + w];
    }
    heap.push(j);
  };
  for (let i = 0; i < f.length || heap.size > 0; ) {
    const fromDividend =
      i < f.length && (heap.size === 0 || compareKeys(fKeys, fTerms[i], heap.keys, heap.top, words) >= 0);
    for (let w = 0; w < words; w++) {
      current[w] = fromDividend ? fKeys[fTerms[i] * words + w] : heap.keys[heap.top * words + w];
    }
    let c = fromDividend ? dividend[fTerms[i++]] : arithmetic.zero;
    while (heap.size > 0 && compareKeys(current, 0, heap.keys, heap.top, words) === 0) {
      const j = heap.pop();
      c = arithmetic.subtract(c, arithmetic.multiply(divisor[gTerms[j]], coefficients[positions[j]++]));
      if (positions[j] < coefficients.length) enter(j);
      else waiting.push(j);
    }
    if (arithmetic.isZero(c)) continue;
    for (let k = 0; k < size; k++) {
      const exponent = packing.exponent(current, k) - g.exponent(gTerms[0], k);
      if (exponent < 0 || exponent > quotientDegrees[k]) return undefined;
      exponents.push(exponent);
    }
    const next = divideByLead(c);
    if (next === undefined) return undefined;
    coefficients.push(next);
    for (let w = 0; w < words; w++) quotientKeys.push(current[w] - gKeys[gTerms[0] * words + w]);
    for (const j of waiting) enter(j);
    waiting.length = 0;
  }
  return { coefficients, exponents: Int32Array.from(exponents) };
}

/** Exponents within given degrees as mixed-radix digits of a few doubles, which add and compare as monomials do. */
class Packing {
  readonly words: number;
  private readonly wordOf: number[] = [];
  private readonly placeOf: number[] = [];

  constructor(private readonly degrees: readonly number[]) {
    let word = 0;
    let place = 1;
    for (const degree of degrees) {
      if (place * (degree + 1) > 2 ** 52) [word, place] = [word + 1, 1];
      this.wordOf.push(word);
      this.placeOf.push(place);
      place *= degree + 1;
    }
    this.words = word + 1;
  }

  /** The keys of the terms of f, and the terms by decreasing key. */
  sort<C>(f: Polynomial<C>): [Float64Array, number[]] {
    const { words, wordOf, placeOf } = this;
    const keys = new Float64Array(f.length * words);
    for (let k = 0; k < wordOf.length; k++) {
      if (this.degrees[k] === 0) continue;
      for (let t = 0; t < f.length; t++) keys[t * words + wordOf[k]] += f.exponent(t, k) * placeOf[k];
    }
    return [keys, f.coefficients.map((_, t) => t).sort((s, t) => compareKeys(keys, t, keys, s, words))];
  }

  exponent(key: Float64Array, variable: number): number {
    const radix = this.degrees[variable] + 1;
    return radix === 1 ? 0 : Math.floor(key[this.wordOf[variable]] / this.placeOf[variable]) % radix;
  }
}

function compareKeys(a: Float64Array, i: number, b: Float64Array, j: number, words: number): number {
  for (let w = 0; w < words; w++) {
    const difference = a[i * words + w] - b[j * words + w];
    if (difference !== 0) return difference > 0 ? 1 : -1;
  }
  return 0;
}

/** A binary heap of stream numbers, with the largest key on top. */
class StreamHeap {
  readonly keys: Float64Array;
  size = 0;
  private readonly streams: Int32Array;

  constructor(
    capacity: number,
    private readonly words: number,
  ) {
    this.keys = new Float64Array(capacity * words);
    this.streams = new Int32Array(capacity);
  }

  get top(): number {
    return this.streams[0];
  }

  push(stream: number): void {
    const { keys, streams, words } = this;
    let hole = this.size++;
    for (; hole > 0 && compareKeys(keys, stream, keys, streams[(hole - 1) >> 1], words) > 0; hole = (hole - 1) >> 1) {
      streams[hole] = streams[(hole - 1) >> 1];
    }
    streams[hole] = stream;
  }

  pop(): number {
    const { keys, streams, words, top } = this;
    const last = streams[--this.size];
    let hole = 0;
    for (let child = 1; child < this.size; child = 2 * hole + 1) {
      if (child + 1 < this.size && compareKeys(keys, streams[child + 1], keys, streams[child], words) > 0) child++;
      if (compareKeys(keys, last, keys, streams[child], words) >= 0) break;
      streams[hole] = streams[child];
      hole = child;
    }
    streams[hole] = last;
    return top;
  }
}
