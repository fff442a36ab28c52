// The roads that look at the generators' structure, against the general ones.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decompose } from "../../server/src/algebra/decomposition/components/decompose";
import { fibreGauge } from "../../server/src/algebra/decomposition/components/fibre-gauge";
import { thicken } from "../../server/src/algebra/decomposition/components/thickening";
import { isPrimeByGtz } from "../../server/src/algebra/decomposition/gtz/pt";
import { radicalByGtz } from "../../server/src/algebra/decomposition/gtz/radical";
import { polesOfGraph } from "../../server/src/algebra/decomposition/search/graph";
import { minimalPrimes } from "../../server/src/algebra/decomposition/search/minimal-primes";
import { radical } from "../../server/src/algebra/decomposition/search/radical";
import { maximalIdeals } from "../../server/src/algebra/decomposition/search/zero-dimensional";
import { buchberger } from "../../server/src/algebra/groebner/buchberger";
import { relationOfPowers } from "../../server/src/algebra/groebner/powers";
import { minimalPolynomial } from "../../server/src/algebra/groebner/quotient-algebra";
import { dimensionByStructure } from "../../server/src/algebra/ideal/dimension";
import { eliminate } from "../../server/src/algebra/ideal/elimination";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { intersect } from "../../server/src/algebra/ideal/intersection";
import { codimension } from "../../server/src/algebra/ideal/invariants";
import { factorsOfProduct } from "../../server/src/algebra/ideal/product";
import { isRegular } from "../../server/src/algebra/ideal/projective";
import { quotientBy } from "../../server/src/algebra/ideal/quotient";
import { saturateBy } from "../../server/src/algebra/ideal/saturation";
import { baseOfGraph } from "../../server/src/algebra/ideal/solving";
import { eliminationOrder } from "../../server/src/algebra/polynomial/order";
import { moveTo, selectTerms } from "../../server/src/algebra/polynomial/transform";
import { homogenizingWeights } from "../../server/src/algebra/polynomial/weights";
import { verify } from "../../server/src/algebra/proof/verify";
import { arbitraryIdeal, basisText, basisTexts, idealOf } from "../support/ideals";
import { engine } from "../support/plain-engine";
import { arbitraryPolynomial, check, polys, ringOf } from "../support/polynomials";

