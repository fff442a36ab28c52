// K[x], whose primitives are the engine of `ideal/` and `decomposition/`.
import { decompose } from "../decomposition/components/decompose";
import { derivationOf } from "../decomposition/questions/derivation";
import { factorOverField } from "../decomposition/search/factors";
import { minimalPrimes } from "../decomposition/search/minimal-primes";
import { gcd } from "../factor/gcd";
import type { Engine } from "../groebner/engine";
import { dimension } from "../ideal/dimension";
import { eliminate } from "../ideal/elimination";
import { Ideal } from "../ideal/ideal";
import { intersect } from "../ideal/intersection";
import { isSubset, lift, normalForm } from "../ideal/membership";
import { quotient } from "../ideal/quotient";
import { saturate } from "../ideal/saturation";
import { determinant, minors } from "../linear/minors";
import { memoized } from "../memo";
import { Inputs } from "../module/presentation";
import { preimage } from "../module/ring-map";
import type { HilbertSeries } from "../monomial-ideal/hilbert-series";
import type { Monomial } from "../polynomial/monomial";
import { moveTo } from "../polynomial/transform";
import { exactIdeal } from "../proof/exact";
import { type Definition, type Verification, verify } from "../proof/verify";
import { type BaseIdeal, type BaseKind, type Component, mapComponent, type Polynomial, type Ring } from "./ring-kind";

export type PlainIdeal = Ideal<unknown>;

export const overField = memoized(
  (ring: Ring): BaseKind => ({
    ring,
    dimension: ring.size,
    modulus: [],
    get base() {
      return overField(ring);
    },
    get zero() {
      return fieldIdeal(Ideal.of(ring, []));
    },
    ideal: (generators) => fieldIdeal(Ideal.of(ring, generators)),
    idealOfBasis: (basis) => fieldIdeal(Ideal.fromBasis(ring, basis)),
    exactIdeal: (generators) => fieldIdeal(exactIdeal(ring, generators)),
    descend: (ideal) => ideal,
    representative: (f) => f,
    preimage: (map, ideal: FieldIdeal) => fieldIdeal(preimage(map, ideal.plain)),
    compute: (recipe, ...matrices) => new Inputs(...matrices).compute((...inputs) => [recipe(...inputs)])[0],
    cofactors: (f, generators) => lift(f, Ideal.of(ring, generators)),
    factor: factorOverField,
    gcd,
    determinant,
    minors,
  }),
);

export const fieldIdeal = memoized((plain: PlainIdeal): FieldIdeal => new FieldIdeal(plain));

const plainOf = ({ plain }: FieldIdeal): PlainIdeal => plain;

export class FieldIdeal implements BaseIdeal {
  readonly kind: BaseKind;
  readonly ring: Ring;
  readonly engine: Engine<unknown>;
  readonly cover = this;
  readonly contraction = this;
  readonly affine = this;

  constructor(readonly plain: PlainIdeal) {
    this.kind = overField(plain.ring);
    this.ring = plain.ring;
    this.engine = plain.engine;
  }

  get generators(): readonly Polynomial[] {
    return this.plain.generators;
  }

  basis(): readonly Polynomial[] {
    return this.plain.basis();
  }

  gradedBasis(): readonly Polynomial[] {
    return this.plain.graded.basis().map((f) => moveTo(this.ring, f));
  }

  leads(): readonly Monomial[] {
    return this.plain.leads();
  }

  normalForm(f: Polynomial): Polynomial {
    return normalForm(f, this.plain);
  }

  includes(other: FieldIdeal): boolean {
    return isSubset(other.plain, this.plain);
  }

  isUnit(): boolean {
    return this.plain.isUnit();
  }

  plusMonomials(monomials: readonly Polynomial[]): FieldIdeal {
    const { graded } = this.plain;
    const moved = monomials.map((m) => moveTo(graded.ring, m));
    const given = graded.givenGenerators;
    return fieldIdeal((given ? graded.sibling([...given, ...moved]) : graded.plus(moved)).inRing(this.ring));
  }

  intersect(others: readonly FieldIdeal[]): FieldIdeal {
    return fieldIdeal(intersect(this.ring, [this, ...others].map(plainOf)));
  }

  quotient(divisor: FieldIdeal): FieldIdeal {
    return fieldIdeal(quotient(this.plain, divisor.plain));
  }

  saturate(divisor: FieldIdeal): FieldIdeal {
    return fieldIdeal(saturate(this.plain, divisor.plain));
  }

  eliminate(variables: readonly number[]): FieldIdeal {
    return fieldIdeal(eliminate(this.plain, variables));
  }

  dimension(): number {
    return dimension(this.plain);
  }

  hilbertSeries(): HilbertSeries {
    return this.plain.hilbertSeries();
  }

  minimalPrimes(): FieldIdeal[] {
    return minimalPrimes(this.plain).map(fieldIdeal);
  }

  components(): Component<FieldIdeal>[] {
    return decompose(this.plain).map((component) => mapComponent(component, fieldIdeal));
  }

  verify(components: readonly Component<FieldIdeal>[], definition: Definition): Verification {
    const claimed = components.map((component) => mapComponent(component, plainOf));
    return verify(this.plain, claimed, definition);
  }

  derivation(): string[] {
    return derivationOf(this.plain);
  }
}
