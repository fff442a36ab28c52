// The rank of a matrix, and ideals of its permanents and Pfaffians.
import { attempt } from "../../budget";
import { UndefinedError } from "../../errors";
import { bareissRank } from "../../linear/bareiss";
import * as expansions from "../../linear/expansions";
import { Matrix as MatrixOver } from "../../linear/matrix";
import { specialize } from "../../polynomial/transform";
import { Random } from "../../random";
import { kindOf } from "../kind-of";
import type { Matrix, Polynomial, RingIdeal } from "../ring-kind";
import { withShortcut } from "../shortcut";
import { contains, idealOf, representative } from "./arithmetic";
import { minors } from "./elements";
import { fractionsOf } from "./fractions";
import { isRadical } from "./predicates";
import { associatedPrimes } from "./primes";
import { syzygies } from "./submodules";

const ELIMINATION_BUDGET = 1e8;
const POINTS = 3;

const isZero = (f: Polynomial): boolean => representative(f).isZero();

const mapped = (
  { rows, rowCount, columnCount }: Matrix,
  ring: Matrix["ring"],
  map: (f: Polynomial) => Polynomial,
): Matrix => MatrixOver.tabulate(ring, rowCount, columnCount, (i, j) => map(rows[i][j]));

function overFractions(matrix: Matrix): Matrix {
  const { ring, up } = fractionsOf(matrix.ring);
  return mapped(matrix, ring, up);
}

function rankAt(P: RingIdeal, matrix: Matrix): number {
  const { down } = fractionsOf(matrix.ring);
  return bareissRank(overFractions(matrix), (f) => f.isZero() || contains(P, down(f)));
}

/**
 * The size of the largest minors that are not all zero. With zero divisors these must have no annihilator, for only then
 * is it McCoy's rank too, and the image free of that rank over the total ring of fractions.
 */
export const rank = withShortcut(
  (matrix: Matrix): number => {
    const { zero } = kindOf(matrix.ring);
    const [first = 0, ...others] = associatedPrimes(zero).map((P) => rankAt(P, matrix));
    if (others.every((r) => r === first) && (isRadical(zero) || minors(first + 1, matrix).every(isZero))) return first;
    throw new UndefinedError(
      "the ring has zero divisors, and one of them kills the largest minors that are not zero, so the matrix has no single rank. `minors(k, M)` shows them",
    );
  },
  // In a domain, values at points bound the ranks of the matrix and of its syzygies from below, and the two add up.
  (given) => {
    if (kindOf(given.ring).modulus.length > 0) return undefined;
    const matrix = overFractions(given.rowCount < given.columnCount ? given.transpose() : given);
    if (matrix.entries().every((f) => f.isConstant())) return bareissRank(matrix);
    const least = rankAtPoints(matrix);
    if (least === matrix.columnCount) return least;
    return (
      attempt(ELIMINATION_BUDGET, () => bareissRank(matrix)) ??
      (least + rankAtPoints(syzygies(matrix)) === matrix.columnCount ? least : bareissRank(matrix))
    );
  },
);

function rankAtPoints(matrix: Matrix): number {
  const { ring } = matrix;
  const random = new Random(ring.size);
  let most = 0;
  for (let k = 0; k < POINTS && most < Math.min(matrix.rowCount, matrix.columnCount); k++) {
    const point = new Map(ring.indices.map((x) => [x, ring.field.fromInteger(BigInt(random.below(1000)))]));
    most = Math.max(most, bareissRank(mapped(matrix, ring, (f) => specialize(f, point))));
  }
  return most;
}

export const permanents = (k: number, matrix: Matrix): RingIdeal =>
  idealOf(matrix.ring, expansions.permanents(k, matrix));

/** In characteristic 2, a skew-symmetric matrix has a Pfaffian only if its diagonal is zero too. */
export function pfaffians(k: number, matrix: Matrix): RingIdeal {
  matrix.requireSquare("Pfaffians");
  const { rows } = matrix;
  for (const [i, row] of rows.entries()) {
    const j = row.findIndex((f, column) => !isZero(column === i ? f : f.add(rows[column][i])));
    if (j < 0) continue;
    const fault = j === i ? "zero" : `the negative of entry [${j + 1}, ${i + 1}]`;
    throw new UndefinedError(`Pfaffians need an alternating matrix, and entry [${i + 1}, ${j + 1}] is not ${fault}`);
  }
  return idealOf(matrix.ring, expansions.pfaffians(k, matrix));
}
