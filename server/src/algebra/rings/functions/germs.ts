// Invariants of a germ at the origin. They depend on the polynomials alone, whatever order their ring has.
import { independentBlocks } from "../../polynomial/blocks";
import { grevlex, negated } from "../../polynomial/order";
import { moveTo, selectTerms } from "../../polynomial/transform";
import type { Polynomial, Ring, RingIdeal } from "../ring-kind";
import { withShortcut } from "../shortcut";
import { idealOf } from "./arithmetic";
import { derivative } from "./elements";
import { vectorSpaceDimension } from "./invariants";
import { requireField, requireNoModulus } from "./requirements";

function germ(ring: Ring, generators: readonly Polynomial[]): RingIdeal {
  const local = ring.withOrder(negated(grevlex(ring.size)));
  return idealOf(
    local,
    generators.map((f) => moveTo(local, f)),
  );
}

const partials = (f: Polynomial): Polynomial[] => f.ring.indices.map((variable) => derivative(f, variable));

/** Undefined if the origin is a critical point that is not isolated. */
export const milnorNumber = (f: Polynomial): bigint | undefined => vectorSpaceDimension(germ(f.ring, partials(f)));

export const tjurinaNumber = withShortcut(
  (f: Polynomial): bigint | undefined => vectorSpaceDimension(germ(f.ring, [f, ...partials(f)])),
  // For a sum in separate variables the Milnor algebra is cheap. It is a quotient of K[x], so F4 needs no local order.
  (f) => {
    const algebra = independentBlocks(partials(f)).length > 1 ? germ(f.ring, partials(f)).affine : undefined;
    return algebra && vectorSpaceDimension(algebra.kind.ideal([...algebra.basis(), moveTo(algebra.ring, f)]));
  },
);

/** The ideal of all lowest forms: those of a standard basis under a local degree order generate it. */
export function tangentCone({ kind, ring, generators }: RingIdeal): RingIdeal {
  requireNoModulus(ring, "this is an ideal of the polynomial ring, and not of its quotient. Ask for it there");
  requireField(ring, "over ZZ there is no single origin, but one for each prime. Ask over QQ or GF(p)");
  const forms = germ(ring, generators)
    .basis()
    .map((f) => selectTerms(f, (t) => f.termDegree(t) === f.termDegree(0)));
  return kind.ideal(forms.map((f) => moveTo(ring, f)));
}
