// How a built-in function or operator is declared.
import { QQ, type Rational, rational } from "../../algebra/coefficients/rationals";
import { grevlex } from "../../algebra/polynomial/order";
import { MAX_EXPONENT } from "../limits";
import { clip, Refusal } from "../problem";
import type {
  Decomposition,
  Factorization,
  Ideal,
  Live,
  Matrix,
  ModuleDecomposition,
  Operator,
  Polynomial,
  Resolution,
  Ring,
} from "../values/live";
import { describeRing, type RingDescription } from "../values/ring";
import type { Shape } from "../values/shapes";
import { BOOLEAN, listOf, NUMBER, type Type } from "../values/types";
import type { AbsoluteParts, Betti, Series, Solutions, Value, Verification } from "../values/value";
import type * as engine from "./engine";

/** Implementations are handed the engine, so that a thread that only checks types never loads it. */
export type Engine = typeof engine;

interface Signature {
  readonly parameters: readonly Shape[];
  readonly resultType: (ring: RingDescription | undefined, operands: readonly Type[]) => Type;
  /** If no operand has a ring, it works in the current one. */
  readonly needsRing?: boolean;
}

/** Runs in a worker. */
export interface Computation extends Signature {
  readonly compute: (engine: Engine, operands: readonly Live[], ring: Ring) => Live;
}

/** Only rearranges values, so it runs on any thread. */
export interface Rearrangement extends Signature {
  readonly rearrange: (operands: readonly Value[], ring: RingDescription) => Value;
}

export type Operation = Computation | Rearrangement;

export interface Builtin {
  readonly name: string;
  /** As the manual shows it: `saturate(I, J)`. */
  readonly usage: string;
  readonly documentation: string;
  /** The first that accepts the operands is taken. */
  readonly overloads: readonly Operation[];
  /** Several arguments are passed as one list. */
  readonly variadic?: boolean;
  readonly strategies?: Readonly<Record<string, Operation>>;
}

export function builtin(
  usage: string,
  documentation: string,
  overloads: Operation | readonly Operation[],
  options: Pick<Builtin, "variadic" | "strategies"> = {},
): Builtin {
  return { name: usage.split("(")[0], usage, documentation, overloads: [overloads].flat(), ...options };
}

/** The ring of Hilbert polynomials. */
export const RING_IN_T = describeRing({ kind: "rationals" }, ["t"], grevlex(1));

// The checker and the shapes have already made sure of each operand's kind.
const as = <K extends Live["kind"]>(_kind: K, live: Live) => live as Extract<Live, { kind: K }>;
const polynomial = (live: Live): Polynomial => as("polynomial", live).value;
const ideal = (live: Live): Ideal => as("ideal", live).value;
const matrix = (live: Live): Matrix => as("matrix", live).value;
/** The ideal or matrix that presents a module. */
export const presentationOf = (live: Live): Ideal | Matrix => (live.kind === "ideal" ? live.value : matrix(live));
const each =
  <T>(unwrap: (live: Live) => T) =>
  (live: Live): T[] =>
    as("list", live).items.map(unwrap);

function number(live: Live): Rational {
  if (live.kind !== "number") throw new Refusal("undefined", "There is no arithmetic with `infinity`.");
  return live.value;
}

function natural(live: Live): number {
  const n = number(live);
  if (n.denominator !== 1n || n.numerator < 0n) {
    throw new Refusal("undefined", `A whole number, 0 or more, is needed here, not ${clip(QQ.format(n), 40)}.`);
  }
  if (n.numerator > MAX_EXPONENT) throw new Refusal("limit", `The limit for exponents and sizes is ${MAX_EXPONENT}.`);
  return Number(n.numerator);
}

function variable(live: Live): number {
  const f = polynomial(live);
  const [index] = f.support();
  if (index !== undefined && f.equals(f.ring.variable(index))) return index;
  throw new Refusal("wrong-type", `\`${clip(f.toString(), 40)}\` is not a variable.`);
}

/** What an implementation receives for each shape. */
const OPERANDS = {
  any: (live: Live) => live,
  boolean: (live: Live) => live,
  collection: (live: Live) => live,
  series: (live: Live) => live,
  solutions: (live: Live) => live,
  absolutePrimes: (live: Live) => live,
  list: each((live) => live),
  number,
  numbers: each(number),
  numberLists: each(each(number)),
  booleans: each((live) => as("boolean", live).value),
  lists: each(each((live) => live)),
  polynomialLists: each(each(polynomial)),
  ring: (live: Live) => polynomial(live).ring,
  natural,
  polynomial,
  polynomials: each(polynomial),
  generators: each(polynomial),
  variable,
  variables: each(variable),
  ideal,
  ideals: each(ideal),
  matrix,
  matrices: each(matrix),
  submodules: each(matrix),
  columns: matrix,
  module: presentationOf,
  map: (live: Live) => as("map", live).value,
  resolution: (live: Live) => as("resolution", live),
  betti: (live: Live) => as("betti", live),
  decomposition: (live: Live) => as("decomposition", live),
  moduleDecomposition: (live: Live) => as("moduleDecomposition", live),
  operator: (live: Live) => as("operator", live).terms,
} satisfies Record<Shape, (live: Live) => unknown>;

