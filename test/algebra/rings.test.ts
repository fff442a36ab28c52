// One suite for every kind of ring.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isPrimeInteger } from "../../server/src/algebra/coefficients/primality";
import { conwayPolynomial } from "../../server/src/algebra/fields/conway";
import { primeDivisors } from "../../server/src/algebra/integers/prime-divisors";
import { substitute } from "../../server/src/algebra/polynomial/transform";
import { absoluteParts } from "../../server/src/language/builtins/absolute";
import { check } from "../support/polynomials";
import { declared } from "../support/rings";

/** Primary ideals with their primes, over any coefficients. All pass through the origin. */
const COMMON = [
  ["x", "x"],
  ["(y^2 - x^3)^2", "y^2 - x^3"],
  ["y - x^2, z - x^3", "y - x^2, z - x^3"],
  ["x^2, y", "x, y"],
  ["x^3, y^2, z - x*y", "x, y, z"],
];

/** Each with components that only it has. */
const RINGS = [
  ["ZZ[x, y, z]", ["2", "2"], ["9, x^2 + 1", "3, x^2 + 1"], ["4, x^2, y - 2", "2, x, y"], ["2*z - 1", "2*z - 1"]],
  ["QQ(a: a^2 + 1)[x, y, z]", ["x + a*y", "x + a*y"], ["(x - a*y)^2, z^2 - a", "x - a*y, z^2 - a"]],
  ["QQ(a: a^2 - 2, b: b^2 - 3)[x, y, z]", ["x - a*b, y^2", "x - a*b, y"], ["z + a + b", "z + a + b"]],
  ["GF(4)[x, y, z]", ["x + a*y", "x + a*y"], ["(x + a^2*y)^2, z^2 + z + a", "x + a^2*y, z^2 + z + a"]],
  ["QQ(a)[x, y, z]", ["a*x - 1", "a*x - 1"], ["x^2 - a, (y - a*x)^2", "x^2 - a, y - a*x"]],
  ["GF(2)(a)[x, y, z]", ["x^2 - a, y^2 - a", "x^2 - a, y - x"], ["z^2 - a*x", "z^2 - a*x"]],
  ["GF(3)(t, a: a^3 - t)[x, y, z]", ["x^3 - t", "x - a"], ["y^3 - a, z", "y^3 - a, z"]],
  ["GF(2^61 - 1)[x, y, z]", ["x^2 + y^2", "x^2 + y^2"], ["(z^2 + 1)^2, x - y", "z^2 + 1, x - y"]],
  ["QQ[x, y, z] order neggrevlex", ["(y + z^2)*(1 + x)", "y + z^2"], ["z^2, (x - y)*(y - 1)", "z, x - y"]],
  ["GF(7)[x, y, z] order block(lex(1), neglex(2))", ["(x - 1)*(y - 1)", "x - 1"]],
];

