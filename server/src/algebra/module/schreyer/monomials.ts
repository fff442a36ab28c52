/** Gives each monomial a number, so that terms fit in typed arrays and compare at once. The monomial 1 is number 0. */
export class Monomials {
  private exponents: Int32Array;
  private hashes = new Int32Array(1024);
  private masks = new Int32Array(1024);
  private slots = new Int32Array(2048).fill(-1);
  private count = 0;

  constructor(readonly size: number) {
    this.exponents = new Int32Array(1024 * size);
    this.of(new Int32Array(size));
  }

  of(exponents: ArrayLike<number>, start = 0): number {
    const { size } = this;
    let hash = 0;
    for (let k = 0; k < size; k++) {
      this.exponents[this.count * size + k] = exponents[start + k];
      hash = (hash + Math.imul(exponents[start + k], scrambled(k + 1))) | 0;
    }
    return this.intern(hash);
  }

  /** a·b, or with `sign` -1 the quotient. Hashes are linear in the exponents. */
  times(a: number, b: number, sign = 1): number {
    const { size, exponents, hashes, count } = this;
    for (let k = 0; k < size; k++)
      exponents[count * size + k] = exponents[a * size + k] + sign * exponents[b * size + k];
    return this.intern((hashes[a] + sign * hashes[b]) | 0);
  }

  divides(a: number, b: number): boolean {
    const { size, exponents, masks } = this;
    if ((masks[a] & ~masks[b]) !== 0) return false;
    for (let k = 0; k < size; k++) if (exponents[a * size + k] > exponents[b * size + k]) return false;
    return true;
  }

  exponent(m: number, variable: number): number {
    return this.exponents[m * this.size + variable];
  }

  /** The candidate's exponents stand after the last monomial's. */
  private intern(hash: number): number {
    const { size, exponents, hashes, slots, count } = this;
    let slot = scrambled(hash) & (slots.length - 1);
    for (let m = slots[slot]; m >= 0; slot = (slot + 1) & (slots.length - 1), m = slots[slot]) {
      if (hashes[m] !== hash) continue;
      let k = 0;
      while (k < size && exponents[m * size + k] === exponents[count * size + k]) k++;
      if (k === size) return m;
    }
    slots[slot] = count;
    hashes[count] = hash;
    for (let k = 0; k < size; k++) if (exponents[count * size + k] > 0) this.masks[count] |= 1 << k;
    if (++this.count === hashes.length) this.grow();
    return count;
  }

  private grow(): void {
    [this.exponents, this.hashes, this.masks] = [this.exponents, this.hashes, this.masks].map((old) => {
      const larger = new Int32Array(2 * old.length);
      larger.set(old);
      return larger;
    }) as Int32Array<ArrayBuffer>[];
    const slots = new Int32Array(2 * this.slots.length).fill(-1);
    for (let m = 0; m < this.count; m++) {
      let slot = scrambled(this.hashes[m]) & (slots.length - 1);
      while (slots[slot] >= 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = m;
    }
    this.slots = slots;
  }
}

function scrambled(n: number): number {
  const mixed = Math.imul(n ^ (n >>> 15), 0x2c1b3c6d);
  const again = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39);
  return again ^ (again >>> 15);
}
