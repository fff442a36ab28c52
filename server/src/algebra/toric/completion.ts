// Buchberger's algorithm on moves. It cancels common factors at will, which is right since a lattice ideal is saturated.
import { UnableError } from "../errors";
import { applyMove, type Directed, directed, type Move, MoveIndex, timesIn } from "./moves";

const MOST_MOVES = 200_000;

export class Completion {
  /** A move that is nowhere negative in the variables and raises the lifted coordinate. It ends the completion. */
  ray?: Move;
  private readonly moves: Directed[] = [];
  private readonly index = new MoveIndex();
  /** By degree, each as two moves in a row. */
  private readonly pairs = new Map<number, Move[]>();

  /**
   * Monomials are ordered by a low `lifted` coordinate, which is no variable, and then by grevlex. That is a well-order
   * unless there is a ray. The weights say only which pairs come first.
   */
  constructor(
    private readonly variables: readonly number[],
    private readonly weights: readonly number[],
    private readonly lifted?: number,
  ) {}

  /** Whether it did not reduce to zero. */
  add(move: Move): boolean {
    const [m, other] = [move.slice(), move.slice().fill(0)];
    for (const v of this.variables) {
      if (move[v] >= 0) continue;
      other[v] = -move[v];
      m[v] = 0;
    }
    this.reduce(m);
    this.reduce(other);
    if (this.ray) return true;
    applyMove(m, other);
    const sign = this.sign(m);
    if (sign !== 0) this.insert(sign > 0 ? m : m.map((e) => 0 - e));
    return sign !== 0;
  }

  /** Treats the pairs up to a degree. */
  complete(limit = Infinity): void {
    while (!this.ray && this.pairs.size > 0) {
      let degree = Infinity;
      for (const d of this.pairs.keys()) degree = Math.min(degree, d);
      if (degree > limit) return;
      const waiting = this.pairs.get(degree) as Move[];
      this.pairs.delete(degree);
      for (let i = 0; i < waiting.length && !this.ray; i += 2) {
        const difference = waiting[i].slice();
        applyMove(difference, waiting[i + 1]);
        this.add(difference);
      }
    }
  }

  minimalBasis(): Move[] {
    return this.moves.map(({ move }) => move).filter((move) => !this.index.divisorOf(move));
  }

  /** Of the leading monomial. */
  degree(move: Move): number {
    return this.variables.reduce((sum, v) => sum + this.weights[v] * Math.max(0, move[v]), 0);
  }

  private sign(move: Move): number {
    const { variables, lifted } = this;
    if (lifted !== undefined && move[lifted] !== 0) return -move[lifted];
    let [degree, last] = [0, 0];
    for (const v of variables) {
      degree += move[v];
      if (move[v] !== 0) last = move[v];
    }
    return degree || -last;
  }

  /** If it goes on for ever, one of the monomials that are kept divides a later one (Dickson), and that gives a ray. */
  private reduce(m: number[]): void {
    const earlier: Move[] = [];
    for (let step = 1; !this.ray; step++) {
      const reducer = this.index.divisorOf(m);
      if (!reducer) return;
      applyMove(m, reducer.move, timesIn(m, reducer));
      if (step < 8) continue;
      const divisor = earlier.find((before) => this.variables.every((v) => before[v] <= m[v]));
      if (divisor) this.ray = m.map((e, j) => e - divisor[j]);
      if ((step & (step - 1)) === 0) earlier.push(m.slice());
    }
  }

  private insert(move: Move): void {
    const entry = directed(move, this.variables);
    if (entry.support.length === 0) {
      this.ray = move.map((e) => 0 - e);
      return;
    }
    if (this.moves.length >= MOST_MOVES)
      throw new UnableError(`the toric ideal needs a basis of more than ${MOST_MOVES} binomials`);
    this.addPairs(move);
    this.moves.push(entry);
    this.index.add(entry);
  }

  /**
   * One for each minimal generator of (earlier leads) : (this lead), since these generate the syzygies (Schreyer). Leads
   * without a common variable need none, and neither do the multiples of those.
   */
  private addPairs(move: Move): void {
    const { moves, weights } = this;
    const lead = move.map((e) => Math.max(0, e));
    const byDegree = new Map<number, Directed[]>();
    // Most quotients are multiples of one that is a variable.
    const isGenerator = move.map(() => false);
    for (const entry of moves) {
      const { move: other, support } = entry;
      let [degree, last, isCoprime] = [0, 0, true];
      for (let k = 0; k < support.length && degree >= 0; k++) {
        const v = support[k];
        if (lead[v] > 0) isCoprime = false;
        if (other[v] <= lead[v]) continue;
        degree = isGenerator[v] ? -1 : degree + weights[v] * (other[v] - lead[v]);
        last = v;
      }
      if (degree < 0) continue;
      if (degree === weights[last]) isGenerator[last] = true;
      if (!isCoprime) append(byDegree, degree, entry);
    }
    const minimal = new MoveIndex();
    const quotient = move.map(() => 0);
    const own = this.degree(move);
    for (const degree of [...byDegree.keys()].sort((a, b) => a - b)) {
      for (const { move: other, support } of byDegree.get(degree) as Directed[]) {
        for (const v of support) quotient[v] = other[v] - lead[v];
        if (!minimal.divisorOf(quotient)) {
          minimal.add(directed(quotient.slice(), support));
          if (!this.index.divisorOf(quotient)) append(this.pairs, own + degree, other, move);
        }
        for (const v of support) quotient[v] = 0;
      }
    }
  }
}

function append<T>(lists: Map<number, T[]>, key: number, ...items: T[]): void {
  const list = lists.get(key);
  if (list) list.push(...items);
  else lists.set(key, items);
}
