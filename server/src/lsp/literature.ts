// Where to read about a built-in function.

const gtz = (place: string): string =>
  `Gianni, Trager and Zacharias, *Gröbner bases and primary decomposition of polynomial ideals* (1988), ${place}`;
const schoenemann = (place: string): string =>
  `Schönemann, *Algorithms for primary decomposition in Singular* (2016), ${place}`;
const huneke = (place: string): string => `Huneke, *Finding nilpotents with Wolmer Vasconcelos* (2023), ${place}`;
const ojedaPiedra = (place: string): string =>
  `Ojeda and Piedra, *Canonical decomposition of polynomial ideals* (1999), ${place}`;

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
];

/** In Markdown. */
export const sourceOf = (name: string): string | undefined =>
  SOURCES.find(([functions]) => functions.split(" ").includes(name))?.[1];
