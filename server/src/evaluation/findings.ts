// What is certain about the primes of ideals whose decomposition is not finished.
import { LRUCache } from "lru-cache";
import { FUNCTIONS_BY_NAME } from "../language/builtins/catalog";
import type { Operation } from "../language/builtins/operation";
import type { Term } from "../language/checking/term";
import type { Finding } from "../language/printing/findings";

export interface SoFar {
  /** Minimal primes first, and then larger dimensions. */
  readonly primes: readonly Finding[];
  readonly hasAllMinimal: boolean;
  /** Grows with every change. */
  readonly version: number;
}

const firstOverload = (name: string): Operation | undefined => FUNCTIONS_BY_NAME.get(name)?.overloads[0];

export const MINIMAL_PRIMES = firstOverload("minimalPrimes");

/** The operations that find all associated primes of their first operand. */
export const DECOMPOSING: ReadonlySet<unknown> = new Set([
  ...["decompose", "associatedPrimes", "canonicalDecomposition"].map(firstOverload),
  ...Object.values(FUNCTIONS_BY_NAME.get("decompose")?.strategies ?? {}),
]);

export function decomposedBy(term: Term): Term | undefined {
  if (term.kind === "reference") return decomposedBy(term.target);
  return term.kind === "application" && DECOMPOSING.has(term.operation) ? term.operands[0] : undefined;
}

/** By the key of the ideal. */
export class Findings {
  private readonly known = new LRUCache<string, SoFar & { readonly isShown: boolean }>({ max: 64 });

  /** Those of a quick decomposition would only flicker, so there are none until `show` is called. */
  of(ideal: string): SoFar | undefined {
    const soFar = this.known.get(ideal);
    return soFar?.isShown && soFar.primes.length > 0 ? soFar : undefined;
  }

  show(ideal: string): void {
    this.known.set(ideal, { ...NOTHING, ...this.known.get(ideal), isShown: true });
  }

  add(ideal: string, findings: readonly Finding[], areAllMinimal = false): void {
    const before = this.known.get(ideal) ?? NOTHING;
    const byPrime = new Map(before.primes.map((finding) => [finding.identity, finding]));
    for (const finding of findings) byPrime.set(finding.identity, { ...finding, ...byPrime.get(finding.identity) });
    const primes = [...byPrime.values()].sort((a, b) => +a.embedded - +b.embedded || b.dimension - a.dimension);
    const hasAllMinimal = before.hasAllMinimal || areAllMinimal;
    const version = primes.length + primes.filter(({ component }) => component).length + +hasAllMinimal;
    this.known.set(ideal, { ...before, primes, hasAllMinimal, version });
  }
}

const NOTHING = { primes: [], hasAllMinimal: false, version: 0, isShown: false };
