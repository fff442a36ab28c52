import type { Polynomial, Ring } from "../values/live";
import type { Engine } from "./operation";

/** Later generators go first, so the earlier of two equal ones stays. One generator always stays. */
export function redundantGenerators(engine: Engine, ring: Ring, generators: readonly Polynomial[]): number[] {
  const ideal = engine.idealOf(ring, generators);
  // No ideal has fewer generators than its codimension (Krull).
  const fewest = !ring.isPlain || ideal.isUnit() ? 1 : Math.max(1, ring.size - ideal.dimension());
  const dropped = new Set<number>();
  for (let i = generators.length - 1; i >= 0 && generators.length - dropped.size > fewest; i--) {
    const others = generators.filter((_, j) => j !== i && !dropped.has(j));
    if (engine.contains(engine.idealOf(ring, others), generators[i])) dropped.add(i);
  }
  return [...dropped].reverse();
}
