// Free resolutions, and what is read from them (Schönemann, section 4.2).
import { HypothesisError, UndefinedError } from "../../errors";
import { resolveOverIntegers } from "../../integers/resolution";
import { Matrix as MatrixOver } from "../../linear/matrix";
import { memoized } from "../../memo";
import { type BettiTable, bettiTable, regularityOf } from "../../module/betti";
import { moveMatrix, zeroMatrix } from "../../module/columns";
import { ext as plainExt } from "../../module/ext";
import { type GradedPresentation, gradedPresentation } from "../../module/graded-presentation";
import { gradingOf, weightsOf } from "../../module/grading";
import type { Presentation } from "../../module/presentation";
import { withoutUnits } from "../../module/prune";
import { type Outline, resolution as plainResolution } from "../../module/resolution";
import { grevlex } from "../../polynomial/order";
import { kindOf } from "../kind-of";
import { isLocalRing } from "../localization";
import type { Matrix, Ring, RingIdeal } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { isZero, representative } from "./arithmetic";
import { evenGenerators } from "./generators";
import { overSomeField, requireField } from "./requirements";
import { annihilator, evenModulus, modulo, spanAbove, submoduleGenerators, syzygies } from "./submodules";

/** R/I for an ideal, and the cokernel for a matrix. */
export type Module = RingIdeal | Matrix;

export interface FreeResolution {
  outline(): Outline;
  /** The matrix of F_i ← F_(i+1). */
  map(i: number): Matrix;
}

const underGrevlex = (ring: Ring): Ring => ring.withOrder(grevlex(ring.size));

/** The engine's own presentation, if the ring is K[x] itself. */
const plainModule = (module: Module): Presentation<unknown> | undefined =>
  module instanceof MatrixOver ? (module.ring.isPlain ? module : undefined) : plainOf(module);

/** With reduced entries, which are homogeneous if they can be. */
export function reducedPresentation(module: Module): Matrix {
  const { ring } = module;
  if (!(module instanceof MatrixOver))
    return moveMatrix(ring, new MatrixOver(module.kind.base.ring, [evenGenerators(module)]));
  if (ring.order.local) return module;
  const rows = module.rows.map((row) => row.map(representative));
  return new MatrixOver(ring, rows, module.columnCount);
}

function gradedForm(matrix: Matrix): GradedPresentation<unknown> | undefined {
  const { ring } = matrix;
  if (ring.field.hasNonUnits) return undefined;
  const modulus = new MatrixOver(ring, [evenModulus(kindOf(ring))]);
  const fits = (graded: Ring): boolean => gradingOf(moveMatrix(graded, modulus)).isHomogeneous;
  return gradedPresentation(moveMatrix(underGrevlex(ring), matrix), weightsOf(ring), fits);
}

/** Irredundant syzygies, again and again. It is minimal for a graded module and over a local ring, and may never end. */
const bySyzygies = memoized((module: Module): ((length: number) => FreeResolution) => {
  const { ring } = module;
  const given = reducedPresentation(module);
  const graded = gradedForm(given);
  const maps = [submoduleGenerators(graded ? moveMatrix(ring, graded.matrix) : withoutUnits(given))];
  const map = (i: number): Matrix => {
    while (maps.length <= i) maps.push(submoduleGenerators(syzygies(maps[maps.length - 1])));
    return maps[i];
  };
  return (length) => ({
    map,
    outline() {
      const ranks = [maps[0].rowCount];
      const degrees = graded && [graded.rows];
      for (let i = 0; i < length && map(i).columnCount > 0; i++) {
        ranks.push(map(i).columnCount);
        if (graded && degrees) degrees.push(gradingOf(moveMatrix(graded.matrix.ring, map(i)), degrees[i]).columns);
      }
      const isCut = ranks.length > length && ranks[length] > 0;
      return { ranks, degrees, isWeighted: graded?.isWeighted ?? false, isLocallyMinimal: isLocalRing(ring), isCut };
    },
  });
});

/** Without a modulus, a finite resolution over the base stays exact, and a graded one minimal. */
const fromBase = memoized((module: Module): FreeResolution | undefined => {
  const own = plainModule(module);
  if (own) return plainResolution(own);
  const { ring } = module;
  const { base, modulus } = kindOf(ring);
  if (modulus.length > 0) return undefined;
  const matrix = reducedPresentation(module);
  if (ring.field.hasNonUnits) {
    const maps = resolveOverIntegers(moveMatrix(underGrevlex(ring), matrix) as MatrixOver<bigint>);
    const outline = { ranks: maps.map((map) => map.rowCount), isWeighted: false };
    return { outline: () => outline, map: (i) => moveMatrix(ring, maps[i]) };
  }
  if (isLocalRing(ring) && !gradedForm(matrix)) return undefined;
  const above = plainResolution(moveMatrix(base.ring, matrix));
  return { outline: () => above.outline(), map: (i) => moveMatrix(ring, above.map(i)) };
});

