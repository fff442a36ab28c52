import { exponentOverflow } from "../errors";
import type { Domain } from "../linear/domain";
import type { Comparator } from "../polynomial/order";
import type { PolynomialRing } from "../polynomial/ring";

export interface QueuedTerm<D> {
  coefficient: D;
  readonly exponents: number[];
  readonly hash: number;
  /** The next term in the same bucket. */
  next: QueuedTerm<D> | undefined;
}

/**
 * A sum of terms that gives up its largest first. A hash table gathers like terms as they come, so the heap holds each
 * monomial once, and adding a multiple of g costs the length of g however long the sum is.
 */
export class TermQueue<C, D> {
  private readonly heap: QueuedTerm<D>[] = [];
  private buckets = new Array<QueuedTerm<D> | undefined>(16).fill(undefined);
  private readonly product: number[];
  private readonly compare: Comparator;

  constructor(
    ring: PolynomialRing<C>,
    private readonly domain: Domain<C, D>,
  ) {
    this.product = new Array<number>(ring.size).fill(0);
    this.compare = ring.compare;
  }

  /** Adds factor·x^shift times the given terms, from the one at `start` on. */
  add(factor: D, shift: ArrayLike<number>, coefficients: readonly D[], exponents: Int32Array, start: number): void {
    const { domain, product } = this;
    const size = product.length;
    for (let t = start; t < coefficients.length; t++) {
      let hash = 0;
      for (let k = 0; k < size; k++) {
        const exponent = (exponents[t * size + k] + shift[k]) | 0;
        if (exponent < 0) throw exponentOverflow();
        product[k] = exponent;
        hash = Math.imul(hash + exponent, 0x2f0b4c47);
      }
      // Thirty bits, which the engine stores without boxing.
      hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
      const coefficient = domain.multiply(factor, coefficients[t]);
      const like = this.findProduct(hash);
      if (like) like.coefficient = domain.add(like.coefficient, coefficient);
      else this.insert({ coefficient, exponents: product.slice(), hash, next: undefined });
    }
  }

  scale(factor: D): void {
    for (const term of this.heap) term.coefficient = this.domain.multiply(term.coefficient, factor);
  }

  /** Removes the largest non-zero term. */
  pop(): QueuedTerm<D> | undefined {
    while (this.heap.length > 0) {
      const top = this.removeTop();
      this.unlink(top);
      if (!this.domain.isZero(top.coefficient)) return top;
    }
    return undefined;
  }

  private findProduct(hash: number): QueuedTerm<D> | undefined {
    const { product, buckets } = this;
    for (let term = buckets[hash & (buckets.length - 1)]; term; term = term.next) {
      if (term.hash !== hash) continue;
      let k = 0;
      while (k < product.length && term.exponents[k] === product[k]) k++;
      if (k === product.length) return term;
    }
    return undefined;
  }

  private insert(term: QueuedTerm<D>): void {
    const { heap } = this;
    if (2 * heap.length > this.buckets.length) {
      this.buckets = new Array<QueuedTerm<D> | undefined>(4 * this.buckets.length).fill(undefined);
      for (const old of heap) this.link(old);
    }
    this.link(term);
    this.siftUp(term, heap.length);
  }

  private link(term: QueuedTerm<D>): void {
    const bucket = term.hash & (this.buckets.length - 1);
    term.next = this.buckets[bucket];
    this.buckets[bucket] = term;
  }

  private unlink(term: QueuedTerm<D>): void {
    const bucket = term.hash & (this.buckets.length - 1);
    let previous = this.buckets[bucket];
    if (previous === term) this.buckets[bucket] = term.next;
    else {
      while (previous && previous.next !== term) previous = previous.next;
      if (previous) previous.next = term.next;
    }
  }

  private siftUp(term: QueuedTerm<D>, from: number): void {
    const { heap, compare } = this;
    let hole = from;
    while (hole > 0 && compare(term.exponents, 0, heap[(hole - 1) >> 1].exponents, 0) > 0) {
      heap[hole] = heap[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    heap[hole] = term;
  }

  /** The hole sinks to a leaf before the last term fills it, which takes one comparison a level (Floyd). */
  private removeTop(): QueuedTerm<D> {
    const { heap, compare } = this;
    const top = heap[0];
    const last = heap.pop() as QueuedTerm<D>;
    if (heap.length === 0) return top;
    let hole = 0;
    for (let child = 1; child < heap.length; child = 2 * hole + 1) {
      if (child + 1 < heap.length && compare(heap[child + 1].exponents, 0, heap[child].exponents, 0) > 0) child++;
      heap[hole] = heap[child];
      hole = child;
    }
    this.siftUp(last, hole);
    return top;
  }
}
