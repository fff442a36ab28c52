// Evaluates terms that bind names: families, calls and conditionals. It computes nothing itself, and so runs wherever
// it is needed: on the main thread, which makes a job of each operation, inside one job, and in the checker.
import { integerOf } from "../builtins/numbers";
import { CONSTRUCTORS } from "../builtins/operators";
import type { Application, Comprehension, FunctionCall, IndexedVariable, Instance, Term } from "../checking/term";
import { MAX_CALL_DEPTH, MAX_STEPS, STEPS_OF_RECURSION } from "../limits";
import { clip, Refusal, type Span, spanning } from "../problem";
import { subscriptedNames } from "../syntax/subscripts";
import { type RingDescription, symbolOf } from "../values/ring";
import { entriesOf, SHAPES } from "../values/shapes";
import { isMeasured, requireRoom, sizeOf } from "../values/sizes";
import { isTrue, listValue, type Value } from "../values/value";
import { Fault } from "./fault";

/** The values of the bound names, by slot. */
export type Frame = Value[];
/** It pauses at each promise that its host gives, and for the body of a deep call. */
export interface Evaluation<T = Value> extends Generator<Promise<Value> | Evaluation, T, Value> {}

/** Calls below this depth wait in a list, since a browser's stack holds far fewer than the limit. */
const DEPTH_ON_STACK = 20;

export interface Host {
  compute(term: Application, operands: readonly Value[]): Value | Promise<Value>;
  /** The value of a term that the host would rather have evaluated elsewhere. It must take every reference. */
  takeOver(term: Term, frame: Frame): Value | Promise<Value> | undefined;
  /** Hears of each call, and of each loop with the product of its length and those around it. It may throw. */
  watch?(entries: number, breadth: number): void;
}

export const tooDeep = (name: string, span: Span): Refusal =>
  new Refusal("limit", `\`${name}\` calls itself beyond the limit of ${MAX_CALL_DEPTH} calls deep.`, spanning(span));

export const tooLong = (span: Span): Refusal =>
  new Refusal("limit", `This takes more than the limit of ${MAX_STEPS} steps.`, spanning(span));

/** Gives a refusal without a place this one. */
export const located = (error: unknown, span: Span): unknown =>
  error instanceof Refusal && !error.span ? new Refusal(error.code, error.message, spanning(span)) : error;

export function convertedOperand({ operation, operands, ring }: Application, i: number, value: Value): Value {
  const convert = i < operation.parameters.length ? SHAPES[operation.parameters[i]].convert : undefined;
  try {
    return convert && ring ? convert(value, ring) : value;
  } catch (error) {
    throw located(error, operands[i]);
  }
}

export class Interpreter {
  steps = 0;
  depth = 0;
  private breadth = 1;
  private pauses = false;
  /** Of the terms without bound names, which a loop would otherwise evaluate at each turn. */
  private readonly invariants = new Map<Term, Value>();
  /** Of recursive functions, by their arguments. A recurrence such as Fibonacci's then takes linear time. */
  private readonly calls = new Map<Instance, Map<string, Value>>();
  private readonly identities = new WeakMap<Value, number>();

  constructor(private readonly host: Host) {}

  /** For a host that gives no promises. Throws a Refusal or a Fault. */
  valueNow(term: Term, frame: Frame = []): Value {
    const evaluation = this.evaluation(term, frame);
    const { done, value } = evaluation.next();
    return done ? value : finished([evaluation], value);
  }

  async valueLater(term: Term): Promise<Value> {
    this.pauses = true;
    const evaluation = this.evaluation(term, []);
    let step = evaluation.next();
    while (!step.done) {
      step = await (step.value as Promise<Value>).then(
        (value) => evaluation.next(value),
        (error) => evaluation.throw(error),
      );
    }
    return step.value;
  }

  /** The value if it can be had without a pause, which spares a generator. */
  private known(term: Term, frame: Frame): Value | undefined {
    if (term.kind === "bound") return frame[term.slot];
    if (term.kind === "constant") return term.value;
    if (!term.reads) return this.invariants.get(term);
    if (this.pauses || this.depth > DEPTH_ON_STACK || (term.kind !== "application" && term.kind !== "variable"))
      return undefined;
    try {
      this.steps++;
      const operands = term.operands.map((operand) => this.known(operand, frame) ?? this.valueNow(operand, frame));
      return term.kind === "variable" ? variable(term, operands) : (this.apply(term, operands) as Value);
    } catch (error) {
      throw located(error, term);
    }
  }

  private *evaluation(term: Term, frame: Frame): Evaluation {
    const known = this.known(term, frame);
    if (known) return known;
    let value: Value;
    try {
      if (++this.steps > MAX_STEPS) throw tooLong(term);
      let result = this.host.takeOver(term, frame);
      if (!result && term.kind !== "constant" && term.kind !== "bound" && term.kind !== "reference") {
        if (term.kind === "comprehension") result = yield* this.comprehension(term, frame);
        else if (term.kind === "conditional") {
          const branch = term.operands[isTrue(yield* this.evaluation(term.operands[0], frame)) ? 1 : 2];
          result = this.known(branch, frame) ?? (yield* this.evaluation(branch, frame));
        } else {
          const operands: Value[] = [];
          for (const operand of term.operands)
            operands.push(this.known(operand, frame) ?? (yield* this.evaluation(operand, frame)));
          if (term.kind === "call") result = yield* this.call(term, operands);
          else result = term.kind === "variable" ? variable(term, operands) : this.apply(term, operands);
        }
      }
      value = result instanceof Promise ? yield result : (result as Value);
    } catch (error) {
      throw located(error, term);
    }
    if (!term.reads) this.invariants.set(term, value);
    return value;
  }

