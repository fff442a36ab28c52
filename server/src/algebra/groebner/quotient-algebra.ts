// Linear algebra in R/I, for a proper zero-dimensional ideal I over GF(p).

import { spend } from "../budget";
import { PrimeField } from "../coefficients/prime-field";
import binary from "../generated/linear";
import { divides, type Monomial } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { Random } from "../random";
import { Kernel } from "../wasm";
import { readNumbers, runOnPolynomials } from "./kernel";
import { layoutOf } from "./layout";
import { combinationOfPowers, relationOfPowers } from "./powers";
import type { Basis } from "./problem";

interface Exports {
  begin(p: number, dimension: number): void;
  allocate(words: number): number;
  append(parent: number, matrix: number): number;
  evaluate(matrix: number, coefficients: number, length: number): number;
  startSequence(mostTerms: number): void;
  extendSequence(matrix: number, form: number): number;
  recurrencePolynomial(): number;
}

/** Multiplication by one element, on the standard monomials. */
interface Multiplication {
  readonly dimension: number;
  readonly standardExponents: Int32Array;
  readonly rows: Int32Array;
}

const kernel = new Kernel<Exports>(binary);
const lastMultiplication = new WeakMap<Basis<number>, [Polynomial<number>, Multiplication]>();

export const isOverPrimeField = (ring: PolynomialRing<unknown>): boolean => ring.field instanceof PrimeField;

/** The monic minimal polynomial of a non-zero f modulo a minimal Gröbner basis, lowest degree first. */
export function minimalPolynomial<C>(f: Polynomial<C>, basis: Basis<C>): C[] {
  if (!isOverPrimeField(f.ring)) return relationOfPowers(f, basis);
  const map = multiplication(f, basis);
  // From this degree on, elimination costs more than the further products that a sequence takes.
  const limit = Math.ceil((8 * productCost(map)) / map.dimension);
  const found =
    byElimination(f.ring, map, limit) ?? bySequence(f.ring, map) ?? byElimination(f.ring, map, map.dimension);
  return found as C[];
}

const productCost = ({ rows, dimension }: Multiplication): number => 0.75 * rows.length + 6 * dimension;

/** The first relation among the powers, if its degree is within the limit. */
function byElimination(ring: PolynomialRing<unknown>, map: Multiplication, limit: number): number[] | undefined {
  return kernel.run((exports) => {
    const [matrix] = load(exports, ring, map.dimension, [map.rows]);
    for (let degree = 0; degree <= limit; degree++) {
      spend(productCost(map) + (map.dimension * degree) / 2);
      const relation = exports.append(degree - 1, matrix);
      if (relation !== 0) return [...readNumbers(kernel.words, relation >>> 2, degree), 1];
    }
    return undefined;
  });
}

/**
 * Wiedemann's method. A linear form on the powers gives a sequence, whose recurrence is no longer than the minimal
 * polynomial. So it is that polynomial if it has the algebra's dimension, or vanishes at the element. Undefined if not.
 */
function bySequence(ring: PolynomialRing<unknown>, map: Multiplication): number[] | undefined {
  const { dimension } = map;
  const p = Number(ring.field.characteristic);
  const random = new Random(dimension);
  const weights = Array.from({ length: dimension }, () => random.below(p));
  // Terms that have to obey a recurrence before it is worth a test.
  const margin = Math.ceil(24 / Math.log2(p));
  return kernel.run((exports) => {
    const [matrix, form] = load(exports, ring, dimension, [map.rows, weights]);
    exports.startSequence(2 * dimension);
    let order = 0;
    for (let count = 0; count < Math.min(2 * dimension, 2 * order + margin + 1); count++) {
      spend(productCost(map) + 8 * order);
      order = exports.extendSequence(matrix, form);
    }
    const address = exports.recurrencePolynomial();
    const polynomial = readNumbers(kernel.words, address >>> 2, order + 1);
    if (order === dimension) return polynomial;
    spend(order * productCost(map));
    const value = exports.evaluate(matrix, address, order + 1) >>> 2;
    return kernel.words.subarray(value, value + dimension).every((c) => c === 0) ? polynomial : undefined;
  });
}

