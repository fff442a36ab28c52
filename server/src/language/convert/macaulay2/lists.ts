// Macaulay2's lists and sequences, which count from 0.
import { leaveOut } from "../left-out";
import { extreme, membership, placeOf, quantified } from "../reading/common-rules";
import { applied, eachOf, selected } from "../reading/comprehensions";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import { equality, shifted, total } from "../values/arithmetic";
import {
  areKnownEqual,
  choices,
  concatenated,
  entryOf,
  flattened,
  lengthOf,
  list,
  listOfLists,
  range,
  repeated,
  slice,
  sortedIntegers,
  withoutRepeats,
  zipped,
} from "../values/lists";
import { tuplesOf } from "../values/rings";
import { integer, itemsOf, NOTHING, numberIn, type Value } from "../values/value";

const asSequence = (value: Value): Value => ({ ...value, sort: "sequence" });
const upTo = (value: Value): Value => (value.kind === "integer" ? range(integer(0), shifted(value, -1)) : value);
const splice = (value: Value): Value => ({
  ...concatenated(list([]), ...itemsOf(value).map((it) => (it.sort === "sequence" ? it : list([it])))),
  sort: value.sort,
});

/** Macaulay2 orders them by their last entries. */
function subsets(value: Value, size: Value): Value {
  const reversed = choices(itemsOf(value).toReversed(), numberIn(size));
  return listOfLists(reversed.map((subset) => subset.toReversed()).toReversed());
}

/** `(0,0)..(1,2)`. */
function tupleRange(from: Value, to: Value): Value {
  const sides = itemsOf(zipped(from, to)).map((pair) => itemsOf(range(itemsOf(pair)[0], itemsOf(pair)[1])));
  return { ...listOfLists(tuplesOf(sides), from.sort === "sequence" ? "sequence" : "list"), sort: from.sort };
}

export function listRules(reader: Reader): Rules {
  const each = (over: Value, fn: Value): Value => applied(reader, upTo(over), fn);
  const entry = (value: Value, index: Value): Value => entryOf(value, placeOf(reader, index, value));
  const pairwise = (operator: string) => (L: Value, K: Value) =>
    itemsOf(L).length === itemsOf(K).length
      ? list(itemsOf(L).map((item, k) => reader.apply(operator, item, itemsOf(K)[k])))
      : leaveOut("The lists have different lengths.");
  const folded = (name: "sum" | "product", operator: string) => (value: Value) =>
    value.items?.some(({ kind }) => kind === "matrix" || kind === "list")
      ? itemsOf(value).reduce((a, b) => reader.apply(operator, a, b))
      : total(name, value);
  const [sum, product] = [folded("sum", "+"), folded("product", "*")];
  return {
    "i .. j": (i, j) => asSequence(range(i, j)),
    "i ..< j": (i, j) => asSequence(range(i, shifted(j, -1))),
    "N .. N": tupleRange,
    "k : X": (k, value) => asSequence(repeated(list([value]), k)),
    "toList(L)": (value) => ({ ...value, sort: "list" }),
    "toList(X, Y, ...Z)": (...items) => list(items),
    "toSequence(L)": asSequence,
    "splice(L)": splice,

    "#(L); #(D); length(L)": lengthOf,
    "L # k; L _ k": entry,
    "L _ N": (value, indices) => eachOf(reader, splice(indices), (index) => entry(value, index), "i"),
    "first(L)": (value) => entryOf(value, integer(1)),
    "last(L)": (value) => entryOf(value, lengthOf(value)),
    "take(L, k)": (L, k) =>
      numberIn(k) < 0 ? slice(L, itemsOf(L).length + numberIn(k) + 1, Infinity) : slice(L, 1, numberIn(k)),
    "drop(L, k)": (L, k) =>
      numberIn(k) < 0 ? slice(L, 1, itemsOf(L).length + numberIn(k)) : slice(L, numberIn(k) + 1, Infinity),
    "take(L, N)": (L, ends) => slice(L, numberIn(itemsOf(ends)[0]) + 1, numberIn(itemsOf(ends)[1]) + 1),
    "drop(L, N)": (L, ends) =>
      list(itemsOf(L).filter((_, k) => k < numberIn(itemsOf(ends)[0]) || k > numberIn(itemsOf(ends)[1]))),
    "L | K; join(L, ...K)": concatenated,
    "append(L, X)": (value, last) => concatenated(value, list([last])),
    "prepend(X, L)": (first, value) => ({ ...concatenated(list([first]), value), sort: value.sort }),
    "flatten(L)": (value) => (value.item?.sort === "sequence" ? value : flattened(value)),
    "reverse(L)": (value) => ({ ...list(itemsOf(value).toReversed()), sort: value.sort }),
    "sort(N)": sortedIntegers,
    "unique(L)": withoutRepeats,
    "delete(X, L)": (unwanted, value) => list(itemsOf(value).filter((item) => !areKnownEqual(item, unwanted))),
    "member(X, L); isMember(X, L)": membership,
    "L == K": (L, K) => equality(L, K),
    "L != K": (L, K) => equality(L, K, false),
    "L + K": pairwise("+"),
    "L - K": pairwise("-"),
    "f * G": (factor, value) => eachOf(reader, value, (item) => reader.apply("*", factor, item)),

    "apply(L, fn); apply(k, fn); L / fn": each,
    "apply(L, K, fn)": (L, K, fn) => eachOf(reader, zipped(L, K), (pair) => reader.call(fn, itemsOf(pair))),
    "table(X, Y, fn)": (rows, columns, fn) =>
      eachOf(reader, upTo(rows), (i) => eachOf(reader, upTo(columns), (j) => reader.call(fn, [i, j]), "j"), "i"),
    "scan(L, fn); scan(k, fn)": (over, fn) =>
      reader.evaluate({
        kind: "loop",
        target: { kind: "name", name: "t" },
        over: { kind: "given", value: () => upTo(over) },
        body: { kind: "given", value: () => reader.call(fn, [reader.names.get("t") ?? NOTHING]) },
      }),
    "select(L, fn)": (value, fn) => selected(reader, value, fn),
    "sum(L)": sum,
    "product(L)": product,
    "sum(L, fn); sum(k, fn)": (over, fn) => sum(each(over, fn)),
    "product(L, fn); product(k, fn)": (over, fn) => product(each(over, fn)),
    "all(L, fn); all(k, fn)": (over, fn) => quantified("all", each(over, fn)),
    "any(L, fn); any(k, fn)": (over, fn) => quantified("any", each(over, fn)),
    "min(N)": (value) => extreme("min", value),
    "max(N)": (value) => extreme("max", value),
    "min(i, ...j)": (...numbers) => extreme("min", list(numbers)),
    "max(i, ...j)": (...numbers) => extreme("max", list(numbers)),

    "subsets(L, k); subsets(n, k)": (value, size) => subsets(upTo(value), size),
    "permutations(L); permutations(n)": (given) => {
      const items = itemsOf(upTo(given));
      return listOfLists(choices(items, items.length, true));
    },
  };
}
