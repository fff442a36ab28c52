// How much work the parts of a family are likely to be, which decides where they are evaluated but never their value.
import { bitLength } from "../../algebra/coefficients/integers";
import { UndefinedError } from "../../algebra/errors";
import { ARITHMETIC, nameOf } from "../builtins/catalog";
import type { Computation, Engine } from "../builtins/operation";
import { OPERATORS } from "../builtins/operators";
import { type Application, operandsOf, partsOf, reachableFrom, type Term } from "../checking/term";
import { MAX_LIST_LENGTH } from "../limits";
import { Refusal } from "../problem";
import type { Live, Ring } from "../values/live";
import { isElementary } from "../values/types";
import type { Value } from "../values/value";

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

/** With more operations than this, written arithmetic is quicker in one job than in many. */
const MANY_OPERATIONS = 200;

/** Infinity for a term that is not all arithmetic. */
const operationCounts = new WeakMap<Term, number>();

/** Whether the term is a long formula, such as a polynomial with thousands of bracketed coefficients. */
export function isBulky(term: Term): boolean {
  for (const part of operationCounts.has(term) ? [] : partsOf(term).reverse()) {
    const operands = operandsOf(part);
    const isFormula =
      part.kind === "application"
        ? !isCostly(part) && operands.length <= MAX_LIST_LENGTH
        : part.kind === "constant" || part.kind === "reference";
    const own = isFormula ? Number(part.kind === "application" && "compute" in part.operation) : Infinity;
    operationCounts.set(
      part,
      operands.reduce((count, operand) => count + (operationCounts.get(operand) ?? 0), own),
    );
  }
  const count = operationCounts.get(term) as number;
  return isElementary(term.type) && count > MANY_OPERATIONS && count < MAX_LIST_LENGTH;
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
  const name = nameOf(operation) as string;
  const grows = name === "^" || !(name in OPERATORS);
  const isSum = name === "+";
  const inputs = isSum && operands[0].kind === "list" ? operands[0].items : operands;
  if (inputs.length > SHORT_LIST || !inputs.every((value) => isSmall(value, grows ? 10 : 1024))) return undefined;
  try {
    // Numbers are the same as values and as the engine's objects.
    return (operation as Computation).compute({} as Engine, operands as Live[], {} as Ring) as Value;
  } catch (error) {
    throw error instanceof UndefinedError ? new Refusal("undefined", "Division by zero.") : error;
  }
}
