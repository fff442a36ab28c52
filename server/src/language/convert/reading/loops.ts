// Loops. Each is run round by round where its range is known. If all that it does is to add to some names, their new
// values are written as comprehensions too.
import { LeftOut, leaveOut, NotKnown } from "../left-out";
import {
  binary,
  type Clause,
  type Loop,
  type Node,
  nameOf,
  namesIn,
  numbered,
  operation,
  type While,
} from "../syntax/tree";
import { add, multiply, total } from "../values/arithmetic";
import { type Code, LEVEL } from "../values/code";
import { idealOf, idealProduct, idealSum } from "../values/ideals";
import { concatenated, flattened, list } from "../values/lists";
import { withCodeOf } from "../values/naming";
import { codeOf, isScalar, itemsOf, NOTHING, notKnown, specimenOf, spoiled, type Value } from "../values/value";
import { changesOf } from "./changes";
import { isKnownTrue, iterated, orThrow, round, withClauses, withVariables } from "./comprehensions";
import { type Change, PRINTED } from "./names";
import type { Reader } from "./reader";

export const runLoop = (reader: Reader, loop: Loop): Value =>
  looped(reader, loop, loop, (perform) => {
    const { target, over, body } = loop;
    const values = iterated(reader, over);
    for (const item of itemsOf(values)) {
      if (reader.dialect.keepsLoopVariable) reader.assign(target, { ...item, isQuiet: true });
      const run = (): unknown => perform(body);
      const jump = round(
        reader,
        reader.dialect.keepsLoopVariable ? run : () => withVariables(reader, target, item, run),
      );
      if (jump?.keyword === "break") return jump.value && leaveOut("`break` with a value has no conversion.");
    }
    const isChanged = reader.dialect.sharesLists && over.kind === "name" && reader.names.get(over.name) !== values;
    if (isChanged) leaveOut("It changes the list that it runs over.");
  });

export const runWhile = (reader: Reader, node: While): Value =>
  looped(reader, node, countingLoop(node), (perform) => {
    const counter = node.start?.kind === "assignment" && nameOf(node.start.target);
    if (node.start) reader.evaluate(node.start);
    const mark = (flags: Partial<Value>): void => {
      const value = counter && reader.names.get(counter);
      if (value && value.known !== undefined) reader.bind(counter, { ...value, ...flags });
    };
    mark({ isCounted: true });
    while (isKnownTrue(reader.condition(node.test))) {
      if (round(reader, () => perform(node.body))?.keyword === "break") break;
      if (node.step) reader.evaluate(node.step);
    }
    mark({ isQuiet: true });
  });

/** `for (i = a; i <= b; i++)`. */
function countingLoop({ start, test, step, body }: While): Loop | undefined {
  if (start?.kind !== "assignment" || step?.kind !== "assignment" || test.kind !== "chain") return undefined;
  const counter = nameOf(start.target);
  const [{ operator, operand: bound }, further] = test.steps;
  const next = JSON.stringify(binary(start.target, "+", numbered("1")));
  if (!counter || further || nameOf(test.first) !== counter || nameOf(step.target) !== counter) return undefined;
  if (JSON.stringify(step.value) !== next || !["<", "<="].includes(operator) || namesIn(bound).includes(counter))
    return undefined;
  const last = operator === "<" ? binary(bound, "-", numbered("1")) : bound;
  return { kind: "loop", target: start.target, over: operation("from", start.value, last), body };
}

function looped(
  reader: Reader,
  node: Node,
  loop: Loop | undefined,
  run: (perform: (body: Node) => unknown) => unknown,
): Value {
  const { names } = reader;
  const [start, exceptions] = [names.now, reader.exceptions];
  const general = (): Map<string, Value> | LeftOut =>
    loop ? reader.tentatively(() => accumulated(reader, node, loop)) : new NotKnown("");
  const early = reader.writesOut ? undefined : general();
  const failure = reader.attempt(() => void reader.writingOut(true, () => reader.inSteps(run)));
  if (!failure && (!(early instanceof Map) || reader.exceptions > exceptions)) return NOTHING;
  if (failure && !(failure instanceof NotKnown)) throw failure;
  const totals = early ?? general();
  const found = orThrow(totals instanceof NotKnown && failure ? failure : totals);
  const changed: Pick<Change, "frame" | "name">[] = failure
    ? [...new Set([...changesOf(reader, node).names, ...found.keys()])].map((name) => ({
        name,
        frame: names.holderOf(name) ?? names.functionFrame,
      }))
    : names.changesSince(start);
  for (const { frame, name } of changed) {
    const [formula, last] = [found.get(name), frame.values.get(name)];
    if (failure) names.set(frame, name, formula ?? spoiled(`\`${name}\` was changed in a loop over a computed list.`));
    else if (name === PRINTED) names.set(frame, name, formula?.items?.every(({ code }) => code) ? formula : last);
    else if (last) names.set(frame, name, formula ? withCodeOf(last, formula) : { ...last, isQuiet: true });
  }
  return NOTHING;
}

