// The primes and the components of a cokernel F/U.
import { decomposeSpan } from "../../decomposition/modules/decompose";
import { Matrix as MatrixOver } from "../../linear/matrix";
import { memoized } from "../../memo";
import { sideBySide } from "../../module/columns";
import { descendAll } from "../covered";
import { kindOf } from "../kind-of";
import type { BaseIdeal, Matrix, RingIdeal } from "../ring-kind";
import { withShortcut } from "../shortcut";
import { descendIdeal, descendSpan, type PlainSpan, spanOf } from "../spans";
import { survivesAt } from "./at-primes";
import { moduleAbove } from "./depth";
import { codimension } from "./invariants";
import { intersectWithin, saturateSubmodule } from "./module-operations";
import { ext } from "./resolutions";
import { annihilator, isSubmodule, submoduleGenerators } from "./submodules";

export interface ModuleComponent {
  /** Its columns span a submodule of F with this one associated prime. */
  readonly primary: Matrix;
  readonly prime: RingIdeal;
  readonly embedded: boolean;
}

const decompositionOf = memoized(decomposeSpan<unknown>);

/** The engine's components that the ring keeps. Undefined over ZZ. */
function componentsAbove(M: Matrix): { primary: PlainSpan; prime: RingIdeal; embedded: boolean }[] | undefined {
  const span = spanOf(M);
  const all = span && decompositionOf(span).components.map((it) => ({ ...it, prime: descendIdeal(M.ring, it.prime) }));
  return all?.filter(({ prime }) => !M.ring.order.local || !prime.isUnit());
}

/** Huneke, algorithm 9.3: those of a given height in the base are the largest of Ext in that degree. */
function primesByExt(M: Matrix, height: number): RingIdeal[] {
  const kind = kindOf(M.ring);
  const support = annihilator(ext(height, moduleAbove(M))) as BaseIdeal;
  const primes = support.minimalPrimes().filter((prime) => prime.dimension() === kind.base.dimension - height);
  return descendAll(kind, primes);
}

/** A prime comes after those that it contains. */
export const associatedPrimesOfModule = withShortcut(
  (M: Matrix): RingIdeal[] =>
    Array.from({ length: kindOf(M.ring).base.dimension + 1 }, (_, height) => primesByExt(M, height)).flat(),
  (M) => componentsAbove(M)?.map(({ prime }) => prime),
);

export const modulePrimesOfCodimension = withShortcut(
  (M: Matrix, codim: number) => associatedPrimesOfModule(M).filter((prime) => codimension(prime) === codim),
  // Without a modulus, heights are those of the base.
  (M, codim) => {
    const { modulus, base } = kindOf(M.ring);
    if (modulus.length > 0) return undefined;
    return codim > base.dimension ? [] : primesByExt(M, codim);
  },
);

export const minimalPrimesOfModule = (M: Matrix): readonly RingIdeal[] => annihilator(M).minimalPrimes();

export const embeddedPrimesOfModule = (M: Matrix): RingIdeal[] =>
  associatedPrimesOfModule(M).filter((P, i, all) => all.slice(0, i).some((inner) => P.includes(inner)));

/** The intersection of the components whose primes pass a test, which every prime inside such a one passes too. */
const partWhere = (M: Matrix, isKept: (prime: RingIdeal) => boolean): Matrix =>
  associatedPrimesOfModule(M).reduce((part, prime) => (isKept(prime) ? part : saturateSubmodule(part, prime)), M);

const partAt = (M: Matrix, P: RingIdeal): Matrix => partWhere(M, (prime) => P.includes(prime));

export const localizeSubmodule = (M: Matrix, J: RingIdeal): Matrix => partWhere(M, survivesAt(J));

/** An irredundant primary decomposition. At P it has U + (g^k : g generates P)·F, localized, for a large k (Artin–Rees). */
export const decomposeModule = withShortcut(
  (M: Matrix): ModuleComponent[] => {
    const { ring, rowCount } = M;
    const components: ModuleComponent[] = [];
    for (const prime of associatedPrimesOfModule(M)) {
      const below = components.filter((other) => prime.includes(other.prime)).map(({ primary }) => primary);
      const wanted = partAt(M, prime);
      const thickened = (k: number): Matrix => {
        const powers = prime.generators.map((g) => MatrixOver.identity(ring, rowCount).scale(g.pow(k)));
        return partAt(powers.reduce(sideBySide, M), prime);
      };
      let primary = below.length > 0 ? thickened(1) : wanted;
      for (let k = 2; !isSubmodule(intersectWithin(ring, rowCount, [...below, primary]), wanted); k += 1 + (k >> 2))
        primary = thickened(k);
      components.push({ primary: submoduleGenerators(primary), prime, embedded: below.length > 0 });
    }
    return components;
  },
  // Over a field, Hilbert series tell when a component is thick enough.
  (M) => componentsAbove(M)?.map((it) => ({ ...it, primary: descendSpan(M.ring, it.primary) })),
);

/** How the decomposition was found, in sentences. */
export function moduleDerivation(M: Matrix): string[] {
  const span = spanOf(M);
  const sentences = span
    ? decompositionOf(span).journal.sentences()
    : ["The primes were read from Ext, and each was thickened until the components intersected to the submodule."];
  if (!M.ring.order.local) return sentences;
  return [...sentences, "Only the components that stay proper in the localization were kept."];
}
