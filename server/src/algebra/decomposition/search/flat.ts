// Primes over K = k(t)[a]/(relations) are found in k[x, a, t]. There the field is perfect, and factoring is direct.
// But the new variables hide linear forms, binomials and gradings. So the search stays in K[x] if K is perfect and has
// fast bases. Over an algebraic K, a piece whose minimal polynomials have to be factored then passes here by itself.

import { Ideal, remembered } from "../../ideal/ideal";
import { asGenerated, type Flattening, flatteningOf } from "../../polynomial/generated-field";
import { grevlex } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import { moveTo } from "../../polynomial/transform";
import { contract, extendOver } from "./extension";

export interface FlatIdeal<C> {
  readonly flat: Ideal<unknown>;
  /** The extension to K[x] of another flat ideal. */
  restore(ideal: Ideal<unknown>): Ideal<C>;
}

/** The preimage of an ideal under grevlex, whose components correspond to its own, if the whole search is made there. */
export const flatIdeal = <C>(ideal: Ideal<C>): FlatIdeal<C> | undefined =>
  flatteningOf(ideal.ring) && !isSearchedDirectly(ideal.ring) ? preimage(ideal) : undefined;

/** The preimage, if the search is otherwise made in K[x] and K is finite over k. It has the same independent sets. */
export const flatPiece = <C>(ideal: Ideal<C>): FlatIdeal<C> | undefined =>
  isSearchedDirectly(ideal.ring) && asGenerated(ideal.ring.field)?.parameterCount === 0 ? preimage(ideal) : undefined;

/** A field with a coding is finite. */
const isSearchedDirectly = <C>({ field }: PolynomialRing<C>): boolean =>
  Boolean(field.characteristic > 0n ? field.coding : asGenerated(field)?.places);

const preimage = remembered(<C>(ideal: Ideal<C>): FlatIdeal<C> => {
  const flattening = flatteningOf(ideal.ring) as Flattening<C>;
  const flat = flatPreimage(ideal.ring, ideal.generators, Ideal.of);
  const restore = (part: Ideal<unknown>): Ideal<C> =>
    part === flat ? ideal : ideal.sibling(part.generators.map((f) => flattening.restore(f)).filter((f) => !f.isZero()));
  return { flat, restore };
});

/** The preimage in k[x, a, t], under grevlex, of the ideal with these generators. `idealOf` chooses its engine. */
export function flatPreimage<C>(
  source: PolynomialRing<C>,
  generators: readonly Polynomial<C>[],
  idealOf: (ring: PolynomialRing<unknown>, generators: readonly Polynomial<unknown>[]) => Ideal<unknown>,
): Ideal<unknown> {
  const flattening = flatteningOf(source) as Flattening<C>;
  const { parameters, relations } = flattening;
  const ring = flattening.flat.withOrder(grevlex(flattening.flat.size));
  const flat = [...generators.map((f) => flattening.flatten(f)), ...relations];
  const whole = idealOf(
    ring,
    flat.map((f) => moveTo(ring, f)),
  );
  return parameters.length === 0 || whole.isZero() ? whole : contract(extendOver(whole, parameters)).contraction;
}
