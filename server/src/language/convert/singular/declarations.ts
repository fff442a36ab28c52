// Singular converts a value to the type that its name was declared with.
import { leaveOut } from "../left-out";
import type { Reader } from "../reading/reader";
import { type Assignment, headOf, itemsIn, type Node, nameOf } from "../syntax/tree";
import { idealOf, idealSum, knownGenerators } from "../values/ideals";
import { concatenated, list, withEntry } from "../values/lists";
import { idealOfEntries, reshaped, rowsOf, shapeOf, withMatrixEntry } from "../values/matrices";
import { promoted, ringMap } from "../values/moving";
import { keysOf, quotientRing, ringOf } from "../values/rings";
import { integer, isScalar, itemsOf, NOTHING, nounOf, numberIn, string, type Value } from "../values/value";
import { enter, namesDeclared } from "./rings";

const SETTINGS = ["short", "printlevel", "echo", "timer", "rtimer", "pagewidth", "TRACE"];

/** The values of `a, b, c`. */
export const several = (value: Value): readonly Value[] =>
  value.kind === "list" && value.sort === "sequence" ? itemsOf(value) : [value];

export function ideal(reader: Reader, parts: readonly Value[]): Value {
  const generators = parts.map((part) => {
    if (part.kind === "list" && (part.items?.length ?? 0) < 10_000) leaveOut("An ideal cannot be made of a list.");
    // Later versions of `sat` give the ideal alone.
    return part.kind === "matrix"
      ? idealOfEntries(promoted(part, reader.ring), "rows")
      : (part.kind === "answer" && part.items?.[0]) || part;
  });
  const result = idealOf(generators.length > 0 ? generators : [integer(0)], reader.ring);
  return generators.length === 0 || result.code?.text === "<0>" ? { ...result, isPacked: true } : result;
}

export const entriesOf = (parts: readonly Value[]): Value[] =>
  parts.flatMap((part) => {
    if (part.kind === "matrix") return rowsOf(part).flat();
    if (part.kind === "ideal") return itemsOf(knownGenerators(part));
    return part.sort === "intvec"
      ? itemsOf(part)
      : isScalar(part)
        ? part
        : leaveOut(`An entry cannot be ${nounOf(part)}.`);
  });

export function intvec(parts: readonly Value[]): Value {
  const lists = (parts.length > 0 ? parts : [integer(0)]).map((part) =>
    part.sort === "intvec"
      ? part
      : part.kind === "integer"
        ? list([part])
        : leaveOut(`An intvec cannot hold ${nounOf(part)}.`),
  );
  return { ...concatenated(...lists), sort: "intvec" };
}

function converted(
  reader: Reader,
  type: string,
  parts: readonly Value[],
  shape?: readonly [number, number],
): Value | undefined {
  const [first] = parts;
  const only = parts.length === 1 ? first : undefined;
  switch (type) {
    case "int":
    case "bigint":
      if (!first) return { ...integer(0, true), isQuiet: true };
      if (only?.kind === "boolean" && only.known !== undefined) return integer(only.known);
      if (type === "int" && only?.known !== undefined && BigInt.asIntN(32, only.known) !== only.known) return undefined;
      return only && ["integer", "answer", "boolean"].includes(only.kind) ? { ...only, isQuiet: false } : undefined;
    case "poly":
    case "number":
      return !first || (only && isScalar(only)) ? promoted(only ?? integer(0), reader.ring) : undefined;
    case "ideal":
      return ideal(reader, parts);
    case "intvec":
      return intvec(parts);
    case "list":
      return only && (only.sort === "list" || ["decomposition", "answer", "resolution"].includes(only.kind))
        ? only
        : list(parts);
    case "matrix":
    case "intmat": {
      const ring = type === "matrix" ? reader.ring : undefined;
      if (only?.kind === "matrix") return ring ? promoted(only, ring) : only;
      if (only?.kind === "relative") return only;
      const entries = entriesOf(parts);
      const size = only?.kind === "ideal" ? (shape ?? [1, entries.length]) : (shape ?? [1, 1]);
      return reshaped(size, entries, ring, integer(0));
    }
    case "map": {
      if (first?.kind !== "ring") return only?.kind === "map" ? only : undefined;
      const images = entriesOf(parts.slice(1));
      return ringMap(ringOf(first), reader.ring, list(ringOf(first).variables.map((_, k) => images[k] ?? integer(0))));
    }
    case "qring":
      if (only?.kind !== "ideal") return undefined;
      // One polynomial is a standard basis as it is.
      if (!only.isBasis && only.generators?.items?.length !== 1)
        leaveOut("A quotient ring needs a standard basis there.");
      return enter(reader, quotientRing(reader.ring, only, { ignoresModulus: true }));
    case "ring":
      return only?.kind === "ring" ? enter(reader, ringOf(only)) : undefined;
    case "string":
      return first ? (only?.kind === "string" ? only : undefined) : string("");
    case "resolution":
      return only?.kind === "resolution" ? only : undefined;
    case "proc":
    case "def":
      return first ? (only?.kind === "symbol" ? undefined : only) : NOTHING;
    default:
      return leaveOut(`A \`${type}\` has no conversion.`);
  }
}

