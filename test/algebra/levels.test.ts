// The steps of a decomposition by levels, against their definitions.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attempt } from "../../server/src/algebra/budget";
import { decompose } from "../../server/src/algebra/decomposition/components/decompose";
import { Filtration } from "../../server/src/algebra/decomposition/components/filtration";
import { equidimensionalHull } from "../../server/src/algebra/decomposition/components/hull";
import { primaryHull } from "../../server/src/algebra/decomposition/components/primary-hull";
import { gapBetween } from "../../server/src/algebra/decomposition/components/submodules";
import { thicken } from "../../server/src/algebra/decomposition/components/thickening";
import { separators } from "../../server/src/algebra/decomposition/components/unmixed";
import { towardsContraction, withoutContents } from "../../server/src/algebra/decomposition/search/contents";
import { contract, extend, extendOver } from "../../server/src/algebra/decomposition/search/extension";
import { minimalPrimes, topPrimes } from "../../server/src/algebra/decomposition/search/minimal-primes";
import { PrimeSearch } from "../../server/src/algebra/decomposition/search/prime-search";
import { splitOfBasis } from "../../server/src/algebra/decomposition/search/split";
import { products } from "../../server/src/algebra/ideal/arithmetic";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { intersect, intersectOver } from "../../server/src/algebra/ideal/intersection";
import { quotientBy } from "../../server/src/algebra/ideal/quotient";
import { saturateBy } from "../../server/src/algebra/ideal/saturation";
import { arbitraryIdeal, basisText, basisTexts, idealOf } from "../support/ideals";
import { check, ringOf } from "../support/polynomials";

/** Cuts the task off again and again, under budgets that grow slowly. */
function interrupted(task) {
  for (let steps = 3e4; ; steps *= 1.3) {
    const result = attempt(steps, task);
    if (result) return result;
  }
}

describe.each([0, 2, 32003])("in characteristic %i", (p) => {
  const ring = ringOf(p, "x y z w");
  const small = arbitraryIdeal(ring, { generators: 2, terms: 2, exponent: 1 });
  /** Products have components of several dimensions, and embedded ones. */
  const ideals = fc
    .tuple(small, small)
    .map(([a, b]) => Ideal.of(ring, products(a.generators, b.generators)))
    .filter((ideal) => !ideal.isUnit());

  it("a search that is cut off, and asked by dimension, finds the same primes", () =>
    check(
      fc.property(ideals, (ideal) => {
        const expected = minimalPrimes(ideal);
        const search = new PrimeSearch(Ideal.of(ring, ideal.generators));
        for (let d = ideal.dimension(); d >= 0; d--) {
          const level = expected.filter((prime) => prime.dimension() === d);
          const degree = level.reduce((sum, prime) => sum + prime.degree(), BigInt(d % 2));
          expect(basisTexts(interrupted(() => search.ofDimension(d, degree)))).toEqual(basisTexts(level));
        }
      }),
      25,
    ));

  it("a filtration has the largest primes of the quotient", () => {
    let gaps = 0;
    check(
      fc.property(ideals, (ideal) => {
        const hull = equidimensionalHull(ideal);
        const gap = gapBetween(ideal, hull);
        if (!gap) return;
        gaps++;
        const filtration = new Filtration(ideal, hull);
        expect(basisTexts(interrupted(() => filtration.primes(gap)))).toEqual(
          basisTexts(topPrimes(quotientBy(ideal, hull))),
        );
      }),
      30,
    );
    expect(gaps).toBeGreaterThan(5);
  });

  it("cancelling variables and contents leaves the component of a thickening", () =>
    check(
      fc.property(ideals, (ideal) => {
        for (const prime of minimalPrimes(ideal).filter((prime) => prime.dimension() > 0)) {
          const extension = extend(ideal.plus(prime.basis().map((g) => g.pow(2))), prime);
          const expected = basisText(contract(extension).contraction);
          const exponents = prime.leads().map(() => 2);
          expect(basisText(primaryHull({ prime, ideal: thicken(ideal, prime, exponents) }))).toBe(expected);
          const larger = extendOver(withoutContents(extension), extension.parameters);
          expect(basisText(contract(larger).contraction)).toBe(expected);
        }
      }),
      10,
    ));

  it("saturations give the components of a complete intersection", () => {
    let split = 0;
    check(
      fc.property(small, small, (a, b) => {
        const [f, g] = [a, b].map(({ generators }) => ring.product([...generators, generators[0]]));
        const ideal = Ideal.of(ring, [f, g]);
        if (ideal.dimension() !== 2) return;
        const components = decompose(ideal);
        const primes = components.map(({ prime }) => prime);
        if (primes.length > 1) split++;
        for (const { prime, primary } of components)
          expect(basisText(separators(prime, primes).reduce(saturateBy, ideal))).toBe(basisText(primary));
      }),
      30,
    );
    expect(split).toBeGreaterThan(0);
  });

  it("small ideals that go in together give the same intersection", () => {
    const large = idealOf(ring, "(x + y + z + w + 1)^7 + x, (x - y^2 + z*w)^3");
    const parts = [large, ...["x, y", "x, z", "y, z - 1", "w, x - 1", "z, w"].map((text) => idealOf(ring, text))];
    expect(basisText(intersectOver(Ideal.of(ring, []), parts))).toBe(basisText(intersect(ring, parts)));
  });
});

it("an element that factors modulo every prime does not split a basis over QQ", () => {
  const ring = ringOf(0, "x y z");
  expect(splitOfBasis(idealOf(ring, "x^4 + y^4, z^3 + x + 1"), [])).toBeUndefined();
  const split = splitOfBasis(idealOf(ring, "x^4 + 4*y^4, z^3 + x + 1"), []);
  expect(split.factors.map(String).sort()).toEqual(["x^2 + 2*x*y + 2*y^2", "x^2 - 2*x*y + 2*y^2"]);
});

it("nilpotent generators of an embedded prime need no power", () => {
  // After Huneke: the torsion lies over many forms in s and t.
  const ideal = idealOf(ringOf(32003, "x y u s t"), "x^11, y^11, u^11, u^5 - x*y*(x - y)*(s*x - t*y)");
  const components = decompose(ideal);
  expect(components.filter(({ embedded }) => embedded).length).toBeGreaterThan(2);
  const primaries = components.map(({ primary }) => primary);
  expect(basisText(intersect(ideal.ring, primaries))).toBe(basisText(ideal));
  for (const { primary, prime } of components) {
    expect(basisTexts(minimalPrimes(primary))).toEqual([basisText(prime)]);
    expect(basisText(equidimensionalHull(primary))).toBe(basisText(primary));
  }
});

it("a curve is parted from the many points at which three of its equations also vanish", () => {
  const ring = ringOf(32003, "x y z");
  const [f, g] = ["(x^2 + y*z + z^2 + x + 3*y + 1)", "(y^2 + 2*x*z + x*y + z + 5)"];
  const equations = [1, 2, 3].map(
    (k) => `((x + ${k}*y + z + 1)^4 + z)*${f} + ((y - ${k * k}*z + x + 2)^4 + x^${k})*${g}`,
  );
  const ideal = idealOf(ring, equations.join());
  expect(towardsContraction(extend(ideal))).toBeDefined();
  const primes = minimalPrimes(ideal);
  expect(basisText(primes[0])).toBe(basisText(idealOf(ring, `${f}, ${g}`)));
  expect(basisText(intersect(ring, primes))).toBe(basisText(ideal));
});
