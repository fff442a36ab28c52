// Monomial orders, as the blocks that all five systems build them from.
import { leaveOut } from "../left-out";

export type OrderBlock =
  /** With weights, they take the place of the degree. A local block prefers the smaller degree or exponent. */
  | {
      readonly kind: "grevlex" | "grlex" | "lex";
      readonly size: number;
      readonly weights?: readonly number[];
      readonly isLocal?: boolean;
    }
  | { readonly kind: "matrix"; readonly size: number; readonly rows: readonly (readonly number[])[] }
  /** Weights that are compared first, from the next variable on. They use up no variable. */
  | { readonly kind: "row"; readonly size: 0; readonly weights: readonly number[] };

export const ones = (size: number): number[] => Array(size).fill(1);
export const weightRow = (weights: readonly number[]): OrderBlock => ({ kind: "row", size: 0, weights });

function rowsOf(block: OrderBlock): readonly (readonly number[])[] {
  if (block.kind === "matrix") return block.rows;
  if (block.kind === "row") return [block.weights];
  const { kind, size, weights = ones(size), isLocal } = block;
  const unit = (at: number, entry: number): number[] => weights.map((_, k) => (k === at ? entry : 0));
  const sign = isLocal ? -1 : 1;
  if (kind === "lex") return weights.map((_, k) => unit(k, sign));
  const ties = weights.slice(1).map((_, k) => (kind === "grlex" ? unit(k, 1) : unit(size - 1 - k, -1)));
  return [weights.map((weight) => sign * weight), ...ties];
}

function matrixOf(blocks: readonly OrderBlock[]): number[][] {
  const size = blocks.reduce((sum, block) => sum + block.size, 0);
  let before = 0;
  return blocks.flatMap((block) => {
    const rows = rowsOf(block).map((row) => Array.from({ length: size }, (_, k) => row[k - before] ?? 0));
    before += block.size;
    return rows;
  });
}

/** For each variable, whether it is smaller than 1. */
export function localVariables(blocks: readonly OrderBlock[]): boolean[] {
  if (blocks.every((block) => "isLocal" in block || !("rows" in block || block.weights)))
    return blocks.flatMap((block) => Array(block.size).fill("isLocal" in block && Boolean(block.isLocal)));
  const rows = matrixOf(blocks);
  return rows[0].map((_, k) => (rows.find((row) => row[k] !== 0)?.[k] ?? 0) < 0);
}

const isUnweighted = (weights: readonly number[] = []): boolean => weights.every((weight) => weight === 1);

/** Whether it compares total degrees first, upwards or downwards. */
export const isByDegree = ([first, second]: readonly OrderBlock[]): boolean =>
  !second && (first.kind === "grevlex" || first.kind === "grlex" ? isUnweighted(first.weights) : first.size === 1);

/** Undefined where we have no name for it. */
function blockText(block: OrderBlock, isAlone: boolean): string | undefined {
  if (block.kind === "matrix" || block.kind === "row") return undefined;
  const { kind, size, weights, isLocal } = block;
  const sign = isLocal ? "neg" : "";
  if (kind === "lex" || isUnweighted(weights)) return `${sign}${kind}${isAlone ? "" : `(${size})`}`;
  return kind === "grevlex" && weights?.every((weight) => weight > 0)
    ? `${sign}weights(${weights.join(", ")})`
    : undefined;
}

/** What follows the variables in a declaration. */
export function orderText(blocks: readonly OrderBlock[], size: number): string {
  if (blocks.reduce((sum, block) => sum + block.size, 0) !== size) leaveOut("The order does not fit the variables.");
  const texts = blocks.map((block) => blockText(block, blocks.length === 1));
  if (texts.includes(undefined))
    return ` order matrix([${matrixOf(blocks)
      .map((row) => `[${row.join(", ")}]`)
      .join(", ")}])`;
  if (texts.length > 1) return ` order block(${texts.join(", ")})`;
  return texts[0] === "grevlex" ? "" : ` order ${texts[0]}`;
}
