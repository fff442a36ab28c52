// One timed run of an algorithm, reduced to what every correct run has in common.
import type { Decomposition, Ideal, Live } from "../values/live";
import { toJson } from "./json";

export interface Trial {
  readonly seconds: number;
  /** Two results agree if these are equal. */
  readonly essence: string;
}

/** Bases are lifted only when they are read, so reading them counts towards the time. */
export function trial(live: Live, startedAt: number): Trial {
  const essence = essenceOf(live);
  return { seconds: (performance.now() - startedAt) / 1000, essence };
}

/** A standard basis under a local order is not unique, but its leading monomials are. */
const basisText = (ideal: Ideal): string => (ideal.ring.order.local ? ideal.leads() : ideal.cover.gradedBasis()).join();

function essenceOf(live: Live): string {
  if (live.kind === "ideal") return basisText(live.value);
  if (live.kind === "list") return JSON.stringify(live.items.map(essenceOf).sort());
  return JSON.stringify(live.kind === "decomposition" ? uniqueParts(live) : toJson(live));
}

/** Each prime, as often as it occurs. A component is unique only if it is isolated and has its prime to itself. */
function uniqueParts({ components }: Decomposition): string[] {
  const texts = components.map(({ primary, prime }) => [basisText(prime), basisText(primary)]);
  const counts = new Map<string, number>();
  for (const [prime] of texts) counts.set(prime, (counts.get(prime) ?? 0) + 1);
  return texts
    .map(([prime, primary], i) => (components[i].embedded || counts.get(prime) !== 1 ? prime : `${prime}: ${primary}`))
    .sort();
}
