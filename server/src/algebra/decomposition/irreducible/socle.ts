import type { Ideal } from "../../ideal/ideal";
import { quotientBy } from "../../ideal/quotient";
import type { Component } from "../components/component";
import { gradedComponents } from "../components/decompose";
import { isPrimary } from "../questions/predicates";
import { degreeIn } from "../search/function-field";

/** A primary component Q, with a subspace S/Q of its socle. */
export interface LocalSocle<C> extends Component<C> {
  readonly socle: Ideal<C>;
  /** Over the residue field. */
  readonly dimension: number;
}

/** The socle of R/I at a component's prime, which embeds in that of R/Q. At an isolated prime they are equal. */
export function socleAt<C>(ideal: Ideal<C>, component: Component<C>): LocalSocle<C> {
  const { primary, prime, embedded } = component;
  if (primary.degree() === prime.degree())
    return { ...component, socle: prime.sibling([prime.ring.one]), dimension: 1 };
  const preimage = embedded ? primary.plus(quotientBy(ideal, prime)) : quotientBy(primary, prime);
  const dimension = Number((primary.degree() - degreeIn(prime.dimension(), preimage)) / prime.degree());
  return { ...component, socle: preimage, dimension };
}

/** Corollary 3.5: an ideal is irreducible if it is primary and its socle is a line. */
export function isIrreducible<C>({ graded }: Ideal<C>): boolean {
  return isPrimary(graded) && socleAt(graded, gradedComponents(graded)[0]).dimension === 1;
}
