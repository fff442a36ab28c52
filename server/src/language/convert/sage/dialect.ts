import { leaveOut } from "../left-out";
import { type Changes, noteHandedOver, notePassedOn, ownersOf } from "../reading/changes";
import {
  assertion,
  extreme,
  intersection,
  membership,
  placeOf,
  quantified,
  stringOf,
  textIn,
  textOf,
} from "../reading/common-rules";
import { applied } from "../reading/comprehensions";
import type { Dialect } from "../reading/dialect";
import { assignWithGenerators, generatorsIn } from "../reading/generators";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import { interpolated } from "../reading/strings";
import { parserFor } from "../syntax/parser";
import { assignment, binary, headOf, type Node, namesIn } from "../syntax/tree";
import { equality, integerDivision, not, shifted, total } from "../values/arithmetic";
import { ours, preimage, primaryComponents } from "../values/functions";
import { contained, generatorsOf, idealOf, knownGenerators, spanOf } from "../values/ideals";
import {
  areKnownEqual,
  choices,
  concatenated,
  counting,
  entryOf,
  isVector,
  lengthOf,
  list,
  listOfLists,
  range,
  repeated,
  slice,
  sortedIntegers,
  steppedRange,
  withEntry,
  zipped,
} from "../values/lists";
import {
  jacobian,
  matrixEntry,
  matrixOf,
  reshaped,
  rowsOf,
  scalarMatrix,
  shapeOf,
  submatrix,
  transposed,
  withMatrixEntry,
} from "../values/matrices";
import { movedByName, promoted, ringMap, substituted } from "../values/moving";
import { allVariables, integers, rationals, ringOf, ringValue, variableOf, variablesOf } from "../values/rings";
import { integer, itemsOf, NOTHING, numberIn, type Ring, string, truth, type Value } from "../values/value";
import { ringRules } from "./rings";
import { SYNTAX } from "./syntax";

/** `R(f)`. Sage goes by position where the names do not fit, which is not followed. */
function converted(reader: Reader, ring: Ring, value: Value): Value {
  if (value.kind === "list" && value.items?.some((item) => item.kind === "string" || (item.ring && item.ring !== ring)))
    return list(value.items.map((item) => converted(reader, ring, item)));
  if (value.kind === "string") {
    const frame = reader.names.newFrame(reader.names.globals);
    const tree = parserFor(SYNTAX).parse(textIn(value));
    for (const variable of [...allVariables(ring), ...ring.coefficients.generators])
      frame.values.set(variable.key, variableOf(ring, variable));
    if (namesIn(tree).some((name) => !frame.values.has(name)))
      leaveOut("A string has a name that is no variable of the ring.");
    return promoted(
      reader.names.within(frame, () => reader.evaluate(tree)),
      ring,
    );
  }
  const [from, to] = [value.ring ?? ring, ring].map((it) =>
    [...allVariables(it), ...it.coefficients.generators].map(({ key }) => key),
  );
  const fits =
    from.every((key) => to.includes(key)) || (value.kind === "polynomial" && to.every((key) => from.includes(key)));
  return fits ? movedByName(value, ring) : leaveOut("The variables of the two rings have different names.");
}

function ideal(reader: Reader, parts: readonly Value[], ring?: Ring): Value {
  const I = idealOf(
    parts.map((part) =>
      ring && (part.ring || part.kind === "string" || part.kind === "list") ? converted(reader, ring, part) : part,
    ),
    ring,
  );
  // In one variable, Sage keeps only the greatest common divisor.
  return I.ring?.variables.length === 1 ? { ...I, generators: undefined, isListed: false } : I;
}

