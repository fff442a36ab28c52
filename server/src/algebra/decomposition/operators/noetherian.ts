// Noetherian operators of a primary ideal Q in characteristic 0 (Ehrenpreis, Palamodov). Over K(u), for an independent set
// u, its prime P is maximal, and the operators are a basis of the dual space there. They are as many as the multiplicity,
// and no fewer can serve (Cid-Ruiz and Sturmfels).
import type { Field } from "../../coefficients/field";
import { type Rational, rational } from "../../coefficients/rationals";
import { UnableError } from "../../errors";
import { ParameterField } from "../../fields/parameter-field";
import type { Workspace } from "../../groebner/engine";
import { leadingMonomials } from "../../groebner/engine";
import { Ideal } from "../../ideal/ideal";
import { independentSet } from "../../ideal/invariants";
import { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import { splitContent } from "../../polynomial/division";
import { flatteningOf } from "../../polynomial/generated-field";
import { type Monomial, sameExponents } from "../../polynomial/monomial";
import { block, grevlex } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";
import { moveTo, specialize } from "../../polynomial/transform";
import { Random } from "../../random";
import { dualBasis, type Point, vanishingExponent } from "./dual-space";

const MOST_OPERATORS = 5000n;
const MOST_EXCHANGES = 60;

/** The sum of coefficient·∂^orders, with the highest derivative first. */
export type DifferentialOperator<P> = readonly { readonly orders: Monomial; readonly coefficient: P }[];

/** By rising order, so the first is 1. Both ideals are under grevlex. */
export function operatorsOf<C>(primary: Ideal<C>, prime: Ideal<C>): DifferentialOperator<Polynomial<C>>[] {
  const { ring } = prime;
  const length = primary.degree() / prime.degree();
  if (length === 1n) return [[{ orders: new Int32Array(ring.size), coefficient: ring.one }]];
  if (length > MOST_OPERATORS)
    throw new UnableError(`the multiplicity is ${length}, and the limit for Noetherian operators is ${MOST_OPERATORS}`);
  const free = simplestParameters(prime);
  const unknowns = ring.indices.filter((variable) => !free.includes(variable));
  const occurring = new Set([...primary.generators, ...prime.generators].flatMap((f) => f.support()));
  const parameters = free.filter((variable) => occurring.has(variable));
  const { near, relations, there, back } = overParameters(ring, unknowns, parameters);
  const inputs = [primary.generators.map(there), [...prime.generators.map(there), ...relations]];
  const start = Ideal.fromBasis(near, [], Ideal.of(near, inputs.flat()).engine);
  const pointIn = <D>({ inputs: given }: Workspace<D>): Point<D> => ({
    count: unknowns.length,
    primary: given[1],
    prime: given[2],
  });
  const bound = start.decide(inputs, (workspace) => vanishingExponent(workspace, pointIn(workspace), length));
  const target = near.withOrder(block([grevlex(unknowns.length), grevlex(near.size - unknowns.length)]));
  const dual = start.compute(
    inputs,
    (workspace) => {
      const graded = { ...workspace, ring: workspace.ring.withOrder(near.order) };
      return dualBasis(graded, pointIn(workspace), bound);
    },
    target,
  );
  if (BigInt(dual.length) !== length) throw new UnableError("the operators found do not account for the multiplicity");
  return dual.map(back);
}

/**
 * An independent set over which the prime has few points, by exchanging one variable at a time. A fibre that is finite and
 * not empty shows that a set of that size is independent.
 */
function simplestParameters<C>(prime: Ideal<C>): number[] {
  const first = independentSet(prime);
  if (first.length === 0) return first;
  return prime.decide([], ({ ring, inputs, groebner }) => {
    const random = new Random(ring.size);
    const point = ring.indices.map(() => ring.field.fromInteger(BigInt(random.next())));
    const pointsOver = (set: readonly number[]): number => {
      const values = new Map(set.map((u) => [u, point[u]]));
      const fibre = groebner({ ring, generators: inputs[0].map((f) => specialize(f, values)) });
      const { dimension, degree } = HilbertSeries.of(leadingMonomials(fibre), ring.size);
      return dimension === set.length ? Number(degree) : Infinity;
    };
    const occurring = new Set(inputs[0].flatMap((f) => f.support()));
    const exchanges = [...occurring].flatMap((x) => first.flatMap((u, i) => (occurring.has(u) ? { x, i } : [])));
    let [best, fewest] = [first, pointsOver(first)];
    for (const { x, i } of exchanges.slice(0, MOST_EXCHANGES)) {
      const points = fewest > 1 && !best.includes(x) ? pointsOver(best.with(i, x)) : Infinity;
      if (points < fewest) [best, fewest] = [best.with(i, x), points];
    }
    return best.toSorted((u, v) => u - v);
  });
}

interface Passage<C> {
  /** QQ(u, t)[y, x, a] under grevlex, where K is QQ(t)[a]/(relations), and there is a y for each unknown x. */
  readonly near: PolynomialRing<unknown>;
  readonly relations: readonly Polynomial<unknown>[];
  there(f: Polynomial<C>): Polynomial<unknown>;
  /** The operator in which y^a stands for ∂^a/a!, without denominators. */
  back(f: Polynomial<unknown>): DifferentialOperator<Polynomial<C>>;
}

function overParameters<C>(ring: PolynomialRing<C>, unknowns: readonly number[], free: readonly number[]): Passage<C> {
  const own = flatteningOf(ring);
  const flat = (own?.flat ?? ring) as PolynomialRing<unknown>;
  const [dependent, parameters] = [
    [...unknowns, ...(own?.algebraics ?? [])],
    [...free, ...(own?.parameters ?? [])],
  ];
  const namesOf = (variables: readonly number[]): string[] => variables.map((variable) => flat.names[variable]);
  const field: Field<unknown> =
    parameters.length > 0 ? new ParameterField(flat.field, namesOf(parameters)) : flat.field;
  const near = new PolynomialRing(field, [...namesOf(unknowns).map((name) => `∂${name}`), ...namesOf(dependent)]);
  const cleared = flatteningOf(near);
  // For each variable of QQ[y, x, a, u, t], the one that it is in the flat ring.
  const places = [...unknowns.map(() => -1), ...dependent, ...parameters];
  const inverse = flat.indices.map((variable) => places.indexOf(variable));
  const fromFlat = (f: Polynomial<unknown>): Polynomial<unknown> =>
    cleared ? cleared.restore(moveTo(cleared.flat, f, inverse)) : moveTo(near, f, inverse);
  return {
    near,
    relations: own?.relations.map(fromFlat) ?? [],
    there: (f) => fromFlat(own?.flatten(f) ?? f),
    back(f) {
      const whole = withFactorials((flatteningOf(f.ring)?.flatten(f) ?? f) as Polynomial<Rational>, unknowns.length);
      return splitByOrders(whole, unknowns.length).map(([a, part]) => {
        const orders = new Int32Array(ring.size);
        for (const [i, x] of unknowns.entries()) orders[x] = a[i];
        const coefficient = moveTo(flat, part, places);
        return { orders, coefficient: own?.restore(coefficient) ?? (coefficient as Polynomial<C>) };
      });
    },
  };
}

const factorials = [1n];

function factorial(n: number): bigint {
  while (factorials.length <= n) factorials.push(factorials[factorials.length - 1] * BigInt(factorials.length));
  return factorials[n];
}

/** With each y^a divided by a!, and then scaled to coprime integers, of which the first is positive. */
function withFactorials(f: Polynomial<Rational>, count: number): Polynomial<Rational> {
  const divided = f.coefficients.map(({ numerator, denominator }, t) => {
    const orders = [...f.monomial(t).subarray(0, count)];
    return rational(
      numerator,
      orders.reduce((product, n) => product * factorial(n), denominator),
    );
  });
  const { integers } = splitContent(divided);
  const sign = integers[0] < 0n ? -1n : 1n;
  return f.ring.fromTerms(
    integers.map((n) => rational(sign * n)),
    f.exponents,
  );
}

/** The runs of terms that agree in the first variables. */
function splitByOrders(f: Polynomial<Rational>, count: number): [Monomial, Polynomial<unknown>][] {
  const orders = f.coefficients.map((_, t) => f.monomial(t).slice(0, count));
  const starts = [...orders.keys()].filter((t) => t === 0 || !sameExponents(orders[t], orders[t - 1]));
  return starts.map((from, k) => {
    const [to, { size }] = [starts[k + 1] ?? f.length, f.ring];
    return [orders[from], f.ring.fromTerms(f.coefficients.slice(from, to), f.exponents.slice(from * size, to * size))];
  });
}
