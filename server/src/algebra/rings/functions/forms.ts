// The monomials of one degree, and random combinations of them. In a quotient ring they are the images of those above.
import { compositions } from "../../combinatorics";
import { asGenerated } from "../../polynomial/generated-field";
import { mixHash, Random } from "../../random";
import type { Polynomial, Ring } from "../ring-kind";

/** In characteristic 0 a coefficient is an integer of at most this size, and not 0. */
const HEIGHT = 100;

/** Largest first. */
export function monomialsOfDegree(ring: Ring, degree: number): Polynomial[] {
  const monomials = [...compositions(degree, ring.size)].sort((a, b) => ring.compare(b, 0, a, 0));
  return monomials.map((monomial) => ring.term(ring.field.one, monomial));
}

/** It is never 0 as a polynomial, and does not depend on the ring's order or on the names of its variables. */
export function randomForm(ring: Ring, degree: number, seed: bigint): Polynomial {
  const random = new Random([...`${degree} ${seed}`].reduce((hash, digit) => mixHash(hash, digit.charCodeAt(0)), 0));
  const monomials = [...compositions(degree, ring.size)];
  const exponents = new Int32Array(monomials.length * ring.size);
  for (const [t, monomial] of monomials.entries()) exponents.set(monomial, t * ring.size);
  for (;;) {
    const form = ring.fromTerms(
      monomials.map(() => randomCoefficient(ring, random)),
      exponents,
    );
    if (!form.isZero()) return form;
  }
}

/** Uniform in a finite field. With parameters, it lies in the field of constants below them. */
function randomCoefficient({ field }: Ring, random: Random): unknown {
  const p = field.characteristic;
  if (p === 0n) return field.fromInteger(BigInt((1 + random.below(HEIGHT)) * (random.below(2) ? 1 : -1)));
  const residue = (): bigint => {
    let n = 0n;
    for (let range = 1n; range < p << 32n; range <<= 32n) n = (n << 32n) | BigInt(random.next());
    return n % p;
  };
  const generated = asGenerated(field);
  if (!generated || generated.parameterCount > 0) return field.fromInteger(residue());
  const { symbols, relations } = generated;
  const element = (a: number): Polynomial => {
    if (a === relations.length) return symbols.integer(residue());
    const powers = Array.from({ length: relations[a].degreeIn(a) }, (_, k) => symbols.variable(a, k));
    return symbols.sum(powers.map((power) => power.multiply(element(a + 1))));
  };
  return generated.elementOf(element(0));
}
