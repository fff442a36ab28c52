// Resultants, toric ideals, symbolic powers and their like, each against its definition on seeded input.
import { describe, expect, it } from "vitest";
import { ZZ } from "../../server/src/algebra/coefficients/integer-ring";
import { Matrix } from "../../server/src/algebra/linear/matrix";
import { PolynomialRing } from "../../server/src/algebra/polynomial/ring";
import { coefficientsIn, moveTo } from "../../server/src/algebra/polynomial/transform";
import { Random } from "../../server/src/algebra/random";
import { byInterpolation } from "../../server/src/algebra/resultant/collins";
import * as engine from "../../server/src/language/builtins/engine";
import { declared } from "../support/rings";

const ROUNDS = Number(process.env.SEEDS ?? 1);
const upTo = (n) => [...Array(n).keys()];
const seeds = (count) => upTo(count * ROUNDS).map((seed) => new Random(seed));

function randomText(random, names, terms, degree, scalars = ["1"]) {
  const term = () =>
    [
      1 + random.below(9),
      scalars[random.below(scalars.length)],
      ...names.map((x) => `${x}^${random.below(degree + 1)}`),
    ].join("*");
  return upTo(terms).reduce((sum) => `${sum} ${random.below(2) ? "+" : "-"} ${term()}`, "0");
}

const dense = (f, degree = f.degreeIn(0)) => upTo(degree + 1).map((e) => coefficientsIn(f, 0).get(e) ?? f.ring.zero);

function sylvester(f, g) {
  const [m, n, { ring }] = [f.length - 1, g.length - 1, f[0]];
  const entry = (i, j) => (i < n ? f[m - j + i] : g[i - j]) ?? ring.zero;
  return engine.determinant(Matrix.tabulate(ring, m + n, m + n, entry));
}

describe("resultants", () => {
  it.each([
    ["QQ", ["1", "1/3"]],
    ["ZZ"],
    ["GF(2)"],
    ["GF(5)"],
    ["GF(2147483647)"],
    ["GF(2305843009213693951)"],
    ["GF(9)", ["1", "a"]],
    ["QQ(t, a: a^2 - t)", ["1", "a", "1/t"]],
  ])("are Sylvester's determinants over %s", (field, scalars?) => {
    const { read } = declared(`${field}[x, y] order lex`);
    for (const random of seeds(12)) {
      const [f, g] = upTo(2).map(
        () => read(randomText(random, ["x", "y"], 1 + random.below(6), scalars?.[2] ? 2 : 4, scalars))[0],
      );
      if (f.isZero() || g.isZero()) continue;
      expect(`${engine.resultant(f, g, 0)}`).toBe(`${sylvester(dense(f), dense(g))}`);
    }
  });

  it("are interpolated with formal degrees, for homogeneous input too", () => {
    const { read } = declared("ZZ[x, y, z]");
    for (const random of seeds(40)) {
      const isHomogeneous = random.below(2);
      const make = () => {
        const form = upTo(4).map(
          (e) => `${random.below(3) ** 30}*x^${e}*y^${random.below(2) ? `${3 - e}` : `0*z^${3 - e}`}`,
        );
        const [f] = read(
          isHomogeneous ? `x*y*z + ${form.join(" - ")}` : `x*y + ${randomText(random, ["x", "y", "z"], 3, 2)}`,
        );
        return dense(f, f.degreeIn(0) + random.below(2));
      };
      const [f, g] = [make(), make()];
      if ([f, g].some((h) => h.length < 2)) continue;
      expect(`${byInterpolation(f, g, 0n).run()}`).toBe(`${sylvester(f, g)}`);
    }
  });

  it.each([2, 3, 5])("give the discriminant of ZZ modulo %i, whatever the derivative's degree", (p) => {
    const [integers, residues] = [declared("ZZ[x, y]"), declared(`GF(${p})[x, y]`)];
    for (const random of seeds(10)) {
      const text = `(y + 1)*x^${3 + random.below(4)} + ${randomText(random, ["x", "y"], 4, 2)}`;
      const expected = engine.discriminant(integers.read(text)[0], 0);
      expect(`${engine.discriminant(residues.read(text)[0], 0)}`).toBe(`${residues.read(`${expected}`)[0]}`);
    }
  });
});

