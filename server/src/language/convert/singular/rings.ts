// Singular's rings. Each has its own names, and only those of the current ring can be used.
import { isPrimeInteger } from "../../../algebra/coefficients/primality";
import { leaveOut } from "../left-out";
import type { Reader } from "../reading/reader";
import { itemsIn, type Node, nameOf } from "../syntax/tree";
import { power } from "../values/arithmetic";
import { LEVEL, write } from "../values/code";
import { list } from "../values/lists";
import { type OrderBlock, weightRow } from "../values/orders";
import {
  finiteField,
  integersModulo,
  keysOf,
  polynomialRing,
  rationals,
  ringOf,
  ringValue,
  spellingOf,
  subscripted,
  tuplesOf,
  variableOf,
  withParameters,
  withRoot,
} from "../values/rings";
import { itemsOf, numberIn, type Ring, symbol, type Value } from "../values/value";

export interface IndexedName {
  readonly stem: string;
  /** `x(1)(2,3)` has two groups. */
  readonly groups: readonly (readonly Node[])[];
}

export function indexedName(node: Node): IndexedName | undefined {
  if (node.kind !== "call") return node.kind === "name" ? { stem: node.name, groups: [] } : undefined;
  const head = indexedName(node.callee);
  return head && { stem: head.stem, groups: [...head.groups, node.operands] };
}

/** An index may be a vector of integers, and then there is a name for each entry. */
export function keysFor(stem: string, groups: readonly (readonly Value[])[]): string[] {
  const entries = groups.flat().map((index) => (index.kind === "list" ? itemsOf(index) : [index]).map(numberIn));
  return tuplesOf(entries).map((tuple) => stem + groups.map((group) => `(${tuple.splice(0, group.length)})`).join(""));
}

/** The names in a declaration, whatever they stand for so far. */
export function namesDeclared(reader: Reader, node: Node): Value {
  if (node.kind === "list") return list(node.items.map((item) => namesDeclared(reader, item)));
  const { stem, groups } = indexedName(node) ?? leaveOut("A declaration needs names.");
  const keys = keysFor(
    stem,
    groups.map((group) => reader.operands(group)),
  );
  const ends = groups
    .flat()
    .map((index) =>
      index.kind === "chain" && index.steps.length === 1 && index.steps[0].operator === ".."
        ? [index.first, index.steps[0].operand]
        : [index, index],
    );
  const [first, last] = [0, 1].map((end) => ends.map((pair) => reader.evaluate(pair[end])));
  const rises = first.every(({ known }, k) => known !== undefined && known <= (last[k].known ?? -1n));
  const spelling =
    keys.length > 1 && rises ? write(LEVEL.any, subscripted(stem, first), "..", subscripted(stem, last)) : undefined;
  return { ...list(keys.map(symbol)), spelling };
}

/** Makes a ring current, with its variables among its names. */
export function enter(reader: Reader, ring: Ring): Value {
  const shelf = reader.names.shelfOf(ring);
  for (const variable of [...ring.variables, ...ring.coefficients.generators])
    if (!shelf.values.has(variable.key)) shelf.values.set(variable.key, variableOf(ring, variable));
  reader.enter(ring);
  return ringValue(ring);
}

function fieldOf(reader: Reader, node: Node, minimal?: Node): Ring {
  const { declarations } = reader;
  const [first, ...rest] = itemsIn(node);
  const start = reader.evaluate(first);
  if (start.kind === "ring" && ringOf(start).coefficients.text === "ZZ" && !minimal) {
    const [base, exponent, other] = reader.operands(rest);
    if (other || (base && numberIn(base) < 2)) leaveOut("These coefficients have no conversion.");
    return base
      ? integersModulo(
          declarations,
          (exponent ? power(base, exponent) : base).known ?? leaveOut("The modulus is too large."),
        )
      : ringOf(start);
  }
  if (start.kind !== "ring" && start.kind !== "integer") leaveOut("These coefficients have no conversion.");
  const keys = rest.flatMap((name) => keysOf(namesDeclared(reader, name)));
  const p = start.kind === "ring" ? undefined : numberIn(start);
  if (p && (p < 2 || p >= 2 ** 31 || !isPrimeInteger(BigInt(p)))) {
    // Singular puts another field in place of one that it does not have.
    if (keys.length !== 1 || minimal || p < 2 || p >= 2 ** 16) leaveOut(`Singular has no field of ${p} elements.`);
    return finiteField(declarations, start, keys[0]);
  }
  const prime = start.ring ?? (p ? integersModulo(declarations, BigInt(p)) : rationals(declarations));
  if (!minimal) return keys.length > 0 ? withParameters(prime, keys) : prime;
  if (keys.length !== 1) leaveOut("A minimal polynomial needs exactly one parameter.");
  const line = polynomialRing({ base: prime, keys });
  enter(reader, line);
  return withRoot(prime, reader.evaluate(minimal), line.variables[0]);
}

