// The dual Â = Hom(A, K) of a finite-dimensional algebra A = K[x]/Q (Fortuna, Gianni, Trager, section 2).
// A functional f is written as the polynomial Σ f(b)·b, over the standard monomials b.
import type { Basis, Solver } from "../../groebner/problem";
import { standardMonomials } from "../../monomial-ideal/standard-monomials";
import { divides, type Monomial } from "../../polynomial/monomial";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";

export class DualModule<C> {
  /** For each variable x and standard monomial b, the functional x·b̂, where b̂ takes the coefficient of b. */
  private readonly actions: Map<string, Polynomial<C>>[];

  constructor(
    private readonly ring: PolynomialRing<C>,
    basis: Basis<C>,
    normalForms: Solver<C>["normalForms"],
  ) {
    const leads = basis.map((f) => f.leadingMonomial);
    const standard = standardMonomials(leads, ring.size);
    this.actions = ring.indices.map((variable) => {
      const multiples = standard.map((b) => ring.term(ring.field.one, timesVariable(b, variable)));
      const transposed = new Map<string, Polynomial<C>[]>();
      for (const [j, image] of normalForms(multiples, basis).entries()) {
        for (const [t, c] of image.coefficients.entries()) {
          const key = image.monomial(t).join();
          if (!transposed.has(key)) transposed.set(key, []);
          transposed.get(key)?.push(ring.term(c, standard[j]));
        }
      }
      return new Map([...transposed].map(([key, terms]) => [key, ring.sum(terms)]));
    });
  }

  /** (x·f)(a) = f(x·a). */
  times(variable: number, f: Polynomial<C>): Polynomial<C> {
    const action = this.actions[variable];
    return this.ring.sum(f.coefficients.flatMap((c, t) => action.get(f.monomial(t).join())?.scale(c) ?? []));
  }

  /** The reduced basis of ⟨f⟩^⊥ = {a : a·f = 0}: the linear relations among the m·f, for rising monomials m. */
  orthogonal(f: Polynomial<C>): Polynomial<C>[] {
    const { ring } = this;
    const relations: Polynomial<C>[] = [];
    const echelon = new Map<string, Multiple<C>>();
    const queue = [{ monomial: new Int32Array(ring.size) as Monomial, variable: 0, functional: () => f }];
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { monomial, variable } = next;
      if (relations.some((g) => divides(g.leadingMonomial, monomial))) continue;
      const functional = next.functional();
      const rest = reduced({ functional, factor: ring.term(ring.field.one, monomial) }, echelon);
      if (rest.functional.isZero()) {
        relations.push(rest.factor);
        continue;
      }
      echelon.set(rest.functional.leadingMonomial.join(), rest);
      for (let v = variable; v < ring.size; v++) {
        const multiple = timesVariable(monomial, v);
        const place = queue.findLastIndex((entry) => ring.compare(entry.monomial, 0, multiple, 0) > 0);
        queue.splice(place + 1, 0, { monomial: multiple, variable: v, functional: () => this.times(v, functional) });
      }
    }
    return relations;
  }
}

/** functional = factor·f. */
interface Multiple<C> {
  readonly functional: Polynomial<C>;
  readonly factor: Polynomial<C>;
}

function reduced<C>({ functional, factor }: Multiple<C>, echelon: ReadonlyMap<string, Multiple<C>>): Multiple<C> {
  const { field } = factor.ring;
  const multiples = [factor];
  let rest = functional;
  while (!rest.isZero()) {
    const pivot = echelon.get(rest.leadingMonomial.join());
    if (!pivot) break;
    const c = field.negate(field.multiply(rest.leadingCoefficient, field.inverse(pivot.functional.leadingCoefficient)));
    rest = rest.add(pivot.functional.scale(c));
    multiples.push(pivot.factor.scale(c));
  }
  return { functional: rest, factor: factor.ring.sum(multiples) };
}

const timesVariable = (m: Monomial, variable: number): Monomial => m.with(variable, m[variable] + 1);
