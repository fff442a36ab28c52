import { Matrix } from "../../../algebra/linear/matrix";
import { clip, Refusal } from "../../problem";
import { entriesOf } from "../../values/shapes";
import { requireRoom } from "../../values/sizes";
import type { MatrixValue, Value } from "../../values/value";
import { integerOf } from "../numbers";
import { type Builtin, builtin, computed, inCurrentRing, rearranged } from "../operation";

/** From 0, of numbers that count from 1. */
function positions(list: Value, count: number, line: "row" | "column"): number[] {
  return entriesOf(list).map((entry) => {
    const n = integerOf(entry);
    if (n >= 1n && n <= count) return Number(n) - 1;
    const range = count === 0 ? `it has no ${line}s` : `its ${line}s are numbered from 1 to ${count}`;
    throw new Refusal("undefined", `The matrix has no ${line} ${clip(`${n}`, 40)}: ${range}.`);
  });
}

export const MATRICES: readonly Builtin[] = [
  builtin(
    "jacobian(I)",
    "The matrix of partial derivatives, with a row for each generator of I. With jacobian(I, [x, y]), by these variables only.",
    [
      computed(["generators", "variables"], "matrix", (engine, generators, variables, ring) =>
        engine.jacobian(ring, generators, variables),
      ),
      computed(["generators"], "matrix", (engine, generators, ring) => engine.jacobian(ring, generators)),
    ],
  ),
  builtin(
    "minors(k, M)",
    "The ideal of the k by k minors of M.",
    computed(["natural", "matrix"], "ideal", (engine, k, M, ring) => engine.idealOf(ring, engine.minors(k, M))),
  ),
  builtin(
    "permanents(k, M)",
    "The ideal of the permanents of the k by k submatrices of M.",
    computed(["natural", "matrix"], "ideal", (engine, k, M) => engine.permanents(k, M)),
  ),
  builtin(
    "pfaffians(k, M)",
    "The ideal of the Pfaffians of the principal k by k submatrices of an alternating matrix; zero for an odd k.",
    computed(["natural", "matrix"], "ideal", (engine, k, M) => engine.pfaffians(k, M)),
  ),
  builtin(
    "rank(M)",
    "The size of the largest minors of M that are not all zero. It is refused if a zero divisor kills all of these.",
    computed(["matrix"], "integer", (engine, M) => engine.rank(M)),
  ),
  builtin(
    "det(M)",
    "The determinant of a square matrix.",
    computed(["matrix"], "polynomial", (engine, M) => engine.determinant(M)),
  ),
  builtin(
    "trace(M)",
    "The trace of a square matrix.",
    computed(["matrix"], "polynomial", (_, M) => M.trace()),
  ),
  builtin(
    "transpose(M)",
    "The transpose of a matrix.",
    computed(["matrix"], "matrix", (_, M) => M.transpose()),
  ),
  builtin(
    "identity(n)",
    "The n by n identity matrix over the current ring.",
    inCurrentRing(
      computed(["natural"], "matrix", (_, n, ring) => {
        requireRoom(n, n * n);
        return Matrix.identity(ring, n);
      }),
    ),
  ),
  builtin(
    "submatrix(M, rows, columns)",
    "The matrix of these rows and columns of M, in this order. They are counted from 1.",
    rearranged(
      ["matrix", "numbers", "numbers"],
      (ring) => ({ kind: "matrix", ring }),
      ([matrix, rowList, columnList]) => {
        const M = matrix as MatrixValue;
        const rows = positions(rowList, M.rows.length, "row");
        const columns = positions(columnList, M.columnCount, "column");
        requireRoom(rows.length, rows.length * columns.length);
        const picked = rows.map((i) => columns.map((j) => M.rows[i][j]));
        return { kind: "matrix", ring: M.ring, rows: picked, columnCount: columns.length };
      },
    ),
  ),
];
