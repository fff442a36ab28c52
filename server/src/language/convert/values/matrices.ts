// Matrices. One of integers belongs to no ring until it meets one, since its entries would be reduced modulo p here.
import { leaveOut } from "../left-out";
import { add, multiply, negate, powerCode, productCode, sumCode } from "./arithmetic";
import { type Code, called, LEVEL, write } from "./code";
import { computedIdeal, idealOf, relativeTo } from "./ideals";
import { counting, flattened, isListOf, isVector, list, listOfLists, MOST_ITEMS } from "./lists";
import { inOneRing, promoted, readIn } from "./moving";
import { ringOf, variablesOf } from "./rings";
import { codeOf, integer, isScalar, itemsOf, notKnown, numberIn, type Ring, UNORDERED, type Value } from "./value";

type Shape = readonly [rows: number, columns: number];

/** From a list of rows. */
export function matrixOf(given: Value, home?: Ring): Value {
  if (!isListOf(given, isVector)) leaveOut("A matrix needs rows of polynomials.");
  if (given.isUnordered || given.item?.isUnordered) leaveOut(UNORDERED);
  const lengths = new Set(given.items?.map((row) => row.items?.length));
  if (lengths.size > 1 || lengths.has(0) || given.items?.length === 0)
    leaveOut("The rows of a matrix need one length, and not 0.");
  const [brought] = inOneRing([given]).values;
  const ring = home?.declaration ? home : brought.ring;
  const rows = !ring ? brought : brought.ring ? promoted(brought, ring) : readIn(ring, brought);
  const items = rows.items?.map((row) => (ring && row.items ? list(row.items.map((it) => promoted(it, ring))) : row));
  return { kind: "matrix", ring, code: codeOf(rows), items, isWritten: rows.isWritten, identity: {} };
}

export const matrixWith = (rows: readonly (readonly Value[])[], ring?: Ring): Value =>
  matrixOf(listOfLists(rows), ring);

export const tabulated = ([rows, columns]: Shape, entry: (i: number, j: number) => Value, ring?: Ring): Value =>
  rows * columns > 4 * MOST_ITEMS
    ? leaveOut("The matrix is too large to write out.")
    : matrixWith(
        counting(0, rows).map((_, i) => counting(0, columns).map((_, j) => entry(i, j))),
        ring,
      );

export const rowsOf = (M: Value): readonly (readonly Value[])[] =>
  (M.items ?? notKnown("the size of a matrix")).map(itemsOf);
export const columnsOf = (M: Value): Value[][] => rowsOf(M)[0].map((_, j) => rowsOf(M).map((row) => row[j]));
export const shapeOf = (M: Value): Shape => [rowsOf(M).length, rowsOf(M)[0].length];
const shapeIfKnown = (M: Value): Shape | undefined => (M.items?.every(({ items }) => items) ? shapeOf(M) : undefined);

const entryCode = (M: Code, i: Value, j: Value): Code => write(LEVEL.atom, M, "[", codeOf(i), ", ", codeOf(j), "]");

export function computedMatrix(code: Code, ring: Ring, shape?: Shape): Value {
  const matrix: Value = { kind: "matrix", ring, code, identity: {} };
  if (!shape || shape[0] * shape[1] * code.text.length > 1_000_000 || shape[0] * shape[1] > MOST_ITEMS) return matrix;
  const whole = codeOf(matrix, LEVEL.atom);
  const entry = (i: Value, j: Value): Value => ({ kind: "polynomial", ring, code: entryCode(whole, i, j) });
  return { ...matrix, items: counting(1, shape[0]).map((i) => list(counting(1, shape[1]).map((j) => entry(i, j)))) };
}

export function matrixEntry(M: Value, i: Value, j: Value): Value {
  if (i.known !== undefined && j.known !== undefined && shapeIfKnown(M))
    return rowsOf(M)[numberIn(i) - 1]?.[numberIn(j) - 1] ?? leaveOut("The index is outside the matrix.");
  if (!M.ring) notKnown("an entry of a matrix of numbers");
  return { kind: "polynomial", ring: M.ring, code: entryCode(codeOf(M, LEVEL.atom), i, j) };
}

export function withMatrixEntry(M: Value, i: Value, j: Value, entry: Value): Value {
  matrixEntry(M, i, j);
  const [row, column] = [numberIn(i) - 1, numberIn(j) - 1];
  return tabulated(shapeOf(M), (r, c) => (r === row && c === column ? entry : at(M, r, c)), M.ring);
}

const at = (M: Value, i: number, j: number): Value => itemsOf(itemsOf(M)[i])[j];

export function transposed(M: Value): Value {
  if (!M.ring || M.isWritten) return matrixWith(columnsOf(M), M.ring);
  const computed = computedMatrix(called("transpose", codeOf(M)), M.ring);
  return shapeIfKnown(M) ? { ...computed, items: columnsOf(M).map((column) => list(column)) } : computed;
}

