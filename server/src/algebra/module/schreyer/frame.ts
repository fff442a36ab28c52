// The leading terms of Schreyer's resolution, which follow from those of a Gröbner basis alone (La Scala and Stillman).
import { spend } from "../../budget";
import { minimalMonomials } from "../../monomial-ideal/generators";
import { type Monomial, monomialLcm, monomialQuotient } from "../../polynomial/monomial";

/** A basis vector of F_i, whose image leads with `lead` times the basis vector `position` of F_(i-1). */
export interface Lead {
  readonly position: number;
  readonly lead: Monomial;
  readonly degree: number;
}

/** Within one position: by degree, and then from the largest under revlex, which is minimal for stable ideals. */
export function compareLeads(a: Lead, b: Lead): number {
  const last = a.lead.findLastIndex((exponent, k) => exponent !== b.lead[k]);
  return a.position - b.position || a.degree - b.degree || (last < 0 ? 0 : a.lead[last] - b.lead[last]);
}

/** From a sorted level to the next. An element's syzygies lead with the generators of (earlier leads) : its lead. */
export function nextLevel(level: readonly Lead[], weights: readonly number[]): Lead[] {
  let first = 0;
  return level.flatMap(({ position, lead, degree }, j) => {
    if (level[first].position !== position) first = j;
    spend(300 * (1 + j - first));
    const quotients = level.slice(first, j).map((earlier) => monomialQuotient(monomialLcm(earlier.lead, lead), lead));
    return minimalMonomials(quotients)
      .map((m) => ({ position: j, lead: m, degree: m.reduce((sum, e, k) => sum + e * weights[k], degree) }))
      .sort(compareLeads);
  });
}
