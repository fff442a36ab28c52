// Views for the panel, with formulas in LaTeX. Each runs in a worker: `evaluator.show(term, name, demand)`.

import { toDouble } from "../../algebra/geometry/numbers";
import type { Picture, Piece } from "../../algebra/geometry/picture-data";
import { type BettiTable, bettiTable, regularityOf } from "../../algebra/module/betti";
import type { ModuleComponent } from "../../algebra/rings/functions/module-primes";
import { kindOf } from "../../algebra/rings/kind-of";
import type { Component } from "../../algebra/rings/ring-kind";
import { absoluteParts } from "../builtins/absolute";
import * as engine from "../builtins/engine";
import { presentationOf } from "../builtins/operation";
import type { Ideal, Live, Matrix, Polynomial } from "../values/live";
import { absoluteLatex, conjugatesNoun } from "./absolute";
import { coordinateLatex, nameLatex, textLatex } from "./latex";
import { numbered, symbolNames } from "./numbered";
import { operatorLatex, operatorText } from "./operators";
import { type Staircase, staircaseOf } from "./staircase";
import { coordinateText } from "./text";
import { trial } from "./trial";

export type { Picture, Piece };

export interface TypesetGenerators {
  readonly generators: readonly string[];
  /** The same as source, if they can be written in the ring. */
  readonly sources?: readonly string[];
}

export interface TypesetIdeal extends TypesetGenerators {
  /** -1 for the whole ring. */
  readonly dimension: number;
  /** Absent where the ring has no such notion. */
  readonly degree?: string;
}

export interface TypesetComponent {
  readonly primary: TypesetIdeal;
  /** Absent when the component is prime itself. */
  readonly prime?: TypesetIdeal;
  readonly multiplicity?: string;
  readonly embedded: boolean;
  /** For a module, this is the component, and `primary` is its prime again. */
  readonly submodule?: TypesetMatrix;
  readonly hasOperators?: boolean;
}

export interface TypesetOperators {
  readonly first: readonly { readonly latex: string; readonly source: string }[];
  readonly count: number;
}

export interface TypesetStaircase extends TypesetGenerators {
  /** The number of standard monomials, if it is finite. */
  readonly count?: string;
  readonly shape?: Staircase;
}

export interface TypesetSolution {
  readonly coordinates: readonly { readonly latex: string; readonly text: string; readonly exact: boolean }[];
  readonly multiplicity: number;
  readonly real: boolean;
  readonly component: number;
}

export interface TypesetAbsolute {
  readonly component: number;
  /** "2 lines". */
  readonly noun: string;
  readonly generators: readonly string[];
  /** The equation of the generator of their field. */
  readonly field: string;
}

export interface TypesetResolution {
  /** `@` stands for the ring. */
  readonly modules: readonly string[];
  readonly ranks: readonly number[];
  /** For a homogeneous ideal. */
  readonly betti?: BettiTable;
  /** Of R/I, in the standard grading. */
  readonly regularity?: number;
  readonly isWeighted?: boolean;
  /** Over a local ring it is minimal without being graded. */
  readonly isLocallyMinimal?: boolean;
  /** Further modules may follow. */
  readonly isCut?: boolean;
  /** It resolves the cokernel of a matrix, and not R/I. */
  readonly isOfCokernel?: boolean;
}

export interface TypesetMatrix {
  readonly rows: readonly (readonly string[])[];
  /** The same entries as source. */
  readonly sources: readonly (readonly string[])[];
  readonly size: readonly [rows: number, columns: number];
}

const LARGEST_MATRIX = 24;
const MOST_OPERATORS = 100;
/** A free module is written with its twists if it has no more than these. */
const MOST_TWISTS = 3;

function as<K extends Live["kind"]>(kind: K, live: Live): Extract<Live, { kind: K }> {
  if (live.kind !== kind) throw new Error(`a ${live.kind} cannot be shown as a ${kind}`);
  return live as Extract<Live, { kind: K }>;
}

export function generatorsLatex(generators: readonly Polynomial[]): string[] {
  if (generators.length === 0) return ["0"];
  const names = symbolNames(generators[0].ring).map(nameLatex);
  return generators.map((f) => textLatex(`${numbered(f)}`, names));
}

export const typesetGenerators = (generators: readonly Polynomial[]): TypesetGenerators => ({
  generators: generatorsLatex(generators),
  sources: generators.length === 0 ? ["0"] : generators.map(String),
});

const typeset = (ideal: Ideal): TypesetIdeal => ({
  ...typesetGenerators(engine.shortGenerators(ideal)),
  dimension: ideal.dimension(),
  degree: ideal.hilbertSeries()?.degree.toString(),
});

/** A component that is prime is one object with its prime again, which lets the engine skip work. A module has its primes. */
function componentsOf(live: Live): Component[] {
  if (live.kind === "moduleDecomposition") return live.components.map((it) => ({ ...it, primary: it.prime }));
  return as("decomposition", live).components.map((component) => {
    const multiplicity = engine.multiplicity(component);
    const isPrime = multiplicity ? multiplicity === 1n : engine.isSubset(component.prime, component.primary);
    return isPrime ? { ...component, primary: component.prime } : component;
  });
}

function typesetMatrix({ rows, rowCount, columnCount }: Matrix): TypesetMatrix {
  const block = columnCount === 0 ? [] : rows.slice(0, LARGEST_MATRIX).map((row) => row.slice(0, LARGEST_MATRIX));
  return {
    rows: block.map(generatorsLatex),
    sources: block.map((row) => row.map(String)),
    size: [rowCount, columnCount],
  };
}

