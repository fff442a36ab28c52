import { divideExactly } from "../../polynomial/division";
import type { Polynomial } from "../../polynomial/polynomial";
import type { Random } from "../../random";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { divisorFromFibres, sampleFibres } from "./divisor-from-fibres";
import { type Grading, regularPosition } from "./grading";
import { untilLucky } from "./images";

/**
 * A proper divisor of a normalized f, or undefined if f is coprime to its derivative in t, which must not be zero.
 * It aims at the factors of highest multiplicity, which have far fewer terms than the gcd with the derivative.
 */
export function repeatedDivisor<C>(f: Polynomial<C>, grading: Grading, random: Random): Polynomial<C> | undefined {
  const { images, revert } = regularPosition([f], grading);
  const [g] = images;
  const divisor = untilLucky(g, random, (dense) => {
    const start = sampleFibres(dense, images, random);
    if (!start) return undefined;
    const degree = lastLayer(dense, start.fibres).length - 1;
    if (degree === grading.width) return g;
    return degree > 0
      ? divisorFromFibres(start, degree, lastLayer, (d) => divideExactly(g, d) && d, random)
      : undefined;
  });
  return divisor === g ? undefined : revert(divisor);
}

/** What the last of repeated gcds with the derivative takes off. That is all of u exactly when u is squarefree. */
function lastLayer(dense: FiniteRing, [u]: readonly Dense[]): Dense {
  let [outer, inner] = [u, u];
  for (let slope = dense.derivative(u); slope.length > 0; slope = dense.derivative(inner)) {
    [outer, inner] = [inner, dense.gcd(inner, slope)];
  }
  return dense.quotient(outer, inner);
}
