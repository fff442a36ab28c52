// An engine decides how a computation on Gröbner bases is carried out over its field. The computation is written once,
// for any field, and so over QQ it can run modulo primes, with nothing lifted but what is asked for.
import type { Monomial } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import type { Basis, Solver } from "./problem";

/** A computation's view of its inputs, over the field in which it runs. */
export interface Workspace<D> extends Solver<D> {
  readonly ring: PolynomialRing<D>;
  readonly inputs: readonly Basis<D>[];
}

/** Like a recipe, it has no side effects: it may be run any number of times, and be stopped anywhere. */
export type Computation<T> = <D>(workspace: Workspace<D>) => T;
export type Recipe = <D>(workspace: Workspace<D>) => Basis<D>;

/** A list of polynomials, computed when it is first needed. */
export interface Lazy<C> {
  value(): Basis<C>;
  /** Polynomials with the same terms as the value's, but perhaps other coefficients. */
  shape(): Basis<unknown>;
}

export interface Engine<C> {
  given(polynomials: readonly Polynomial<C>[]): Lazy<C>;
  /** The recipe's result must be determined by its inputs, as a reduced basis or a normal form is. */
  derive(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], recipe: Recipe): Lazy<C>;
  /** An answer with no coefficients in it, as plain data. */
  decide<T>(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], question: Computation<T>): T;
  /** One look at the inputs: over QQ modulo the k-th good prime, and otherwise at themselves. */
  sample<T>(k: number, ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], look: Computation<T>): T;
  /** An engine fit for the inputs of both. */
  join(other: Engine<C>): Engine<C>;
}

export const leadingMonomials = (basis: Basis<unknown>): Monomial[] => basis.map((f) => f.leadingMonomial);

/** The first answer that comes twice. */
export function firstRepeated<T>(answerAt: (k: number) => T): T {
  const seen = new Set<string>();
  for (let k = 0; ; k++) {
    const answer = answerAt(k);
    const key = JSON.stringify(answer);
    if (seen.has(key)) return answer;
    seen.add(key);
  }
}

/** Runs every computation in the field itself. */
export class DirectEngine<C> implements Engine<C> {
  constructor(private readonly solver: Solver<C>) {}

  given(polynomials: readonly Polynomial<C>[]): Lazy<C> {
    return { value: () => polynomials, shape: () => polynomials };
  }

  derive(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], recipe: Recipe): Lazy<C> {
    let pending = inputs;
    let result: Basis<C> | undefined;
    const value = (): Basis<C> => {
      result ??= recipe(this.workspace(ring, pending));
      pending = [];
      return result;
    };
    return { value, shape: value };
  }

  decide<T>(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], question: Computation<T>): T {
    return question(this.workspace(ring, inputs));
  }

  sample<T>(_: number, ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], look: Computation<T>): T {
    return this.decide(ring, inputs, look);
  }

  join(): Engine<C> {
    return this;
  }

  private workspace(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[]): Workspace<C> {
    const { groebner, normalForms } = this.solver;
    return { ring, inputs: inputs.map((input) => input.value()), groebner, normalForms };
  }
}
