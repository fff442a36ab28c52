import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decompose } from "../../server/src/algebra/decomposition/components/decompose";
import { equidimensionalHull } from "../../server/src/algebra/decomposition/components/hull";
import { decomposeByGtz, hullByGtz } from "../../server/src/algebra/decomposition/gtz/ppd";
import { minimalPrimesByGtz, radicalByGtz } from "../../server/src/algebra/decomposition/gtz/radical";
import { nilpotencyIndex } from "../../server/src/algebra/decomposition/questions/nilpotency";
import { extendOver } from "../../server/src/algebra/decomposition/search/extension";
import { genericPrimes } from "../../server/src/algebra/decomposition/search/generic-primes";
import { minimalPrimes } from "../../server/src/algebra/decomposition/search/minimal-primes";
import { radical } from "../../server/src/algebra/decomposition/search/radical";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { intersect } from "../../server/src/algebra/ideal/intersection";
import { isSubset } from "../../server/src/algebra/ideal/membership";
import { lex } from "../../server/src/algebra/polynomial/order";
import { substitute } from "../../server/src/algebra/polynomial/transform";
import { verify } from "../../server/src/algebra/proof/verify";
import { arbitraryIdeal, basisText, basisTexts, idealOf } from "../support/ideals";
import { engine } from "../support/plain-engine";
import { check, poly, polys, ringOf } from "../support/polynomials";

/** Primary ideals with their primes, in every characteristic. `irreducible` is a quadratic in z that does not factor. */
const primaryIdeals = (irreducible) => [
  ["x", "x"],
  ["(y^2 - x^3)^2", "y^2 - x^3"],
  ["x*z - y", "x*z - y"],
  ["y - x^2, z - x^3", "y - x^2, z - x^3"],
  ["x^2, y", "x, y"],
  ["x^2 - z, (y - 1)^2", "x^2 - z, y - 1"],
  [`${irreducible}, x*y - z`, `${irreducible}, x*y - z`],
  ["x^3, y^2, z - x*y", "x, y, z"],
  [`x^2, y - z, (${irreducible})^2`, `x, y - z, ${irreducible}`],
  ["x - 1, y - 1, (z - 1)^2", "x - 1, y - 1, z - 1"],
];

const withoutRedundant = (ring, parts) =>
  parts.reduce((kept, part) => {
    const others = kept.filter((other) => other !== part);
    return isSubset(
      intersect(
        ring,
        others.map(([primary]) => primary),
      ),
      part[0],
    )
      ? others
      : kept;
  }, parts);

describe.each([
  [0, "z^2 - 2"],
  [2, "z^2 + z + 1"],
  [3, "z^2 + 1"],
  [2147483647, "z^2 + 1"],
])("in characteristic %i", (p, irreducible) => {
  const ring = ringOf(p, "x y z");

  it("known components are recovered after a change of coordinates", () => {
    const shears = fc.array(
      fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 2 }), fc.integer({ min: -3, max: 3 }), fc.nat(2)),
      { minLength: 3, maxLength: 5 },
    );
    const chosen = fc.subarray(primaryIdeals(irreducible), { minLength: 1, maxLength: 3 });
    check(
      fc.property(chosen, shears, (texts, steps) => {
        const shear = (f, [v, offset, a, b]) =>
          substitute(f, v, poly(ring, `${ring.names[v]} + (${a})*${ring.names[(v + offset) % 3]} + ${b}`));
        const hide = (text) =>
          Ideal.of(
            ring,
            polys(ring, text).map((f) => steps.reduce(shear, f)),
          );
        const parts = withoutRedundant(
          ring,
          texts.map((pair) => pair.map(hide)),
        );
        const ideal = Ideal.of(
          ring,
          intersect(
            ring,
            parts.map(([primary]) => primary),
          ).basis(),
        );
        const expected = basisTexts(parts.map(([, prime]) => prime));
        for (const components of [decompose(ideal), decomposeByGtz(ideal)]) {
          expect(basisTexts(components.map(({ prime }) => prime))).toEqual(expected);
          expect(
            basisText(
              intersect(
                ring,
                components.map(({ primary }) => primary),
              ),
            ),
          ).toBe(basisText(ideal));
        }
      }),
      30,
    );
  });

  it("decompositions pass their exact check, and the strategies agree", () => {
    check(
      fc.property(arbitraryIdeal(ring, { terms: 2 }), (ideal) => {
        expect(verify(ideal, decompose(ideal)).failure).toBeUndefined();
        expect(verify(ideal, decomposeByGtz(ideal)).failure).toBeUndefined();
        expect(minimalPrimesByGtz(ideal).map(basisText)).toEqual(minimalPrimes(ideal).map(basisText));
        expect(basisText(radicalByGtz(ideal))).toBe(basisText(radical(ideal)));
        expect(basisText(hullByGtz(ideal))).toBe(basisText(equidimensionalHull(ideal)));
      }),
      40,
    );
  });

  it("the nilpotency index is the least that works", () => {
    check(
      fc.property(arbitraryIdeal(ring, { terms: 2 }), (ideal) => {
        const index = nilpotencyIndex(ideal);
        expect(isSubset(engine.idealPower(radical(ideal), index), ideal)).toBe(true);
        expect(index > 1 && isSubset(engine.idealPower(radical(ideal), index - 1), ideal)).toBe(false);
      }),
      30,
    );
  });
});

