// For each function with a shortcut: lists of operands, and when two results are the same answer.
import { Matrix } from "../../server/src/algebra/linear/matrix";
import { kindOf } from "../../server/src/algebra/rings/kind-of";
import * as engine from "../../server/src/language/builtins/engine";

const { idealsEqual, isSubmodule } = engine;

const equal = (a, b) => a === b;
const sameIdeals = (a, b) =>
  a.length === b.length &&
  a.every((I) => [a, b].map((list) => list.filter((J) => idealsEqual(I, J)).length).reduce(equal));
const sameSpan = (A, B) => isSubmodule(A, B) && isSubmodule(B, A);
const meet = (ideals, { ring }) => engine.intersect(ring, ideals);
const primes = (components) => components.map(({ prime }) => prime);
const primaries = (components) => components.map(({ primary }) => primary);

const ideals = ({ I, J, H, Z, P }) =>
  [I, J, H, Z, P, engine.product(P, P), I.kind.zero, I.kind.ideal([I.ring.one])].map((it) => [it]);
const matrices = ({ M, N, G }) => [[M], [N], [G]];
const ofIdeals = (agree) => ({ operands: ideals, agree });

/** Each map's columns generate the relations of the one before. */
function isResolution({ outline, map }, module) {
  const { ranks } = outline();
  const presents = idealsEqual(
    engine.annihilator(map(0)),
    module instanceof Matrix ? engine.annihilator(module) : module,
  );
  return presents && ranks.slice(1, -1).every((_, i) => sameSpan(engine.syzygies(map(i)), map(i + 1)));
}

export const SHORTCUTS = {
  codimension: ofIdeals(equal),
  nilpotencyIndex: ofIdeals(equal),
  isPrime: ofIdeals(equal),
  isRadical: ofIdeals(equal),
  isIrreducible: ofIdeals(equal),
  isGorenstein: ofIdeals(equal),
  isHomogeneous: ofIdeals(equal),
  isPrincipal: ofIdeals(equal),
  isGenericallyCompleteIntersection: ofIdeals(equal),
  radical: ofIdeals(idealsEqual),
  equidimensionalHull: ofIdeals(idealsEqual),
  equidimensionalRadical: ofIdeals(idealsEqual),
  singularLocus: ofIdeals(idealsEqual),
  symbolicPower: {
    operands: ({ J, H, P }) => [J, H, P, P.kind.zero].flatMap((it) => [0, 1, 2].map((n) => [it, n])),
    agree: idealsEqual,
  },
  rank: { operands: ({ M, N, G }) => [[M], [N], [G], [M.transpose().multiply(G)]], agree: equal },
  componentNilpotencyIndex: { operands: ({ I }) => I.components().map((component) => [component]), agree: equal },
  associatedPrimesOfCodimension: { operands: ({ I }) => [0, 1, 2, 3].map((c) => [I, c]), agree: sameIdeals },
  minimalGenerators: {
    operands: ({ H, P }) => [[H], [engine.plus(engine.product(H, P), H.generators)]],
    agree: (a, b, I) => a.length === b.length && idealsEqual(I.kind.ideal(a), I.kind.ideal(b)),
  },
  canonicalDecomposition: {
    operands: ({ I, H }) => [[I], [H]],
    agree: (a, b) =>
      sameIdeals(primaries(a), primaries(b)) && a.every((it, i) => it.nilpotencyIndex === b[i].nilpotencyIndex),
  },
  irreducibleDecomposition: {
    operands: ({ I, Z }) => [[I], [Z]],
    agree: (a, b, I) => sameIdeals(primes(a), primes(b)) && idealsEqual(meet(primaries(b), I), I),
  },
  gorensteinDecomposition: {
    operands: ({ Z }) => [[Z]],
    agree: (a, b, I) => a.length === b.length && idealsEqual(meet(b, I), I) && b.every((J) => engine.isGorenstein(J)),
  },
  factorizingGroebner: {
    operands: ({ I, Z }) => [[I], [Z]],
    agree: (a, b, I) => idealsEqual(engine.radical(meet(a, I)), engine.radical(meet(b, I))),
  },
  tjurinaNumber: {
    operands: ({ f }) => {
      const [x, y, z] = f.ring.indices.map((v) => f.ring.variable(v));
      const sum = f.ring.sum([x.pow(5), y.pow(7), x.multiply(y).pow(3), z.pow(5), z.pow(7)]);
      return f.ring.field.hasNonUnits || kindOf(f.ring).modulus.length > 0 ? [] : [[sum], [sum.add(f.ring.one)]];
    },
    agree: equal,
  },
  annihilator: { operands: matrices, agree: idealsEqual },
  isSubmodule: {
    operands: ({ M, N }) => [
      [M, N],
      [N, M],
      [N.multiply(M), N],
    ],
    agree: equal,
  },
  submoduleGenerators: { operands: matrices, agree: (A, B) => A.columnCount === B.columnCount && sameSpan(A, B) },
  moduleDimension: { operands: ({ M, E }) => [[M], [E]], agree: equal },
  depth: { operands: ({ H, G }) => [[H], [G]], agree: equal },
  isCohenMacaulay: { operands: ({ H, G }) => [[H], [G]], agree: equal },
  intersectSubmodules: { operands: ({ E, G }) => [[[E, G]]], agree: sameSpan },
  submoduleQuotient: { operands: ({ E, P }) => [[E, P]], agree: sameSpan },
  saturateSubmodule: { operands: ({ E, P }) => [[E, P]], agree: sameSpan },
  associatedPrimesOfModule: { operands: ({ E }) => [[E]], agree: sameIdeals },
  modulePrimesOfCodimension: { operands: ({ E }) => [[E, 2]], agree: sameIdeals },
  decomposeModule: {
    operands: ({ E }) => [
      [
        new Matrix(
          E.ring,
          E.rows.map((row) => [row[1].multiply(E.ring.variable(0))]),
        ),
      ],
    ],
    agree: (a, b, E) =>
      sameIdeals(primes(a), primes(b)) && [a, b].every((it) => sameSpan(engine.intersectSubmodules(primaries(it)), E)),
  },
  resolution: {
    operands: ({ I, H, M, G }) => [I, H, M, G].map((module) => [module, 5]),
    agree(a, b, module) {
      const degrees = ({ outline }) => JSON.stringify(outline().degrees?.map((list) => list.toSorted()));
      return degrees(a) === degrees(b) && isResolution(a, module) && isResolution(b, module);
    },
  },
  ext: {
    operands: ({ I, M }) =>
      [1, 2, 3].flatMap((k) => [
        [k, I],
        [k, M],
      ]),
    agree: (A, B) => idealsEqual(engine.annihilator(A), engine.annihilator(B)),
  },
};
