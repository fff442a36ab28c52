// The dispatcher: cheap structure first, then repeated factors, and only then lifting.
// Below `factor`, no polynomial has monomial content, and factors count up to constants.

import { LargePrimeField } from "../coefficients/large-prime-field";
import { smallPrimeDivisors } from "../coefficients/primality";
import { type Rational, rational } from "../coefficients/rationals";
import { asGenerated, type Flattening, flatteningOf } from "../polynomial/generated-field";
import type { Polynomial } from "../polynomial/polynomial";
import { coefficientsIn, derivative, homogenizePolynomial, moveTo } from "../polynomial/transform";
import { Random } from "../random";
import { factorsThrough, inGaloisField } from "./algebraic/finite-field";
import { flatFactors } from "./algebraic/flat-factors";
import { rootOverExtension } from "./algebraic/inseparable";
import { factorsByNorms } from "./algebraic/trager";
import { fromDense, toDense } from "./dense/conversion";
import { finiteRingOf } from "./dense/galois-field";
import { acrossGaps, alongLine, partialDegrees, restride, strideOf } from "./exponents";
import {
  divideOut,
  type Factor,
  type Factorization,
  type Factorizer,
  factorizationOf,
  normalized,
  repeated,
  splitOffVariables,
} from "./factorization";
import { frobeniusRoot } from "./frobenius";
import { cofactor, commonDivisor } from "./gcd";
import { largePrimeFactors } from "./large-prime/hensel";
import { inspectFibres } from "./multivariate/fibre-patterns";
import { type Grading, regularGrading } from "./multivariate/grading";
import { exponentsOf } from "./multivariate/images";
import { repeatedDivisor } from "./multivariate/repeated-divisor";
import { sparseHensel } from "./multivariate/sparse-hensel";
import { cantorZassenhaus } from "./univariate/cantor-zassenhaus";
import { factorOverIntegers } from "./univariate/van-hoeij";

export type { Factor, Factorization } from "./factorization";

/** Below this degree, a polynomial in x^k is factored as it stands. */
const DEFLATED_DEGREE = 24;
/** Fibres up to this degree cost less than a content. */
const NARROW_WIDTH = 12;

/** The irreducible factors of f over any field. Throws UndefinedError on zero. */
export function factor<C>(f: Polynomial<C>): Factorization<C> {
  const { variables, rest } = splitOffVariables(f);
  const flattening = flatteningOf(f.ring);
  return factorizationOf(f, [...variables, ...(flattening ? overGeneratedField(rest, flattening) : factorsOf(rest))]);
}

const factorizer: Factorizer = (f) => factor(f).factors;

function overGeneratedField<C>(f: Polynomial<C>, flattening: Flattening<C>): Factor<C>[] {
  const { factors, areIrreducible } = flatFactors(f, flattening, factorizer);
  if (areIrreducible) return factors;
  return factors.flatMap(({ factor: g, multiplicity }) => {
    const direct = inGaloisField(g, (embedding) => factorsThrough(embedding, g, factorizer));
    return repeated(direct ?? factorsOf(g), multiplicity);
  });
}

const once = <C>(factor: Polynomial<C>): Factor<C> => ({ factor, multiplicity: 1 });
const splits = <C>(factors: readonly Factor<C>[]): boolean => factors.length > 1 || factors[0].multiplicity > 1;

/** Applies a map that keeps irreducibility. */
const mapped = <C>(factors: readonly Factor<C>[], map: (g: Polynomial<C>) => Polynomial<C>): Factor<C>[] =>
  factors.map(({ factor, multiplicity }) => ({ factor: map(factor), multiplicity }));

/** Applies a map that may not, and factors again. */
const refined = <C>(factors: readonly Factor<C>[], map: (g: Polynomial<C>) => Polynomial<C>): Factor<C>[] =>
  factors.flatMap(({ factor, multiplicity }) => repeated(factorsOf(map(factor)), multiplicity));

function factorsOf<C>(f: Polynomial<C>): Factor<C>[] {
  if (f.length === 1) return [];
  const degrees = partialDegrees(f);
  const variables = f.ring.indices.filter((k) => degrees[k] > 0);
  const linear = variables.filter((k) => degrees[k] === 1);
  if (linear.some((k) => hasMonomialCoefficient(f, k))) return [once(f)];
  if (linear.length > 0) return byContent(f, linear[0]) ?? [once(f)];
  const inseparable = byInseparability(f, variables);
  if (inseparable) return inseparable;
  const line = variables.length > 1 && alongLine(f);
  if (line) return mapped(factorsOf(line.images[0]), line.revert);
  if (f.isHomogeneous()) {
    const highest = variables.reduce((a, b) => (degrees[b] > degrees[a] ? b : a));
    const affine = moveTo(f.ring, f, f.ring.indices.with(highest, -1));
    return mapped(factorsOf(affine), (g) => homogenizePolynomial(g, highest));
  }
  if (f.ring.field instanceof LargePrimeField) return overLargePrime(f, variables[0]);
  if (asGenerated(f.ring.field)) return bySmallerExponents(f, variables) ?? factorsByNorms(f, factorizer);
  return byLifting(normalized(f), variables);
}

