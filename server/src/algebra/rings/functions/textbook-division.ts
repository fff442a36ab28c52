// The division algorithm and S-polynomials (Cox, Little and O'Shea, sections 2.3 and 2.6). Over ZZ and ZZ/n, one term
// divides another only if its coefficient does.
import { absolute, integerGcd, integerLcm } from "../../coefficients/integers";
import { UnableError, UndefinedError } from "../../errors";
import { TermQueue } from "../../groebner/term-queue";
import { bezout, leastResidue } from "../../integers/numbers";
import { fieldAsDomain } from "../../linear/domain";
import { divides, monomialLcm, monomialQuotient } from "../../polynomial/monomial";
import { kindOf } from "../kind-of";
import type { Polynomial, Ring } from "../ring-kind";
import { exactQuotient } from "./division";
import { gcd } from "./elements";
import { requireFreeVariables, trimmed } from "./terms";

const MOST_STEPS = 1_000_000;
/** Under a local order: steps beyond one for each term of the dividend. */
const MOST_LOCAL_STEPS = 2000;

const requirePolynomials = (ring: Ring): void =>
  requireFreeVariables(ring, ring.indices, "leading terms do not multiply. Ask in the polynomial ring");

/** The n of ZZ/n, and 0 for ZZ, when the modulus is made of constants. */
function integerModulus(ring: Ring): bigint {
  const { base, modulus } = kindOf(ring);
  return (base.ideal(modulus).gradedBasis()[0]?.leadingCoefficient as bigint | undefined) ?? 0n;
}

/** Division by a non-zero coefficient, which gives undefined for what is no multiple. */
function dividerBy(ring: Ring, divisor: unknown, n: bigint): (c: unknown) => unknown {
  const { field } = ring;
  if (!field.hasNonUnits) {
    const inverse = field.inverse(divisor);
    return (c) => field.multiply(c, inverse);
  }
  const d = divisor as bigint;
  const common = integerGcd(d, n);
  const cofactor = (d < 0n ? -1n : 1n) * (n === 0n ? 1n : bezout(absolute(d), n)[0]);
  return (c) => {
    if ((c as bigint) % common !== 0n) return undefined;
    const quotient = ((c as bigint) / common) * cofactor;
    return n === 0n ? quotient : leastResidue(quotient, n / common);
  };
}

/** The quotients and then the remainder. Each term goes to the first divisor whose leading term divides it. */
export function divide(dividend: Polynomial, given: readonly Polynomial[]): Polynomial[] {
  const { ring } = dividend;
  const { field, order } = ring;
  requirePolynomials(ring);
  const n = field.hasNonUnits ? integerModulus(ring) : 0n;
  const f = trimmed(dividend);
  const results = [...given, f].map(() => ({ coefficients: [] as unknown[], exponents: [] as number[] }));
  const record = (place: number, c: unknown, exponents: Int32Array): void => {
    results[place].coefficients.push(c);
    results[place].exponents.push(...exponents);
  };
  const divisors = given
    .map((g) => trimmed(g))
    .flatMap((g, place) =>
      g.isZero() ? [] : { g, place, lead: g.leadingMonomial, into: dividerBy(ring, g.leadingCoefficient, n) },
    );
  const queue = new TermQueue(ring, fieldAsDomain(field));
  queue.add(field.one, new Int32Array(ring.size), f.coefficients, f.exponents, 0);
  // Divisors without terms of a higher degree than their leading one keep to finitely many monomials.
  const mayNotEnd = order.local && divisors.some(({ g }) => g.degree() > g.termDegree(0));
  let steps = f.length + (mayNotEnd ? MOST_LOCAL_STEPS : MOST_STEPS);
  for (let term = queue.pop(); term; term = queue.pop()) {
    const c = n === 0n ? term.coefficient : leastResidue(term.coefficient as bigint, n);
    if (field.isZero(c)) continue;
    if (steps-- === 0)
      throw new UnableError(mayNotEnd ? ENDLESS : `the division passes the limit of ${MOST_STEPS} steps`);
    const monomial = Int32Array.from(term.exponents);
    const divisor = divisors.find(({ lead, into }) => divides(lead, monomial) && into(c) !== undefined);
    if (!divisor) {
      record(given.length, c, monomial);
      continue;
    }
    const [factor, shift] = [divisor.into(c), monomialQuotient(monomial, divisor.lead)];
    record(divisor.place, factor, shift);
    queue.add(field.negate(factor), shift, divisor.g.coefficients, divisor.g.exponents, 1);
  }
  return results.map(({ coefficients, exponents }) => ring.fromTerms(coefficients, Int32Array.from(exponents)));
}

const ENDLESS = `the division has not ended after ${MOST_LOCAL_STEPS} steps. Under a local order the quotients can be power series; \`normalForm\` always ends`;

/** Both are raised to the least common multiple of their leading terms, which over a field is monic. */
export function sPolynomial(first: Polynomial, second: Polynomial): Polynomial {
  const { ring } = first;
  requirePolynomials(ring);
  const [f, g] = [trimmed(first), trimmed(second)];
  if (f.isZero() || g.isZero()) throw new UndefinedError("zero has no leading term to cancel");
  const monomial = monomialLcm(f.leadingMonomial, g.leadingMonomial);
  const coefficient = ring.field.hasNonUnits
    ? integerLcm(f.leadingCoefficient as bigint, g.leadingCoefficient as bigint)
    : ring.field.one;
  const raised = (h: Polynomial): Polynomial =>
    h.multiplyByTerm(
      dividerBy(ring, h.leadingCoefficient, 0n)(coefficient),
      monomialQuotient(monomial, h.leadingMonomial),
    );
  return raised(f).subtract(raised(g));
}

/** Normalized as the gcd is. */
export function lcm(f: Polynomial, g: Polynomial): Polynomial {
  const common = gcd(f, g);
  return common.isZero() ? common : gcd(exactQuotient(f, common).multiply(g), f.ring.zero);
}
