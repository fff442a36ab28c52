const OF_ZERO_DIMENSIONAL = { zpd: "decompose(Z)", zpdf: "decompose(Z)" };

/** Strategies that need another argument than the function's own call has. */
export const STRATEGY_CALLS = { decompose: OF_ZERO_DIMENSIONAL, primaryDecomposition: OF_ZERO_DIMENSIONAL };

export const DECOMPOSITIONS = {
  decompose: ["decompose(I)", "verify(@)", "count(@) == count(associatedPrimes(intersect(@)))"],
  primaryDecomposition: ["primaryDecomposition(H)", "verify(@)"],
  components: ["components(D)", "intersect(@) == I"],
  verify: ["verify(D)", "@"],
  associatedPrimes: [
    "associatedPrimes(I)",
    "intersect(@) == radical(I)",
    "I : (I : @[count(@)]) == @[count(@)]",
    "@[count(@)] in associatedPrimes(I, codim(@[count(@)]))",
    "associatedPrimes(I, 5) == []",
  ],
  minimalPrimes: ["minimalPrimes(I)", "@ == associatedPrimes(radical(I))"],
  embeddedPrimes: ["embeddedPrimes(I)", "count(@) + count(minimalPrimes(I)) == count(D)"],
  absolutePrimes: ["absolutePrimes(I)", "count(@) == count(D)"],
  radical: ["radical(I)", "@ == intersect(minimalPrimes(I))"],
  equidimensionalHull: ["equidimensionalHull(H)", "@ == equidimensionalParts(H)[1]", "H in @", "isUnmixed(@)"],
  canonicalDecomposition: ["canonicalDecomposition(I)", "verify(@)", "intersect(@) == I"],
  irreducibleDecomposition: ["irreducibleDecomposition(I*P)", "verify(@)", "isIrreducible(@[count(@)])"],
  gorensteinDecomposition: ["gorensteinDecomposition(Z)", "intersect(@) == Z", "isGorenstein(@[count(@)])"],
  socle: ["socle(Z)", "@*radical(Z) in Z", "@ != Z"],
  equidimensionalRadical: ["equidimensionalRadical(H)", "@ == radical(equidimensionalHull(H))"],
  equidimensionalParts: ["equidimensionalParts(I)", "intersect(@) == I", "isUnmixed(@[count(@)])"],
  localize: ["localize(I, P)", "I in @", "(I : @) + P == <1>", "@ : (1 + f) == @"],
  characteristicSeries: ["characteristicSeries(Z)", "count(@) == count(minimalPrimes(Z))", "Z in <@[1]>"],
  factorizingGroebner: ["factorizingGroebner(I)", "radical(intersect(@)) == radical(I)", "isPrime(<@[1][1]>)"],
};
