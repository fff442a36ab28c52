// F4 over GF(p). The algorithm itself is server/kernels/groebner.
import { sameExponents } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import { type Group, readCoefficients, readPolynomials, runOnPolynomials, runTrace } from "./kernel";
import { layoutOf } from "./layout";
import type { Basis, BasisProblem, Solver } from "./problem";
import { TabledPolynomial } from "./tabled-polynomial";

enum Role {
  Any = 1,
  Position = 2,
  Eliminated = 4,
  Invertible = 8,
}

enum Flag {
  Sugar = 1,
  StopAtFirst = 2,
}

/** A trace holds every matrix of a run at once, so it can outgrow memory where the run itself does not. */
const TRACE_WORDS = 2 ** 26;

/** What one run learned, from which the same problem is solved for another prime by linear algebra alone. */
export interface Trace {
  readonly inputs: readonly Int32Array[];
  /** Empty where they were too large to keep. */
  readonly matrices: Int32Array;
  readonly outputs: Basis<number>;
}

export const f4Solver: Solver<number> = {
  groebner: (problem) => run(problem, 0)[0],

  normalForms(polynomials, basis) {
    const nonZero = polynomials.filter((f) => !f.isZero());
    if (nonZero.length === 0 || basis.length === 0) return [...polynomials];
    const { ring } = nonZero[0];
    const groups: Group[] = [[0, basis.concat(nonZero)]];
    const output = runOnPolynomials(ring, layoutOf(ring.order), groups, [], (kernel) =>
      kernel.normalForms(basis.length),
    );
    const [remainders] = readPolynomials(ring, output);
    let next = 0;
    return polynomials.map((f) => (f.isZero() ? f : remainders[next++]));
  },
};

export function learnTrace(problem: BasisProblem<number>, traceLimit = TRACE_WORDS): Trace {
  const [outputs, matrices] = run(problem, traceLimit);
  return { inputs: inputsOf(problem).map((f) => f.exponents), matrices: matrices.slice(), outputs };
}

/** Undefined where this prime, or the one that the trace was learned at, is unlucky. */
export function replayTrace(problem: BasisProblem<number>, trace: Trace): Basis<number> | undefined {
  if (trace.matrices.length === 0) return f4Solver.groebner(problem);
  const inputs = inputsOf(problem);
  if (inputs.length !== trace.inputs.length) return undefined;
  if (!inputs.every((f, i) => sameExponents(f.exponents, trace.inputs[i]))) return undefined;
  const output = runTrace(problem.ring, trace.matrices, inputs);
  if (!output) return undefined;
  const ring = problem.target ?? problem.ring;
  let at = 0;
  return trace.outputs.map((f) => {
    const start = at;
    at += f.length;
    if (f instanceof TabledPolynomial && !ring.field.coding && !output.subarray(start, at).includes(0))
      return f.withValues(ring, output.slice(start, at));
    const coefficients = readCoefficients(ring, output, start, f.length);
    return coefficients.includes(0)
      ? ring.fromTerms(coefficients, f.exponents)
      : f.withCoefficients(ring, coefficients);
  });
}

function groupsOf({ known = [], generators = [] }: BasisProblem<number>): Group[] {
  return [...known.map((basis, i): Group => [i + 1, basis]), [0, generators.filter((f) => !f.isZero())]];
}

const inputsOf = (problem: BasisProblem<number>): Polynomial<number>[] =>
  groupsOf(problem).flatMap(([, group]) => group);

function run(problem: BasisProblem<number>, traceLimit: number): [Basis<number>, Int32Array] {
  const { ring, target = ring, degreeLimit = 2 ** 31 - 1 } = problem;
  const roles = new Array<number>(ring.size).fill(Role.Any);
  for (const variable of problem.positions ?? []) roles[variable] |= Role.Position;
  for (const variable of problem.eliminated ?? []) roles[variable] |= Role.Eliminated;
  for (const variable of problem.invertible ?? []) roles[variable] |= Role.Invertible;
  // Under a graded order a fall in degree is progress, and is best used at once. Under any other, sugar is safer.
  const flags = (ring.order.isGrevlex ? 0 : Flag.Sugar) | (problem.stopsAtFirst ? Flag.StopAtFirst : 0);
  const output = runOnPolynomials(ring, layoutOf(ring.order, problem.grading), groupsOf(problem), roles, (kernel, at) =>
    kernel.groebner(at, flags, degreeLimit, target.size, traceLimit),
  );
  return readPolynomials(target, output);
}
