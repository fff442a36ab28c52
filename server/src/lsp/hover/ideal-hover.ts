// What a hover says about an ideal.
import type { SoFar } from "../../evaluation/findings";
import type { IdealFacts } from "../../evaluation/ideal-facts";
import type { PrimeSummary } from "../../language/printing/views";
import { code, counted, plain } from "../help/markdown";

const MOST_PRIMES = 12;

export function idealParagraphs(facts: IdealFacts): string[] {
  const { dimension, degree, primes, isRadical, nilpotencyIndex, soFar } = facts;
  if (dimension === -1n) return ["**The whole ring**: dimension -1, and no associated primes."];
  const numbers = Object.entries({ dimension, degree, "nilpotency index": nilpotencyIndex });
  const summary = numbers.flatMap(([label, value]) => (value === undefined ? [] : `${label} ${value}`));
  const wanted = {
    dimension,
    ...(facts.hasDegree && { degree }),
    [soFar ? (soFar.hasAllMinimal ? "any further embedded primes" : "any further primes") : "associated primes"]:
      primes,
    "nilpotency index": nilpotencyIndex,
  };
  return [
    summary.join(" · "),
    primes ? `**${nature(primes.length === 1, isRadical)}**` : "",
    primes ? primeList(`${counted(primes.length, "associated prime")}:`, primes) : "",
    soFar ? soFarParagraph(soFar) : "",
    missingParagraph(facts, wanted),
  ].filter((paragraph) => paragraph !== "");
}

/** Names the wanted facts that have no value. */
export function missingParagraph({ failure }: IdealFacts, wanted: Record<string, unknown>): string {
  const missing = Object.keys(wanted)
    .filter((label) => wanted[label] === undefined)
    .join(", ");
  return (
    missing && (failure ? `*Not computed: ${missing}.* ${plain(failure.message)}` : `*Still computing: ${missing}…*`)
  );
}

function nature(isPrimary: boolean, isRadical: boolean | undefined): string {
  if (isRadical === undefined) return isPrimary ? "Primary" : "Not prime, not primary";
  if (isPrimary) return isRadical ? "Prime, hence primary and radical" : "Primary, not prime, not radical";
  return isRadical ? "Radical, not prime, not primary" : "Not prime, not primary, not radical";
}

export function soFarParagraph({ primes, hasAllMinimal }: SoFar): string {
  const heading = `${counted(primes.length, "associated prime")} **so far**`;
  return primeList(`${heading}${hasAllMinimal ? ", among them all minimal ones" : ""}:`, primes);
}

export function primeList(heading: string, primes: readonly PrimeSummary[]): string {
  const items = primes
    .slice(0, MOST_PRIMES)
    .map(
      ({ text, dimension, embedded }) => `- ${code(text)} of dimension ${dimension}${embedded ? ", **embedded**" : ""}`,
    );
  const rest = primes.slice(MOST_PRIMES);
  if (rest.length > 0)
    items.push(`- and ${rest.length} more, ${rest.filter((p) => p.embedded).length} of them embedded`);
  return [heading, ...items].join("\n");
}
