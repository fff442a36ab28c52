// Lists that are made by a rule. Each is read twice: entry by entry, for what is known of the entries, and once for
// an unknown entry, which gives the comprehension.
import { LeftOut, leaveOut, NotKnown } from "../left-out";
import { type Clause, type Comprehension, type Node, named, nameOf } from "../syntax/tree";
import { type Code, joined, LEVEL, write } from "../values/code";
import { formula, list, MOST_ITEMS } from "../values/lists";
import { isDeclarable, withCodeOf } from "../values/naming";
import { codeOf, itemsOf, notKnown, nounOf, specimenOf, type Value } from "../values/value";
import { Jump } from "./calls";
import type { Reader } from "./reader";

/** What a loop runs over. */
export function iterated(reader: Reader, over: Node): Value {
  const value = reader.evaluate(over);
  return value.kind === "list" ? value : reader.apply("a loop", value);
}

export function withVariables<T>(reader: Reader, target: Node, value: Value, run: () => T): T {
  const { names } = reader;
  const frame = names.newFrame(names.frame);
  reader.match(target, value, (name, part) => names.set(frame, name, part));
  return names.within(frame, run);
}

/** Gives the jump that ended the round, if it was one for this loop. */
export function round(reader: Reader, run: () => unknown): Jump | undefined {
  reader.spend();
  reader.loopDepth++;
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof Jump && error.keyword !== "return") return error;
    throw error;
  } finally {
    reader.loopDepth--;
  }
}

export const isKnownTrue = (test: Value): boolean => (test.known ?? notKnown("a condition")) !== 0n;

function writtenOut(reader: Reader, { clauses, body }: Comprehension): Value {
  const items: Value[] = [];
  const from = ([clause, ...rest]: readonly Clause[]): void => {
    if (!clause) items.push(reader.evaluate(body));
    else if (clause.kind === "for") {
      for (const item of itemsOf(iterated(reader, clause.over))) {
        const jump = round(reader, () => withVariables(reader, clause.target, item, () => from(rest)));
        if (jump?.value && jump.keyword === "break") leaveOut("`break` with a value has no conversion.");
        if (jump?.value) items.push(jump.value);
        if (jump?.keyword === "break") break;
        if (items.length > MOST_ITEMS) notKnown("a long list");
      }
    } else if (isKnownTrue(reader.condition(clause.test))) from(rest);
    else if (clause.kind === "until") throw new Jump("break");
  };
  from(clauses);
  return list(items);
}

/** Reads the clauses for an unknown entry. `body` is given the function that makes a comprehension of an expression. */
export function withClauses<T>(
  reader: Reader,
  clauses: readonly Clause[],
  body: (listOf: (entry: Value) => Value) => T,
): T {
  const { declarations } = reader;
  const written: Code[] = [];
  const variables: [Code, string][] = [];
  let isUnordered = false;
  const listOf = (entry: Value): Value => {
    if (!isDeclarable(entry) || entry.kind === "span")
      throw new NotKnown(`A list of ${nounOf(entry)} has to be written out.`);
    const open = joined([codeOf(entry, LEVEL.or), ...written], " ");
    const inner = {
      ...open,
      text: variables.reduce((text, [variable, wish]) => declarations.close(text, variable, wish), open.text),
    };
    return { ...formula(write(LEVEL.atom, "[", inner, "]"), entry, isUnordered), inner };
  };
  const from = ([clause, ...rest]: readonly Clause[]): T => {
    if (!clause) return body(listOf);
    if (clause.kind !== "for") {
      if (clause.kind === "until") notKnown("a condition");
      written.push(write(LEVEL.any, "if ", codeOf(reader.condition(clause.test), LEVEL.or)));
      return from(rest);
    }
    const over = iterated(reader, clause.over);
    const variable = declarations.openVariable();
    variables.push([variable, nameOf(clause.target) ?? "t"]);
    isUnordered ||= Boolean(over.isUnordered);
    written.push(write(LEVEL.any, "for ", variable, " in ", codeOf(over, LEVEL.range)));
    const entry = specimenOf(over.item ?? notKnown("the type of an entry"), variable);
    return withVariables(reader, clause.target, entry, () => from(rest));
  };
  reader.loopDepth++;
  try {
    return reader.writingOut(false, () => from(clauses));
  } finally {
    reader.loopDepth--;
  }
}

export function comprehended(reader: Reader, node: Comprehension): Value {
  const [start, exceptions] = [reader.names.now, reader.exceptions];
  const listed = reader.attempt(() => reader.writingOut(true, () => writtenOut(reader, node)));
  const isListed = !(listed instanceof LeftOut);
  const isRegular = reader.exceptions === exceptions && reader.names.changesSince(start).length === 0;
  if (isListed ? reader.writesOut || !isRegular : !(listed instanceof NotKnown)) return orThrow(listed);
  const general = reader.tentatively(() =>
    reader.withoutEffects(() => withClauses(reader, node.clauses, (listOf) => listOf(reader.evaluate(node.body)))),
  );
  if (!isListed) return orThrow(general instanceof NotKnown ? listed : general);
  return general instanceof LeftOut || listed.items?.length === 0 ? listed : withCodeOf(listed, general);
}

export function orThrow<T>(result: T | LeftOut): T {
  if (result instanceof LeftOut) throw result;
  return result;
}

/** `apply(L, f)` and its like. `make` gives the entry of the result, or with `filters` whether to keep the entry. */
export function eachOf(reader: Reader, over: Value, make: (entry: Value) => Value, wish = "t", filters = false): Value {
  const entry = named(wish);
  const made: Node = { kind: "given", value: () => make(reader.names.get(wish) as Value) };
  const clauses: Clause[] = [{ kind: "for", target: entry, over: { kind: "given", value: () => over } }];
  if (filters) clauses.push({ kind: "only", test: made });
  return {
    ...comprehended(reader, { kind: "comprehension", clauses, body: filters ? entry : made }),
    sort: over.sort === "sequence" ? over.sort : "list",
  };
}

const parameterOf = (fn: Value): string | undefined =>
  fn.closure?.lambda.parameters.length === 1 ? nameOf(fn.closure.lambda.parameters[0]) : undefined;

const wishFor = (over: Value, fn: Value): string => parameterOf(fn) ?? (over.item?.kind === "ideal" ? "P" : "t");

export const applied = (reader: Reader, over: Value, fn: Value): Value =>
  eachOf(reader, over, (entry) => reader.call(fn, [entry]), wishFor(over, fn));

export const selected = (reader: Reader, over: Value, fn: Value): Value =>
  eachOf(reader, over, (entry) => reader.call(fn, [entry]), wishFor(over, fn), true);
