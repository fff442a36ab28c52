import { leaveOut } from "../left-out";
import { type Changes, noteHandedOver, notePassedOn } from "../reading/changes";
import {
  assertion,
  extreme,
  integerRules,
  intersection,
  membership,
  quantified,
  stringOf,
  textIn,
} from "../reading/common-rules";
import { applied, selected } from "../reading/comprehensions";
import type { Dialect } from "../reading/dialect";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import { interpolated } from "../reading/strings";
import { type Assignment, headOf, type Node, nameOf, namesIn } from "../syntax/tree";
import { divide, equality, exactQuotient, integerDivision, total } from "../values/arithmetic";
import { ours } from "../values/functions";
import { contained, generatorsOf, idealOf, idealQuotient, knownGenerators, spanOf } from "../values/ideals";
import {
  concatenated,
  counting,
  entryOf,
  lengthOf,
  list,
  picked,
  range,
  steppedRange,
  withEntry,
  zipped,
} from "../values/lists";
import {
  columnsOf,
  jacobian,
  matrixEntry,
  matrixOf,
  reshaped,
  rowList,
  shapeOf,
  submatrix,
  transposed,
  withMatrixEntry,
} from "../values/matrices";
import { promoted, ringMap, substituted } from "../values/moving";
import {
  finiteField,
  fractionField,
  integers,
  polynomialRing,
  rationals,
  ringOf,
  ringValue,
  tuplesOf,
  variablesOf,
} from "../values/rings";
import { integer, isNumber, itemsOf, NOTHING, numberIn, string, truth, type Value } from "../values/value";
import { SYNTAX } from "./syntax";

/** The names of some variables, and the shape that they are handed back in. */
interface Group {
  readonly keys: readonly string[];
  readonly shaped: (variables: readonly Value[]) => Value;
}

const keyOf = (name: Value): string => textIn(name).replace(/\s/g, "").replace("[", "(").replace("]", ")");

function groupOf(value: Value): Group {
  if (value.kind === "string") return { keys: [keyOf(value)], shaped: ([variable]) => variable };
  if (value.kind === "list") return { keys: itemsOf(value).map(keyOf), shaped: list };
  const [stem, indices] = value.kind === "option" ? itemsOf(value) : [];
  const ranges = indices?.kind !== "list" ? [] : indices.sort === "sequence" ? itemsOf(indices) : [indices];
  if (stem?.kind !== "string" || ranges.length === 0 || ranges.length > 2)
    return leaveOut("These variables have no conversion.");
  const [rows, columns] = ranges.map((it) => itemsOf(it).map(numberIn));
  // An array is filled column by column.
  const tuples = columns ? tuplesOf([columns, rows]).map((pair) => pair.toReversed()) : rows.map((i) => [i]);
  const keys = tuples.map((tuple) =>
    textIn(stem).includes("#") && !columns ? textIn(stem).replace("#", String(tuple)) : `${textIn(stem)}(${tuple})`,
  );
  return {
    keys,
    shaped: columns ? (variables) => transposed(reshaped([columns.length, rows.length], variables)) : list,
  };
}

function polynomials(reader: Reader, base: Value, ...given: readonly Value[]): Value {
  const [count, stem = string("x")] = given;
  const numbered = (): Value =>
    list(counting(1, Math.min(numberIn(count), 2000)).map((i) => string(`${textIn(stem)}${i.known}`)));
  const groups = (count?.kind === "integer" && given.length <= 2 ? [numbered()] : given).map(groupOf);
  const ring = polynomialRing({ base: ringOf(base), keys: groups.flatMap(({ keys }) => keys) });
  reader.enter(ring);
  const variables = [...itemsOf(variablesOf(ring))];
  return list(
    [ringValue(ring), ...groups.map(({ keys, shaped }) => shaped(variables.splice(0, keys.length)))],
    "sequence",
  );
}

/** `[a; b]` joins lists, and `[a b; c d]` is a matrix. */
const rows = (L: Value): Value =>
  L.items?.every(({ items }) => items?.length === 1) ? vcat(...L.items.map((row) => itemsOf(row)[0])) : matrixOf(L);

const vcat = (...parts: readonly Value[]): Value =>
  concatenated(...parts.map((part) => (part.kind === "list" ? part : list([part]))));

function ideal(parts: readonly Value[], R?: Value): Value {
  // OSCAR may drop the generators that are 0, so the places of the others are not known.
  return { ...idealOf(parts, R?.ring), generators: undefined, isListed: false };
}

