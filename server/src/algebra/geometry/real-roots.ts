// Real roots, isolated by Descartes' rule of signs (Collins, Akritas) and refined by secants (Abbott).
import { spend } from "../budget";
import { QQ } from "../coefficients/rationals";
import { height, type IntegerPolynomial, taylorShift } from "./integer-polynomial";
import { dyadic, log2, type RealNumber } from "./numbers";

/** In increasing order. No real root of f may be repeated. */
export function realRoots(f: IntegerPolynomial): RealNumber[] {
  const nonZero = f.slice(f[0] === 0n ? 1 : 0, f.findLastIndex((c) => c !== 0n) + 1);
  const negative = positiveRoots(nonZero.map((c, i) => (i % 2 === 0 ? c : -c))).reverse();
  return [
    ...negative.map((root) => (bits: number) => QQ.negate(root(bits))),
    ...(f[0] === 0n ? [() => QQ.zero] : []),
    ...positiveRoots(nonZero),
  ];
}

/** The interval (index, index + 1) / 2^level, with the polynomial that f becomes when that is stretched to (0, 1). */
interface Interval {
  readonly local: IntegerPolynomial;
  readonly index: bigint;
  readonly level: number;
}

function positiveRoots(f: IntegerPolynomial): RealNumber[] {
  if (signChanges(f) === 0) return [];
  const n = f.length - 1;
  // Every root is smaller than 2^bound (Fujiwara).
  const bound = 2 + Math.ceil(Math.max(...f.slice(0, n).map((c, i) => (log2(c) - log2(f[n])) / (n - i))));
  const roots: RealNumber[] = [];
  const pending: Interval[] = [{ local: stretch(f, bound), index: 0n, level: -bound }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { index, level } = next;
    const startsAtRoot = next.local[0] === 0n;
    if (startsAtRoot) roots.push(() => dyadic(index, level));
    const local = startsAtRoot ? next.local.slice(1) : next.local;
    const onHalfLine = taylorShift(local.toReversed());
    const count = signChanges(onHalfLine);
    if (count === 1 && onHalfLine[0] !== 0n) roots.push(onlyRoot({ local, index, level }));
    else if (count > 0) {
      const left = stretch(local, -1);
      pending.push({ local: taylorShift(left), index: 2n * index + 1n, level: level + 1 });
      pending.push({ local: left, index: 2n * index, level: level + 1 });
    }
  }
  return roots;
}

/** A positive multiple of f(2^k·t). */
function stretch(f: IntegerPolynomial, k: number): IntegerPolynomial {
  return f.map((c, i) => c << BigInt(k >= 0 ? k * i : -k * (f.length - 1 - i)));
}

function signChanges(f: IntegerPolynomial): number {
  const signs = f.filter((c) => c !== 0n).map((c) => c > 0n);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** The secant picks one of 2^step equal parts. The step doubles while it picks well, and at 1 it is bisection. */
function onlyRoot({ local, index, level }: Interval): RealNumber {
  const n = local.length - 1;
  const size = height(local);
  const valueAt = (a: bigint, k: number): bigint => {
    spend(n * (150 + ((64 + k) * (size + n * k)) / 2000));
    return local.reduceRight((value, c, i) => value * a + (c << BigInt(k * (n - i))), 0n);
  };
  let [start, depth, step] = [0n, 0, 2];
  let [left, right] = [valueAt(0n, 0), valueAt(1n, 0)];
  return (bits) => {
    while (level + depth < bits) {
      step = Math.min(step, bits - level - depth);
      const parts = 1n << BigInt(step);
      const guess = right === 0n ? parts - 1n : (left * parts) / (left - right);
      const valuesOn = (part: bigint): bigint[] => [0n, 1n].map((e) => valueAt(start * parts + part + e, depth + step));
      const values = valuesOn(guess);
      const isHit = values[0] === 0n || values[1] === 0n || values[0] > 0n !== values[1] > 0n;
      if (isHit || step === 1) {
        const part = isHit ? guess : 1n - guess;
        [left, right] = isHit ? values : valuesOn(part);
        [start, depth] = [start * parts + part, depth + step];
      }
      step = isHit ? 2 * step : Math.ceil(step / 2);
    }
    return dyadic((index << BigInt(depth)) + start, level + depth);
  };
}
