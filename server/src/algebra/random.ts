/** Seeded pseudo-random numbers (a Weyl sequence through an integer mixer), so that every run repeats. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** 32 random bits. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return scramble(this.state) >>> 0;
  }

  /** An integer in [0, bound), for a bound up to 2^32. */
  below(bound: number): number {
    return (this.next() * 2 ** 21 + (this.next() >>> 11)) % bound;
  }
}

/** Folds the low 32 bits of `value` into a running hash. */
export function mixHash(hash: number, value: number): number {
  return scramble((Math.imul(hash, 0x01000193) + (value | 0) + 0x7f4a7c15) | 0);
}

/** 32 bits that depend on every digit of n. A residue would not: multiples of its modulus could be added unseen. */
export function hashInteger(n: bigint): number {
  if (BigInt.asIntN(32, n) === n) return Number(n);
  const digits = n.toString(16);
  let hash = digits.length;
  for (let at = 0; at < digits.length; at += 8) hash = mixHash(hash, Number.parseInt(digits.slice(at, at + 8), 16));
  return hash;
}

function scramble(bits: number): number {
  let z = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
  return z ^ (z >>> 16);
}
