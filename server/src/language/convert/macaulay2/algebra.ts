// Macaulay2's polynomials, ideals, matrices and maps.
import { leaveOut } from "../left-out";
import { intersection, minors, placeOf } from "../reading/common-rules";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import { parserFor } from "../syntax/parser";
import { equality, integerDivision, multiply, negate, polynomialQuotient, power, shifted } from "../values/arithmetic";
import { called } from "../values/code";
import { ours, primaryComponents, requireOf } from "../values/functions";
import {
  computedIdeal,
  contained,
  generatorsOf,
  idealOf,
  idealPower,
  idealQuotient,
  idealSum,
  knownGenerators,
  spanOf,
} from "../values/ideals";
import { concatenated, counting, entryOf, isListOf, lengthOf, list } from "../values/lists";
import {
  besideEachOther,
  columnsOf,
  idealOfEntries,
  jacobian,
  jacobianOfIdeal,
  matrixEntry,
  matrixOf,
  matrixSum,
  matrixWith,
  rowList,
  rowsOf,
  shapeOf,
  stacked,
  submatrix,
  tabulated,
  transposed,
} from "../values/matrices";
import { mapped, movedByName, promoted, ringMap, substituted } from "../values/moving";
import { quotientRing, ringOf, ringValue, variableOf, variablesOf } from "../values/rings";
import { codeOf, integer, isNumber, isScalar, itemsOf, numberIn, type Ring, string, type Value } from "../values/value";

/** `x2y-3(x+z[1])2`: a number after a variable or a bracket is an exponent. */
function compact(reader: Reader, { text = "" }: Value): Value {
  const plain = text.replace(/\s/g, "");
  if (!/^(?:[-+(),\d]|[A-Za-z](?:\[\d+(?:,\d+)*\])?)+$/.test(plain))
    leaveOut("This compact notation has no conversion.");
  const tokens = plain.match(/[A-Za-z](?:\[.*?\])?|\d+|./g) ?? [];
  const written = tokens.map((token, k) => {
    const sign = /[\w)\]]$/.test(tokens[k - 1] ?? "") && /^[\w(]/.test(token) ? (/^\d/.test(token) ? "^" : "*") : "";
    return sign + token.replace(/\[(.*)\]/, "_($1)");
  });
  return reader.evaluate(parserFor(reader.dialect.syntax).parse(`(${written.join("")})`));
}

const ideal = (...parts: readonly Value[]): Value => {
  const flat = parts.flatMap((part) => (isListOf(part, ({ kind }) => kind === "matrix") && part.items) || part);
  return idealOf(flat.map((part) => (part.kind === "matrix" ? idealOfEntries(part, "columns") : part)));
};

/** The same ideal, with generators of Macaulay2's choice. */
const regenerated = (I: Value): Value => computedIdeal(codeOf(I), I.ring);

function monomialIdeal(...parts: readonly Value[]): Value {
  const I = ideal(...parts);
  if (I.generators && isListOf(I.generators, ({ isTerm }) => isTerm) && I.ring?.coefficients.isField)
    return regenerated(I);
  if (parts.length === 1 && (parts[0].kind === "ideal" || parts[0].isBasis)) return ours("leadingIdeal", I);
  return regenerated(idealOf(itemsOf(knownGenerators(I)).map((f) => ours("leadingMonomial", f))));
}

const generatorRow = (I: Value): Value =>
  I.generators?.items && !I.generators.isUnordered ? matrixWith([I.generators.items]) : spanOf(I, "matrix");
const zeroIdeal = ({ ring }: Value): Value => idealOf([integer(0)], ring);
/** The ideal that a ring is the quotient by. */
const modulusOf = (R: Value): Value => (R.ring?.modulus?.code ? R.ring.modulus : zeroIdeal(R));
const variableIdeal = ({ ring }: Value): Value => idealOf([variablesOf(ring as Ring)]);

