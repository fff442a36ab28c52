import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { exactSolver } from "../../server/src/algebra/groebner/exact-solver";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { intersect } from "../../server/src/algebra/ideal/intersection";
import { contains, isSubset } from "../../server/src/algebra/ideal/membership";
import { quotient } from "../../server/src/algebra/ideal/quotient";
import { Matrix } from "../../server/src/algebra/linear/matrix";
import { minors } from "../../server/src/algebra/linear/minors";
import { annihilator } from "../../server/src/algebra/module/annihilator";
import { bettiTable } from "../../server/src/algebra/module/betti";
import { columnsOf, zeroMatrix } from "../../server/src/algebra/module/columns";
import { ext, extAnnihilator } from "../../server/src/algebra/module/ext";
import { FreeModule } from "../../server/src/algebra/module/free-module";
import { gradingOf } from "../../server/src/algebra/module/grading";
import { resolution } from "../../server/src/algebra/module/resolution";
import { applyMap, preimage } from "../../server/src/algebra/module/ring-map";
import { kernelBasis, syzygies } from "../../server/src/algebra/module/syzygies";
import { lex, weighted } from "../../server/src/algebra/polynomial/order";
import { homogenizePolynomial, substitute } from "../../server/src/algebra/polynomial/transform";
import { arbitraryIdeal, basisText, idealOf } from "../support/ideals";
import { engine } from "../support/plain-engine";
import { arbitraryPolynomial, check, polys, ringOf } from "../support/polynomials";

/** Buchberger's algorithm in the field's own arithmetic, which shares nothing with F4 or with Schreyer's frame. */
const oracle = exactSolver();

const matrixOf = (ring, ...rows) =>
  new Matrix(
    ring,
    rows.map((row) => polys(ring, row)),
  );

/** Equal for equal submodules. */
function spanText(matrix) {
  const free = new FreeModule(matrix.ring, new Array(matrix.rowCount).fill(0));
  return free.basis(oracle, { generators: columnsOf(matrix).map((column) => free.vector(column)) }).join();
}

function expectExact(maps) {
  for (const [i, map] of maps.entries()) {
    const next = maps[i + 1] ?? zeroMatrix(map.ring, map.columnCount, 0);
    expect(spanText(next)).toBe(spanText(kernelBasis(oracle, map)));
  }
}

const isUnit = (f) => !f.isZero() && f.isConstant();

