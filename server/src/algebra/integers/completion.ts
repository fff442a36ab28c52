// Buchberger's algorithm over ZZ (Kandri-Rody and Kapur; Möller). S-polynomials make the leading terms generate the
// leading ideal, and Gebauer and Möller's criteria hold for them with terms in place of monomials. G-polynomials make
// the basis strong: every leading term of the ideal is a multiple of a single one.
import { spend } from "../budget";
import { integerGcd, integerLcm } from "../coefficients/integers";
import { dividesAt, type Generator, toGenerator } from "../monomial-ideal/generators";
import { type Monomial, monomialLcm, monomialQuotient, sameExponents } from "../polynomial/monomial";
import { bezout, leastResidue } from "./numbers";
import {
  byCoefficient,
  type Divisor,
  divisorOf,
  firstDivisor,
  type IntegerPolynomial,
  type IntegerPolynomialRing,
  positive,
  remainder,
  type Summand,
  whole,
} from "./reduction";

export interface Problem {
  readonly ring: IntegerPolynomialRing;
  readonly generators: readonly IntegerPolynomial[];
  /** A strong basis to start from. */
  readonly known?: readonly IntegerPolynomial[];
  /** Variables that stand for the basis vectors of a free module. */
  readonly positions?: readonly number[];
  /** An integer whose multiples of all basis vectors lie in the span of `known`. */
  readonly modulus?: bigint;
}

interface Term {
  readonly lead: Generator<Monomial>;
  readonly coefficient: bigint;
}

interface Member extends Divisor {
  /** The degree it would have, had the computation been homogenized. */
  readonly sugar: number;
}

/** The term is the lcm of the two leading terms, or for a G-polynomial has the gcd of their coefficients. */
interface Task extends Term {
  readonly kind: "input" | "gcd" | "syzygy";
  readonly first: Member;
  readonly second: Member;
  readonly sugar: number;
}

const URGENCY = { input: 0, gcd: 1, syzygy: 2 };

const termDivides = (a: Term, b: Term): boolean =>
  (a.lead.mask & ~b.lead.mask) === 0 && dividesAt(a.lead, b.lead.exponents, 0) && b.coefficient % a.coefficient === 0n;

/** The reduced strong basis, by increasing leading monomial. `seeds` lie in the ideal, and reduce from the start. */
export function complete(problem: Problem, seeds: readonly IntegerPolynomial[] = []): IntegerPolynomial[] {
  return new Completion(problem).run(seeds);
}

class Completion {
  /** No leading term divides another. */
  private members: Member[];
  /** The next is the last. */
  private tasks: Task[] = [];
  private modulus: bigint;

  constructor(private readonly problem: Problem) {
    const { known = [], modulus = 0n } = problem;
    this.members = known.map((f) => memberOf(f)).sort(byCoefficient);
    this.modulus = known[0]?.isConstant() ? known[0].leadingCoefficient : modulus;
  }

  run(seeds: readonly IntegerPolynomial[]): IntegerPolynomial[] {
    const { ring, generators } = this.problem;
    for (const f of seeds) this.absorb(whole(f), f.degree());
    this.enqueue(generators.filter((f) => !f.isZero()).map((f) => inputOf(memberOf(positive(f)))));
    for (let task = this.tasks.pop(); task; task = this.tasks.pop()) {
      const needless = task.kind === "gcd" && this.members.some((member) => termDivides(member, task));
      if (!needless) this.absorb(summandsOf(task), task.sugar);
    }
    const sorted = this.members.toSorted((a, b) => ring.compare(a.f.exponents, 0, b.f.exponents, 0));
    for (const member of sorted) this.reduceTail(member);
    return sorted.map(({ f }) => f);
  }

  private absorb(dividend: readonly Summand[], sugar: number): void {
    const reduced = remainder(dividend, this.members, this.modulus);
    if (reduced.isZero()) return;
    let member = memberOf(positive(reduced), sugar);
    // The G-polynomials with divisors of the leading monomial take its place at once, and it waits to be reduced by them.
    for (const other of this.members) {
      if (other.coefficient % member.coefficient === 0n || !dividesAt(other.lead, member.f.exponents, 0)) continue;
      this.enqueue([inputOf(member)]);
      const combination = summandsOf({ ...inputOf(member), kind: "gcd", second: other });
      member = memberOf(remainder(combination, this.members, this.modulus, 1), sugar);
    }
    if (member.f !== reduced) this.reduceTail(member);
    this.admit(member);
  }