/** The variables from `first` on. */
function variablesFrom(R: Value, first?: Value): (k: number) => Value {
  const variables = itemsOf(variablesOf(ringOf(R)));
  const start = first ? variables.findIndex(({ text }) => text === first.text) : 0;
  return (k) => (start >= 0 && variables[start + k]) || leaveOut("The ring has too few variables for the matrix.");
}

/** The upper triangle is filled row by row, and with the diagonal unless the matrix is skew. */
function genericSquare(R: Value, first: Value | undefined, size: Value, isSkew: boolean): Value {
  const [variable, n, gap] = [variablesFrom(R, first), numberIn(size), Number(isSkew)];
  const above = (i: number, j: number): Value => variable(i * (n - gap) - (i * (i - 1)) / 2 + j - i - gap);
  const entry = (i: number, j: number): Value =>
    isSkew && i >= j ? (i === j ? integer(0) : negate(above(j, i))) : above(Math.min(i, j), Math.max(i, j));
  return tabulated([n, n], entry, R.ring);
}

const genericMatrix = (R: Value, first: Value | undefined, rows: Value, columns: Value): Value =>
  tabulated([numberIn(rows), numberIn(columns)], (i, j) => variablesFrom(R, first)(j * numberIn(rows) + i));

function blockMatrix(rows: Value): Value | undefined {
  if (!isListOf(rows, (row) => isListOf(row, ({ kind }) => kind === "matrix"))) return undefined;
  return itemsOf(rows)
    .map((row) => itemsOf(row).reduce(besideEachOther))
    .reduce(stacked);
}

const withoutSequences = (value: Value): Value =>
  value.items?.some(({ sort }) => sort === "sequence")
    ? concatenated(list([]), ...value.items.map((it) => (it.sort === "sequence" ? it : list([it]))))
    : value;

function matrix(rows: Value, ring?: Ring): Value {
  const isSpliced = rows.items?.some((row) => withoutSequences(row) !== row);
  return blockMatrix(rows) ?? matrixOf(isSpliced ? list(itemsOf(rows).map(withoutSequences)) : rows, ring);
}

/** Where `x => f` leaves a variable out, it goes to the one of its name. */
function imagesOf(source: Ring, target: Ring, given: Value): Value {
  if (given.kind === "matrix") return list(rowsOf(given).flat());
  if (!given.items?.some(({ kind }) => kind === "option")) return withoutSequences(given);
  const pairs = itemsOf(given).map(itemsOf);
  if (pairs.some(([x]) => !x.isVariable || x.ring !== source))
    leaveOut("Only variables of the source can be given images.");
  const image = (x: Value): Value =>
    pairs.find(([it]) => it.text === x.text)?.[1] ?? (source === target ? x : leaveOut("A variable has no image."));
  return list(itemsOf(variablesOf(source)).map(image));
}

function substitute(value: Value, given: Value): Value | undefined {
  const options = given.kind === "option" ? [given] : given.kind === "list" ? itemsOf(given) : undefined;
  if (options?.some(({ kind }) => kind !== "option") || !value.ring) return undefined;
  const images = options ? options.map((option) => itemsOf(option)[1]) : rowsOf(given).flat();
  const target = images.find((image) => image.ring && image.ring !== value.ring)?.ring;
  if (target?.declaration && target !== value.ring.base)
    return mapped(ringMap(value.ring, target, imagesOf(value.ring, target, options ? list(options) : given)), value);
  // With numbers for all variables, an ideal or matrix would leave the ring.
  if (!isScalar(value) && images.every(isNumber) && images.length >= value.ring.variables.length) return undefined;
  const variables = itemsOf(variablesOf(value.ring));
  if (!options && images.length !== variables.length) return undefined;
  const result = substituted(value, options?.map(itemsOf) ?? variables.map((x, k) => [x, images[k]]));
  return { ...result, isConstant: isScalar(value) && images.every(isNumber) && images.length >= variables.length };
}

