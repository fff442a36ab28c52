/** An exponent vector, one entry for each variable. Never changed once made. */
export type Monomial = Int32Array;

export function monomialDegree(m: Monomial): number {
  let degree = 0;
  for (let i = 0; i < m.length; i++) degree += m[i];
  return degree;
}

export function divides(a: Monomial, b: Monomial): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}

export function sameExponents(a: Int32Array, b: Int32Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export const monomialLcm = (a: Monomial, b: Monomial): Monomial => a.map((e, i) => Math.max(e, b[i]));

/** a / gcd(a, b), which is a / b when b divides a. */
export const monomialQuotient = (a: Monomial, b: Monomial): Monomial => a.map((e, i) => Math.max(e - b[i], 0));

/** The variables that occur. */
export function monomialSupport(m: Monomial): number[] {
  const support: number[] = [];
  for (let i = 0; i < m.length; i++) if (m[i] > 0) support.push(i);
  return support;
}
