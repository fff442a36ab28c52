import { absolute, bitLength, euclidUntil } from "../coefficients/integers";
import { rational } from "../coefficients/rationals";
import { splitContent } from "../polynomial/division";
import { centered } from "./dense/residue-ring";

/** A guess must be this many bits shorter than what any random residue would give. */
const MARGIN = 8n;

/**
 * Guesses the primitive integer polynomial of which `residues` are the coefficients made monic. Its leading
 * coefficient divides `lead`; when it is far smaller, rational reconstruction finds it at a lower modulus.
 */
export function primitiveMultiple(residues: readonly bigint[], modulus: bigint, lead: bigint): bigint[] | undefined {
  const limit = modulus >> MARGIN;
  const scaledBy = (denominator: bigint | undefined): bigint[] | undefined => {
    if (denominator === undefined || denominator > limit) return undefined;
    const integers: bigint[] = [];
    for (const residue of residues) {
      const c = centered((residue * denominator) % modulus, modulus);
      if (absolute(c) > limit) return undefined;
      integers.push(c);
    }
    return splitContent(integers.map((c) => rational(c))).integers;
  };
  return scaledBy(absolute(lead)) ?? scaledBy(commonDenominator(residues, modulus, lead));
}

function commonDenominator(residues: readonly bigint[], modulus: bigint, lead: bigint): bigint | undefined {
  if (absolute(lead) >> MARGIN === 0n) return undefined;
  const bound = 1n << BigInt(Math.max(0, (bitLength(modulus) >> 1) - 4));
  let denominator = 1n;
  for (const residue of residues) {
    const r1 = (residue * denominator) % modulus;
    if (absolute(centered(r1, modulus)) <= bound) continue;
    const { cofactors } = euclidUntil({ r0: modulus, r1, cofactors: [0n, 1n] }, bound);
    denominator *= absolute((cofactors as bigint[])[1]);
    if (denominator > bound || lead % denominator !== 0n) return undefined;
  }
  return denominator;
}
