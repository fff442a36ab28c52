import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isPrimeInteger } from "../../server/src/algebra/coefficients/primality";
import { irreducibleDecomposition } from "../../server/src/algebra/decomposition/irreducible/decompose";
import { isPrime } from "../../server/src/algebra/decomposition/questions/predicates";
import { minimalPrimes } from "../../server/src/algebra/decomposition/search/minimal-primes";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { intersect } from "../../server/src/algebra/ideal/intersection";
import { IntegerIdeal } from "../../server/src/algebra/integers/integer-ideal";
import { exactIdeal } from "../../server/src/algebra/proof/exact";
import { verify as verifyOverIntegers } from "../../server/src/algebra/proof/integers";
import { decidePrime } from "../../server/src/algebra/proof/prime";
import { verify } from "../../server/src/algebra/proof/verify";
import { idealOf } from "../support/ideals";
import { arbitraryPolynomial, check, ringOf } from "../support/polynomials";
import { declared } from "../support/rings";

/** Each part is its primary ideal, its prime, and whether it is marked embedded. */
function verification(ringText, text, parts, definition?) {
  const { ring, read } = declared(ringText);
  const overIntegers = ringText.startsWith("ZZ[");
  const ideal = (list) => (overIntegers ? new IntegerIdeal(ring, read(list)) : Ideal.of(ring, read(list)));
  const components = parts.map(([q, p = q, embedded = false]) => ({ primary: ideal(q), prime: ideal(p), embedded }));
  return (overIntegers ? verifyOverIntegers : verify)(ideal(text), components, definition);
}

const failure = (ringText, text, parts, definition?) => verification(ringText, text, parts, definition).failure;

const LARGE = `GF(${2n ** 61n - 1n})`;

