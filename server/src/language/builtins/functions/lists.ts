import { bitLength } from "../../../algebra/coefficients/integers";
import { QQ, type Rational } from "../../../algebra/coefficients/rationals";
import { binomial, permutations, roughBinomial, subsets } from "../../../algebra/combinatorics";
import { MAX_POWER_BITS } from "../../limits";
import { Refusal } from "../../problem";
import type { Ideal, Live, Matrix, Polynomial } from "../../values/live";
import { entriesOf, type Shape } from "../../values/shapes";
import { requireRoom, sizeOf } from "../../values/sizes";
import { BOOLEAN, listOf, NUMBER, type Type } from "../../values/types";
import { isTrue, listValue, type Value } from "../../values/value";
import { areEqual } from "../equality";
import { checkIdealProduct } from "../expansion";
import { compareNumbers, integerOf, wholeNumber } from "../numbers";
import { type Builtin, builtin, type Computation, computed, type Engine, rearranged } from "../operation";
import { CONSTRUCTORS } from "../operators";
import { multiplied, sumOfNumbers, VECTOR_OPERATORS } from "../vectors";

const onItems = (
  shape: Shape,
  type: (list: Type) => Type,
  compute: (items: readonly Live[], engine: Engine) => Live,
): Computation => ({
  parameters: [shape],
  resultType: (_, [list]) => type(list),
  compute: (engine, [list]) => compute(list.kind === "list" ? list.items : [], engine),
});

const reordering = (shape: Shape, choose: (items: readonly Live[], engine: Engine) => readonly Live[]): Computation =>
  onItems(
    shape,
    (list) => list,
    (items, engine) => ({ kind: "list", items: choose(items, engine) }),
  );

const extreme = (name: string, sign: number): Computation =>
  onItems(
    "numbers",
    () => NUMBER,
    (items) => {
      if (items.length === 0) throw new Refusal("undefined", `An empty list has no ${name}.`);
      return items.reduce((best, item) => (sign * compareNumbers(item, best) > 0 ? item : best));
    },
  );

const quantifier = (method: "every" | "some") =>
  rearranged(
    ["booleans"],
    () => BOOLEAN,
    ([list]) => ({ kind: "boolean", value: entriesOf(list)[method](isTrue) }),
  );

/** The entry of a family that settles each of these, after which no other is evaluated. */
export const SETTLED_BY: ReadonlyMap<string, boolean> = new Map([
  ["all", false],
  ["any", true],
]);

function some(matrices: readonly Matrix[]): readonly Matrix[] {
  if (matrices.length > 0) return matrices;
  throw new Refusal("undefined", "The list of matrices is empty, so the size of the result is not known.");
}

/** In a balanced tree, which keeps the factors of each multiplication equally long. */
function productOfNumbers(factors: readonly Rational[]): Rational {
  if (factors.length <= 1) return factors[0] ?? QQ.one;
  const half = factors.length >> 1;
  return QQ.multiply(productOfNumbers(factors.slice(0, half)), productOfNumbers(factors.slice(half)));
}

function productOfIdeals(engine: Engine, I: Ideal, J: Ideal): Ideal {
  checkIdealProduct(I.generators, J.generators);
  return engine.product(I, J);
}

function choose(n: bigint, k: bigint): bigint {
  const factors = n >= 0n && n - k < k ? n - k : k;
  if (factors * BigInt(bitLength(n) + (n < 0n ? bitLength(k) : 0)) <= MAX_POWER_BITS) return binomial(n, k);
  throw new Refusal("limit", `This could pass the limit of ${MAX_POWER_BITS} binary digits.`);
}

/** By the monomials from the leading one down, with a polynomial before any longer one that starts like it. */
function comparePolynomials(f: Polynomial, g: Polynomial): number {
  const { compare, size } = f.ring;
  for (let t = 0; t < Math.min(f.length, g.length); t++) {
    const sign = compare(f.exponents, t * size, g.exponents, t * size);
    if (sign !== 0) return sign;
  }
  return f.length - g.length;
}

function compareItems(a: Live, b: Live): number {
  if (a.kind === "polynomial" && b.kind === "polynomial") return comparePolynomials(a.value, b.value);
  if (a.kind !== "list" || b.kind !== "list") return compareNumbers(a, b);
  const signs = a.items.slice(0, b.items.length).map((item, i) => compareItems(item, b.items[i]));
  return signs.find((sign) => sign !== 0) ?? a.items.length - b.items.length;
}

const represented = (engine: Engine, item: Live): Live => {
  if (item.kind === "list") return { ...item, items: item.items.map((entry) => represented(engine, entry)) };
  return item.kind === "polynomial" ? { ...item, value: engine.representative(item.value) } : item;
};

const sorted = (items: readonly Live[], engine: Engine): Live[] =>
  items.map((item) => represented(engine, item)).sort(compareItems);

/** The same for equal values of one kind. Under a local order, equal elements may have different representatives. */
function fingerprint(item: Live): string {
  if (item.kind === "list") return item.items.map(fingerprint).join();
  if (item.kind === "polynomial") return item.value.ring.order.local ? "" : `${item.value.hash()}`;
  return item.kind === "number" ? `${QQ.hash(item.value)}` : "";
}

