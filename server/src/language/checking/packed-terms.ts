// The terms of a long sum, from one check of each different factor.
import { QQ, type Rational } from "../../algebra/coefficients/rationals";
import { MAX_EXPONENT } from "../limits";
import { Refusal, Spoiled } from "../problem";
import { REMEMBERED_FACTORS } from "../syntax/packed-sum";
import type { PackedSummands } from "../syntax/tree";
import { coefficientOf, type RingDescription, ringOf } from "../values/ring";
import type { Context } from "./context";
import { factorsOf } from "./implicit-products";
import { asMonomial, type TermTable } from "./monomials";

interface Meaning {
  readonly coefficient: Rational;
  /** Variables and their exponents, in turn. */
  readonly powers: readonly number[];
}

export class PackedTerms implements TermTable {
  readonly coefficients: Rational[] = [];
  readonly exponents: Int32Array;
  hasVariables = false;
  private readonly ring?: RingDescription;
  private readonly size: number;
  private readonly meanings = new Map<number, Meaning | null>();

  constructor(
    private readonly summands: PackedSummands,
    private readonly context: Context,
  ) {
    const { ring } = context.scope;
    this.ring = ring?.kind === "ring" ? ring.description : undefined;
    this.size = this.ring?.variables.length ?? 0;
    this.exponents = new Int32Array(summands.length * this.size);
  }

  /** False for a summand that needs a check of its own, which every one with an error or a warning does. */
  take(index: number): boolean {
    const { summands, exponents, size } = this;
    const row = this.coefficients.length * size;
    const count = summands.factorCount(index);
    let [coefficient, hasVariables, isTerm] = [QQ.one, false, count > 0];
    for (let position = 0; isTerm && position < count; position++) {
      const meaning = this.meaningOf(summands.factorKey(index, position));
      isTerm = meaning !== null;
      if (!meaning) break;
      const { coefficient: factor, powers } = meaning;
      if (factor !== QQ.one) coefficient = coefficient === QQ.one ? factor : QQ.multiply(coefficient, factor);
      for (let k = 0; k < powers.length; k += 2) {
        isTerm &&= exponents[row + powers[k]] + powers[k + 1] <= MAX_EXPONENT;
        exponents[row + powers[k]] += powers[k + 1];
        hasVariables = true;
      }
    }
    if (isTerm) {
      this.coefficients.push(summands.isNegated(index) ? QQ.negate(coefficient) : coefficient);
      this.hasVariables ||= hasVariables;
    } else exponents.fill(0, row, row + size);
    return isTerm;
  }

  private meaningOf(key: number): Meaning | null {
    const known = this.meanings.get(key);
    if (known !== undefined) return known;
    if (this.meanings.size === REMEMBERED_FACTORS) this.meanings.clear();
    const meaning = this.check(key);
    this.meanings.set(key, meaning);
    return meaning;
  }

  /** The rules for a divisor are strictest after a variable, so what passes there means the same in every place. */
  private check(key: number): Meaning | null {
    const { divides, operand } = this.summands.factor(key);
    const silent = { ...this.context, warnings: [], contested: [] };
    try {
      const [first, ...rest] = factorsOf(operand, silent);
      const monomial = asMonomial([{ ...first, divides }, ...rest], false, silent.scope, true);
      if (!monomial || silent.warnings.length + silent.contested.length > 0) return null;
      // This refuses a number such as 0.5 where it has no value.
      if (this.ring) coefficientOf(ringOf(this.ring).field, monomial.coefficient);
      const powers: number[] = [];
      for (const [variable, exponent] of monomial.exponents) {
        if (variable >= this.size) return null;
        powers.push(variable, exponent);
      }
      return { coefficient: monomial.coefficient, powers };
    } catch (error) {
      if (error instanceof Refusal || error instanceof Spoiled) return null;
      throw error;
    }
  }
}
