// The places of GF(p)(t) are points over extensions of GF(p). Those that decide anything have 10^9 values for each
// parameter. Coefficients are interpolated over a smaller field, whose arithmetic is quicker.
import type { Field } from "../../coefficients/field";
import type { Place, Places, Sampler } from "../../coefficients/places";
import type { PrimeField } from "../../coefficients/prime-field";
import type { FiniteRing } from "../../factor/dense/finite-ring";
import { extensionOfDegree, extensionOfSize, LARGEST_FIELD } from "../../factor/dense/galois-field";
import { cantorZassenhaus } from "../../factor/univariate/cantor-zassenhaus";
import type { PolynomialRing } from "../../polynomial/ring";
import { Random } from "../../random";
import { AlgebraicExtension } from "../algebraic-extension";
import { assemble, interpolate, pointsOver, type Quotient } from "./parameters";

const LEAST_SIZE = 1e9;
/** Tables up to this size are quick to build. */
const TABLE_SIZE = 2 ** 16;
/** The sizes of the fields that interpolation tries in turn. */
const INTERPOLATION_SIZES = [2 ** 13, 2 ** 26];

interface LargeField<D = unknown> {
  readonly base: Place<number, D>;
  random(random: Random): D;
}

const largeFields = new Map<number, LargeField>();

function degreeReaching(size: number, wanted: number): number {
  let degree = 1;
  for (let reached = size; reached < wanted; reached *= size) degree++;
  return degree;
}

const containing = (field: Field<number>): Place<number, number> => ({ field, image: (c) => c });

function largeFieldOver(base: PrimeField): LargeField {
  const degree = degreeReaching(base.p, LEAST_SIZE);
  if (degree <= 2 && base.p ** degree <= LARGEST_FIELD) {
    const { field, q } = extensionOfDegree(base, degree);
    return { base: containing(field), random: (random) => random.below(q) };
  }
  const lower = extensionOfDegree(base, Math.max(1, degreeReaching(base.p, TABLE_SIZE + 1) - 1));
  const upper = degreeReaching(lower.q, LEAST_SIZE);
  const field = new AlgebraicExtension(lower.field, "@", irreducibleOver(lower, upper));
  return {
    base: { field, image: (c) => lower.trim([c]) },
    random: (random) => lower.randomPolynomial(upper, random),
  };
}

function irreducibleOver(ring: FiniteRing, degree: number): number[] {
  for (const random = new Random(degree); ; ) {
    const f = [...ring.randomUnits(degree, random), 1];
    if (ring.isSquarefree(f) && cantorZassenhaus(ring, f, random).length === 1) return f;
  }
}

export class FiniteParameterPlaces implements Places<Quotient> {
  readonly degree = 1;
  readonly parameterCount: number;
  private readonly base: PrimeField;

  constructor(private readonly symbols: PolynomialRing<number>) {
    this.parameterCount = symbols.size;
    this.base = symbols.field as PrimeField;
  }

  random(random: Random): Place<Quotient> {
    const large = largeFields.get(this.base.p) ?? largeFieldOver(this.base);
    largeFields.set(this.base.p, large);
    return pointsOver(large.base)(this.symbols.names.map(() => large.random(random)));
  }

  conjugates(random: Random): Place<Quotient>[] {
    return [this.random(random)];
  }

  lift(sampler: Sampler<Quotient>, random: Random): Quotient[][] | undefined {
    const { base } = this;
    for (const size of INTERPOLATION_SIZES) {
      const dense = extensionOfSize(base, size);
      if (dense.q > base.p && !dense.field.coding) continue;
      const found = interpolate(this.symbols, dense, containing(dense.field), sampler, random);
      // In lowest terms and with monic denominators, the true functions have their coefficients in GF(p).
      if (found?.polynomials.every((f) => f.coefficients.every((c) => c < base.p)))
        return assemble(found.layout, found.polynomials);
    }
    return undefined;
  }
}
