import { leaveOut } from "../left-out";
import { Jump } from "../reading/calls";
import { type Changes, changesIn, ownersOf, type Place } from "../reading/changes";
import type { Dialect } from "../reading/dialect";
import { CURRENT_RING } from "../reading/names";
import type { Reader } from "../reading/reader";
import { headOf, type Node, nameOf, namesIn } from "../syntax/tree";
import { divide, multiply, power } from "../values/arithmetic";
import { ours } from "../values/functions";
import { list } from "../values/lists";
import { mapped, movedByName, promoted, ringMap } from "../values/moving";
import { indexedVariable, integers, keysOf, rationals, ringOf, ringValue, variableOf } from "../values/rings";
import { integer, NOTHING, notKnown, type Ring, type Value } from "../values/value";
import { algebraRules } from "./algebra";
import { assign, several } from "./declarations";
import { declaredRing, enter, indexedName, keysFor, namesDeclared, ringWith, valueIn } from "./rings";
import { SYNTAX } from "./syntax";

/** `3/2x2y`, in which every variable is one letter. */
function monomial(reader: Reader, word: string): Value | undefined {
  const [, top, bottom, letters] = /^(?:(\d+)(?:\/(\d+))?)?((?:[A-Za-z]\d*)*)$/.exec(word) ?? [];
  if (letters === undefined || !reader.names.get(CURRENT_RING)) {
    return bottom && !letters ? reader.apply("/", integer(BigInt(top)), integer(BigInt(bottom))) : undefined;
  }
  const { ring } = reader;
  const shelf = reader.names.shelfOf(ring).values;
  const factors = top ? [bottom ? divide(integer(BigInt(top)), integer(BigInt(bottom))) : integer(BigInt(top))] : [];
  for (const [, letter, digits] of letters.matchAll(/(\D)(\d*)/g)) {
    const variable = shelf.get(letter);
    if (variable?.text !== letter || variable.kind !== "polynomial") return undefined;
    factors.push(digits ? power(variable, integer(BigInt(digits))) : variable);
  }
  return promoted(factors.reduce(multiply), ring);
}

function meaningOfName(reader: Reader, name: string): Value | undefined {
  const { names, declarations } = reader;
  const value = reader.lookUp(name);
  if (value) {
    const holder = names.holderOf(name);
    if (holder === names.shelf && names.globals.values.has(name)) leaveOut(`\`${name}\` is the name of two things.`);
    const home = value.kind === "map" ? value.target : value.kind === "ring" ? undefined : value.ring;
    if (holder?.parent && home && home !== reader.ring) leaveOut(`\`${name}\` belongs to another ring.`);
    return value;
  }
  if (name === "basering") return ringValue(reader.ring);
  if (name === "QQ") return ringValue(rationals(declarations));
  if (name === "ZZ" || name === "integer") return ringValue(integers(declarations));
  if (name === "nothing returned") return NOTHING;
  return reader.rules.has(name) ? undefined : monomial(reader, name);
}

const spliced = (reader: Reader, nodes: readonly Node[]): Value[] =>
  nodes.flatMap((node) => several(reader.evaluate(node)));
const ringNamed = (reader: Reader, node: Node): Ring => {
  const value = reader.evaluate(node);
  return value.kind === "ring" ? ringOf(value) : leaveOut("It needs a ring.");
};

/** By position. */
function fetched(value: Value, source: Ring, target: Ring): Value {
  const keys = ({ variables, coefficients }: Ring): string =>
    [...variables, ...coefficients.generators].map(({ key }) => key).join();
  if (keys(source) === keys(target)) return movedByName(value, target);
  const images = source.variables.map((_, k) =>
    target.variables[k] ? variableOf(target, target.variables[k]) : integer(0),
  );
  return mapped(ringMap(source, target, list(images)), value);
}

/** These take names of another ring. */
function callAcrossRings(reader: Reader, name: string, [first, second, third]: readonly Node[]): Value | undefined {
  if (name === "imap" || name === "fetch") {
    if (third) leaveOut(`This form of \`${name}\` has no conversion.`);
    const source = ringNamed(reader, first);
    const value = valueIn(reader, source, second);
    return name === "imap" ? movedByName(value, reader.ring) : fetched(value, source, reader.ring);
  }
  if (name !== "preimage" && name !== "kernel") return undefined;
  const target = ringNamed(reader, first);
  const map = valueIn(reader, target, second);
  if (map.kind !== "map" || map.ring !== reader.ring) leaveOut("It needs a map from the current ring.");
  return third ? reader.apply("preimage", map, valueIn(reader, target, third)) : ours("kernel", map);
}