/** `x=1` names a variable, and `{x: 1}` gives it. */
function subs(value: Value, ...given: readonly Value[]): Value | undefined {
  const options = given.flatMap((it) => (it.kind === "set" ? itemsOf(it) : it));
  if (!value.ring || options.some(({ kind }) => kind !== "option")) return undefined;
  const variables = itemsOf(variablesOf(value.ring));
  const variable = (key: Value): Value =>
    key.kind === "string" ? (variables.find(({ text }) => text === key.text) ?? key) : key;
  const pairs = options.map(itemsOf).map(([key, image]) => [variable(key), image]);
  // Versions differ on whether the replacements are made at once, which matters only if one brings in a variable.
  const isPlain =
    pairs.length === 1 ||
    pairs.every(
      ([, image]) =>
        !image.ring ||
        image.isConstant ||
        (image.isWritten && pairs.every(([x]) => !image.code?.text.includes(x.code?.text ?? ""))),
    );
  return isPlain
    ? substituted(value, pairs)
    : leaveOut("Versions of Sage differ on replacements that bring in each other's variables.");
}

function matrix(...operands: readonly Value[]): Value | undefined {
  const ring = operands[0]?.kind === "ring" ? operands[0].ring : undefined;
  if (ring && !ring.declaration && !["QQ", "ZZ"].includes(ring.coefficients.text)) return undefined;
  const sizes = operands.filter(({ kind }) => kind === "integer").map(numberIn);
  const [entries, other] = operands.slice(ring ? 1 : 0).filter(({ kind }) => kind !== "integer");
  if (other || sizes.length > 2 || (entries && entries.kind !== "list")) return undefined;
  if (!entries) return sizes.length > 0 ? reshaped([sizes[0], sizes[1] ?? sizes[0]], [], ring, integer(0)) : undefined;
  if (!isVector(entries)) return matrixOf(entries, ring);
  const [rows = 1, columns = itemsOf(entries).length / rows] = sizes;
  return reshaped([rows, columns], itemsOf(entries), ring);
}

/** `"x%d" % i` and `"x{}".format(i)`. */
function formatted(pattern: Value, field: RegExp, values: readonly Value[]): Value {
  const parts = textIn(pattern).split(field);
  if (parts.length !== values.length + 1 || parts.some((part) => /[%{}]/.test(part)))
    return { ...stringOf(...values), text: undefined };
  return stringOf(...parts.flatMap((part, k) => [string(part), ...values.slice(k, k + 1)]));
}