describe.each(RINGS)("%s", (text, ...own) => {
  const { ring, engine, read, constants } = declared(text);
  const { field } = ring;
  const same = (a, b) => expect(engine.idealsEqual(a, b)).toBe(true);
  const symbols = [field.one, ...Object.values(constants)];
  const element = fc
    .array(fc.tuple(fc.bigInt(-9n, 9n), fc.constantFrom(...symbols), fc.constantFrom(...symbols)), { maxLength: 3 })
    .map((terms) =>
      terms.reduce(
        (sum, [n, s, t]) => field.add(sum, field.multiply(field.fromInteger(n), field.multiply(s, t))),
        field.zero,
      ),
    );
  const polynomial = fc
    .array(fc.tuple(element, fc.array(fc.nat(1), { minLength: 3, maxLength: 3 })), { minLength: 1, maxLength: 3 })
    .map((terms) => ring.sum(terms.map(([c, m]) => ring.term(c, Int32Array.from(m)))))
    .filter((f) => !f.isZero());
  const ideal = fc.array(polynomial, { minLength: 1, maxLength: 2 }).map((list) => engine.idealOf(ring, list));

  it("has coefficients that obey the laws, each with one form that can be sent to a worker", () =>
    check(
      fc.property(element, element, element, (a, b, c) => {
        expect(field.multiply(a, field.add(b, c))).toEqual(field.add(field.multiply(c, a), field.multiply(a, b)));
        expect(field.multiply(a, field.multiply(b, c))).toEqual(field.multiply(field.multiply(a, b), c));
        expect(field.isZero(field.add(field.subtract(a, b), field.add(b, field.negate(a))))).toBe(true);
        expect(field.equals(structuredClone(a), a)).toBe(true);
        if (field.hasNonUnits || field.isZero(b)) return;
        const quotient = field.multiply(a, field.inverse(b));
        expect(field.multiply(quotient, b)).toEqual(a);
        expect(read(field.format(quotient))[0].equals(ring.constant(quotient))).toBe(true);
      }),
    ));

  it("relates products, intersections and quotients", () =>
    check(
      fc.property(ideal, polynomial, (I, f) => {
        const F = engine.idealOf(ring, [f]);
        same(engine.product(engine.quotient(I, F), F), engine.intersect(ring, [I, F]));
        same(engine.quotient(engine.product(I, F), F), I);
        same(engine.idealOf(ring, I.basis()), I);
        expect(engine.isSubset(engine.quotient(I, F), engine.saturate(I, F))).toBe(true);
      }),
      12,
    ));

  it("finds factors that multiply back, and the common ones", () =>
    check(
      fc.property(polynomial, polynomial, (f, g) => {
        const { unit, factors } = engine.factorization(f.multiply(g));
        expect(ring.product([unit, ...factors.map((it) => it.factor.pow(it.multiplicity))]).equals(f.multiply(g))).toBe(
          true,
        );
        const count = (h) => engine.factorization(h).factors.reduce((sum, it) => sum + it.multiplicity, 0);
        expect(count(f.multiply(g))).toBe(count(f) + count(g));
        same(engine.idealOf(ring, [engine.gcd(f.multiply(g), f.multiply(g.add(ring.one)))]), engine.idealOf(ring, [f]));
      }),
      12,
    ));

  it("recovers known components after a change of coordinates", () => {
    // Each shear fixes the origin, and the plane where the last two variables vanish.
    const shears = fc.subarray([
      [0, "x + y"],
      [1, "y - z"],
      [2, "z + 2*y"],
      [0, "x - 3*z"],
    ]);
    check(
      fc.property(fc.subarray([...COMMON, ...own], { minLength: 1, maxLength: 3 }), shears, (texts, steps) => {
        const shear = (f, [variable, value]) => substitute(f, variable, read(value)[0]);
        const hide = (list) =>
          engine.idealOf(
            ring,
            read(list).map((f) => steps.reduce(shear, f)),
          );
        const meet = (parts) =>
          engine.intersect(
            ring,
            parts.map(([primary]) => primary),
          );
        const all = texts.map((pair) => pair.map(hide));
        const parts = all.reduce((kept, part) => {
          const others = kept.filter((other) => other !== part);
          return engine.isSubset(meet(others), part[0]) ? others : kept;
        }, all);
        const whole = engine.idealOf(ring, meet(parts).generators);
        for (const components of [engine.decompose(whole), engine.decomposeByGtz(whole)]) {
          expect(components).toHaveLength(parts.length);
          for (const [, prime] of parts)
            expect(components.some((it) => engine.idealsEqual(it.prime, prime))).toBe(true);
          same(meet(components.map(({ primary }) => [primary])), whole);
        }
        same(engine.radical(whole), meet(parts.map(([, prime]) => [prime])));
        expect(whole.dimension()).toBe(Math.max(...parts.map(([, prime]) => prime.dimension())));
      }),
      12,
    );
  });
});