describe("the proof of primality", () => {
  it.each([
    ["the zero ideal", "QQ[x]", "0"],
    ["a hypersurface in a plane", "QQ[x, y, z]", "x + y + z, y^2 - z^3 - z - 1"],
    ["a lattice ideal", "GF(3)[x, y, z, w]", "x*z - y^2, y*w - z^2, x*w - y*z"],
    ["a binomial ideal whose lattice is not saturated", "QQ[x, y, z]", "x^2 - 2*z^2, y^2 - 3*z^2"],
    ["a field that splits modulo every prime", "QQ[x, y, z]", "x^2 - 2, y^2 - 3, z^2 - 5"],
    ["a cover whose finite fibres all split", "QQ[x, y, s, t]", "x^2 - s - t^3, y^2 - s^3 - t - 1"],
    ["the same in characteristic 5", "GF(5)[x, y, s, t]", "x^2 - s - t^3, y^2 - s^3 - t - 1"],
    ["the same in a large characteristic", `${LARGE}[x, y, s, t]`, "x^2 - s - t^3, y^2 - s^3 - t - 1"],
    ["a point that no variable generates", "GF(2)[x, y]", "x^2 + x + 1, y^3 + y + 1"],
    ["a point over a large field", `${LARGE}[x, y]`, "x^2 + 1, y^3 - 5"],
    ["a curve with more constants", "GF(2)[x, y, t]", "x^2 + x + 1, y^3 + x*y*t + t"],
    ["a field with no primitive element", "GF(2)[x, y, s, t]", "x^2 + s^3 + s, y^2 + t^3 + s^2*t"],
    ["an inseparable point", "GF(3)(s, t)[x, y]", "x^3 - s, y^3 - t"],
    ["a curve over a number field", "QQ(i: i^2 + 1)[x, y, z]", "x^2 - 2, y^2 + i*z^2 + x"],
    ["a conic over GF(4)", "GF(2)(a: a^2 + a + 1)[x, y]", "x^2 + x*y + a*y^2"],
    ["a point over a function field", "QQ(t)(a: a^2 - t)[x, y]", "x^2 - a, y^2 - t - 1"],
    ["a horizontal prime", "ZZ[x, y]", "2*x - 1, y^2 - 3"],
    ["a vertical prime", "ZZ[x, y]", "3, x^2 + y^2"],
    ["a large prime number", "ZZ[x]", `${2n ** 127n - 1n}, x^2 + 1`],
  ])("accepts %s, and relies on nothing", (_, ring, text) => {
    expect(verification(ring, text, [[text]])).toMatchObject({ valid: true, reliedOn: [] });
  });

  it.each([
    ["a product", "QQ[x, y]", "x^2 - y^2"],
    ["a monomial", "QQ[x, y, z]", "x*y, z"],
    ["a square", "QQ[x, y]", "(x^2 + y + 1)^2"],
    ["a double point", "QQ[x, y]", "x^2 - 2, (y - x)^2"],
    ["a double line with irreducible generators", "QQ[x, y, z, w]", "x^2, x*y, y^2, x*z - y*w"],
    ["a lattice ideal that is not saturated", "QQ[x, y, z, w]", "x*z - y^2, y*w - z^2"],
    ["points that only a sum of variables separates", "QQ[x, y]", "x^2 - 2, y^2 - 8"],
    ["points that split by a hidden square", "QQ[x, y, z]", "x^2 - 2, y^2 - 3, z^2 - 5 - 2*x*y"],
    ["surfaces that do", "GF(5)[a, b, z, x, y]", "a^2 - x^3 - y, b^2 - y^3 - x, z^2 - (x^3 + y)*(y^3 + x)"],
    ["a plane with a point off it", "QQ[x, y, z]", "x*(x - 1), x*y, x*z"],
    ["a curve with an embedded point", "QQ[x, y]", "x*(y^2 - x^3 - x), y*(y^2 - x^3 - x)"],
    ["conjugate points over GF(2)", "GF(2)[x, y]", "x^2 + x + 1, y^2 + y + 1"],
    ["conjugate points over a large field", `${LARGE}[x, y]`, "x^2 + 1, y^2 + 4"],
    ["an inseparable double surface", "GF(2)[x, y, s, t]", "x^2 + s*t + s, y^2 + s*t + s + t^2"],
    ["an inseparable double point", "GF(3)(t)[x, y]", "x^3 - t, y^3 - t - 1"],
    ["a p-th power over an inseparable field", "GF(2)(t)(a: a^2 + t)[x]", "x^2 + t"],
    ["a norm from a number field", "QQ(i: i^2 + 1)[x, y]", "x^2 + y^2"],
    ["a norm from GF(4)", "GF(2)(a: a^2 + a + 1)[x, y]", "x^2 + x*y + y^2"],
    ["a norm from a function field", "QQ(t)(a: a^2 - t)[x, y]", "x^2 - t*y^2"],
    ["a content", "ZZ[x]", "2*x + 2"],
    ["hidden torsion", "ZZ[x, y]", "2*x - y, y^2 - 2*y"],
    ["a polynomial that splits modulo p", "ZZ[x]", "5, x^2 + 1"],
    ["a composite number", "ZZ[x]", "6, x"],
    ["a strong pseudoprime to the first twelve prime bases", "ZZ[x]", "318665857834031151167461, x"],
  ])("rejects %s", (_, ring, text) => {
    expect(verification(ring, text, [[text]])).toMatchObject({
      valid: false,
      failure: expect.stringMatching(/not prime/),
    });
  });

  it("names a prime number that it could not prove", () => {
    // n - 1 is twice the product of two Mersenne primes and a small cofactor.
    const hard = 2n * (2n ** 521n - 1n) * (2n ** 607n - 1n);
    let n = hard + 1n;
    while (!isPrimeInteger(n)) n += hard;
    const { valid, reliedOn } = verification("ZZ[x]", `${n}`, [[`${n}`]]);
    expect([valid, reliedOn]).toEqual([true, [expect.stringContaining(`${n} is a prime number`)]]);
  });

  it.each(["QQ", "GF(2)", "GF(3)", "GF(32003)", LARGE, "GF(2)(t)", "QQ(t: t^2 - 2)", "GF(3)(t: t^2 + 1)"])(
    "agrees with the search over %s",
    (field) => {
      const { ring, read, constants } = declared(`${field}[x, y, z]`);
      const [twist] = read("t" in constants ? "t" : "1");
      const outcomes = new Set();
      const part = arbitraryPolynomial(ring, { terms: 2 });
      const generator = fc.tuple(part, part).map(([f, g]) => f.add(g.multiply(twist)));
      check(
        fc.property(fc.array(generator, { minLength: 2, maxLength: 2 }), (generators) => {
          const ideal = Ideal.of(ring, generators);
          const primes = minimalPrimes(ideal);
          const decide = (it) => decidePrime(exactIdeal(ring, it.generators));
          expect(primes.every(decide)).toBe(true);
          expect(decide(ideal)).toBe(isPrime(ideal));
          if (primes.length > 1) expect(decide(intersect(ring, primes.slice(-2)))).toBe(false);
          outcomes.add(primes.length > 1);
        }),
        12,
      );
      expect(outcomes).toContain(true);
    },
  );
});

