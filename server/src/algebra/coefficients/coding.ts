// How the elements of a finite field other than a small GF(p) are handed to F4. See server/kernels/groebner/wide.

export interface Coding<C> {
  /** The words that an element takes. */
  readonly width: number;
  /** The field, as the kernel reads it. */
  readonly description: Int32Array;
  /** The words are zero beforehand. */
  write(element: C, words: Int32Array, at: number): void;
  read(words: Int32Array, at: number): C;
}

/** Zech's logarithms of a field whose elements are the numbers below its size. In a code, g^k is k + 1 and zero is 0. */
export interface Logarithms {
  readonly size: number;
  /** At k, the code of 1 + g^k. */
  readonly successorCodes: Int32Array;
  codeOf(element: number): number;
  elementOf(code: number): number;
}

enum Kind {
  Digits = 1,
  Residues = 2,
  Logarithms = 3,
}

/** A product costs the square of this, and the kernel estimates quotients in floating point. */
export const MOST_WORDS = 24;

function describe(kind: Kind, modulus: readonly number[], baseSize: number, q: bigint, table: ArrayLike<number> = []) {
  const width = kind === Kind.Logarithms ? modulus.length : (modulus.length + 1) & ~1;
  const exponent = Array.from((q - 2n).toString(2), Number);
  const head = [kind, modulus.length, width, baseSize, exponent.length, ...modulus, ...exponent];
  const description = new Int32Array(head.length + table.length);
  description.set(head);
  description.set(table, head.length);
  return { width, description };
}

/** GF(p) by digits in base 2^31. */
export function digitCoding(p: bigint): Coding<bigint> | undefined {
  const digits: number[] = [];
  for (let rest = p; rest > 0n; rest >>= 31n) digits.push(Number(rest & 0x7fffffffn));
  if (digits.length > MOST_WORDS) return undefined;
  return {
    ...describe(Kind.Digits, digits, 0, p),
    write(element, words, at) {
      for (let rest = element, i = at; rest > 0n; rest >>= 31n) words[i++] = Number(rest & 0x7fffffffn);
    },
    read(words, at) {
      let element = BigInt(words[at + digits.length - 1]);
      for (let i = digits.length - 2; i >= 0; i--) element = (element << 31n) | BigInt(words[at + i]);
      return element;
    },
  };
}

/** A field with tables. */
export function logarithmCoding(tables: Logarithms): Coding<number> {
  return {
    ...describe(Kind.Logarithms, [0], tables.size, BigInt(tables.size), tables.successorCodes),
    write(element, words, at) {
      words[at] = tables.codeOf(element);
    },
    read: (words, at) => tables.elementOf(words[at]),
  };
}

/** B[a]/(a^n - reduction), where B is GF(p) or has tables, and elements are lists without zeros at the end. */
export function coordinateCoding(base: number | Logarithms, reduction: readonly number[]): Coding<readonly number[]> {
  const tables = typeof base === "number" ? undefined : base;
  const size = tables?.size ?? (base as number);
  const codes = tables ? reduction.map((c) => tables.codeOf(c)) : reduction;
  const q = BigInt(size) ** BigInt(reduction.length);
  return {
    ...describe(tables ? Kind.Logarithms : Kind.Residues, codes, size, q, tables?.successorCodes),
    write(element, words, at) {
      for (let i = 0; i < element.length; i++) words[at + i] = tables ? tables.codeOf(element[i]) : element[i];
    },
    read(words, at) {
      let length = reduction.length;
      while (length > 0 && words[at + length - 1] === 0) length--;
      const element = new Array<number>(length);
      for (let i = 0; i < length; i++) element[i] = tables ? tables.elementOf(words[at + i]) : words[at + i];
      return element;
    },
  };
}

/** The same coding for an isomorphic field. */
export function transported<C, D>(coding: Coding<D>, to: (element: C) => D, from: (image: D) => C): Coding<C> {
  return {
    width: coding.width,
    description: coding.description,
    write: (element, words, at) => coding.write(to(element), words, at),
    read: (words, at) => from(coding.read(words, at)),
  };
}
