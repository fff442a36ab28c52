// How much work the parts of a family are likely to be, which decides where they are evaluated but never their value.
import { bitLength } from "../../algebra/coefficients/integers";
import { UndefinedError } from "../../algebra/errors";
import { Refusal } from "../problem";
import { ARITHMETIC } from "../builtins/catalog";
import type { Computation, Engine } from "../builtins/operation";
import { OPERATORS } from "../builtins/operators";
import { type Application, reachableFrom, type Term } from "../checking/term";
import type { Live, Ring } from "../values/live";
import type { Type } from "../values/types";
import type { Value } from "../values/value";

const ELEMENTARY: readonly Type["kind"][] = ["boolean", "number", "polynomial", "matrix", "nothing"];
const isElementary = ({ kind, item }: Type): boolean => (item ? isElementary(item) : ELEMENTARY.includes(kind));

const isCostly = (term: Term): boolean =>
  term.kind === "application" &&
  "compute" in term.operation &&
  !(ARITHMETIC.has(term.operation) && term.operands.every(({ type }) => isElementary(type)));

const heavy = new WeakMap<Term, boolean>();

/** Whether the term does more than arithmetic, so that its operations are worth a job and a place in the cache each. */
export function isHeavy(term: Term): boolean {
  const answer = heavy.get(term) ?? reachableFrom(term).some(isCostly);
  heavy.set(term, answer);
  return answer;
}

const SHORT_LIST = 1000;

function isSmall(value: Value, bits: number): boolean {
  if (value.kind === "list") return value.items.length <= SHORT_LIST && value.items.every((it) => isSmall(it, 16));
  if (value.kind === "number")
    return bitLength(value.value.numerator) <= bits && bitLength(value.value.denominator) <= bits;
  return value.kind === "boolean";
}

/** Arithmetic on small numbers, which needs no engine. Undefined for anything else. */
export function computedOnTheSpot({ operation, ring }: Application, operands: readonly Value[]): Value | undefined {
  if (ring || !ARITHMETIC.has(operation)) return undefined;
  const grows =
    operation === OPERATORS["^"][0] ||
    !Object.values<readonly unknown[]>(OPERATORS).some((it) => it.includes(operation));
  const isSum = operation === OPERATORS["+"][0];
  const inputs = isSum && operands[0].kind === "list" ? operands[0].items : operands;
  if (inputs.length > SHORT_LIST || !inputs.every((value) => isSmall(value, grows ? 10 : 1024))) return undefined;
  try {
    // Numbers are the same as values and as the engine's objects.
    return (operation as Computation).compute({} as Engine, operands as Live[], {} as Ring) as Value;
  } catch (error) {
    throw error instanceof UndefinedError ? new Refusal("undefined", "Division by zero.") : error;
  }
}
