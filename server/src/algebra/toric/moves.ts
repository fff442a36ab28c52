// A binomial x^a - x^b without a common factor is the move a - b. Only some coordinates count as variables; the others
// are carried along, and may be negative.
import { exponentOverflow } from "../errors";

export type Move = readonly number[];

/** Its positive part is the leading monomial, and `support` has the variables of that. */
export interface Directed {
  readonly move: Move;
  readonly support: readonly number[];
}

export const directed = (move: Move, variables: readonly number[]): Directed => ({
  move,
  support: variables.filter((v) => move[v] > 0),
});

/** m - k·move, in place. */
export function applyMove(m: number[], move: Move, k = 1): void {
  for (let j = 0; j < m.length; j++) {
    if (move[j] === 0) continue;
    const exponent = m[j] - k * move[j];
    if ((exponent | 0) !== exponent) throw exponentOverflow();
    m[j] = exponent | 0;
  }
}

/** How often the leading monomial divides the positive part of m. */
export function timesIn(m: Move, { move, support }: Directed): number {
  let times = 2 ** 31 - 1;
  for (let i = 0; i < support.length; i++) {
    const v = support[i];
    if (m[v] < move[v]) return 0;
    times = Math.min(times, (m[v] / move[v]) | 0);
  }
  return times;
}

/** Moves in a tree by their supports, so that a search follows only the variables that a monomial has. */
export class MoveIndex {
  private readonly variables: number[] = [];
  private readonly children: MoveIndex[] = [];
  private readonly moves: Directed[] = [];

  add(entry: Directed, depth = 0): void {
    if (depth === entry.support.length) {
      this.moves.push(entry);
      return;
    }
    const variable = entry.support[depth];
    if (!this.variables.includes(variable)) {
      this.variables.push(variable);
      this.children.push(new MoveIndex());
    }
    this.children[this.variables.indexOf(variable)].add(entry, depth + 1);
  }

  /** Another move whose leading monomial divides the positive part of m. */
  divisorOf(m: Move): Directed | undefined {
    const { variables, children, moves } = this;
    for (let i = 0; i < moves.length; i++) if (moves[i].move !== m && timesIn(m, moves[i]) > 0) return moves[i];
    for (let i = 0; i < variables.length; i++) {
      const found = m[variables[i]] > 0 ? children[i].divisorOf(m) : undefined;
      if (found) return found;
    }
    return undefined;
  }
}