/** The degree is below the characteristic, so a factor shared with a derivative is repeated or free of that variable. */
function overLargePrime<C>(f: Polynomial<C>, variable: number): Factor<C>[] {
  const divisor = commonDivisor([f, derivative(f, variable)]);
  if (divisor.isConstant()) return (largePrimeFactors(f as Polynomial<bigint>) as Polynomial<C>[]).map(once);
  const { factors, rest } = divideOut(f, factorsOf(divisor));
  return [...factors, ...factorsOf(rest)];
}

/** For f of degree 1 in the variable. Its coefficients are then coprime, as they share no monomial. */
function hasMonomialCoefficient<C>(f: Polynomial<C>, variable: number): boolean {
  let count = 0;
  for (let t = 0; t < f.length; t++) count += f.exponent(t, variable);
  return count === 1 || count === f.length - 1;
}

/** Undefined if f is primitive as a polynomial in the variable. */
function byContent<C>(f: Polynomial<C>, variable: number): Factor<C>[] | undefined {
  const content = commonDivisor([...coefficientsIn(f, variable).values()]);
  return content.isConstant() ? undefined : [...factorsOf(cofactor(f, content)), ...factorsOf(content)];
}

/** An eliminant has low degree in one variable, and every regular grading of it may be far wider. */
function byLowestVariable<C>(
  f: Polynomial<C>,
  variables: readonly number[],
  grading: Grading,
  random: Random,
): Factor<C>[] | undefined {
  if (grading.width <= NARROW_WIDTH) return undefined;
  const degrees = partialDegrees(f);
  const variable = variables.reduce((a, b) => (degrees[b] < degrees[a] ? b : a));
  if (2 * degrees[variable] > grading.width) return undefined;
  const axis = { levels: exponentsOf(f, variable), width: degrees[variable] };
  return byContent(f, variable) ?? (inspectFibres(f, axis, random) === "irreducible" ? [once(f)] : undefined);
}

/** For f = g(x^k). By Capelli's theorem f is irreducible if g(x^d) is for d = 1, 4 and the primes, as far as d | k. */
function byDeflation<C>(f: Polynomial<C>, variable: number): Factor<C>[] | undefined {
  const stride = strideOf(f, variable);
  if (stride === 1 || f.degreeIn(variable) < DEFLATED_DEGREE) return undefined;
  for (const d of [1, ...smallPrimeDivisors(stride), ...(stride % 4 === 0 ? [4] : [])]) {
    if (d === stride) return undefined;
    const factors = factorsOf(restride(f, variable, stride, d));
    if (splits(factors)) return refined(factors, (g) => restride(g, variable, d, stride));
  }
  return [once(f)];
}

function bySmallerExponents<C>(f: Polynomial<C>, variables: readonly number[]): Factor<C>[] | undefined {
  for (const variable of variables) {
    const factors = byDeflation(f, variable);
    if (factors) return factors;
  }
  const gaps = acrossGaps([f]);
  if (!gaps) return undefined;
  const factors = factorsOf(gaps.images[0]);
  return splits(factors) ? refined(factors, gaps.revert) : undefined;
}

/** For f = g(x^p) in characteristic p. An irreducible factor of g stays irreducible, or becomes a p-th power of one. */
function byInseparability<C>(f: Polynomial<C>, variables: readonly number[]): Factor<C>[] | undefined {
  const p = Number(f.ring.field.characteristic);
  const variable = p > 0 ? variables.find((k) => strideOf(f, k) % p === 0) : undefined;
  if (variable === undefined) return undefined;
  return factorsOf(restride(f, variable, p, 1)).map(({ factor, multiplicity }) => {
    const inflated = restride(factor, variable, 1, p);
    const root = asGenerated(f.ring.field) ? rootOverExtension(inflated) : frobeniusRoot(inflated);
    return { factor: root ?? inflated, multiplicity: root ? p * multiplicity : multiplicity };
  });
}

function byLifting<C>(f: Polynomial<C>, variables: readonly number[]): Factor<C>[] {
  const random = new Random(f.hash());
  const grading = regularGrading(f, random, { characteristic: Number(f.ring.field.characteristic) });
  const quick = byLowestVariable(f, variables, grading, random);
  if (quick) return quick;
  const isUnivariate = variables.length === 1;
  const verdict = isUnivariate ? "unknown" : inspectFibres(f, grading, random);
  if (verdict === "irreducible") return [once(f)];
  const smaller = bySmallerExponents(f, variables);
  if (smaller) return smaller;
  const divisor = verdict === "separable" ? undefined : repeatedDivisor(f, grading, random);
  if (divisor) {
    const { factors, rest } = divideOut(f, factorsOf(divisor));
    return [...factors, ...factorsOf(rest)];
  }
  return (isUnivariate ? univariateFactors(f, variables[0], random) : sparseHensel(f, grading, random)).map(once);
}

/** For a normalized squarefree f. The field is finite, or QQ. */
function univariateFactors<C>(f: Polynomial<C>, variable: number, random: Random): Polynomial<C>[] {
  const finite = finiteRingOf(f.ring.field);
  const dense = toDense(f, variable);
  const numerators = (): bigint[] => (dense as readonly Rational[]).map((c) => c.numerator);
  const factors = finite
    ? cantorZassenhaus(finite, dense as readonly number[], random)
    : factorOverIntegers(numerators(), random).map((g) => g.map((c) => rational(c)));
  return factors.map((g) => fromDense(f.ring, g as readonly C[], variable));
}
