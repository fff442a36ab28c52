import fc from "fast-check";
import { expect, it } from "vitest";
import { rational } from "../../server/src/algebra/coefficients/rationals";
import { reduceRationals } from "../../server/src/algebra/coefficients/reduction";
import { ModularEngine } from "../../server/src/algebra/groebner/modular-engine";
import { Reconstruction } from "../../server/src/algebra/groebner/reconstruction";
import { check } from "../support/polynomials";

const engine = new ModularEngine(2);

/** The lists that so many primes give. `spoil` may change the residues of each. */
function lifted(lists, count, spoil = (residues) => residues) {
  const fields = Array.from({ length: count }, (_, k) => engine.fieldAt(k));
  const reconstruction = new Reconstruction(lists.length);
  const residuesOf = (i) => spoil(fields.map((field) => reduceRationals(lists[i], field)));
  reconstruction.advance(
    fields.map(({ p }) => p),
    residuesOf,
  );
  return reconstruction.lifted;
}

/** Digits at the ends of their range are where long division goes wrong. */
const digit = fc.oneof(fc.bigInt(0n, 2n ** 32n - 1n), fc.constantFrom(0n, 1n, 2n ** 31n, 2n ** 32n - 1n));
const positive = fc.array(digit, { maxLength: 4 }).map((digits) => digits.reduce((n, d) => (n << 32n) + d, 0n) || 1n);
const fraction = fc.tuple(positive, positive, fc.constantFrom(1n, -1n)).map(([n, d, sign]) => rational(sign * n, d));
const lists = fc.array(fc.array(fraction, { maxLength: 4 }), { maxLength: 3 });

it("reconstructs rationals from enough primes, and never wrongly from too few", () => {
  check(
    fc.property(lists, (values) => {
      expect(lifted(values, 30)).toEqual(values);
      for (const count of [2, 5, 9, 13]) {
        const found = lifted(values, count);
        expect(found).toEqual(values.slice(0, found.length));
      }
    }),
    400,
  );
});

it("cancels what a numerator shares with the common denominator", () => {
  check(
    fc.property(fc.array(positive, { minLength: 3, maxLength: 3 }), positive, ([a, b, c], n) => {
      const values = [[n * a, n * b, n, a * c, a * b * c].map((numerator) => rational(numerator, a * b * c))];
      expect(lifted(values, 36)).toEqual(values);
    }),
    400,
  );
});

it("follows denominators that outgrow the modulus, across batches", () => {
  const values = Array.from({ length: 30 }, (_, i) =>
    Array.from({ length: 1000 }, (_, t) => rational(BigInt(t + 1), 1009n ** BigInt(t < 10 ? i + 1 : 0))),
  );
  expect(lifted(values, 5)).toEqual(values);
});

it("leaves out a prime whose residue is wrong", () => {
  const values = [[rational(3n ** 40n, 7n ** 20n), rational(-5n, 11n)], [rational(2n ** 70n)]];
  const spoil = (residues) => residues.with(3, residues[3].with(0, 12345));
  expect(lifted(values, 12, spoil)).toEqual(values);
});
