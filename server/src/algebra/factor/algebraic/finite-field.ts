// A finite field K, however it was presented, inside a field E whose elements are machine numbers. The algorithms for
// GF(p) run in E as they stand, and E is as large as they need it to be.

import { PrimeField } from "../../coefficients/prime-field";
import { standardMonomials } from "../../monomial-ideal/standard-monomials";
import { asGenerated, type GeneratedField } from "../../polynomial/generated-field";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import { mapCoefficients, specialize } from "../../polynomial/transform";
import { Random } from "../../random";
import { toDense } from "../dense/conversion";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { extensionOfSize, LARGEST_FIELD, LARGEST_TABLE, TooFewPoints } from "../dense/galois-field";
import { PrimeRing } from "../dense/prime-ring";
import type { Factor, Factorizer } from "../factorization";
import { orbitProducts } from "../frobenius";
import { cantorZassenhaus } from "../univariate/cantor-zassenhaus";

/** Enough points for most polynomials in several variables. */
const FIRST_SIZE = 1000;

const embeddings = new WeakMap<object, Map<FiniteRing, Embedding<unknown>>>();

/**
 * Runs a task on f and its like in E. Undefined if K is infinite or too large. In one variable that is as soon as it
 * has no tables, since norms then have the kernel's linear algebra and are quicker.
 */
export function inGaloisField<C, T>(f: Polynomial<C>, task: (embedding: Embedding<C>) => T): T | undefined {
  const field = asGenerated(f.ring.field);
  const base = field?.symbols.field;
  if (!field || field.parameterCount > 0 || !(base instanceof PrimeField)) return undefined;
  const degree = field.relations.reduce((product, g, a) => product * g.degreeIn(a), 1);
  const isUnivariate = f.support().length === 1;
  if (base.p ** degree > (isUnivariate ? LARGEST_TABLE : LARGEST_FIELD)) return undefined;
  const known = embeddings.get(field) ?? new Map();
  embeddings.set(field, known);
  for (let size = isUnivariate ? 0 : FIRST_SIZE; ; ) {
    const dense = extensionOfSize(base, size, degree);
    if (!known.has(dense)) known.set(dense, new Embedding(field, dense));
    try {
      return task(known.get(dense));
    } catch (error) {
      if (!(error instanceof TooFewPoints)) throw error;
      size = error.wanted;
    }
  }
}

/** The factors over K are the products of the conjugates among those over E. */
export function factorsThrough<C>(embedding: Embedding<C>, f: Polynomial<C>, factorsOf: Factorizer): Factor<C>[] {
  const factors = factorsOf(embedding.image(f));
  return [...new Set(factors.map((part) => part.multiplicity))].flatMap((multiplicity) => {
    const alike = factors.flatMap((part) => (part.multiplicity === multiplicity ? [part.factor] : []));
    return orbitProducts(alike, embedding.size).map((g) => ({ factor: embedding.preimage(f.ring, g), multiplicity }));
  });
}

export class Embedding<C> {
  /** The number of elements of K. */
  readonly size: number;
  private readonly generators = new Map<number, number>();
  /** A basis of K over GF(p). */
  private readonly basis: Polynomial<unknown>[];
  /** In echelon form, vectors of an element's coordinates in that basis, followed by its digits in E. */
  private readonly echelon: Dense[] = [];
  private readonly vectors: PrimeRing;

  constructor(
    private readonly field: GeneratedField<C>,
    readonly dense: FiniteRing,
  ) {
    const { symbols, relations } = field;
    for (const a of symbols.indices.reverse()) {
      const [linear] = cantorZassenhaus(dense, toDense(this.atGenerators(relations[a]), a), new Random(a));
      this.generators.set(a, dense.field.negate(linear[0]));
    }
    const leads = relations.map((g) => g.leadingMonomial);
    this.basis = standardMonomials(leads, symbols.size).map((m) => symbols.term(1, m));
    this.size = dense.p ** this.basis.length;
    this.vectors = new PrimeRing(symbols.field as PrimeField);
    for (const [j, monomial] of this.basis.entries()) {
      const row = this.reduced(this.atGenerators(monomial).leadingCoefficient, j);
      this.echelon[row.length] = this.vectors.monic(row);
    }
  }

  image(f: Polynomial<C>): Polynomial<number> {
    const values = this.field.cleared(f.coefficients).map((c) => this.atGenerators(c).leadingCoefficient);
    return f.ring.withField(this.dense.field).fromTerms(values, f.exponents);
  }

  /** For a polynomial whose coefficients lie in K. */
  preimage(ring: PolynomialRing<C>, f: Polynomial<number>): Polynomial<C> {
    const { field, basis } = this;
    return mapCoefficients(ring, f, (c) =>
      field.elementOf(field.symbols.sum(this.reduced(c).map((x, j) => basis[j].scale(x))).negate()),
    );
  }

  private atGenerators(f: Polynomial<unknown>): Polynomial<number> {
    const ring = f.ring.withField(this.dense.field);
    return specialize(ring.fromTerms(f.coefficients as readonly number[], f.exponents), this.generators);
  }

  /** The vector with the digits of c, and a 1 in one coordinate or none, reduced by the echelon form. */
  private reduced(c: number, coordinate?: number): Dense {
    const { vectors, echelon, dense } = this;
    const entries = this.basis.map((_, j) => Number(j === coordinate));
    for (let rest = c; rest > 0; rest = Math.floor(rest / dense.p)) entries.push(rest % dense.p);
    let row: Dense = vectors.trim(entries);
    while (echelon[row.length])
      row = vectors.addMultiple(row, echelon[row.length], vectors.field.negate(row[row.length - 1]));
    return row;
  }
}