function meaningOfCall(reader: Reader, node: Node & { kind: "call" }): Value {
  const { stem = "", groups = [] } = indexedName(node) ?? {};
  const head = reader.names.get(stem);
  if (stem === "option") return NOTHING;
  if (head?.kind === "map" && groups.length === 1) return mapped(head, valueIn(reader, ringOf(head), node.operands[0]));
  const across = groups.length === 1 && !head && callAcrossRings(reader, stem, node.operands);
  if (across) return across;
  if (!stem || head?.closure || (!head && reader.rules.has(stem)))
    return reader.call(reader.evaluate(node.callee), spliced(reader, node.operands));
  const indices = groups.map((group) => reader.operands(group));
  const missing = (): never =>
    leaveOut(head?.kind === "spoiled" ? (head.text as string) : `\`${stem}\` has no conversion.`);
  if (!indices.flat().every((index) => index.kind === "integer" || index.sort === "intvec")) missing();
  if (indices.flat().some((index) => index.kind === "integer" && index.known === undefined)) {
    const isShadowed = [...reader.names.openFrames, reader.names.shelfOf(reader.ring)].some(({ values }) =>
      [...values].some(([key, value]) => key.startsWith(`${stem}(`) && value.text !== key),
    );
    return isShadowed ? notKnown("an index") : indexedVariable(reader.ring, stem, indices.flat());
  }
  const values = keysFor(stem, indices).map((key) => meaningOfName(reader, key) ?? missing());
  return values.length === 1 ? values[0] : list(values, "sequence");
}

function meaningOfOperation(reader: Reader, operator: string, operands: readonly Node[]): Value | undefined {
  const [first, ...rest] = operands;
  switch (operator) {
    case "ring":
      // A bound on degrees outlives its ring, and cuts every basis short.
      reader.lookUp("degBound");
      return declaredRing(reader, operands);
    case "[]":
      return ["QQ", "ZZ"].includes(nameOf(first) ?? "") ? ringWith(reader, ringNamed(reader, first), rest) : undefined;
    case "setring":
      return enter(reader, ringNamed(reader, first));
    case "print":
      return reader.print(spliced(reader, operands));
    case "-": {
      const values = spliced(reader, operands).map((value) => reader.apply("-", value));
      return values.length === 1 ? values[0] : list(values, "sequence");
    }
    case "kill":
      for (const key of operands.flatMap((name) => keysOf(namesDeclared(reader, name)))) {
        const { names } = reader;
        const [holder, value] = [names.holderOf(key), names.get(key)];
        if (value?.kind === "ring" && value.ring === names.get(CURRENT_RING)?.ring)
          names.set(names.globals, CURRENT_RING, undefined);
        if (holder) names.set(holder, key, undefined);
      }
      return NOTHING;
    case "LIB":
      return NOTHING;
    case "quit":
    case "exit":
      throw new Jump("end");
    default:
      return undefined;
  }
}

function meaning(reader: Reader, node: Node): Value | undefined {
  switch (node.kind) {
    case "name":
      return meaningOfName(reader, node.name);
    case "call":
      return meaningOfCall(reader, node);
    case "assignment": {
      // A declaration comes before its value, so in `poly f = f + 1` the f on the right is the new one, and 0.
      const { type, target, value } = node;
      const names = type && value !== target && !/ring|proc/.test(type) ? ownersOf(target) : [];
      if (names.length > 0 && namesIn(value).some((name) => names.includes(name)))
        assign(reader, node, list([], "sequence"));
      return undefined;
    }
    case "list":
      return list(spliced(reader, node.items), "sequence");
    case "operation":
      return meaningOfOperation(reader, node.operator, node.operands);
    case "chain": {
      // In `ZZ/7[x, y]` the brackets belong to the whole quotient.
      const { operand } = node.steps[0];
      if (
        nameOf(node.first) !== "ZZ" ||
        node.steps.length > 1 ||
        operand.kind !== "operation" ||
        operand.operator !== "[]"
      )
        return undefined;
      const field = reader.apply("/", reader.evaluate(node.first), reader.evaluate(operand.operands[0]));
      return ringWith(reader, ringOf(field), operand.operands.slice(1));
    }
    default:
      return undefined;
  }
}

function noteChanges(reader: Reader, node: Node, changes: Changes, place: Place): void {
  const head = headOf(node) ?? "";
  const operands = node.kind === "call" || node.kind === "operation" ? node.operands : [];
  const declaresRing = node.kind === "assignment" && (node.type === "ring" || node.type === "qring");
  if (head === "setring" || (declaresRing && place !== "whole")) changes.visitsRings = true;
  if (head === "keepring" || (place !== "in a function" && (head === "setring" || declaresRing)))
    changes.ring = declaresRing && place === "whole" && headOf(node.value) ? "new" : "any";
  if (["kill", "export", "exportto"].includes(head))
    for (const name of operands.flatMap(ownersOf)) changes.names.add(name);
  if (head === "execute" && operands[0]?.kind === "string") changes.add(changesIn(reader, operands[0].text));
  else if (head === "execute" || head === "load") changes.everything = true;
  const changesRules =
    node.kind === "assignment" && /^(?:minpoly|noether|degBound|multBound)$/.test(nameOf(node.target) ?? "");
  if (changesRules && (place !== "in a function" || nameOf(node.target) !== "minpoly")) changes.everything = true;
}

export const SINGULAR: Dialect = {
  system: "singular",
  syntax: SYNTAX,
  assignsOutward: true,
  namesBelongToRings: true,
  idleOptions: [],
  rules: algebraRules,
  meaning,
  assign,
  noteChanges,
};
