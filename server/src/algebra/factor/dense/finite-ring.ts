import type { Field } from "../../coefficients/field";
import type { Random } from "../../random";
import { type Dense, DenseRing } from "./dense-ring";

/** GF(q)[x]. The field's elements are the integers in [0, q), and those below p form its prime field. */
export class FiniteRing extends DenseRing<number> {
  constructor(
    readonly field: Field<number>,
    readonly p: number,
    readonly q: number,
  ) {
    super(field);
  }

  randomUnit(random: Random): number {
    return 1 + random.below(this.q - 1);
  }

  randomUnits(count: number, random: Random): number[] {
    const units: number[] = [];
    while (units.length < count) units.push(this.randomUnit(random));
    return units;
  }

  randomPolynomial(length: number, random: Random): Dense {
    return this.trim(Array.from({ length }, () => random.below(this.q)));
  }
}
