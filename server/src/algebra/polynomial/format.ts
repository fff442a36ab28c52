// A polynomial as text. A basis can have millions of terms, and joining strings for each would cost more than finding it.
import type { Field } from "../coefficients/field";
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
    let [i, used] = [from, this.used];
    for (; fits && i < word.length && word.charCodeAt(i) < 128; i++) bytes[used++] = word.charCodeAt(i);
    this.used = used;
    if (i < word.length) this.text = this.flush() + word.slice(i);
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
      if (e < 10) writer.put(ZERO + e);
      else writer.write(String(e));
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
    const coefficient = field.format(coefficients[t]);
    const signs = coefficient.charCodeAt(0) === MINUS ? 1 : 0;
    if (t > 0) {
      writer.put(SPACE);
      writer.put(signs ? MINUS : PLUS);
      writer.put(SPACE);
    } else if (signs) writer.put(MINUS);
    const isOne = coefficient.length === signs + 1 && coefficient.charCodeAt(signs) === ZERO + 1;
    if (!isOne) writer.write(coefficient, signs);
    if (!writeMonomial(writer, t, isOne) && isOne) writer.put(ZERO + 1);
  }
  return writer.flush() || "0";
}

/** For a message. */
export const abbreviated = (f: { toString(): string }): string => `${f}`.replace(/(?<=^.{59}).{2,}/, "…");