/** The whole of it, or its first `length` maps. */
export const resolution = withShortcut(
  (module: Module, length?: number): FreeResolution => {
    if (length !== undefined) return bySyzygies(module)(length);
    // A minimal resolution that ends is no longer than the ring's dimension (Auslander and Buchsbaum).
    const longest = Math.max(0, kindOf(module.ring).zero.dimension());
    const found = bySyzygies(module)(longest + 2);
    const { isCut, degrees, isLocallyMinimal } = found.outline();
    if (!isCut) return found;
    const fate = degrees || isLocallyMinimal ? "never ends" : "may never end";
    throw new HypothesisError(`over this ring the resolution ${fate}. Ask for its first n maps, with resolution(X, n)`);
  },
  (module, length = Infinity) => {
    const whole = fromBase(module);
    return whole && { map: (i) => whole.map(i), outline: () => cut(whole.outline(), length) };
  },
);

function cut(outline: Outline, length: number): Outline {
  const { ranks, degrees } = outline;
  if (ranks.length <= length + 1) return outline;
  return { ...outline, ranks: ranks.slice(0, length + 1), degrees: degrees?.slice(0, length + 1), isCut: true };
}

const notGraded = (what: string, module: Module): HypothesisError =>
  new HypothesisError(
    kindOf(module.ring).modulus.length > 0
      ? `${what} a homogeneous modulus and a homogeneous ${nounFor(module)}, and one of these is not`
      : `${what} a homogeneous ${nounFor(module)}, and this one is not`,
  );

const nounFor = (module: Module): string => (module instanceof MatrixOver ? "matrix" : "ideal");

/** Over a local ring, a module that is not graded has the totals alone. */
export function betti(module: Module, outline?: Outline): BettiTable {
  requireField(module.ring, "the Betti numbers count dimensions over a field, and ZZ is not one. Ask over QQ or GF(p)");
  const { ranks, degrees, isLocallyMinimal } = outline ?? resolution(module).outline();
  if (degrees) return bettiTable(degrees);
  if (isLocallyMinimal) return { totals: ranks, rows: [] };
  throw notGraded("the Betti numbers need", module);
}

/** It is defined by local cohomology, and so is the same over a quotient ring as over K[x]. */
export function regularity(module: Module): number {
  requireField(module.ring);
  const isMatrix = module instanceof MatrixOver;
  if (!isMatrix && isZero(module)) throw new UndefinedError("the zero ideal has no regularity");
  const { base } = kindOf(module.ring);
  const above =
    plainModule(module) ??
    (isMatrix ? spanAbove(reducedPresentation(module)) : overSomeField(base.ideal(evenGenerators(module))));
  const { degrees, isWeighted } = plainResolution(above).outline();
  const isRingGraded = evenModulus(kindOf(module.ring)).every((f) => f.isHomogeneous());
  if (!degrees || isWeighted || !isRingGraded)
    throw notGraded("the regularity needs variables of degree 1 and", module);
  const ofCokernel = regularityOf(bettiTable(degrees));
  if (!isMatrix) return (ofCokernel ?? -1) + 1;
  if (ofCokernel === undefined) throw new UndefinedError("the zero module has no regularity");
  return ofCokernel;
}

/** A matrix whose cokernel is Ext^k(M, R), the cohomology of a resolution's dual. It has no rows if that is zero. */
export const ext = withShortcut(
  (k: number, module: Module): Matrix => {
    const { ring } = module;
    const { outline, map } = resolution(module, k + 1);
    const { ranks } = outline();
    if (!ranks[k]) return zeroMatrix(ring, 0, 0);
    const cycles = syzygies(map(k).transpose());
    const boundaries = k > 0 ? map(k - 1).transpose() : zeroMatrix(ring, ranks[0], 0);
    const relations = submoduleGenerators(withoutUnits(modulo(cycles, boundaries)));
    return annihilator(relations).isUnit() ? zeroMatrix(ring, 0, 0) : relations;
  },
  // Over QQ, K[x] lifts nothing but the result from its primes.
  (k, module) => {
    const own = plainModule(module);
    return own && plainExt(k, own);
  },
);
