// A tree takes some two thousand bytes for each term. The terms of a long polynomial are made of few different factors,
// so such a sum only notes where each was first written, and reads a summand again if somebody asks for its tree.
import { childrenOf, type Expression, type Factor, type PackedSummands, type Sum, type Summand } from "./tree";

/** A shorter sum is a tree. */
export const SHORTEST_PACKED = 64;
/** Different factors that are remembered at a time, for when every coefficient is another. */
export const REMEMBERED_FACTORS = 2 ** 14;

/** Reads the text again from an offset. */
export interface Rereader {
  productAt(offset: number): Expression;
  factorAt(offset: number): Expression;
}

function isSimple(part: Expression): boolean {
  if (part.kind === "name" || part.kind === "number") return true;
  if (part.kind === "power") return isSimple(part.base) && isSimple(part.exponent);
  if (part.kind === "call" || (part.kind === "sum" && (part.packed || part.summands.length > 1))) return false;
  return childrenOf(part).every(isSimple);
}

class Integers {
  values = new Int32Array(SHORTEST_PACKED);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }
}

export class SumPacker implements PackedSummands {
  readonly trees = new Map<number, Summand>();
  /** Twice an offset, plus one after a minus sign. */
  private readonly starts = new Integers();
  private readonly firstFactors = new Integers();
  /** Twice the offset of a factor with the same text, plus one after a slash. */
  private readonly keys = new Integers();
  private readonly offsets = new Map<string, number>();
  private end = 0;

  constructor(
    private readonly text: string,
    private readonly reader: Rereader,
  ) {
    this.firstFactors.push(0);
  }

  get length(): number {
    return this.starts.length;
  }

  push(summand: Summand): void {
    const { negated, operand } = summand;
    const factors = operand.kind === "product" ? operand.factors : [{ divides: false, operand }];
    if (factors.every((factor) => isSimple(factor.operand)))
      for (const factor of factors) this.keys.push(2 * this.firstOffsetOf(factor.operand) + Number(factor.divides));
    else this.trees.set(this.length, summand);
    this.starts.push(2 * operand.start + Number(negated));
    this.firstFactors.push(this.keys.length);
    this.end = operand.end;
  }

  /** It equals the tree in all that can be enumerated. */
  toSum(start: number): Sum {
    this.offsets.clear();
    let summands: Summand[] | undefined;
    const all = (): Summand[] => (summands ??= Array.from({ length: this.length }, (_, i) => this.summand(i)));
    return Object.defineProperties({ kind: "sum", start, end: this.end } as Sum, {
      summands: { get: all, enumerable: true },
      packed: { value: this },
    });
  }

  summand(index: number): Summand {
    const operandAt = this.starts.values[index] >> 1;
    return this.trees.get(index) ?? { negated: this.isNegated(index), operand: this.reader.productAt(operandAt) };
  }

  isNegated(index: number): boolean {
    return this.starts.values[index] % 2 === 1;
  }

  factorCount(index: number): number {
    return this.firstFactors.values[index + 1] - this.firstFactors.values[index];
  }

  factorKey(index: number, position: number): number {
    return this.keys.values[this.firstFactors.values[index] + position];
  }

  factor(key: number): Factor {
    return { divides: key % 2 === 1, operand: this.reader.factorAt(key >> 1) };
  }

  private firstOffsetOf({ start, end }: Expression): number {
    const written = this.text.slice(start, end);
    const known = this.offsets.get(written);
    if (known !== undefined) return known;
    if (this.offsets.size === REMEMBERED_FACTORS) this.offsets.clear();
    this.offsets.set(written, start);
    return start;
  }
}
