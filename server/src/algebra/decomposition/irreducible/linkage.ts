// Irreducible components by linkage (Fortuna, Gianni, Trager, proposition 4.7). Over K(u), the monic elements of Q's
// basis generate a complete intersection J, and Q = ∩ (J : f_i) for minimal generators f_i of (J : Q)/J.
// The paper takes the lex basis, so that J is primary. Any basis serves, since each J : f_i contains Q.
import type { Ideal } from "../../ideal/ideal";
import { quotientBy } from "../../ideal/quotient";
import { contractionOf, degreeIn, monicElements, overFunctionField } from "../search/function-field";
import type { LocalSocle } from "./socle";

export function componentsByLinkage<C>({ primary, prime, socle, dimension }: LocalSocle<C>): Ideal<C>[] {
  const extension = overFunctionField(primary, prime);
  const complete = contractionOf(primary.sibling(monicElements(extension)), extension.parameters);
  const link = quotientBy(complete, primary);
  const length = (ideal: Ideal<C>): bigint => degreeIn(prime.dimension(), ideal);
  // Proposition 3.6: minimal generators are a basis modulo P·link + J, which is J : (Q : P) by duality.
  let spanned = quotientBy(complete, socle);
  const components: Ideal<C>[] = [];
  for (const f of link.basis()) {
    const larger = spanned.plus([f]);
    if (length(larger) < length(spanned)) components.push(quotientBy(complete, [f]));
    if (components.length === dimension) break;
    spanned = larger;
  }
  return components;
}