const expectPrimes = (ideal, ...texts) =>
  expect(basisTexts(engine.associatedPrimes(ideal))).toEqual(
    basisTexts(texts.map((text) => idealOf(ideal.ring, text))),
  );

describe.each([2, 3, 5])("over GF(%i), whose function fields are not perfect", (p) => {
  const ring = ringOf(p, "x y z s t");

  it("irreducible eliminants do not make an ideal radical", () => {
    const ideal = idealOf(ring, `x^${p} - s*t, y^${p} - s*t`);
    expect(basisText(radicalByGtz(ideal))).toBe(basisText(idealOf(ring, `x - y, x^${p} - s*t`)));
    expectPrimes(ideal, `x - y, x^${p} - s*t`);
  });

  it("a field need not have a primitive element", () => {
    const ideal = idealOf(ring, `x^${p} - s, y^${p} - t`);
    const extension = extendOver(ideal, [2, 3, 4]);
    expect([extension.degree, genericPrimes(extension).map(basisText)]).toEqual([p * p, [basisText(ideal)]]);
  });

  it("an inseparable eliminant of high degree is no obstacle", () => {
    expectPrimes(
      idealOf(ring, `x^${p} + x + z^2*x, y^${p} - x^2*z - 1`),
      "x, y - 1",
      `x^${p - 1} + 1 + z^2, y^${p} - x^2*z - 1`,
    );
  });

  it("points that no linear form separates are all found", () => {
    const plane = ringOf(p, "x y");
    const ideal = idealOf(plane, `x^${p * p} - x, y^${p * p} - y`);
    expect(minimalPrimesByGtz(ideal)).toHaveLength(p ** 2 + (p ** 4 - p ** 2) / 2);
    expect(decompose(ideal)).toHaveLength(p ** 2 + (p ** 4 - p ** 2) / 2);
  });
});

