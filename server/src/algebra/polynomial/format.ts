// A polynomial as text. A basis can have millions of terms, and joining strings for each would cost more than finding it.
import type { Polynomial } from "./polynomial";

const [STAR, CARET, SPACE, PLUS, MINUS, ZERO] = [..."*^ +-0"].map((character) => character.charCodeAt(0));
const decoder = new TextDecoder();

/** Gathers ASCII as bytes. From the first other character on, a word is appended as it is. */
class Writer {
  private text = "";
  private used = 0;

  constructor(private readonly bytes: Uint8Array) {}

  put(ascii: number): void {
    if (this.used === this.bytes.length) this.flush();
    this.bytes[this.used++] = ascii;
  }

  write(word: string, from = 0): void {
    let i = from;
    for (; i < word.length && word.charCodeAt(i) < 128; i++) this.put(word.charCodeAt(i));
    if (i < word.length) this.text = this.flush() + word.slice(i);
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
  const writer = new Writer(new Uint8Array(Math.min(1 << 16, 32 * coefficients.length)));
  for (let t = 0; t < coefficients.length; t++) {
    const coefficient = field.format(coefficients[t]);
    const signs = coefficient.charCodeAt(0) === MINUS ? 1 : 0;
    if (t > 0) {
      writer.put(SPACE);
      writer.put(signs ? MINUS : PLUS);
      writer.put(SPACE);
    } else if (signs) writer.put(MINUS);
    let isEmpty = coefficient.length === signs + 1 && coefficient.charCodeAt(signs) === ZERO + 1;
    if (!isEmpty) writer.write(coefficient, signs);
    for (let k = 0; k < size; k++) {
      const e = exponents[t * size + k];
      if (e === 0) continue;
      if (!isEmpty) writer.put(STAR);
      isEmpty = false;
      writer.write(names[k]);
      if (e === 1) continue;
      writer.put(CARET);
      if (e < 10) writer.put(ZERO + e);
      else writer.write(String(e));
    }
    if (isEmpty) writer.put(ZERO + 1);
  }
  return writer.flush() || "0";
}

/** For a message. */
export const abbreviated = (f: { toString(): string }): string => `${f}`.replace(/(?<=^.{59}).{2,}/, "…");
