// Under the substitution x_i ↦ x_i·t^(w_i), weights w that single out one term of f make its leading coefficient in t a
// monomial. The same then holds of every divisor, so contents and unknown leading coefficients never arise.
import { lex } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";
import type { Random } from "../../random";
import { assertDenseLength } from "../dense/dense-ring";
import { partialDegrees, type Substitution, withoutMonomial } from "../exponents";

export interface Grading {
  /** At least one is ±1, so that t can take that variable's place. */
  weights: readonly number[];
  /** The degree in t of each term, with the least made 0, and the greatest of them. */
  levels: readonly number[];
  width: number;
}

interface Candidate extends Grading {
  /** The variable whose weight stays ±1. */
  pivot: number;
  /** 0 when the grading is as wanted. */
  defect: number;
  cost: number;
}

interface Wishes {
  /** If positive, not every level may be a multiple of this. The polynomial is not a p-th power. */
  characteristic?: number;
  /** Degrees of another polynomial, whose width counts too. */
  otherDegrees?: ArrayLike<number>;
}

const PIVOTS_TRIED = 3;

/** A narrow grading in which f has a single term of top level. f is not constant and has no monomial content. */
export function regularGrading<C>(f: Polynomial<C>, random: Random, wishes: Wishes = {}): Grading {
  const { characteristic = 0, otherDegrees } = wishes;
  const degrees = partialDegrees(f);
  const price = (k: number): number => degrees[k] + (otherDegrees?.[k] ?? 0);
  const variables = f.ring.indices.filter((k) => degrees[k] > 0).sort((a, b) => price(a) - price(b));

  const moved = (from: Grading & { pivot: number }, variable: number, step: number): Candidate => {
    const levels = from.levels.map((level, t) => level + step * f.exponent(t, variable));
    const weights = from.weights.with(variable, from.weights[variable] + step);
    const { width, ties } = normalizeLevels(levels);
    const inseparable = characteristic > 0 && levels.every((level) => level % characteristic === 0);
    const cost = otherDegrees ? weights.reduce((sum, w, k) => sum + Math.abs(w) * otherDegrees[k], width) : width;
    return { pivot: from.pivot, weights, levels, width, defect: ties + Number(inseparable), cost };
  };
  const promise = ({ cost, defect }: Candidate): number => cost * (1 + Math.log2(1 + defect));

  /** Breaks ties greedily, and at random where that is stuck, until it succeeds or costs `limit`. */
  const improve = (start: Candidate, limit: number): Candidate | undefined => {
    const others = variables.filter((k) => k !== start.pivot);
    let current = start;
    for (let stuck = 0; current.defect > 0 && current.cost < limit; ) {
      let next: Candidate | undefined;
      for (const k of others) {
        for (const step of [1, -1]) {
          const candidate = moved(current, k, step);
          if (candidate.defect < current.defect && (!next || promise(candidate) < promise(next))) next = candidate;
        }
      }
      stuck += next ? 0 : 1;
      current = next ?? moved(current, others[random.below(others.length)], random.below(2) ? stuck : -stuck);
    }
    return current.cost < limit ? current : undefined;
  };

  const zero = { weights: f.ring.names.map(() => 0), levels: f.coefficients.map(() => 0), width: 0 };
  const starts: Candidate[] = [];
  let best: Candidate | undefined;
  for (let i = 0; i < 2 * variables.length && !best; i++) {
    const pivot = variables[i >> 1];
    const axis = moved({ ...zero, pivot }, pivot, i % 2 === 0 ? 1 : -1);
    if (axis.defect === 0) best = axis;
    else if (i < 2 * PIVOTS_TRIED) starts.push(axis);
  }
  for (const start of starts.sort((a, b) => promise(a) - promise(b))) {
    if (best && best.cost <= 2 * start.cost + 2) continue;
    best = improve(start, best?.cost ?? Number.POSITIVE_INFINITY) ?? best;
  }
  return best as Candidate;
}

/** Shifts the levels in place to start at 0, and counts the terms at the top beyond the first. */
function normalizeLevels(levels: number[]): { width: number; ties: number } {
  let low = levels[0];
  let high = levels[0];
  let ties = 0;
  for (let t = 1; t < levels.length; t++) {
    if (levels[t] < low) low = levels[t];
    if (levels[t] === high) ties++;
    else if (levels[t] > high) {
      high = levels[t];
      ties = 0;
    }
  }
  for (let t = 0; t < levels.length; t++) levels[t] -= low;
  return { width: high - low, ties };
}

/**
 * The polynomials in a lexicographic ring of t and the other variables of the first, which are those of all of them.
 * This is an automorphism of the Laurent ring, so it keeps the factors that are not monomials.
 */
export function regularPosition<C>(polynomials: readonly Polynomial<C>[], { weights }: Grading): Substitution<C> {
  const source = polynomials[0].ring;
  const degrees = partialDegrees(polynomials[0]);
  const pivot = source.indices.filter((k) => Math.abs(weights[k]) === 1).sort((a, b) => degrees[b] - degrees[a])[0];
  const places = [pivot, ...polynomials[0].support().filter((k) => k !== pivot)];
  const names = places.map((k) => source.names[k]);
  const target = new PolynomialRing(source.field, names, lex(places.length));
  const images = polynomials.map((f) => {
    const levels = f.coefficients.map((_, t) => places.reduce((sum, k) => sum + weights[k] * f.exponent(t, k), 0));
    assertDenseLength(normalizeLevels(levels).width);
    const exponents = new Int32Array(f.length * target.size);
    for (let t = 0; t < f.length; t++) {
      for (let i = 0; i < target.size; i++)
        exponents[t * target.size + i] = i === 0 ? levels[t] : f.exponent(t, places[i]);
    }
    return target.fromTerms(f.coefficients, exponents);
  });
  const revert = (image: Polynomial<C>): Polynomial<C> => {
    const g = withoutMonomial(image);
    const pivotExponents = g.coefficients.map(
      (_, t) =>
        weights[pivot] * places.reduce((rest, k, i) => rest - (i === 0 ? -1 : weights[k]) * g.exponent(t, i), 0),
    );
    normalizeLevels(pivotExponents);
    const exponents = new Int32Array(g.length * source.size);
    for (let t = 0; t < g.length; t++) {
      for (let i = 0; i < target.size; i++)
        exponents[t * source.size + places[i]] = i === 0 ? pivotExponents[t] : g.exponent(t, i);
    }
    return source.fromTerms(g.coefficients, exponents);
  };
  return { images, revert };
}
