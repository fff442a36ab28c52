import fc from "fast-check";
import { expect, it } from "vitest";
import { declared } from "../support/rings";

const CASES = [
  ["QQ[x, y, z]", "x, y"],
  ["QQ[x, y, z] order lex", "x - 1, y + 2, z"],
  ["QQ[x, y, z]", "x^2 - 2, y - x, z^2 - x"],
  ["QQ[x, y, z]", "x^2 + y^2 - 1, z^2 - x"],
  ["QQ[x, y, z, u]", "x*y - z*u, x + y - u"],
  ["QQ(a: a^2 + 1)[x, y, z]", "x - a*z, y^2 - z"],
  ["QQ(t)[x, y, z]", "x^2 - t, y - t*z"],
  ["QQ[x, y, z] order ds", "x - z^2, y*(1 + z)"],
];

const factor = fc.constantFrom("0", "1", "-2", "z", "y + 1", "x*z");

it.each(CASES)("in %s, they decide membership in ideals that are primary to <%s>", (text, generators) => {
  const { engine, ring, read, ideal } = declared(text);
  const P = ideal(generators);
  const [g, h] = P.generators;
  const products = engine.idealPower(P, 2).generators;
  const combination = (factors, polynomials) =>
    ring.sum(polynomials.map((f, i) => f.multiply(read(factors[i % factors.length])[0])));
  const property = fc.property(fc.array(factor, { minLength: 4, maxLength: 4 }), (factors) => {
    const tie = combination(factors, [g, h.multiply(h), g.multiply(h), g.multiply(g)]);
    const Q = engine.localize(engine.plus(engine.idealPower(P, 3), [tie]), P);
    const operators = engine.noetherianOperators(Q);
    expect(BigInt(operators.length)).toBe(engine.degree(Q) / engine.degree(P));
    const passing = (f) => operators.map((D) => engine.contains(P, engine.applyOperator(D, f)));
    const members = [...Q.generators, combination(factors, Q.generators)];
    // Those of the socle are the nearest to being members.
    const others = [ring.one, ...P.generators, ...products, ...Q.quotient(P).generators];
    for (const f of [...members, ...others]) expect(passing(f).every(Boolean), `${f}`).toBe(engine.contains(Q, f));
  });
  fc.assert(property, { seed: 1, numRuns: 3 });
});
