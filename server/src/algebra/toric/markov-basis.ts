// Generators of a toric ideal, by project-and-lift (Hemmecke and Malkin). The lattice is first seen in as few
// coordinates as tell its vectors apart, where its Hermite basis generates. Then one coordinate at a time is lifted.
import { absolute } from "../coefficients/integers";
import { exponentOverflow } from "../errors";
import { reduceLattice } from "../factor/univariate/lll";
import { Completion } from "./completion";
import { kernelLattice, pivotOf } from "./lattice";
import type { Move } from "./moves";

const SHORT = 20;

type Rows = readonly (readonly bigint[])[];

/** Moves whose binomials generate the toric ideal. There are no fewer, if a row or the sum of all has one strict sign. */
export function markovBasis(rows: Rows, size: number): Move[] {
  const lattice = kernelLattice(rows, size);
  if (lattice.some((u) => u.some((e) => absolute(e) >= 2n ** 31n))) throw exponentOverflow();
  const all = [...Array(size).keys()];
  let variables = lattice.map(pivotOf);
  let moves: Move[] = withShortVectors(lattice.map((u) => u.map(Number)));
  while (variables.length < size) {
    const next = easiest(
      all.filter((j) => !variables.includes(j)),
      moves,
    );
    moves = lift(moves, variables, next);
    variables = [...variables, next];
  }
  const weights = positiveGrading(rows, all);
  return weights ? fewest(moves, all, weights) : moves;
}

/** From long moves, the completion would find the short ones by one subtraction at a time. */
function withShortVectors(basis: Move[]): Move[] {
  if (basis.every((u) => u.every((e) => Math.abs(e) <= SHORT))) return basis;
  const reduced = basis.map((u) => Float64Array.from(u));
  reduceLattice(reduced);
  const fitting = reduced.filter((u) => u.every((e) => Math.abs(e) < 2 ** 31));
  return [...fitting.map((u) => Array.from(u, (e) => e | 0)), ...basis];
}

/** The coordinate that the fewest moves change in the rarer direction. */
function easiest(coordinates: readonly number[], moves: readonly Move[]): number {
  const count = (j: number, sign: number): number => moves.filter((move) => move[j] * sign > 0).length;
  const costs = coordinates.map((j) => Math.min(count(j, 1), count(j, -1)));
  return coordinates[costs.indexOf(Math.min(...costs))];
}

/**
 * Paths must now keep one more coordinate from becoming negative. A Gröbner basis for raising it gives paths that never
 * go below their ends. If it can rise without bound, a ray takes any path high enough.
 */
function lift(moves: readonly Move[], variables: readonly number[], lifted: number): Move[] {
  if (moves.every((move) => move[lifted] === 0)) return [...moves];
  const completion = new Completion(variables, Array(moves[0].length).fill(1), lifted);
  for (const move of moves) completion.add(move);
  completion.complete();
  return completion.ray ? [...moves, completion.ray] : completion.minimalBasis();
}

function positiveGrading(rows: Rows, columns: readonly number[]): number[] | undefined {
  const sums = columns.map((j) => rows.reduce((sum, row) => sum + row[j], 0n));
  return [sums, ...rows]
    .flatMap((row) => [row.map(Number), row.map((w) => -Number(w))])
    .find((row) => row.every((w) => w > 0 && w < 2 ** 20));
}

/** By rising degree, those that the earlier ones do not generate. */
function fewest(moves: readonly Move[], variables: readonly number[], weights: readonly number[]): Move[] {
  const completion = new Completion(variables, weights);
  return moves
    .toSorted((a, b) => completion.degree(a) - completion.degree(b))
    .filter((move) => {
      completion.complete(completion.degree(move));
      return completion.add(move);
    });
}
