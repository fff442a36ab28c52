import type { Dense, DenseRing } from "../dense/dense-ring";

/** The map g ↦ g(h) mod f (Brent and Kung), with a table of powers of h whose size suits that many uses. */
export function composer<C>(ring: DenseRing<C>, h: Dense<C>, f: Dense<C>, uses: number): (g: Dense<C>) => Dense<C> {
  const degree = f.length - 1;
  const count = Math.min(degree, Math.ceil(Math.sqrt(degree * Math.max(1, uses))));
  const powers: Dense<C>[] = [[ring.scalars.one]];
  while (powers.length <= count) powers.push(ring.multiplyMod(powers[powers.length - 1], h, f));
  const combine = ring.combiner(powers.slice(0, count), degree);
  return (g) => combine(g).reduceRight((sum, block) => ring.add(ring.multiplyMod(sum, powers[count], f), block), []);
}