describe.each([0, 2, 32003])("in characteristic %i", (p) => {
  const ring = ringOf(p, "x y z w");
  const multilinear = arbitraryPolynomial(ring, { terms: 3, exponent: 1 });
  const ideals = fc.oneof(arbitraryIdeal(ring, { terms: 3, exponent: 1 }), arbitraryIdeal(ring, { terms: 2 }));
  const plane = ringOf(p, "x y");
  const inPlane = fc.array(arbitraryPolynomial(plane, { terms: 3 }), { minLength: 1, maxLength: 2 });
  /** Two blocks, which one more generator may join. */
  const blocks = fc
    .tuple(inPlane, inPlane, fc.array(multilinear, { maxLength: 1 }))
    .map(([a, b, bridge]) => [...a.map((f) => moveTo(ring, f)), ...b.map((f) => moveTo(ring, f, [2, 3])), ...bridge]);

  it("the saturation by a graph's poles is prime, where it keeps the dimension", () => {
    let graphs = 0;
    check(
      fc.property(ideals, (ideal) => {
        const poles = ideal.isUnit() ? undefined : polesOfGraph(ideal.basis(), codimension(ideal));
        const graph = poles?.reduce(saturateBy, ideal);
        if (graph?.dimension() !== ideal.dimension()) return;
        graphs++;
        expect(isPrimeByGtz(graph)).toBe(true);
      }),
    );
    expect(graphs).toBeGreaterThan(10);
  });

  it("a graph over a reducible or multiple hypersurface is none", () => {
    for (const last of ["(z^2 + w^3 + 1)*(z^2 + w^2*z + w^3)", "(z^2 + w^3)^2"])
      expect(polesOfGraph(polys(ring, `x*z^2 - w^2, ${last}`), 2)).toBeUndefined();
  });

  it("Hilbert series tell zero divisors", () =>
    check(
      fc.property(ideals, multilinear, (ideal, h) => {
        fc.pre(!h.isConstant());
        const colon = quotientBy(ideal, [h]);
        expect(isRegular(ideal, h)).toBe(basisText(colon) === basisText(ideal));
      }),
    ));

  it("solved variables and blocks give the dimension", () =>
    check(
      fc.property(blocks, fc.array(multilinear, { maxLength: 1 }), (generators, values) => {
        const ideal = Ideal.of(ring, [...generators, ...values.map((f) => f.add(ring.variable(3)))]);
        expect(dimensionByStructure(ideal)?.() ?? ideal.dimension()).toBe(ideal.dimension());
      }),
    ));

  it("blocks and repeated factors give the radical", () =>
    check(
      fc.property(blocks, fc.constantFrom(1, 2), ([first, ...others], exponent) => {
        const generators = [first.pow(exponent), ...others];
        expect(basisText(radical(Ideal.of(ring, generators)))).toBe(
          basisText(radicalByGtz(Ideal.of(ring, generators))),
        );
      }),
      20,
    ));

  it("blocks give the decomposition and the minimal primes", () => {
    // The last two split further once they are added.
    const conjugate = [
      idealOf(ring, "(x^2 + x + 1)^2, y, z^2 + z + 1, w^2"),
      idealOf(ring, "x^3 + x + 1, z^3 + z + 1"),
    ];
    let products = 0;
    check(
      fc.property(fc.oneof(blocks, blocks, fc.constantFrom(...conjugate.map((I) => I.generators))), (generators) => {
        const ideal = Ideal.of(ring, generators);
        fc.pre(!ideal.isUnit());
        if (factorsOfProduct(ideal)) products++;
        const components = decompose(ideal);
        expect(verify(ideal, components).failure).toBeUndefined();
        expect(minimalPrimes(ideal).map(basisText)).toEqual(
          components.filter(({ embedded }) => !embedded).map(({ prime }) => basisText(prime)),
        );
      }),
      20,
    );
    expect(products).toBeGreaterThan(4);
  });

  it("weights give the same elimination", () => {
    const weights = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 4, maxLength: 4 });
    const dense = arbitraryPolynomial(ring, { terms: 40 });
    let weighted = 0;
    check(
      fc.property(weights, fc.array(dense, { minLength: 2, maxLength: 2 }), (w, list) => {
        const weightOf = (f, t) => w.reduce((sum, c, k) => sum + c * f.exponent(t, k), 0);
        const forms = list.map((f) => selectTerms(f, (t) => weightOf(f, t) === weightOf(f, f.length >> 1)));
        if (homogenizingWeights(forms, 4) && !forms.every((f) => f.isHomogeneous())) weighted++;
        const blocked = ring.withOrder(eliminationOrder([0], [1, 2, 3]));
        const free = buchberger(
          blocked,
          forms.map((f) => moveTo(blocked, f)),
        ).filter((f) => f.degreeIn(0) === 0);
        const expected = Ideal.of(
          ring,
          free.map((f) => moveTo(ring, f)),
        );
        expect(basisText(eliminate(Ideal.of(ring, forms), [0]))).toBe(basisText(expected));
      }),
      30,
    );
    expect(weighted).toBeGreaterThan(2);
  });
});

// Over a small field the linear form often misses a factor, and the result has to be refused.
it.each([2, 3, 2147483647])("a sequence gives the minimal polynomial in a sparse algebra, modulo %i", (p) => {
  const ring = ringOf(p, "x y");
  for (const text of ["x^13 - y - 1, y^11 - x", "x^100 - x, y^2", "x^90 - x^7*y, y^2 - y", "x^96 + x^3, y - x^5"]) {
    const basis = idealOf(ring, text).basis();
    expect(minimalPolynomial(ring.variable(0), basis)).toEqual(relationOfPowers(ring.variable(0), basis));
  }
});

