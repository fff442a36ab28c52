import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { rational } from "../../server/src/algebra/coefficients/rationals";
import { decompose } from "../../server/src/algebra/decomposition/components/decompose";
import { UndefinedError } from "../../server/src/algebra/errors";
import { roundToDigits } from "../../server/src/algebra/geometry/decimal";
import { solve } from "../../server/src/algebra/geometry/solve";
import { lex } from "../../server/src/algebra/polynomial/order";
import { idealOf } from "../support/ideals";
import { check, ringOf } from "../support/polynomials";

const solutions = (names, text, digits?) => solve(idealOf(ringOf(0, names), text), digits);
const show = ({ coordinates }) => coordinates.map(({ re, im }) => (im === "0" ? re : `${re} ${im}i`)).join(", ");
const shown = (names, text, digits?) => solutions(names, text, digits).map(show);
const realParts = (found) => found.filter((s) => s.real).map((s) => s.coordinates[0].re);

describe("solve", () => {
  it("is exact in each rational coordinate", () => {
    const found = solutions("x y z", "4*x + 3, y^2 - 2, z");
    expect(found.map(show)).toEqual(["-3/4, -1.41421356237310, 0", "-3/4, 1.41421356237310, 0"]);
    expect(found[0].coordinates.map((c) => c.exact)).toEqual([true, false, true]);
  });

  it("gives multiplicities and components, real points first, under any order", () => {
    const ideal = idealOf(ringOf(0, "x y", lex(2)), "(x^2 + 1)^2*(x - 5)^3, y^2");
    const found = solve(ideal, 2);
    expect(found.map((s) => [show(s), s.multiplicity, s.real])).toEqual([
      ["5, 0", 6, true],
      ["0 -1.0i, 0", 4, false],
      ["0 1.0i, 0", 4, false],
    ]);
    expect(found.map((s) => decompose(ideal)[s.component].prime.degree())).toEqual([1n, 2n, 2n]);
  });

  it("refuses what has no finite answer over QQ", () => {
    expect(solutions("x y", "x, x - 1")).toEqual([]);
    expect(() => solutions("x y", "x*y")).toThrow(UndefinedError);
    expect(() => solutions("x", "x", 0)).toThrow(UndefinedError);
    expect(() => solve(idealOf(ringOf(7, "x"), "x"))).toThrow(UndefinedError);
  });

  it("proves a part zero where no variable separates the points", () => {
    expect(shown("x y", "x^2 - 2, y^2 + 3", 3)).toEqual([
      "-1.41, 0 -1.73i",
      "-1.41, 0 1.73i",
      "1.41, 0 -1.73i",
      "1.41, 0 1.73i",
    ]);
  });

  it("does not take a tiny part for zero", () => {
    expect(shown("x", "(x - 1/10^200)^2 + 2", 3)).toEqual(["1.00e-200 -1.41i", "1.00e-200 1.41i"]);
    expect(shown("x", "(x - 1)^2 + 2/10^400", 3)).toEqual(["1.00 -1.41e-200i", "1.00 1.41e-200i"]);
  });

  it("rounds an exact tie to even, and a near tie to its side", () => {
    expect(shown("x", "(x - 1/8)^2 + 2", 2)[1]).toBe("0.12 1.4i");
    expect(shown("x", "(x - 1/8 - 1/10^90)^2 + 2", 2)[1]).toBe("0.13 1.4i");
    // ±√2 ± 3i/8
    expect(shown("x", "(x^2 + 2 + 9/64)^2 - 8*x^2", 2)[3]).toBe("1.4 0.38i");
  });

  it("handles huge and tiny coordinates in one point", () => {
    expect(shown("x y", "x^2 - 2*10^1000, x*y - 1", 5)[1]).toBe("1.4142e500, 7.0711e-501");
  });

  it("parts the close roots of Mignotte's polynomial", () => {
    // They are 1/100 ± 100^-11 / √2, up to about 10^-41.
    const real = realParts(solutions("x", "x^20 - 2*(100*x - 1)^2", 25));
    expect(real).toHaveLength(4);
    expect(real.slice(1, 3)).toEqual(["0.009999999999999999999929289", "0.01000000000000000000007071"]);
  });

  it("finds the ten real roots of Wilkinson's perturbed polynomial", () => {
    const product = Array.from({ length: 20 }, (_, k) => `(x - ${k + 1})`).join("*");
    const real = realParts(solutions("x", `${product} - x^19/2^23`, 6));
    expect(real.slice(5)).toEqual(["6.00001", "6.99970", "8.00727", "8.91725", "20.8469"]);
  });

  it("finds the hundredth roots of 2", () => {
    const found = solutions("x", "x^100 - 2").map(({ coordinates: [x] }) => x);
    const turns = found.map(({ re, im }) => Math.round((50 * Math.atan2(+im, +re)) / Math.PI));
    expect(new Set(turns).size).toBe(100);
    for (const { re, im } of found) expect(Math.hypot(+re, +im)).toBeCloseTo(2 ** 0.01, 13);
    expect(found.filter(({ re }) => re === "0")).toHaveLength(2);
  });

  it("prints square roots as integer arithmetic confirms them", () => {
    check(
      fc.property(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 120 }), (k, digits) => {
        const n = BigInt(4 * k - 2);
        const twice = 2n * BigInt(shown("x", `x^2 - ${n}`, digits)[1].replace(".", ""));
        const target = 4n * n * 100n ** BigInt(digits - 1);
        return (twice - 1n) ** 2n < target && target < (twice + 1n) ** 2n;
      }),
    );
  });

  it("matches the coordinates of each point", () => {
    const coefficient = fc.integer({ min: -5, max: 5 });
    check(
      fc.property(coefficient, coefficient, coefficient, (a, b, c) => {
        const found = solutions("x y", `x^2 - (${a})*y - (${b}), y^2 - (${c})*x - 1`);
        expect(found.reduce((sum, s) => sum + s.multiplicity, 0)).toBe(4);
        for (const { coordinates } of found) {
          const [[p, q], [r, s]] = coordinates.map(({ re, im }) => [+re, +im]);
          const residues = [p * p - q * q - a * r - b, 2 * p * q - a * s, r * r - s * s - c * p - 1, 2 * r * s - c * q];
          expect(Math.hypot(...residues)).toBeLessThan(1e-11);
        }
      }),
      25,
    );
  });
});

it("rounds with a carry, and pads with no zeros that would pass for digits", () => {
  const texts = [rational(9996n, 1000n), rational(-12345n), rational(999n), rational(1n, 1000n)];
  expect(texts.map((q) => roundToDigits(q, 3).text)).toEqual(["10.0", "-1.23e4", "999", "0.00100"]);
});
