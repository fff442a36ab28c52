// The engine's functions in R/J, from those of R.
import { Matrix as MatrixOver } from "../../../algebra/linear/matrix";
import { columnsOf, fromColumns, moveMatrix, sideBySide } from "../../../algebra/module/columns";
import { moveTo } from "../../../algebra/polynomial/transform";
import { QuotientIdeal, type QuotientRing } from "../../../algebra/quotient/quotient-ring";
import type { Ideal, Matrix, Polynomial } from "../../values/live";
import type { Engine } from "../operation";
import { type Arithmetic, derivedArithmetic, shortened } from "./derived";
import { allFor, engineOf, type Table } from "./table";
import { COMMUTING, DIMENSIONAL, INTRINSIC, transferred } from "./transfer";

const REASONS = {
  ...allFor(
    "In a quotient ring this would depend on the polynomial that represents an element.",
    ...(["derivative", "jacobian", "totalDegree", "homogenize", "milnorNumber", "tjurinaNumber"] as const),
  ),
  ...allFor("A quotient ring need not have unique factorization.", "factorization", "gcd"),
  ...allFor(
    "This is an ideal of the polynomial ring, and not of its quotient. Ask for it there.",
    ...(["leadingIdeal", "tangentForms"] as const),
  ),
};

const OF_PREIMAGE = [
  "isSubset",
  "contains",
  "normalForm",
  "isHomogeneous",
  "vectorSpaceDimension",
  "independentSet",
  "standardBasis",
  "solve",
  "verify",
  "determinant",
  "minors",
  "derivationOf",
  "realPicture",
  "absoluteParts",
] as const;

/** `engine` is that of R. */
export function quotientEngine(ring: QuotientRing<unknown>, engine: Engine): Engine {
  const { modulus } = ring;
  const cover = modulus.ring;
  const up = (I: Ideal): Ideal => (I as QuotientIdeal<unknown>).preimage;
  const down = (I: Ideal): Ideal => new QuotientIdeal(ring, I);
  const withModulus = (generators: readonly Polynomial[]): Ideal =>
    engine.idealOf(cover, [...generators.map((f) => moveTo(cover, f)), ...modulus.generators]);
  const inherited = transferred({ ring, cover, engine, up, down }, [
    ...COMMUTING,
    ...INTRINSIC,
    ...DIMENSIONAL,
    ...OF_PREIMAGE,
  ]);
  const arithmetic: Arithmetic = {
    idealOf: (_, generators) => new QuotientIdeal(ring, withModulus(generators), generators),
    isSubset: inherited.isSubset,
  };
  const derived = derivedArithmetic(arithmetic);

  /** Under a local order a normal form may differ from f by a unit. */
  function representative(f: Polynomial): Polynomial {
    if (!ring.order.local) return moveTo(ring, engine.normalForm(moveTo(cover, f), modulus));
    return ring.isMultiple(moveTo(cover, f)) ? ring.zero : f;
  }

  /** The submodule of R^n that is the preimage of the span of the columns. */
  const spanAbove = (M: Matrix): Matrix =>
    modulus.generators.reduce(
      (span, f) => sideBySide(span, MatrixOver.identity(cover, M.rowCount).scale(f)),
      moveMatrix(cover, M),
    );

  function modulo(A: Matrix, B: Matrix): Matrix {
    const kernel = moveMatrix(ring, engine.modulo(moveMatrix(cover, A), spanAbove(B)));
    const columns = columnsOf(kernel).filter((column) => column.some((f) => !representative(f).isZero()));
    return fromColumns(ring, kernel.rowCount, columns);
  }

  const table: Table = {
    ...derived,
    ...arithmetic,
    ...inherited,
    representative,
    modulo,
    syzygies: (M) => modulo(M, fromColumns(ring, M.rowCount, [])),
    annihilator: (M) => down(withModulus(engine.annihilator(spanAbove(M)).generators)),
    isSubmodule: (A, B) => engine.isSubmodule(moveMatrix(cover, A), spanAbove(B)),
    eliminate: (I, variables) => down(withModulus(engine.eliminate(up(I), variables).generators)),
    lift: (f, { generators }) =>
      engine
        .lift(moveTo(cover, f), withModulus(generators))
        ?.slice(0, generators.length)
        .map((c) => moveTo(ring, c)),
    shortGenerators(I) {
      const short = engine.shortGenerators(up(I)).filter((f) => !ring.isMultiple(f));
      return shortened(
        arithmetic,
        ring,
        short.map((f) => moveTo(ring, f)),
      );
    },
    // R is catenary, so the longest chain from a prime of J up to P is as long as their heights differ.
    codimension(I) {
      const bottoms = engine.minimalPrimes(modulus);
      const height = (P: Ideal): number =>
        engine.codimension(P) - Math.min(...bottoms.filter((Q) => engine.isSubset(Q, P)).map(engine.codimension));
      return Math.min(...engine.minimalPrimes(up(I)).map(height));
    },
  };
  return engineOf("in a quotient ring", table, REASONS);
}