it("finds no weights where one would be zero or negative", () => {
  const ring = ringOf(0, "x y z");
  for (const text of ["x*y - 1", "x - y^2, y - x^2", "x*y - y, z"])
    expect(homogenizingWeights(polys(ring, text), 3)).toBeUndefined();
  expect(homogenizingWeights(polys(ring, "x^3 - y^2, z - x*y"), 3)).toEqual([2, 3, 5]);
});

it("a general fibre has the multiplicity of the thickening", () => {
  const ring = ringOf(0, "x y z");
  check(
    fc.property(arbitraryIdeal(ring, { terms: 2 }), fc.constantFrom(2, 3), (ideal, exponent) => {
      for (const prime of minimalPrimes(ideal)) {
        const gauge = fibreGauge(ideal, undefined, prime);
        // The second starts from the first.
        for (const drop of [0, 1]) {
          const exponents = prime.leads().map((_, i) => exponent - drop * (i % 2));
          expect(gauge(exponents)).toBe(thicken(ideal, prime, exponents).degree());
        }
      }
    }),
    20,
  );
});

describe("systems that are too large for the general road", () => {
  it("a chain of enzyme reactions with free rates has a proved decomposition", () => {
    const ring = ringOf(32003, "s t u e f a b c k l m n o p q r v");
    const rates = ["k*s*e - (l + m)*a", "n*t*f - (o + p)*b", "q*t*e - (r + v)*c", "m*a - p*b", "v*c - u*f"];
    const ideal = idealOf(ring, rates.join());
    expect(verify(ideal, decompose(ideal)).failure).toBeUndefined();
  });

  it("a graph has the components of its base", () => {
    const ring = ringOf(32003, "a b c d e f u v w");
    const base = ["a*d", "a*e + b*d", "a*f + b*e + c*d"];
    const values = ["u - (a + b + c + d + e + f + 1)^4", "v - (a - b + 2*c - d + e)^4", "w - (b + 3*c - e + f + 2)^3"];
    const ideal = idealOf(ring, [...base, ...values].join());
    expect(baseOfGraph(ideal).solved).toHaveLength(3);
    const expected = decompose(idealOf(ring, base.join())).map(({ prime }) => prime.plus(polys(ring, values.join())));
    const components = decompose(ideal);
    expect(basisTexts(components.map(({ prime }) => prime))).toEqual(basisTexts(expected));
    expect(components.reduce((sum, { primary }) => sum + primary.degree(), 0n)).toBe(ideal.degree());
  });

  it("many conjugate points are one prime, and two such sets are two", () => {
    const ring = ringOf(0, "x y z");
    const large = 10n ** 60n;
    const system = (first) => idealOf(ring, `${first}, y^4 - ${large + 7n}*x*z + y - 1, z^4 + ${large + 9n}*y*x + x`);
    const f = `x^3 + ${large}*y - z + 2`;
    expect(minimalPrimes(system(f)).map((prime) => prime.degree())).toEqual([48n]);
    const both = intersect(ring, [system(f), system("x - 1")]);
    expect(
      maximalIdeals(both)
        .map((prime) => prime.degree())
        .sort(),
    ).toEqual([16n, 48n]);
  });

  it("the order conditions of a Runge–Kutta method are prime", () => {
    const ring = ringOf(0, "a b c d e f p q r s");
    const [u, v] = ["(b + d)", "(c + e + f)"];
    const conditions = ["p + q + r + s - 1", `a*q + ${u}*r + ${v}*s - 1/2`, `a*d*r + (a*e + ${u}*f)*s - 1/6`];
    expect(engine.isPrime(idealOf(ring, [...conditions, `a^2*q + ${u}^2*r + ${v}^2*s - 1/3`].join()))).toBe(true);
  });
});
