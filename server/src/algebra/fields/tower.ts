// The field of fractions of K[u, x]/P, for a prime P that a triangular set describes, as a field to compute in.
import type { Field } from "../coefficients/field";
import { fromDense } from "../factor/dense/conversion";
import { type Dense, DenseRing, filled } from "../factor/dense/dense-ring";
import { flatteningOf } from "../polynomial/generated-field";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { coefficientsIn, moveTo } from "../polynomial/transform";
import { AlgebraicExtension } from "./algebraic-extension";
import { ParameterField } from "./parameter-field";

export interface Tower<C> {
  readonly parameters: readonly number[];
  /** From the top down. Each polynomial is irreducible in its variable over the floors below. */
  readonly floors: readonly { readonly variable: number; readonly polynomial: Polynomial<C> }[];
}

/** A field L, and the map to it from the polynomials over the prime field in the variables so far. */
interface Level {
  readonly field: Field<unknown>;
  /** The variable that each symbol of L stands for. */
  readonly symbols: readonly number[];
  image(f: Polynomial<unknown>): unknown;
}

/** g as a polynomial in one variable over the tower's field, and the way back, which clears denominators. */
export function overTower<C>(
  tower: Tower<C>,
  g: Polynomial<C>,
  variable: number,
): { image: Polynomial<unknown>; revert(h: Polynomial<unknown>): Polynomial<C> } {
  // The generators of K are floors and parameters too, below the others.
  const flattening = flatteningOf(g.ring);
  const flatten = (f: Polynomial<C>): Polynomial<unknown> => flattening?.flatten(f) ?? f;
  const flat = flatten(g);
  const floors = [
    ...tower.floors.map((floor) => ({ ...floor, polynomial: flatten(floor.polynomial) })),
    ...(flattening?.relations.map((polynomial, i) => ({ variable: flattening.algebraics[i], polynomial })) ?? []),
  ];
  const occurs = (u: number): boolean =>
    flat.degreeIn(u) > 0 || floors.some(({ polynomial }) => polynomial.degreeIn(u) > 0);
  const parameters = [...tower.parameters, ...(flattening?.parameters ?? [])].filter(occurs);
  const top = floors.reduceRight(withFloor, groundLevel(flat.ring, parameters));
  const line = new PolynomialRing(top.field, [g.ring.names[variable]]);
  return {
    image: fromDense(line, denseOver(top, flat, variable), 0),
    revert(h) {
      const back = moveTo(flat.ring, flatteningOf(line)?.flatten(h) ?? h, [variable, ...top.symbols]);
      return flattening?.restore(back) ?? (back as Polynomial<C>);
    },
  };
}

function groundLevel({ field, names, indices }: PolynomialRing<unknown>, parameters: readonly number[]): Level {
  if (parameters.length === 0) return { field, symbols: [], image: (f) => f.leadingCoefficient };
  const fractions = new ParameterField(
    field,
    parameters.map((u) => names[u]),
  );
  const places = indices.map((variable) => parameters.indexOf(variable));
  return {
    field: fractions,
    symbols: parameters,
    image: (f) => fractions.elementOf(moveTo(fractions.symbols, f, places)),
  };
}

function withFloor(below: Level, { variable, polynomial }: Tower<unknown>["floors"][number]): Level {
  const dense = new DenseRing(below.field);
  let minimal: Dense<unknown> | undefined;
  const relation = (): Dense<unknown> => {
    minimal ??= dense.monic(denseOver(below, polynomial, variable));
    return minimal;
  };
  const remainder = (f: Polynomial<unknown>): Dense<unknown> => {
    const image = denseOver(below, f, variable);
    return image.length <= polynomial.degreeIn(variable) ? image : dense.remainder(image, relation());
  };
  // A floor of degree 1 adds nothing to the field, and is solved only if its variable is met.
  if (polynomial.degreeIn(variable) === 1) return { ...below, image: (f) => remainder(f)[0] ?? below.field.zero };
  const field = new AlgebraicExtension(below.field, polynomial.ring.names[variable], relation());
  return { field, symbols: [variable, ...below.symbols], image: remainder };
}

function denseOver({ field, image }: Level, f: Polynomial<unknown>, variable: number): Dense<unknown> {
  const coefficients = filled(f.degreeIn(variable) + 1, field.zero);
  for (const [e, c] of coefficientsIn(f, variable)) coefficients[e] = image(c);
  return new DenseRing(field).trim(coefficients);
}