/** Loops and tests that enclose all the rest are clauses. */
function clausesOf(node: Node): { clauses: Clause[]; body: Node } {
  const loop = node.kind === "while" ? countingLoop(node) : node.kind === "loop" ? node : undefined;
  const isFilter = node.kind === "if" && !node.no;
  if (!loop && !isFilter) return { clauses: [], body: node };
  const inner = clausesOf(loop ? loop.body : (node as Node & { yes: Node }).yes);
  const clause: Clause = loop
    ? { kind: "for", target: loop.target, over: loop.over }
    : { kind: "only", test: (node as While).test };
  return { clauses: [clause, ...inner.clauses], body: inner.body };
}

/** The values after the loop of the names that it adds to. One round is read with an unknown value for each name that changes. */
function accumulated(reader: Reader, node: Node, loop: Loop): Map<string, Value> {
  const { names } = reader;
  const { clauses, body } = clausesOf(loop);
  const counters = clauses.flatMap((clause) => (clause.kind === "for" ? namesIn(clause.target) : []));
  const changed = [...changesOf(reader, node).names, PRINTED];
  if (counters.some((name) => changesOf(reader, body).names.has(name))) notKnown("a counter that the loop changes");
  const unknowns = new Map<string, { before: Value; code: Code }>();
  const printed = itemsOf(names.get(PRINTED) as Value);
  names.set(names.globals, PRINTED, list([]));
  for (const name of changed.slice(0, -1)) {
    const [frame, before, code] = [names.holderOf(name), names.get(name), reader.declarations.openVariable()];
    if (!frame || !before || before.kind === "spoiled" || before.kind === "symbol") continue;
    unknowns.set(name, { before, code });
    const unknown = {
      ...specimenOf(before, code),
      isConstant: false,
      isTerm: false,
      isVariable: false,
      isFormula: true,
    };
    names.set(frame, name, { ...unknown, identity: before.identity });
  }
  const dependsOnEarlierRound = (value: Value): boolean =>
    [...unknowns.values()].some((it) => codeOf(value).text.includes(it.code.text));
  const start = names.now;
  const holders = new Map([...unknowns.keys()].map((name) => [name, names.holderOf(name)]));
  return withClauses(reader, clauses, (listOf) => {
    reader.evaluate(body);
    if (names.changesSince(start).some(({ name }) => !changed.includes(name))) notKnown("what a loop changes");
    const totals = new Map<string, Value>();
    for (const [name, { before, code }] of unknowns) {
      const after = holders.get(name)?.values.get(name);
      if (!after?.code?.text.includes(code.text) || counters.includes(name) || after.code.text === code.text) continue;
      const sum = grown(before, code.text, after, listOf);
      if (dependsOnEarlierRound(sum)) notKnown("an earlier round of a loop");
      totals.set(name, { ...sum, identity: before.identity });
    }
    const columns = itemsOf(names.get(PRINTED) as Value).map((shown) => {
      const column = shown.kind === "spoiled" ? shown : reader.attempt(() => listOf(shown));
      if (column instanceof LeftOut) return spoiled(column.reason);
      return column.code && dependsOnEarlierRound(column)
        ? spoiled("It depends on an earlier round of a loop.")
        : column;
    });
    return totals.set(PRINTED, list([...printed, ...columns]));
  });
}

/** `after` is the value at the end of a round that started with `mark`. */
function grown(before: Value, mark: string, after: Value, listOf: (entry: Value) => Value): Value {
  const code = codeOf(after);
  const [first, added, more] = after.parts ?? [];
  if (first?.code?.text === mark && added && !more) {
    const pieces =
      added.kind === "ideal"
        ? (added.isListed && added.parts) || []
        : added.kind === "list"
          ? (!added.isFormula && added.items) || []
          : [added];
    const single = pieces.length === 1 ? pieces[0] : undefined;
    if (after.kind === "list") return concatenated(before, single ? listOf(single) : flattened(listOf(added)));
    const ideal =
      single && isScalar(single)
        ? idealOf([listOf(single)], after.ring)
        : total("sum", listOf(idealOf([added], after.ring)));
    return idealSum(before, ideal);
  }
  const rest = code.text.startsWith(mark) ? code.text.slice(mark.length) : "";
  const term = (text: string, level: number): Value =>
    listOf({ kind: after.kind, ring: after.ring, code: { ...code, text, level } });
  if (isScalar(after) && code.level === LEVEL.sum && /^ [-+] /.test(rest))
    return add(before, total("sum", term(rest[1] === "-" ? `-${rest.slice(3)}` : rest.slice(3), LEVEL.sum)));
  if (code.level === LEVEL.product && /^\*[^/%]*$/.test(rest) && after.kind !== "matrix")
    return (isScalar(after) ? multiply : idealProduct)(before, total("product", term(rest.slice(1), LEVEL.product)));
  return notKnown("an earlier round of a loop");
}
