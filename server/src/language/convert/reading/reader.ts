// Goes through a statement as the other system would, and gives .ideal text for each value in place of computing it.
import type { Declarations } from "../declarations";
import { LeftOut, leaveOut, NotKnown } from "../left-out";
import { RECURRING } from "../syntax/plain";
import { type Assignment, headOf, type Node, nameOf, namesIn } from "../syntax/tree";
import { conditional, connected } from "../values/arithmetic";
import { concatenated, entryOf, list } from "../values/lists";
import { mapped } from "../values/moving";
import { ringValue } from "../values/rings";
import { integer, itemsOf, NOTHING, nounOf, type Ring, spoiled, string, symbol, type Value } from "../values/value";
import { asAside, isAside } from "./asides";
import { callClosure, Jump, withLocalName } from "./calls";
import { COMMON_RULES } from "./common-rules";
import { comprehended } from "./comprehensions";
import type { Dialect } from "./dialect";
import { runLoop, runWhile } from "./loops";
import { CURRENT_RING, type Frame, Names, PRINTED } from "./names";
import { RuleBook } from "./rules";
import type { Rehearsal } from "./salvage";

/** Rounds of loops and calls, for one statement and for all. */
const STEPS = { statement: 30_000, script: 150_000 };
const LONGEST_IN_LOOP = 2_000_000;
const CONNECTIVES: Readonly<Record<string, "and" | "or" | undefined>> = {
  and: "and",
  "&&": "and",
  or: "or",
  "||": "or",
};

const isOption = ({ kind }: Value): boolean => kind === "option";

export class Reader {
  readonly names: Names;
  readonly rules: RuleBook;
  /** Whether loops and functions are being written out, with no formula wanted. */
  writesOut = false;
  /** Counts the places where the text for a known operand is not the text for any operand, such as an index of -1. */
  exceptions = 0;
  loopDepth = 0;
  rehearsal?: Rehearsal;
  private steps = { ...STEPS };

  constructor(
    readonly dialect: Dialect,
    readonly declarations: Declarations,
  ) {
    this.names = new Names(Boolean(dialect.namesBelongToRings));
    this.rules = new RuleBook(dialect.system, [dialect.rules(this), COMMON_RULES]);
  }

  get ring(): Ring {
    return (this.lookUp(CURRENT_RING) ?? leaveOut("No ring has been declared.")).ring as Ring;
  }

  enter(ring: Ring): void {
    this.names.set(this.names.globals, CURRENT_RING, ringValue(ring));
  }

  startStatement(): void {
    this.steps.statement = STEPS.statement;
    this.names.globals.values.set(PRINTED, list([]));
  }

  spend(steps = 1): void {
    this.steps.statement -= steps;
    this.steps.script -= steps;
    if (this.steps.statement < 0 || this.steps.script < 0) throw new NotKnown("It takes too many steps to write out.");
  }

  lookUp(name: string): Value | undefined {
    const value = this.names.get(name);
    return value?.kind === "spoiled" ? leaveOut(value.text as string) : value;
  }

  evaluate(node: Node): Value {
    if (RECURRING.has(node)) return this.names.remembering(node, () => this.meaningOf(node));
    const isInside = this.loopDepth > 0 || this.names.frame.parent;
    const value = isInside && isAside(node) ? asAside(this, node, () => this.meaningOf(node)) : this.meaningOf(node);
    this.rehearsal?.note(node, value);
    return value;
  }

  /** `run` hands to `perform` the statements whose values it does not need. */
  inSteps<T>(run: (perform: (statement: Node) => unknown) => T): T {
    return this.rehearsal ? this.rehearsal.inSteps(run) : run((statement) => this.evaluate(statement));
  }