describe("over QQ", () => {
  const ring = ringOf(0, "x y z");

  it("a prime may have reducible fibres modulo every prime", () => {
    expect(engine.isPrime(idealOf(ringOf(0, "x y s t"), "x^2 - s^3 - t^2, y^2 - s^2*t^2 - 1"))).toBe(true);
    expect(engine.isMaximal(idealOf(ring, "x^2 - 2, y^2 - 3, z^2 - 7"))).toBe(true);
    expectPrimes(idealOf(ring, "x^2 - z^3 - 1, y^2 - 4*z^3 - 4"), "x^2 - z^3 - 1, y - 2*x", "x^2 - z^3 - 1, y + 2*x");
  });

  it("a binomial ideal splits by its cells and by the torsion of its lattice", () => {
    expectPrimes(idealOf(ring, "x^2 + y, y^2 - 1"), "y + 1, x - 1", "y + 1, x + 1", "y - 1, x^2 + 1");
    const space = ringOf(0, "a b c d");
    expectPrimes(idealOf(space, "a*c - b^2, b*d - c^2"), "a*c - b^2, b*d - c^2, a*d - b*c", "b, c");
    expectPrimes(idealOf(space, "a^2 - c*d, b^2 - c*d"), "a - b, b^2 - c*d", "a + b, b^2 - c*d");
    expectPrimes(idealOf(space, "a^2 - 2*c*d, b^2 - c*d"), "a^2 - 2*c*d, b^2 - c*d");
  });

  it("each predicate tells its own property", () => {
    const { isPrime, isPrimary, isRadical, isMaximal, isUnmixed } = engine;
    const holding = (text) =>
      [isPrime, isPrimary, isRadical, isMaximal, isUnmixed].map((test) => Number(test(idealOf(ring, text)))).join("");
    const table = {
      "0": "11101",
      "1": "00101",
      "x, y, z^2 + 1": "11111",
      "x^2, y": "01001",
      "x*y": "00101",
      "x*y, x*z": "00100",
      "x^2, x*y": "00000",
    };
    for (const [text, expected] of Object.entries(table)) expect([text, holding(text)]).toEqual([text, expected]);
  });

  it("results come in the ring's own order", () => {
    const ordered = ringOf(0, "x y z", lex(3));
    const ideal = idealOf(ordered, "(x - y^2)^2, (x - y^2)*(y - z^2)");
    expect(engine.embeddedPrimes(ideal).map(basisText)).toEqual(["y - z^2, x - z^4"]);
  });

  it("huge exponents cost nothing", () => {
    expect(nilpotencyIndex(idealOf(ring, "x^50000*y"))).toBe(50000);
    expectPrimes(idealOf(ring, "x^50000*y, z^3"), "x, z", "y, z");
  });

  it("verify names what is wrong with a false decomposition", () => {
    const failure = (text, ...parts) => {
      const components = parts.map(([q, p, embedded = false]) => ({
        primary: idealOf(ring, q),
        prime: idealOf(ring, p),
        embedded,
      }));
      return verify(idealOf(ring, text), components).failure;
    };
    expect(failure("x^2, x*y", ["x", "x"], ["x^2, y", "x, y", true])).toBeUndefined();
    expect(failure("x^2, x*y", ["x", "x"], ["x, y", "x, y", true])).toMatch(/do not intersect/);
    expect(failure("x^2, x*y", ["x", "x"], ["x^2, y", "x, y, z", true])).toMatch(
      /2 does not have its prime as its radical/,
    );
    expect(failure("x^2, x*y", ["x^2, x*y", "x"])).toMatch(/1 is not primary/);
    expect(failure("x", ["x", "x"], ["x, y", "x, y", true])).toMatch(/2 is redundant/);
    expect(failure("x^2, y^2", ["x^2, y^2", "x, y"], ["x, y^2", "x, y"])).toMatch(/repeats a prime/);
    expect(failure("x^2, x*y", ["x", "x"], ["x^2, y", "x, y"])).toMatch(/2 is wrongly marked/);
  });
});

describe("where no fibre over a finite field is irreducible", () => {
  const tower = "a^8 + 1, b^2 - a^6 + a^4 - a^2";

  it.each([
    [0, `y^2 - x^3 + x*z^8 - x, ${tower}`, 1],
    [0, `y^4 - a^4*(x^3 + z^2)^2, ${tower}`, 2],
    [5, "a^2 - x^3 - y, b^2 - y^3 - x, z^2 - x^2*y^2 - 1", 1],
    [5, "a^2 - x^3 - y, b^2 - y^3 - x, z^2 - (x^3 + y)*(y^3 + x)", 2],
  ])("in characteristic %i, (%s) has %i primes", (p, text, count) => {
    expect(minimalPrimes(idealOf(ringOf(p, "a b x y z"), text))).toHaveLength(count);
  });
});
