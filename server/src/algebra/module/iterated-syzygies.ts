// A minimal resolution by taking minimal syzygies again and again (Schönemann, section 4.2). It works in any field.
import type { Solver } from "../groebner/problem";
import type { Matrix } from "../linear/matrix";
import type { Complex } from "./complex";
import { gradingOf } from "./grading";
import { minimalColumns } from "./minimal-columns";
import { kernelBasis } from "./syzygies";

/** Of the cokernel of a homogeneous matrix without constant entries, whose rows have the given degrees. */
export function resolveBySyzygies<D>(solver: Solver<D>, presentation: Matrix<D>, rows: readonly number[]): Complex<D> {
  const degrees = [rows];
  const maps = [minimalColumns(solver, presentation)];
  for (let map = maps[0]; map.columnCount > 0; maps.push(map)) {
    degrees.push(gradingOf(map, degrees[degrees.length - 1]).columns);
    map = minimalColumns(solver, kernelBasis(solver, map));
  }
  return { degrees, map: (i) => maps[i] };
}
