import fc from "fast-check";
import { expect, it } from "vitest";
import { Scope, ScopeView } from "../../server/src/language/checking/scope";
import { checkStatement } from "../../server/src/language/checking/statements";
import { readScript } from "../../server/src/language/script";
import { REMEMBERED_FACTORS, SHORTEST_PACKED } from "../../server/src/language/syntax/packed-sum";
import { parseStatement } from "../../server/src/language/syntax/parse";
import { check } from "../support/polynomials";

const RINGS = ["QQ[x, y, z]", "GF(7)[x, y, z]", "ZZ[x, y, z]", "ZZ[x, y, z] / (6)", "QQ(z: z^2 + 1)[x, y, x1]"];
const USUAL = ["x", "y^2", "z ** 3", "x^{4}", "y²", "x2y", "xy^2", "3", "12", "(-5)", "x^0", "0"];
const AWKWARD = ["x/7", "7*x/7", "7/7", "\\frac{7}{7}", "\\frac{4}{2}", "4x/2", "0.5", "1/0", "x/y", "3/2x", "x/2y"];
const IRREGULAR = ["(x + 1)", "x(y)", "f", "n", "I", "(y)", "w", "z^65", "x^2000000000", "degree(x)", "2^3", "x^1.5"];

function sumsOf(usual) {
  const term = (atoms) => fc.array(fc.constantFrom(...atoms), { minLength: 1, maxLength: 3 });
  const terms = fc.array(term(usual), { minLength: SHORTEST_PACKED, maxLength: SHORTEST_PACKED + 5 });
  const odd = fc.array(fc.tuple(fc.nat(SHORTEST_PACKED), term([...usual, ...AWKWARD, ...IRREGULAR])), { maxLength: 3 });
  return fc.tuple(terms, odd).map(([list, changes]) =>
    Object.assign([...list], Object.fromEntries(changes))
      .map((factors, i) => `${i % 3 ? "+" : "-"} ${factors.join("*")}`)
      .join(" "),
  );
}

/** A copy has no packed sums. */
function expectSameAsTree(ring, code) {
  const scope = new Scope();
  const prelude = `ring R = ${ring}\nlet f = x + y\nlet n = 2\nideal I = <x>`;
  for (const { checked } of readScript(prelude).statements) scope.pass(checked);
  const syntax = parseStatement(code);
  expect(syntax.value.packed).toBeDefined();
  const [packed, tree] = [syntax, structuredClone(syntax)].map((it) => checkStatement(code, it, new ScopeView(scope)));
  expect([packed.term, packed.problems]).toEqual([tree.term, tree.problems]);
}

it("a long sum has the grammar's tree", () => {
  const property = fc.property(sumsOf(USUAL), (sum) => {
    expect(parseStatement(sum)).toEqual(parseStatement(sum, false));
  });
  check(property, 1);
});

it("a long sum has the value, errors and warnings of its tree", () => {
  const sums = fc.oneof(sumsOf(USUAL), sumsOf(USUAL), sumsOf(["3", "(-5)", "7"]));
  check(fc.property(fc.constantFrom(...RINGS), fc.noBias(sums), expectSameAsTree), 100);
});

it("a sum with more different factors than are remembered has its value", () => {
  const count = REMEMBERED_FACTORS + 100;
  const sum = Array.from({ length: count }, (_, i) => `${i + 1}*x`).join(" + ");
  const { terms } = readScript(`ring R = QQ[x]\n${sum}`).statements[1].checked.term.value;
  expect(terms.coefficients).toEqual([{ numerator: BigInt((count * (count + 1)) / 2), denominator: 1n }]);
});