const ORDERS: Readonly<Record<string, "grevlex" | "grlex" | "lex">> = {
  d: "grevlex",
  w: "grevlex",
  D: "grlex",
  W: "grlex",
  l: "lex",
};

function blocksOf(reader: Reader, node: Node, size: number): OrderBlock[] {
  const parts = itemsIn(node).map((part) => indexedName(part) ?? leaveOut("This monomial order has no conversion."));
  const written = parts.filter(({ stem }) => stem !== "c" && stem !== "C");
  let left = size;
  return written.map(({ stem, groups }, k): OrderBlock => {
    const given = reader
      .operands(groups.flat())
      .flatMap((it) => (it.kind === "matrix" ? leaveOut("This matrix order has no conversion.") : (it.items ?? it)));
    const numbers = given.map(numberIn);
    if (stem === "a") return weightRow(numbers);
    if (stem === "M") {
      const order = Math.sqrt(numbers.length);
      if (!Number.isInteger(order)) leaveOut("The matrix of an order has to be square.");
      left -= order;
      return {
        kind: "matrix",
        size: order,
        rows: Array.from({ length: order }, (_, i) => numbers.slice(i * order, (i + 1) * order)),
      };
    }
    if (!/^[dDlwW][ps]$/.test(stem)) leaveOut(`The order \`${stem}\` has no conversion.`);
    const weights = /^w/i.test(stem) ? numbers : undefined;
    if (!weights && numbers.length > 1) leaveOut("This monomial order has no conversion.");
    // The last block takes all the variables that are left, and another without a size takes one.
    const count = weights?.length ?? (k === written.length - 1 ? left : (numbers[0] ?? 1));
    if (count < 1) leaveOut("The order does not fit the variables.");
    left -= count;
    return { kind: ORDERS[stem[0]], size: count, weights, isLocal: stem[1] === "s" };
  });
}

export function ringWith(reader: Reader, base: Ring, variables: readonly Node[], order?: Node): Value {
  const names = variables.map((name) => namesDeclared(reader, name));
  const keys = names.flatMap(keysOf);
  const blocks = order && blocksOf(reader, order, keys.length);
  const hasOtherDegrees = blocks?.some(
    (block) => block.kind === "matrix" || block.weights?.some((weight) => weight !== 1) || block.kind === "row",
  );
  if (base.declaration) leaveOut("These coefficients have no conversion.");
  return ringValue(
    polynomialRing({ base, keys, blocks, spelling: spellingOf(reader.declarations, names), hasOtherDegrees }),
  );
}

export const declaredRing = (reader: Reader, [field, variables, order, minimal]: readonly Node[]): Value =>
  ringWith(reader, fieldOf(reader, field, minimal), itemsIn(variables), order);

/** What `imap(r, I)` and `phi(I)` mean by I: the name as the other ring has it. */
export function valueIn(reader: Reader, ring: Ring, node: Node | undefined): Value {
  const { stem, groups } = (node && indexedName(node)) ?? leaveOut("Only a name can be taken from another ring.");
  const [key] = keysFor(
    stem,
    groups.map((group) => reader.operands(group)),
  );
  const local = reader.names.holderOf(key)?.parent ? reader.names.get(key) : undefined;
  const value = local?.ring === ring ? local : reader.names.shelfOf(ring).values.get(key);
  if (local && local !== value && !local.ring) leaveOut(`\`${key}\` is not a value of that ring.`);
  if (value?.kind === "spoiled") leaveOut(value.text as string);
  return value ?? leaveOut(`\`${nameOf(node) ?? key}\` has no known value in that ring.`);
}