describe("toric ideals", () => {
  /** x_j·t^(negative part) = t^(positive part), with the t invertible. */
  function byElimination(ring, A) {
    const wide = new PolynomialRing(ring.field, [...ring.names, ...A.map((_, i) => `t${i}`), "u"]);
    const extra = wide.indices.slice(ring.size);
    const part = (j, sign) => wide.product(A.map((row, i) => wide.variable(extra[i], Math.max(0, sign * row[j]))));
    const graph = ring.indices.map((j) => wide.variable(j).multiply(part(j, -1)).subtract(part(j, 1)));
    const inverse = wide.product(extra.map((t) => wide.variable(t))).subtract(wide.one);
    const { generators } = engine.eliminate(engine.idealOf(wide, [...graph, inverse]), extra);
    return engine.idealOf(
      ring,
      generators.map((f) => moveTo(ring, f)),
    );
  }
  const toric = (ring, A) =>
    engine.toricIdeal(
      ring,
      A.map((row) => row.map(BigInt)),
    );

  it.each([0, -1, -3])("are the kernels of their monomial maps, with entries from %i on", (lowest) => {
    for (const random of seeds(25)) {
      const { ring } = declared(`GF(101)[x_1..x_${2 + random.below(5)}]`);
      const A = upTo(1 + random.below(3)).map(() => ring.indices.map(() => lowest + random.below(6)));
      const I = toric(ring, A);
      expect(engine.idealsEqual(I, byElimination(ring, A)), JSON.stringify(A)).toBe(true);
      if (A[0].every((a) => a > 0)) expect(engine.minimalGenerators(I).length).toBe(I.generators.length);
    }
  });

  it("have 27 + 54 moves for 3×3×3 tables without three-way interaction (Aoki and Takemura)", () => {
    const digits = (cell) => [cell % 3, Math.floor(cell / 3) % 3, Math.floor(cell / 9)];
    const margin = (axis, k) =>
      upTo(27).map((cell) => Number(`${digits(cell).toSpliced(axis, 1)}` === `${digits(k).slice(0, 2)}`));
    const { generators } = toric(
      declared("ZZ[x_1..x_27]").ring,
      upTo(27).map((k) => margin(Math.floor(k / 9), k)),
    );
    expect([4, 6].map((d) => generators.filter((f) => f.degree() === d).length)).toEqual([27, 54]);
    expect(generators.length).toBe(81);
  });

  it("take large entries, up to the limit for exponents", () => {
    const ring = new PolynomialRing(ZZ, ["x", "y"]);
    expect(`${toric(ring, [[1, 1000000007]]).generators}`).toBe("x^1000000007 - y");
    expect(() => toric(ring, [[1, 2 ** 31]])).toThrow("limit");
  });
});

it("finds the symbolic powers that the definition does", () => {
  const { ideal } = declared("GF(101)[x, y, z, w]");
  const monomial = (random, most) => ["x", "y", "z", "w"].map((v) => `${v}^${random.below(most + 1)}`).join("*");
  const texts = seeds(15).flatMap((random) =>
    [1, 2].map((most) =>
      upTo(4)
        .map(() => monomial(random, most))
        .join(", "),
    ),
  );
  const others = [
    "x^3 - y*z, y^2 - x*z, z^2 - x^2*y",
    "x*y^3 - x*z^3, y*z^3 - y*x^3, z*x^3 - z*y^3",
    "x*y*z, x*y*w - x*y, x*z*w - x*z, y*z*w - y*z, x^2*y",
    "x^2 + x*w, x*y + y*w, x*z + z*w, y^2*z",
  ];
  for (const text of [...texts, ...others]) {
    const [quick, slow] = [engine.symbolicPower, engine.symbolicPower.definition].map((by) => by(ideal(text), 2));
    expect(engine.idealsEqual(quick, slow), text).toBe(true);
  }
});

it("finds the rank that the minors show", () => {
  for (const field of ["QQ", "GF(2)", "ZZ"]) {
    const { ring, read } = declared(`${field}[x, y]`);
    for (const random of seeds(10)) {
      const factor = (m, n) =>
        Matrix.tabulate(ring, m, n, () => read(randomText(random, ["x", "y"], random.below(3), 1))[0]);
      const inner = random.below(4);
      const M = factor(random.below(5), inner).multiply(factor(inner, random.below(5)));
      expect(engine.rank(M)).toBe(upTo(5).findLast((k) => engine.minors(k, M).some((f) => !f.isZero())));
    }
  }
});

it("proves by syzygies that a generic alternating matrix of odd size is singular", () => {
  const { ring } = declared("GF(32003)[x_1..x_36]");
  const above = (i, j) => (i < j ? ring.variable((j * (j - 1)) / 2 + i) : ring.zero);
  expect(engine.rank(Matrix.tabulate(ring, 9, 9, (i, j) => above(i, j).subtract(above(j, i))))).toBe(8);
});

it.each([
  ["QQ", "0"],
  ["ZZ", "0"],
  ["ZZ", "12"],
  ["GF(9)", "0"],
])("divides with an irreducible remainder over %s modulo %s", (field, n) => {
  const { ring, read } = declared(`${field}[x, y]`, n);
  for (const random of seeds(20)) {
    const [f, ...G] = [8, 2, 3].map((terms) => read(randomText(random, ["x", "y"], terms, terms === 8 ? 5 : 2))[0]);
    const results = engine.divide(f, G);
    const total = ring.sum(results.map((q, i) => q.multiply(G[i] ?? ring.one)));
    expect(`${engine.representative(total.subtract(f))}`).toBe("0");
    for (let r = results[2]; !engine.representative(r).isZero(); r = r.subtract(engine.leadingTerm(r)))
      for (const g of G)
        expect(engine.contains(engine.idealOf(ring, [engine.leadingTerm(g)]), engine.leadingTerm(r))).toBe(false);
  }
});
