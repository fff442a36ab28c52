// What random fibres over a finite field show about the algebra A = K(u)[x]/I.
//
// Where no leading coefficient vanishes, the basis specializes, and the fibre has the dimension of A. If a fibre is
// reduced then so is A, and a factor of A of degree k specializes to a product of fields whose degrees add up to k.
// So fibres with no proper subset sum in common prove that A is a field, with no elimination at all.
import type { PrimeField } from "../coefficients/prime-field";
import { degreePattern } from "../factor/degree-pattern";
import type { Workspace } from "../groebner/engine";
import { minimalPolynomial } from "../groebner/quotient-algebra";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { moveTo, specialize } from "../polynomial/transform";
import { Random } from "../random";
import type { Extension } from "./extension";

const MOST_FIBRES = 12;
/** Gives up after this many fibres in a row that rule nothing out. */
const PATIENCE = 5;

export function fibresProveField<C>(extension: Extension<C>): boolean {
  const { degree, blocked } = extension;
  // Bit k says that A may have a factor of degree k.
  let possible = (1n << BigInt(degree)) - 2n;
  for (let k = 0, idle = 0; possible !== 0n && k < MOST_FIBRES && idle < PATIENCE; k++) {
    const pattern = blocked.sample(k, (workspace) => fibrePattern(workspace, extension, new Random(k)));
    const sums = pattern?.reduce((reached, d) => reached | (reached << BigInt(d)), 1n) ?? possible;
    idle = (possible & sums) === possible ? idle + 1 : 0;
    possible &= sums;
  }
  return possible === 0n;
}

/** The degrees of the fields that make up one fibre, unless it is degenerate or the chosen element is not primitive. */
function fibrePattern<C, D>(workspace: Workspace<D>, extension: Extension<C>, random: Random): number[] | undefined {
  const fibre = randomFibre(workspace, extension, random);
  if (!fibre) return undefined;
  const { ring } = fibre[0];
  const form = ring.sum(ring.indices.map((variable) => ring.variable(variable).multiply(ring.integer(random.next()))));
  const minimal = form.isZero() ? [] : minimalPolynomial(form, fibre);
  if (minimal.length !== extension.degree + 1) return undefined;
  return degreePattern(minimal as number[], ring.field as unknown as PrimeField);
}

/** For each unknown, the degree of its minimal polynomial in some fibre: a guide to which one is worth eliminating. */
export function fibreDegrees<C>(extension: Extension<C>): number[] | undefined {
  return extension.blocked.sample(0, (workspace) => {
    const fibre = randomFibre(workspace, extension, new Random(0));
    return fibre?.[0].ring.indices.map(
      (variable) => minimalPolynomial(fibre[0].ring.variable(variable), fibre).length - 1,
    );
  });
}

function randomFibre<C, D>(
  { ring, inputs }: Workspace<D>,
  { parameters, unknowns, minimal }: Extension<C>,
  random: Random,
): Polynomial<D>[] | undefined {
  const fibreRing = new PolynomialRing(ring.field, unknowns.map(String));
  const places = ring.indices.map((variable) => unknowns.indexOf(variable));
  const point = new Map(parameters.map((variable) => [variable, ring.field.fromInteger(BigInt(random.next()))]));
  const fibre: Polynomial<D>[] = [];
  for (const index of minimal) {
    const f = inputs[0][index];
    const g = moveTo(fibreRing, specialize(f, point), places);
    if (g.isZero() || unknowns.some((variable, i) => g.exponent(0, i) !== f.exponent(0, variable))) return undefined;
    fibre.push(g.monic());
  }
  return fibre;
}
