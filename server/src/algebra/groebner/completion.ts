import { spend } from "../budget";
import { dividesAt, type Generator, minimalize, toGenerator } from "../monomial-ideal/generators";
import { type Monomial, monomialLcm, monomialQuotient } from "../polynomial/monomial";
import type { Divider, Multiple, Row } from "./divider";

const STEPS_PER_OPERATION = 200;

/** A member of the growing basis. Its row may give way to one with the same leading monomial and a shorter tail. */
interface Member<C> {
  row: Row<C>;
}

/** A critical pair, or without `second` an input that awaits its turn. The monomial is the lcm of the leading ones. */
interface Pair<C> extends Generator<Monomial> {
  readonly first: Member<C>;
  readonly second?: Member<C>;
  readonly sugar: number;
}

/** The state of Buchberger's algorithm, with the sugar strategy (Giovini, Mora, Niesi, Robbiano, Traverso). */
export class Completion<C> {
  /** Oldest first. Superseded members stay on as divisors, since the older ones have the smaller coefficients. */
  private members: Member<C>[] = [];
  /** The members whose leading monomials are minimal. */
  private minimal: Member<C>[] = [];
  /** The next to be reduced is the last. */
  private pairs: Pair<C>[];

  constructor(
    readonly divider: Divider<C>,
    inputs: readonly Row<C>[],
    private readonly positions: readonly number[] = [],
  ) {
    this.pairs = this.inTurn(inputs.map((row) => ({ ...row.lead, first: { row }, sugar: row.sugar })));
  }

  isComplete(): boolean {
    return this.pairs.length === 0;
  }

  /** That of the next pair. */
  get sugar(): number | undefined {
    return this.pairs.at(-1)?.sugar;
  }

  /** A Gröbner basis, once complete. */
  get rows(): Row<C>[] {
    return this.members.map((member) => member.row);
  }

  /** Reduces the next pair. */
  advance(): void {
    const before = this.divider.work;
    const row = this.nextRow();
    if (row) this.admit(row);
    spend(STEPS_PER_OPERATION * (this.divider.work - before));
  }

  /** Takes the next pair, and returns its remainder unless that is zero. */
  nextRow(): Row<C> | undefined {
    const pair = this.pairs.pop();
    return pair && this.divider.reducedRow(this.sPolynomial(pair), this.rows);
  }

  /** A copy that goes on by itself, with one more input, which comes next. */
  fork(input: Row<C>): Completion<C> {
    const copies = new Map(this.members.map((member) => [member, { ...member }]));
    const copyOf = (member: Member<C>): Member<C> => copies.get(member) ?? member;
    const copy = new Completion(this.divider, [input], this.positions);
    copy.members = this.members.map(copyOf);
    copy.minimal = this.minimal.map(copyOf);
    copy.pairs = this.pairs
      .map((pair): Pair<C> => ({ ...pair, first: copyOf(pair.first), second: pair.second && copyOf(pair.second) }))
      .concat(copy.pairs);
    return copy;
  }

  private sPolynomial({ first, second, exponents: lcm }: Pair<C>): Multiple<C>[] {
    if (!second) return this.divider.whole(first.row);
    const factors = this.divider.domain.cancel(first.row.coefficients[0], second.row.coefficients[0]);
    return [first, second].map(({ row }, i) => ({
      factor: factors[i],
      shift: monomialQuotient(lcm, row.lead.exponents),
      row,
    }));
  }

  admit(newcomer: Row<C>): void {
    const member = { row: newcomer };
    const { lead } = newcomer;
    const kept = this.pairs.filter((pair) => !isChainedThrough(lead, pair));
    this.pairs = lead.degree === 0 ? [] : this.inTurn(kept.concat(this.newPairs(member)));
    this.minimal = this.minimal.filter(({ row }) => !dividesAt(lead, row.exponents, 0));
    this.shortenTails(member.row);
    this.minimal.push(member);
    this.members.push(member);
  }

  /** Keeps the members of one sugar in reduced echelon form, which holds their coefficients down. */
  private shortenTails(newcomer: Row<C>): void {
    const { size } = this.divider.ring;
    for (const member of this.minimal) {
      const { sugar, coefficients, exponents } = member.row;
      if (sugar < newcomer.sugar || !coefficients.some((_, t) => dividesAt(newcomer.lead, exponents, t * size)))
        continue;
      const others = this.minimal.filter((other) => other !== member).map((other) => other.row);
      member.row = this.divider.withReducedTail(member.row, [...others, newcomer]);
    }
  }

  /** One pair for each minimal lcm, and none where some pair with that lcm is coprime (Gebauer and Möller). */
  private newPairs(second: Member<C>): Pair<C>[] {
    const { lead } = second.row;
    const excess = ({ row }: Member<C>): number => row.sugar - this.divider.degree(row.exponents);
    const isCoprime = ({ first, degree }: Pair<C>): boolean => degree === first.row.lead.degree + lead.degree;
    const candidates = this.minimal
      .filter(({ row }) => this.positions.every((x) => row.exponents[x] === lead.exponents[x]))
      .map((first): Pair<C> => {
        const lcm = monomialLcm(first.row.lead.exponents, lead.exponents);
        const sugar = this.divider.degree(lcm) + Math.max(excess(first), excess(second));
        return { ...toGenerator(lcm), first, second, sugar };
      });
    // Of equal lcms, `minimalize` keeps the first.
    candidates.sort((a, b) => Number(isCoprime(b)) - Number(isCoprime(a)) || a.sugar - b.sugar);
    return minimalize(candidates).filter((pair) => !isCoprime(pair));
  }

  private inTurn(pairs: Pair<C>[]): Pair<C>[] {
    const { compare } = this.divider.ring;
    return pairs.sort((a, b) => b.sugar - a.sugar || compare(b.exponents, 0, a.exponents, 0));
  }
}

/** Buchberger's chain criterion: the pair follows from two pairs with the new element, both of smaller lcm. */
function isChainedThrough<C>(lead: Generator, pair: Pair<C>): boolean {
  const { first, second, exponents: lcm } = pair;
  if (!second || (lead.mask & ~pair.mask) !== 0 || !dividesAt(lead, lcm, 0)) return false;
  return [first, second].every(({ row }) =>
    pair.support.some((x) => Math.max(row.exponents[x], lead.exponents[x]) < lcm[x]),
  );
}