function rules(reader: Reader): Rules {
  const place = (k: Value, owner: Value): Value => placeOf(reader, k, owner);
  const bound = (end: Value, otherwise: number, length: number): number =>
    end.kind === "nothing" ? otherwise : numberIn(end) + (numberIn(end) < 0 ? length : 0);
  const fromZero = (indices: Value): Value => list(itemsOf(indices).map((k) => shifted(k, 1)));
  return {
    ...ringRules(reader),
    "i // j": (a, b) => integerDivision(a, b, "floor").quotient,
    "i % j": (a, b) => integerDivision(a, b, "floor").remainder,
    "a condition(k)": (k) => equality(k, integer(0), false),
    "print(...X); show(...X); pretty_print(...X)": (...values) =>
      reader.print(values.filter(({ kind }) => kind !== "option")),
    "assert(c)": assertion,
    "assert(L)": (L) => reader.apply("assert", itemsOf(L)[0]),

    "s + t; str(X); latex(X)": stringOf,
    "f-string(s)": (pattern) => interpolated(reader, pattern, /\{([^{}]*)\}/),
    "s % X": (pattern, value) => formatted(pattern, /%[dsi]/, value.sort === "sequence" ? itemsOf(value) : [value]),
    "format(s, ...X)": (pattern, ...values) => formatted(pattern, /\{\}/, values),
    "join(s, L)": (separator, parts) => string(itemsOf(parts).map(textOf).join(textIn(separator))),

    "range(n); srange(n); xrange(n)": (n) => range(integer(0), shifted(n, -1)),
    "range(i, j); srange(i, j); xrange(i, j)": (i, j) => range(i, shifted(j, -1)),
    "range(i, j, k); srange(i, j, k)": (i, j, k) => steppedRange(i, shifted(j, -Math.sign(numberIn(k))), k),
    "..(i, j)": range,
    "list(L); tuple(L); copy(L); Sequence(L)": (L) => ({ ...L, identity: {} }),
    "list(U); tuple(U); Sequence(U)": (span) => span,
    "dictionary(L)": ({ items }) => ({ kind: "set", items, identity: {} }),
    "[](Set, X)": ({ items }, key) => {
      const value = items?.map(itemsOf).findLast(([it]) => areKnownEqual(it, key))?.[1];
      // A list in a dictionary may have been changed under another name.
      return value?.identity ? undefined : value;
    },
    "[]=(Set, X, Y)": ({ items }, value, key) => {
      const others = items?.filter((pair) => !areKnownEqual(itemsOf(pair)[0], key));
      return others && { kind: "set", items: [...others, { kind: "option", items: [key, value] }] };
    },
    "len(L); len(D)": lengthOf,
    "[](L, k)": (L, k) => entryOf(L, place(k, L)),
    "slice(X, Y)": (from, to) => ({ kind: "option", items: [from, to] }),
    "[](L, o)": (L, ends) =>
      slice(L, bound(itemsOf(ends)[0], 0, itemsOf(L).length) + 1, bound(itemsOf(ends)[1], Infinity, itemsOf(L).length)),
    "[]=(L, X, k)": (L, entry, k) => withEntry(L, place(k, L), entry),
    "L + K": concatenated,
    "U + W; U + G; G + U": (a, b) => spanOf(idealOf([a, b])),
    "L * k": repeated,
    "f in I": contained,
    "X in L": membership,
    "X not in Y": (a, b) => not(reader.apply("in", a, b)),
    "I == J; L == K": (a, b) => equality(a, b),
    "I != J; L != K": (a, b) => equality(a, b, false),
    "zip(...L)": zipped,
    "enumerate(L)": (L) => zipped(list(counting(0, itemsOf(L).length)), L),
    "reversed(L)": (L) => list(itemsOf(L).toReversed()),
    "sorted(N)": sortedIntegers,
    "map(fn, L)": (fn, L) => applied(reader, L, fn),
    "combinations(L, k)": (L, k) => listOfLists(choices(itemsOf(L), numberIn(k)), "sequence"),
    "sum(L)": (L) => total("sum", L),
    "prod(L)": (L) => total("product", L),
    "min(N)": (N) => extreme("min", N),
    "max(N)": (N) => extreme("max", N),
    "min(i, ...j)": (...numbers) => extreme("min", list(numbers)),
    "max(i, ...j)": (...numbers) => extreme("max", list(numbers)),
    "all(L)": (L) => quantified("all", L),
    "any(L)": (L) => quantified("any", L),

    "()(R, X)": (R, value) => (R.ring?.declaration ? converted(reader, ringOf(R), value) : undefined),
    "subs(X, ...Y); substitute(X, ...Y); ()(f, o, ...o)": subs,
    "()(f, ...g)": (f, ...values) =>
      f.ring?.variables.length === values.length
        ? substituted(
            f,
            generatorsIn(f.ring).map((x, k) => [x, values[k]]),
          )
        : undefined,
    "one(R)": (R) => promoted(integer(1), ringOf(R)),
    "zero(R)": (R) => promoted(integer(0), ringOf(R)),
    "ideal(R, ...X); Ideal(R, ...X)": (R, ...parts) => ideal(reader, parts, R.ring),
    "ideal(...X); Ideal(...X)": (...parts) => ideal(reader, parts),
    "R * L; R * f": (R, generators) => ideal(reader, [generators], R.ring),
    "L * R; f * R": (generators, R) => ideal(reader, [generators], R.ring),
    "gens(I); .basis(I)": generatorsOf,
    "gen(I, k)": (I, k) => entryOf(knownGenerators(I), shifted(k, 1)),
    "ngens(I)": (I) => lengthOf(knownGenerators(I)),
    "groebner_basis(I); groebner_basis(I, s)": (I) => spanOf(ours("groebner", I)),
    "intersection(I, ...J)": intersection,
    "saturation(I, J); saturation(I, f)": (I, J) =>
      list([ours("saturate", I, idealOf([J], I.ring)), { kind: "answer" }], "sequence"),
    "elimination_ideal(I, x)": (I, x) => ours("eliminate", I, list([x])),
    "primary_decomposition(I); primary_decomposition(I, s)": (I) => primaryComponents(I),
    "complete_primary_decomposition(I); primary_decomposition_complete(I)": (I) => ours("decompose", I),
    "change_ring(I, R)": (I, R) => converted(reader, ringOf(R), I),
    "jacobian_ideal(f)": (f) => idealOf(generatorsIn(ringOf(f)).map((x) => ours("diff", f, x))),
    "gradient(f)": (f) => list(generatorsIn(ringOf(f)).map((x) => ours("diff", f, x))),
    "hom(R, G, S); hom(R, G)": (R, images, S) => ringMap(ringOf(R), ringOf(S ?? images), images),
    "inverse_image(phi, J)": preimage,

    "matrix(...X); Matrix(...X)": matrix,
    "identity_matrix(n)": (n) => scalarMatrix([numberIn(n), numberIn(n)], integer(1)),
    "[](M, i, j)": (M, i, j) => matrixEntry(M, shifted(i, 1), shifted(j, 1)),
    "[](M, k)": (M, k) => entryOf(listOfLists(rowsOf(M), "sequence"), shifted(k, 1)),
    "[]=(M, f, i, j)": (M, entry, i, j) =>
      M.ring || !entry.ring ? withMatrixEntry(M, shifted(i, 1), shifted(j, 1), entry) : undefined,
    "matrix_from_rows_and_columns(M, N, N)": (M, rows, columns) => submatrix(M, fromZero(rows), fromZero(columns)),
    ".T(M)": transposed,
    "list(M)": (M) => spanOf(idealOf(rowsOf(M).flat())),
    "nrows(M)": (M) => integer(shapeOf(M)[0]),
    "ncols(M)": (M) => integer(shapeOf(M)[1]),
    "minors(M, k)": (M, k) => spanOf(ours("minors", k, M)),
    "jacobian(G, V)": jacobian,
  };
}