function rules(reader: Reader): Rules {
  const { declarations } = reader;
  return {
    ...integerRules(64),
    "i / j": () => leaveOut("In Julia this is a floating-point number."),
    "a // b": divide,
    "divexact(f, g)": (f, g) => (isNumber(f) && isNumber(g) ? undefined : exactQuotient(f, g)),
    "div(i, j); i ÷ j": (a, b) => integerDivision(a, b, "truncated").quotient,
    "rem(i, j); i % j": (a, b) => integerDivision(a, b, "truncated").remainder,
    "mod(i, j)": (a, b) => integerDivision(a, b, "floor").remainder,
    "a ≤ b": (a, b) => reader.apply("<=", a, b),
    "a ≥ b": (a, b) => reader.apply(">=", a, b),
    "println(...X); print(...X); display(X); show(X)": (...values) => reader.print(values),
    "$(s)": (pattern) => interpolated(reader, pattern, /\$(\w+|\((?:[^()]|\([^()]*\))*\))/),
    "@assert(c)": assertion,
    "s * t; string(...X); Symbol(...X)": stringOf,

    "GF(n)": (size) => ringValue(finiteField(declarations, size, "o")),
    "fraction_field(R)": (R) => ringValue(fractionField(ringOf(R))),
    "polynomial_ring(R, ...X); PolynomialRing(R, ...X); graded_polynomial_ring(R, L)": (R, ...rest) =>
      polynomials(reader, R, ...rest),
    "[](R, s, ...t)": (R, ...names) => polynomials(reader, R, names.length === 1 ? names[0] : list(names)),
    "gens(R)": (R) => variablesOf(ringOf(R)),
    "[](R, k); gen(R, k)": (R, k) => entryOf(variablesOf(ringOf(R)), k),
    "ngens(R); nvars(R)": (R) => integer(ringOf(R).variables.length),
    "base_ring(I); parent(f)": ({ ring }) => ring && ringValue(ring),
    "()(R, a, ...b)": ({ ring }, a, b) =>
      ring?.coefficients.text === "QQ" && !ring.declaration
        ? b
          ? divide(a, b)
          : { ...a, kind: "rational", known: undefined }
        : undefined,
    "()(R, f)": ({ ring }, f) => (ring?.declaration ? promoted(f, ring) : undefined),
    "one(R)": (R) => promoted(integer(1), ringOf(R)),
    "zero(R)": (R) => promoted(integer(0), ringOf(R)),

    ":(i, j)": range,
    ":(i, k, j)": (i, step, j) => steppedRange(i, j, step),
    "rows(L)": rows,
    "typed(R, M); matrix(R, M)": (R, M) => matrixOf(rowList(M), R.ring),
    "matrix(M)": (M) => M,
    "matrix(R, k, n, G)": (R, k, n, entries) => reshaped([numberIn(k), numberIn(n)], itemsOf(entries), R.ring),
    "matrix(R, L)": (R, L) => matrixOf(L, R.ring),
    "[](z)": () => list([]),
    "collect(L); copy(L); typed(z, L)": (...operands) => ({ ...(operands.at(-1) as Value), identity: {} }),
    "collect(U); elements(U); gens(U)": (span) => span,
    "vec(M)": (M) => list(columnsOf(M).flat()),
    "vcat(...X)": (...parts) => (parts.some(({ kind }) => kind === "span") ? spanOf(idealOf(parts)) : vcat(...parts)),
    "length(L); length(D)": lengthOf,
    "[](L, k)": entryOf,
    "[](L, N)": (L, places) => picked(L, itemsOf(places)),
    "[](M, i, j)": matrixEntry,
    "[](M, N, N)": submatrix,
    "[]=(L, X, k)": (L, entry, k) => withEntry(L, k, entry),
    "[]=(M, f, i, j)": (M, entry, i, j) => (M.ring ? withMatrixEntry(M, i, j, entry) : undefined),
    "nrows(M)": (M) => integer(shapeOf(M)[0]),
    "ncols(M)": (M) => integer(shapeOf(M)[1]),
    "zip(...L)": zipped,
    "enumerate(L)": (L) => zipped(list(counting(1, itemsOf(L).length)), L),
    "map(fn, L)": (fn, L) => applied(reader, L, fn),
    "filter(fn, L)": (fn, L) => selected(reader, L, fn),
    "sum(L)": (L) => total("sum", L),
    "prod(L)": (L) => total("product", L),
    "sum(fn, L)": (fn, L) => total("sum", applied(reader, L, fn)),
    "prod(fn, L)": (fn, L) => total("product", applied(reader, L, fn)),
    "minimum(N)": (N) => extreme("min", N),
    "maximum(N)": (N) => extreme("max", N),
    "all(L)": (L) => quantified("all", L),
    "any(L)": (L) => quantified("any", L),
    "f in I; f ∈ I; issubset(I, J); is_subset(I, J); ideal_membership(f, I)": contained,
    "X in L; X ∈ L": membership,
    "I == J": (I, J) => equality(I, J),
    "I != J": (I, J) => equality(I, J, false),

    "ideal(R, ...X)": (R, ...parts) => ideal(parts, R),
    "ideal(...X)": (...parts) => ideal(parts),
    "gens(I)": generatorsOf,
    "[](I, k); gen(I, k)": (I, k) => entryOf(knownGenerators(I), k),
    ":(I, J)": idealQuotient,
    "intersect(Is); intersect(I, ...J)": intersection,
    "saturation(I)": (I) => ours("saturate", I, idealOf([variablesOf(ringOf(I))])),
    "groebner_basis(I); standard_basis(I)": (I) => spanOf(ours("groebner", I)),
    "primary_decomposition(I)": (I) => ours("decompose", I),
    "minors(M, k)": (M, k) => spanOf(ours("minors", k, M)),
    "jacobian_matrix(G); jacobi_matrix(G)": (G) => transposed(jacobian(G)),
    "evaluate(f, V, G)": (f, variables, values) => substituted(f, itemsOf(zipped(variables, values)).map(itemsOf)),
    "hom(R, S, G)": (R, S, images) => ringMap(ringOf(R), ringOf(S), images),
  };
}

