// The component of an ideal at its only prime of the largest dimension: its contraction from K(u)[x].
import type { Ideal } from "../../ideal/ideal";
import { towardsContraction } from "../search/contents";
import { contract, extend, extendOver } from "../search/extension";
import type { Thickening } from "./thickening";

export function primaryHull<C>({ prime, ideal }: Omit<Thickening<C>, "exponent">): Ideal<C> {
  if (ideal.degree() === prime.degree()) return prime;
  if (prime.dimension() === 0) return ideal;
  let extension = extend(ideal, prime);
  for (let larger = towardsContraction(extension); larger; larger = towardsContraction(extension))
    extension = extendOver(larger, extension.parameters);
  return contract(extension).contraction;
}
