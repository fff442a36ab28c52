// The one syntax tree that the five grammars build. What an operator means is left to each system's dialect.
import type { Value } from "../values/value";

export type Node =
  | { readonly kind: "number"; readonly digits: string }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "string"; readonly text: string }
  /** Operators that group to the left. A long sum is flat, so that nothing recurses on its length. */
  | { readonly kind: "chain"; readonly first: Node; readonly steps: readonly Step[] }
  /** Any other operator, a method with its receiver first, or a statement that is a keyword and operands. */
  | { readonly kind: "operation"; readonly operator: string; readonly operands: readonly Node[] }
  | { readonly kind: "call"; readonly callee: Node; readonly operands: readonly Node[] }
  | { readonly kind: "list"; readonly sort: ListSort; readonly items: readonly Node[] }
  | { readonly kind: "option"; readonly key: Node; readonly value: Node }
  | Lambda
  | Comprehension
  | Assignment
  | Loop
  | While
  | { readonly kind: "if"; readonly test: Node; readonly yes: Node; readonly no?: Node }
  | { readonly kind: "block"; readonly statements: readonly Node[] }
  | { readonly kind: "jump"; readonly keyword: string; readonly value?: Node }
  /** No grammar builds this. It lets a dialect put a value that it has already read into a tree. */
  | { readonly kind: "given"; readonly value: () => Value }
  /** A form that has no conversion. Its parts are kept for what they may change. */
  | { readonly kind: "unknown"; readonly what: string; readonly parts: readonly Node[] };

/** A `sequence` is in round brackets or none. A `run` is what the scanner has read, and dissolves into its list. */
export type ListSort = "list" | "sequence" | "set" | "intvec" | "run";

export interface Step {
  readonly operator: string;
  readonly operand: Node;
}

export interface Lambda {
  readonly kind: "lambda";
  readonly parameters: readonly Node[];
  readonly body: Node;
}

export type Clause =
  | { readonly kind: "for"; readonly target: Node; readonly over: Node }
  /** `only` passes over an entry, and `until` ends the list when its test fails. */
  | { readonly kind: "only" | "until"; readonly test: Node };

export interface Comprehension {
  readonly kind: "comprehension";
  /** The outermost first. */
  readonly clauses: readonly Clause[];
  readonly body: Node;
}

export interface Assignment {
  readonly kind: "assignment";
  readonly target: Node;
  readonly value: Node;
  /** Whether it makes a new name in the function that it stands in. */
  readonly isLocal?: boolean;
  /** Singular's `ideal` or `poly`. */
  readonly type?: string;
  /** The x and y of `R.<x, y> =` and `R<x, y> :=`. */
  readonly generators?: readonly string[];
}

export interface Loop {
  readonly kind: "loop";
  readonly target: Node;
  readonly over: Node;
  readonly body: Node;
}

export interface While {
  readonly kind: "while";
  readonly start?: Node;
  readonly test: Node;
  readonly step?: Node;
  readonly body: Node;
}

export const named = (name: string): Node => ({ kind: "name", name });
export const numbered = (digits: string): Node => ({ kind: "number", digits });
export const operation = (operator: string, ...operands: Node[]): Node => ({ kind: "operation", operator, operands });
export const assignment = (target: Node, value: Node): Assignment => ({ kind: "assignment", target, value });
export const unknown = (what: string, ...parts: Node[]): Node => ({ kind: "unknown", what, parts });

export const chain = (first: Node, steps: readonly Step[]): Node =>
  steps.length > 0 ? { kind: "chain", first, steps } : first;

export const binary = (first: Node, operator: string, operand: Node): Node => chain(first, [{ operator, operand }]);

export const block = (statements: readonly Node[]): Node =>
  statements.length === 1 ? statements[0] : { kind: "block", statements };

export const dissolved = (items: readonly Node[]): Node[] =>
  items.flatMap((item) => (item.kind === "list" && item.sort === "run" ? item.items : item));

export const listed = (sort: ListSort, items: readonly Node[]): Node => ({
  kind: "list",
  sort,
  items: dissolved(items),
});

/** One item stands for itself. */
export function sequence(items: readonly Node[]): Node {
  const all = dissolved(items);
  return all.length === 1 ? all[0] : listed("sequence", all);
}

export const itemsIn = (node: Node): readonly Node[] =>
  node.kind === "list" && node.sort === "sequence" ? node.items : [node];

export const nameOf = (node: Node | undefined): string | undefined => (node?.kind === "name" ? node.name : undefined);

/** The name of the function, method or operator that is applied last. */
export function headOf(node: Node): string | undefined {
  if (node.kind === "call") return nameOf(node.callee);
  if (node.kind === "chain") return node.steps.at(-1)?.operator;
  return node.kind === "operation" ? node.operator : undefined;
}

/** A node and all those within it. */
export function nodesIn(root: Node): Node[] {
  const parts: object[] = [root];
  for (const part of parts) for (const child of Object.values(part)) if (typeof child === "object") parts.push(child);
  return parts.filter((part): part is Node => "kind" in part);
}

export const namesIn = (node: Node): string[] => nodesIn(node).flatMap((part) => nameOf(part) ?? []);
