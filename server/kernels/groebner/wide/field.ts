// A finite field whose elements take several words: coordinates c_j in a basis 1, a, a², ... Everywhere else in the
// kernel a coefficient is then the address of those words, or 0 for zero. See algebra/coefficients/coding.ts.
import { word } from "../../memory";

/** GF(p) for a large p, with a = 2^31. */
export const DIGITS = 1;
/** GF(p)[a]/(modulus), for p below 2^31. */
export const RESIDUES = 2;
/** The same over a field with tables. A coordinate is its logarithm plus one, or 0. */
export const LOGARITHMS = 3;

/** 0 over a prime below 2^31. */
export let kind = 0;
export let degree = 0;
/** The words of an element, of which the last may be padding. */
export let width = 0;
/** The size of the field of the coordinates. */
export let baseSize: u32 = 0;
/** The digits of p, or else the coordinates of a^degree. */
export let modulus: usize = 0;
/** The field's size less two, in `exponentBits` words of one bit, the highest first. */
export let exponent: usize = 0;
export let exponentBits = 0;
/** Zech's logarithms: at k, the coordinate that stands for 1 + g^k. */
export let successors: usize = 0;

export const isWide = (): bool => kind !== 0;

export function forgetField(): void {
  kind = 0;
}

export function readField(description: usize): void {
  kind = word(description, 0);
  degree = word(description, 1);
  width = word(description, 2);
  baseSize = word(description, 3);
  exponentBits = word(description, 4);
  modulus = description + 20;
  exponent = modulus + (usize(degree) << 2);
  successors = exponent + (usize(exponentBits) << 2);
}
