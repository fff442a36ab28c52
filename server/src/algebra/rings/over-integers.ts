// ZZ[x], whose primitives are those of `integers/`.

import { DirectEngine, type Engine } from "../groebner/engine";
import type { Ideal } from "../ideal/ideal";
import { fibreRing, imageIn, integral } from "../integers/coefficient-maps";
import { cofactors } from "../integers/cofactors";
import { decompose, minimalPrimes } from "../integers/decompose";
import { factor, gcd } from "../integers/factor";
import { gradedRing, IntegerIdeal } from "../integers/integer-ideal";
import { eliminate, intersectAll, quotientBy, saturateBy } from "../integers/operations";
import type { IntegerPolynomial, IntegerPolynomialRing } from "../integers/reduction";
import { preimageOverIntegers } from "../integers/ring-map";
import { integerSolver } from "../integers/solver";
import { badPrimes } from "../integers/torsion";
import { Matrix as MatrixOver } from "../linear/matrix";
import { determinant, minors } from "../linear/minors";
import { memoized } from "../memo";
import { moveMatrix } from "../module/columns";
import type { RingMap } from "../module/ring-map";
import type { Monomial } from "../polynomial/monomial";
import { moveTo } from "../polynomial/transform";
import { verify } from "../proof/integers";
import type { Definition, Verification } from "../proof/verify";
import { type BaseIdeal, type BaseKind, type Component, type Matrix, mapComponent, type Polynomial } from "./ring-kind";

type Integral = readonly IntegerPolynomial[];

export const overIntegers = memoized((ring: IntegerPolynomialRing): BaseKind => {
  const ideal = (generators: Integral): IntegralIdeal => new IntegralIdeal(new IntegerIdeal(ring, generators));
  const rationals = fibreRing(ring, 0n);
  const overRationals = ({ rows, rowCount, columnCount }: MatrixOver<bigint>): Matrix =>
    MatrixOver.tabulate(rationals, rowCount, columnCount, (i, j) => imageIn(rationals, rows[i][j]));
  return {
    ring,
    dimension: ring.size + 1,
    modulus: [],
    get base() {
      return overIntegers(ring);
    },
    get zero() {
      return ideal([]);
    },
    ideal,
    idealOfBasis: ideal,
    exactIdeal: ideal,
    descend: (same) => same,
    representative: (f) => f,
    preimage: (map: RingMap<bigint>, { strong }: IntegralIdeal) => new IntegralIdeal(preimageOverIntegers(map, strong)),
    compute: (recipe, ...matrices: MatrixOver<bigint>[]) =>
      moveMatrix(ring, recipe(integerSolver, ...matrices.map((matrix) => moveMatrix(gradedRing(ring), matrix)))),
    cofactors,
    factor,
    gcd,
    determinant: (matrix: MatrixOver<bigint>) => integral(ring, determinant(overRationals(matrix))),
    minors: (size, matrix: MatrixOver<bigint>) => minors(size, overRationals(matrix)).map((f) => integral(ring, f)),
  };
});

const gradedOf = ({ graded }: IntegralIdeal): IntegerIdeal => graded;

export class IntegralIdeal implements BaseIdeal {
  readonly kind: BaseKind;
  readonly ring: IntegerPolynomialRing;
  readonly generators: Integral;
  readonly engine: Engine<unknown> = new DirectEngine<bigint>(integerSolver);
  readonly cover = this;
  readonly contraction = this;
  readonly affine = this;

  constructor(readonly strong: IntegerIdeal) {
    this.kind = overIntegers(strong.ring);
    this.ring = strong.ring;
    this.generators = strong.generators;
  }

  get graded(): IntegerIdeal {
    return this.strong.underGrevlex;
  }

  /** The result of an operation under grevlex, in this ideal's ring. */
  readonly restore = (result: IntegerIdeal): IntegralIdeal => new IntegralIdeal(result.inRing(this.ring));

  basis(): Integral {
    return this.strong.basis();
  }

  gradedBasis(): Integral {
    return this.graded.basis().map((f) => moveTo(this.ring, f));
  }

  leads(): Monomial[] {
    return this.basis().map((f) => f.leadingMonomial);
  }

  normalForm(f: IntegerPolynomial): Polynomial {
    return this.strong.normalForm(f);
  }

  includes(other: IntegralIdeal): boolean {
    return this.graded.includes(other.graded);
  }

  isUnit(): boolean {
    return this.strong.isUnit();
  }

  plusMonomials(monomials: Integral): BaseIdeal {
    return this.kind.ideal([...this.generators, ...monomials]);
  }

  intersect(others: readonly IntegralIdeal[]): IntegralIdeal {
    return this.restore(intersectAll(this.graded.ring, [this, ...others].map(gradedOf)));
  }

  quotient({ graded }: IntegralIdeal): IntegralIdeal {
    return this.restore(quotientBy(this.graded, graded.generators));
  }

  saturate({ graded }: IntegralIdeal): IntegralIdeal {
    const parts = graded.generators.map((h) => saturateBy(this.graded, h)[0]);
    return this.restore(intersectAll(graded.ring, parts));
  }

  eliminate(variables: readonly number[]): IntegralIdeal {
    return this.restore(eliminate(this.graded, variables));
  }

  dimension(): number {
    return this.strong.dimension();
  }

  hilbertSeries(): undefined {
    return undefined;
  }

  /** By default, the fibres' primes come from the engine's own search. */
  minimalPrimes(ofFibre?: <C>(fibre: Ideal<C>) => Ideal<C>[]): IntegralIdeal[] {
    return minimalPrimes(this.graded, ofFibre).map(this.restore);
  }

  components(): Component<IntegralIdeal>[] {
    return decompose(this.graded).map((component) => mapComponent(component, this.restore));
  }

  verify(components: readonly Component<IntegralIdeal>[], definition: Definition): Verification {
    const claimed = components.map((component) => mapComponent(component, gradedOf));
    return verify(this.graded, claimed, definition);
  }

  derivation(): string[] {
    const primes = badPrimes(this.graded).map(({ p }) => p);
    const torsion =
      primes.length > 0
        ? `The torsion lies over ${primes.join(", ")}, and was decomposed over each.`
        : "There is no torsion.";
    if (this.graded.characteristic > 0n) return [torsion];
    return ["The part without torsion was decomposed over QQ, and contracted.", torsion];
  }
}
