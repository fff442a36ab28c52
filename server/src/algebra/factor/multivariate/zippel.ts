// Sparse interpolation, one variable at a time (Zippel). Polynomials lie in a lexicographic ring whose first variable is t.
// The results are only probably right: the caller verifies them.
import { Polynomial } from "../../polynomial/polynomial";
import type { Random } from "../../random";
import { fromDense } from "../dense/conversion";
import { type Dense, filled } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { type Bivariate, coefficientAt } from "./bivariate";
import { exponentsOf, termValues } from "./images";

/**
 * Finds the unknowns on a plane in t and one more variable y, from the inputs on that plane and the unknowns where
 * y is the anchor. Undefined if the plane is unlucky.
 */
export type PlaneSolver = (inputs: Bivariate[], anchored: Dense[], anchor: number) => Bivariate[] | undefined;

const TRIES_FOR_DISTINCT_NODES = 6;

/** Recovers unknown polynomials from their fibres at `anchor`. `makeSolver` is called once for each variable. */
export function interpolateSparsely(
  dense: FiniteRing,
  inputs: readonly Polynomial<number>[],
  anchor: readonly number[],
  fibres: readonly Dense[],
  makeSolver: () => PlaneSolver,
  random: Random,
): Polynomial<number>[] | undefined {
  const { ring } = inputs[0];
  const restrictions = [inputs];
  for (let variable = ring.size - 1; variable > 1; variable--) {
    restrictions.unshift(restrictions[0].map((f) => fixVariable(dense, f, variable, anchor[variable])));
  }
  let known: Polynomial<number>[] | undefined = fibres.map((fibre) => fromDense(ring, fibre, 0));
  for (let variable = 1; known && variable < ring.size; variable++) {
    known = adjoinVariable(dense, restrictions[variable - 1], known, variable, anchor[variable], makeSolver(), random);
  }
  return known;
}

/** Recovers an unknown with the monomials of `model`, given the way from fibres of the inputs to its own. */
export function interpolateOnSupport(
  dense: FiniteRing,
  inputs: readonly Polynomial<number>[],
  model: Polynomial<number>,
  unknownFibre: (fibres: readonly Dense[]) => Dense | undefined,
  random: Random,
): Polynomial<number>[] | undefined {
  const { ring } = inputs[0];
  const skeleton = new Polynomial(ring, filled(model.length, 1), model.exponents);
  const solve: PlaneSolver = (planes) => {
    const fibre = unknownFibre(planes.map((plane) => plane[0]));
    return fibre && [[fibre]];
  };
  // This is the step for a variable after the last, in which everything is constant.
  return adjoinVariable(dense, inputs, [skeleton], ring.size, 1, solve, random);
}

function fixVariable(dense: FiniteRing, f: Polynomial<number>, variable: number, value: number): Polynomial<number> {
  const values = termValues(dense, f, f.coefficients, filled(f.ring.size, 1).with(variable, value));
  const exponents = f.exponents.slice();
  for (let i = variable; i < exponents.length; i += f.ring.size) exponents[i] = 0;
  return f.ring.fromTerms(values, exponents);
}

/** Assumes that no monomial in the earlier variables was lost at the anchor, and spends one more plane to check it. */
function adjoinVariable(
  dense: FiniteRing,
  inputs: readonly Polynomial<number>[],
  known: readonly Polynomial<number>[],
  variable: number,
  anchor: number,
  solve: PlaneSolver,
  random: Random,
): Polynomial<number>[] | undefined {
  for (let tries = 0; tries < TRIES_FOR_DISTINCT_NODES; tries++) {
    const ratio = inputs[0].ring.indices.map((k) => (k > 0 && k < variable ? dense.randomUnit(random) : 1));
    const skeletons = known.map((g) => new PowersOfPoint(dense, g, ratio, variable));
    const nodes = skeletons.flatMap((skeleton) => skeleton.nodesByDegree);
    if (nodes.some((group) => new Set(group).size < group.length)) continue;
    const planes = variable === 1 ? 1 : 1 + nodes.reduce((most, group) => Math.max(most, group.length), 0);
    const sequences = inputs.map((f) => new PowersOfPoint(dense, f, ratio, variable));
    const samples: Bivariate[][] = known.map(() => []);
    for (let k = 0; k < planes; k++) {
      const restricted = sequences.map((sequence) => sequence.next());
      const anchored = skeletons.map((skeleton) => skeleton.next()[0]);
      const solution = solve(restricted, anchored, anchor);
      if (!solution) return undefined;
      for (const [i, sample] of solution.entries()) samples[i].push(sample);
    }
    const extended = known.map((g, i) => fitSkeleton(dense, g, skeletons[i].nodesByDegree, samples[i], variable));
    return extended.every((g) => g !== undefined) ? extended : undefined;
  }
  return undefined;
}