const result = <T>(type: (ring?: RingDescription) => Type, wrap: (result: T) => Live) => ({ type, wrap });
const inRing =
  (kind: Type["kind"]) =>
  (ring?: RingDescription): Type => ({ kind, ring });
const wrapPolynomial = (value: Polynomial): Live => ({ kind: "polynomial", value });
const wrapIdeal = (value: Ideal): Live => ({ kind: "ideal", value });

/** What an implementation may return: its type, and how it becomes a value. */
const RESULTS = {
  boolean: result<boolean>(
    () => BOOLEAN,
    (value) => ({ kind: "boolean", value }),
  ),
  verification: result<Verification>(
    () => BOOLEAN,
    (verification) => ({ kind: "boolean", value: verification.valid, verification }),
  ),
  number: result<Rational>(
    () => NUMBER,
    (value) => ({ kind: "number", value }),
  ),
  numbers: result<readonly Rational[]>(
    () => listOf(NUMBER),
    (items) => ({ kind: "list", items: items.map((value) => ({ kind: "number", value })) }),
  ),
  integer: result<number | bigint>(
    () => NUMBER,
    (n) => (n === Infinity ? { kind: "infinity" } : { kind: "number", value: rational(BigInt(n)) }),
  ),
  integers: result<readonly number[]>(
    () => listOf(NUMBER),
    (items) => ({ kind: "list", items: items.map((n) => ({ kind: "number", value: rational(BigInt(n)) })) }),
  ),
  polynomial: result(inRing("polynomial"), wrapPolynomial),
  polynomialInT: result(() => ({ kind: "polynomial", ring: RING_IN_T }), wrapPolynomial),
  polynomials: result<readonly Polynomial[]>(
    (ring) => listOf({ kind: "polynomial", ring }),
    (items) => ({ kind: "list", items: items.map(wrapPolynomial) }),
  ),
  ideal: result(inRing("ideal"), wrapIdeal),
  basis: result<Ideal>(inRing("ideal"), (value) => ({ kind: "ideal", value, isBasis: true })),
  ideals: result<readonly Ideal[]>(
    (ring) => listOf({ kind: "ideal", ring }),
    (items) => ({ kind: "list", items: items.map(wrapIdeal) }),
  ),
  bases: result<readonly Ideal[]>(
    (ring) => listOf({ kind: "ideal", ring }),
    (items) => ({ kind: "list", items: items.map((value) => ({ kind: "ideal", value, isBasis: true })) }),
  ),
  polynomialLists: result<readonly (readonly Polynomial[])[]>(
    (ring) => listOf(listOf({ kind: "polynomial", ring })),
    (lists) => ({ kind: "list", items: lists.map((items) => ({ kind: "list", items: items.map(wrapPolynomial) })) }),
  ),
  matrix: result<Matrix>(inRing("matrix"), (value) => ({ kind: "matrix", value })),
  decomposition: result<Decomposition>(inRing("decomposition"), (value) => value),
  moduleDecomposition: result<ModuleDecomposition>(inRing("moduleDecomposition"), (value) => value),
  operators: result<readonly Operator[]>(
    (ring) => listOf({ kind: "operator", ring }),
    (items) => ({ kind: "list", items: items.map((terms) => ({ kind: "operator", terms })) }),
  ),
  factorization: result<Factorization>(inRing("factorization"), (value) => value),
  resolution: result<Resolution>(inRing("resolution"), (value) => value),
  betti: result<Betti>(
    () => ({ kind: "betti" }),
    (value) => value,
  ),
  solutions: result<Solutions>(
    () => ({ kind: "solutions" }),
    (value) => value,
  ),
  absolutePrimes: result<readonly AbsoluteParts[]>(
    () => ({ kind: "absolutePrimes" }),
    (primes) => ({ kind: "absolutePrimes", primes }),
  ),
  series: result<Series>(
    () => ({ kind: "series" }),
    (value) => value,
  ),
};

type Operands<P> = P extends readonly [infer First extends Shape, ...infer Rest]
  ? [ReturnType<(typeof OPERANDS)[First]>, ...Operands<Rest>]
  : [ring: Ring];

/** The implementation gets the engine, the operands and then their ring. */
export function computed<const P extends readonly Shape[], R extends keyof typeof RESULTS>(
  parameters: P,
  resultKind: R,
  implementation: (engine: Engine, ...operands: Operands<P>) => Parameters<(typeof RESULTS)[R]["wrap"]>[0],
): Computation {
  const { type, wrap } = RESULTS[resultKind];
  const unwrappers = parameters.map((shape) => OPERANDS[shape]);
  return {
    parameters,
    resultType: type,
    compute(engine, operands, ring) {
      const unwrapped: unknown[] = operands.map((operand, i) => unwrappers[i](operand));
      unwrapped.push(ring);
      return wrap(implementation(engine, ...(unwrapped as Operands<P>)) as never);
    },
  };
}

export const inCurrentRing = <O extends Operation>(operation: O): O => ({ ...operation, needsRing: true });

export const rearranged = (
  parameters: readonly Shape[],
  resultType: Signature["resultType"],
  rearrange: Rearrangement["rearrange"],
): Rearrangement => ({ parameters, resultType, rearrange });
