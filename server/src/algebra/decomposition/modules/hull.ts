// The component of a submodule at its one prime of the largest dimension. Over K(u), for an independent set u, the others
// are gone, and the way back saturates by leading coefficients (Gianni, Trager, Zacharias, corollary 3.8, for vectors).
import { race } from "../../budget";
import type { Basis } from "../../groebner/problem";
import { distinct } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { sameLeads } from "../../ideal/saturation";
import { standardBasisOf } from "../../local/standard-basis";
import type { Span, SpanWorkspace } from "../../module/span";
import { saturateSpanBy } from "../../module/span-operations";
import { kernelBasis } from "../../module/syzygies";
import { divides, monomialSupport } from "../../polynomial/monomial";
import { block, grevlex, lex } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo } from "../../polynomial/transform";
import { factorsSimplestFirst, leadingCoefficient, promisingSets } from "../search/extension";

/**
 * A sufficient test. F/U is free over the variables that its leading terms do not involve, or it has as few relations as
 * its codimension allows, and is then Cohen–Macaulay (Buchsbaum and Rim).
 */
export function isEvidentlyUnmixed<C>(U: Span<C>): boolean {
  const codimension = U.ring.size - U.dimension();
  if (new Set(U.leads().flat().flatMap(monomialSupport)).size === codimension) return true;
  const relations = Math.min(U.given?.length ?? Infinity, U.shape().length);
  return codimension > 0 && relations === U.free.degrees.length + codimension - 1;
}

export function hullOfSpan<C>(U: Span<C>, prime: Ideal<C>): Span<C> {
  if (isEvidentlyUnmixed(U)) return U;
  if (prime.isZero()) return U.derive([], withTorsion);
  return denominators(U, prime).reduce((before, h) => {
    // An element whose leading monomial is coprime to every other is regular on the leading terms, and so on the module.
    const involved = new Set(before.leads().flat().flatMap(monomialSupport));
    if (monomialSupport(h.leadingMonomial).every((variable) => !involved.has(variable))) return before;
    const after = saturateSpanBy(before, h);
    return sameLeads(after.shape(), before.shape()) ? before : after;
  }, U);
}

/** The vectors that every linear form on F/U sends to zero. */
function withTorsion<D>(workspace: SpanWorkspace<D>): Basis<D> {
  const { free, inputs } = workspace;
  const forms = kernelBasis(workspace, free.matrix(inputs[0]).transpose());
  return free.basis(workspace, { generators: free.vectors(kernelBasis(workspace, forms.transpose())) });
}

/** Irreducible polynomials in K[u], outside whose zeros F/U is free over K[u]. */
function denominators<C>(U: Span<C>, prime: Ideal<C>): Polynomial<C>[] {
  const roads = promisingSets(prime, U.leads().flat()).flatMap((parameters) =>
    (U.isGraded() ? [false] : [false, true]).map((homogenizes) => {
      const coefficients = U.compute([], U.ring, (workspace) =>
        leadingCoefficients(workspace, parameters, homogenizes),
      );
      return (): Ideal<C> => {
        coefficients.shape();
        return coefficients;
      };
    }),
  );
  return factorsSimplestFirst(race(roads).basis());
}

/** Those of a minimal basis over K(u), but for the constant ones. */
function leadingCoefficients<D>(
  workspace: SpanWorkspace<D>,
  parameters: readonly number[],
  homogenizes: boolean,
): Basis<D> {
  const { free, inputs, groebner } = workspace;
  const { positions, grading, vectorRing } = free;
  const unknowns = free.ring.indices.filter((variable) => !parameters.includes(variable));
  const extras = vectorRing.indices.filter((variable) => variable >= free.ring.size && !positions.includes(variable));
  const groups = [unknowns, positions, parameters, extras];
  const orders = [grevlex(unknowns.length), lex(positions.length), grevlex(parameters.length), lex(extras.length)];
  const ring = vectorRing.withOrder(block(orders, groups));
  const generators = inputs[0].map((vector) => moveTo(ring, vector));
  const basis = homogenizes
    ? standardBasisOf(workspace, ring, generators, positions).toSorted((f, g) =>
        ring.compare(f.exponents, 0, g.exponents, 0),
      )
    : groebner({ ring, generators, positions, grading });
  const outer = [...unknowns, ...positions, ...extras];
  const leads = basis.map((vector) => Int32Array.from(outer, (variable) => vector.exponent(0, variable)));
  // The basis increases, so the first element with each leading term has the least leading coefficient.
  const minimal = basis.filter((_, i) => leads.findIndex((lead) => divides(lead, leads[i])) === i);
  const coefficients = minimal.map((vector) => moveTo(free.ring, leadingCoefficient(vector, outer)));
  return distinct(coefficients.filter((h) => !h.isConstant()));
}
