import type { Polynomial } from "../../polynomial/polynomial";
import type { Random } from "../../random";
import { DegreeSieve } from "../degree-pattern";
import { degreesOf, distinctDegreeParts } from "../univariate/distinct-degree";
import type { Grading } from "./grading";
import { collect, imageRing, residues, termValues } from "./images";

/** What the univariate images of f in t prove. "separable" means that f is coprime to its derivative in t. */
export type Verdict = "irreducible" | "separable" | "unknown";

const FIELD_SIZE = 60;
const PRIME_BITS = 13;
const WIDEST = 400;

/**
 * Every factor of f must have positive degree in t, as in a regular grading. It keeps that degree in an image of full
 * degree, so the degree patterns of the images restrict the degrees of the factors.
 */
export function inspectFibres<C>(
  f: Polynomial<C>,
  { levels, width }: Pick<Grading, "levels" | "width">,
  random: Random,
): Verdict {
  if (width > WIDEST) return "unknown";
  const sieve = new DegreeSieve(width);
  const patience = Math.max(3, Math.min(8, Math.floor(100 / width)));
  let verdict: Verdict = "unknown";
  for (let idle = 0; idle < (verdict === "unknown" ? 2 : patience); idle++) {
    const dense = imageRing(f.ring.field, FIELD_SIZE, PRIME_BITS, random);
    const values = termValues(dense, f, residues(dense, f), dense.randomUnits(f.ring.size, random));
    const fibre = collect(dense, values, levels, width);
    if (fibre.length <= width || !dense.isSquarefree(fibre)) continue;
    verdict = "separable";
    if (sieve.restrict(degreesOf(distinctDegreeParts(dense, fibre)))) idle = -1;
    if (sieve.largestSmallDegree === 0) return "irreducible";
  }
  return verdict;
}