export function matrixSum(a: Value, sign: "+" | "-", b: Value): Value {
  const { ring, values } = inOneRing([a, b]);
  // A number stands for that multiple of the identity.
  const [A, B] = values.map((it, k) => (isScalar(it) ? scalarMatrix(shapeOf(values[1 - k]), it, ring) : it));
  if (ring) return computedMatrix(sumCode(A, sign, B), ring, shapeIfKnown(A));
  const signed = sign === "+" ? (it: Value): Value => it : negate;
  return tabulated(shapeOf(A), (i, j) => add(at(A, i, j), signed(at(B, i, j))));
}

export const scalarMatrix = (shape: Shape, scalar: Value, ring?: Ring): Value =>
  tabulated(shape, (i, j) => (i === j ? scalar : integer(0)), ring);

export function matrixProduct(a: Value, b: Value): Value {
  const { ring, values } = inOneRing([a, b]);
  const [A, B] = values;
  if (!ring && (isScalar(A) || isScalar(B))) {
    const [scalar, M] = isScalar(A) ? [A, B] : [B, A];
    return tabulated(shapeOf(M), (i, j) => multiply(scalar, at(M, i, j)));
  }
  const [left, right] = [isScalar(A) ? B : A, isScalar(B) ? A : B].map(shapeIfKnown);
  return computedMatrix(productCode(A, "*", B), ring ?? ringOf(A), left && right && [left[0], right[1]]);
}

export const matrixPower = (M: Value, exponent: Value): Value =>
  computedMatrix(powerCode(M, exponent), ringOf(M), shapeIfKnown(M));

export function besideEachOther(A: Value, B: Value): Value {
  if (shapeOf(A)[0] !== shapeOf(B)[0]) leaveOut("The matrices do not fit together.");
  return matrixWith(rowsOf(A).map((row, i) => [...row, ...rowsOf(B)[i]]));
}

export const stacked = (A: Value, B: Value): Value => matrixWith([...rowsOf(A), ...rowsOf(B)]);

export function submatrix(M: Value, rows: Value, columns: Value): Value {
  if (rows.isUnordered || columns.isUnordered) leaveOut(UNORDERED);
  const isKnown = (places: Value): boolean => Boolean(places.items?.every(({ known }) => known !== undefined));
  if (isKnown(rows) && isKnown(columns))
    return matrixWith(
      itemsOf(rows).map((i) => itemsOf(columns).map((j) => matrixEntry(M, i, j))),
      M.ring,
    );
  const shape = rows.items && columns.items && ([rows.items.length, columns.items.length] as const);
  return computedMatrix(called("submatrix", codeOf(M), codeOf(rows), codeOf(columns)), ringOf(M), shape);
}

/** Row by row. Entries that are missing at the end are `filler`. */
export function reshaped(shape: Shape, entries: readonly Value[], ring?: Ring, filler?: Value): Value {
  const size = shape[0] * shape[1];
  if (entries.length > size || (!filler && entries.length < size)) leaveOut("The entries do not fit the matrix.");
  return tabulated(shape, (i, j) => entries[i * shape[1] + j] ?? filler, ring);
}

export const rowList = (M: Value): Value => listOfLists(rowsOf(M));

/** The other system lists the entries row by row, or column by column. */
export function idealOfEntries(M: Value, order: "rows" | "columns"): Value {
  const entries = shapeIfKnown(M) && flattened(listOfLists(order === "rows" ? rowsOf(M) : columnsOf(M)));
  if (entries && M.isWritten) return idealOf([entries], M.ring);
  return { ...computedIdeal(called("ideal", codeOf(M)), ringOf(M)), generators: entries };
}

/** With a row for each polynomial. */
export function jacobian(polynomials: Value, variables?: Value): Value {
  const ring = ringOf(polynomials);
  if (ring.modulus) leaveOut("In a quotient ring, derivatives depend on representatives.");
  if (polynomials.isUnordered) leaveOut(UNORDERED);
  const by = variables ?? (ring.inherited.length > 0 ? variablesOf(ring) : undefined);
  const code = called("jacobian", codeOf(polynomials), ...(by ? [codeOf(by)] : []));
  const [rows, columns] = [polynomials.items?.length, by ? by.items?.length : ring.variables.length];
  return computedMatrix(code, ring, rows && columns ? [rows, columns] : undefined);
}

export function jacobianOfIdeal(I: Value, oriented: (M: Value) => Value = (M) => M): Value {
  if (!I.generators || I.generators.isUnordered) return relativeTo(I, jacobian(I));
  return oriented(jacobian(I.isListed ? { ...I.generators, code: I.code } : I.generators));
}