  private apply(term: Application, values: Value[]): Value | Promise<Value> {
    for (let i = 0; i < values.length; i++) values[i] = convertedOperand(term, i, values[i]);
    if (!("rearrange" in term.operation)) return this.host.compute(term, values);
    const value = term.operation.rearrange(values, term.ring as RingDescription);
    const isShort =
      term.operation === CONSTRUCTORS.list && values.every(({ kind }) => kind === "number" || kind === "polynomial");
    if ((value.kind === "list" || value.kind === "ideal") && !isShort && !isMeasured(value)) {
      const { length } = value.kind === "list" ? value.items : value.generators;
      requireRoom(length, sizeOf(value));
      this.steps += length;
    }
    return value;
  }

  private *call(term: FunctionCall, values: Value[]): Evaluation {
    const { instance } = term;
    const key = instance.isRecursive ? this.keyOf(values) : undefined;
    const earlier = this.calls.get(instance) ?? new Map<string, Value>();
    const known = key === undefined ? undefined : earlier.get(key);
    if (known) return known;
    if (this.depth >= MAX_CALL_DEPTH) throw tooDeep(instance.name, term);
    this.host.watch?.(1, this.breadth);
    if (instance.isRecursive) this.steps += STEPS_OF_RECURSION;
    this.depth++;
    try {
      const body = this.evaluation(instance.body, values);
      const value = this.pauses || this.depth <= DEPTH_ON_STACK ? yield* body : yield body;
      if (key !== undefined) this.calls.set(instance, earlier.set(key, value));
      return value;
    } catch (error) {
      throw Fault.of(error)?.leaving(term, values) ?? error;
    } finally {
      this.depth--;
    }
  }

  /** A number is known by its value, and anything else by its identity. */
  private keyOf(values: readonly Value[]): string {
    const keys = values.map((value) => {
      if (value.kind === "number")
        return `${value.value.numerator.toString(32)}/${value.value.denominator.toString(32)}`;
      if (!this.identities.has(value)) this.identities.set(value, this.steps++);
      return this.identities.get(value);
    });
    return keys.join();
  }

  private *comprehension(term: Comprehension, frame: Frame): Evaluation {
    const list = { items: [] as Value[], size: 0 };
    yield* this.clauses(term, 0, frame, list);
    return listValue(list.items);
  }

  /** Says whether an entry has settled the matter. */
  private *clauses(
    term: Comprehension,
    k: number,
    frame: Frame,
    list: { items: Value[]; size: number },
  ): Evaluation<boolean> {
    const { clauses, operands } = term;
    let at = k;
    let value = this.known(operands[at], frame) ?? (yield* this.evaluation(operands[at], frame));
    while (clauses[at]?.names.length === 0) {
      if (!isTrue(value)) return false;
      value = this.known(operands[++at], frame) ?? (yield* this.evaluation(operands[at], frame));
    }
    if (at === clauses.length) {
      list.size += 1 + sizeOf(value);
      requireRoom(list.items.push(value), list.size);
      return term.settledBy === isTrue(value);
    }
    const { slot, names, unpacks } = clauses[at];
    const entries = entriesOf(value);
    const { breadth } = this;
    this.breadth *= entries.length;
    this.host.watch?.(entries.length, this.breadth);
    // The turns are counted beforehand, so that loops that are far too long fail at once.
    this.steps += term.settledBy === undefined ? entries.length : 1;
    for (const entry of entries) {
      if (this.steps > MAX_STEPS) throw tooLong(term);
      const values = unpacks ? unpacked(entry, names.length, operands[at]) : [entry];
      for (let i = 0; i < values.length; i++) frame[slot + i] = values[i];
      let isSettled: boolean;
      try {
        isSettled = yield* this.clauses(term, at + 1, frame, list);
      } catch (error) {
        // What has no place of its own is about the whole list.
        throw (error instanceof Refusal && !error.span ? error : Fault.of(error)?.within(term, slot, values)) ?? error;
      }
      if (term.settledBy !== undefined) this.steps++;
      if (!isSettled) continue;
      this.breadth = breadth;
      return true;
    }
    this.breadth = breadth;
    return false;
  }
}

/** The value of the first of `waiting`. Each waits for the one after it, and the last for `awaited`. */
function finished(waiting: Evaluation[], awaited: Promise<Value> | Evaluation): Value {
  let step: ReturnType<Evaluation["next"]> | { error: unknown } = { done: false, value: awaited };
  for (;;) {
    if (!("error" in step) && !step.done) {
      if (step.value instanceof Promise) throw new Error("the host has paused");
      waiting.push(step.value);
    }
    const last = waiting.pop();
    if (!last) {
      if ("error" in step) throw step.error;
      return step.value as Value;
    }
    try {
      step = "error" in step ? last.throw(step.error) : last.next(step.value as Value);
      if (!step.done) waiting.push(last);
    } catch (error) {
      step = { error };
    }
  }
}

function unpacked(entry: Value, count: number, list: Span): readonly Value[] {
  const values = entriesOf(entry);
  if (values.length === count) return values;
  throw new Refusal("undefined", `An entry of this list has length ${values.length}, not ${count}.`, spanning(list));
}

function variable({ stem, ring, ringName }: IndexedVariable, indices: readonly Value[]): Value {
  const names = subscriptedNames(stem, indices.map(integerOf));
  const found = symbolOf(ring, names[0]) ?? (names[1] ? symbolOf(ring, names[1]) : undefined);
  if (found) return found;
  throw new Refusal(
    "unknown-name",
    `\`${clip(names[0].replace(/_(-\d+)$/, "_($1)"), 40)}\` is not a variable of ${ringName}.`,
  );
}
