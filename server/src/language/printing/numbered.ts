// Polynomials as text in which `@0`, `@1`, ... stand for the variables, and then for the generators of the field.
import { asGenerated } from "../../algebra/polynomial/generated-field";
import { Polynomial as PolynomialOver } from "../../algebra/polynomial/polynomial";
import { PolynomialRing } from "../../algebra/polynomial/ring";
import type { Polynomial, Ring } from "../values/live";

export const symbolNames = ({ names, field }: Ring): string[] => [
  ...names,
  ...(asGenerated(field)?.symbols.names ?? []),
];

const twins = new WeakMap<Ring, Ring>();

/** The same polynomial, to be printed. In a polynomial of the field's own symbols, they are numbered from `first`. */
export function numbered({ ring, coefficients, exponents }: Polynomial, first = 0): Polynomial {
  const twin = (first === 0 && twins.get(ring)) || renamed(ring, first);
  if (first === 0) twins.set(ring, twin);
  return new PolynomialOver(twin, coefficients, exponents);
}

function renamed({ field, indices, size, order }: Ring, first: number): Ring {
  const generated = asGenerated(field);
  const symbols = generated && renamed(generated.symbols, first + size);
  const format = (c: unknown): string => (generated ? generated.format(c, symbols) : field.format(c));
  const names = indices.map((i) => `@${first + i}`);
  return new PolynomialRing(Object.assign(Object.create(field), { format }), names, order);
}
