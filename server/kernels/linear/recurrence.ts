// The shortest linear recurrence of a sequence over GF(p), one term at a time (Berlekamp and Massey).
import { inverseMod } from "../modular";

export class Recurrence {
  /** With c = `current` and c_0 = 1, the sum of c_i·s_(n-i) over i up to `order` is zero for every n so far. */
  order: i32 = 0;
  count: i32 = 0;
  private current: StaticArray<u32>;
  /** What `current` was before the order last rose, the error that it made, and how many terms ago. */
  private before: StaticArray<u32>;
  private beforeOrder: i32 = 0;
  private beforeError: u32 = 1;
  private age: i32 = 0;
  private spare: StaticArray<u32>;
  private terms: StaticArray<u32>;

  constructor(
    private prime: u32,
    mostTerms: i32,
  ) {
    this.current = new StaticArray<u32>(mostTerms + 2);
    this.before = new StaticArray<u32>(mostTerms + 2);
    this.spare = new StaticArray<u32>(mostTerms + 2);
    this.terms = new StaticArray<u32>(mostTerms);
    this.current[0] = 1;
    this.before[0] = 1;
  }

  coefficient(i: i32): u32 {
    return this.current[i];
  }

  push(term: u32): void {
    const p = u64(this.prime);
    const n = this.count++;
    this.terms[n] = term;
    this.age++;
    let sum: u64 = 0;
    for (let i = 0; i <= this.order; i++) sum = (sum + u64(this.current[i]) * u64(this.terms[n - i])) % p;
    if (sum === 0) return;
    const rises = 2 * this.order <= n;
    if (rises) for (let i = 0; i <= this.order; i++) this.spare[i] = this.current[i];
    const factor = p - ((sum * u64(inverseMod(this.beforeError, this.prime))) % p);
    for (let i = 0; i <= this.beforeOrder; i++)
      this.current[i + this.age] = u32((u64(this.current[i + this.age]) + factor * u64(this.before[i])) % p);
    if (!rises) return;
    const free = this.before;
    this.before = this.spare;
    this.spare = free;
    this.beforeOrder = this.order;
    this.beforeError = u32(sum);
    this.age = 0;
    this.order = n + 1 - this.order;
  }
}
