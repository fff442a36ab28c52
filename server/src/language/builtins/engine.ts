// Everything that the built-ins and views may call, as it is done in K[x]. `rings/` has the same for the other kinds of
// ring. Only the worker imports this file as a value.

export { canonicalDecomposition } from "../../algebra/decomposition/components/canonical";
export { containments, multiplicity } from "../../algebra/decomposition/components/component";
export { associatedPrimes, decompose, embeddedPrimes } from "../../algebra/decomposition/components/decompose";
export { equidimensionalHull } from "../../algebra/decomposition/components/hull";
export { decomposeByGtz, decomposeByZpd, decomposeByZpdf, hullByGtz } from "../../algebra/decomposition/gtz/ppd";
export { isPrimeByGtz } from "../../algebra/decomposition/gtz/pt";
export { minimalPrimesByGtz, radicalByGtz } from "../../algebra/decomposition/gtz/radical";
export { isGenericallyCompleteIntersection } from "../../algebra/decomposition/huneke/fitting";
export { hullByExt, hullByLinkage } from "../../algebra/decomposition/huneke/hull";
export { isRadicalByJacobian } from "../../algebra/decomposition/huneke/jacobian";
export {
  equidimensionalRadicalByLinkage,
  radicalByBoth,
  radicalByFitting,
  radicalByJacobian,
} from "../../algebra/decomposition/huneke/radical";
export {
  irreducibleByDuality,
  irreducibleByLinkage,
  irreducibleDecomposition,
} from "../../algebra/decomposition/irreducible/decompose";
export { gorensteinDecomposition } from "../../algebra/decomposition/irreducible/gorenstein-decomposition";
export { isGorenstein } from "../../algebra/decomposition/irreducible/gorenstein-test";
export { isIrreducible, socle } from "../../algebra/decomposition/irreducible/socle";
export { derivationOf } from "../../algebra/decomposition/questions/derivation";
export { componentNilpotencyIndex, nilpotencyIndex } from "../../algebra/decomposition/questions/nilpotency";
export {
  associatedPrimesOfCodimension,
  equidimensionalParts,
  equidimensionalRadical,
  localize,
} from "../../algebra/decomposition/questions/parts";
export { isMaximal, isPrimary, isPrime, isRadical, isUnmixed } from "../../algebra/decomposition/questions/predicates";
export {
  characteristicSeries,
  minimalPrimesByCharsets,
} from "../../algebra/decomposition/schoenemann/characteristic-series";
export { decomposeByEhv } from "../../algebra/decomposition/schoenemann/ehv";
export { factorizingGroebner } from "../../algebra/decomposition/schoenemann/factorizing-groebner";
export { decomposeBySy } from "../../algebra/decomposition/schoenemann/sy";
export { minimalPrimes } from "../../algebra/decomposition/search/minimal-primes";
export { radical } from "../../algebra/decomposition/search/radical";
export { gcd } from "../../algebra/factor/gcd";
export { realPicture } from "../../algebra/geometry/picture";
export { solve } from "../../algebra/geometry/solve";
export { homogenize, idealPower, product } from "../../algebra/ideal/arithmetic";
export { eliminate } from "../../algebra/ideal/elimination";
export { minimalGenerators, shortGenerators } from "../../algebra/ideal/generators";
export { Ideal } from "../../algebra/ideal/ideal";
export { intersect } from "../../algebra/ideal/intersection";
export {
  codimension,
  independentSet,
  isHomogeneous,
  isPrincipal,
  leadingIdeal,
  standardBasis,
  vectorSpaceDimension,
} from "../../algebra/ideal/invariants";
export { contains, idealsEqual, inRadical, isSubset, lift, normalForm } from "../../algebra/ideal/membership";
export { quotient } from "../../algebra/ideal/quotient";
export { saturate } from "../../algebra/ideal/saturation";
export { jacobian } from "../../algebra/linear/jacobian";
export { determinant, minors } from "../../algebra/linear/minors";
export { milnorNumber, tangentForms, tjurinaNumber } from "../../algebra/local/singularities";
export { annihilator } from "../../algebra/module/annihilator";
export { bettiTable, regularityOf } from "../../algebra/module/betti";
export { fromColumns } from "../../algebra/module/columns";
export { ext } from "../../algebra/module/ext";
export { resolution } from "../../algebra/module/resolution";
export { applyMap, imageOf, imageOfMatrix, kernelOf, preimage } from "../../algebra/module/ring-map";
export { isSubmodule, submoduleBasis, submoduleGenerators, submoduleRemainders } from "../../algebra/module/submodule";
export { modulo, syzygies } from "../../algebra/module/syzygies";
export { derivative } from "../../algebra/polynomial/transform";
export { verify } from "../../algebra/proof/verify";
export { absoluteParts } from "./absolute";
export { factorization, idealOf, idealOfBasis, representative, requireWellDefined, totalDegree } from "./plain";
