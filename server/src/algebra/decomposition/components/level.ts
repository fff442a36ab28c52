// The primary components of one dimension, given their primes.
import { UnableError } from "../../errors";
import { termCount } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { membership } from "../../ideal/membership";
import { degreeIn } from "../search/function-field";
import type { Component } from "./component";
import { hasGeneralFibres } from "./fibre-gauge";
import type { Exponents, Measured, Submodules } from "./submodules";

/** While bases have fewer terms, a thickening costs no more than a look at its fibre. */
const GAUGED_FROM = 1000;
/** A fibre that is not general might never add up. */
const LARGEST_GUESS = 100;

/** A prime, and the multiplicity that its thickening captures, with an exponent for each element of its basis. */
interface Gauge {
  readonly prime: Ideal<unknown>;
  readonly embedded: boolean;
  /** What it captures when every exponent is 1. */
  readonly least: bigint;
  /** The elements that need no power, since U holds one of each in every dimension that matters. */
  readonly idle?: readonly boolean[];
  captured(exponents: Exponents): bigint;
}

/**
 * Q = `above` is the intersection of the components of higher dimension, and Q/U has the given multiplicity.
 * A primary submodule J over U captures the multiplicity of Q/(Q ∩ J) = (Q + J)/J. Each prime is thickened until what
 * they capture adds up to the whole, for then Q/U embeds in the sum of the F/J at every one of these primes.
 * `earlier` are the primes of Q.
 */
export function componentsOfLevel<C, S extends Measured<S>>(
  { areIdeals, thicken, hull, fibreGauge }: Submodules<C, S>,
  U: S,
  above: S | undefined,
  primes: readonly Omit<Component<C>, "primary">[],
  multiplicity: bigint,
  earlier: readonly Ideal<C>[] = [],
): Component<C, S>[] {
  if (!above && primes.length === 1) return [{ ...primes[0], primary: hull(U, primes[0].prime) }];
  let mostTerms = termCount(U.shape());
  const gauges = primes.map(({ prime, embedded }) => {
    const found = new Map<string, S>();
    const thickening = (exponents: Exponents): S => {
      if (!found.has(exponents.join())) found.set(exponents.join(), thicken(U, prime, exponents));
      return found.get(exponents.join()) as S;
    };
    const captured = (exponents: Exponents): bigint => {
      const thick = thickening(exponents);
      mostTerms = Math.max(mostTerms, termCount(thick.shape()));
      return thick.degree() - (above && embedded ? degreeIn(prime.dimension(), thick.plus(above)) : 0n);
    };
    const least = !areIdeals ? captured(uniform({ prime }, 1)) : embedded ? 0n : prime.degree();
    return { prime, embedded, least, thickening, captured };
  });
  const addsUp = (all: readonly Exponents[]): boolean =>
    gauges.reduce((sum, { captured }, i) => sum + captured(all[i]), 0n) === multiplicity;
  const byFibres = (): Exponents[] | undefined => {
    if (!fibreGauge) return undefined;
    const onFibres = gauges.map((gauge) => {
      let onFibre: Gauge["captured"] | undefined;
      const captured = (exponents: Exponents): bigint => {
        onFibre ??= fibreGauge(U, gauge.embedded ? above : undefined, gauge.prime);
        return onFibre(exponents);
      };
      const idle = gauge.embedded ? inEvery([...earlier, ...primes.map(({ prime }) => prime)], gauge.prime) : [];
      return { ...gauge, captured, idle };
    });
    const guess = sufficientExponents(onFibres, multiplicity, (exponent) => exponent <= LARGEST_GUESS);
    const lowest = guess?.map((exponents, i) => lowered(onFibres[i], exponents));
    return lowest && addsUp(lowest) ? lowest : undefined;
  };
  // Fibres only guess, at a small part of the cost. The thickenings that they suggest are measured in full.
  const hasFibres = primes.some(({ prime }) => hasGeneralFibres(prime) && prime.dimension() > 0);
  const exponents =
    sufficientExponents(gauges, multiplicity, () => !hasFibres || mostTerms < GAUGED_FROM) ??
    byFibres() ??
    sufficientExponents(gauges, multiplicity, () => true);
  if (!exponents) throw new UnableError("the components found do not account for the whole multiplicity");
  return gauges.map(({ prime, embedded, thickening }, i) => ({
    primary: hull(thickening(exponents[i]), prime),
    prime,
    embedded,
  }));
}

const uniform = ({ prime, idle }: Pick<Gauge, "prime" | "idle">, exponent: number): Exponents =>
  prime.leads().map((_, i) => (idle?.[i] ? Number.POSITIVE_INFINITY : exponent));

/** For each element of the prime's basis, whether it lies in all the others. */
function inEvery<C>(others: readonly Ideal<C>[], prime: Ideal<C>): boolean[] {
  let inside = prime.leads().map(() => true);
  for (const other of others)
    if (inside.includes(true)) inside = membership(other, prime).map((isIn, i) => isIn && inside[i]);
  return inside;
}

/** Each exponent as low as it can be without a loss, those of the largest elements first. */
function lowered({ captured }: Gauge, sufficient: Exponents): Exponents {
  if (sufficient.every((e) => e === 1)) return sufficient;
  const whole = captured(sufficient);
  const largest = Math.max(...sufficient.filter(Number.isFinite));
  return sufficient.reduceRight((exponents, most, i) => {
    for (let e = 1; e < most && e <= largest; e++)
      if (captured(exponents.with(i, e)) === whole) return exponents.with(i, e);
    return exponents;
  }, sufficient);
}

/** For each prime, the first exponent tried that captures its whole share. */
function sufficientExponents(
  gauges: readonly Gauge[],
  multiplicity: bigint,
  mayTry: (exponent: number) => boolean,
): Exponents[] | undefined {
  const candidates = gauges.map((gauge) => ({
    gauge,
    latest: gauge.idle?.includes(true) ? 0 : 1,
    best: 1,
    captured: gauge.least,
    isFinal: false,
  }));
  type Candidate = (typeof candidates)[number];
  let missing = candidates.reduce((rest, { captured }) => rest - captured, multiplicity);

  const improve = (candidate: Candidate): boolean => {
    candidate.latest += 1 + (candidate.latest >> 2);
    candidate.isFinal = !mayTry(candidate.latest);
    if (candidate.isFinal) return false;
    const gain = candidate.gauge.captured(uniform(candidate.gauge, candidate.latest)) - candidate.captured;
    if (gain > 0n) candidate.best = candidate.latest;
    // An isolated component that two exponents agree on is the same for all larger ones (Nakayama).
    else candidate.isFinal = !candidate.gauge.embedded;
    candidate.captured += gain;
    missing -= gain;
    return gain > 0n;
  };
  const mayGain = ({ isFinal, gauge }: Candidate): boolean => !isFinal && missing >= gauge.prime.degree();

  for (const candidate of candidates) while (candidate.captured === 0n && !candidate.isFinal) improve(candidate);
  while (missing !== 0n) {
    if (!candidates.some(mayGain)) return undefined;
    for (const candidate of candidates) while (mayGain(candidate) && improve(candidate));
  }
  return candidates.map(({ gauge, best }) => uniform(gauge, best));
}
