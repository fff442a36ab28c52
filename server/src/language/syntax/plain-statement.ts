// The statements that the scanner reads whole. A file of nothing else never loads Ohm.
import { spanning } from "../problem";
import { Scanner } from "./scanner";
import { type Brackets, type Name, STATEMENT_KEYWORDS, type Statement, type VariableRange } from "./tree";

/** Undefined leaves the statement to the grammar. */
export function plainStatement(code: string): Statement | undefined {
  const scanner = new Scanner(code, 0);
  const keyword = STATEMENT_KEYWORDS.find((word) => code.startsWith(word) && !/[A-Za-z]/.test(code[word.length] ?? ""));
  // A keyword followed by a digit or a subscript is rare enough to leave to the grammar.
  if (keyword && !scanner.skip(`${keyword} `)) return undefined;
  const statement = afterKeyword(keyword, scanner);
  return scanner.peek() === undefined ? statement : undefined;
}

function afterKeyword(kind: string | undefined, scanner: Scanner): Statement | undefined {
  if (kind === undefined || kind === "assert") {
    const value = scanner.wholeSum();
    return value && { kind: kind ?? "expression", value };
  }
  const name = scanner.name();
  if (kind === "use") return name && { kind, name };
  if (!name || !scanner.skip("=")) return undefined;
  if (kind === "let" || kind === "poly" || kind === "matrix") {
    const value = scanner.wholeSum();
    return value && { kind, name, value };
  }
  if (kind === "ring") return ring(name, scanner);
  const generators = scanner.listOf(() => scanner.wholeSum());
  return generators && { kind: "ideal", name, generators };
}

function ring(name: Name, scanner: Scanner): Statement | undefined {
  const field = scanner.name();
  const characteristic = scanner.skip("/") ? (scanner.number() ?? null) : undefined;
  const groups: Brackets[] = [];
  while (scanner.peek() === "(") {
    const group = scanner.brackets("(");
    if (!group) return undefined;
    groups.push(group);
  }
  const variables = scanner.skip("[") && scanner.listOf(() => variableRange(scanner), "]");
  if (!field || characteristic === null || !variables || !scanner.skip("]")) return undefined;
  const order = scanner.skip("order ") ? (scanner.primary() ?? null) : undefined;
  if (order === null) return undefined;
  const coefficients = { name: field, characteristic, groups, ...spanning(field, groups.at(-1) ?? characteristic) };
  return { kind: "ring", name, coefficients, variables, order };
}

function variableRange(scanner: Scanner): VariableRange | undefined {
  const first = scanner.name();
  if (!first || !scanner.skip("..")) return first && { first, ...spanning(first) };
  const last = scanner.name();
  return last && { first, last, ...spanning(first, last) };
}
