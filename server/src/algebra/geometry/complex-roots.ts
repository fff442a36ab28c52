// Proof that approximations stand for all the roots of a polynomial, and of which roots are real.
import { absolute } from "../coefficients/integers";
import { approximateRoots } from "./aberth";
import { areDisjoint, type Ball, type Complex, divideBalls, evaluateOnBall, modulusAbove } from "./ball";
import { differentiate, type IntegerPolynomial } from "./integer-polynomial";

export interface Isolation {
  readonly precision: number;
  /** Disjoint, with one root in each. A root is real exactly if the centre of its disc is. */
  readonly discs: readonly Ball[];
}

/** For an irreducible f of degree at least 2: isolations whose discs shrink to the roots. */
export function* isolateComplexRoots(f: IntegerPolynomial): Generator<Isolation, never> {
  const approximations = approximateRoots(f);
  for (;;) {
    const { precision, roots } = approximations.next().value;
    const discs = roots.flatMap((z) => inclusionDisc(f, z, precision) ?? []);
    const isolate = discs.every((a, i) => discs.every((b, j) => j >= i || areDisjoint(a, b)));
    if (discs.length === roots.length && isolate) yield { precision, discs };
  }
}

/**
 * Some root is within n·|f(z) / f'(z)| of z, because f'/f = Σ 1 / (z - root). A disc that meets the real axis is
 * widened to be its own mirror image, so that a root alone in it is its own conjugate.
 */
function inclusionDisc(f: IntegerPolynomial, z: Complex, precision: number): Ball | undefined {
  const [value, slope] = [f, differentiate(f)].map((g) => evaluateOnBall(g, { ...z, radius: 0n }, precision));
  const newton = divideBalls(value, slope, precision);
  if (!newton) return undefined;
  const radius = BigInt(f.length - 1) * (modulusAbove(newton) + newton.radius);
  return absolute(z.im) > radius ? { ...z, radius } : { re: z.re, im: 0n, radius: radius + absolute(z.im) };
}
