// What is printed reads back as the same value, in every kind of ring.
import fc from "fast-check";
import { expect, it } from "vitest";
import { lasker, runJson } from "../support/lasker";

const RINGS = [
  ["QQ[x, y_(1,2)] order lex", "1/3"],
  ["GF(7)[x, y_(1,2)]", "1/3"],
  ["ZZ[x, y_(1,2)]", "6"],
  ["GF(2^89 - 1)[x, y_(1,2)]", "2^88"],
  ["QQ(a: a^3 - 2)[x, y_(1,2)]", "1/(a - 1)"],
  ["QQ(s, t, a: a^2 - t)[x, y_(1,2)]", "(a - 1/2)/(s*t)"],
  ["QQ[x, y_(1,2)] / (x^3 - y_(1,2)^2)", "-1/2"],
  ["QQ[x, y_(1,2)] order ds", "-1/2"],
];

it.each(RINGS)("in %s", (ring, constant) => {
  const factor = fc.constantFrom("x", "y_(1,2)", "-1", "2", `(${constant})`, `(x - ${constant})`, "(x + y_(1,2))^2");
  const list = (item, separator, maxLength) =>
    fc.array(item, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
  const polynomial = list(list(factor, "*", 2), " + ", 2).map((f) => `x*(${f})`);
  const frames = [
    "%",
    "factor((1 + x)*(%)*x + x^9 + x^10)",
    "[[%, 1], [0, %]]",
    "[%, <%>]",
    "<%> & <%>",
    "groebner(<%, %>)",
    "minimalPrimes(<%>)",
    "intersect(decompose(<%, %>))",
  ];
  const usable = frames.filter((frame) => !(ring.includes("] /") && frame.startsWith("factor")));
  const values = fc
    .sample(fc.tuple(fc.constantFrom(...usable), polynomial, polynomial), { seed: 1905, numRuns: 20 })
    .map(([frame, ...parts]) => frame.replace(/%/g, () => parts.shift()));
  const printed = lasker(["run", "-"], `ring R = ${ring}\n${values.join(";\n")}`).stdout.split("\n\n");
  const assertions = values.map((value, i) => `assert ${value} == ${printed[i].replace(/^#.*\n/, "")};\n`);
  const { results, diagnostics } = runJson(`ring R = ${ring}\n${assertions.join("")}`);
  expect(diagnostics).toEqual([]);
  expect(results).toHaveLength(values.length);
});
