// Takes a monomial order apart into the blocks that other systems have names for.
import type { MonomialOrder, OrderStep } from "../../../algebra/polynomial/order";

export interface OrderBlock {
  readonly kind: "grevlex" | "lex" | "grlex" | "weights" | "matrix";
  /** The local order that negates this one. A `matrix` has its signs in its rows. */
  readonly isLocal?: boolean;
  readonly size: number;
  /** The one row of `weights`, or the rows of a square `matrix`. */
  readonly rows: readonly (readonly number[])[];
}

export function blocksOf({ size, steps, isGrevlex }: MonomialOrder): OrderBlock[] {
  if (isGrevlex) return [{ kind: "grevlex", size, rows: [] }];
  const blocks: OrderBlock[] = [];
  // A block is its rows of weights, if any, and then a step for each of its variables.
  for (let at = 0, first = 0; at < steps.length; ) {
    const rows = leadingRows(steps.slice(at));
    at += rows.length;
    const next = steps.findIndex((step, i) => i > at && ("weights" in step || signOf(step) !== signOf(steps[at])));
    const end =
      rows.length > 0
        ? Math.max(...rows.map((row) => row.findLastIndex((w) => w !== 0))) + 1
        : first + (next < 0 ? steps.length : next) - at;
    const step = steps[at];
    const own = rows.map((row) => row.slice(first, end));
    blocks.push(blockOf(own, end - first, "sign" in step && step.sign < 0));
    at += end - first;
    first = end;
  }
  return blocks;
}

const signOf = (step: OrderStep): number => ("sign" in step ? step.sign : 0);

function leadingRows(steps: readonly OrderStep[]): (readonly number[])[] {
  const count = steps.findIndex((step) => "variable" in step);
  return steps.slice(0, count).flatMap((step) => ("weights" in step ? [step.weights] : []));
}

function blockOf(rows: OrderBlock["rows"], size: number, isReverse: boolean): OrderBlock {
  if (rows.length === 0) return { kind: "lex", size, rows, isLocal: isReverse };
  if (rows.length === 1 && rows[0].every((w) => w < 0) && (isReverse || rows[0].every((w) => w === -1)))
    return { ...blockOf([rows[0].map((w) => -w)], size, isReverse), isLocal: true };
  const isDegree = rows.length === 1 && rows[0].every((w) => w === 1);
  if (isReverse) return { kind: isDegree ? "grevlex" : "weights", size, rows };
  return isDegree ? { kind: "grlex", size, rows } : { kind: "matrix", size, rows: independentRows(rows) };
}

/** A row that depends on those above it never decides a comparison. */
function independentRows(rows: OrderBlock["rows"]): OrderBlock["rows"] {
  const echelon: bigint[][] = [];
  return rows.filter((row) => {
    let rest = row.map(BigInt);
    let previous = 1n;
    for (const pivot of echelon) {
      const column = pivot.findIndex((x) => x !== 0n);
      rest = rest.map((x, j, old) => (x * pivot[column] - pivot[j] * old[column]) / previous);
      previous = pivot[column];
    }
    return rest.some((x) => x !== 0n) && echelon.push(rest) > 0;
  });
}
