import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { ResidueRing } from "../dense/residue-ring";

interface Node {
  /** Monic: the product of the leaves below. */
  value: Dense<bigint>;
  split?: {
    small: Node;
    large: Node;
    /** 1/large modulo small. It lags one step behind, since the last step does not need it. */
    inverse: Dense<bigint>;
  };
}

/** Lifts a factorization of f into coprime monic factors from GF(p) to ZZ/p^k, by quadratic steps down a tree. */
export class HenselTree {
  ring: ResidueRing;
  exponent = 1;
  private readonly p: bigint;
  private readonly leaves: Node[];
  private readonly root: Node;
  private inverseRing: ResidueRing;

  constructor(
    private readonly f: Dense<bigint>,
    base: FiniteRing,
    factors: readonly Dense[],
  ) {
    this.p = BigInt(base.p);
    this.ring = new ResidueRing(this.p);
    this.inverseRing = this.ring;
    this.leaves = factors.map((factor) => ({ value: factor.map(BigInt) }));
    // Joining the two smallest each time keeps the large factors near the root (Huffman).
    const forest = factors.map((image, i) => ({ image, node: this.leaves[i] }));
    while (forest.length > 1) {
      const [small, large] = forest.sort((a, b) => a.image.length - b.image.length).splice(0, 2);
      const image = base.multiply(small.image, large.image);
      const inverse = (base.inverseMod(large.image, small.image) as Dense).map(BigInt);
      forest.push({
        image,
        node: { value: image.map(BigInt), split: { small: small.node, large: large.node, inverse } },
      });
    }
    this.root = forest[0].node;
  }

  get factors(): Dense<bigint>[] {
    return this.leaves.map((leaf) => leaf.value);
  }

  /** For an exponent up to twice the present one. */
  liftTo(exponent: number): void {
    const next = new ResidueRing(this.p ** BigInt(exponent));
    this.lift(this.root, next.monic(next.reduce(this.f)), next);
    [this.inverseRing, this.ring, this.exponent] = [this.ring, next, exponent];
  }

  private lift(node: Node, value: Dense<bigint>, next: ResidueRing): void {
    node.value = value;
    const { split } = node;
    if (!split) return;
    const { ring } = this;
    const [small, large] = [split.small.value, split.large.value];
    if (this.inverseRing !== ring) {
      const unit = ring.multiplyMod(split.inverse, ring.remainder(large, small), small);
      split.inverse = ring.multiplyMod(split.inverse, ring.subtract([2n], unit), small);
    }
    const error = ring.reduce(ring.integerProduct(small, large).map((c, i) => (value[i] - c) / ring.modulus));
    const smallStep = ring.multiplyMod(ring.remainder(error, small), split.inverse, small);
    const largeStep = ring.quotient(ring.subtract(error, ring.multiply(smallStep, large)), small);
    const corrected = (a: Dense<bigint>, step: Dense<bigint>): Dense<bigint> =>
      a.map((c, i) => (c + (step[i] ?? 0n) * ring.modulus) % next.modulus);
    this.lift(split.small, corrected(small, smallStep), next);
    this.lift(split.large, corrected(large, largeStep), next);
  }
}