/** The restrictions of f to the planes where the earlier variables are the first, second, ... power of a point. */
class PowersOfPoint {
  private readonly values: number[];
  private readonly ratios: number[];
  private readonly degreesInT: number[];
  private readonly degreesInY: number[];
  private readonly rows: number;

  constructor(
    private readonly dense: FiniteRing,
    f: Polynomial<number>,
    point: readonly number[],
    variable: number,
  ) {
    this.values = f.coefficients.slice();
    this.ratios = termValues(dense, f, filled(f.length, 1), point);
    this.degreesInT = exponentsOf(f, 0);
    this.degreesInY = variable < f.ring.size ? exponentsOf(f, variable) : filled(f.length, 0);
    this.rows = variable < f.ring.size ? f.degreeIn(variable) + 1 : 1;
  }

  /** For each power of t, the values at the point of the monomials that go with it. */
  get nodesByDegree(): number[][] {
    const groups = Array.from({ length: this.degreesInT[0] + 1 }, (): number[] => []);
    for (let t = 0; t < this.ratios.length; t++) groups[this.degreesInT[t]].push(this.ratios[t]);
    return groups;
  }

  next(): Bivariate {
    const { values, ratios, degreesInT, degreesInY, dense } = this;
    const { field } = dense;
    const rows = Array.from({ length: this.rows }, () => filled(degreesInT[0] + 1, 0));
    for (let t = 0; t < values.length; t++) {
      const row = rows[degreesInY[t]];
      values[t] = field.multiply(values[t], ratios[t]);
      row[degreesInT[t]] = field.add(row[degreesInT[t]], values[t]);
    }
    return rows.map((row) => dense.trim(row));
  }
}

/** The polynomial with those samples whose monomials are those of the skeleton times powers of the variable. */
function fitSkeleton(
  dense: FiniteRing,
  skeleton: Polynomial<number>,
  nodesByDegree: readonly number[][],
  samples: readonly Bivariate[],
  variable: number,
): Polynomial<number> | undefined {
  const { ring } = skeleton;
  const coefficients: number[] = [];
  const exponents: number[] = [];
  for (let degree = nodesByDegree.length - 1, term = 0; degree >= 0; degree--) {
    const nodes = nodesByDegree[degree];
    const sums = samples.slice(0, nodes.length + 1).map((sample) => coefficientAt(sample, degree));
    const solution = solveVandermonde(dense, nodes, sums);
    if (!solution) return undefined;
    for (const inY of solution) {
      for (let e = inY.length - 1; e >= 0; e--) {
        if (inY[e] === 0) continue;
        coefficients.push(inY[e]);
        for (let k = 0; k < ring.size; k++) exponents.push(k === variable ? e : skeleton.exponent(term, k));
      }
      term++;
    }
  }
  return coefficients.length > 0 ? new Polynomial(ring, coefficients, Int32Array.from(exponents)) : undefined;
}

/** The vectors c_i with Σ c_i·nodes[i]^(k + 1) = sums[k]. Undefined if a spare equation fails. */
export function solveVandermonde(
  dense: FiniteRing,
  nodes: readonly number[],
  sums: readonly Dense[],
): Dense[] | undefined {
  const { field } = dense;
  const width = sums.reduce((most, sum) => Math.max(most, sum.length), 0);
  const linear = nodes.map((node) => [field.negate(node), 1]);
  const vanishing = dense.product(linear);
  // A polynomial with coefficients a_k gives Σ a_k·sums[k] = Σ c_i·nodes[i]·a(nodes[i]).
  const tests = linear.map((factor) => dense.quotient(vanishing, factor));
  const hasSpare = sums.length > nodes.length;
  const combined = dense.combiner(
    sums,
    width,
  )(hasSpare ? tests.flatMap((a) => [...a, 0]).concat(vanishing) : tests.flat());
  if (hasSpare && combined[nodes.length].length > 0) return undefined;
  return nodes.map((node, i) =>
    dense.scale(combined[i], field.inverse(field.multiply(node, dense.evaluate(tests[i], node)))),
  );
}
