// The engine's functions under a local or mixed order.
import { NotImplementedError } from "../../../algebra/errors";
import { globalRing, isAtOrigin, isLocalUnit, LocalIdeal } from "../../../algebra/local/local-ideal";
import { verifyLocally } from "../../../algebra/local/verify";
import { HilbertSeries } from "../../../algebra/monomial-ideal/hilbert-series";
import { monomialDimension } from "../../../algebra/monomial-ideal/independent-sets";
import { moveTo } from "../../../algebra/polynomial/transform";
import type { Factorization, Ideal, Polynomial, Ring } from "../../values/live";
import * as plain from "../engine";
import type { Engine } from "../operation";
import { type Arithmetic, derivedFrom, shortened } from "./derived";
import { allFor, engineOf, type Table } from "./table";
import { COMMUTING, type Covering, DIMENSIONAL, INTRINSIC, transferred } from "./transfer";

const local = (I: Ideal): LocalIdeal<unknown> => I as LocalIdeal<unknown>;

const ARITHMETIC: Arithmetic = {
  idealOf: (ring, generators) => LocalIdeal.generatedBy(ring, generators),
  isSubset: (I, J) => local(J).includes(I.generators),
};

const REASONS = {
  ...allFor("In a localization the cofactors are fractions, which cannot be written.", "lift"),
  ...allFor("A localization has no solutions away from the origin. Use a global order.", "solve", "realPicture"),
  ...allFor("Homogenizing needs a polynomial ring, and so a global order.", "homogenize"),
};

export function localEngine(ring: Ring): Engine {
  const cover = globalRing(ring);
  const down = (I: Ideal): Ideal => new LocalIdeal(ring, I);
  const through = (up: Covering["up"]): Covering => ({ ring, cover, engine: plain, up, down });
  const byCover = through((I) => local(I).cover);
  const core = { ...ARITHMETIC, ...transferred(byCover, [...COMMUTING, "determinant", "minors"]) };
  const derived = derivedFrom(core);
  const { isMaximal, isUnmixed, equidimensionalHull } = derived;
  const table: Table = {
    ...derived,
    ...core,
    ...transferred(byCover, ["syzygies", "modulo", "annihilator", "ext"]),
    ...transferred(
      through((I) => local(I).contraction),
      [...INTRINSIC, "independentSet"],
    ),
    ...transferred(through(contractionOfSameDimensions), DIMENSIONAL),
    isMaximal,
    isUnmixed,
    equidimensionalHull,
    milnorNumber: plain.milnorNumber,
    tjurinaNumber: plain.tjurinaNumber,
    tangentForms: plain.tangentForms,
    standardBasis: plain.standardBasis,
    normalForm: (f, I) => local(I).normalForm(f),
    factorization,
    gcd(f, g) {
      const common = moveTo(ring, plain.gcd(moveTo(cover, f), moveTo(cover, g)));
      if (common.isZero()) return common;
      return ring.product(factorization(common).factors.map((part) => part.factor.pow(part.multiplicity))).monic();
    },
    leadingIdeal: (I) =>
      core.idealOf(
        ring,
        I.leads().map((m) => ring.term(ring.field.one, m)),
      ),
    vectorSpaceDimension(I) {
      const leads = (isAtOrigin(ring) ? local(I).underDegreeOrder() : I).leads();
      return monomialDimension(leads, ring.size) > 0 ? undefined : HilbertSeries.of(leads, ring.size).degree;
    },
    codimension(I) {
      if (isAtOrigin(ring) || I.isUnit()) return plain.codimension(I);
      return Math.min(...local(I).globalPrimes().map(plain.codimension));
    },
    shortGenerators(I) {
      if (I.isUnit()) return [ring.one];
      const options = [
        derived.shortGenerators(I),
        shortened(core, ring, transferred(byCover, ["shortGenerators"]).shortGenerators(I)),
      ];
      const terms = (list: readonly Polynomial[]): number => list.reduce((count, f) => count + f.length, 0);
      return options[Number(terms(options[1]) <= terms(options[0]))];
    },
    verify: (I, components) =>
      verifyLocally(
        local(I),
        components.map(({ primary, prime, embedded }) => ({
          primary: local(primary).global,
          prime: local(prime).global,
          embedded,
        })),
      ),
    derivationOf: (I) => [
      ...plain.derivationOf(local(I).cover),
      "Only the components that stay proper in the localization were kept.",
    ],
    // Over a local ring, generators of which none can be left out are as few as possible (Nakayama).
    ...(isAtOrigin(ring) && { isPrincipal: (I: Ideal) => derived.minimalGenerators(I).length <= 1 }),
  };
  return engineOf("under a local or mixed order", table, REASONS);
}

function contractionOfSameDimensions(I: Ideal): Ideal {
  const { contraction } = local(I);
  const isKept = (prime: Ideal): boolean => new LocalIdeal(I.ring, prime).dimension() === prime.dimension();
  if (isAtOrigin(I.ring) || plain.associatedPrimes(contraction).every(isKept)) return contraction;
  throw new NotImplementedError("this is not implemented where a mixed order lowers the dimension of a component");
}

/** Factors with leading monomial 1 are units. */
function factorization(f: Polynomial): Factorization {
  const { ring } = f;
  const { unit, factors } = plain.factorization(moveTo(globalRing(ring), f));
  const moved = factors.map(({ factor, multiplicity }) => ({ factor: moveTo(ring, factor), multiplicity }));
  const units = moved.filter(({ factor }) => isLocalUnit(factor)).map((part) => part.factor.pow(part.multiplicity));
  return {
    kind: "factorization",
    expanded: f,
    unit: ring.product([moveTo(ring, unit), ...units]),
    factors: moved.filter(({ factor }) => !isLocalUnit(factor)),
  };
}
