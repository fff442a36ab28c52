// The functions of the first release, whose names always start a call. Never add to this list: the name of any later
// function may be a variable or a product in a file that exists, and checking/readings.ts keeps that meaning.
export const RELEASED_FUNCTIONS: ReadonlySet<string> = new Set(
  `absolutePrimes annihilator associatedPrimes betti canonicalDecomposition characteristicSeries codim components count
  decompose degree det diff dim eliminate embeddedPrimes equidimensionalHull equidimensionalParts equidimensionalRadical
  ext factor factorizingGroebner gcd gorensteinDecomposition groebner hilbertPolynomial hilbertSeries homogenize ideal
  inRadical independentSet intersect irreducibleDecomposition isGenericallyCompleteIntersection isGorenstein
  isHomogeneous isIrreducible isMaximal isPrimary isPrime isPrincipal isRadical isUnmixed isZeroDimensional jacobian
  kernel leadingIdeal lift localize map milnorNumber minimalGenerators minimalPrimes minors modulo nilpotencyIndex
  normalForm preimage primaryDecomposition quotient radical regularity resolution saturate socle solve standardMonomials
  syzygies tangentCone tjurinaNumber trace transpose vectorSpaceDim verify`.split(/\s+/),
);
