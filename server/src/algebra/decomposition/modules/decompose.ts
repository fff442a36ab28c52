// Primary decomposition of a submodule of a free module, level by level as for an ideal.
import { products } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import type { Span } from "../../module/span";
import { intersectOver } from "../../module/span-operations";
import type { Component } from "../components/component";
import { levelByLevel } from "../components/levels";
import type { Exponents, Submodules } from "../components/submodules";
import { Journal } from "../search/journal";
import { topPrimes } from "../search/minimal-primes";
import { comparePrimes } from "../search/primes";
import { hullOfSpan, isEvidentlyUnmixed } from "./hull";
import { topSupport } from "./support";

export interface SpanDecomposition<C> {
  /** Irredundant, with larger dimensions first. */
  readonly components: readonly Component<C, Span<C>>[];
  readonly journal: Journal;
}

export function decomposeSpan<C>(U: Span<C>): SpanDecomposition<C> {
  const journal = new Journal();
  const isZero = U.dimension() < 0;
  const components = isZero ? [] : levelByLevel(spans<C>(), U, journal);
  journal.note(() =>
    isZero
      ? "The columns span the whole free module, so there are no components."
      : "The multiplicities add up, so the components intersect to the submodule.",
  );
  return { components: components.toSorted((a, b) => comparePrimes(a.prime, b.prime)), journal };
}

const spans = <C>(): Submodules<C, Span<C>> => ({
  noun: "submodule",
  areIdeals: false,
  levels: (U, journal) => (_, Q) => ({ primes: topPrimes(topSupport(U, Q), journal) }),
  intersectOver,
  isEvidentlyUnmixed,
  thicken,
  hull: hullOfSpan,
});

function thicken<C>(U: Span<C>, prime: Ideal<C>, exponents: Exponents): Span<C> {
  return U.derive([prime], (workspace) => {
    const { free, inputs, normalForms } = workspace;
    const [basis, ofPrime] = inputs;
    const generators = ofPrime.flatMap((g, i) => {
      // A power of a sum is reduced as it grows.
      const [factor, steps] = g.length === 1 ? [g.pow(exponents[i]), 1] : [g, exponents[i]];
      let multiples = free.unitVectors;
      for (let k = 0; k < steps && multiples.length > 0; k++)
        multiples = normalForms(products([free.scalar(factor)], multiples), basis).filter((v) => !v.isZero());
      return multiples;
    });
    return free.basis(workspace, { known: [basis], generators });
  });
}
