// F4's savings on dense systems: tails that are padded and shared, and results that name their monomials in a table.
import { describe, expect, it } from "vitest";
import { buchberger } from "../../server/src/algebra/groebner/buchberger";
import { f4Solver, learnTrace, replayTrace } from "../../server/src/algebra/groebner/f4";
import { reduce } from "../../server/src/algebra/groebner/reduce";
import { TabledPolynomial } from "../../server/src/algebra/groebner/tabled-polynomial";
import { block, grevlex, lex, weighted } from "../../server/src/algebra/polynomial/order";
import { Random } from "../../server/src/algebra/random";
import { denseForm, poly, ringOf } from "../support/polynomials";

const system = (ring, seed, degrees, percent) => {
  const random = new Random(seed);
  return { ring, generators: degrees.map((degree) => denseForm(ring, degree, random, percent)) };
};

// Sums have 32 bits up to 46337.
describe.each([2, 7, 46337, 46349, 2147483647])("over GF(%i)", (p) => {
  it.each([100, 85, 60])("F4 equals Buchberger where %i%% of all terms occur", (percent) => {
    const problems = [
      system(ringOf(p, "x y z w"), percent, [3, 3, 3, 2], percent),
      system(ringOf(p, "x y z w", block([grevlex(1), grevlex(3)])), percent, [2, 2, 3], percent),
    ];
    for (const problem of problems) {
      const expected = buchberger(problem.ring, problem.generators).join();
      expect(f4Solver.groebner(problem).join()).toBe(expected);
      expect(replayTrace(problem, learnTrace(problem)).join()).toBe(expected);
    }
  });
});

it("replays a trace with shared tails at another prime", () => {
  const [first, second] = [1000003, 2147483647].map((p) => system(ringOf(p, "x y z w"), 1, [3, 3, 3, 3], 85));
  expect(replayTrace(second, learnTrace(first)).join()).toBe(buchberger(second.ring, second.generators).join());
});

it.each([2, 3, 2147483647])("picks the rows for a trace by random forms over GF(%i), and loses none", (p) => {
  const problem = system(ringOf(p, "a b c d e f g"), p, [2, 2, 2, 2, 2, 2, 2], 90);
  const [trace, expected] = [learnTrace(problem), f4Solver.groebner(problem).join()];
  expect(trace.outputs.join()).toBe(expected);
  expect(replayTrace(problem, trace).join()).toBe(expected);
});

it.each([
  ["grevlex", grevlex(30)],
  ["lex", lex(30)],
  ["weights", weighted(Array.from({ length: 30 }, (_, i) => 1 + 1000 * i))],
])("sorts many columns under %s, where 64 bits do not tell them apart", (_, order) => {
  const ring = ringOf(101, Array.from({ length: 30 }, (_, i) => `x${i}`).join(" "), order);
  const f = denseForm(ring, 2, new Random(1)).multiply(poly(ring, "x0^9 + x15^300 + x29^17"));
  const divisor = poly(ring, "x3*x20 - x21").monic();
  expect(`${f4Solver.normalForms([f], [divisor])}`).toBe(`${reduce(f, [divisor])}`);
});

it("gives polynomials with a table that behave as those without", () => {
  const ring = ringOf(5, "x y z λ");
  const [random, divisor] = [new Random(1), poly(ring, "x^7 - y*z + 1")];
  const polynomials = [divisor, ring.one, ...Array.from({ length: 300 }, () => denseForm(ring, 7, random, 95))];
  const remainders = f4Solver.normalForms(polynomials, [divisor]);
  const unspelled = (f) => [`${f}`, f.length, f.isZero(), f.degree(), f.leadingCoefficient, f.leadingMonomial];
  for (const [i, f] of remainders.slice(0, 20).entries()) {
    const expected = reduce(polynomials[i], [divisor]);
    expect(f).toBeInstanceOf(TabledPolynomial);
    expect(unspelled(f)).toEqual(unspelled(expected));
    expect(`${f.withCoefficients(ring, expected.negate().coefficients)}`).toBe(`${expected.negate()}`);
    expect(f.equals(expected)).toBe(true);
    expect(unspelled(f)).toEqual(unspelled(expected));
  }
});
