import { power } from "../../algebra/coefficients/field";
import { bitLength } from "../../algebra/coefficients/integers";
import { QQ, type Rational } from "../../algebra/coefficients/rationals";
import { Matrix as MatrixOf } from "../../algebra/linear/matrix";
import { MAX_POWER_BITS } from "../limits";
import { Refusal } from "../problem";
import type { Matrix, Polynomial, Ring } from "../values/live";
import { coefficientOf, type RingDescription } from "../values/ring";
import { entriesOf, SHAPES, type Shape, toIdeal, toPolynomial } from "../values/shapes";
import { requireRoom } from "../values/sizes";
import { BOOLEAN, commonType, listOf, NUMBER, type Type } from "../values/types";
import { isTrue, listValue, type Value } from "../values/value";
import { areEqual } from "./equality";
import { checkIdealPower, checkPower, checkProduct } from "./expansion";
import { ordering, RANGE, REMAINDER } from "./numbers";
import { type Computation, computed, type Engine, type Operation, presentationOf, rearranged } from "./operation";

/** One without parameters takes any number of operands, which the checker has vetted. */
export const CONSTRUCTORS = {
  polynomial: rearranged(
    ["polynomial"],
    (ring) => ({ kind: "polynomial", ring }),
    ([f]) => f,
  ),
  list: rearranged([], (_, items) => listOf(commonType(items)), listValue),
  concatenation: rearranged(
    [],
    (_, lists) => commonType([listOf({ kind: "nothing" }), ...lists]),
    (lists) => {
      requireRoom(lists.reduce((length, list) => length + entriesOf(list).length, 0));
      return listValue(lists.flatMap(entriesOf));
    },
  ),
  entries: rearranged(
    ["collection"],
    (_, [collection]) => listOf(entryType(collection)),
    ([collection]) => listValue(entriesOf(collection)),
  ),
  ideal: rearranged(
    [],
    (ring) => ({ kind: "ideal", ring }),
    (generators, ring) => toIdeal(listValue(generators), ring),
  ),
  matrix: rearranged([], (ring) => ({ kind: "matrix", ring }), matrixOf),
  matrixOfLists: rearranged(
    ["polynomialLists"],
    (ring) => ({ kind: "matrix", ring }),
    ([rows], ring) => matrixOf(entriesOf(rows), ring),
  ),
};

function matrixOf(lists: readonly Value[], ring: RingDescription): Value {
  const rows = lists.map((row) => entriesOf(row).map((entry) => toPolynomial(entry, ring).terms));
  const columnCount = rows[0]?.length ?? 0;
  const other = rows.find(({ length }) => length !== columnCount);
  if (!other) return { kind: "matrix", ring, rows, columnCount };
  throw new Refusal(
    "wrong-type",
    `The rows of a matrix have one length, but these have ${columnCount} and ${other.length} entries.`,
  );
}

/** Each brings a value into a ring as a parameter of its shape would. */
export const CONVERSIONS = new Map(
  (Object.keys(SHAPES) as Shape[]).map((shape) => [
    shape,
    rearranged(
      [shape],
      (ring, [type]) => (shape === "polynomial" ? { kind: shape, ring } : { ...type, ring }),
      ([value]) => value,
    ),
  ]),
);

export const conversionTo = (shape: Shape): Operation => CONVERSIONS.get(shape) as Operation;

const CONTAINED = computed(["ideal", "ideal"], "boolean", (engine, I, J) => engine.isSubset(I, J));
const SUBMODULE = computed(["matrix", "matrix"], "boolean", (engine, A, B) => engine.isSubmodule(A, B));

const reversed = (test: Computation): Computation => ({
  ...test,
  compute: (engine, operands, ring) => test.compute(engine, operands.toReversed(), ring),
});

const mapEntries = (M: Matrix, map: (f: Polynomial) => Polynomial): Matrix =>
  MatrixOf.tabulate(M.ring, M.rowCount, M.columnCount, (i, j) => map(M.rows[i][j]));

export const QUOTIENTS = [
  computed(["ideal", "ideal"], "ideal", (engine, I, J) => engine.quotient(I, J)),
  computed(["columns", "ideal"], "matrix", (engine, M, J) => engine.submoduleQuotient(M, J)),
];