  private meaningOf(node: Node): Value {
    const own = this.dialect.meaning?.(this, node);
    if (own) return own;
    switch (node.kind) {
      case "number":
        return integer(BigInt(node.digits));
      case "string":
        return string(node.text);
      case "name":
        return this.lookUp(node.name) ?? symbol(node.name);
      case "chain":
        return node.steps.reduce(
          (left, { operator, operand }) => this.step(left, operator, operand),
          this.evaluate(node.first),
        );
      case "operation":
        return this.apply(node.operator, ...this.operands(node.operands));
      case "call": {
        const callee = this.evaluate(node.callee);
        return this.call(callee, this.operands(node.operands, Boolean(callee.closure)));
      }
      case "list":
        return list(this.operands(node.items, true), node.sort);
      case "option":
        return { kind: "option", items: [this.evaluate(node.key), this.evaluate(node.value)] };
      case "lambda":
        return { kind: "function", closure: { lambda: node, frame: this.captured(node) } };
      case "comprehension":
        return comprehended(this, node);
      case "assignment":
        return this.assignment(node);
      case "loop":
        return runLoop(this, node);
      case "while":
        return runWhile(this, node);
      case "if":
        return this.branch(this.condition(node.test), node.yes, node.no);
      case "block":
        return this.inSteps((perform) => {
          for (const statement of node.statements.slice(0, -1)) perform(statement);
          const last = node.statements.at(-1);
          return last ? this.evaluate(last) : NOTHING;
        });
      case "jump":
        throw new Jump(node.keyword, node.value && this.evaluate(node.value));
      case "given":
        return node.value();
      case "unknown":
        return leaveOut(`${node.what} has no conversion.`);
    }
  }

  /** To a function of the script's own, no option is idle. */
  operands(nodes: readonly Node[], keepsOptions = false): Value[] {
    return nodes.flatMap((node) => {
      if (node.kind === "operation" && node.operator === "...") return itemsOf(this.evaluate(node.operands[0]));
      const isIdle =
        node.kind === "option" &&
        !keepsOptions &&
        this.dialect.idleOptions.includes(nameOf(node.key) ?? (node.key.kind === "string" ? node.key.text : ""));
      return isIdle ? [] : this.evaluate(node);
    });
  }

  apply(name: string, ...operands: readonly Value[]): Value {
    return this.rules.apply(name, operands);
  }

  call(callee: Value, operands: readonly Value[]): Value {
    if (callee.closure && callee.defaults) {
      const options: Value = { kind: "set", items: [...callee.defaults, ...operands.filter(isOption)] };
      return this.call(
        callClosure(this, callee.closure, [options]),
        operands.filter((it) => !isOption(it)),
      );
    }
    if (callee.closure) return callClosure(this, callee.closure, operands);
    if (callee.kind === "symbol") return this.rules.apply(callee.text as string, operands);
    if (callee.kind === "map" && operands.length === 1 && operands[0].kind !== "map")
      return mapped(callee, operands[0]);
    return this.rules.apply("()", [callee, ...operands]);
  }

  private step(left: Value, operator: string, right: Node): Value {
    const word = left.kind === "boolean" && Object.hasOwn(CONNECTIVES, operator) && CONNECTIVES[operator];
    if (!word) return this.rules.apply(operator, [left, this.evaluate(right)]);
    if (left.known === undefined)
      return connected(
        left,
        word,
        this.withoutEffects(() => this.condition(right)),
      );
    return (left.known === 0n) === (word === "and") ? left : this.evaluate(right);
  }

  condition(node: Node): Value {
    const value = this.evaluate(node);
    return value.kind === "boolean" ? value : this.apply("a condition", value);
  }

  private branch(test: Value, yes: Node, no: Node | undefined): Value {
    const taken = (node: Node | undefined): Value => (node ? this.evaluate(node) : NOTHING);
    if (test.known !== undefined) return taken(test.known === 0n ? no : yes);
    const [a, b] = [yes, no].map((node) => this.tentatively(() => this.withoutEffects(() => taken(node))));
    if (a instanceof LeftOut || b instanceof LeftOut || !a.code || !b.code)
      throw new NotKnown("It depends on a condition, which the converter would have to compute.");
    return conditional(test, a, b);
  }

  /** For code that will run any number of times, or not at all. */
  withoutEffects<T>(run: () => T): T {
    const start = this.names.now;
    const result = run();
    if (this.names.changesSince(start).length > 0) throw new NotKnown("It changes a name at a time that is not known.");
    return result;
  }

  /** A refusal takes back all that `run` has changed. */
  attempt<T>(run: () => T): T | LeftOut {
    const start = this.names.now;
    try {
      return run();
    } catch (error) {
      if (!(error instanceof LeftOut)) throw error;
      this.names.goBackTo(start);
      return error;
    }
  }

  /** Changes nothing in any case, and lets no `return` or `break` out. */
  tentatively<T>(run: () => T): T | LeftOut {
    const start = this.names.now;
    try {
      return this.attempt(run);
    } catch (error) {
      if (!(error instanceof Jump)) throw error;
      return new NotKnown(`It has a \`${error.keyword}\` at a time that is not known.`);
    } finally {
      this.names.goBackTo(start);
    }
  }

