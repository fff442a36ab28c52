// The steps of divide and conquer on a monomial ideal. All take minimal generators and give minimal generators.
import { mixHash } from "../random";
import { type Generator, hasDivisor, minimalize, toGenerator } from "./generators";

/** Groups the generators of a proper ideal as finely as possible, so that no two groups share a variable. */
export function independentParts(generators: readonly Generator[], size: number): Generator[][] {
  const parent = new Array<number>(size).fill(-1);
  const root = (variable: number): number => {
    let top = variable;
    while (parent[top] >= 0) top = parent[top];
    if (top !== variable) parent[variable] = top;
    return top;
  };
  for (let i = 0; i < generators.length; i++) {
    const { support } = generators[i];
    const first = root(support[0]);
    for (let k = 1; k < support.length; k++) {
      const other = root(support[k]);
      if (other !== first) parent[other] = first;
    }
  }
  const parts: Generator[][] = [];
  const partAt = new Array<Generator[] | undefined>(size);
  for (let i = 0; i < generators.length; i++) {
    const top = root(generators[i].support[0]);
    let part = partAt[top];
    if (!part) {
      part = partAt[top] = [];
      parts.push(part);
    }
    part.push(generators[i]);
  }
  return parts;
}

/** A variable that occurs in the most generators. Ties are scrambled: eating a chain from its end is exponential. */
export function pivotVariable(generators: readonly Generator[], size: number): number {
  const counts = new Array<number>(size).fill(0);
  let most = 0;
  for (let i = 0; i < generators.length; i++) {
    const { support } = generators[i];
    for (let k = 0; k < support.length; k++) if (++counts[support[k]] > most) most++;
  }
  const tied: number[] = [];
  for (let variable = 0; variable < size; variable++) if (counts[variable] === most) tied.push(variable);
  return tied[(mixHash(generators.length, tied[0]) >>> 0) % tied.length];
}

/** The generators that x^e does not divide. */
export function notDivisibleBy(generators: readonly Generator[], x: number, e: number): Generator[] {
  return generators.filter((g) => g.exponents[x] < e);
}

/** I : x^e. Only a generator that loses x altogether can come to divide another, and that other is free of x. */
export function colonByPower(generators: readonly Generator[], x: number, e: number): Generator[] {
  const freed: Generator[] = [];
  const quotient: Generator[] = [];
  for (let i = 0; i < generators.length; i++) {
    const g = generators[i];
    if (g.exponents[x] > e) quotient.push(withExponent(g, x, g.exponents[x] - e));
    else if (g.exponents[x] > 0) freed.push(withExponent(g, x, 0));
  }
  const divisors = e === 1 ? freed : minimalize(freed);
  for (let i = 0; i < generators.length; i++) {
    const g = generators[i];
    if (g.exponents[x] === 0 && !hasDivisor(divisors, g)) quotient.push(g);
  }
  return quotient.concat(divisors);
}

/** The exponents go in a plain array, which is far cheaper to make than a typed one. */
function withExponent(g: Generator, x: number, e: number): Generator {
  const exponents: number[] = [];
  for (let i = 0; i < g.exponents.length; i++) exponents.push(i === x ? e : g.exponents[i]);
  return toGenerator(exponents);
}
