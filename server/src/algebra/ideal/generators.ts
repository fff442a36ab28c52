import { attempt } from "../budget";
import { integerLcm } from "../coefficients/integers";
import { type Rational, RationalField } from "../coefficients/rationals";
import type { Workspace } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import { flatteningOf } from "../polynomial/generated-field";
import type { Polynomial } from "../polynomial/polynomial";
import { moveTo } from "../polynomial/transform";
import { distinct, termCount } from "./arithmetic";
import type { Ideal } from "./ideal";

/** Shortening is a courtesy, and gets this much work. */
export const SHORTENING_BUDGET = 3e8;

/** Generators of which none can be left out. For a homogeneous ideal there are no fewer. */
export function minimalGenerators<C>(ideal: Ideal<C>): Polynomial<C>[] {
  const { graded } = ideal;
  const isGraded = graded.shape().every((f) => f.isHomogeneous());
  const given = graded.givenGenerators && distinct(graded.givenGenerators);
  const fromBasis = !given || isGraded || graded.shape().length < given.length;
  const candidates = fromBasis || !given ? graded.basis() : given;
  return irredundant(graded, candidates).map((f) => moveTo(ideal.ring, f));
}

/** Few and short generators without denominators, for people to read. */
export function shortGenerators<C>(ideal: Ideal<C>): Polynomial<C>[] {
  const { graded } = ideal;
  const options = [graded.basis(), ...(graded.givenGenerators ? [distinct(graded.givenGenerators)] : [])].map(
    (candidates) => attempt(SHORTENING_BUDGET, () => irredundant(graded, candidates)) ?? candidates,
  );
  const { ring } = ideal;
  return withFewestTerms(options)
    .map((f) => withoutDenominators(moveTo(ring, f).monic()))
    .sort((f, g) => f.degree() - g.degree() || ring.compare(g.exponents, 0, f.exponents, 0));
}

/** Of equals, the first. */
export function withFewestTerms<L extends Basis<unknown>>(options: readonly L[]): L {
  return options.reduce((best, option) => (termCount(option) < termCount(best) ? option : best));
}

function irredundant<C>(ideal: Ideal<C>, candidates: Basis<C>): Polynomial<C>[] {
  const sorted = [...candidates].sort((f, g) => f.degree() - g.degree() || f.length - g.length);
  // No generator can go when they are as few as the codimension (Krull), or are the terms of a reduced basis.
  if (sorted.length <= ideal.ring.size - ideal.dimension() && !ideal.isUnit()) return sorted;
  if (candidates === ideal.basis() && sorted.every((f) => f.length === 1)) return sorted;
  const kept = ideal.decide([sorted], (workspace) => neededIndices(workspace, workspace.inputs[1]));
  return kept.map((index) => sorted[index]);
}

/** Takes candidates in turn unless the earlier ones generate them, then drops those that the later ones make needless. */
function neededIndices<D>({ ring, groebner, normalForms }: Workspace<D>, candidates: Basis<D>): number[] {
  const isGraded = candidates.every((f) => f.isHomogeneous());
  const degreeLimit = isGraded ? candidates.at(-1)?.degree() : undefined;
  let kept: number[] = [];
  let basis: Basis<D> = [];
  let remainders = candidates;
  for (let next = 0; next >= 0; next = remainders.findIndex((f) => !f.isZero())) {
    kept.push(next);
    // A basis up to a degree serves as a known one, as long as the limit stays.
    basis = groebner({ ring, known: [basis], generators: [candidates[next]], degreeLimit });
    remainders = normalForms(remainders, basis);
  }
  for (const index of isGraded ? [] : kept.slice(0, -1).reverse()) {
    const others = kept.filter((other) => other !== index);
    const generated = groebner({ ring, generators: others.map((other) => candidates[other]) });
    if (normalForms([candidates[index]], generated)[0].isZero()) kept = others;
  }
  return kept;
}

function withoutDenominators<C>(f: Polynomial<C>): Polynomial<C> {
  const { field } = f.ring;
  const flattening = flatteningOf(f.ring);
  if (flattening) return flattening.restore(withoutDenominators(flattening.flatten(f)));
  if (!((field as unknown) instanceof RationalField)) return f;
  const common = (f.coefficients as readonly Rational[]).reduce((lcm, c) => integerLcm(lcm, c.denominator), 1n);
  return f.scale(field.fromInteger(common));
}
