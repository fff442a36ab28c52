// Intersections, quotients and saturations of submodules, each from the bases that are known (compare groebner/colon.ts).
import { pair } from "../groebner/colon";
import type { Basis } from "../groebner/problem";
import { distinct, products } from "../ideal/arithmetic";
import type { Ideal } from "../ideal/ideal";
import { memoized } from "../memo";
import type { MonomialOrder, OrderStep } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { moveTo } from "../polynomial/transform";
import type { Span, SpanWorkspace } from "./span";

/** With more variables, of which the first is eliminated and the others only break ties. */
function eliminating({ size, steps }: MonomialOrder, count: number): MonomialOrder {
  const [first, ...others] = Array.from({ length: count }, (_, k): OrderStep => ({ variable: size + k, sign: 1 }));
  const widened = steps.map((step) =>
    "weights" in step ? { weights: [...step.weights, ...new Array(count).fill(0)] } : step,
  );
  return { size: size + count, steps: [first, ...widened, ...others], isGrevlex: false };
}

const pairOrder = memoized((order: MonomialOrder) => eliminating(order, 2));
const inverseOrder = memoized((order: MonomialOrder) => eliminating(order, 1));

/**
 * The g in A for which g·f lies in the submodule B. Either A is a submodule and f a scalar, or A is an ideal of scalars
 * and f a vector. `inside` is a basis of some such g.
 */
export function colonWithin<D>(
  { free, groebner }: SpanWorkspace<D>,
  a: Basis<D>,
  b: Basis<D>,
  f: Polynomial<D>,
  inside: Basis<D> = [],
): Basis<D> {
  const { vectorRing } = free;
  const { size, zero } = vectorRing;
  const ring = vectorRing.extended(pairOrder(vectorRing.order));
  const monic = f.monic();
  return groebner({
    ring,
    known: [
      [...inside.map((g) => pair(ring, zero, g)), ...b.map((h) => pair(ring, h, zero))],
      a.map((g) => pair(ring, g.multiply(monic), g)),
    ],
    positions: [...free.positions, size, size + 1],
    eliminated: [size],
    grading: [...free.grading, 0, free.degree(f)],
    target: vectorRing,
  });
}

/** Of one or more submodules that contain `base`. */
export function intersectOver<C>(base: Span<C> | undefined, [first, ...others]: readonly Span<C>[]): Span<C> {
  if (others.length === 0) return first;
  return first.derive([base ?? [], ...others], (workspace) => {
    const [start, inside, ...rest] = workspace.inputs;
    const { one } = workspace.free.vectorRing;
    return rest.reduce((meet, next) => colonWithin(workspace, meet, next, one, inside), start);
  });
}

/** U : J, for an ideal under grevlex. */
export function quotientOfSpan<C>(U: Span<C>, J: Ideal<C>): Span<C> {
  return U.sharing(J).derive([distinct(J.generators)], (workspace) => {
    const { free, inputs, normalForms } = workspace;
    const [basis, divisors] = inputs;
    return divisors.reduce(
      (within, divisor) => {
        const f = free.scalar(divisor);
        const isKept = normalForms(products([f], within), basis).every((rest) => rest.isZero());
        return isKept ? within : colonWithin(workspace, within, basis, f, basis);
      },
      free.basis(workspace, { generators: free.unitVectors }),
    );
  });
}

/** U : h^∞, by eliminating t from U + (t·h - 1)·F. */
export function saturateSpanBy<C>(U: Span<C>, h: Polynomial<C>): Span<C> {
  return U.derive([[h]], ({ free, inputs: [basis, [divisor]], groebner }) => {
    const target = free.vectorRing;
    const t = target.size;
    const ring = target.extended(inverseOrder(target.order));
    const inverse = moveTo(ring, divisor).multiply(ring.variable(t)).subtract(ring.one);
    return groebner({
      ring,
      known: [basis.map((vector) => moveTo(ring, vector))],
      generators: free.unitVectors.map((e) => moveTo(ring, e).multiply(inverse)),
      positions: free.positions,
      eliminated: [t],
      invertible: divisor.length === 1 ? divisor.support() : [],
      grading: [...free.grading, 0],
      target,
    });
  });
}

/** U : J^∞, for an ideal under grevlex. */
export function saturateSpan<C>(U: Span<C>, J: Ideal<C>): Span<C> {
  const parts = distinct(J.generators).map((h) => saturateSpanBy(U.sharing(J), h));
  return parts.length > 0 ? intersectOver(U, parts) : U.plus(U.free.unitVectors);
}
