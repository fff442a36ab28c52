// Linear algebra in R/I, for a proper zero-dimensional ideal I over GF(p).

import { spend } from "../budget";
import { PrimeField } from "../coefficients/prime-field";
import binary from "../generated/linear";
import { divides, type Monomial } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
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
  return kernel.run((exports) => {
    const [matrix] = load(exports, f.ring, map.dimension, [map.rows]);
    for (let degree = 0; ; degree++) {
      spend(map.rows.length / 2 + (map.dimension * degree) / 2);
      const relation = exports.append(degree - 1, matrix);
      if (relation !== 0) return [...readNumbers(kernel.words, relation >>> 2, degree), 1] as C[];
    }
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
