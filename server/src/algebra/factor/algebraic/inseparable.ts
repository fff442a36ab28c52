// p-th roots in a field K = k(t)[a]/(relations) of characteristic p, which is not perfect if it has parameters.
import { power } from "../../coefficients/field";
import { buchberger } from "../../groebner/buchberger";
import { standardMonomials } from "../../monomial-ideal/standard-monomials";
import { asGenerated, type GeneratedField } from "../../polynomial/generated-field";
import { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";

/** The p-th root of an associate of f, if there is one. */
export function rootOverExtension<C>(f: Polynomial<C>): Polynomial<C> | undefined {
  const p = Number(f.ring.field.characteristic);
  if (f.exponents.some((e) => e % p !== 0)) return undefined;
  const roots: C[] = [];
  for (const c of f.monic().coefficients) {
    const root = rootOf(f.ring, c, p);
    if (root === undefined) return undefined;
    roots.push(root);
  }
  return new Polynomial(
    f.ring,
    roots,
    f.exponents.map((e) => e / p),
  );
}

/**
 * With a basis b_j of K over k(t), solves Σ λ_j^p·b_j^p = c for λ_j in k(t). The monomials a^i·t^e with e < p are
 * independent over k(t^p), so the coefficient of each gives one equation, whose p-th root is linear in the λ_j.
 */
function rootOf<C>({ field }: PolynomialRing<C>, c: C, p: number): C | undefined {
  const generated = asGenerated(field) as GeneratedField<C>;
  const { symbols, relations } = generated;
  const leads = relations.map((relation) => relation.leadingMonomial.slice(0, relations.length));
  const basis = standardMonomials(leads, relations.length).map((m) =>
    generated.elementOf(
      symbols.term(
        symbols.field.one,
        Int32Array.from(symbols.indices, (k) => m[k] ?? 0),
      ),
    ),
  );
  const ring = new PolynomialRing(
    field,
    basis.map((_, j) => `λ${j}`),
  );
  const equations = new Map<string, Polynomial<C>>();
  for (const [j, g] of generated.cleared([...basis.map((b) => power(field, b, p)), field.negate(c)]).entries()) {
    for (let t = 0; t < g.length; t++) {
      const key = g
        .monomial(t)
        .map((e, k) => (k < relations.length ? e : e % p))
        .join();
      const root = g.monomial(t).map((e, k) => (k < relations.length ? 0 : Math.floor(e / p)));
      const term = (j < basis.length ? ring.variable(j) : ring.one).scale(
        generated.elementOf(symbols.term(g.coefficients[t], root)),
      );
      equations.set(key, term.add(equations.get(key) ?? ring.zero));
    }
  }
  // Frobenius is injective, so a solution is unique, and the basis is the λ_j less their values.
  const solved = buchberger(ring, [...equations.values()]);
  if (solved[0].isConstant()) return undefined;
  return solved.reduce(
    (sum, g) => field.subtract(sum, field.multiply(g.coefficients[1] ?? field.zero, basis[g.support()[0]])),
    field.zero,
  );
}