/** The elements of a basis that are free of the variables in the order's first block generate the elimination ideal. */
function withoutFirstBlock(I: Value): Value {
  const ring = ringOf(I);
  const [first, second] = ring.blocks;
  const isOfOnes = first.kind === "row" && first.weights.every((weight) => weight === 1);
  if (!second || ring.hasOtherOrder || (first.kind === "row" && !isOfOnes) || first.kind === "grlex")
    leaveOut("This order has no block to eliminate.");
  return ours(
    "eliminate",
    I,
    list(itemsOf(variablesOf(ring)).slice(0, first.kind === "row" ? first.weights.length : first.size)),
  );
}

/** The monomials, which have no conversion, and the coefficients, which are known as an ideal. */
function coefficients(f: Value, option: Value): Value | undefined {
  const [{ text }, variables] = itemsOf(option);
  if (text !== "Variables" || !isListOf(variables, ({ isVariable }) => isVariable)) return undefined;
  return list([{ kind: "answer" }, spanOf(idealOf([ours("coefficients", f, variables)]), "matrix")], "sequence");
}

function singularIdeal(I: Value): Value {
  const size = ours("codim", I);
  return idealSum(I, ours("minors", size, jacobian(I)));
}

/** The kernel of the map to `k[s, t]` would need a ring of its own, so this is the toric ideal of the exponents. */
function monomialCurve(R: Value, exponents: Value): Value {
  const [ring, top] = [ringOf(R), [integer(0), ...itemsOf(exponents)]];
  if (top.length !== ring.variables.length) leaveOut("The ring has other variables than the curve needs.");
  requireOf(ring, "`monomialCurveIdeal`", "polynomial", "field", "degrees");
  const code = called("toricIdeal", codeOf(list([list(top.map(() => integer(1))), list(top)])));
  return computedIdeal({ ...code, reads: ring }, ring);
}

