// Primary decomposition of an ideal: by its structure where it has some, and otherwise level by level.
import { type Ideal, remembered } from "../../ideal/ideal";
import { factorsOfProduct } from "../../ideal/product";
import { baseOfGraph } from "../../ideal/solving";
import { monomialPrimaryDecomposition } from "../../monomial-ideal/decomposition";
import { factorOverField } from "../search/factors";
import { flatIdeal } from "../search/flat";
import { counted, Journal } from "../search/journal";
import { variablePrime } from "../search/primes";
import { type Component, componentsIn } from "./component";
import { type Finding, listenerTo, listeningTo, through } from "./findings";
import { ideals } from "./ideals";
import { levelByLevel } from "./levels";
import { componentsOfProduct } from "./product";

export type { Component };

/** An irredundant primary decomposition: larger dimensions first. The unit ideal has no components. */
export function decompose<C>(ideal: Ideal<C>): Component<C>[] {
  return componentsIn(ideal, gradedComponents(ideal.graded));
}

export const gradedComponents = <C>(ideal: Ideal<C>): Component<C>[] => gradedDecomposition(ideal).components;

export const gradedDecomposition = remembered(
  <C>(ideal: Ideal<C>): { components: Component<C>[]; journal: Journal } => {
    const journal = new Journal();
    const by = (method: string, components: Component<C>[]): { components: Component<C>[]; journal: Journal } => {
      journal.note(() => method);
      return { components, journal };
    };
    const restated = <D>(source: Ideal<D>, restore: (part: Ideal<D>) => Ideal<C>): Component<C>[] => {
      const restate = ({ primary, prime, embedded }: Finding<D>): Finding<C> => {
        const radical = restore(prime);
        return { primary: primary === prime ? radical : primary && restore(primary), prime: radical, embedded };
      };
      const inner = listeningTo(source, through(listenerTo(ideal), restate), () => gradedDecomposition(source));
      journal.include(inner.journal);
      return inner.components.map(restate) as Component<C>[];
    };
    const graph = baseOfGraph(ideal);
    if (graph) {
      journal.note(
        () => `Substituted ${counted(graph.solved.length, "variable")} away, which the dimensions below count as free.`,
      );
      const components = restated(graph.base, (part) => part.plus(graph.solved));
      return by("The equations for those variables were added to each component.", components);
    }
    if (ideal.isUnit()) return by("The ideal is the whole ring, and has no components.", []);
    if (ideal.shape().every((f) => f.length === 1))
      return by("The ideal is monomial: its staircase gives the components.", monomialComponents(ideal));
    if (ideal.shape().length === 1)
      return by("The ideal is principal: its generator was factored.", principalComponents(ideal));
    const over = flatIdeal(ideal);
    if (over) {
      journal.note(() => "The field's generators became variables, with their minimal polynomials as equations.");
      return by("The components were read over the field again.", restated(over.flat, over.restore));
    }
    const factors = factorsOfProduct(ideal);
    if (factors) {
      const method = `The equations fall into ${factors.length} sets with no variable in common.`;
      const components = factors.map(gradedComponents).reduce(componentsOfProduct);
      return by(`${method} Each component is a sum of theirs, or part of one.`, components);
    }
    return by(
      "The multiplicities add up, so the components intersect to the ideal.",
      levelByLevel(ideals<C>(), ideal, journal, listenerTo(ideal)),
    );
  },
);

function monomialComponents<C>(ideal: Ideal<C>): Component<C>[] {
  const { ring } = ideal;
  const parts = monomialPrimaryDecomposition(ideal.leads(), ring.size);
  return parts.map(({ variables, generators }) => ({
    primary: ideal.sibling(generators.map((m) => ring.term(ring.field.one, m))),
    prime: variablePrime(ideal, variables),
    embedded: parts.some(
      (other) => other.variables.length < variables.length && other.variables.every((v) => variables.includes(v)),
    ),
  }));
}

function principalComponents<C>(ideal: Ideal<C>): Component<C>[] {
  return factorOverField(ideal.basis()[0]).factors.map((part) => {
    const prime = ideal.sibling([part.factor]);
    return {
      primary: part.multiplicity === 1 ? prime : ideal.sibling([part.factor.pow(part.multiplicity)]),
      prime,
      embedded: false,
    };
  });
}