it("decomposes in a quotient ring as in its cover", () => {
  const [cover, quotient] = [declared("QQ[x, y, z]"), declared("QQ[x, y, z]", "x*y - z^2")];
  check(
    fc.property(fc.subarray(COMMON, { minLength: 1, maxLength: 2 }), (texts) => {
      const generators = texts
        .map(([primary]) => cover.ideal(primary))
        .reduce(cover.engine.product)
        .generators.join();
      const ideal = quotient.ideal(generators);
      const primes = quotient.engine.associatedPrimes(ideal).map(({ contraction }) => contraction.basis().join());
      const above = cover.engine.associatedPrimes(cover.ideal(`${generators}, x*y - z^2`));
      expect(primes).toEqual(above.map((prime) => prime.basis().join()));
      expect(quotient.engine.verify(ideal, quotient.engine.decompose(ideal)).valid).toBe(true);
    }),
    12,
  );
});

it("finds the conjugates that a norm was made from", () => {
  const fields = fc.constantFrom("a^2 + 1", "a^2 - 7", "a^3 - 2", "a^4 + 1");
  const components = fc.constantFrom("x + a*y", "x^2 + a*y^3 + z", "x - a*z^2, y^2 - z^3 - a", "x - a, y - a^2, z");
  const { ring, engine, ideal } = declared("QQ[x, y, z, a]");
  check(
    fc.property(fields, components, (minimal, component) => {
      const norm = engine.eliminate(ideal(`${minimal}, ${component}`), [3]);
      const parts = absoluteParts(engine, engine.idealOf(ring, norm.generators));
      expect(parts.conjugates).toBe(Number(minimal[2]));
      const over = declared(`${parts.field}[x, y, z, a]`);
      expect(over.engine.isSubset(over.ideal(norm.generators.join()), over.ideal(parts.component.join()))).toBe(true);
    }),
    12,
  );
});

it("splits a prime whose conjugates differ in one variable alone", () => {
  const { engine, ideal } = declared("QQ[x, y, z]");
  expect(absoluteParts(engine, ideal("z, x^2 + 1")).conjugates).toBe(2);
  expect(absoluteParts(engine, ideal("x^2 + 1, 2*y^3 + 3*x")).conjugates).toBe(6);
});

describe("integers", () => {
  it("tells primes from strong pseudoprimes", () => {
    expect([2n ** 31n + 11n, 2n ** 61n - 1n, 2n ** 521n - 1n].map(isPrimeInteger)).toEqual([true, true, true]);
    // The first three pass Miller and Rabin's test to the base 2.
    const composite = [3215031751n, 3825123056546413051n, 2n ** 67n - 1n, (2n ** 31n - 1n) ** 2n];
    expect(composite.filter(isPrimeInteger)).toEqual([]);
  });

  it("are factored by trial division, rho and elliptic curves", () => {
    const primes = [2n, 1999n, 2003n, 1000003n, 10n ** 12n + 39n, 10n ** 14n + 31n, 2n ** 89n - 1n];
    check(
      fc.property(fc.subarray(primes), fc.constantFrom(1n, 2n), (chosen, exponent) => {
        expect(primeDivisors(chosen.reduce((n, p, i) => n * p ** (i % 2 ? exponent : 1n), -1n))).toEqual(chosen);
      }),
      8,
    );
  });

  it("that resist are named", () => {
    const n = (2n ** 107n - 1n) * (2n ** 127n - 1n);
    expect(() => primeDivisors(6n * n, 1000)).toThrow(`${n} (71 digits), which could not be factored in time`);
  });
});

it("names finite fields by their Conway polynomials", () => {
  const found = [
    [2, 4],
    [2, 6],
    [3, 2],
    [5, 2],
    [3, 4],
    [7, 3],
  ].map(([p, n]) => conwayPolynomial(p, n).join(""));
  expect(found).toEqual(["11001", "1101101", "221", "241", "20021", "4061"]);
});
