import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attempt, race, spend } from "../../server/src/algebra/budget";
import { OutOfMemoryError, UnableError } from "../../server/src/algebra/errors";
import { buchberger } from "../../server/src/algebra/groebner/buchberger";
import { chooseEngine } from "../../server/src/algebra/groebner/choose-engine";
import { learnTrace, replayTrace } from "../../server/src/algebra/groebner/f4";
import { ModularEngine } from "../../server/src/algebra/groebner/modular-engine";
import { reduce } from "../../server/src/algebra/groebner/reduce";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { normalForm } from "../../server/src/algebra/ideal/membership";
import { block, grevlex, grlex, lex, matrixOrder, weighted } from "../../server/src/algebra/polynomial/order";
import { limitKernelMemory } from "../../server/src/algebra/wasm";
import { arbitraryIdeal, basisText, idealOf } from "../support/ideals";
import { arbitraryPolynomial, CHARACTERISTICS, check, poly, polys, ringOf } from "../support/polynomials";

const ORDERS = {
  grevlex: grevlex(3),
  lex: lex(3),
  grlex: grlex(3),
  weights: weighted([2, 3, 5]),
  block: block([grevlex(1), grevlex(2)]),
  matrix: matrixOrder([
    [1, 1, 0],
    [0, -1, 0],
    [-2, 3, 1],
  ]),
};

function cyclic(p, n) {
  const names = Array.from({ length: n }, (_, i) => `x${i}`);
  const run = (start, length) => Array.from({ length }, (_, i) => names[(start + i) % n]).join("*");
  const sums = names.slice(1).map((_, d) => names.map((_, start) => run(start, d + 1)).join("+"));
  return idealOf(ringOf(p, names.join(" ")), `${sums}, ${run(0, n)} - 1`);
}

describe.each(CHARACTERISTICS)("in characteristic %i", (p) => {
  it.each(Object.keys(ORDERS))("F4 equals Buchberger under %s", (name) => {
    const ring = ringOf(p, "x y z", ORDERS[name]);
    check(
      fc.property(arbitraryIdeal(ring), arbitraryPolynomial(ring), (ideal, f) => {
        const expected = buchberger(ring, ideal.generators);
        expect(basisText(ideal)).toBe(expected.join(", "));
        expect(basisText(ideal.graded.inRing(ring))).toBe(expected.join(", "));
        expect(String(normalForm(f, ideal))).toBe(String(reduce(f, expected)));
      }),
      25,
    );
  });

  it("F4 equals Buchberger on cyclic 6, where rows are combined at random", () => {
    const ideal = cyclic(p, 6);
    expect(basisText(ideal)).toBe(buchberger(ideal.ring, ideal.generators).join(", "));
  });
});

it("counts the 924 solutions of cyclic 7", () => {
  for (const p of [32003, 2147483647]) expect(cyclic(p, 7).degree()).toBe(924n);
});

it("works with more variables than a divisibility mask has bits", () => {
  const names = Array.from({ length: 70 }, (_, i) => `x${i}`);
  const ring = ringOf(7, names.join(" "));
  const ideal = idealOf(ring, "x0*x64 - x69^2, x64*x5 - x1*x65, x0*x69 - x5^2, x65^2 - x64*x1");
  expect(basisText(ideal)).toBe(buchberger(ring, ideal.generators).join(", "));
});

describe("exponents", () => {
  const ring = ringOf(0, "x y z", lex(3));

  it("may outgrow 16 bits", () => {
    expect(basisText(idealOf(ring, "x - y^300, y - z^300"))).toBe("y - z^300, x - z^90000");
  });

  it.each([5, 6, 7, 8, 9])("of %i in long rows may outgrow the three bits that each of 21 variables has", (e) => {
    const wide = ringOf(32003, Array.from({ length: 21 }, (_, i) => `x${i}`).join(" "));
    const long = poly(wide, "x0 + 2*x1 + 3*x2 + 5*x19 + 7*x20 + 1").pow(3);
    const ideal = Ideal.of(wide, [long]);
    const f = poly(wide, `x0^4*x20^${e - 3} + x0^4*x19 + x0^3*x20^${e} + x0^3*x2^${e - 3} + x0^3*x1`);
    expect(String(normalForm(f, ideal))).toBe(String(reduce(f, [long.monic()])));
  });

  it("are refused past 31 bits, and never wrap", () => {
    const ideal = idealOf(ringOf(7, "x y"), "x^2000000000*y - 1, y^2000000000*x - 1");
    expect(() => ideal.basis()).toThrow(UnableError);
  });
});

