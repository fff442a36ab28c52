// Between plain values and the engine's objects.
import { LRUCache } from "lru-cache";
import { Matrix } from "../../algebra/linear/matrix";
import { Polynomial } from "../../algebra/polynomial/polynomial";
import { kindOf } from "../../algebra/rings/kind-of";
import { QuotientRing } from "../../algebra/rings/quotient";
import { RING_IN_T } from "../../language/builtins/operation";
import type { Ideal, Live, Ring } from "../../language/values/live";
import { type RingDescription, ringOf } from "../../language/values/ring";
import {
  type IdealValue,
  type MatrixValue,
  mapDecomposition,
  mapFactorization,
  mapModuleDecomposition,
  mapOperator,
  type PolynomialValue,
  polynomialValue,
  type Terms,
  termsOf,
  type Value,
} from "../../language/values/value";

const rings = new LRUCache<string, Ring>({ max: 256 });
/** An Ideal remembers its basis and its primes, so the next question about it starts from those. */
const ideals = new LRUCache<string, Ideal>({ max: 256 });

export function reviveRing(description: RingDescription): Ring {
  if (description.quotient && !rings.has(description.key)) throw new Error("the job did not bring its ring's modulus");
  const ring = rings.get(description.key) ?? ringOf(description);
  rings.set(description.key, ring);
  return ring;
}

export function reviveQuotient({ key }: RingDescription, modulus: IdealValue): void {
  rings.set(key, rings.get(key) ?? new QuotientRing(reviveIdeal(modulus)));
}

function polynomials(description: RingDescription, list: readonly Terms[]): Polynomial<unknown>[] {
  const ring = reviveRing(description);
  return list.map(({ coefficients, exponents }) =>
    coefficients.length === 0 ? ring.zero : new Polynomial(ring, coefficients, exponents),
  );
}

const revivePolynomial = ({ ring, terms }: PolynomialValue): Polynomial<unknown> => polynomials(ring, [terms])[0];

const reviveMatrix = ({ ring, rows, columnCount }: MatrixValue): Matrix<unknown> =>
  new Matrix(
    reviveRing(ring),
    rows.map((row) => polynomials(ring, row)),
    columnCount,
  );

function reviveIdeal({ ring, generators, isBasis, key }: IdealValue): Ideal {
  const known = key === undefined ? undefined : ideals.get(key);
  if (known) return known;
  const ideal = kindOf(reviveRing(ring))[isBasis ? "idealOfBasis" : "ideal"](polynomials(ring, generators));
  if (key !== undefined) ideals.set(key, ideal);
  return ideal;
}

export function revive(value: Value): Live {
  switch (value.kind) {
    case "polynomial":
      return { kind: "polynomial", value: revivePolynomial(value) };
    case "ideal":
      return { kind: "ideal", value: reviveIdeal(value), isBasis: value.isBasis };
    case "matrix":
      return { kind: "matrix", value: reviveMatrix(value) };
    case "map": {
      const images = polynomials(value.target, value.images);
      const map = { source: reviveRing(value.source), target: reviveRing(value.target), images };
      return { kind: "map", value: map, plain: value };
    }
    case "resolution":
      return { ...value, resolved: revive(value.resolved) };
    case "list":
      return { kind: "list", items: value.items.map(revive) };
    case "decomposition":
      return mapDecomposition(value, reviveIdeal);
    case "moduleDecomposition":
      return mapModuleDecomposition(value, reviveMatrix, reviveIdeal);
    case "operator":
      return mapOperator(value, revivePolynomial);
    case "factorization":
      return mapFactorization(value, revivePolynomial);
    default:
      return value;
  }
}

/** The ideals in a result take their keys from the job, which spares reading their coefficients. */
export function flatten(result: Live, ring: RingDescription, jobKey: string): Value {
  let count = 0;
  const flatIdeal = (ideal: Ideal, isBasis?: boolean): IdealValue => {
    const key = `${jobKey}.${count++}`;
    ideals.set(key, ideal);
    return { kind: "ideal", ring, generators: ideal.generators.map(termsOf), isBasis, key };
  };
  const flatPolynomial = (f: Polynomial<unknown>): PolynomialValue =>
    polynomialValue(f.ring === ringOf(RING_IN_T) ? RING_IN_T : ring, f);
  const flatMatrix = ({ rows, columnCount }: Matrix<unknown>): MatrixValue => ({
    kind: "matrix",
    ring,
    rows: rows.map((row) => row.map(termsOf)),
    columnCount,
  });
  const flat = (live: Live): Value => {
    switch (live.kind) {
      case "polynomial":
        return flatPolynomial(live.value);
      case "ideal":
        return flatIdeal(live.value, live.isBasis);
      case "matrix":
        return flatMatrix(live.value);
      case "map":
        return live.plain;
      case "resolution":
        return { ...live, resolved: flat(live.resolved) };
      case "list":
        return { kind: "list", items: live.items.map(flat) };
      case "decomposition":
        return mapDecomposition(live, (ideal) => flatIdeal(ideal));
      case "moduleDecomposition":
        return mapModuleDecomposition(live, flatMatrix, (ideal) => flatIdeal(ideal));
      case "operator":
        return mapOperator(live, flatPolynomial);
      case "factorization":
        return mapFactorization(live, flatPolynomial);
      default:
        return live;
    }
  };
  return flat(result);
}