/** The normal form of g(f), where g has these coefficients, lowest degree first. */
export function evaluateAt<C>(g: readonly C[], f: Polynomial<C>, basis: Basis<C>): Polynomial<C> {
  if (!isOverPrimeField(f.ring)) return combinationOfPowers(g, f, basis);
  const map = multiplication(f, basis);
  spend((g.length * map.rows.length) / 2);
  return kernel.run((exports) => {
    const [matrix, coefficients] = load(exports, f.ring, map.dimension, [map.rows, g as readonly number[]]);
    const result = exports.evaluate(matrix, coefficients, g.length);
    return f.ring.fromTerms(readNumbers(kernel.words, result >>> 2, map.dimension) as C[], map.standardExponents);
  });
}

/** The reduced basis under the target's order (Faugère, Gianni, Lazard and Mora). */
export function fglm<C>(target: PolynomialRing<C>, basis: Basis<C>): Basis<C> {
  const { ring } = basis[0];
  const maps = ring.indices.map((variable) => multiplication(ring.variable(variable), basis));
  const rows = maps.map((map) => map.rows);
  return kernel.run((exports) => {
    const matrices = load(exports, ring, maps[0].dimension, rows);
    const result: Polynomial<C>[] = [];
    const standard: Monomial[] = [];
    let queue = [{ monomial: new Int32Array(ring.size), parent: -1, variable: 0 }];
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { monomial, parent, variable } = next;
      spend(rows[variable].length / 2 + (maps[0].dimension * standard.length) / 2);
      const relation = exports.append(parent, matrices[variable]);
      if (relation === 0) {
        standard.push(monomial);
        for (let v = variable; v < ring.size; v++) {
          const multiple = monomial.with(v, monomial[v] + 1);
          if (result.some((g) => divides(g.leadingMonomial, multiple))) continue;
          const place = queue.findLastIndex((entry) => target.compare(entry.monomial, 0, multiple, 0) > 0);
          queue.splice(place + 1, 0, { monomial: multiple, parent: standard.length - 1, variable: v });
        }
        continue;
      }
      const exponents = new Int32Array((standard.length + 1) * ring.size);
      for (const [t, m] of [...standard, monomial].reverse().entries()) exponents.set(m, t * ring.size);
      const coefficients = [1, ...readNumbers(kernel.words, relation >>> 2, standard.length).reverse()];
      result.push(target.fromTerms(coefficients as C[], exponents));
      queue = queue.filter((entry) => !divides(monomial, entry.monomial));
    }
    return result;
  });
}

function load<C>(exports: Exports, ring: PolynomialRing<C>, dimension: number, arrays: ArrayLike<number>[]): number[] {
  exports.begin(Number(ring.field.characteristic), dimension);
  return arrays.map((array) => {
    const address = exports.allocate(array.length);
    kernel.words.set(array, address >>> 2);
    return address;
  });
}

function multiplication<C>(element: Polynomial<C>, modulo: Basis<C>): Multiplication {
  const [f, basis] = [element, modulo] as unknown as [Polynomial<number>, Basis<number>];
  const last = lastMultiplication.get(basis);
  if (last?.[0].equals(f)) return last[1];
  const { ring } = f;
  const output = runOnPolynomials(ring, layoutOf(ring.order), [[0, [...basis, f]]], [], (k) =>
    k.multiplicationMatrix(),
  );
  const rowsStart = 1 + output[0] * ring.size;
  const map = { dimension: output[0], standardExponents: output.slice(1, rowsStart), rows: output.slice(rowsStart) };
  lastMultiplication.set(basis, [f, map]);
  return map;
}