describe("unlucky primes", () => {
  const ring = ringOf(0, "x y z");
  const engine = new ModularEngine(1);
  const [p, q, r] = [0, 1, 2].map((k) => BigInt(engine.fieldAt(k).p));

  it.each([
    ["divide a leading coefficient", `${p * q}*x^2 + y, y^2 - ${r}*z`],
    ["divide a denominator", `x^2 + y/${p * q}, x*y - z/${r}`],
    ["make a proper ideal of the whole ring", `x + y + 1, x + y + 1 + ${p}, z`],
    ["cancel a leading term", `x^2 + x*y + z, x^2 + ${q + 1n}*x*y + y`],
    ["cancel a trailing term", `x^2 + y + z, x^2 + 2*y + ${p + 1n}*z`],
    ["keep every term but change a coefficient", `x + y + 2*z, x + ${p + 1n}*y + ${3n * p + 2n}*z, z^2 - 5`],
    ["teach a wrong trace", `x^2 + y + ${10n ** 60n}*z, x^2 + ${r + 1n}*y + ${10n ** 60n + 7n * r}*z, y*z - 3`],
  ])("that %s change nothing", (_, text) => {
    const generators = polys(ring, text);
    expect(basisText(Ideal.of(ring, generators, engine))).toBe(buchberger(ring, generators).join(", "));
  });

  it("cannot be learned from another input, however many digits or residues the two share", () => {
    const firstPrime = (c, exponent = 1) => chooseEngine(ring, polys(ring, `x - z, y^${exponent} + ${c}`)).fieldAt(0).p;
    const base = 7n ** 150n;
    const changes = [...Array(120).keys()].map((k) => 10n ** BigInt(k));
    const others = [...changes, 4294967291n, 2n ** 32n, 2n ** 64n].map((change) => base + change);
    const primes = [base, -base, ...others].flatMap((c) => [`(${c})`, `1/(${c})`]).map((c) => firstPrime(c));
    expect(new Set([...primes, firstPrime(base, 2)]).size).toBe(primes.length + 1);
  });

  it("are told from a trace", () => {
    const problem = (modulus) => {
      const modular = ringOf(modulus, "x y");
      return { ring: modular, generators: polys(modular, "x^2 + x*y + 1, x^2 + 8*x*y + y") };
    };
    const trace = learnTrace(problem(101));
    expect(replayTrace(problem(103), trace).join()).toBe(buchberger(problem(103).ring, problem(103).generators).join());
    expect(replayTrace(problem(7), trace)).toBeUndefined();
  });
});

it("drops a trace that outgrows its limit, and still finds each basis", () => {
  const problem = (modulus) => {
    const modular = ringOf(modulus, "x y z");
    return { ring: modular, generators: polys(modular, "x^2 + y*z + 1, x*y + 8*z^2 + y, y^3 - x*z + 2") };
  };
  const expected = (modulus) => buchberger(problem(modulus).ring, problem(modulus).generators).join();
  const trace = learnTrace(problem(101), 1);
  expect(trace.matrices).toHaveLength(0);
  expect(trace.outputs.join()).toBe(expected(101));
  expect(replayTrace(problem(103), trace).join()).toBe(expected(103));
});

describe("limits", () => {
  it("an attempt gives up past its budget, and leaves the ideal usable", () => {
    const ideal = cyclic(0, 6);
    expect(attempt(1e5, () => ideal.degree())).toBeUndefined();
    expect(ideal.degree()).toBe(156n);
  });

  it("a race is won by the task that finishes", () => {
    const endless = () => {
      for (;;) spend(1e6);
    };
    expect(race([endless, () => spend(1e9) ?? "second"])).toBe("second");
  });

  it("a kernel that runs out of memory says so, and then works again", () => {
    limitKernelMemory(2 ** 20);
    try {
      expect(() => cyclic(32003, 7).basis()).toThrow(OutOfMemoryError);
    } finally {
      limitKernelMemory(2 ** 32);
    }
    const ring = ringOf(5, "x");
    expect(String(normalForm(poly(ring, "x^3"), idealOf(ring, "x^2 - 2")))).toBe("2*x");
  });
});
