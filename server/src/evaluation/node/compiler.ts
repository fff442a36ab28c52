// How soon V8 optimizes, which decides the time of a short run.
import { setFlagsFromString } from "node:v8";

/**
 * Node 20 optimizes hundreds of functions that a short run never calls again, and the compiler competes with the
 * algebra for the cores. Call this once the bundle is loaded: V8 refuses bytecode written under other flags.
 */
export function optimizeLater(): void {
  // Later versions have no such flag.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=500000");
}