const CONSTANTS: Readonly<Record<string, Value>> = { True: truth(true), False: truth(false), None: NOTHING };

function meaning(reader: Reader, node: Node): Value | undefined {
  if (node.kind === "name" && !reader.names.get(node.name)) {
    if (node.name === "QQ" || node.name === "ZZ")
      return ringValue((node.name === "QQ" ? rationals : integers)(reader.declarations));
    return Object.hasOwn(CONSTANTS, node.name) ? CONSTANTS[node.name] : undefined;
  }
  if (node.kind === "assignment" && node.generators) return assignWithGenerators(reader, node);
  if (node.kind !== "operation") return undefined;
  const { operator, operands } = node;
  const [target, operand] = operands;
  const isUpdate = /^[-+*/]=$/.test(operator);
  if (isUpdate && reader.evaluate(target).sort !== "list") {
    reader.evaluate(assignment(target, binary(target, operator[0], operand)));
    return NOTHING;
  }
  if (!operand || (!isUpdate && operator !== "append" && operator !== "extend")) return undefined;
  const value = reader.evaluate(operand);
  return reader.changeInPlace(target, (before) =>
    reader.apply(isUpdate ? operator[0] : "+", before, operator === "append" ? list([value]) : value),
  );
}

function noteChanges(reader: Reader, node: Node, changes: Changes): void {
  const head = headOf(node) ?? "";
  notePassedOn(reader, node, changes);
  if (node.kind !== "call" && node.kind !== "operation") return;
  if (/^[-+*/]=$/.test(head)) for (const name of ownersOf(node.operands[0])) changes.names.add(name);
  else if (head === "global") for (const name of namesIn(node)) changes.names.add(name);
  else if (!reader.rules.has(head) || reader.names.get(head)) noteHandedOver(reader, node.operands, changes);
  if (["inject_variables", "var", "injvar"].includes(head)) changes.variables = true;
  if (["load", "attach", "exec", "execfile", "globals", "reset"].includes(head)) changes.everything = true;
}

export const SAGE: Dialect = {
  system: "sage",
  syntax: SYNTAX,
  sharesLists: true,
  keepsLoopVariable: true,
  idleOptions: ["algorithm", "verbose", "implementation"],
  rules,
  meaning,
  noteChanges,
};
