// What the converter knows of a value of the other system: its type, its .ideal text, and what is plain without computing.
import type { Declaration, Declarations } from "../declarations";
import { leaveOut, NotKnown } from "../left-out";
import type { Frame } from "../reading/names";
import type { Lambda, ListSort } from "../syntax/tree";
import { atLeast, atom, type Code, LEVEL } from "./code";
import type { OrderBlock } from "./orders";

const NOUNS = {
  integer: "an integer",
  rational: "a fraction",
  boolean: "a truth value",
  polynomial: "a polynomial",
  ideal: "an ideal",
  matrix: "a matrix",
  list: "a list",
  map: "a ring map",
  resolution: "a resolution",
  decomposition: "a decomposition",
  /** It is shown, but has another form there than here, so nothing is done with it. */
  answer: "a result that has another form here",
  /** Generators that the other system chose. Its code is the ideal that they generate. */
  span: "generators that the other system would choose",
  /** The Jacobian matrix of such generators, or its minors. They are well defined only modulo `generators`. */
  relative: "a value that depends on the choice of generators",
  ring: "a ring",
  /** Its items are its ring and its rank. */
  free: "a free module",
  function: "a function",
  set: "a set",
  symbol: "a name without a value",
  string: "a string",
  option: "an option",
  nothing: "nothing",
  /** In place of a value that was left out. `text` says why. */
  spoiled: "a value that was left out",
} as const;

export type Kind = keyof typeof NOUNS;

export interface Value {
  readonly kind: Kind;
  /** Undefined if our language has no such value. */
  readonly code?: Code;
  readonly ring?: Ring;
  /** An integer, or 1 or 0 for a truth value. */
  readonly known?: bigint;
  /** The text of a string, or what the other system calls a symbol or a variable. */
  readonly text?: string;
  /** It comes from a loop that was written out, so arithmetic on it is done and not written. */
  readonly isCounted?: boolean;
  /** It is worth no declaration of its own, like a counter after its loop. */
  readonly isQuiet?: boolean;

  readonly isVariable?: boolean;
  readonly isConstant?: boolean;
  readonly isTerm?: boolean;
  /** Its code is arithmetic on variables and numbers, which can be read in any ring that has them. */
  readonly isWritten?: boolean;

  /** The entries of a list, the rows of a matrix, the key and value of an option, or the values shown in a string. */
  readonly items?: readonly Value[];
  /** A specimen of a list's entries. */
  readonly item?: Value;
  readonly sort?: ListSort | "matrix" | "rows";
  /** The other system has these entries in an order of its own. */
  readonly isUnordered?: boolean;
  /** The code of a list without its brackets. */
  readonly inner?: Code;
  /** A list whose code is a rule for its entries. */
  readonly isFormula?: boolean;
  /** What a list was joined from, or an ideal added up from. */
  readonly parts?: readonly Value[];
  /** Equal for two names of one list, in the systems where a list can be changed in place. */
  readonly identity?: object;
  /** How a symbol or a range of them is written in the declaration of a ring. */
  readonly spelling?: Code;

  /** Those that the other system has for an ideal, as a list. */
  readonly generators?: Value;
  /** Ours has the same generators, in the same order. */
  readonly isListed?: boolean;
  /** The other system has a Gröbner basis for its generators. */
  readonly isBasis?: boolean;

  /** The other system has no generator 0 before one that is not. */
  readonly isPacked?: boolean;

  /** The ring that a map goes to. */
  readonly target?: Ring;
  readonly closure?: Closure;
  /** The options of a function of Macaulay2. Its closure takes them, and gives a function of the other arguments. */
  readonly defaults?: readonly Value[];
  /** All that a function of Magma gives, of which this is the first. */
  readonly results?: readonly Value[];
}

export interface Closure {
  readonly lambda: Lambda;
  readonly frame: Frame;
  readonly name?: string;
}

export interface Variable {
  /** In the other system, such as `x(1,2)`. */
  readonly key: string;
  readonly name: string;
}