function distinct(items: readonly Live[], engine: Engine, print: (item: Live) => string): Live[] {
  const seen = new Map<string, Live[]>();
  return items.filter((item) => {
    const key = print(item);
    const alike = seen.get(key) ?? [];
    seen.set(key, alike);
    return !alike.some((other) => areEqual(engine, item, other)) && alike.push(item) > 0;
  });
}

const ORDERED_LISTS: readonly Shape[] = ["numbers", "polynomials", "numberLists", "polynomialLists"];

/** `count` lists, each with `length` of the entries of `list`. */
function selections(list: Value, count: number, length: number, select: () => Iterable<Value[]>): Value {
  const meanSize = sizeOf(list) / entriesOf(list).length || 0;
  requireRoom(count, count * (1 + length * meanSize));
  return listValue(Array.from(select(), listValue));
}

export const LISTS: readonly Builtin[] = [
  builtin(
    "sum(L)",
    "The sum of a list of numbers, polynomials, ideals, vectors or matrices.",
    [
      computed(["numbers"], "number", (_, summands) => sumOfNumbers(summands)),
      computed(["polynomials"], "polynomial", (_, summands, ring) => ring.sum(summands)),
      computed(["matrices"], "matrix", (_, summands) => some(summands).reduce((A, B) => A.add(B))),
      rearranged(["ideals"], CONSTRUCTORS.ideal.resultType, CONSTRUCTORS.ideal.rearrange),
      ...VECTOR_OPERATORS["+"],
    ],
    { variadic: true },
  ),
  builtin(
    "product(L)",
    "The product of a list of numbers, polynomials, ideals or matrices.",
    [
      computed(["numbers"], "number", (_, factors) => productOfNumbers(factors)),
      computed(["polynomials"], "polynomial", (_, factors, ring) => factors.reduce(multiplied, ring.one)),
      computed(["matrices"], "matrix", (_, factors) => some(factors).reduce((A, B) => A.multiply(B))),
      computed(["ideals"], "ideal", (engine, factors, ring) =>
        factors.reduce((I, J) => productOfIdeals(engine, I, J), engine.idealOf(ring, [ring.one])),
      ),
    ],
    { variadic: true },
  ),
  builtin("min(L)", "The least of a list of numbers, or of several.", extreme("minimum", -1), { variadic: true }),
  builtin("max(L)", "The largest of a list of numbers, or of several.", extreme("maximum", 1), { variadic: true }),
  builtin("all(L)", "Whether every entry of a list is true.", quantifier("every"), { variadic: true }),
  builtin("any(L)", "Whether some entry of a list is true.", quantifier("some"), { variadic: true }),
  builtin(
    "sort(L)",
    "Numbers in rising order, polynomials in the ring's order, and lists of either lexicographically.",
    ORDERED_LISTS.map((shape) => reordering(shape, sorted)),
  ),
  builtin("unique(L)", "The list without the entries that equal an earlier one.", [
    ...ORDERED_LISTS.map((shape) =>
      reordering(shape, (items, engine) => distinct(items, engine, (item) => fingerprint(represented(engine, item)))),
    ),
    reordering("list", (items, engine) => distinct(items, engine, () => "")),
  ]),
  builtin("flatten(L)", "The entries of a list of lists, or of a matrix, in one list.", [
    rearranged(
      ["lists"],
      (_, [lists]) => listOf(lists.item?.item ?? lists.item ?? { kind: "nothing" }),
      ([lists]) => {
        requireRoom(entriesOf(lists).reduce((length, list) => length + entriesOf(list).length, 0));
        return listValue(entriesOf(lists).flatMap(entriesOf));
      },
    ),
    rearranged(
      ["list"],
      (_, [list]) => list,
      ([list]) => listValue(entriesOf(list).flatMap((item) => (item.kind === "list" ? item.items : item))),
    ),
  ]),
  builtin(
    "subsets(L, k)",
    "The lists of k entries of L, each in the order of L.",
    rearranged(
      ["list", "number"],
      (_, [list]) => listOf(list),
      ([list, size]) => {
        const [items, k] = [entriesOf(list), Number(integerOf(size))];
        if (k < 0 || k > items.length) return listValue([]);
        return selections(list, roughBinomial(items.length, k), k, () => subsets(items, k));
      },
    ),
  ),
  builtin(
    "permutations(L)",
    "The entries of L in every order, starting with their own.",
    rearranged(
      ["list"],
      (_, [list]) => listOf(list),
      ([list]) => {
        const items = entriesOf(list);
        const count = items.reduce((factorial, _, i) => factorial * (i + 1), 1);
        return selections(list, count, items.length, () => permutations(items));
      },
    ),
  ),
  builtin(
    "binomial(n, k)",
    "The binomial coefficient of two integers.",
    computed(["number", "number"], "integer", (_, n, k) => choose(wholeNumber(n), wholeNumber(k))),
  ),
];
