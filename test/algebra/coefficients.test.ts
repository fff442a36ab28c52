import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { power } from "../../server/src/algebra/coefficients/field";
import {
  absolute,
  bitLength,
  euclidUntil,
  integerGcd,
  integerLcm,
} from "../../server/src/algebra/coefficients/integers";
import { isSmallPrime, multiplyMod, PrimeField, randomPrime } from "../../server/src/algebra/coefficients/prime-field";
import { QQ, rational } from "../../server/src/algebra/coefficients/rationals";
import { UndefinedError } from "../../server/src/algebra/errors";
import { Random } from "../../server/src/algebra/random";
import { CHARACTERISTICS, check } from "../support/polynomials";

const naiveGcd = (a, b) => (b === 0n ? absolute(a) : naiveGcd(b, a % b));
/** Of every length up to `bits`, some at random and some next to a power of two. */
const naturals = (bits) =>
  fc.integer({ min: 1, max: bits }).chain((length) => {
    const top = 1n << BigInt(length);
    return fc.oneof(fc.bigInt(0n, top), fc.bigInt(top - 2n, top + 2n));
  });
const integers = (bits) => fc.tuple(naturals(bits), fc.boolean()).map(([n, negative]) => (negative ? -n : n));

describe.each([...CHARACTERISTICS, 65537, 1073741827])("the field of characteristic %i", (p) => {
  const field = p === 0 ? QQ : new PrimeField(p);
  const element = fc
    .tuple(integers(200), integers(200))
    .map((pair) => pair.map((n) => field.fromInteger(n)))
    .map(([a, b]) => (field.isZero(b) ? a : field.multiply(a, field.inverse(b))));

  test("obeys the field laws, with one representation for each element", () => {
    check(
      fc.property(element, element, element, (a, b, c) => {
        for (const [operation, neutral] of [
          [field.add.bind(field), field.zero],
          [field.multiply.bind(field), field.one],
        ]) {
          expect(operation(a, b)).toEqual(operation(b, a));
          expect(operation(operation(a, b), c)).toEqual(operation(a, operation(b, c)));
          expect(operation(a, neutral)).toEqual(a);
        }
        expect(field.multiply(a, field.add(b, c))).toEqual(field.add(field.multiply(a, b), field.multiply(a, c)));
        expect(field.add(a, field.negate(a))).toEqual(field.zero);
        expect(field.add(field.subtract(a, b), b)).toEqual(a);
        expect(field.equals(a, b)).toBe(field.isZero(field.subtract(a, b)));
        if (!field.isZero(a)) expect(field.multiply(a, field.inverse(a))).toEqual(field.one);
      }),
    );
    expect(() => field.inverse(field.zero)).toThrow(UndefinedError);
  });

  test("receives the integers by a homomorphism, and prints what it can read back", () => {
    check(
      fc.property(integers(100), integers(100), fc.nat(20), element, (m, n, e, c) => {
        const [a, b] = [field.fromInteger(m), field.fromInteger(n)];
        expect(field.add(a, b)).toEqual(field.fromInteger(m + n));
        expect(field.multiply(a, b)).toEqual(field.fromInteger(m * n));
        expect(power(field, a, e)).toEqual(field.fromInteger(m ** BigInt(e)));
        const [top, bottom = 1n] = field.format(c).split("/").map(BigInt);
        expect(field.multiply(c, field.fromInteger(bottom))).toEqual(field.fromInteger(top));
        if (p > 0) expect(2n * absolute(top)).toBeLessThanOrEqual(p);
      }),
    );
    expect(field.fromInteger(-field.characteristic)).toEqual(field.zero);
  });
});

test("gcd, lcm, bit length and lowest terms agree with their definitions", () => {
  const factor = fc.oneof(integers(70), integers(3000));
  check(
    fc.property(factor, factor, factor, (x, y, common) => {
      const [a, b] = [x * common, y * common];
      const gcd = naiveGcd(a, b);
      expect(integerGcd(a, b)).toBe(gcd);
      expect(integerLcm(a, b) * gcd).toBe(absolute(a * b));
      expect(bitLength(a)).toBe(a === 0n ? 0 : absolute(a).toString(2).length);
      if (b === 0n) expect(() => rational(a, b)).toThrow(UndefinedError);
      else expect(rational(a, b)).toEqual({ numerator: (b < 0n ? -a : a) / gcd, denominator: absolute(b) / gcd });
    }),
    500,
  );
});

test("Lehmer's steps stop where Euclid's do, with the same cofactors", () => {
  const pairs = fc.oneof(
    fc.tuple(naturals(4000), naturals(4000)),
    // A prescribed continued fraction brings both long runs of small quotients and huge ones.
    fc
      .tuple(
        naturals(300),
        fc.array(fc.oneof(naturals(2), naturals(8), naturals(120)), { maxLength: 100, size: "max" }),
      )
      .map(([gcd, quotients]) => quotients.reduce(([a, b], q) => [q * a + b, a], [gcd, 0n])),
  );
  check(
    fc.property(pairs, fc.oneof(naturals(4), naturals(2000)), ([a, b], bound) => {
      let [r0, r1, s0, s1] = a < b ? [b, a, 0n, 1n] : [a, b, 0n, 1n];
      const found = euclidUntil({ r0, r1, cofactors: [s0, s1] }, bound);
      while (r1 > bound) [r0, r1, s0, s1] = [r1, r0 % r1, s1, s0 - (r0 / r1) * s1];
      expect(found).toEqual({ r0, r1, cofactors: [s0, s1] });
    }),
    1000,
  );
});

test("multiplyMod agrees with BigInt", () => {
  const triples = fc
    .oneof(fc.integer({ min: 1, max: 2 ** 31 - 1 }), fc.integer({ min: 2 ** 31 - 99, max: 2 ** 31 - 1 }))
    .chain((m) => fc.tuple(fc.nat(m - 1), fc.nat(m - 1), fc.constant(m)));
  check(
    fc.property(triples, ([a, b, m]) => Object.is(multiplyMod(a, b, m), Number((BigInt(a) * BigInt(b)) % BigInt(m)))),
    5000,
  );
});

test("isSmallPrime and randomPrime agree with trial division", () => {
  function isPrime(n) {
    for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
    return n >= 2;
  }
  const strongPseudoprimes = [2047, 1373653, 25326001, 314821, 2269093, 916327];
  const candidates = Array.from({ length: 5000 }, (_, i) => [i, 2 ** 31 - 1 - i]).flat();
  expect([...candidates, ...strongPseudoprimes].filter((n) => isSmallPrime(n) !== isPrime(n))).toEqual([]);
  for (let bits = 3; bits <= 31; bits++) {
    const p = randomPrime(new Random(bits), bits);
    expect([isPrime(p), p.toString(2).length]).toEqual([true, bits]);
  }
});
