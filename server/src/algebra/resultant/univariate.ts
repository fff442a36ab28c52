import { power } from "../coefficients/field";
import { multiplyMod, type PrimeField } from "../coefficients/prime-field";

/**
 * Sylvester's determinant by Euclid's algorithm, for coefficients from the lowest on. The last ones may be zero, since
 * the lengths give the degrees. Both arrays are overwritten.
 */
export function univariateResultant(first: Int32Array, second: Int32Array, field: PrimeField): number {
  const { p } = field;
  let [f, g, m, n] = [first, second, first.length - 1, second.length - 1];
  let result = 1;
  while (n > 0) {
    if (m === 0) return multiplyMod(result, power(field, f[0], n), p);
    if (g[n] === 0) {
      result = multiplyMod(result, f[m], p);
      n--;
      continue;
    }
    if ((m & n & 1) === 1) result = field.negate(result);
    for (const inverse = field.inverse(g[n]); m >= n; m--) {
      const factor = multiplyMod(f[m], inverse, p);
      for (let j = 0, at = m - n; j < n && factor !== 0; j++, at++)
        f[at] = field.subtract(f[at], multiplyMod(factor, g[j], p));
      result = multiplyMod(result, g[n], p);
    }
    const [rest, degree] = [f, m];
    f = g;
    m = n;
    g = rest;
    n = degree;
  }
  return multiplyMod(result, power(field, g[0], m), p);
}
