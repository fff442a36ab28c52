/** The choices of `count` items, in lexicographic order of their positions. */
export function* subsets<T>(items: readonly T[], count: number, from = 0): Generator<T[]> {
  if (count === 0) yield [];
  else
    for (let i = from; i + count <= items.length; i++)
      for (const rest of subsets(items, count - 1, i + 1)) yield [items[i], ...rest];
}
