// Macaulay2's rings. A variable is a global name, which making or using a ring points at that ring.
import { leaveOut } from "../left-out";
import { isNameOfVariable } from "../reading/changes";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import type { Node } from "../syntax/tree";
import { power } from "../values/arithmetic";
import { atom, LEVEL, write } from "../values/code";
import { idealOf } from "../values/ideals";
import { counting, list } from "../values/lists";
import { matrixWith, scalarMatrix } from "../values/matrices";
import { type OrderBlock, ones, weightRow } from "../values/orders";
import {
  finiteField,
  fractionField,
  indexedVariable,
  integersModulo,
  keysOf,
  polynomialRing,
  quotientRing,
  ringOf,
  ringValue,
  spellingOf,
  subscripted,
  tuplesOf,
  variableOf,
  variablesOf,
  withRoot,
} from "../values/rings";
import { integer, itemsOf, numberIn, type Ring, symbol, type Value } from "../values/value";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The readers that are in the brackets of a ring, where a variable is only a name. */
const declaring = new WeakSet<Reader>();

export function lookUpName(reader: Reader, key: string): Value | undefined {
  const isOnlyName = declaring.has(reader) && isNameOfVariable(key, reader.names.get(key));
  return isOnlyName && reader.names.get(key)?.kind === "spoiled" ? symbol(key) : reader.lookUp(key);
}

export function use(reader: Reader, ring: Ring): Value {
  const { names } = reader;
  const own = ring.declaration ? ring.variables : ring.coefficients.generators;
  for (const variable of own) {
    names.set(names.globals, variable.key, variableOf(ring, variable));
    const stem = stemOf(variable.key);
    if (stem !== variable.key) names.set(names.globals, stem, { ...symbol(stem), ring });
  }
  if (ring.declaration) reader.enter(ring);
  return ringValue(ring);
}

