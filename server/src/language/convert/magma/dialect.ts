import { leaveOut } from "../left-out";
import { Jump } from "../reading/calls";
import { type Changes, ownersOf } from "../reading/changes";
import { assertion, extreme, intersection, membership, quantified, stringOf, textIn } from "../reading/common-rules";
import type { Dialect } from "../reading/dialect";
import { argumentsIn, assignWithGenerators, generatorsIn } from "../reading/generators";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import { type Assignment, headOf, type Node } from "../syntax/tree";
import { equality, exactQuotient, integerDivision, not, power, total } from "../values/arithmetic";
import { ours, preimage, primaryComponents } from "../values/functions";
import { contained, idealOf, spanOf } from "../values/ideals";
import {
  concatenated,
  counting,
  entryOf,
  flattened,
  isVector,
  lengthOf,
  list,
  picked,
  range,
  steppedRange,
  withEntry,
  withItems,
} from "../values/lists";
import { jacobian, matrixEntry, matrixOf, reshaped, rowList, rowsOf, withMatrixEntry } from "../values/matrices";
import { mapped, promoted, ringMap, substituted } from "../values/moving";
import type { OrderBlock } from "../values/orders";
import {
  finiteField,
  fractionField,
  integers,
  polynomialRing,
  rationals,
  ringOf,
  ringValue,
  variablesOf,
  withParameters,
  withRoot,
} from "../values/rings";
import { integer, itemsOf, NOTHING, numberIn, string, truth, type Value } from "../values/value";
import { SYNTAX } from "./syntax";

/** Magma's variables need no names, and ours do. */
function keysOf(names: Value | undefined, count: number, stem: string): string[] {
  const text = names ? textIn(names) : "";
  const list = /^\[(\w+)\]$/.exec(text)?.[1];
  if (text && !list)
    return text.split(",").length === count ? text.split(",") : leaveOut("The names do not match the variables.");
  return counting(1, Math.min(count, 2000)).map((i) => `${list ?? stem}(${i.known})`);
}

/** Without an order it is lex. */
function blocksOf([order = string("lex"), detail]: readonly Value[], size: number): OrderBlock[] {
  const name = textIn(order);
  if (!detail && (name === "lex" || name === "grevlex" || name === "glex"))
    return [{ kind: name === "glex" ? "grlex" : name, size }];
  if (name === "grevlexw" && detail?.kind === "list")
    return [{ kind: "grevlex", size, weights: itemsOf(detail).map(numberIn) }];
  if (name === "elim" && detail?.kind === "integer")
    return [numberIn(detail), size - numberIn(detail)].map((count) => ({ kind: "grevlex", size: count }));
  return leaveOut(`The order \`${name}\` has no conversion.`);
}

function polynomials(reader: Reader, base: Value, operands: readonly Value[]): Value {
  const { positional, options } = argumentsIn(operands, "names");
  const [count = integer(1), ...order] = positional;
  const size = numberIn(count);
  const ring = polynomialRing({
    base: ringOf(base),
    keys: keysOf(options.get("names"), size, "x"),
    blocks: blocksOf(order, size),
  });
  reader.enter(ring);
  return ringValue(ring);
}

const nameIn = (option?: Value): Value | undefined => argumentsIn(option ? [option] : [], "names").options.get("names");

/** Magma replaces the generators of an ideal by a Gröbner basis as soon as it has one. */
const ideal = (parts: readonly Value[], R?: Value): Value => ({
  ...idealOf(
    parts.map((part) => (part.kind === "set" ? (part.item as Value) : part)),
    R?.ring,
  ),
  generators: undefined,
  isListed: false,
});

/** A function with several results gives the first, unless several names are there to take them. */
const withMore = (first: Value, ...more: readonly Value[]): Value => ({ ...first, results: [first, ...more] });

function matrix(...operands: readonly Value[]): Value | undefined {
  const R = operands[0]?.kind === "ring" ? operands[0].ring : undefined;
  const sizes = operands.slice(R ? 1 : 0, -1).map(numberIn);
  const entries = operands.at(-1);
  if (entries?.kind !== "list" || (R && !R.declaration) || sizes.length > 2) return undefined;
  if (!isVector(entries)) return matrixOf(entries, R);
  const columns = sizes.at(-1);
  return columns ? reshaped([itemsOf(entries).length / columns, columns], itemsOf(entries), R) : undefined;
}

