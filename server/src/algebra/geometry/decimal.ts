import { absolute } from "../coefficients/integers";
import { type Rational, rational } from "../coefficients/rationals";
import { log2Size } from "./numbers";

export interface Decimal {
  readonly value: Rational;
  readonly text: string;
}

/** The nearest number of that many significant digits; of two, the even one. Trailing zeros are digits too. */
export function roundToDigits(q: Rational, digits: number): Decimal {
  if (q.numerator === 0n) return { value: q, text: "0" };
  const limit = 10n ** BigInt(digits);
  // The estimate is never too high, and a carry out of the top digit takes one more turn.
  for (let exponent = Math.floor(log2Size(q) * Math.log10(2)) - 1; ; exponent++) {
    const places = digits - 1 - exponent;
    const [up, down] = [places, -places].map((e) => 10n ** BigInt(Math.max(0, e)));
    const mantissa = roundHalfToEven(absolute(q.numerator) * up, q.denominator * down);
    if (mantissa >= limit) continue;
    const sign = q.numerator < 0n ? -1n : 1n;
    return {
      value: rational(sign * mantissa * down, up),
      text: (sign < 0n ? "-" : "") + placePoint(mantissa.toString(), exponent),
    };
  }
}

function roundHalfToEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** Scientific notation is used where plain notation would pad with many zeros, or with any that pass for digits. */
function placePoint(digits: string, exponent: number): string {
  const pointAfter = (k: number): string => (k < digits.length ? `${digits.slice(0, k)}.${digits.slice(k)}` : digits);
  if (exponent < -5 || exponent >= digits.length) return `${pointAfter(1)}e${exponent}`;
  return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : pointAfter(exponent + 1);
}
