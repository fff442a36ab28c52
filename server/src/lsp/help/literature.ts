// Where to read about a built-in function.

const gtz = (place: string): string =>
  `Gianni, Trager and Zacharias, *Gröbner bases and primary decomposition of polynomial ideals* (1988), ${place}`;
const schoenemann = (place: string): string =>
  `Schönemann, *Algorithms for primary decomposition in Singular* (2016), ${place}`;
const huneke = (place: string): string => `Huneke, *Finding nilpotents with Wolmer Vasconcelos* (2023), ${place}`;
const ojedaPiedra = (place: string): string =>
  `Ojeda and Piedra, *Canonical decomposition of polynomial ideals* (1999), ${place}`;
const fortuna = (place: string): string =>
  `Fortuna, Gianni and Trager, *Irreducible decomposition of polynomial ideals* (2005), ${place}`;

const SOURCES: readonly (readonly [functions: string, source: string])[] = [
  ["groebner leadingIdeal", schoenemann("section 3.1")],
  ["normalForm", schoenemann("section 3.3.1")],
  ["eliminate", gtz("proposition 3.1")],
  ["intersect quotient saturate", gtz("corollary 3.2")],
  ["dim degree hilbertSeries hilbertPolynomial", schoenemann("section 3.3.4")],
  ["inRadical", schoenemann("section 3.3.9")],
  ["isPrincipal", schoenemann("section 3.3.10")],
  ["isPrime", gtz("section 4")],
  ["isRadical", huneke("section 5")],
  ["decompose primaryDecomposition", gtz("sections 6 and 8")],
  ["radical associatedPrimes", gtz("section 9")],
  ["isPrimary minimalPrimes embeddedPrimes", schoenemann("section 5.2")],
  ["equidimensionalHull", schoenemann("section 5.5")],
  ["nilpotencyIndex", ojedaPiedra("definition 1.1")],
  ["canonicalDecomposition", ojedaPiedra("algorithm 2.6")],
  ["kernel preimage", schoenemann("section 3.3.8")],
  ["syzygies modulo annihilator resolution betti", schoenemann("section 4")],
  ["characteristicSeries", schoenemann("section 5.6.1")],
  ["factorizingGroebner", schoenemann("section 5.7")],
  ["isGenericallyCompleteIntersection equidimensionalRadical", huneke("section 8")],
  ["equidimensionalParts localize", huneke("section 7")],
  ["socle isIrreducible irreducibleDecomposition", fortuna("section 3")],
  ["isGorenstein gorensteinDecomposition", fortuna("section 5")],
];

/** In Markdown. */
export const sourceOf = (name: string): string | undefined =>
  SOURCES.find(([functions]) => functions.split(" ").includes(name))?.[1];