const TYPES: Partial<Record<Value["kind"], string>> = {
  integer: "int",
  boolean: "int",
  polynomial: "poly",
  nothing: "def",
  decomposition: "list",
};

function typeOf(value: Value): string {
  if (value.kind === "list") return value.sort === "intvec" ? "intvec" : "list";
  return value.kind === "matrix" && !value.ring ? "intmat" : (TYPES[value.kind] ?? value.kind);
}

function assignName(
  reader: Reader,
  key: string,
  parts: readonly Value[],
  declared?: string,
  size?: readonly [number, number],
): void {
  const liftsBound = /^(?:deg|mult)Bound$/.test(key) && parts[0]?.known === 0n;
  if (liftsBound) reader.names.set(reader.names.globals, key, undefined);
  if (liftsBound || SETTINGS.includes(key)) return;
  const found = reader.names.get(key);
  const before = declared
    ? found
    : (found?.kind === "spoiled" && found.item) || reader.lookUp(key) || leaveOut(`\`${key}\` has not been declared.`);
  const isVariable = before?.text === key && before.kind === "polynomial";
  if (isVariable && !reader.names.frame.parent) leaveOut(`\`${key}\` is a variable of the ring.`);
  const type = declared ?? typeOf(before as Value);
  const keepsShape = !declared && before?.kind === "matrix" && parts[0]?.kind !== "matrix";
  if (keepsShape && parts.length === 1) leaveOut("This assignment to a matrix has no conversion.");
  const value = converted(reader, type, parts, keepsShape ? shapeOf(before) : size);
  const nouns = parts.map(nounOf).slice(0, 3).join(" and ");
  reader.bind(key, value ?? leaveOut(`There is no conversion of ${nouns} to the type \`${type}\`.`), Boolean(declared));
}

/** `I[size(I) + 1] = f`. */
function isAppending(owner: Node, place: Node): boolean {
  if (place.kind !== "chain" || place.steps.length > 1 || place.first.kind !== "call") return false;
  const [{ operator, operand }] = place.steps;
  const isSize =
    headOf(place.first) === "size" && nameOf(place.first.operands[0]) === nameOf(owner) && owner.kind === "name";
  return isSize && operator === "+" && operand.kind === "number" && operand.digits === "1";
}

export function withEntryAt(reader: Reader, owner: Value, entry: Value, i: Value, j?: Value): Value | undefined {
  if (owner.kind === "list" && owner.sort === "list" && !j) return withEntry(owner, i, entry, NOTHING);
  if (!isScalar(entry)) return undefined;
  if (owner.kind === "matrix") return j && withMatrixEntry(owner, i, j, entry);
  if (j) return undefined;
  if (owner.kind === "ideal") return ideal(reader, itemsOf(withEntry(knownGenerators(owner), i, entry, integer(0))));
  return owner.sort === "intvec" && entry.kind === "integer" ? withEntry(owner, i, entry, integer(0)) : undefined;
}

function assignOne(reader: Reader, target: Node, parts: readonly Value[], type?: string): void {
  if (target.kind !== "operation") {
    const keys = keysOf(namesDeclared(reader, target));
    if (keys.length > 1 && parts.length > 0 && parts.length !== keys.length)
      leaveOut("There are more names than values, or fewer.");
    for (const [k, key] of keys.entries())
      assignName(reader, key, keys.length > 1 ? parts.slice(k, k + 1) : parts, type);
    return;
  }
  const [owner, ...places] =
    target.operator === "[]" ? target.operands : leaveOut("The converter cannot follow this assignment.");
  if (type) {
    // `matrix M[2][3]`.
    const [name, rows] = owner.kind === "operation" ? owner.operands : [owner];
    const sizes = reader.operands(rows ? [rows, ...places] : places).map(numberIn);
    const [key] = keysOf(namesDeclared(reader, name));
    assignName(reader, key, parts, type, [sizes[0], sizes[1] ?? 1]);
    return;
  }
  const before = reader.evaluate(owner);
  if (parts.length !== 1) leaveOut("Several entries are assigned at once.");
  const after =
    before.kind === "ideal" && before.isPacked && isAppending(owner, places[0]) && isScalar(parts[0])
      ? { ...idealSum(before, parts[0]), isPacked: true }
      : reader.apply("[]=", before, parts[0], ...reader.operands(places));
  assignOne(reader, owner, [after]);
}

export function assign(reader: Reader, { target, type }: Assignment, value: Value): Value {
  const [targets, parts] = [itemsIn(target), several(value)];
  if (targets.length > 1 && targets.length !== parts.length) leaveOut("There are more names than values, or fewer.");
  for (const [k, it] of targets.entries()) assignOne(reader, it, targets.length > 1 ? [parts[k]] : parts, type);
  return NOTHING;
}
