import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { prem, ranked } from "../../server/src/algebra/decomposition/schoenemann/triangular";
import { HypothesisError } from "../../server/src/algebra/errors";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { arbitraryIdeal, basisText, basisTexts, idealOf } from "../support/ideals";
import { engine } from "../support/plain-engine";
import { check, ringOf } from "../support/polynomials";

const { intersect, radical, quotient, product } = engine;
const primesOf = (components) => components.map(({ prime }) => prime);
const meetOf = (ring, components) =>
  intersect(
    ring,
    components.map(({ primary }) => primary),
  );

describe.each([0, 2, 3, 32003])("in characteristic %i", (p) => {
  const ring = ringOf(p, "x y z");
  const small = arbitraryIdeal(ring, { terms: 2 });
  const linear = arbitraryIdeal(ring, { terms: 2, exponent: 1, generators: 2 });
  // Products bring embedded components.
  const ideals = fc.oneof(
    small,
    fc.tuple(linear, linear, linear).map((parts) => parts.reduce(product)),
  );
  const finite = fc
    .tuple(ideals, fc.constantFrom("x^3, y^3, z^2", "x^2*(x - 1), (y^2 + 1)^2, z^2", "(x^2 + x + 1)^2, y^2, z^3 - z^2"))
    .map(([ideal, walls]) => {
      const box = idealOf(ring, walls);
      const cuts = product(ideal, engine.minimalPrimes(box)[0]).generators;
      return Ideal.of(ring, [...box.generators, ...cuts]);
    });
  const forAll = (arbitrary, property, runs = 25) => check(fc.property(arbitrary, property), runs);

  /** Small characteristic may be refused, but never answered wrongly. */
  function agreesIfItApplies(strategy, ideal, expected) {
    try {
      expect(basisText(strategy(ideal))).toBe(basisText(expected));
    } catch (error) {
      if (!(error instanceof HypothesisError && (p === 2 || p === 3))) throw error;
    }
  }

  it.each(["decomposeBySy", "decomposeByEhv", "canonicalDecomposition"])("%s passes the exact check", (name) =>
    forAll(ideals, (ideal) => {
      const components = engine[name](ideal);
      expect(engine.verify(ideal, components).failure).toBeUndefined();
      expect(basisTexts(primesOf(components))).toEqual(basisTexts(engine.associatedPrimes(ideal)));
    }),
  );

  it("ZPD and ZPDF find the same components", () =>
    forAll(finite, (ideal) => {
      const primaries = (components) => basisTexts(components.map(({ primary }) => primary));
      const expected = primaries(engine.decompose(ideal));
      expect(primaries(engine.decomposeByZpd(ideal))).toEqual(expected);
      if (p === 0 || p > 3) expect(primaries(engine.decomposeByZpdf(ideal))).toEqual(expected);
    }));

  it("radicals, hulls and tests agree", () =>
    forAll(ideals, (ideal) => {
      for (const name of ["radicalByJacobian", "radicalByFitting", "radicalByBoth"])
        agreesIfItApplies(engine[name], ideal, radical(ideal));
      agreesIfItApplies(engine.equidimensionalRadicalByLinkage, ideal, engine.equidimensionalRadical(ideal));
      for (const name of ["hullByExt", "hullByLinkage"])
        expect(basisText(engine[name](ideal))).toBe(basisText(engine.equidimensionalHull(ideal)));
      expect(basisTexts(engine.minimalPrimesByCharsets(ideal))).toEqual(basisTexts(engine.minimalPrimes(ideal)));
      expect(engine.isRadicalByJacobian(ideal)).toBe(engine.isRadical(ideal));
      expect(engine.isPrimeByGtz(ideal)).toBe(engine.isPrime(ideal));
    }));

  it("Ext finds the associated primes of each codimension", () =>
    forAll(ideals, (ideal) => {
      const found = [0, 1, 2, 3].flatMap((codim) => engine.associatedPrimesOfCodimension(ideal, codim));
      expect(basisTexts(found)).toEqual(basisTexts(engine.associatedPrimes(ideal)));
      expect(basisText(intersect(ring, engine.equidimensionalParts(ideal)))).toBe(basisText(ideal));
    }));

  it("no smaller power of an embedded prime gives a component than the canonical one", () =>
    forAll(ideals, (ideal) => {
      const components = engine.canonicalDecomposition(ideal);
      for (const component of components) {
        expect(engine.componentNilpotencyIndex(component)).toBe(component.nilpotencyIndex);
        if (!component.embedded) continue;
        const lower = engine.idealPower(component.prime, component.nilpotencyIndex - 1);
        const primary = engine.equidimensionalHull(Ideal.of(ring, [...ideal.generators, ...lower.generators]));
        const weaker = components.map((other) => (other === component ? { primary } : other));
        expect(basisText(meetOf(ring, weaker))).not.toBe(basisText(ideal));
      }
    }));

  it.each(["irreducibleDecomposition", "irreducibleByDuality", "irreducibleByLinkage"])(
    "%s has as many components at each prime as the socle has dimensions",
    (name) =>
      forAll(fc.oneof(finite, ideals), (ideal) => {
        const components = engine[name](ideal);
        expect(basisText(meetOf(ring, components))).toBe(basisText(ideal));
        expect(components.filter(({ primary }) => !engine.isIrreducible(primary))).toEqual([]);
        for (const prime of engine.associatedPrimes(ideal)) {
          const local = engine.localize(ideal, prime);
          const socle = local.hilbertSeries().subtract(quotient(local, prime).hilbertSeries());
          const count = components.filter((component) => basisText(component.prime) === basisText(prime)).length;
          expect(BigInt(count) * prime.degree()).toBe(socle.degree);
        }
      }),
  );

  it("a Gorenstein decomposition is as long as the largest socle", () =>
    forAll(finite, (ideal) => {
      const parts = engine.gorensteinDecomposition(ideal);
      expect(basisText(intersect(ring, parts))).toBe(basisText(ideal));
      expect(parts.every(engine.isGorenstein)).toBe(true);
      const socles = engine
        .minimalPrimes(ideal)
        .map((P) => (ideal.degree() - quotient(ideal, P).degree()) / P.degree());
      expect(parts.length).toBe(Math.max(...socles.map(Number)));
      expect(engine.isGorenstein(ideal)).toBe(parts.length === 1);
    }));

  it("factorizing bases cover the variety, and have irreducible elements", () =>
    forAll(ideals, (ideal) => {
      const bases = engine.factorizingGroebner(ideal);
      expect(basisText(radical(intersect(ring, bases)))).toBe(basisText(radical(ideal)));
      for (const basis of bases) {
        expect(basisText(Ideal.of(ring, basis.generators))).toBe(basis.generators.join(", "));
        for (const f of basis.generators) expect(engine.isPrime(Ideal.of(ring, [f]))).toBe(true);
      }
    }));

  it("a characteristic series has irreducible triangular sets, which cover the variety", () =>
    forAll(ideals, (ideal) => {
      const series = engine.characteristicSeries(ideal).map((set) => {
        const chain = set.map((f) => ranked(f, ring.indices));
        const variables = chain.map(({ variable }) => variable);
        expect(variables).toEqual([...new Set(variables)].sort());
        for (const f of ideal.generators) expect(prem(f, chain).isZero()).toBe(true);
        const initials = Ideal.of(ring, [ring.product(chain.map(({ initial }) => initial))]);
        expect(engine.isPrime(engine.saturate(Ideal.of(ring, set), initials))).toBe(true);
        return { zeros: Ideal.of(ring, set), initials };
      });
      // The generic point of each piece lies in some set, and what that set leaves out of it are further pieces.
      for (const pieces = engine.minimalPrimes(ideal); pieces.length > 0; ) {
        const piece = pieces.pop();
        const cover = series.find((it) => engine.isSubset(it.zeros, piece) && !engine.isSubset(it.initials, piece));
        expect(cover).toBeDefined();
        pieces.push(...engine.minimalPrimes(piece.plus(cover.initials)));
      }
    }));
});