const comparison = (left: Shape, right = left): Computation => ({
  parameters: [left, right],
  resultType: () => BOOLEAN,
  compute: (engine, [a, b]) => ({ kind: "boolean", value: areEqual(engine, a, b) }),
});

/** The first overload that accepts the operands is taken. `+` is given all its summands as one list. */
export const OPERATORS = {
  "+": [
    computed(["numbers"], "number", (_, summands) => summands.reduce((a, b) => QQ.add(a, b))),
    computed(["polynomials"], "polynomial", (_, summands, ring) => ring.sum(summands)),
    computed(["matrices"], "matrix", (_, summands) => summands.reduce((A, B) => A.add(B))),
    rearranged(["ideals"], CONSTRUCTORS.ideal.resultType, CONSTRUCTORS.ideal.rearrange),
  ],
  "-": [
    computed(["number"], "number", (_, a) => QQ.negate(a)),
    computed(["polynomial"], "polynomial", (_, f) => f.negate()),
    computed(["matrix"], "matrix", (_, M, ring) => M.scale(ring.integer(-1))),
  ],
  "*": [
    computed(["number", "number"], "number", (_, a, b) => QQ.multiply(a, b)),
    computed(["polynomial", "polynomial"], "polynomial", (_, f, g) => {
      checkProduct(f, g);
      return f.multiply(g);
    }),
    computed(["matrix", "matrix"], "matrix", (_, A, B) => A.multiply(B)),
    computed(["polynomial", "matrix"], "matrix", (_, f, M) => M.scale(f)),
    computed(["matrix", "polynomial"], "matrix", (_, M, f) => M.scale(f)),
    computed(["ideal", "ideal"], "ideal", (engine, I, J) => engine.product(I, J)),
  ],
  "/": [
    computed(["number", "number"], "number", (_, a, b) => QQ.multiply(a, QQ.inverse(b))),
    computed(["polynomial", "number"], "polynomial", (engine, f, a, ring) =>
      ring.field.hasNonUnits
        ? engine.exactQuotient(f.multiply(ring.integer(a.denominator)), ring.integer(a.numerator))
        : f.multiply(reciprocal(a, ring)),
    ),
    computed(["polynomial", "polynomial"], "polynomial", (engine, f, g) => engine.exactQuotient(f, g)),
    computed(["matrix", "polynomial"], "matrix", (engine, M, g) => mapEntries(M, (f) => engine.exactQuotient(f, g))),
  ],
  mod: [
    REMAINDER,
    computed(["polynomial", "ideal"], "polynomial", (engine, f, I) => engine.normalForm(f, I)),
    computed(["polynomials", "ideal"], "polynomials", (engine, list, I) => list.map((f) => engine.normalForm(f, I))),
    computed(["matrix", "ideal"], "matrix", (engine, M, I) => mapEntries(M, (f) => engine.normalForm(f, I))),
  ],
  "..": [RANGE],
  "<": [ordering((sign) => sign < 0)],
  ">": [ordering((sign) => sign > 0)],
  "<=": [ordering((sign) => sign <= 0), CONTAINED, SUBMODULE],
  ">=": [ordering((sign) => sign >= 0), reversed(CONTAINED), reversed(SUBMODULE)],
  "⊆": [CONTAINED, SUBMODULE],
  "⊇": [reversed(CONTAINED), reversed(SUBMODULE)],
  "^": [
    computed(["number", "number"], "number", (_, a, n) => numberPower(a, n)),
    computed(["polynomial", "natural"], "polynomial", (_, f, n) => {
      checkPower([f], n);
      return f.pow(n);
    }),
    computed(["matrix", "natural"], "matrix", (_, M, n) => {
      checkPower(M.entries(), n);
      return M.pow(n);
    }),
    computed(["ideal", "natural"], "ideal", (engine, I, n) => {
      checkIdealPower(I.generators, n);
      return engine.idealPower(I, n);
    }),
  ],
  "&": [
    computed(["ideal", "ideal"], "ideal", (engine, I, J, ring) => engine.intersect(ring, [I, J])),
    computed(["matrix", "matrix"], "matrix", (engine, A, B) => engine.intersectSubmodules([A, B])),
  ],
  ":": QUOTIENTS,
  "==": [
    comparison("boolean"),
    comparison("number"),
    comparison("polynomial"),
    comparison("matrix"),
    comparison("matrix", "list"),
    comparison("list", "matrix"),
    computed(["matrix", "number"], "boolean", (engine, M, n) => isZeroMatrix(engine, M, n)),
    computed(["number", "matrix"], "boolean", (engine, n, M) => isZeroMatrix(engine, M, n)),
    comparison("series"),
    comparison("betti"),
    comparison("betti", "numbers"),
    comparison("numbers", "betti"),
    comparison("map"),
    comparison("operator"),
    comparison("list"),
    comparison("ideals"),
    comparison("ideal"),
  ],
  in: [
    computed(["any", "list"], "boolean", (engine, item, items) => items.some((other) => areEqual(engine, item, other))),
    computed(["polynomial", "ideal"], "boolean", (engine, f, I) => engine.contains(I, f)),
    CONTAINED,
    computed(["ideal", "ideals"], "boolean", (engine, I, list) => list.some((J) => engine.idealsEqual(I, J))),
    SUBMODULE,
    computed(["polynomials", "matrix"], "boolean", (engine, vector, M, ring) =>
      engine.isSubmodule(engine.fromColumns(ring, vector.length, [vector]), M),
    ),
  ],
  not: [
    rearranged(
      ["boolean"],
      () => BOOLEAN,
      ([a]) => ({ kind: "boolean", value: !isTrue(a) }),
    ),
  ],
  "[]": [
    rearranged(
      ["collection", "number"],
      (_, [collection]) => entryType(collection),
      ([collection, index]) => entryAt(entriesOf(collection), index),
    ),
    computed(["resolution", "natural"], "matrix", (engine, { ranks, resolved, length }, i) => {
      if (i >= 1 && i < ranks.length) return engine.resolution(presentationOf(resolved), length).map(i - 1);
      const range =
        ranks.length === 1 ? "the resolution has length 0" : `they are numbered from 1 to ${ranks.length - 1}`;
      throw new Refusal("undefined", `There is no such map: ${range}.`);
    }),
  ],
} satisfies Record<string, readonly Operation[]>;

