// A polynomial as text. A basis can have millions of terms, and joining strings for each would cost more than finding it.
import type { Field } from "../coefficients/field";
import { PrimeField } from "../coefficients/prime-field";
import type { Polynomial } from "./polynomial";

const [STAR, CARET, SPACE, PLUS, MINUS, ZERO] = [..."*^ +-0"].map((character) => character.charCodeAt(0));
const decoder = new TextDecoder();

/** Gathers ASCII as bytes. From the first other character on, a word is appended as it is. */
export class Writer {
  private text = "";
  private used = 0;

  constructor(private readonly bytes: Uint8Array) {}

  put(ascii: number): void {
    if (this.used === this.bytes.length) this.flush();
    this.bytes[this.used++] = ascii;
  }

  write(word: string, from = 0): void {
    const { bytes } = this;
    const fits = word.length - from <= bytes.length - this.used;
    let i = from;
    let { used } = this;
    for (; fits && i < word.length && word.charCodeAt(i) < 128; i++) bytes[used++] = word.charCodeAt(i);
    this.used = used;
    if (i < word.length) this.text = this.flush() + word.slice(i);
  }

  /** For 0 ≤ n < 2^31. Making a string of each would fill the heap. */
  digits(n: number): void {
    if (this.used + 10 > this.bytes.length) this.flush();
    let end = this.used + 1;
    for (let power = 10; power <= n; power *= 10) end++;
    for (let at = end - 1, rest = n | 0; at >= this.used; at--) {
      const tenth = (rest / 10) | 0;
      this.bytes[at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    }
    this.used = end;
  }

  sign(isNegative: boolean, isFirst: boolean): void {
    if (!isFirst) this.put(SPACE);
    if (isNegative || !isFirst) this.put(isNegative ? MINUS : PLUS);
    if (!isFirst) this.put(SPACE);
  }

  factor(word: string, isFirst: boolean): void {
    if (!isFirst) this.put(STAR);
    this.write(word);
  }

  flush(): string {
    this.text += decoder.decode(this.bytes.subarray(0, this.used));
    this.used = 0;
    return this.text;
  }
}

/** Expanded, with the coefficient first: `x^2*y - 3/4*z + 1`. */
export function formatPolynomial<C>({ ring, coefficients, exponents }: Polynomial<C>): string {
  const { field, names, size } = ring;
  return formatTerms(field, coefficients, (writer, t, isFirstFactor) => {
    let factors = 0;
    for (let k = 0; k < size; k++) {
      const e = exponents[t * size + k];
      if (e === 0) continue;
      writer.factor(names[k], factors++ === 0 && isFirstFactor);
      if (e === 1) continue;
      writer.put(CARET);
      writer.digits(e);
    }
    return factors > 0;
  });
}

/** `writeMonomial` says whether it wrote anything. */
export function formatTerms<C>(
  field: Field<C>,
  coefficients: ArrayLike<C>,
  writeMonomial: (writer: Writer, term: number, isFirstFactor: boolean) => boolean,
): string {
  const writer = new Writer(new Uint8Array(Math.min(1 << 14, 64 * coefficients.length)));
  for (let t = 0; t < coefficients.length; t++) {
    const c = coefficients[t];
    const isOne =
      field instanceof PrimeField
        ? writeResidue(writer, c as number, field.p, t === 0)
        : writeText(writer, field.format(c), t === 0);
    if (!writeMonomial(writer, t, isOne) && isOne) writer.put(ZERO + 1);
  }
  return writer.flush() || "0";
}

/** Writes a coefficient with its sign. Of 1 and -1 it writes only the sign, and returns true. */
function writeText(writer: Writer, coefficient: string, isFirst: boolean): boolean {
  const signs = coefficient.charCodeAt(0) === MINUS ? 1 : 0;
  writer.sign(signs > 0, isFirst);
  const isOne = coefficient.length === signs + 1 && coefficient.charCodeAt(signs) === ZERO + 1;
  if (!isOne) writer.write(coefficient, signs);
  return isOne;
}

/** The same for the residue nearest to zero, as `PrimeField` formats it. */
function writeResidue(writer: Writer, c: number, p: number, isFirst: boolean): boolean {
  const size = Math.min(c, p - c);
  writer.sign(size < c, isFirst);
  if (size !== 1) writer.digits(size);
  return size === 1;
}

/** For a message. */
export const abbreviated = (f: { toString(): string }): string => `${f}`.replace(/(?<=^.{59}).{2,}/, "…");