describe.each([
  ["QQ[x, y, z]", "y"],
  ["GF(2)(t)[x, y, z]", "(y + t)"],
  ["ZZ[x, z]", "3"],
])("a decomposition in %s", (ring, y) => {
  const [text, point] = [`x^2, x*${y}`, `x, ${y}`];
  const embedded = (primary) => [primary, point, true];

  it("passes if it is right", () => {
    expect(verification(ring, text, [["x"], embedded(`x^2, ${y}`)])).toMatchObject({ valid: true, reliedOn: [] });
  });

  it("fails with a component dropped", () => {
    expect(failure(ring, text, [["x"]])).toMatch(/do not intersect/);
  });

  it("fails with a redundant component", () => {
    expect(failure(ring, text, [["x"], embedded(`x^2, ${y}`), [`x^2, ${y}, z`, `${point}, z`, true]])).toMatch(
      /3 is redundant/,
    );
  });

  it("fails with a component that is not primary", () => {
    expect(failure(ring, text, [[text, "x"]])).toMatch(/1 is not primary/);
    const hidden = `x, ${y}^2, ${y}*z`;
    expect(failure(ring, hidden, [[hidden, point]])).toMatch(/1 is not primary/);
  });

  it("is canonical only with the least index, and the least ideal of that index", () => {
    const canonical = (primary) => failure(ring, text, [["x"], embedded(primary)], "canonical");
    expect(canonical(`${text}, ${y}^2`)).toBeUndefined();
    expect(canonical(`x^2, ${y}`)).toMatch(/2 is not the canonical one/);
    expect(canonical(`${text}, ${y}^3`)).toMatch(/2 is not the canonical one/);
  });
});

describe("an irreducible decomposition", () => {
  it.each(["x^2, x*y, y^2", "x^3, x^2*y, x*y^2", "(x^2 + 1)^2, (x^2 + 1)*(y - z), (y - z)^2"])(
    "of (%s) passes",
    (text) => {
      const ideal = idealOf(ringOf(0, "x y z"), text);
      expect(verify(ideal, irreducibleDecomposition(ideal), "irreducible").failure).toBeUndefined();
    },
  );

  it.each([
    ["QQ[x, y]", "y"],
    ["ZZ[x]", "2"],
  ])("in %s may repeat a prime, but has no reducible or needless part", (ring, y) => {
    const [square, prime] = [`x^2, x*${y}, ${y}^2`, `x, ${y}`];
    const parts = [`x^2, ${y}`, `x, ${y}^2`, `x + ${y}, ${y}^2`].map((q) => [q, prime]);
    expect(failure(ring, square, parts.slice(0, 2), "irreducible")).toBeUndefined();
    expect(failure(ring, square, parts.slice(0, 2))).toMatch(/repeats a prime/);
    expect(failure(ring, square, parts, "irreducible")).toMatch(/1 is redundant/);
    expect(failure(ring, square, [[square, prime]], "irreducible")).toMatch(/1 is not irreducible/);
  });
});
