// What other systems call our functions.
//
// A spelling without a caveat has our value, with the arguments matched by their letters, and the converter relies on
// that. The letters give the types too: I, J and P are ideals, f and g polynomials, x a variable, M, A and B matrices,
// k, n and d integers, L and G lists, V a list of variables, R and S rings, F a resolution, and phi a ring map.
import type { Origin } from "./systems";

export interface Spelling {
  readonly usage: string;
  /** How its meaning differs from ours, as a sentence. */
  readonly caveat?: string;
}

type Spellings = string | Spelling | readonly (string | Spelling)[];

export type Row = { readonly [origin in Origin]?: Spellings };

const but = (usage: string, caveat: string): Spelling => ({ usage, caveat });

const OF_LEADING_TERMS = "It looks only at the leading terms of the generators, so it wants a standard basis.";
const AS_PAIRS = "It gives pairs of a primary ideal and its prime.";
const AS_LIST = "It gives a list of polynomials, not an ideal.";
const COMPONENTS_ONLY = "It gives the primary ideals alone, as `components(decompose(I))` does.";
const TRANSPOSED = "It has a column for each polynomial, and ours has a row.";
const OF_QUOTIENT = "It takes the quotient ring in place of the ideal.";
const NOT_MONIC = "Its constant factor may differ.";
const FROM_ZERO = "It counts rows and columns from 0, and we count from 1.";
const OF_MODULE = "It takes a module, where ours takes a matrix and means its cokernel.";
const AT_ORIGIN = "It takes the module, and gives its depth at the origin even if it is not graded.";
const WITH_MONOMIALS = "It gives the monomials too.";
const BY_DIVISION = "It divides by the generators as they stand, so it wants a Gröbner basis.";

