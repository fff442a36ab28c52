// What random fibres over finite fields prove about a finite algebra A = k(u)[x]/I, for a prime field k.
//
// Where no leading coefficient vanishes, A comes from a free algebra over a regular local ring, and so does each of its
// factors. If the fibre there is reduced then so is A, and a factor of A of degree d specializes to a product of fields
// whose degrees add up to d. So fibres with no proper subset sum in common prove that A is a field.
import { LargePrimeField } from "../../coefficients/large-prime-field";
import { minimalPolynomial } from "../../groebner/quotient-algebra";
import { restrictedOrder } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";
import { moveTo, specialize } from "../../polynomial/transform";
import { Random } from "../../random";
import { DegreeSieve } from "../degree-pattern";
import { LargePrimeRing } from "../dense/large-prime-ring";
import { normalized } from "../factorization";
import { factorModulo } from "../large-prime/univariate";
import { imageOf, imageRing } from "../multivariate/images";
import { degreesOf, distinctDegreeParts } from "../univariate/distinct-degree";

/** Gives up after this many fibres in a row that rule nothing out. */
const PATIENCE = 5;
const FIELD_SIZE = 100;

export interface FiniteAlgebra<C> {
  /** A minimal basis over k(u), under an order that eliminates the unknowns. */
  readonly basis: readonly Polynomial<C>[];
  readonly parameters: readonly number[];
  readonly unknowns: readonly number[];
  /** The dimension over k(u). */
  readonly degree: number;
}

/** If A is known to contain a field, the degree of that divides the degree of every factor. */
export function inspectAlgebra<C>(algebra: FiniteAlgebra<C>, subfieldDegree = 1): "field" | "reduced" | "unknown" {
  const [first] = algebra.basis;
  // A finite algebra has no fibre but itself.
  if (algebra.parameters.length === 0 && first.ring.field.characteristic > 0n) return "unknown";
  const random = new Random(first.hash());
  const sieve = new DegreeSieve(algebra.degree);
  sieve.restrict(new Array<number>(algebra.degree / subfieldDegree).fill(subfieldDegree));
  let isReduced = false;
  for (let idle = 0; sieve.largestSmallDegree > 0 && idle < PATIENCE; ) {
    const pattern = randomPattern(algebra, random);
    isReduced ||= pattern !== undefined;
    idle = pattern && sieve.restrict(pattern) ? 0 : idle + 1;
  }
  return sieve.largestSmallDegree === 0 ? "field" : isReduced ? "reduced" : "unknown";
}

/** The monic basis at a point, in a ring of the unknowns alone. Undefined if a leading coefficient vanishes there. */
export function fibreAt<D>(
  basis: readonly Polynomial<D>[],
  unknowns: readonly number[],
  point: ReadonlyMap<number, D>,
): Polynomial<D>[] | undefined {
  const { field, indices, order } = basis[0].ring;
  const ring = new PolynomialRing(field, unknowns.map(String), restrictedOrder(order, unknowns));
  const places = indices.map((variable) => unknowns.indexOf(variable));
  const fibre: Polynomial<D>[] = [];
  for (const f of basis) {
    const g = moveTo(ring, specialize(f, point), places);
    if (g.isZero() || unknowns.some((variable, i) => g.exponent(0, i) !== f.exponent(0, variable))) return undefined;
    fibre.push(g.monic());
  }
  return fibre;
}

/** The degrees of the fields in one fibre. Undefined unless a random form shows it to be reduced. */
function randomPattern<C>(algebra: FiniteAlgebra<C>, random: Random): number[] | undefined {
  const { field } = algebra.basis[0].ring;
  if (field instanceof LargePrimeField) {
    const dense = new LargePrimeRing(field.characteristic);
    const basis = algebra.basis as readonly Polynomial<bigint>[];
    const minimal = primitivePolynomial({ ...algebra, basis }, () => dense.scalars.fromInteger(BigInt(random.next())));
    return minimal && dense.isSquarefree(minimal)
      ? factorModulo(dense, minimal, random).map((g) => g.length - 1)
      : undefined;
  }
  const dense = imageRing(field, FIELD_SIZE, 31, random);
  const basis = algebra.basis.map((f) => imageOf(dense, normalized(f)));
  if (!basis.every((f) => f !== undefined)) return undefined;
  const minimal = primitivePolynomial({ ...algebra, basis }, () => dense.randomUnit(random));
  return minimal && dense.isSquarefree(minimal) ? degreesOf(distinctDegreeParts(dense, minimal)) : undefined;
}

/** The minimal polynomial of a random form on a random fibre, if the form generates it. */
function primitivePolynomial<D>(algebra: FiniteAlgebra<D>, scalar: () => D): D[] | undefined {
  const { basis, parameters, unknowns, degree } = algebra;
  const fibre = fibreAt(basis, unknowns, new Map(parameters.map((variable) => [variable, scalar()])));
  if (!fibre) return undefined;
  const { ring } = fibre[0];
  const minimal = minimalPolynomial(ring.sum(ring.indices.map((v) => ring.variable(v).scale(scalar()))), fibre);
  return minimal.length === degree + 1 ? minimal : undefined;
}
