// Algorithm PPD of Gianni, Trager and Zacharias over ZZ (section 8), with PPD-0 over each bad prime.
import { decomposeByGtz, zpdfOrZpd } from "../decomposition/gtz/ppd";
import { reduceToDimensionZero } from "../decomposition/gtz/reduction";
import { type IntegerComponent, marked, type Primary, pulledBack } from "./decompose";
import type { IntegerIdeal } from "./integer-ideal";
import { intersectAll, preimageOf, saturateBy } from "./operations";
import type { IntegerPolynomial } from "./reduction";
import { badPrimes, contractOver, torsionOf } from "./torsion";

export function ppd(ideal: IntegerIdeal): IntegerComponent[] {
  const { ring } = ideal;
  const found = pulledBack(ideal, 0n, decomposeByGtz);
  for (const { p, power } of badPrimes(ideal)) {
    const part = ideal.with([ring.integer(power)]);
    let meet = torsionOf(ideal).contraction.with([ring.integer(power)]);
    for (let piece = part; !piece.includes(meet); ) {
      const { finite } = reduceToDimensionZero(piece.fibre(p));
      const [contraction, s] = contractOver(piece, p, finite.parameters);
      const primes = zpdfOrZpd(finite).map(({ prime }) => preimageOf(ring, prime));
      found.push(...primes.map((prime) => ({ prime, primary: isolated(contraction, prime, primes) })));
      meet = intersectAll(ring, [meet, contraction]);
      piece = piece.with([s]);
    }
  }
  return marked(irredundant(found));
}

/** Of an ideal without embedded primes, the component at one prime. */
function isolated(ideal: IntegerIdeal, prime: IntegerIdeal, primes: readonly IntegerIdeal[]): IntegerIdeal {
  const separators = primes.map((other) => other.basis().find((f) => !prime.normalForm(f).isZero()));
  return separators.reduce((rest, h?: IntegerPolynomial) => (h ? saturateBy(rest, h)[0] : rest), ideal);
}

function irredundant(found: readonly Primary[]): Primary[] {
  const kept: Primary[] = [];
  for (const pending = found.toSorted((a, b) => a.prime.dimension() - b.prime.dimension()); pending.length > 0; ) {
    const { prime } = pending[pending.length - 1];
    const primariesBelow = (parts: readonly Primary[]): IntegerIdeal[] =>
      parts.flatMap((part) => (prime.includes(part.prime) ? [part.primary] : []));
    const primary = intersectAll(prime.ring, primariesBelow(pending));
    if (!primary.includes(intersectAll(prime.ring, primariesBelow(kept)))) kept.push({ prime, primary });
    pending.splice(0, pending.length, ...pending.filter((part) => !prime.includes(part.prime)));
  }
  return kept;
}
