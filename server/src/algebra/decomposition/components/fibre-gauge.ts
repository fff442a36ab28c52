// A guess at the multiplicity of a thickening, from one random fibre over an independent set of its prime.
import { leadingMonomials } from "../../groebner/engine";
import type { Basis } from "../../groebner/problem";
import type { Ideal } from "../../ideal/ideal";
import { independentSet } from "../../ideal/invariants";
import { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import { specialize } from "../../polynomial/transform";
import { Random } from "../../random";
import { powersOfEach } from "./thickening";

/** A small field may have no point at which the fibre is like the generic one. */
export function hasGeneralFibres({ ring: { field } }: Ideal<unknown>): boolean {
  return field.characteristic === 0n || field.characteristic > 1000n;
}

/** For exponents, the multiplicity of the thickening J, or of (above + J)/J. Lower exponents start from higher ones. */
export function fibreGauge<C>(
  ideal: Ideal<C>,
  above: Ideal<C> | undefined,
  prime: Ideal<C>,
): (exponents: readonly number[]) => bigint {
  const inputs = [ideal.givenGenerators ?? ideal, above ?? []];
  const parameters = independentSet(prime);
  return prime.sample(0, inputs, (workspace) => {
    const { ring, groebner } = workspace;
    const random = new Random(ring.size);
    const point = new Map(parameters.map((u) => [u, ring.field.fromInteger(BigInt(random.next()))]));
    const [ofPrime, ofIdeal, ofAbove] = workspace.inputs.map((list) => list.map((f) => specialize(f, point)));
    type Part = (typeof workspace.inputs)[0];
    type Fibre = { exponents: readonly number[]; thick: Part; both: Part };
    const length = (basis: Basis<unknown>): bigint => HilbertSeries.of(leadingMonomials(basis), ring.size).degree;
    const fromScratch = (exponents: readonly number[]): Fibre => {
      const thick = groebner({ ring, generators: [...ofIdeal, ...powersOfEach(workspace, ofPrime, exponents, [])] });
      return { exponents, thick, both: above ? groebner({ ring, known: [thick], generators: ofAbove }) : [ring.one] };
    };
    const lowering = (fibre: Fibre, exponents: readonly number[]): Fibre => {
      const changed = exponents.map((e, i) => (e < fibre.exponents[i] ? e : Number.POSITIVE_INFINITY));
      const generators = powersOfEach(workspace, ofPrime, changed, fibre.thick);
      const [thick, both] = [fibre.thick, fibre.both].map((basis) => groebner({ ring, known: [basis], generators }));
      return { exponents, thick, both };
    };
    const points = length(groebner({ ring, generators: ofPrime }));
    const seen: Fibre[] = [];
    return (exponents: readonly number[]) => {
      if (points === 0n) return 0n;
      const thicker = seen.findLast((fibre) => exponents.every((e, i) => e <= fibre.exponents[i]));
      const fibre = thicker ? lowering(thicker, exponents) : fromScratch(exponents);
      seen.push(fibre);
      return ((length(fibre.thick) - length(fibre.both)) * prime.degree()) / points;
    };
  });
}