describe.each([0, 2, 32003])("in characteristic %i", (p) => {
  const ring = ringOf(p, "x y z");
  const projective = ringOf(p, "x y z w");
  const entry = arbitraryPolynomial(ring, { terms: 2, exponent: 1, coefficient: 3 });
  const matrices = (rows, columns, entries = entry, over = ring) =>
    fc
      .array(fc.array(entries, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows })
      .map((grid) => new Matrix(over, grid));
  const form = arbitraryPolynomial(projective, { terms: 3, exponent: 1 }).map((f) => homogenizePolynomial(f, 3));
  const homogeneous = fc.array(form, { minLength: 2, maxLength: 6 }).map((forms) => Ideal.of(projective, forms));

  it("finds all syzygies", () => {
    check(
      fc.property(matrices(2, 4), (M) => {
        const S = syzygies(M);
        expect(M.multiply(S).equals(zeroMatrix(ring, 2, S.columnCount))).toBe(true);
        expect(spanText(S)).toBe(spanText(kernelBasis(oracle, M)));
      }),
      15,
    );
  });

  it("gets intersections and quotients from modulo (Schönemann, lemmas 4.7 and 4.8)", () => {
    check(
      fc.property(arbitraryIdeal(ring), arbitraryIdeal(ring), entry, (I, J, f) => {
        const zeros = (ideal) => ideal.generators.map(() => ring.zero);
        const sum = new Matrix(ring, [
          [...I.generators, ...zeros(J)],
          [...zeros(I), ...J.generators],
        ]);
        const meet = engine.modulo(matrixOf(ring, "1", "1"), sum);
        expect(basisText(Ideal.of(ring, meet.entries()))).toBe(basisText(intersect(ring, [I, J])));
        expect(basisText(annihilator(sum))).toBe(basisText(intersect(ring, [I, J])));
        const colon = engine.modulo(new Matrix(ring, [[f]]), new Matrix(ring, [I.generators]));
        expect(basisText(Ideal.of(ring, colon.entries()))).toBe(basisText(quotient(I, Ideal.of(ring, [f]))));
      }),
      15,
    );
  });

  it("puts the annihilator between the Fitting ideal and its radical", () => {
    check(
      fc.property(matrices(2, 3), (M) => {
        const [ann, fitting] = [annihilator(M), Ideal.of(ring, minors(2, M))];
        expect(isSubset(fitting, ann)).toBe(true);
        for (const f of ann.basis()) expect(contains(fitting, f.pow(2))).toBe(true);
      }),
      15,
    );
  });

  it("resolves homogeneous ideals exactly and minimally, in the degrees that it states", () => {
    check(
      fc.property(homogeneous, (I) => {
        fc.pre(!I.isUnit() && !I.isZero());
        const [maps, { degrees }] = [resolution(I).maps(), resolution(I).outline()];
        expect(basisText(Ideal.of(projective, maps[0].entries()))).toBe(basisText(I));
        expectExact(maps);
        expect(degrees).toHaveLength(maps.length + 1);
        for (const [i, map] of maps.entries()) {
          expect(map.entries().some(isUnit)).toBe(false);
          expect(gradingOf(map, degrees[i])).toMatchObject({ columns: degrees[i + 1], isHomogeneous: true });
        }
      }),
      30,
    );
  });

  it("resolves graded modules exactly and minimally", () => {
    const variable = fc.nat(3).map((v) => projective.variable(v));
    const linear = fc.array(variable, { maxLength: 2 }).map((terms) => projective.sum(terms));
    check(
      fc.property(matrices(3, 5, linear, projective), (M) => {
        const maps = resolution(M).maps();
        expect(spanText(maps[0])).toBe(spanText(M));
        expectExact(maps);
        expect(maps.flatMap((map) => map.entries()).some(isUnit)).toBe(false);
      }),
      10,
    );
  });

  it("resolves any ideal or module exactly", () => {
    check(
      fc.property(arbitraryIdeal(ring, { generators: 4, terms: 2 }), matrices(2, 3), (I, M) => {
        fc.pre(!I.isUnit() && !I.isZero());
        const maps = resolution(I).maps();
        expect(basisText(Ideal.of(ring, maps[0].entries()))).toBe(basisText(I));
        expectExact(maps);
        expect(resolution(I).outline().ranks).toEqual([1, ...maps.map((map) => map.columnCount)]);
        const [first = zeroMatrix(ring, resolution(M).outline().ranks[0], 0)] = resolution(M).maps();
        expect(basisText(annihilator(first))).toBe(basisText(annihilator(M)));
        expectExact(resolution(M).maps());
      }),
      15,
    );
  });

  it("annihilates Ext as it does its presentation", () => {
    check(
      fc.property(arbitraryIdeal(ring, { terms: 2 }), (I) => {
        for (let k = 0; k <= 4; k++) expect(basisText(extAnnihilator(k, I))).toBe(basisText(annihilator(ext(k, I))));
      }),
      15,
    );
  });

  it("sees an embedded point in Ext", () => {
    const I = idealOf(ring, "x^2, x*(y - 1)");
    expect([0, 1, 2, 3].map((k) => basisText(extAnnihilator(k, I)))).toEqual(
      ["1", "x", "x, y - 1", "1"].map((text) => basisText(idealOf(ring, text))),
    );
  });

  it("finds the preimage of an ideal", () => {
    check(
      fc.property(entry, entry, arbitraryIdeal(ring, { terms: 2 }), (f, g, J) => {
        const map = { source: ringOf(p, "a b", lex(2)), target: ring, images: [f, g] };
        const back = preimage(map, J);
        for (const h of back.basis()) expect(contains(J, applyMap(map, h))).toBe(true);
        expect(isSubset(engine.kernelOf(map), back)).toBe(true);
        const shear = { source: ring, target: ring, images: polys(ring, "x + y*z, y, z") };
        const undone = J.generators.map((h) => substitute(h, 0, polys(ring, "x - y*z")[0]));
        expect(basisText(preimage(shear, J))).toBe(basisText(Ideal.of(ring, undone)));
      }),
      15,
    );
  });
});

describe("Betti numbers", () => {
  const rowsOf = (I) => bettiTable(resolution(I).outline().degrees).rows.map(({ counts }) => counts.join(" "));

  it("of Reisner's projective plane depend on the characteristic", () => {
    const faces = "abc abe acf ade adf bcd bdf bef cde cef".split(" ").map((face) => [...face].join("*"));
    const plane = (p) => idealOf(ringOf(p, "a b c d e f"), faces.join());
    expect(rowsOf(plane(0))).toEqual(["1 0 0 0", "0 10 15 6"]);
    expect(rowsOf(plane(2))).toEqual(["1 0 0 0 0", "0 10 15 6 1", "0 0 0 1 0"]);
  });

  it("follow the ring's weights when the standard grading does not fit", () => {
    const curve = idealOf(ringOf(0, "x y z", weighted([3, 4, 5])), "y^2 - x*z, x^3 - y*z, z^2 - x^2*y");
    expect(resolution(curve).outline()).toEqual({
      ranks: [1, 3, 2],
      degrees: [[0], [8, 9, 10], [13, 14]],
      isWeighted: true,
    });
  });

  it("in degrees beyond the kernel's", () => {
    const { degrees } = resolution(idealOf(ringOf(7, "x y z"), "x^40000, y^40000 - z^40000")).outline();
    expect(degrees).toEqual([[0], [40000, 40000], [80000]]);
  });

  it("of the zero ideal and the whole ring", () => {
    const ring = ringOf(0, "x y");
    expect(resolution(idealOf(ring, "0")).outline().ranks).toEqual([1]);
    expect(resolution(idealOf(ring, "x, x + 1")).outline().ranks).toEqual([0]);
  });
});
