import { FreeModule } from "../module/free-module";
import { moveTo } from "../polynomial/transform";
import { gradedRing } from "./integer-ideal";
import type { IntegerPolynomial } from "./reduction";
import { integerSolver } from "./solver";

/** Polynomials c_i with f = Σ c_i·g_i, if there are any: the vectors (g_i, -e_i) reduce (f, 0) to (0, c). */
export function cofactors(
  f: IntegerPolynomial,
  generators: readonly IntegerPolynomial[],
): IntegerPolynomial[] | undefined {
  const ring = gradedRing(f.ring);
  const free = new FreeModule(ring, [0, ...generators.map((g) => Math.max(0, g.degree()))], 1);
  const graph = generators.map((g, i) => free.vector([g, ...new Array(i).fill(ring.zero), ring.integer(-1)]));
  const [rest] = integerSolver.normalForms([free.vector([f])], free.basis(integerSolver, { generators: graph }));
  const [remainder, ...found] = free.entries(rest);
  return remainder.isZero() ? found.map((c) => moveTo(f.ring, c)) : undefined;
}
