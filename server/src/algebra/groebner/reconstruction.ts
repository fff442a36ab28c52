// Lists of rational numbers from their residues. The arithmetic is server/kernels/lifting.
import type { Rational } from "../coefficients/rationals";
import { together } from "../foresight";
import binary from "../generated/lifting";
import { type JobExports, runJob, type Status } from "../kernel-job";
import { Kernel } from "../wasm";

interface Exports extends JobExports {
  lift(input: number, primes: number, digits: number, lists: number): Status;
}

const kernel = new Kernel<Exports>(binary);
const decoder = new TextDecoder();

/** A job takes lists until it has this many residues. */
const BATCH = 2 ** 16;
const [MINUS, SLASH] = [..."-/"].map((character) => character.charCodeAt(0));

/** One list's residues at each prime. */
export type Residues = readonly ArrayLike<number>[];

interface Batch {
  readonly lists: Rational[][];
  /** The place of a prime at which the next list is wrong, or -1. */
  readonly badPrime: number;
  /** In the kernel's digits. */
  readonly denominator: Int32Array;
}

/** Lifts lists in turn, since the denominator of one mostly spares half of the primes for the next. */
export class Reconstruction {
  readonly lifted: Rational[][] = [];
  private denominator: Int32Array = Int32Array.of(1);

  constructor(private readonly count: number) {}

  /** Goes as far as these two or more distinct 31-bit primes allow, and says whether that is the end. */
  advance(primes: readonly number[], residuesOf: (list: number) => Residues): boolean {
    while (this.lifted.length < this.count) {
      const from = this.lifted.length;
      const signs = asSigns(primes, residuesOf(from));
      if (signs) this.lifted.push(signs);
      else if (!this.takeBatches(primes, residuesOf) && this.lifted.length === from) return false;
    }
    return true;
  }

  /** Two at a time, which a helper can share. Says whether both were lifted whole. */
  private takeBatches(primes: readonly number[], residuesOf: (list: number) => Residues): boolean {
    const { denominator } = this;
    const first = this.batchFrom(this.lifted.length, residuesOf);
    const second = this.batchFrom(this.lifted.length + first.length, residuesOf);
    const liftSecond = (): Batch | undefined =>
      second.length > 0 ? liftBatch(primes, denominator, second) : undefined;
    let isWhole = false;
    const [, batch] = together(
      () => {
        isWhole = this.accept(primes, first, liftBatch(primes, denominator, first));
      },
      () => (isWhole ? liftSecond() : undefined),
      liftSecond,
    );
    return batch ? this.accept(primes, second, batch) : isWhole;
  }

  private batchFrom(start: number, residuesOf: (list: number) => Residues): Residues[] {
    const batch: Residues[] = [];
    for (let [list, size] = [start, 0]; list < this.count && size < BATCH; list++) {
      const residues = residuesOf(list);
      batch.push(residues);
      size += residues.length * residues[0].length;
    }
    return batch;
  }

  private accept(
    primes: readonly number[],
    asked: readonly Residues[],
    { lists, badPrime, denominator }: Batch,
  ): boolean {
    for (const list of lists) this.lifted.push(list);
    if (lists.length > 0) this.denominator = denominator;
    if (badPrime >= 0 && primes.length > 2) {
      const [others, rest] = [primes.toSpliced(badPrime, 1), [asked[lists.length].toSpliced(badPrime, 1)]];
      this.accept(others, rest, liftBatch(others, denominator, rest));
    }
    return lists.length === asked.length;
  }
}

const SIGNS: readonly Rational[] = [1n, -1n].map((numerator) => ({ numerator, denominator: 1n }));

/** Most lists have only 1 and -1, and are not worth a job. */
function asSigns(primes: readonly number[], residues: Residues): Rational[] | undefined {
  const [first] = residues;
  const signs: Rational[] = [];
  for (let t = 0; t < first.length; t++) {
    const isOne = first[t] === 1;
    for (let i = 0; i < primes.length; i++) if (residues[i][t] !== (isOne ? 1 : primes[i] - 1)) return undefined;
    signs.push(SIGNS[isOne ? 0 : 1]);
  }
  return signs;
}

function liftBatch(primes: readonly number[], denominator: Int32Array, batch: readonly Residues[]): Batch {
  const head = primes.length + denominator.length;
  const size = batch.reduce((sum, [{ length }]) => sum + 1 + length * primes.length, head);
  const write = (exports: Exports, words: Int32Array, start: number): Status => {
    words.set(primes, start);
    words.set(denominator, start + primes.length);
    let at = start + head;
    for (const residues of batch) {
      words[at++] = residues[0].length;
      for (const list of residues) {
        words.set(list, at);
        at += list.length;
      }
    }
    return exports.lift(4 * start, primes.length, denominator.length, batch.length);
  };
  const { output } = runJob(kernel, 0n, size, write, true);
  const [count, badPrime, length] = output;
  const next = fractionReader(decoder.decode(output.subarray(3, 3 + length)));
  const lists = batch.slice(0, count).map(([{ length }]) => Array.from({ length }, next));
  return { lists, badPrime, denominator: output.slice(3 + length) };
}

function fractionReader(text: string): () => Rational {
  let at = 0;
  const number = (): bigint => {
    const [start, space] = [at + 2, text.indexOf(" ", at + 2)];
    at = space < 0 ? text.length : space - 1;
    return BigInt(text.slice(start, at));
  };
  return () => ({
    numerator: text.charCodeAt(at) === MINUS ? -number() : number(),
    denominator: text.charCodeAt(at) === SLASH ? number() : 1n,
  });
}
