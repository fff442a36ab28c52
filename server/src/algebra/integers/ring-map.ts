import type { RingMap } from "../module/ring-map";
import { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";
import { IntegerIdeal } from "./integer-ideal";
import { eliminate } from "./operations";

/** Eliminates the target's variables y from J + (x_i - f_i(y)). */
export function preimageOverIntegers({ source, target, images }: RingMap<bigint>, ideal: IntegerIdeal): IntegerIdeal {
  const ring = new PolynomialRing(source.field, [...source.names, ...target.names]);
  const ys = target.indices.map((y) => source.size + y);
  const graph = new IntegerIdeal(ring, [
    ...ideal.generators.map((f) => moveTo(ring, f, ys)),
    ...images.map((f, x) => ring.variable(x).subtract(moveTo(ring, f, ys))),
  ]);
  return new IntegerIdeal(
    source,
    eliminate(graph, ys).generators.map((f) => moveTo(source, f)),
  );
}