const stemOf = (key: string): string => key.split(/[({]/)[0];
const indicesOf = (key: string): number[] => (key.slice(stemOf(key).length).match(/-?\d+/g) ?? []).map(Number);
const spliced = (value: Value): Value[] => (value.sort === "sequence" ? itemsOf(value).flatMap(spliced) : [value]);
const numbersIn = (value: Value): number[] => itemsOf(value).flatMap(spliced).map(numberIn);

export function keyOf(stem: Value, index: Value): string {
  const numbers = index.kind === "list" ? itemsOf(index).map(numberIn) : [numberIn(index)];
  if (stemOf(stem.text as string) !== stem.text) leaveOut("A variable has two subscripts.");
  if (index.sort === "sequence" && numbers.length === 1) leaveOut("A subscript is a sequence of one entry.");
  return index.kind === "list" && index.sort !== "sequence" ? `${stem.text}{${numbers}}` : `${stem.text}(${numbers})`;
}

function subscript(reader: Reader, stem: Value, index: Value): Value {
  const indices = index.kind === "list" ? itemsOf(index) : [index];
  if (indices.some(({ kind }) => kind !== "integer")) leaveOut("A subscript is not an integer.");
  const text = stem.text as string;
  if (indices.some(({ known }) => known === undefined))
    return stem.kind === "symbol" && stem.ring ? indexedVariable(stem.ring, text, indices) : symbol(keyOf(stem, index));
  const key = keyOf(stem, index);
  const value = lookUpName(reader, key) ?? symbol(key);
  return value.text === key ? { ...value, spelling: subscripted(text, indices) } : value;
}

/** `a..d` and `x_1..x_n`. */
function symbolRange(reader: Reader, first: Value, last: Value): Value | undefined {
  const [from, to] = [first.text, last.text];
  if (!from || !to) return undefined;
  const [low, high] = [indicesOf(from), indicesOf(to)];
  const areLetters = [from, to].every((key) => key.length === 1 && LETTERS.includes(key));
  if (!areLetters && (stemOf(from) !== stemOf(to) || low.length !== high.length || low.length === 0)) return undefined;
  const between = (k: number): number[] => counting(low[k], Math.min(high[k] - low[k] + 1, 2000)).map(numberIn);
  const keys = areLetters
    ? [...LETTERS.slice(LETTERS.indexOf(from), LETTERS.indexOf(to) + 1)]
    : tuplesOf(low.map((_, k) => between(k))).map((tuple) => from.replace(/(?<=[({]).*(?=.)/, String(tuple)));
  if (low.some((start, k) => high[k] - start >= 2000)) leaveOut("The range is too long.");
  const { ring } = first.isVariable && last.isVariable && first.ring === last.ring ? first : { ring: undefined };
  const entry = (key: string): Value => {
    const variable = ring?.variables.find((it) => it.key === key);
    // Versions differ on whether this is the ring's variable or the name's value, so both have to agree.
    const agrees = declaring.has(reader) || reader.names.get(key)?.text === key;
    return ring && variable && agrees ? variableOf(ring, variable) : symbol(key);
  };
  const ends = areLetters ? [atom(from), atom(to)] : [first.spelling, last.spelling];
  const isOurRange = keys.length > 1 && (!areLetters || /^(?:[a-z]+|[A-Z]+)$/.test(keys.join("")));
  const spelling = isOurRange && ends[0] && ends[1] ? write(LEVEL.any, ends[0], "..", ends[1]) : undefined;
  return { ...list(keys.map(entry), "sequence"), spelling };
}

function blocksOf(order: Value | undefined, size: number, degrees: readonly number[]): OrderBlock[] {
  const blocks: OrderBlock[] = [];
  let used = 0;
  const take = (kind: "grevlex" | "grlex" | "lex", count: number, own?: readonly number[]): void => {
    const weights = kind === "grevlex" ? (own ?? degrees.slice(used, used + count)) : undefined;
    if (count > 0) blocks.push({ kind, size: count, weights });
    used += count;
  };
  for (const part of !order ? [] : order.kind === "list" ? itemsOf(order).flatMap(spliced) : [order]) {
    const [{ text: name }, value] = part.kind === "option" ? itemsOf(part) : [part];
    if (part.kind === "integer") take("grevlex", numberIn(part));
    else if (name === "GRevLex" && value?.kind === "list") take("grevlex", numbersIn(value).length, numbersIn(value));
    else if (name === "GRevLex" || name === "Lex" || name === "GLex")
      take(name === "Lex" ? "lex" : name === "GLex" ? "grlex" : "grevlex", value ? numberIn(value) : size - used);
    else if (name === "Weights" && value) blocks.push(weightRow(numbersIn(value)));
    else if (name !== "Position" && name !== "MonomialSize") leaveOut("This monomial order has no conversion.");
  }
  take("grevlex", size - used);
  return blocks;
}

export function adjoined(reader: Reader, base: Ring, nodes: readonly Node[]): Value {
  declaring.add(reader);
  let parts: Value[];
  try {
    parts = reader.operands(nodes);
  } finally {
    declaring.delete(reader);
  }
  const options = new Map(
    parts.filter(({ kind }) => kind === "option").map((it) => [itemsOf(it)[0].text, itemsOf(it)[1]]),
  );
  const taken = (name: string): Value | undefined => {
    const value = options.get(name);
    options.delete(name);
    return value;
  };
  const [order, weights, degrees, listed, stem] = [
    "MonomialOrder",
    "Weights",
    "Degrees",
    "Variables",
    "VariableBaseName",
  ].map(taken);
  if (degrees) for (const name of ["Heft", "DegreeRank"]) taken(name);
  for (const name of options.keys()) leaveOut(`The option \`${name ?? "given"}\` has no conversion.`);
  const numbered = (n: number): Value =>
    list(counting(0, Math.min(n, 2000)).map((i) => symbol(`${stem?.text ?? "p"}(${i.known})`)));
  const variables = [
    ...parts.filter(({ kind }) => kind !== "option"),
    ...(listed ? [listed.kind === "integer" ? numbered(numberIn(listed)) : listed] : []),
  ];
  const keys = variables.flatMap(keysOf);
  const vectors = degrees
    ? itemsOf(degrees)
        .flatMap(spliced)
        .map((it) => (it.kind === "list" ? numbersIn(it) : [numberIn(it)]))
    : [];
  // Several gradings are added up by weights that Macaulay2 chooses, which are plain only for unit vectors.
  const isPlain = vectors.every((it) =>
    it.length === 1 ? it[0] > 0 : it.every((d) => d >= 0) && it.reduce((a, b) => a + b, 0) === 1,
  );
  const sums = degrees && isPlain ? vectors.map((it) => it.reduce((a, b) => a + b)) : ones(keys.length);
  if (sums.length !== keys.length) leaveOut("The degrees do not match the variables.");
  const blocks = [...(weights ? [weightRow(numbersIn(weights))] : []), ...blocksOf(order, keys.length, sums)];
  if (blocks.some((block) => "weights" in block && block.weights?.some((weight) => weight < 0)))
    leaveOut("A weight is negative.");
  const hasOtherDegrees = vectors.some((it) => String(it) !== "1");
  const spelling = spellingOf(reader.declarations, variables);
  return use(reader, polynomialRing({ base, keys, blocks, spelling, hasOtherDegrees, hasOtherOrder: !isPlain }));
}

function galoisField(reader: Reader, size: Value, option?: Value): Value {
  const [key, name] = option ? itemsOf(option) : [];
  if (key && key.text !== "Variable") leaveOut(`The option \`${key.text}\` has no conversion.`);
  return use(reader, finiteField(reader.declarations, size, name && keysOf(name)[0]));
}

function numberField(quotient: Ring): Ring {
  const [minimal, other] = quotient.modulus?.generators?.items ?? [];
  const base = quotient.base?.base;
  if (!minimal || other || quotient.variables.length > 1 || !base || base.declaration)
    leaveOut("Only a quotient by one polynomial in one variable is converted to a field.");
  return withRoot(base, minimal, quotient.variables[0]);
}

function tensorProduct(left: Ring, right: Ring): Ring {
  const { base } = left;
  const arePlain = [left, right].every((it) => it.declaration && !it.modulus && it.inherited.length === 0);
  if (!base || !arePlain || left.coefficients.text !== right.coefficients.text)
    leaveOut("This tensor product has no conversion.");
  const keys = [...left.variables, ...right.variables].map(({ key }) => key);
  const hasOtherOrder = left.hasOtherOrder || right.hasOtherOrder;
  return polynomialRing({
    base,
    keys,
    blocks: [...left.blocks, ...right.blocks],
    hasOtherOrder,
    hasOtherDegrees: true,
  });
}

const letter = (index: Value): Value => symbol(LETTERS[numberIn(index)] ?? leaveOut("This variable has no letter."));

export const ringRules = (reader: Reader): Rules => ({
  "z _ Free": ({ text }, module) => {
    const [{ ring }, size] = itemsOf(module);
    return text === "id" ? scalarMatrix([numberIn(size), numberIn(size)], integer(1), ring) : undefined;
  },
  "z _ X": (stem, index) => subscript(reader, stem, index),
  "x _ k; x _ N": (stem, index) => (stem.text ? subscript(reader, stem, index) : undefined),
  "z .. X; x .. X": (first, last) => symbolRange(reader, first, last),
  "symbol(s); getSymbol(s)": ({ text }) => symbol(text as string),
  "vars(R)": (R) => matrixWith([itemsOf(variablesOf(ringOf(R)))]),
  "vars(k)": letter,
  "vars(N)": (indices) => list(itemsOf(indices).map(letter), "sequence"),
  "vars(i, ...j)": (...indices) => list(indices.map(letter), "sequence"),
  "Eliminate(k)": (k) => ({
    kind: "option",
    items: [symbol("Weights"), list(ones(numberIn(k)).map((one) => integer(one)))],
  }),
  "ProductOrder(N)": (sizes) => sizes,

  "R / k": (R, k) =>
    ringOf(R).coefficients.text === "ZZ" && !ringOf(R).declaration && numberIn(k) > 1
      ? ringValue(integersModulo(reader.declarations, k.known as bigint))
      : undefined,
  "R / I; R / f; R / L": (R, modulus) => ringValue(quotientRing(ringOf(R), idealOf([modulus], R.ring))),
  "R ** S": (R, S) => ringValue(tensorProduct(ringOf(R), ringOf(S))),
  "GF(k); GF(k, o)": (size, option) => galoisField(reader, size, option),
  "GF(k, n); GF(k, n, o)": (p, n, option) => galoisField(reader, power(p, n), option),
  // The names of the variables pass to the field. If Macaulay2 leaves them in the ring, less is converted than could be.
  "frac(R)": (R) => use(reader, fractionField(ringOf(R))),
  "toField(R)": (R) => use(reader, numberField(ringOf(R))),
  "use(R)": (R) => use(reader, ringOf(R)),

  "ring(I); ring(f); ring(M); ring(U); source(phi)": (value) => value.ring && ringValue(value.ring),
  "target(phi)": ({ target }) => ringValue(target as Ring),
  "coefficientRing(R)": ({ ring }) =>
    ring?.base && ring.declaration && !ring.modulus ? ringValue(ring.base) : undefined,
  "ambient(R)": ({ ring }) => (ring?.modulus && ring.base ? ringValue(ring.base) : undefined),
  "gens(R); generators(R); _*(R)": ({ ring }) => (ring?.declaration ? variablesOf(ring) : undefined),
  "numgens(R)": ({ ring }) => (ring?.declaration ? integer(ring.variables.length) : undefined),
});
