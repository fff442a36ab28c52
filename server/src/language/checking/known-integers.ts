// A ring is needed before anything is evaluated, so the checker works out the `n` of `QQ[x_1..x_n]` by itself.
import { Fault } from "../families/fault";
import { Interpreter } from "../families/interpreter";
import { computedOnTheSpot } from "../families/weight";
import { Refusal, Spoiled } from "../problem";
import { entriesOf } from "../values/shapes";
import type { Value } from "../values/value";
import type { Term } from "./term";

const MOST_STEPS = 50_000;
const MOST_CALLS = 100;

/** So that a chain of names is followed once. */
const values = new WeakMap<Term, Value>();

class TooCostly extends Error {}

export const knownInteger = (term: Term): bigint => integerIn(knownValue(term), term);

export const knownIntegers = (list: Term): bigint[] =>
  entriesOf(knownValue(list)).map((entry) => integerIn(entry, list));

function integerIn(value: Value, term: Term): bigint {
  if (value.kind === "number" && value.value.denominator === 1n) return value.value.numerator;
  throw new Refusal("invalid-ring", "An integer is needed here.", term);
}

function knownValue(term: Term): Value {
  const interpreter: Interpreter = new Interpreter({
    compute(application, operands) {
      const value = computedOnTheSpot(application, operands);
      if (!value) throw new TooCostly();
      return value;
    },
    takeOver(part) {
      if (interpreter.steps > MOST_STEPS || interpreter.depth > MOST_CALLS) throw new TooCostly();
      return part.kind === "reference" ? named(part.target) : undefined;
    },
  });
  function named(target: Term): Value {
    try {
      if (!values.has(target)) values.set(target, interpreter.valueNow(target));
      return values.get(target) as Value;
    } catch (error) {
      throw Fault.of(error) ? new Spoiled() : error;
    }
  }
  try {
    return interpreter.valueNow(term);
  } catch (error) {
    const refusal = Fault.of(error)?.refusal;
    if (refusal) throw new Refusal(refusal.code, refusal.message, term);
    if (!(error instanceof TooCostly)) throw error;
    const message = "A number in a ring's declaration must come from a little arithmetic with numbers and lists.";
    throw new Refusal("invalid-ring", message, term);
  }
}
