// Singular's operators and functions.
import { leaveOut } from "../left-out";
import { integerRules, intersection, minors, stringOf } from "../reading/common-rules";
import type { Reader } from "../reading/reader";
import type { Rule, Rules } from "../reading/rules";
import { connected, equality, exactQuotient, integerDivision, not, total } from "../values/arithmetic";
import { called } from "../values/code";
import { ours, requireOf } from "../values/functions";
import { computedIdeal, idealOf, idealPower, idealSum, knownGenerators } from "../values/ideals";
import { concatenated, entryOf, lengthOf, list, range, repeated, steppedRange } from "../values/lists";
import {
  jacobian,
  jacobianOfIdeal,
  matrixEntry,
  matrixSum,
  reshaped,
  scalarMatrix,
  shapeOf,
  submatrix,
} from "../values/matrices";
import { promoted, substituted } from "../values/moving";
import { integersModulo, isLocal, ringOf, ringValue, variablesOf } from "../values/rings";
import { codeOf, integer, itemsOf, numberIn, type Value } from "../values/value";
import { entriesOf, ideal, intvec, several, withEntryAt } from "./declarations";

/** Singular answers these from the leading terms of whatever generators it is given. */
const basis = (I: Value): Value =>
  I.isBasis
    ? I
    : leaveOut(
        "Singular answers this from the leading terms of the generators, which are not known to be a standard basis.",
      );

/** `x*y` stands for the variables in it. */
function factorsOf(product: Value): Value {
  const names: readonly string[] =
    (product.isWritten && product.isTerm && codeOf(product).text.match(/\p{L}[\p{L}\d_]*(?:\([\d,]+\))?/gu)) || [];
  const variables = product.isVariable
    ? [product]
    : itemsOf(variablesOf(ringOf(product))).filter((x) => names.includes(codeOf(x).text));
  return variables.length > 0
    ? list(variables)
    : leaveOut("The variables to eliminate have to be written out as a product.");
}

/** Versions differ on negative operands. */
const division = (a: Value, b: Value): ReturnType<typeof integerDivision> =>
  (a.known ?? 0n) < 0n || (b.known ?? 0n) < 0n
    ? leaveOut("It divides a negative integer.")
    : integerDivision(a, b, "truncated");

/** Scripts keep indices in matrices of polynomials. Modulo a prime, Singular would choose the residue. */
function writtenInteger(f: Value): Value | undefined {
  const { text } = codeOf(f);
  const isExact = f.ring && !f.ring.modulus && /^(?:QQ|ZZ$)/.test(f.ring.coefficients.text);
  return isExact && /^-?\d{1,9}$/.test(text) ? integer(BigInt(text)) : undefined;
}

function derivatives(f: Value): Value {
  const generators = list(itemsOf(variablesOf(ringOf(f))).map((x) => ours("diff", f, x)));
  return { ...computedIdeal(called("ideal", codeOf(jacobian(idealOf([f])))), f.ring), generators };
}

/** One variable after another. */
function subst(value: Value, ...rest: readonly Value[]): Value {
  const [variable, image, ...more] = rest;
  if (!variable) return value;
  return subst(substituted(value, [[variable, image ?? leaveOut("A variable has no image.")]]), ...more);
}

function atOrigin(name: string): Rule {
  return (f) =>
    f.ring?.blocks.every((block) => "isLocal" in block && block.isLocal)
      ? { ...ours(name, f), kind: "answer" }
      : undefined;
}

const isPlainList = ({ sort }: Value): boolean => sort === "list";
const sequenceOf = (items: readonly Value[]): Value => list(items, "sequence");

