// The parts of an unfinished decomposition, as text for the hover and in LaTeX for the panel.
import type { Finding as Found } from "../../algebra/rings/findings";
import * as engine from "../builtins/engine";
import type { Ideal } from "../values/live";
import { type TypesetGenerators, typesetGenerators } from "./panel-views";
import type { PrimeSummary } from "./views";

export interface Finding extends PrimeSummary {
  /** The same for equal primes, however they were found. */
  readonly identity: string;
  readonly prime: TypesetGenerators;
  /** Once it is known. Without `primary` it is the prime itself. */
  readonly component?: { readonly primary?: TypesetGenerators };
}

const described = new WeakMap<Ideal, Omit<Finding, "embedded">>();

function describe(prime: Ideal): Omit<Finding, "embedded"> {
  const typeset = typesetGenerators(engine.shortGenerators(prime));
  return {
    identity: prime.cover.gradedBasis().join(),
    text: `<${typeset.sources?.join(", ")}>`,
    dimension: prime.dimension(),
    prime: typeset,
  };
}

export function findingOf({ prime, primary, embedded }: Found): Finding {
  const description = described.get(prime) ?? describe(prime);
  described.set(prime, description);
  if (!primary) return { ...description, embedded };
  const own = primary.includes(prime) ? undefined : typesetGenerators(engine.shortGenerators(primary));
  return { ...description, embedded, component: { primary: own } };
}
