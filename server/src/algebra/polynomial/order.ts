import { UndefinedError } from "../errors";

/** One comparison: the larger weighted degree wins, or one variable's exponent decides (the smaller if `sign` is -1). */
export type OrderStep = { readonly weights: readonly number[] } | { readonly variable: number; readonly sign: 1 | -1 };

/**
 * A monomial order, as plain data: the first step on which two monomials differ decides.
 * Every variable has exactly one step of its own. Weights are negative only in a local or mixed order.
 */
export interface MonomialOrder {
  readonly size: number;
  readonly steps: readonly OrderStep[];
  readonly isGrevlex: boolean;
  /** The variables that are smaller than 1. Absent for a global order. */
  readonly local?: readonly number[];
}

const indices = (size: number): number[] => Array.from({ length: size }, (_, i) => i);
const ones = (size: number): number[] => new Array<number>(size).fill(1);

export function lex(size: number): MonomialOrder {
  return { size, steps: indices(size).map((variable) => ({ variable, sign: 1 })), isGrevlex: size <= 1 };
}

export function grlex(size: number): MonomialOrder {
  return { size, steps: [{ weights: ones(size) }, ...lex(size).steps], isGrevlex: size <= 2 };
}

const grevlexOrders: MonomialOrder[] = [];

export function grevlex(size: number): MonomialOrder {
  grevlexOrders[size] ??= weighted(ones(size));
  return grevlexOrders[size];
}

/** Positive weights, with ties broken in reverse lexicographic order. */
export function weighted(weights: readonly number[]): MonomialOrder {
  if (!weights.every((w) => Number.isInteger(w) && w > 0))
    throw new UndefinedError("weights must be positive integers");
  const size = weights.length;
  const ties = indices(size).map((i): OrderStep => ({ variable: size - 1 - i, sign: -1 }));
  return { size, steps: [{ weights }, ...ties], isGrevlex: weights.every((w) => w === weights[0]) };
}

/** The local order that prefers a lower weighted degree, or under lex a lower exponent, and breaks ties alike. */
export function negated({ size, steps }: MonomialOrder): MonomialOrder {
  const [first] = steps;
  const reversed: OrderStep[] =
    "weights" in first
      ? steps.with(0, { weights: first.weights.map((w) => -w) })
      : indices(size).map((variable) => ({ variable, sign: -1 }));
  return { size, steps: reversed, isGrevlex: false, local: indices(size) };
}

/** The product order, with the first block's variables largest. Block i governs `groups[i]`, by default the next ones. */
export function block(orders: readonly MonomialOrder[], groups?: readonly (readonly number[])[]): MonomialOrder {
  if (orders.length === 1 && !groups) return orders[0];
  const size = orders.reduce((sum, order) => sum + order.size, 0);
  const steps: OrderStep[] = [];
  const local: number[] = [];
  let offset = 0;
  for (const [i, order] of orders.entries()) {
    const group = groups?.[i] ?? indices(order.size).map((k) => k + offset);
    for (const step of order.size > 0 ? order.steps : []) {
      if ("variable" in step) steps.push({ variable: group[step.variable], sign: step.sign });
      else {
        const weights = new Array<number>(size).fill(0);
        for (const [k, variable] of group.entries()) weights[variable] = step.weights[k];
        steps.push({ weights });
      }
    }
    for (const variable of order.local ?? []) local.push(group[variable]);
    offset += order.size;
  }
  return { size, steps, isGrevlex: false, ...(local.length > 0 && { local }) };
}

/** Grevlex within each group of variables, and the earlier groups eliminated first. */
export function eliminationOrder(...groups: (readonly number[])[]): MonomialOrder {
  return block(
    groups.map((group) => grevlex(group.length)),
    groups,
  );
}

/** The order among the monomials in some of the variables, which are numbered anew. */
export function restrictedOrder({ steps }: MonomialOrder, variables: readonly number[]): MonomialOrder {
  const kept = steps.flatMap((step): OrderStep[] => {
    if ("variable" in step)
      return variables.includes(step.variable) ? [{ ...step, variable: variables.indexOf(step.variable) }] : [];
    const weights = variables.map((variable) => step.weights[variable]);
    return weights.some(Boolean) ? [{ weights }] : [];
  });
  const graded = grevlex(variables.length);
  return JSON.stringify(kept) === JSON.stringify(graded.steps) ? graded : { ...graded, steps: kept, isGrevlex: false };
}

/** The order that compares by the rows of an integer matrix in turn. It must have full column rank. */
export function matrixOrder(rows: readonly (readonly number[])[]): MonomialOrder {
  const size = rows[0]?.length ?? 0;
  if (rank(rows) < size) throw new UndefinedError("the matrix of an order must have full rank");
  const local = indices(size).filter((i) => (rows.find((row) => row[i] !== 0) as number[])[i] < 0);
  if (local.length > 0)
    return { size, steps: [...rows.map((weights) => ({ weights })), ...lex(size).steps], isGrevlex: false, local };
  // Adding earlier rows to a row changes no comparison, and makes the weights non-negative.
  const earlier = new Array<number>(size).fill(0);
  const steps = rows.map((row): OrderStep => {
    const multiple = Math.max(0, ...row.map((w, i) => (w < 0 ? Math.ceil(-w / earlier[i]) : 0)));
    const weights = row.map((w, i) => w + multiple * earlier[i]);
    for (const [i, w] of weights.entries()) earlier[i] += w;
    return { weights };
  });
  return { size, steps: [...steps, ...lex(size).steps], isGrevlex: false };
}

/** By fraction-free elimination (Bareiss). */
function rank(matrix: readonly (readonly number[])[]): number {
  let rows = matrix.map((row) => row.map(BigInt));
  let previous = 1n;
  for (let column = 0; column < (matrix[0]?.length ?? 0); column++) {
    const pivot = rows.find((row) => row[column] !== 0n);
    if (!pivot) continue;
    const eliminate = (row: bigint[]): bigint[] =>
      row.map((x, j) => (x * pivot[column] - pivot[j] * row[column]) / previous);
    rows = rows.filter((row) => row !== pivot).map(eliminate);
    previous = pivot[column];
  }
  return matrix.length - rows.length;
}

/** Compares the exponent vectors that start at a[i] and b[j]: positive when the first is the larger monomial. */
export type Comparator = (a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number) => number;

export function comparator({ size, steps, isGrevlex }: MonomialOrder): Comparator {
  if (isGrevlex) {
    return (a, i, b, j) => {
      let degree = 0;
      let last = 0;
      for (let k = 0; k < size; k++) {
        const difference = a[i + k] - b[j + k];
        degree += difference;
        if (difference !== 0) last = difference;
      }
      return degree !== 0 ? degree : 0 - last;
    };
  }
  const weightsOf = steps.map((step) => ("weights" in step ? step.weights : undefined));
  const variableOf = steps.map((step) => ("variable" in step ? step.variable : 0));
  const signOf = steps.map((step) => ("sign" in step ? step.sign : 1));
  return (a, i, b, j) => {
    for (let s = 0; s < weightsOf.length; s++) {
      const weights = weightsOf[s];
      let difference = 0;
      if (weights) for (let k = 0; k < size; k++) difference += weights[k] * (a[i + k] - b[j + k]);
      else difference = a[i + variableOf[s]] - b[j + variableOf[s]];
      if (difference !== 0) return difference * signOf[s];
    }
    return 0;
  };
}