export function algebraRules(reader: Reader): Rules {
  const places = (indices: Value): Value =>
    indices.items
      ? list(itemsOf(withoutSequences(indices)).map((index) => shifted(index, 1)))
      : leaveOut("The indices are not known.");
  const rowPlaces = (indices: Value): Value => {
    const known = itemsOf(places(indices)).map(numberIn);
    return new Set(known).size < known.length
      ? leaveOut("Macaulay2 fills a repeated row with zeros.")
      : places(indices);
  };
  const all = (count: number): Value => list(counting(1, count));
  return {
    "i // j": (a, b) => integerDivision(a, b, "euclidean").quotient,
    "i % j": (a, b) => integerDivision(a, b, "euclidean").remainder,
    "f // g": (f, g) => (f.ring || g.ring ? polynomialQuotient(f, g) : undefined),
    "f % I; f % g; f % U": (f, I) => (I.ring ? ours("normalForm", f, idealOf([I])) : undefined),
    "a _ R; promote(X, R)": (value, { ring }) => (ring?.declaration ? promoted(value, ring) : undefined),
    "R _ k": (R, k) => entryOf(variablesOf(ringOf(R)), placeOf(reader, k, variablesOf(ringOf(R)))),
    "R _ N": (R, exponents) =>
      itemsOf(exponents).reduce(
        (f, e, k) => multiply(f, power(variablesFrom(R)(k), e)),
        promoted(integer(1), ringOf(R)),
      ),
    "x _ R; z _ R": ({ text }, { ring }) => {
      const variable = ring?.variables.find(({ key }) => key === text);
      return ring && variable && variableOf(ring, variable);
    },
    "degree(f)": (f) => (f.ring ? list([ours("degree", f)]) : undefined),
    "discriminant(f, x)": (f, x) => ours("resultant", f, ours("diff", f, x), x),
    "poly(s)": (text) => compact(reader, text),
    "even(k)": (k) => equality(integerDivision(k, integer(2), "euclidean").remainder, integer(0)),
    "odd(k)": (k) => equality(integerDivision(k, integer(2), "euclidean").remainder, integer(1)),
    "!(k)": (k) => reader.apply("factorial", k),

    "ideal(s)": (text) => ideal(compact(reader, text)),
    "ideal(R)": modulusOf,
    "ideal(...X)": ideal,
    "monomialIdeal(s)": (text) => monomialIdeal(compact(reader, text)),
    "monomialIdeal(...X)": monomialIdeal,
    "monomialCurveIdeal(R, N)": monomialCurve,
    "I + J; I + f; f + I": (I, J) => idealSum(I, J, true),
    "I : J; I : f; quotient(I, f)": idealQuotient,
    "I == J": (I, J) => equality(I, J),
    "I != J": (I, J) => equality(I, J, false),
    "I == k": (I, k) => equality(I, idealOf([k], I.ring)),
    "I != k": (I, k) => equality(I, idealOf([k], I.ring), false),
    "isSubset(I, J); member(f, I); isMember(f, I)": contained,
    "intersect(Is); intersect(I, ...J)": intersection,
    "saturate(I)": (I) => ours("saturate", I, variableIdeal(I)),
    "saturate(I, f)": (I, f) => ours("saturate", I, idealOf([f], I.ring)),
    "eliminate(x, I)": (x, I) => ours("eliminate", I, list([x])),
    "eliminate(I, x)": (I, x) => ours("eliminate", I, list([x])),
    "trim(I)": regenerated,
    "primaryDecomposition(I)": primaryComponents,
    "decompose(I)": (I) => ours("minimalPrimes", I),
    "singularLocus(I)": (I) => ringValue(quotientRing(ringOf(I), singularIdeal(I))),
    "singularLocus(R)": (R) => (R.ring?.modulus?.code ? reader.apply("singularLocus", R.ring.modulus) : undefined),
    "dim(R)": (R) => ours("dim", modulusOf(R)),
    "codim(R)": (R) => ours("codim", modulusOf(R)),
    "degree(R)": (R) => ours("degree", modulusOf(R)),
    "hilbertSeries(R)": (R) => ours("hilbertSeries", modulusOf(R)),
    "hilbertFunction(d, R)": (d, R) => ours("hilbertFunction", modulusOf(R), d),
    "minimalBetti(I)": (I) => ours("betti", I),

    "gens(I); generators(I)": generatorRow,
    "_*(I)": generatorsOf,
    "I _ k": (I, k) => entryOf(knownGenerators(I), placeOf(reader, k, knownGenerators(I))),
    "numgens(I)": (I) => lengthOf(knownGenerators(I)),
    "gb(I); groebnerBasis(I)": (I) => spanOf(ours("groebner", I), "matrix"),
    "selectInSubring(k, U)": (k, basis) =>
      k.known === 1n && basis.isBasis ? spanOf(withoutFirstBlock(idealOf([basis])), "matrix") : undefined,
    "coefficients(f, o)": coefficients,
    "mingens(I)": (I) => spanOf(regenerated(I), "matrix"),
    "leadTerm(I); leadTerm(U)": (I) =>
      I.kind === "ideal" || I.isBasis ? spanOf(ours("leadingIdeal", idealOf([I])), "matrix") : undefined,
    "basis(d, R)": (d, R) => {
      requireOf(ringOf(R), "`basis`", "polynomial", "degrees");
      return spanOf(idealPower(variableIdeal(R), d), "matrix");
    },
    "gens(U); generators(U); transpose(U); toList(U)": (span) => (span.sort === "rows" ? undefined : span),
    "entries(U)": (span) => (span.sort === "matrix" ? { ...span, sort: "rows" } : undefined),
    "flatten(U)": (span) => (span.sort === "rows" ? { ...span, sort: "list" } : span),
    "first(U)": (span) => (span.sort === "rows" ? { ...span, sort: "list" } : undefined),
    "U | W; U | G; U | M; G | U; M | U": (a, b) => spanOf(ideal(a, b), (a.kind === "span" ? a : b).sort),

    "matrix(L)": (rows) => matrix(rows),
    "matrix(R, L)": (R, rows) => matrix(rows, R.ring),
    "matrix(s)": ({ text = "" }) =>
      matrix(
        list(
          text
            .split(";")
            .map((row) => compact(reader, string(row)))
            .map((row) => (row.kind === "list" ? row : list([row]))),
        ),
      ),
    "R ^ k": (R, rank) => ({ kind: "free", items: [R, rank] }),
    "R ^ L": (R, degrees) => ({ kind: "free", items: [R, lengthOf(withoutSequences(degrees))] }),
    "map(Free, Free, fn)": (target, source, fn) => {
      const [[R, rows], [, columns]] = [target, source].map(itemsOf);
      const entry = (i: number, j: number): Value => reader.call(fn, [integer(i, true), integer(j, true)]);
      return R.ring?.declaration && tabulated([numberIn(rows), numberIn(columns)], entry, R.ring);
    },
    "matrix(M)": (M) => M,
    "genericMatrix(R, k, n)": (R, rows, columns) => genericMatrix(R, undefined, rows, columns),
    "genericMatrix(R, x, k, n)": genericMatrix,
    "genericSymmetricMatrix(R, n)": (R, n) => genericSquare(R, undefined, n, false),
    "genericSymmetricMatrix(R, x, n)": (R, x, n) => genericSquare(R, x, n, false),
    "genericSkewMatrix(R, n)": (R, n) => genericSquare(R, undefined, n, true),
    "genericSkewMatrix(R, x, n)": (R, x, n) => genericSquare(R, x, n, true),
    "diagonalMatrix(G)": (G) =>
      tabulated([itemsOf(G).length, itemsOf(G).length], (i, j) => (i === j ? itemsOf(G)[i] : integer(0))),
    "M _ N": (M, N) =>
      N.sort === "sequence"
        ? matrixEntry(M, ...(itemsOf(N).map((index) => shifted(index, 1)) as [Value, Value]))
        : submatrix(M, all(shapeOf(M)[0]), places(N)),
    "M ^ N": (M, rows) => submatrix(M, rowPlaces(rows), all(shapeOf(M)[1])),
    "submatrix(M, N, N)": (M, rows, columns) => submatrix(M, rowPlaces(rows), places(columns)),
    "submatrix(M, N)": (M, columns) => submatrix(M, all(shapeOf(M)[0]), places(columns)),
    "A | B": besideEachOther,
    "A || B": stacked,
    "M + f; f + M": (a, b) => matrixSum(a, "+", b),
    "M - f; f - M": (a, b) => matrixSum(a, "-", b),
    "entries(M)": rowList,
    "flatten(M)": (M) => matrixWith([columnsOf(M).flat()], M.ring),
    "numRows(M); numrows(M)": (M) => integer(shapeOf(M)[0]),
    "numColumns(M); numcols(M)": (M) => integer(shapeOf(M)[1]),
    "minors(k, Rel)": minors,
    "jacobian(I)": (I) => jacobianOfIdeal(I, transposed),
    "jacobian(M)": (M) => (shapeOf(M)[0] === 1 ? transposed(jacobian(list(rowsOf(M)[0]))) : undefined),
    "jacobian(f)": (f) => transposed(jacobian(list([f]))),
    "diff(M, f)": (M, f) =>
      rowsOf(M)
        .flat()
        .every(({ isVariable }) => isVariable)
        ? matrixWith(rowsOf(M).map((row) => row.map((x) => ours("diff", f, x))))
        : undefined,
    "diff(x, M)": (x, M) => matrixWith(rowsOf(M).map((row) => row.map((f) => ours("diff", f, x)))),

    "map(S, R, L); map(S, R, M)": (S, R, images) =>
      ringMap(ringOf(R), ringOf(S), imagesOf(ringOf(R), ringOf(S), images)),
    "map(S, R)": (S, R) =>
      ringMap(ringOf(R), ringOf(S), list(itemsOf(variablesOf(ringOf(R))).map((x) => movedByName(x, ringOf(S))))),
    "sub(X, R); substitute(X, R)": (value, { ring }) =>
      ring?.declaration && value.kind !== "list" ? movedByName(value, ring) : undefined,
    "sub(X, o); sub(X, L); sub(X, M); substitute(X, o); substitute(X, L); substitute(X, M)": substitute,
  };
}
