// Tells the language of a script from the way that its statements start and end.
import { SYSTEMS, type System } from "./systems";

/** Of a long text, the start is enough. */
const SAMPLE = 20_000;

interface Signs {
  /** What starts a script: a ring, or the loading of a library. None of it is valid here. */
  readonly openings: RegExp;
  readonly habits: RegExp;
}

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"), "gm");

const SIGNS: Readonly<Record<System, Signs>> = {
  singular: {
    openings: anyOf(
      /(?:^|;)[ \t>]*ring\s+[\w@]+(?:\(\d+\))?\s*(?:;|=[\s(]*(?:\d+|integer|real|complex|QQ|ZZ(?:\/\d+)?)[\s)]*,)/,
      /(?:^|;)[ \t>]*(?:LIB[ \t(]*"|qring\s+\w+\s*=|setring[ (])/,
    ),
    habits: anyOf(
      /(?:^|;)[ \t>]*(?:ring|ideal|poly|int|intvec|list|def|map|matrix|module|number)[ \t]+\w+[^;\n]{0,200};/,
      /^[ \t]*proc\s+\w+|\b(?:primdec(?:GTZ|SY)|minAss(?:GTZ|Char)|std|imap|vdim)\(/,
    ),
  },
  macaulay2: {
    openings: anyOf(
      /(?:^|;)[ \t]*[\w']+[ \t]*:?=[ \t(]*(?:QQ|ZZ|GF|frac|kk?|KK?|FF?)\b[^[\n"]{0,40}\[(?!["':])/,
      /^i\d+ : |^[ \t]*(?:needsPackage|loadPackage|restart[ \t]*$)/,
    ),
    habits: anyOf(
      /^[ \t]*--|=>|\b(?:ideal|matrix)[ \t]*[{"]|\b(?:gens|gb|ideal|radical|dim|res) \w+(?![\w ]*=)/,
      /\b(?:apply|primaryDecomposition|minimalPrimes)\b|=[ \t]*ideal[ \t]*\(/,
    ),
  },
  sage: {
    openings: anyOf(
      /^[ \t]*(?:sage: |\w+\.<[\w, ]+>[ \t]*=|from sage\b)/,
      /^[ \t]*\w+[ \t]*=[ \t]*(?:PolynomialRing\(|(?:QQ|ZZ|GF\(\d+\))\[['"])/,
    ),
    habits: anyOf(
      /\.(?:ideal|gens|groebner_basis|radical|dimension|\w*primary_decomposition|\w*_primes)\(/,
      /^def \w+\(/,
    ),
  },
  oscar: {
    openings: anyOf(
      /^[ \t]*(?:julia> |using Oscar\b)|\bpolynomial_ring\(/,
      /^[ \t]*\w+[ \t]*,[^=\n]{1,200}=[ \t]*(?:PolynomialRing\(|(?:QQ|ZZ|GF\(\d+\))\[[":])/,
    ),
    habits: anyOf(/\bideal\(\w+, ?\[|(?<!\.)\b(?:primary_decomposition|minimal_primes|groebner_basis)\(/),
  },
  magma: {
    openings: anyOf(
      /:=[ \t]*(?:PolynomialRing|PolynomialAlgebra|RationalField|Rationals|AffineSpace|ProjectiveSpace)\(/,
    ),
    habits: anyOf(/\b[iI]deal[ \t]*<[ \t]*\w+[ \t]*\||\bend (?:for|if|function);|>[ \t]*:=|:=[ \t]*[A-Z][a-z]\w+\(/),
  },
};

/** A ring in our way. With a semicolon after it, it is Singular's way too. */
const OUR_RING = /^[ \t]*ring[ \t]+\S+[ \t]*=[ \t]*[^\d\s(][^;\n]*$/m;

const sampleOf = (text: string): string => text.slice(0, SAMPLE).replace(/^[ \t]*(?:#|\/\/).*/gm, "");
const occurrences = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function bestOf(sample: string, systems: readonly System[]): System | undefined {
  const scores = systems.map(
    (system) => 5 * occurrences(sample, SIGNS[system].openings) + occurrences(sample, SIGNS[system].habits),
  );
  const best = Math.max(...scores);
  return best > 0 ? systems[scores.indexOf(best)] : undefined;
}

/** For a text that is known to be foreign, and may be a fragment. */
export const likeliestSystemOf = (text: string): System | undefined => bestOf(sampleOf(text), SYSTEMS);

/** The system that a whole text is a script for. Undefined for a file of ours, even one with a foreign line in it. */
export function foreignSystemOf(text: string): System | undefined {
  const sample = sampleOf(text);
  if (OUR_RING.test(sample) && !occurrences(sample, SIGNS.singular.openings)) return undefined;
  const opened = SYSTEMS.filter((system) => occurrences(sample, SIGNS[system].openings) > 0);
  return bestOf(sample, opened);
}