/** By our usage. */
export const TABLE: Readonly<Record<string, Row>> = {
  // Bases
  "groebner(I)": {
    singular: ["std(I)", "groebner(I)", "slimgb(I)", "stdfglm(I)", "modStd(I)"],
    macaulay2: [
      but("gb(I)", "It gives a computation, whose basis is `gens gb I`."),
      but("groebnerBasis(I)", "It gives a matrix of one row, not an ideal."),
    ],
    sage: but("I.groebner_basis()", AS_LIST),
    oscar: [but("groebner_basis(I)", AS_LIST), but("standard_basis(I)", AS_LIST)],
    magma: but("GroebnerBasis(I)", AS_LIST),
  },
  "leadingIdeal(I)": {
    singular: but("lead(I)", OF_LEADING_TERMS),
    macaulay2: ["monomialIdeal(I)", but("leadTerm(I)", "It gives a matrix of one row, not an ideal.")],
    oscar: "leading_ideal(I)",
    magma: "LeadingMonomialIdeal(I)",
  },
  "normalForm(f, I)": {
    singular: [but("reduce(f, I)", BY_DIVISION), but("NF(f, I)", BY_DIVISION)],
    macaulay2: "f % I",
    sage: "I.reduce(f)",
    oscar: "normal_form(f, I)",
    magma: "NormalForm(f, I)",
  },
  "lift(f, I)": {
    singular: but("lift(I, f)", "It takes the ideal first, and gives a matrix."),
    macaulay2: "f // gens I",
    sage: but("f.lift(I)", "The cofactors are not unique."),
    oscar: but("coordinates(f, I)", "The cofactors are not unique."),
    magma: but("Coordinates(I, f)", "The cofactors are not unique."),
  },
  "minimalGenerators(I)": {
    singular: but("minbase(I)", "It gives an ideal, not a list."),
    macaulay2: [but("mingens(I)", "It gives a matrix of one row."), but("trim(I)", "It gives an ideal, not a list.")],
    oscar: "minimal_generating_set(I)",
    magma: "MinimalBasis(I)",
  },
  "standardMonomials(I)": {
    singular: but("kbase(I)", OF_LEADING_TERMS),
    macaulay2: but("basis(R/I)", OF_QUOTIENT),
    sage: but("I.normal_basis()", "Its order may differ."),
    oscar: but("monomial_basis(R, I)", "Its order may differ."),
    magma: but("MonomialBasis(R/I)", OF_QUOTIENT),
  },
  "solve(I)": {
    singular: but("solve(I)", "It gives a new ring that holds the solutions."),
    macaulay2: but("zeroDimSolve(I)", "It gives floating-point numbers."),
    sage: but("I.variety()", "It gives only the points over the field of coefficients."),
    oscar: but("real_solutions(I)", "It gives only the real points."),
    magma: but("Variety(I)", "It gives only the points over the field of coefficients."),
  },
  "divide(f, G)": {
    singular: but("division(f, G)", "Its quotients are not the textbook's."),
    macaulay2: but("quotientRemainder(f, G)", "It divides by a Gröbner basis."),
    oscar: but("reduce_with_quotients(f, G)", "It gives the quotients as a matrix."),
  },
  "sPolynomial(f, g)": {
    singular: but("spoly(f, g)", NOT_MONIC),
    magma: but("SPolynomial(f, g)", NOT_MONIC),
  },

  // Operations on ideals
  "intersect(I, J)": {
    singular: "intersect(I, J)",
    macaulay2: "intersect(I, J)",
    sage: "I.intersection(J)",
    oscar: "intersect(I, J)",
    magma: "I meet J",
  },
  "quotient(I, J)": {
    singular: "quotient(I, J)",
    macaulay2: "quotient(I, J)",
    sage: "I.quotient(J)",
    oscar: "quotient(I, J)",
    magma: ["IdealQuotient(I, J)", "ColonIdeal(I, J)"],
  },
  "saturate(I, J)": {
    singular: but("sat(I, J)", "Up to version 4.3.1 it gives a list of the ideal and an exponent."),
    macaulay2: "saturate(I, J)",
    sage: but("I.saturation(J)", "It gives the ideal and an exponent."),
    oscar: "saturation(I, J)",
    magma: "Saturation(I, J)",
  },
  "eliminate(I, V)": {
    singular: [
      but("eliminate(I, x*y)", "It takes the product of the variables, and ours takes a list."),
      but("elim(I, x*y)", "It takes the product of the variables, and ours takes a list."),
    ],
    macaulay2: ["eliminate(V, I)", "eliminate(I, V)"],
    sage: "I.elimination_ideal(V)",
    oscar: "eliminate(I, V)",
    magma: but("EliminationIdeal(I, V)", "It names the variables that stay, and ours those that go."),
  },
  "homogenize(I, x)": {
    singular: but("homog(I, x)", "It homogenizes only the generators, which may give a smaller ideal."),
    macaulay2: but("homogenize(I, x)", "It homogenizes only the generators, which may give a smaller ideal."),
    sage: but("I.homogenize()", "It homogenizes only the generators, in a new ring."),
    oscar: but("homogenizer(R, h)", "It gives a map into a new ring."),
    magma: but("Homogenization(I)", "It gives an ideal of a new ring."),
  },
  "generators(I)": {
    macaulay2: [but("gens(I)", "It gives a matrix of one row."), "I_*"],
    sage: "I.gens()",
    oscar: "gens(I)",
    magma: [but("Basis(I)", "It changes once a Gröbner basis is known."), but("Generators(I)", "It gives a set.")],
  },
  "singularLocus(I)": {
    singular: but("slocus(I)", "It has the same zeros, but may be another ideal."),
    macaulay2: but("singularLocus(I)", "It gives the quotient ring, not the ideal."),
  },
  "symbolicPower(I, n)": { macaulay2: "symbolicPower(I, n)" },
  "toricIdeal(A)": {
    singular: but('toric_ideal(A, "ect")', "It takes the name of an algorithm too."),
    macaulay2: but("toricMarkov(A, R)", "It takes the ring too."),
    sage: but("ToricIdeal(A)", "It makes a ring of its own."),
    oscar: but("toric_ideal(A)", "It has a row for each variable, and ours has a column."),
  },
  "substitute(f, x = g)": {
    singular: but("subst(f, x, g)", "It replaces one variable after another, and ours all at once."),
    macaulay2: [
      but("sub(f, x => g)", "We write `x = g` for `x => g`."),
      but("substitute(f, x => g)", "We write `x = g` for `x => g`."),
    ],
    sage: but("f.subs(x=g)", "Ours takes f as its first argument."),
    oscar: but("evaluate(f, V, L)", "It takes a list of variables and a list of values."),
    magma: but("Evaluate(f, x, g)", "We write `x = g` for `x, g`."),
  },
  "substitute(f, S)": {
    singular: [
      but("imap(R, f)", "It names the ring that f comes from, and ours the ring that it goes to."),
      but("fetch(R, f)", "It matches variables by position, as `map` does, and ours by name."),
    ],
    macaulay2: but("sub(f, S)", "It sends a variable that S lacks to 0."),
    sage: but("I.change_ring(S)", "Ours takes polynomials, matrices and lists too."),
  },

  // Polynomials
  "factor(f)": {
    singular: but("factorize(f)", "It gives a list of factors and a list of multiplicities."),
    macaulay2: "factor(f)",
    sage: ["f.factor()", "factor(f)"],
    oscar: "factor(f)",
    magma: ["Factorization(f)", "Factorisation(f)"],
  },
  "gcd(f, g)": {
    singular: but("gcd(f, g)", NOT_MONIC),
    macaulay2: but("gcd(f, g)", NOT_MONIC),
    sage: but("gcd(f, g)", NOT_MONIC),
    oscar: but("gcd(f, g)", NOT_MONIC),
    magma: [but("GCD(f, g)", NOT_MONIC), but("GreatestCommonDivisor(f, g)", NOT_MONIC)],
  },
  "lcm(f, g)": {
    singular: but("lcm(f, g)", NOT_MONIC),
    macaulay2: but("lcm(f, g)", NOT_MONIC),
    sage: but("lcm(f, g)", NOT_MONIC),
    oscar: but("lcm(f, g)", NOT_MONIC),
    magma: [but("LCM(f, g)", NOT_MONIC), but("LeastCommonMultiple(f, g)", NOT_MONIC)],
  },
  "diff(f, x)": {
    singular: "diff(f, x)",
    macaulay2: "diff(x, f)",
    sage: ["f.derivative(x)", "f.diff(x)", "diff(f, x)", "derivative(f, x)"],
    oscar: "derivative(f, x)",
    magma: "Derivative(f, x)",
  },
  "degree(f)": {
    singular: "deg(f)",
    macaulay2: but("degree(f)", "It gives a list, with one degree for each grading."),
    sage: ["f.degree()", "f.total_degree()"],
    oscar: "total_degree(f)",
    magma: "TotalDegree(f)",
  },
  "degree(f, x)": { macaulay2: "degree(x, f)", sage: "f.degree(x)", oscar: "degree(f, x)", magma: "Degree(f, x)" },
  "leadingTerm(f)": {
    singular: "lead(f)",
    macaulay2: "leadTerm(f)",
    sage: "f.lt()",
    oscar: "leading_term(f)",
    magma: "LeadingTerm(f)",
    textbooks: "LT(f)",
  },
  "leadingMonomial(f)": {
    singular: "leadmonom(f)",
    macaulay2: "leadMonomial(f)",
    sage: "f.lm()",
    oscar: "leading_monomial(f)",
    magma: "LeadingMonomial(f)",
    textbooks: "LM(f)",
  },
  "leadingCoefficient(f)": {
    singular: "leadcoef(f)",
    macaulay2: "leadCoefficient(f)",
    sage: "f.lc()",
    oscar: "leading_coefficient(f)",
    magma: "LeadingCoefficient(f)",
    textbooks: "LC(f)",
  },
  "monomials(f)": {
    macaulay2: but("monomials(f)", "It gives a matrix of one row."),
    sage: "f.monomials()",
    oscar: "monomials(f)",
    magma: "Monomials(f)",
  },
  "coefficients(f, V)": {
    singular: but("coef(f, x*y)", WITH_MONOMIALS),
    macaulay2: but("coefficients(f)", WITH_MONOMIALS),
    sage: but("f.coefficients()", "It takes all the variables."),
    oscar: but("coefficients(f)", "It takes all the variables."),
    magma: but("Coefficients(f, x)", "It starts at the constant term, and keeps the zeros."),
  },
  "resultant(f, g, x)": {
    singular: "resultant(f, g, x)",
    macaulay2: "resultant(f, g, x)",
    sage: "f.resultant(g, x)",
    oscar: but("resultant(f, g, k)", "It takes the number of the variable."),
    magma: "Resultant(f, g, x)",
  },
  "discriminant(f, x)": {
    macaulay2: but("discriminant(f, x)", "It is the resultant of f and its derivative, with no division and no sign."),
    sage: "f.discriminant(x)",
    magma: "Discriminant(f, x)",
  },

  // Matrices
  "jacobian(I)": {
    singular: but("jacob(I)", "For a polynomial it gives the ideal of the derivatives."),
    macaulay2: but("jacobian(I)", TRANSPOSED),
    sage: but("jacobian(G, V)", "It takes a list of polynomials and the variables."),
    oscar: [but("jacobian_matrix(G)", TRANSPOSED), but("jacobi_matrix(G)", TRANSPOSED)],
    magma: "JacobianMatrix(G)",
  },
  "minors(k, M)": {
    singular: "minor(M, k)",
    macaulay2: "minors(k, M)",
    sage: but("M.minors(k)", AS_LIST),
    oscar: but("minors(M, k)", AS_LIST),
    magma: but("Minors(M, k)", AS_LIST),
  },
  "permanents(k, M)": { macaulay2: "permanents(k, M)" },
  "pfaffians(k, M)": {
    macaulay2: "pfaffians(k, M)",
    oscar: but("pfaffians(M, k)", AS_LIST),
    magma: but("Pfaffians(M, k)", AS_LIST),
  },
  "det(M)": {
    singular: "det(M)",
    macaulay2: ["det(M)", "determinant(M)"],
    sage: ["M.det()", "M.determinant()", "det(M)"],
    oscar: "det(M)",
    magma: "Determinant(M)",
  },
  "trace(M)": { singular: "trace(M)", macaulay2: "trace(M)", sage: "M.trace()", oscar: "tr(M)", magma: "Trace(M)" },
  "transpose(M)": {
    singular: "transpose(M)",
    macaulay2: "transpose(M)",
    sage: ["M.transpose()", "transpose(M)"],
    oscar: "transpose(M)",
    magma: "Transpose(M)",
  },
  "rank(M)": { singular: "rank(M)", macaulay2: "rank(M)", sage: "M.rank()", oscar: "rank(M)", magma: "Rank(M)" },
  "genericMatrix(x, k, n)": {
    singular: but("genericmat(k, n)", "It starts at the first variable."),
    macaulay2: but("genericMatrix(R, x, k, n)", "It fills column by column, and ours row by row."),
  },
  "submatrix(M, rows, columns)": {
    singular: "submat(M, rows, columns)",
    macaulay2: but("submatrix(M, rows, columns)", FROM_ZERO),
    sage: but("M.matrix_from_rows_and_columns(rows, columns)", FROM_ZERO),
    oscar: "M[rows, columns]",
    magma: "Submatrix(M, rows, columns)",
  },
  "identity(n)": {
    singular: "unitmat(n)",
    macaulay2: "id_(R^n)",
    sage: "identity_matrix(n)",
    oscar: but("identity_matrix(R, n)", "It takes the ring too."),
    magma: but("IdentityMatrix(R, n)", "It takes the ring too."),
  },

  // Invariants
  "dim(I)": {
    singular: but("dim(I)", OF_LEADING_TERMS),
    macaulay2: "dim(I)",
    sage: "I.dimension()",
    oscar: ["dim(I)", "krull_dim(I)"],
    magma: "Dimension(I)",
  },
  "codim(I)": { macaulay2: "codim(I)", oscar: "codim(I)", textbooks: ["height(I)", "ht(I)"] },
  "degree(I)": { singular: but("mult(I)", OF_LEADING_TERMS), macaulay2: "degree(I)", oscar: "degree(I)" },
  "vectorSpaceDim(I)": {
    singular: but(
      "vdim(I)",
      "It is not the Krull dimension `dim`. It wants a standard basis, and gives -1 for infinity.",
    ),
    sage: "I.vector_space_dimension()",
    oscar: [but("vector_space_dim(R/I)", OF_QUOTIENT), but("vector_space_dimension(R/I)", OF_QUOTIENT)],
    magma: "QuotientDimension(I)",
  },
  "independentSet(I)": {
    singular: but("indepSet(I)", "It marks the variables by a vector of zeros and ones."),
    macaulay2: but("independentSets(I)", "It gives all the largest sets, each as a product."),
  },
  "hilbertSeries(I)": {
    singular: but("hilb(I)", OF_LEADING_TERMS),
    macaulay2: "hilbertSeries(I)",
    sage: "I.hilbert_series()",
    oscar: but("hilbert_series(R/I)", OF_QUOTIENT),
    magma: "HilbertSeries(I)",
  },
  "hilbertPolynomial(I)": {
    singular: but("hilbPoly(I)", "It gives the coefficients of a multiple of the polynomial."),
    macaulay2: but("hilbertPolynomial(I)", "It writes the polynomial in terms of those of projective spaces."),
    sage: "I.hilbert_polynomial()",
    oscar: but("hilbert_polynomial(R/I)", OF_QUOTIENT),
    magma: "HilbertPolynomial(I)",
  },
  "hilbertFunction(I, d)": {
    macaulay2: "hilbertFunction(d, I)",
    oscar: but("hilbert_function(R/I, d)", OF_QUOTIENT),
  },
  "nilpotencyIndex(I)": {},
  "milnorNumber(f)": {
    singular: but("milnor(f)", "Under a global order it adds up all critical points, and ours is about the origin."),
    magma: "MilnorNumber(f)",
  },
  "tjurinaNumber(f)": {
    singular: but("tjurina(f)", "Under a global order it adds up all singular points, and ours is about the origin."),
    magma: "TjurinaNumber(f)",
  },
  "tangentCone(I)": { singular: "tangentcone(I)", macaulay2: "tangentCone(I)" },
  "depth(I)": {
    singular: but("depth(M)", AT_ORIGIN),
    macaulay2: but("depth(R/I)", AT_ORIGIN),
    magma: but("Depth(M)", OF_MODULE),
  },

  // Predicates
  "isPrime(I)": { macaulay2: "isPrime(I)", sage: "I.is_prime()", oscar: "is_prime(I)", magma: "IsPrime(I)" },
  "isPrimary(I)": { macaulay2: "isPrimary(I)", sage: "I.is_primary()", oscar: "is_primary(I)", magma: "IsPrimary(I)" },
  "isRadical(I)": { oscar: "is_radical(I)", magma: "IsRadical(I)" },
  "isMaximal(I)": { sage: "I.is_maximal()", oscar: "is_maximal(I)", magma: "IsMaximal(I)" },
  "isPrincipal(I)": { sage: "I.is_principal()", magma: "IsPrincipal(I)" },
  "isHomogeneous(I)": {
    singular: but("homog(I)", "It looks only at the generators."),
    macaulay2: but("isHomogeneous(I)", "It goes by the degrees of the ring's variables."),
    sage: but("I.is_homogeneous()", "It looks only at the generators."),
    magma: "IsHomogeneous(I)",
  },
  "isZeroDimensional(I)": { magma: "IsZeroDimensional(I)" },
  "isUnmixed(I)": {},
  "isIrreducible(I)": {},
  "isGorenstein(I)": {},
  "isGenericallyCompleteIntersection(I)": {},
  "isCohenMacaulay(I)": {
    singular: but("isCM(M)", OF_MODULE),
    macaulay2: but("isCM(R/I)", OF_QUOTIENT),
    oscar: but("is_cohen_macaulay(R/I)", OF_QUOTIENT),
    magma: but("IsCohenMacaulay(M)", OF_MODULE),
  },
  "inRadical(f, I)": {
    singular: but("rad_con(f, I)", "It gives 1 or 0."),
    macaulay2: "radicalContainment(f, I)",
    oscar: "radical_membership(f, I)",
    magma: "IsInRadical(f, I)",
  },

  // Decomposition
  "decompose(I)": {
    singular: [but("primdecGTZ(I)", AS_PAIRS), but("primdecSY(I)", AS_PAIRS)],
    macaulay2: but("primaryDecomposition(I)", COMPONENTS_ONLY),
    sage: [
      but("I.primary_decomposition()", COMPONENTS_ONLY),
      but("I.complete_primary_decomposition()", AS_PAIRS),
      but("I.primary_decomposition_complete()", AS_PAIRS),
    ],
    oscar: but("primary_decomposition(I)", AS_PAIRS),
    magma: but("PrimaryDecomposition(I)", "It gives the primary ideals, and their primes as a second value."),
  },
  "components(D)": {},
  "verify(D)": { singular: but("testPrimary(L, I)", "It only intersects the components.") },
  "associatedPrimes(I)": {
    macaulay2: ["associatedPrimes(I)", "ass(I)"],
    sage: "I.associated_primes()",
    textbooks: "Ass(I)",
  },
  "minimalPrimes(I)": {
    singular: ["minAssGTZ(I)", "minAssChar(I)"],
    macaulay2: [
      "minimalPrimes(I)",
      "minprimes(I)",
      but("decompose(I)", "It gives the minimal primes, and our `decompose` a primary decomposition."),
    ],
    sage: "I.minimal_associated_primes()",
    oscar: "minimal_primes(I)",
    magma: "RadicalDecomposition(I)",
    textbooks: "Min(I)",
  },
  "embeddedPrimes(I)": { sage: "I.embedded_primes()" },
  "absolutePrimes(I)": {
    singular: but("absPrimdecGTZ(I)", "It gives a new ring that holds the result."),
    oscar: but("absolute_primary_decomposition(I)", "It gives the primary components too."),
  },
  "conjugates(P)": {},
  "radical(I)": {
    singular: "radical(I)",
    macaulay2: "radical(I)",
    sage: "I.radical()",
    oscar: "radical(I)",
    magma: "Radical(I)",
    textbooks: "rad(I)",
  },
  "equidimensionalHull(I)": {
    singular: ["equidimMax(I)", "equidimMaxEHV(I)"],
    macaulay2: "topComponents(I)",
    oscar: "equidimensional_hull(I)",
    magma: "EquidimensionalPart(I)",
  },
  "canonicalDecomposition(I)": {},
  "irreducibleDecomposition(I)": {
    singular: but("irreddecMon(I)", "It takes only monomial ideals."),
    macaulay2: but("irreducibleDecomposition(I)", "It takes only monomial ideals."),
  },
  "gorensteinDecomposition(I)": {},
  "socle(I)": {},
  "equidimensionalRadical(I)": { singular: "equiRadical(I)", oscar: "equidimensional_hull_radical(I)" },
  "equidimensionalParts(I)": {
    singular: but("equidim(I)", "Its dimensions rise, and it may replace an embedded component by another ideal."),
    oscar: but("equidimensional_decomposition_weak(I)", "It may replace an embedded component by another ideal."),
    magma: but("EquidimensionalDecomposition(I)", "Its parts may differ where there are embedded primes."),
  },
  "localize(I, J)": { macaulay2: "localize(I, J)" },
  "characteristicSeries(I)": {
    singular: but("char_series(I)", "It gives a matrix, with a row for each set."),
    macaulay2: but("irreducibleCharacteristicSeries(I)", "It gives a ring map too."),
  },
  "factorizingGroebner(I)": { singular: but("facstd(I)", "The ideals are not unique.") },
  "noetherianOperators(Q)": { macaulay2: but("noetherianOperators(Q)", "The operators are not unique.") },

  // Maps and modules
  "map(R, S, L)": {
    singular: "map phi = R, L",
    macaulay2: but("map(S, R, L)", "It names the target first, and ours the source."),
    sage: "R.hom(L, S)",
    oscar: "hom(R, S, L)",
    magma: "hom<R -> S | L>",
  },
  "kernel(phi)": {
    singular: but("kernel(R, phi)", "It takes the ring that the map goes to as well."),
    macaulay2: ["ker(phi)", "kernel(phi)"],
    sage: "phi.kernel()",
    oscar: "kernel(phi)",
    magma: "PolyMapKernel(phi)",
  },
  "preimage(phi, J)": {
    singular: but("preimage(S, phi, J)", "It takes the ring of J first."),
    macaulay2: "preimage(phi, J)",
    sage: "phi.inverse_image(J)",
    oscar: "preimage(phi, J)",
    magma: "J @@ phi",
  },
  "syzygies(M)": {
    singular: but("syz(M)", "The generators are not unique."),
    macaulay2: but("syz(M)", "The generators are not unique."),
    sage: but("I.syzygy_module()", "Its relations are rows, and ours are columns."),
    oscar: but("syzygy_generators(G)", "It gives a list of vectors."),
    magma: but("SyzygyMatrix(G)", "Its relations are rows, and ours are columns."),
  },
  "modulo(A, B)": {
    singular: but("modulo(A, B)", "The generators are not unique."),
    macaulay2: but("modulo(A, B)", "The generators are not unique."),
  },
  "annihilator(M)": {
    singular: but("Ann(M)", OF_MODULE),
    macaulay2: [but("ann(M)", OF_MODULE), but("annihilator(M)", OF_MODULE)],
    oscar: but("annihilator(M)", OF_MODULE),
    magma: but("Annihilator(M)", OF_MODULE),
  },
  "ext(k, I)": {
    singular: but("Ext_R(k, I)", "The presentation is not unique."),
    macaulay2: "Ext^k(R^1/I, R)",
    oscar: but("ext(M, N, k)", "It takes two modules."),
    magma: but("Ext(k, M, N)", "It takes two modules."),
  },
  "resolution(I)": {
    singular: [
      but("mres(I, 0)", "It takes a length too, with 0 for all."),
      but("res(I, 0)", "It takes a length too, with 0 for all, and need not be minimal."),
    ],
    macaulay2: ["res(I)", "resolution(I)", "freeResolution(I)"],
    sage: ["I.free_resolution()", "I.graded_free_resolution()"],
    oscar: but("free_resolution(I)", "It resolves I, and ours R/I."),
    magma: but("FreeResolution(M)", OF_MODULE),
  },
  "betti(F)": {
    singular: "betti(F)",
    macaulay2: ["betti(F)", "minimalBetti(I)"],
    oscar: ["betti_table(F)", "minimal_betti_table(F)"],
    magma: but("BettiTable(M)", OF_MODULE),
  },
  "regularity(I)": {
    singular: but("regularity(F)", "It takes a resolution."),
    macaulay2: "regularity(I)",
    oscar: "cm_regularity(I)",
    magma: but("Regularity(M)", OF_MODULE),
  },

  // Rings
  "variables(R)": {
    singular: but("maxideal(1)", "It gives the ideal of the variables."),
    macaulay2: ["gens(R)", "generators(R)", but("vars(R)", "It gives a matrix of one row.")],
    sage: "R.gens()",
    oscar: "gens(R)",
  },
  "monomialsOfDegree(d)": {
    singular: but("maxideal(d)", "It gives the ideal of these monomials."),
    macaulay2: but("basis(d, R)", "It gives a matrix of one row."),
    sage: but("R.monomials_of_degree(d)", "Its order may differ."),
    oscar: but("monomial_basis(R, d)", "Its order may differ."),
    magma: but("MonomialsOfDegree(R, d)", "It takes the ring too."),
  },
  "randomForm(d, seed)": {
    singular: but("sparseHomogIdeal(1, d)", "Ours takes a seed, and gives the same form each time."),
    macaulay2: but("random(d, R)", "Ours takes a seed, and gives the same form each time."),
    sage: but("R.random_element(d)", "It is not homogeneous. Ours takes a seed, and gives the same form each time."),
  },

  // Lists
  "count(L)": {
    singular: [but("size(L)", "For an ideal it leaves out the generators that are 0."), "ncols(I)"],
    macaulay2: ["length(L)", "#L", "numgens(I)"],
    sage: ["len(L)", "I.ngens()"],
    oscar: ["length(L)", "ngens(I)", "number_of_generators(I)"],
    magma: "#L",
  },
  "sum(L)": { singular: "sum(L)", macaulay2: "sum(L)", sage: "sum(L)", oscar: "sum(L)", magma: "&+L" },
  "product(L)": { singular: "product(L)", macaulay2: "product(L)", sage: "prod(L)", oscar: "prod(L)", magma: "&*L" },
  "min(L)": { macaulay2: "min(L)", sage: "min(L)", oscar: "minimum(L)", magma: "Minimum(L)" },
  "max(L)": { macaulay2: "max(L)", sage: "max(L)", oscar: "maximum(L)", magma: "Maximum(L)" },
  "all(L)": {
    macaulay2: but("all(L, test)", "It takes a function too."),
    sage: "all(L)",
    oscar: "all(L)",
    magma: "&and L",
  },
  "any(L)": {
    macaulay2: but("any(L, test)", "It takes a function too."),
    sage: "any(L)",
    oscar: "any(L)",
    magma: "&or L",
  },
  "sort(L)": {
    singular: but("sort(L)", "It gives the permutation too."),
    macaulay2: "sort(L)",
    sage: "sorted(L)",
    oscar: "sort(L)",
    magma: "Sort(L)",
  },
  "unique(L)": { macaulay2: "unique(L)", oscar: "unique(L)" },
  "flatten(L)": {
    macaulay2: "flatten(L)",
    sage: but("flatten(L)", "It flattens every level."),
    magma: ["&cat L", but("Flat(L)", "It flattens every level.")],
  },
  "subsets(L, k)": {
    macaulay2: but("subsets(L, k)", "It orders the subsets by their last entries."),
    sage: ["Combinations(L, k)", but("Subsets(L, k)", "It gives sets.")],
    oscar: but("subsets(L, k)", "Its order may differ."),
    magma: but("Subsets(L, k)", "It takes and gives sets."),
  },
  "permutations(L)": {
    macaulay2: "permutations(L)",
    sage: but("Permutations(L)", "It lists equal arrangements once."),
    magma: but("Permutations(L)", "It takes and gives sets."),
  },
  "binomial(n, k)": {
    singular: "binomial(n, k)",
    macaulay2: "binomial(n, k)",
    sage: "binomial(n, k)",
    oscar: "binomial(n, k)",
    magma: "Binomial(n, k)",
  },
};