export interface Coefficients {
  readonly text: string;
  readonly generators: readonly Variable[];
  readonly isField: boolean;
}

/** Without variables it is a ring of coefficients, and has no declaration. */
export interface Ring {
  readonly declarations: Declarations;
  readonly declaration?: Declaration;
  readonly coefficients: Coefficients;
  /** Those that the other system counts as the ring's own. */
  readonly variables: readonly Variable[];
  /** Those of A in `A[x]`, which are variables like any other here. */
  readonly inherited: readonly Variable[];
  readonly blocks: readonly OrderBlock[];
  /** A ring whose elements the other system takes as elements of this one. */
  readonly base?: Ring;
  readonly modulus?: Value;
  /** Singular's libraries do not reckon with the modulus. */
  readonly ignoresModulus?: boolean;
  readonly hasOtherOrder?: boolean;
  readonly hasOtherDegrees?: boolean;
}

export const NOTHING: Value = { kind: "nothing" };

export const string = (text: string): Value => ({ kind: "string", text });
export const symbol = (text: string): Value => ({ kind: "symbol", text });
export const spoiled = (text: string): Value => ({ kind: "spoiled", text });

export function integer(n: bigint | number, isCounted?: boolean): Value {
  const code = { text: String(n), level: n < 0 ? LEVEL.signed : LEVEL.atom };
  return { kind: "integer", known: BigInt(n), code, isCounted, isWritten: true };
}

export const truth = (holds: boolean): Value => ({ kind: "boolean", known: BigInt(holds), code: atom(String(holds)) });

export const isNumber = ({ kind }: Value): boolean => kind === "integer" || kind === "rational";
export const isScalar = (value: Value): boolean => value.kind === "polynomial" || isNumber(value);

export const nounOf = (value: Value): string =>
  value.kind === "symbol" ? `\`${value.text}\`, which has no known value` : NOUNS[value.kind];

export const codeOf = (value: Value, level: number = LEVEL.any): Code =>
  atLeast(level, value.code ?? leaveOut(`Lasker has no way to write ${nounOf(value)}.`));

export function notKnown(what: string): never {
  throw new NotKnown(`It depends on ${what}, which the converter would have to compute.`);
}

export const numberIn = (value: Value): number =>
  value.kind === "integer"
    ? Number(value.known ?? notKnown("a number"))
    : leaveOut(`It needs an integer, and has ${nounOf(value)}.`);

export function itemsOf(list: Value): readonly Value[] {
  if (list.isUnordered) throw new NotKnown(UNORDERED);
  return list.items ?? notKnown("the entries of a list");
}

export const UNORDERED = "It depends on the order of a list, which is not the same here.";

/** Any value of the same type. */
export function specimenOf(value: Value, code?: Code): Value {
  const { kind, ring, item, sort, isUnordered, isVariable, isConstant, isTerm, target } = value;
  return { kind, code, ring, item, sort, isUnordered, isVariable, isConstant, isTerm, target };
}

/** Undefined for values of unlike types. */
export function commonSpecimen(values: readonly Value[]): Value | undefined {
  const [first] = values;
  if (!first) return undefined;
  const all = (test: (value: Value) => unknown): boolean => values.every(test);
  const widest =
    values.find(({ kind }) => kind === "polynomial") ?? values.find(({ kind }) => kind === "rational") ?? first;
  if (!all(isScalar) && !all(({ kind }) => kind === first.kind)) return undefined;
  const ring = values.find((value) => value.ring)?.ring;
  if (!all((value) => (value.ring ?? ring) === ring)) return undefined;
  return {
    ...specimenOf(widest),
    ring,
    item: commonSpecimen(values.flatMap(({ item }) => item ?? [])),
    isUnordered: values.some(({ isUnordered }) => isUnordered),
    isVariable: all(({ isVariable }) => isVariable),
    isConstant: all((value) => value.isConstant || isNumber(value)),
    isTerm: all((value) => value.isTerm || isNumber(value)),
  };
}
