import { type Hover, MarkupKind, type Position } from "vscode-languageserver";
import type { IdealFacts } from "../evaluation/ideal-facts";
import type { PrimeSummary } from "../language/printing/views";
import { clip } from "../language/problem";
import { ringText } from "../language/values/ring";
import { idealAt, type OpenFile, rangeOf } from "./open-file";

/** A hover cannot be updated once it is shown, so it waits this long for facts that are nearly there. */
const PATIENCE_MILLISECONDS = 250;
const MOST_PRIMES = 12;

export async function hover(file: OpenFile, position: Position): Promise<Hover | null> {
  const ideal = idealAt(file, position);
  if (!ideal?.term.type.ring) return null;
  const range = rangeOf(file, ideal.statement, ideal.span);
  const facts = file.open.factsAbout(ideal.term, ideal.statement.checked);
  await Promise.race([facts.done, new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS))]);
  const heading = `${ideal.name ? `${code(ideal.name)}, an ideal` : "An ideal"} of ${code(ringText(ideal.term.type.ring))}`;
  return { range, contents: { kind: MarkupKind.Markdown, value: [heading, ...paragraphs(facts)].join("\n\n") } };
}

/** Names and polynomials hold no backticks, so in a code span they stay text. */
const code = (text: string): string => `\`${clip(text)}\``;

const plain = (text: string): string => text.replace(/[\\`*_[\]<>&~|#!$]/g, "\\$&");

function paragraphs(facts: IdealFacts): string[] {
  const { dimension, degree, primes, isRadical, nilpotencyIndex } = facts;
  if (dimension === -1n) return ["**The whole ring**: dimension -1, and no associated primes."];
  const numbers = Object.entries({ dimension, degree, "nilpotency index": nilpotencyIndex });
  const summary = numbers.flatMap(([label, value]) => (value === undefined ? [] : `${label} ${value}`));
  const missing = Object.entries({
    dimension,
    degree,
    "associated primes": primes,
    "nilpotency index": nilpotencyIndex,
  })
    .flatMap(([label, value]) => (value === undefined ? label : []))
    .join(", ");
  return [
    summary.join(" · "),
    primes ? `**${nature(primes.length === 1, isRadical)}**` : "",
    primes ? primeList(primes) : "",
    missing &&
      (facts.failure
        ? `*Not computed: ${missing}.* ${plain(facts.failure.message)}`
        : `*Still computing: ${missing}…*`),
  ].filter((paragraph) => paragraph !== "");
}

function nature(isPrimary: boolean, isRadical: boolean | undefined): string {
  if (isRadical === undefined) return isPrimary ? "Primary" : "Not prime, not primary";
  if (isPrimary) return isRadical ? "Prime, hence primary and radical" : "Primary, not prime, not radical";
  return isRadical ? "Radical, not prime, not primary" : "Not prime, not primary, not radical";
}

function primeList(primes: readonly PrimeSummary[]): string {
  const items = primes
    .slice(0, MOST_PRIMES)
    .map(
      ({ text, dimension, embedded }) => `- ${code(text)} of dimension ${dimension}${embedded ? ", **embedded**" : ""}`,
    );
  const rest = primes.slice(MOST_PRIMES);
  if (rest.length > 0)
    items.push(`- and ${rest.length} more, ${rest.filter((p) => p.embedded).length} of them embedded`);
  return [`${primes.length} associated ${primes.length === 1 ? "prime" : "primes"}:`, ...items].join("\n");
}