  /** With the functions and loops inside written out, or not. */
  writingOut<T>(writesOut: boolean, run: () => T): T {
    const before = this.writesOut;
    this.writesOut = writesOut;
    try {
      return run();
    } finally {
      this.writesOut = before;
    }
  }

  private captured(lambda: Node): Frame {
    const { names } = this;
    if (!this.dialect.capturesValues) return names.frame;
    const frame = names.newFrame(names.globals);
    for (const name of namesIn(lambda)) frame.values.set(name, names.get(name) ?? symbol(name));
    return frame;
  }

  private assignment(node: Assignment): Value {
    const value = this.evaluate(node.value);
    return this.dialect.assign?.(this, node, value) ?? this.assign(node.target, value, node.isLocal);
  }

  assign(target: Node, value: Value, isLocal?: boolean): Value {
    if (target.kind === "operation" && headOf(target) === "[]") {
      const [owner, ...places] = target.operands;
      this.changeInPlace(owner, (before) => this.apply("[]=", before, value, ...this.operands(places)));
    } else this.match(target, value, (name, part) => this.bind(name, part, isLocal));
    return value;
  }

  /** Takes a value apart along a name, or a nest of lists of names. */
  match(pattern: Node, value: Value, bind: (name: string, part: Value) => void): void {
    if (pattern.kind === "name") {
      bind(pattern.name, value);
      return;
    }
    if (pattern.kind !== "list") leaveOut("The converter cannot follow this assignment.");
    if (value.kind !== "list" || (value.items && value.items.length !== pattern.items.length))
      leaveOut(`It takes ${nounOf(value)} apart, which has another form here.`);
    for (const [k, part] of pattern.items.entries()) this.match(part, entryOf(value, integer(k + 1)), bind);
  }

  bind(name: string, given: Value, isLocal?: boolean): void {
    const { names, dialect } = this;
    const own = names.functionFrame;
    const holder = names.holderOf(name);
    const isInner = holder && holder.serial >= own.serial && holder.parent;
    const frame = isLocal ? names.frame : dialect.assignsOutward ? (holder ?? names.globals) : isInner ? holder : own;
    if (this.loopDepth > 0 && (given.code?.text.length ?? 0) > LONGEST_IN_LOOP)
      throw new NotKnown("Written out, it is too long.");
    const value = given.closure && !frame.parent ? { ...given, closure: { name, ...given.closure } } : given;
    // Long values make each step longer.
    if (this.loopDepth > 0) this.spend((given.code?.text.length ?? 0) >> 12);
    if (frame.parent) {
      names.set(frame, name, withLocalName(this, name, value));
      return;
    }
    const { shelf } = names;
    const home = shelf && value.ring && value.kind !== "ring" ? shelf : names.globals;
    if (holder && holder !== home && !holder.parent) names.set(holder, name, undefined);
    names.set(home, name, value);
  }

  /** For `L.append(x)` and `M[i, j] = x`. Other names of the same list are not followed. */
  changeInPlace(target: Node, change: (before: Value) => Value): Value {
    const before = this.evaluate(target);
    const { identity } = before;
    const after = { ...change(before), identity };
    const isShared = this.dialect.sharesLists;
    if (isShared && !identity) leaveOut("It changes a list that may have other names.");
    const holder = target.kind === "name" && isShared && this.names.holderOf(target.name);
    if (holder && target.kind === "name") this.names.set(holder, target.name, after);
    else this.assign(target, after);
    if (!isShared) return NOTHING;
    const holdsOld = (value: Value): boolean =>
      value !== after &&
      (value.identity === identity ||
        (value.kind === "list" && value.item?.kind !== "polynomial" && Boolean(value.items?.some(holdsOld))));
    for (const frame of this.names.openFrames)
      for (const [name, value] of frame.values)
        if (name !== PRINTED && holdsOld(value))
          this.names.set(frame, name, spoiled(`\`${name}\` was changed under another name.`));
    return NOTHING;
  }

  /** The values are asked for once the statement is over. Strings are only for the eye. */
  print(values: readonly Value[]): Value {
    const shown = values
      .flatMap((value) => (value.kind === "string" ? (value.items ?? []) : value.kind === "nothing" ? [] : value))
      .map((value): Value => (value.kind === "span" ? { ...value, kind: "ideal" } : value));
    const { names } = this;
    if (shown.length > 0) names.set(names.globals, PRINTED, concatenated(names.get(PRINTED) as Value, list(shown)));
    return NOTHING;
  }
}