const COMPARISONS = { eq: "==", ne: "!=", lt: "<", le: "<=", gt: ">", ge: ">=" };

function rules(reader: Reader): Rules {
  const { declarations } = reader;
  const comparisons = Object.entries(COMPARISONS).map(([word, sign]) => [
    `X ${word} Y`,
    (a: Value, b: Value) => reader.apply(sign, a, b),
  ]);
  return {
    ...Object.fromEntries(comparisons),
    "I == J; L == K": (a, b) => equality(a, b),
    "I != J; L != K": (a, b) => equality(a, b, false),
    "i div j": (a, b) => integerDivision(a, b, "floor").quotient,
    "i mod j": (a, b) => integerDivision(a, b, "floor").remainder,
    "f div g; ExactQuotient(f, g)": (f, g) => (f.ring ? exactQuotient(f, g) : undefined),
    "print(X); printf(X)": (value) => reader.print(value.sort === "sequence" ? itemsOf(value) : [value]),
    "assert(c)": assertion,
    "SetVerbose(...X); SetColumns(X); SetSeed(X)": () => NOTHING,
    "s cat t; s * t; Sprint(X); IntegerToString(k)": stringOf,

    "Rationals(); RationalField()": () => ringValue(rationals(declarations)),
    "Integers(); IntegerRing()": () => ringValue(integers(declarations)),
    "GF(n, ...o); FiniteField(n, ...o); GaloisField(n, ...o)": (size, names) =>
      ringValue(finiteField(declarations, size, nameIn(names)?.text)),
    "GF(n, k, ...o); FiniteField(n, k, ...o)": (p, k, names) =>
      ringValue(finiteField(declarations, power(p, k), nameIn(names)?.text)),
    "FunctionField(R, ...X); RationalFunctionField(R, ...X)": (R, ...rest) => {
      const { positional, options } = argumentsIn(rest, "names");
      return ringValue(
        withParameters(ringOf(R), keysOf(options.get("names"), numberIn(positional[0] ?? integer(1)), "t")),
      );
    },
    "FieldOfFractions(R)": (R) => ringValue(fractionField(ringOf(R))),
    "NumberField(f, o)": (f, names) =>
      f.ring?.variables.length === 1 && !f.ring.base?.declaration && ["QQ", "ZZ"].includes(f.ring.coefficients.text)
        ? ringValue(withRoot(rationals(declarations), f, f.ring.variables[0], nameIn(names)?.text))
        : undefined,
    "PolynomialRing(R, ...X); PolynomialAlgebra(R, ...X)": (R, ...rest) => polynomials(reader, R, rest),
    "R . k": (R, k) => entryOf(list(generatorsIn(ringOf(R))), k),
    "Rank(R); Ngens(R)": (R) => integer(ringOf(R).variables.length),
    "Parent(f); Generic(I)": ({ ring }) => ring && ringValue(ring),
    "R ! f; R ! G; !(R, G)": ({ ring }, value) => (ring?.declaration ? promoted(value, ring) : undefined),

    "..(i, j)": range,
    "..(i, j, k)": steppedRange,
    "Set(L); SequenceToSet(L); Seqset(L)": (L) => ({ kind: "set", item: L }),
    "shuffled(L)": (L) => ({ ...withItems(L, undefined), isUnordered: true, isFormula: true }),
    "#(L)": lengthOf,
    "[](L, k)": entryOf,
    "[](L, N)": (L, places) => picked(L, itemsOf(places)),
    "[](L, i, j)": (L, i, j) => entryOf(entryOf(L, i), j),
    "[]=(L, X, k)": (L, entry, k) => withEntry(L, k, entry, NOTHING),
    "L cat K": concatenated,
    "U cat W; U cat G; G cat U": (a, b) => spanOf(idealOf([a, b])),
    "Append(L, X)": (L, entry) => concatenated(L, list([entry])),
    "Explode(L)": (L) => withMore(...(itemsOf(L) as [Value])),
    "&+(L)": (L) => total("sum", L),
    "&*(L)": (L) => total("product", L),
    "&cat(L)": flattened,
    "&and(L)": (L) => quantified("all", L),
    "&or(L)": (L) => quantified("any", L),
    "Min(N); Minimum(N)": (N) => extreme("min", N),
    "Max(N); Maximum(N)": (N) => extreme("max", N),
    "f in I; I subset J": contained,
    "X in L": membership,
    "X notin Y": (a, b) => not(reader.apply("in", a, b)),

    "ideal<>(R, ...X)": (R, ...parts) => ideal(parts, R),
    "Ideal(X)": (generators) => ideal([generators]),
    "I meet J; &meet(Is)": intersection,
    "Basis(I); Generators(I); MinimalBasis(I)": (I) => spanOf(I),
    "GroebnerBasis(I); GroebnerBasis(G)": (I) => spanOf(ours("groebner", ideal([I]))),
    "Groebner(I)": () => NOTHING,
    "Saturation(I, f)": (I, f) => ours("saturate", I, ideal([f])),
    "Saturation(I)": (I) => ours("saturate", I, idealOf([variablesOf(ringOf(I))])),
    // It names the variables that stay, or how many of the first ones go.
    "EliminationIdeal(I, k)": (I, k) => ours("eliminate", I, list(generatorsIn(ringOf(I)).slice(0, numberIn(k)))),
    "EliminationIdeal(I, Set)": (I, { item }) => {
      const kept = itemsOf(item as Value).map((x) =>
        x.isVariable ? textIn(x) : textIn(entryOf(variablesOf(ringOf(I)), integer(numberIn(x)))),
      );
      return ours("eliminate", I, list(generatorsIn(ringOf(I)).filter((x) => !kept.includes(textIn(x)))));
    },
    "PrimaryDecomposition(I)": (I) => withMore(primaryComponents(I), ours("associatedPrimes", I)),
    "Evaluate(f, x, g)": (f, x, g) => substituted(f, [[x, g]]),
    "Evaluate(f, G)": (f, values) => mapped(ringMap(ringOf(f), values.ring ?? ringOf(f), values), f),
    "Derivative(f, k)": (f, k) => ours("diff", f, entryOf(variablesOf(ringOf(f)), k)),
    "JacobianIdeal(f)": (f) => ideal(generatorsIn(ringOf(f)).map((x) => ours("diff", f, x))),
    "hom<>(R, S, G)": (R, S, images) => ringMap(ringOf(R), ringOf(S), images),
    "hom<>(R, S, ...f)": (R, S, ...images) => ringMap(ringOf(R), ringOf(S), list(images)),
    "X @ phi": (value, map) => mapped(map, value),
    "J @@ phi": (J, map) => preimage(map, J),

    "Matrix(...X)": matrix,
    "[](M, i, j)": matrixEntry,
    "[](M, k)": (M, k) => entryOf(rowList(M), k),
    "[]=(M, f, i, j)": (M, entry, i, j) => (M.ring ? withMatrixEntry(M, i, j, entry) : undefined),
    "Eltseq(M)": (M) => list(rowsOf(M).flat()),
    "Minors(M, k)": (M, k) => spanOf(ours("minors", k, M)),
    "JacobianMatrix(G)": (G) => jacobian(G),
  };
}

