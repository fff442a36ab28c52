// Counting and listing subsets, permutations and exponent vectors.

/** n(n - 1)...(n - k + 1)/k!, also for a negative n. It is 0 for a negative k. */
export function binomial(n: bigint, k: bigint): bigint {
  if (k < 0n || (n >= 0n && k > n)) return 0n;
  const fewer = n >= 0n && n - k < k ? n - k : k;
  return productOfRange(n - fewer + 1n, n) / productOfRange(1n, fewer);
}

function productOfRange(low: bigint, high: bigint): bigint {
  if (low >= high) return low === high ? low : 1n;
  const middle = (low + high) >> 1n;
  return productOfRange(low, middle) * productOfRange(middle + 1n, high);
}

/** The same in floating point, for a size that is to be compared with a limit. */
export function roughBinomial(n: number, k: number): number {
  let count = k > n ? 0 : 1;
  for (let i = 1; i <= Math.min(k, n - k) && count < Infinity; i++) count = (count * (n + 1 - i)) / i;
  return count;
}

/** In lexicographic order of the positions. */
export function* subsets<T>(items: readonly T[], k: number): Generator<T[]> {
  if (k > items.length) return;
  const chosen = Array.from({ length: k }, (_, i) => i);
  for (;;) {
    yield chosen.map((i) => items[i]);
    const last = chosen.findLastIndex((position, i) => position < items.length - k + i);
    if (last < 0) return;
    chosen[last]++;
    for (let i = last + 1; i < k; i++) chosen[i] = chosen[i - 1] + 1;
  }
}

/** In lexicographic order of the positions. */
export function permutations<T>(items: readonly T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first, i) => permutations(items.toSpliced(i, 1)).map((rest) => [first, ...rest]));
}

/** The vectors of `size` natural numbers with this sum, in falling lexicographic order. */
export function* compositions(total: number, size: number): Generator<Int32Array> {
  const parts = new Int32Array(size);
  parts[0] = total;
  for (;;) {
    yield parts.slice();
    const rest = parts[size - 1];
    parts[size - 1] = 0;
    const giver = parts.findLastIndex((part) => part > 0);
    if (giver < 0) return;
    parts[giver]--;
    parts[giver + 1] = rest + 1;
  }
}