function typesetSubmodule({ primary, prime, embedded }: ModuleComponent): TypesetComponent {
  const ideal = typeset(prime);
  const multiplicity = ideal.degree && `${engine.moduleDegree(primary) / BigInt(ideal.degree)}`;
  return { primary: ideal, prime: ideal, multiplicity, embedded, submodule: typesetMatrix(primary) };
}

function freeModuleLatex(rank: number, degrees: readonly number[] = []): string {
  const power = (base: string, count: number): string => (count === 1 ? base : `${base}^{${count}}`);
  const twists = [...new Set(degrees)].sort((a, b) => a - b);
  if (twists.length === 0 || twists.length > MOST_TWISTS) return power("@", rank);
  const summand = (d: number): string => power(d === 0 ? "@" : `@(${-d})`, degrees.filter((e) => e === d).length);
  return twists.map(summand).join(" \\oplus ");
}

export const PANEL_VIEWS = {
  trial,

  typesetIdeal: (live: Live): TypesetIdeal => typeset(as("ideal", live).value),

  /** Of a list of polynomials. */
  typesetGenerators: (live: Live): TypesetGenerators =>
    typesetGenerators(as("list", live).items.map((item) => as("polynomial", item).value)),

  typesetIdeals: (live: Live): TypesetIdeal[] => as("list", live).items.map((item) => typeset(as("ideal", item).value)),

  typesetComponents: (live: Live): TypesetComponent[] =>
    live.kind === "moduleDecomposition"
      ? live.components.map(typesetSubmodule)
      : componentsOf(live).map((component) => ({
          primary: typeset(component.primary),
          prime: component.primary === component.prime ? undefined : typeset(component.prime),
          multiplicity: engine.multiplicity(component)?.toString(),
          embedded: component.embedded,
          hasOperators: component.primary !== component.prime && engine.hasOperators(component.prime.ring),
        })),

  /** Of a list: the decomposition, and the place of a component, counted from 0. */
  typesetOperators(live: Live): TypesetOperators {
    const [decomposition, place] = as("list", live).items;
    const { components } = as("decomposition", decomposition);
    const all = engine.operatorsOfComponent(components[toDouble(as("number", place).value)]);
    const first = all.slice(0, MOST_OPERATORS).map((it) => ({ latex: operatorLatex(it), source: operatorText(it) }));
    return { first, count: all.length };
  },

  nilpotencyIndices: (live: Live): number[] =>
    componentsOf(live).map((component) => engine.componentNilpotencyIndex(component)),

  containments: (live: Live): [inner: number, outer: number][] => engine.containments(componentsOf(live)),

  picture: (live: Live): Picture =>
    engine.realPicture(
      componentsOf(live),
      (live.kind === "moduleDecomposition" ? live.matrix : as("decomposition", live).ideal).ring.size,
    ),

  /** Of a list: the decomposition, and then the low and the high end of each axis. */
  pictureWithin(live: Live): Picture {
    const [decomposition, ...ends] = as("list", live).items;
    const bounds = ends.map((end) => toDouble(as("number", end).value));
    const ranges = Array.from({ length: bounds.length / 2 }, (_, i): [number, number] => [
      bounds[2 * i],
      bounds[2 * i + 1],
    ]);
    return engine.realPicture(componentsOf(decomposition), ranges.length, ranges);
  },

  steps: (live: Live): string[] =>
    live.kind === "matrix" ? engine.moduleDerivation(live.value) : engine.derivationOf(as("ideal", live).value),

  staircase(live: Live): TypesetStaircase {
    const ideal = as("ideal", live).value;
    const { ring } = ideal;
    return {
      ...typesetGenerators(ideal.leads().map((lead) => ring.term(ring.field.one, lead))),
      count: engine.vectorSpaceDimension(ideal)?.toString(),
      shape: staircaseOf(ideal.leads(), ring.size),
    };
  },

  /** Only the primes that do not stay prime. */
  typesetAbsolute: (live: Live): TypesetAbsolute[] =>
    componentsOf(live).flatMap(({ prime }, component) => {
      const parts = absoluteParts(engine, prime);
      const [generators, field] = absoluteLatex(parts);
      return field ? { component, noun: conjugatesNoun(parts), generators, field } : [];
    }),

  typesetResolution(live: Live): TypesetResolution {
    const { ranks, degrees, isWeighted, isLocallyMinimal, isCut, resolved } = as("resolution", live);
    const betti = degrees && bettiTable(degrees);
    const modules = ranks.map((rank, i) => freeModuleLatex(rank, degrees?.[i]));
    // Over a quotient ring the table does not give the regularity.
    const isOverBase = kindOf(presentationOf(resolved).ring).modulus.length === 0;
    const regularity = betti && isOverBase && !isWeighted && !isCut ? regularityOf(betti) : undefined;
    return {
      modules,
      ranks,
      betti,
      regularity,
      isWeighted,
      isLocallyMinimal,
      isCut,
      isOfCokernel: resolved.kind === "matrix",
    };
  },

  typesetMatrix: (live: Live): TypesetMatrix => typesetMatrix(as("matrix", live).value),

  typesetSolutions: (live: Live): TypesetSolution[] =>
    as("solutions", live).points.map(({ coordinates, ...rest }) => ({
      coordinates: coordinates.map((coordinate) => ({
        latex: coordinateLatex(coordinate),
        text: coordinateText(coordinate),
        exact: coordinate.exact,
      })),
      ...rest,
    })),
};
