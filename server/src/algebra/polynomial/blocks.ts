import type { Polynomial } from "./polynomial";

/** The finest grouping in which no two groups share a variable. Each keeps the order of the list. */
export function independentBlocks<C>(polynomials: readonly Polynomial<C>[]): Polynomial<C>[][] {
  const parent = polynomials.map((_, i) => i);
  const rootOf = (i: number): number => {
    for (; parent[i] !== i; i = parent[i]) parent[i] = parent[parent[i]];
    return i;
  };
  const lastUser = new Map<number, number>();
  for (const [i, f] of polynomials.entries()) {
    for (const variable of f.support()) {
      parent[rootOf(lastUser.get(variable) ?? i)] = rootOf(i);
      lastUser.set(variable, i);
    }
  }
  const blocks = new Map<number, Polynomial<C>[]>();
  for (const [i, f] of polynomials.entries()) {
    const block = blocks.get(rootOf(i));
    if (block) block.push(f);
    else blocks.set(rootOf(i), [f]);
  }
  return [...blocks.values()];
}
