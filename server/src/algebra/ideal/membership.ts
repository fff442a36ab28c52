import { cofactors } from "../groebner/cofactors";
import type { Polynomial } from "../polynomial/polynomial";
import { moveTo } from "../polynomial/transform";
import { Ideal, type Input } from "./ideal";

export function normalForm<C>(f: Polynomial<C>, ideal: Ideal<C>): Polynomial<C> {
  const mixed = ideal.sharing(Ideal.of(ideal.ring, [f]));
  return mixed.compute([[f]], ({ inputs, normalForms }) => normalForms(inputs[1], inputs[0]))[0];
}

/** For each polynomial, or each element of a basis, whether it lies in the ideal. All share the ideal's order. */
export function membership<C>(ideal: Ideal<C>, polynomials: Input<C>): boolean[] {
  return ideal.decide([polynomials], ({ inputs, normalForms }) =>
    normalForms(inputs[1], inputs[0]).map((f) => f.isZero()),
  );
}

export function contains<C>(ideal: Ideal<C>, f: Polynomial<C>): boolean {
  const { graded } = ideal;
  return normalForm(moveTo(graded.ring, f), graded).isZero();
}

export function isSubset<C>(inner: Ideal<C>, outer: Ideal<C>): boolean {
  const { graded } = inner;
  return membership(outer.graded.sharing(graded), graded.givenGenerators ?? graded).every(Boolean);
}

/** Cofactors c with f = Σ c_i·g_i over the ideal's generators, or undefined if f is not in the ideal. */
export function lift<C>(f: Polynomial<C>, ideal: Ideal<C>): Polynomial<C>[] | undefined {
  if (!contains(ideal, f)) return undefined;
  const { ring } = ideal.graded;
  const generators = ideal.generators.map((g) => moveTo(ring, g));
  return cofactors(moveTo(ring, f), generators)?.map((c) => moveTo(ideal.ring, c));
}