const CONSTANTS: Readonly<Record<string, Value>> = { true: truth(true), false: truth(false), nothing: NOTHING };

function meaning(reader: Reader, node: Node): Value | undefined {
  const head = headOf(node);
  if (node.kind === "name" && !reader.names.get(node.name)) {
    if (node.name === "QQ" || node.name === "ZZ")
      return ringValue((node.name === "QQ" ? rationals : integers)(reader.declarations));
    return Object.hasOwn(CONSTANTS, node.name) ? CONSTANTS[node.name] : undefined;
  }
  if (node.kind === "operation" && head === "global" && !reader.names.functionFrame.parent) {
    const [inner] = node.operands;
    return inner.kind === "assignment" ? reader.assign(inner.target, reader.evaluate(inner.value)) : NOTHING;
  }
  if (node.kind !== "call" || (head !== "push!" && head !== "append!")) return undefined;
  const [target, ...rest] = node.operands;
  const values = reader.operands(rest);
  return reader.changeInPlace(target, (before) =>
    before.kind === "list"
      ? head === "push!"
        ? concatenated(before, list(values))
        : vcat(before, ...values)
      : leaveOut("It needs a list."),
  );
}

/** In a loop, a new name is the loop's own. An old one is too in a file, but not in a session. */
function assign(reader: Reader, { target, value: written }: Assignment, value: Value): Value | undefined {
  const { names } = reader;
  const name = nameOf(target);
  if (!name || names.frame === names.functionFrame) return undefined;
  const holder = names.holderOf(name);
  // A file that read the name first would fail, so this is a session.
  if (holder === names.globals && !names.functionFrame.parent && !namesIn(written).includes(name))
    leaveOut(`A file and a session differ on whether the loop changes \`${name}\`.`);
  return reader.assign(target, value, !holder);
}

function noteChanges(reader: Reader, node: Node, changes: Changes): void {
  const head = headOf(node) ?? "";
  notePassedOn(reader, node, changes);
  if (node.kind === "call" && (head.endsWith("!") || reader.names.get(head)))
    noteHandedOver(reader, node.operands, changes);
  if (head === "global") for (const name of namesIn(node)) changes.names.add(name);
  if (["include", "eval", "@eval", "@polynomial_ring"].includes(head)) changes.everything = true;
}

export const OSCAR: Dialect = {
  system: "oscar",
  syntax: SYNTAX,
  sharesLists: true,
  idleOptions: ["algorithm", "alg", "cached", "complete_reduction"],
  rules,
  meaning,
  assign,
  noteChanges,
};
