// The engine's functions over ZZ.
import { fibreRing, imageIn, integral } from "../../../algebra/integers/coefficient-maps";
import { decompose, type IntegerComponent, isPrime, minimalPrimes } from "../../../algebra/integers/decompose";
import { factor, gcd } from "../../../algebra/integers/factor";
import { IntegerIdeal } from "../../../algebra/integers/integer-ideal";
import { eliminate, intersectAll, quotientBy, saturateBy } from "../../../algebra/integers/operations";
import { ppd } from "../../../algebra/integers/ppd";
import type { IntegerPolynomial, IntegerPolynomialRing } from "../../../algebra/integers/reduction";
import { badPrimes } from "../../../algebra/integers/torsion";
import { Matrix as MatrixOver } from "../../../algebra/linear/matrix";
import { homogenizePolynomial, moveTo } from "../../../algebra/polynomial/transform";
import { verify } from "../../../algebra/proof/integers";
import { Refusal } from "../../problem";
import type { Ideal, Matrix, Polynomial, Ring } from "../../values/live";
import * as plain from "../engine";
import type { Engine } from "../operation";
import { type Core, derivedFrom } from "./derived";
import { allFor, engineOf, type Table } from "./table";

const REASONS = {
  ...allFor(
    "This counts dimensions over a field, and ZZ is not one. Ask over QQ or GF(p).",
    ...([
      "vectorSpaceDimension",
      "standardBasis",
      "independentSet",
      "multiplicity",
      "milnorNumber",
      "tjurinaNumber",
    ] as const),
  ),
  ...allFor("Over ZZ there is no single origin, but one for each prime. Ask over QQ or GF(p).", "tangentForms"),
};

const graded = (I: Ideal): IntegerIdeal => (I as IntegerIdeal).underGrevlex;

export function integerEngine(given: Ring): Engine {
  const ring = given as IntegerPolynomialRing;
  const cover = graded(new IntegerIdeal(ring, [])).ring;
  const idealOf = (_: Ring, generators: readonly Polynomial[]): Ideal =>
    new IntegerIdeal(ring, generators as readonly IntegerPolynomial[]);
  const back = (I: IntegerIdeal): Ideal => I.inRing(ring);
  const allBack = (components: readonly IntegerComponent[]): ReturnType<Core["decompose"]> =>
    components.map(({ primary, prime, embedded }) => ({ primary: back(primary), prime: back(prime), embedded }));
  const rationals = fibreRing(ring, 0n);
  const overRationals = ({ rows, columnCount }: Matrix): Matrix =>
    new MatrixOver(
      rationals,
      rows.map((row) => row.map((f) => imageIn(rationals, f as IntegerPolynomial))),
      columnCount,
    );
  const core: Core = {
    idealOf,
    isSubset: (I, J) => graded(J).includes(graded(I)),
    intersect: (_, ideals) => back(intersectAll(cover, ideals.map(graded))),
    saturate: (I, J) =>
      back(
        intersectAll(
          cover,
          graded(J).generators.map((h) => saturateBy(graded(I), h)[0]),
        ),
      ),
    decompose: (I) => allBack(decompose(graded(I))),
    minimalPrimes: (I) => minimalPrimes(graded(I)).map(back),
    radical: (I) => back(intersectAll(cover, minimalPrimes(graded(I)))),
  };
  const table: Table = {
    ...derivedFrom({ ...core, isPrime: (I) => isPrime(graded(I), plain.isPrime) }),
    ...core,
    quotient: (I, J) => back(quotientBy(graded(I), graded(J).generators)),
    eliminate: (I, variables) => back(eliminate(graded(I), variables)),
    normalForm: (f, I) => (I as IntegerIdeal).normalForm(f as IntegerPolynomial),
    leadingIdeal: (I) =>
      idealOf(
        ring,
        I.basis().map((f) => given.term(f.leadingCoefficient, f.leadingMonomial)),
      ),
    codimension: (I) => (I.isUnit() ? Infinity : ring.size + 1 - I.dimension()),
    isHomogeneous: (I) =>
      graded(I)
        .basis()
        .every((f) => f.isHomogeneous()),
    isPrincipal: (I) => graded(I).normalForm(graded(I).generators.reduce(gcd, cover.zero)).isZero(),
    homogenize(I, variable) {
      const basis = graded(I).basis();
      if (basis.some((f) => f.degreeIn(variable) > 0))
        throw new Refusal(
          "undefined",
          `The ideal involves ${ring.names[variable]}, so it needs another variable to homogenize.`,
        );
      return idealOf(
        ring,
        basis.map((f) => homogenizePolynomial(moveTo(ring, f), variable)),
      );
    },
    isPrimeByGtz: (I) => isPrime(graded(I), plain.isPrimeByGtz),
    decomposeByGtz: (I) => allBack(ppd(graded(I))),
    minimalPrimesByGtz: (I) => minimalPrimes(graded(I), plain.minimalPrimesByGtz).map(back),
    radicalByGtz: (I) => back(intersectAll(cover, minimalPrimes(graded(I), plain.minimalPrimesByGtz))),
    gcd: (f, g) => gcd(f as IntegerPolynomial, g as IntegerPolynomial),
    factorization(f) {
      const { unit, factors } = factor(f as IntegerPolynomial);
      return { kind: "factorization", expanded: f, unit: ring.constant(unit), factors };
    },
    determinant: (M) => integral(ring, plain.determinant(overRationals(M))),
    minors: (k, M) => plain.minors(k, overRationals(M)).map((f) => integral(ring, f)),
    verify: (I, components) =>
      verify(
        graded(I),
        components.map(({ primary, prime, embedded }) => ({
          primary: graded(primary),
          prime: graded(prime),
          embedded,
        })),
      ),
    derivationOf(I) {
      const primes = badPrimes(graded(I)).map(({ p }) => p);
      return [
        ...(graded(I).characteristic === 0n
          ? ["The part without torsion was decomposed over QQ, and contracted."]
          : []),
        primes.length > 0
          ? `The torsion lies over ${primes.join(", ")}, and was decomposed over each.`
          : "There is no torsion.",
      ];
    },
  };
  return engineOf("over ZZ", table, REASONS);
}
