// A proof that A = K(u)[x]/I is a field, for when its Galois group leaves every fibre over a finite field reducible.
//
// Where no leading coefficient vanishes, A comes from a free algebra over a regular local ring. If the fibre there is a
// field, that algebra is regular too, and so a domain. Most fibres of a field are fields as long as their ground field
// is Hilbertian: QQ, or GF(p)(u) with one parameter kept.
import type { Ideal } from "../../ideal/ideal";
import { moveTo, specialize } from "../../polynomial/transform";
import { Random } from "../../random";
import { type Extension, extendOver } from "./extension";
import { maximalIdeals } from "./zero-dimensional";

const SECTIONS = 2;

export function hasFieldSection<C>(
  extension: Extension<C>,
  genericPrimes: (extension: Extension<C>) => Ideal<C>[],
): boolean {
  for (const { section, kept } of randomSections(extension)) {
    const [prime] = kept.length === 0 ? maximalIdeals(section) : genericPrimes(extendOver(section, kept));
    if (extension.degree === (kept.length === 0 ? Number(prime.degree()) : extendOver(prime, kept).degree)) return true;
  }
  return false;
}

/** A few fibres over QQ or GF(p)(u), unless that is the ground field already. `kept` holds the u. */
export function* randomSections<C>(extension: Extension<C>): Generator<{ section: Ideal<C>; kept: number[] }> {
  const { ideal, parameters } = extension;
  const kept = parameters.slice(0, ideal.ring.field.characteristic === 0n ? 0 : 1);
  for (let k = 0; k < SECTIONS && kept.length < parameters.length; k++) {
    const section = randomSection(extension, parameters.slice(kept.length), k);
    if (section) yield { section, kept };
  }
}

/** Undefined where a leading coefficient vanishes. */
function randomSection<C>(extension: Extension<C>, fixed: readonly number[], seed: number): Ideal<C> | undefined {
  const { ideal, blocked, minimal, unknowns } = extension;
  const { ring } = ideal;
  const random = new Random(seed);
  const values = fixed.map(() => BigInt(2 + random.below(20 << (2 * seed))));
  const basis = blocked.compute([], ({ ring: { field }, inputs }) => {
    const point = new Map(fixed.map((variable, i) => [variable, field.fromInteger(values[i])]));
    return minimal.map((index) => specialize(inputs[0][index], point));
  });
  const leads = blocked.leads();
  const keepsLeads = basis.every(
    (f, i) => !f.isZero() && unknowns.every((v) => f.exponent(0, v) === leads[minimal[i]][v]),
  );
  if (!keepsLeads) return undefined;
  const point = fixed.map((variable, i) => ring.variable(variable).subtract(ring.integer(values[i])));
  return ideal.sibling([...point, ...basis.map((f) => moveTo(ring, f))]);
}
