// What a hover says about the cokernel of a named matrix.
import type { IdealFacts } from "../../evaluation/ideal-facts";
import { counted } from "../help/markdown";
import { missingParagraph, primeList } from "./ideal-hover";

export function moduleParagraphs(facts: IdealFacts): string[] {
  const { dimension, degree, primes } = facts;
  if (dimension === -1n) return ["**Its cokernel is zero**: dimension -1, and no associated primes."];
  const numbers = Object.entries({ dimension, degree }).filter(([, value]) => value !== undefined);
  return [
    numbers.length > 0 ? `**Its cokernel**: ${numbers.map((entry) => entry.join(" ")).join(" · ")}` : "",
    primes ? primeList(`${counted(primes.length, "associated prime")}:`, primes) : "",
    missingParagraph(facts, { dimension, ...(facts.hasDegree && { degree }), "associated primes": primes }),
  ].filter((paragraph) => paragraph !== "");
}
