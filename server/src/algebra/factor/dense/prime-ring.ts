import { multiplyMod, type PrimeField } from "../../coefficients/prime-field";
import binary from "../../generated/univariate";
import { Kernel } from "../../wasm";
import type { Dense } from "./dense-ring";
import { FiniteRing } from "./finite-ring";

/** See server/kernels/univariate. */
interface Exports {
  prepare(prime: number, words: number): number;
  multiply(product: number, a: number, lengthA: number, b: number, lengthB: number, scratch: number): void;
  sumOfProducts(sum: number, a: number, lengthA: number, reversedB: number, lengthB: number, count: number): void;
  divide(quotient: number, a: number, lengthA: number, b: number, lengthB: number, scratch: number): number;
  gcd(result: number, a: number, lengthA: number, b: number, lengthB: number, scratch: number): number;
  powerMod(result: number, a: number, lengthA: number, f: number, lengthF: number, exponent: number): number;
  applyMatrix(result: number, matrix: number, rows: number, width: number, vector: number, length: number): void;
}

const kernel = new Kernel<Exports>(binary);
const WORD = 4;
/** Fewer multiplications than this cost less than the copying to and from the kernel. */
const KERNEL_WORK = 48;

/** GF(p)[x], with the quadratic loops in WebAssembly. */
export class PrimeRing extends FiniteRing {
  constructor(field: PrimeField) {
    super(field, field.p, field.p);
  }

  override accumulate(target: number[], a: Dense, c: number, shift: number): void {
    if (c === 0) return;
    const { p } = this;
    for (let i = 0; i < a.length; i++) {
      const sum = target[i + shift] - p + multiplyMod(a[i], c, p);
      target[i + shift] = sum + (p & (sum >> 31));
    }
  }

  override multiply(a: Dense, b: Dense): Dense {
    if (a.length * b.length < KERNEL_WORK) return super.multiply(a, b);
    const length = a.length + b.length - 1;
    return this.withOperands(a, b, length + b.length, (exports, first, second, free) => {
      exports.multiply(free, first, a.length, second, b.length, free + WORD * length);
      return read(free, length);
    });
  }

  override sumOfProducts(a: readonly Dense[], b: readonly Dense[]): Dense {
    const count = a.length;
    const [lengthA, lengthB] = [longest(a), longest(b)];
    if (count * lengthA * lengthB < 2 * KERNEL_WORK) return super.sumOfProducts(a, b);
    const length = lengthA + lengthB - 1;
    return kernel.run((exports) => {
      const first = exports.prepare(this.p, count * (length + 1) + length);
      const second = first + WORD * count * lengthA;
      const free = second + WORD * count * lengthB;
      const { words } = kernel;
      words.fill(0, first / WORD, free / WORD);
      interleave(words, a, first / WORD, count);
      interleave(words, b, free / WORD - count, -count);
      exports.sumOfProducts(free, first, lengthA, second, lengthB, count);
      return this.trim(read(free, length));
    });
  }

  override divide(a: Dense, b: Dense): [Dense, Dense] {
    const terms = a.length - b.length + 1;
    if (terms * b.length < KERNEL_WORK) return super.divide(a, b);
    return this.withOperands(a, b, a.length + 1, (exports, first, second, free) => {
      const length = exports.divide(free, first, a.length, second, b.length, free + WORD * terms);
      return [read(free, terms), read(first, length)];
    });
  }

  override gcd(a: Dense, b: Dense): Dense {
    return this.withOperands(a, b, a.length + b.length + 1, (exports, first, second, free) => {
      const length = exports.gcd(free, first, a.length, second, b.length, free);
      return length === 1 ? [1] : this.monic(read(free, length));
    });
  }

  override powerMod(a: Dense, exponent: number | bigint, modulus: Dense): Dense {
    if (exponent >= 2 ** 32) return super.powerMod(a, exponent, modulus);
    const base = this.remainder(a, modulus);
    return this.withOperands(base, modulus, 5 * modulus.length, (exports, first, second, free) =>
      read(free, exports.powerMod(free, first, base.length, second, modulus.length, Number(exponent))),
    );
  }

  override combiner(rows: readonly Dense[], width: number): (vector: Dense) => Dense[] {
    const count = rows.length;
    const transposed = new Int32Array(width * count);
    interleave(transposed, rows, 0, count);
    return (vector) =>
      this.withOperands(transposed, vector, width, (exports, matrix, entries, free) => {
        const sums: Dense[] = [];
        for (let start = 0; start < vector.length; start += count) {
          const length = Math.min(count, vector.length - start);
          exports.applyMatrix(free, matrix, width, count, entries + WORD * start, length);
          sums.push(this.trim(read(free, width)));
        }
        return sums;
      });
  }

  /** Copies a and b to the kernel, and gives `work` their addresses and that of `freeWords` more words. */
  private withOperands<T>(
    a: ArrayLike<number>,
    b: ArrayLike<number>,
    freeWords: number,
    work: (exports: Exports, first: number, second: number, free: number) => T,
  ): T {
    return kernel.run((exports) => {
      const first = exports.prepare(this.p, a.length + b.length + freeWords);
      const second = first + WORD * a.length;
      const { words } = kernel;
      words.set(a, first / WORD);
      words.set(b, second / WORD);
      return work(exports, first, second, second + WORD * b.length);
    });
  }
}

function read(address: number, length: number): number[] {
  const { words } = kernel;
  const start = address / WORD;
  const values = new Array<number>(length);
  for (let i = 0; i < length; i++) values[i] = words[start + i];
  return values;
}

const longest = (rows: readonly Dense[]): number => rows.reduce((most, row) => Math.max(most, row.length), 0);

/** Writes entry k of row i at start + k·stride + i. */
function interleave(target: Int32Array, rows: readonly Dense[], start: number, stride: number): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    for (let k = 0; k < row.length; k++) target[start + k * stride + i] = row[k];
  }
}