function meaning(reader: Reader, node: Node): Value | undefined {
  const head = headOf(node);
  if (node.kind === "name" && (node.name === "true" || node.name === "false")) return truth(node.name === "true");
  if (node.kind === "name" && node.name === "nothing returned") return NOTHING;
  if (node.kind === "assignment" && node.generators) return assignWithGenerators(reader, node);
  if (head === "quit" || head === "exit") throw new Jump("end");
  const [first, entry] = node.kind === "call" ? node.operands : [];
  if (head !== "Append" || first?.kind !== "operation" || first.operator !== "~" || !entry) return undefined;
  return reader.changeInPlace(first.operands[0], (before) => reader.apply("Append", before, reader.evaluate(entry)));
}

function assign(reader: Reader, { target }: Assignment, value: Value): Value {
  if (target.kind !== "list") return reader.assign(target, { ...value, results: undefined });
  for (const [k, name] of target.items.entries())
    reader.assign(name, value.results?.[k] ?? leaveOut("A further result has no conversion."));
  return NOTHING;
}

function noteChanges(_reader: Reader, node: Node, changes: Changes): void {
  if (node.kind !== "operation") return;
  if (node.operator === "~" || node.operator === "delete")
    for (const name of node.operands.flatMap(ownersOf)) changes.names.add(name);
  if (node.operator === "load") changes.everything = true;
}

export const MAGMA: Dialect = {
  system: "magma",
  syntax: SYNTAX,
  capturesValues: true,
  idleOptions: ["Al", "Faugere", "Global"],
  rules,
  meaning,
  assign,
  noteChanges,
};