export function algebraRules(reader: Reader): Rules {
  const condition = (value: Value): Value => (value.kind === "boolean" ? value : reader.apply("a condition", value));
  const entriesAt = (owner: Value, places: Value): Value =>
    sequenceOf(itemsOf(places).map((k) => reader.apply("[]", owner, k)));
  /** An operator on `(a, b)` acts on each. A sum pairs them off, and leaves the rest alone. */
  const onEach =
    (operator: string): Rule =>
    (a, b) => {
      const [left, right] = [several(a), several(b)];
      if (left.length === 1 && right.length === 1) return undefined;
      if (operator === "+")
        return sequenceOf(
          (left.length > right.length ? left : right).map((it, k) =>
            left[k] && right[k] ? reader.apply("+", left[k], right[k]) : it,
          ),
        );
      return right.length === 1
        ? sequenceOf(left.map((it) => reader.apply(operator, it, b)))
        : leaveOut(`\`${operator}\` has no conversion for these lists of expressions.`);
    };
  return {
    "L + X; X + L": onEach("+"),
    "L * X": onEach("*"),
    "L ^ k": onEach("^"),
    "X ** Y": (a, b) => reader.apply("^", a, b),
    ...integerRules(32),
    "i / j; i div j": (a, b) => division(a, b).quotient,
    "i % j; i mod j": (a, b) => division(a, b).remainder,
    // Singular drops a remainder, and ours is an error then.
    "f / g": exactQuotient,
    "R / k": (R, k) =>
      R.ring?.coefficients.text === "ZZ" && numberIn(k) > 1
        ? ringValue(integersModulo(reader.declarations, k.known as bigint))
        : undefined,
    "i .. j": (i, j) => ({
      ...(numberIn(i) <= numberIn(j) ? range(i, j) : steppedRange(i, j, integer(-1))),
      sort: "intvec",
    }),
    "k : n": (k, n) => ({ ...repeated(list([k]), n), sort: "intvec" }),

    "a condition(k)": (k) => equality(k, integer(0), false),
    "not(k); !(k)": (k) => not(condition(k)),
    "X && Y; X & Y; X and Y": (a, b) => connected(condition(a), "and", condition(b)),
    "X || Y; X | Y; X or Y": (a, b) => connected(condition(a), "or", condition(b)),
    "X <> Y": (a, b) => reader.apply("!=", a, b),

    "s + t; string(...X)": stringOf,
    "print(...X); printf(...X); pretty(X); show(X)": (...values) => reader.print(values),
    "poly(f); number(a)": (f) => promoted(f, reader.ring),
    "int(k); bigint(k)": (k) => k,
    "int(f)": writtenInteger,
    "ideal(...X)": (...parts) => ideal(reader, parts),
    "intvec(...X)": (...parts) => intvec(parts),
    "list(...X)": (...parts) => (parts.length === 1 && parts[0].kind === "resolution" ? undefined : list(parts)),
    "matrix(I)": (I) => reshaped([1, entriesOf([I]).length], entriesOf([I]), I.ring),
    "matrix(I, k, n)": (I, rows, columns) =>
      reshaped([numberIn(rows), numberIn(columns)], entriesOf([I]), I.ring, integer(0)),
    "matrix(M)": (M) => promoted(M, reader.ring),

    "[](L, k)": entryOf,
    "[](I, k)": (I, k) => entryOf(knownGenerators(I), k),
    "[](L, N); [](I, N)": entriesAt,
    "[](M, i, j)": matrixEntry,
    "[](M, X, Y)": (M, rows, columns) =>
      sequenceOf(itemsOf(intvec([rows])).flatMap((i) => itemsOf(intvec([columns])).map((j) => matrixEntry(M, i, j)))),
    "[](D, k)": () => leaveOut("It depends on the order of the components, which is not the same here."),
    "[](X, k)": ({ kind, items }, k) => (kind === "answer" && k.known === 1n ? items?.[0] : undefined),
    "[]=(X, Y, i); []=(X, Y, i, j)": (owner, entry, i, j) => withEntryAt(reader, owner, entry, i, j),
    "L + K": (L, K) => (isPlainList(L) && isPlainList(K) ? concatenated(L, K) : undefined),
    "insert(L, X)": (L, entry) => concatenated(list([entry]), L),
    "size(L); size(D)": lengthOf,
    "ncols(I)": (I) => lengthOf(knownGenerators(I)),
    "nrows(M)": (M) => integer(shapeOf(M)[0]),
    "ncols(M)": (M) => integer(shapeOf(M)[1]),
    "sum(G)": (G) => total("sum", G),
    "product(G)": (G) => total("product", G),
    "sum(I)": (I) => total("sum", knownGenerators(I)),
    "product(I)": (I) => total("product", knownGenerators(I)),

    "var(k)": (k) => entryOf(variablesOf(reader.ring), k),
    "nvars(R)": (R) => integer(ringOf(R).variables.length),
    "maxideal(d)": (d) =>
      d.known === 1n
        ? idealOf([variablesOf(reader.ring)])
        : numberIn(d) < 0
          ? undefined
          : idealPower(idealOf([variablesOf(reader.ring)]), d),
    "I + J; I + f; f + I": (I, J) => ({ ...idealSum(I, J), isPacked: true }),
    "intersect(I, ...J)": intersection,
    "std(f); groebner(f)": (f) => ours("groebner", idealOf([f], reader.ring)),
    "quotient(I, f)": (I, f) => ours("quotient", I, idealOf([f], I.ring)),
    "radical(f)": (f) => ours("radical", idealOf([f], reader.ring)),
    "radical(I, k)": (I) => ours("radical", I),
    "sat(I, J); sat(I, f)": (I, J) => {
      const saturated = ours("saturate", I, idealOf([J], I.ring));
      return { kind: "answer", code: saturated.code, ring: I.ring, items: [saturated] };
    },
    "eliminate(I, f); elim(I, f)": (I, product) => {
      requireOf(ringOf(I), "`eliminate`", "modulus");
      return ours("eliminate", I, factorsOf(product));
    },
    "interred(I)": (I) => (isLocal(ringOf(I)) ? undefined : computedIdeal(codeOf(I), I.ring)),
    "simplify(I, k)": (I, k) => (numberIn(k) < 16 ? computedIdeal(codeOf(I), I.ring) : undefined),
    "dim(I)": (I) => ours("dim", basis(I)),
    "vdim(I)": (I) => ours("vectorSpaceDim", basis(I)),
    "mult(I)": (I) => ours("degree", basis(I)),
    "lead(I)": (I) => ours("leadingIdeal", basis(I)),
    "reduce(f, I); NF(f, I)": (f, I) => ours("normalForm", f, basis(I)),
    "primdecGTZ(I); primdecSY(I); primdecSY(I, k); primdecGTZ(f); primdecSY(f)": (I) => ours("decompose", idealOf([I])),
    "minAssGTZ(I, ...X); minAssChar(I, k); minAssGTZ(f); minAssChar(f)": (I) => ours("minimalPrimes", idealOf([I])),
    "mres(I, k)": (I, k) => (k.known === 0n ? ours("resolution", I) : undefined),
    "factorize(f)": (f) => ours("factor", f),
    "milnor(f)": atOrigin("milnorNumber"),
    "tjurina(f)": atOrigin("tjurinaNumber"),
    "subst(f, x, g, ...f); subst(I, x, g, ...f); subst(M, x, g, ...f)": subst,

    "jacob(f)": derivatives,
    "jacob(I)": (I) => jacobianOfIdeal(I),
    "minor(Rel, k)": (M, k) => minors(k, M),
    "M + f; f + M": (a, b) => matrixSum(a, "+", b),
    "M - f; f - M": (a, b) => matrixSum(a, "-", b),
    "submat(M, X, Y)": (M, rows, columns) => submatrix(M, intvec([rows]), intvec([columns])),
    "unitmat(n)": (n) => scalarMatrix([numberIn(n), numberIn(n)], integer(1), reader.ring),
  };
}
