// Tells the kernel how to lay out a monomial: see server/kernels/groebner/monomials.ts.
import { exponentOverflow } from "../errors";
import type { MonomialOrder, OrderStep } from "../polynomial/order";
import { mixHash } from "../random";

const standardLayouts = new WeakMap<MonomialOrder, Int32Array>();

/** With no grading, every variable has degree 1. */
export function layoutOf(order: MonomialOrder, grading?: readonly number[]): Int32Array {
  if (grading) return buildLayout(order, grading);
  const layout = standardLayouts.get(order) ?? buildLayout(order, new Array<number>(order.size).fill(1));
  standardLayouts.set(order, layout);
  return layout;
}

function buildLayout({ size, steps }: MonomialOrder, grading: readonly number[]): Int32Array {
  const isGrading = (step: OrderStep): boolean => "weights" in step && step.weights.every((w, i) => w === grading[i]);
  const lanes = steps.some(isGrading) ? steps : [...steps, { weights: grading }];
  const width = (lanes.length + 3) & ~3;
  const weightRows = lanes.length - size;
  const [signs, hashes, rows] = [4, 4 + width, 4 + 2 * width];
  const laneOfVariable = rows + weightRows * (width + 4);
  const layout = new Int32Array(laneOfVariable + size);
  layout.set([size, width, lanes.findIndex(isGrading), weightRows]);
  lanes.forEach((step, lane) => {
    if ("weights" in step) return;
    layout[signs + lane] = step.sign < 0 ? -1 : 0;
    layout[hashes + lane] = mixHash(1, lane) | 1;
    layout[laneOfVariable + step.variable] = lane;
  });
  let row = rows;
  lanes.forEach((step, lane) => {
    if (!("weights" in step)) return;
    layout[row] = lane;
    for (let v = 0; v < size; v++) {
      if (step.weights[v] >= 2 ** 31) throw exponentOverflow();
      layout[row + 4 + layout[laneOfVariable + v]] = step.weights[v];
    }
    row += width + 4;
  });
  return layout;
}