  private admit(member: Member): void {
    spend(40 * (this.tasks.length + 20 * this.members.length));
    this.tasks = this.tasks.filter((task) => !isChainedThrough(member, task));
    this.enqueue(this.tasksWith(member));
    this.members = [...this.members.filter((other) => !termDivides(member, other)), member].sort(byCoefficient);
    if (member.lead.degree === 0) this.modulus = member.coefficient;
    if (this.modulus === 1n) this.tasks = [];
    for (const other of this.members) if (shortens(member, other.f)) this.reduceTail(other);
  }

  private reduceTail(member: Member): void {
    const { f } = member;
    const isReducible = (c: bigint, t: number): boolean => {
      const divisor = t === 0 ? undefined : firstDivisor(this.members, f.monomial(t));
      return divisor !== undefined && leastResidue(c, divisor.coefficient) !== c;
    };
    if (f.coefficients.some(isReducible)) member.f = remainder(whole(f), this.members, this.modulus, 1);
  }

  /** The G-polynomials that may be needed, and one S-polynomial for each minimal lcm that no coprime pair has. */
  private tasksWith(second: Member): Task[] {
    const { positions = [] } = this.problem;
    const { lead, coefficient } = second;
    const pairs = this.members
      .filter((first) => positions.every((x) => first.lead.exponents[x] === lead.exponents[x]))
      .map((first): Task => {
        const lcm = toGenerator(monomialLcm(first.lead.exponents, lead.exponents));
        const sugar = lcm.degree + Math.max(first.sugar - first.lead.degree, second.sugar - lead.degree);
        return { kind: "syzygy", first, second, sugar, lead: lcm, coefficient: lcmOf(first.coefficient, coefficient) };
      });
    const gcds = pairs
      .filter((pair) => pair.coefficient !== coefficient && pair.coefficient !== pair.first.coefficient)
      .map((pair): Task => ({ ...pair, kind: "gcd", coefficient: integerGcd(pair.first.coefficient, coefficient) }));
    const isCoprime = (pair: Task): boolean =>
      pair.lead.degree === pair.first.lead.degree + lead.degree &&
      pair.coefficient === pair.first.coefficient * coefficient;
    pairs.sort((a, b) => Number(isCoprime(b)) - Number(isCoprime(a)) || a.sugar - b.sugar);
    return [...minimalTerms(gcds), ...minimalTerms(pairs).filter((pair) => !isCoprime(pair))];
  }

  private enqueue(tasks: readonly Task[]): void {
    const { compare } = this.problem.ring;
    this.tasks = this.tasks
      .concat(tasks)
      .sort(
        (a, b) =>
          b.sugar - a.sugar || compare(b.lead.exponents, 0, a.lead.exponents, 0) || URGENCY[b.kind] - URGENCY[a.kind],
      );
  }
}

const lcmOf = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : b % a === 0n ? b : integerLcm(a, b));

const memberOf = (f: IntegerPolynomial, sugar = 0): Member => ({ ...divisorOf(f), sugar: Math.max(sugar, f.degree()) });

function inputOf(member: Member): Task {
  const { lead, coefficient, sugar } = member;
  return { kind: "input", first: member, second: member, sugar, lead, coefficient };
}

function summandsOf({ kind, first, second, lead, coefficient }: Task): Summand[] {
  if (kind === "input") return whole(first.f);
  const factors =
    kind === "gcd"
      ? bezout(first.coefficient, second.coefficient)
      : [coefficient / first.coefficient, -coefficient / second.coefficient];
  return [first, second].map((member, i) => [
    factors[i],
    monomialQuotient(lead.exponents, member.lead.exponents),
    member.f,
  ]);
}

/** Of equal terms, the first is kept. */
function minimalTerms(tasks: readonly Task[]): Task[] {
  const sorted = tasks.toSorted(
    (a, b) =>
      a.lead.degree - b.lead.degree || Number(a.coefficient > b.coefficient) - Number(a.coefficient < b.coefficient),
  );
  const minimal: Task[] = [];
  for (const task of sorted) if (!minimal.some((other) => termDivides(other, task))) minimal.push(task);
  return minimal;
}

/** Buchberger's chain criterion: the pair follows from two pairs with the new member, both of smaller lcm. */
function isChainedThrough(member: Member, task: Task): boolean {
  if (task.kind !== "syzygy" || !termDivides(member, task)) return false;
  return [task.first, task.second].every(
    ({ lead, coefficient }) =>
      !sameExponents(monomialLcm(lead.exponents, member.lead.exponents), task.lead.exponents) ||
      lcmOf(coefficient, member.coefficient) !== task.coefficient,
  );
}

/** Whether the member reduces a term in the tail of f. */
function shortens({ lead, coefficient }: Member, { coefficients, exponents, ring }: IntegerPolynomial): boolean {
  return coefficients.some(
    (c, t) => t > 0 && dividesAt(lead, exponents, t * ring.size) && leastResidue(c, coefficient) !== c,
  );
}