export type Operator = keyof typeof OPERATORS;

const reciprocal = (a: Rational, ring: Ring): Polynomial => ring.constant(coefficientOf(ring.field, QQ.inverse(a)));

function isZeroMatrix(engine: Engine, M: Matrix, n: Rational): boolean {
  if (!QQ.isZero(n)) throw new Refusal("wrong-type", "The only number that a matrix can be compared with is 0.");
  return M.entries().every((f) => engine.representative(f).isZero());
}

function numberPower(base: Rational, { numerator: exponent, denominator }: Rational): Rational {
  if (denominator !== 1n) throw new Refusal("undefined", "An exponent must be an integer.");
  if (exponent < 0n) return numberPower(QQ.inverse(base), { numerator: -exponent, denominator });
  const bits = Math.max(bitLength(base.numerator), bitLength(base.denominator));
  // The powers of 0, 1 and -1 repeat.
  if (bits <= 1) return power(QQ, base, exponent === 0n ? 0 : 2 - Number(exponent % 2n));
  if (BigInt(bits - 1) * exponent > MAX_POWER_BITS) {
    throw new Refusal("limit", `This power is above the limit of ${MAX_POWER_BITS} binary digits.`);
  }
  return { numerator: base.numerator ** exponent, denominator: base.denominator ** exponent };
}

export function entryType({ kind, ring, item }: Type): Type {
  if (kind === "betti") return NUMBER;
  if (kind === "moduleDecomposition") return { kind: "matrix", ring };
  if (kind === "matrix") return listOf({ kind: "polynomial", ring });
  return item ?? { kind: kind === "decomposition" ? "ideal" : "polynomial", ring };
}

function entryAt(entries: readonly Value[], index: Value): Value {
  const entry = index.kind === "number" && index.value.denominator === 1n && entries[Number(index.value.numerator) - 1];
  if (entry) return entry;
  const range = entries.length === 0 ? "the list is empty" : `they are numbered from 1 to ${entries.length}`;
  throw new Refusal("undefined", `There is no such entry: ${range}.`);
}
