// Views for the panel, with formulas in LaTeX. Each runs in a worker: `evaluator.show(term, name, demand)`.
import type { Rational } from "../../algebra/coefficients/rationals";
import { type Component, containments, multiplicity } from "../../algebra/decomposition/component";
import { derivationOf } from "../../algebra/decomposition/derivation";
import { componentNilpotencyIndex } from "../../algebra/decomposition/nilpotency";
import { realPicture } from "../../algebra/geometry/picture";
import type { Picture, Piece } from "../../algebra/geometry/picture-data";
import { shortGenerators } from "../../algebra/ideal/generators";
import { vectorSpaceDimension } from "../../algebra/ideal/invariants";
import { type BettiTable, bettiTable, regularityOf } from "../../algebra/module/betti";
import type { Ideal, Live, Polynomial } from "../values/live";
import { numbered } from "./exports/portable";
import { coordinateLatex, nameLatex, textLatex } from "./latex";
import { type Staircase, staircaseOf } from "./staircase";
import { trial } from "./trial";

export type { Picture, Piece };

export interface TypesetIdeal {
  readonly generators: readonly string[];
  /** -1 for the whole ring. */
  readonly dimension: number;
  readonly degree: string;
}

export interface TypesetComponent {
  readonly primary: TypesetIdeal;
  /** Absent when the component is prime itself. */
  readonly prime?: TypesetIdeal;
  readonly multiplicity: string;
  readonly embedded: boolean;
}

export interface TypesetStaircase {
  readonly generators: readonly string[];
  /** The number of standard monomials, if it is finite. */
  readonly count?: string;
  readonly shape?: Staircase;
}

export interface TypesetSolution {
  readonly coordinates: readonly { readonly latex: string; readonly exact: boolean }[];
  readonly multiplicity: number;
  readonly real: boolean;
  readonly component: number;
}

export interface TypesetResolution {
  /** `@` stands for the ring. */
  readonly modules: readonly string[];
  readonly ranks: readonly number[];
  /** For a homogeneous ideal. */
  readonly betti?: BettiTable;
  /** Of R/I, in the standard grading. */
  readonly regularity?: number;
}

export interface TypesetMatrix {
  readonly rows: readonly (readonly string[])[];
  readonly isClipped: boolean;
}

const LARGEST_MATRIX = 24;
/** A free module is written with its twists if it has no more than these. */
const MOST_TWISTS = 3;

function as<K extends Live["kind"]>(kind: K, live: Live): Extract<Live, { kind: K }> {
  if (live.kind !== kind) throw new Error(`a ${live.kind} cannot be shown as a ${kind}`);
  return live as Extract<Live, { kind: K }>;
}

function generatorsLatex(generators: readonly Polynomial[]): string[] {
  if (generators.length === 0) return ["0"];
  const names = generators[0].ring.names.map(nameLatex);
  return generators.map((f) => textLatex(`${numbered(f)}`, names));
}

const typeset = (ideal: Ideal): TypesetIdeal => ({
  generators: generatorsLatex(shortGenerators(ideal)),
  dimension: ideal.dimension(),
  degree: `${ideal.degree()}`,
});

/** A component that is prime is one object with its prime again, which lets the engine skip work. */
const componentsOf = (live: Live): Component<unknown>[] =>
  as("decomposition", live).components.map((component) =>
    multiplicity(component) === 1n ? { ...component, primary: component.prime } : component,
  );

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

  typesetIdeals: (live: Live): TypesetIdeal[] => as("list", live).items.map((item) => typeset(as("ideal", item).value)),

  typesetComponents: (live: Live): TypesetComponent[] =>
    componentsOf(live).map((component) => ({
      primary: typeset(component.primary),
      prime: component.primary === component.prime ? undefined : typeset(component.prime),
      multiplicity: `${multiplicity(component)}`,
      embedded: component.embedded,
    })),

  nilpotencyIndices: (live: Live): number[] => componentsOf(live).map(componentNilpotencyIndex),

  containments: (live: Live): [inner: number, outer: number][] => containments(componentsOf(live)),

  picture: (live: Live): Picture =>
    realPicture(componentsOf(live) as Component<Rational>[], as("decomposition", live).ideal.ring.size),

  steps: (live: Live): string[] => derivationOf(as("ideal", live).value),

  staircase(live: Live): TypesetStaircase {
    const ideal = as("ideal", live).value;
    const { ring } = ideal;
    return {
      generators: generatorsLatex(ideal.leads().map((lead) => ring.term(ring.field.one, lead))),
      count: vectorSpaceDimension(ideal)?.toString(),
      shape: staircaseOf(ideal.leads(), ring.size),
    };
  },

  typesetResolution(live: Live): TypesetResolution {
    const { ranks, degrees, isWeighted } = as("resolution", live);
    const betti = degrees && bettiTable(degrees);
    const modules = ranks.map((rank, i) => freeModuleLatex(rank, degrees?.[i]));
    return { modules, ranks, betti, regularity: betti && !isWeighted ? regularityOf(betti) : undefined };
  },

  typesetMatrix(live: Live): TypesetMatrix {
    const { rows, rowCount, columnCount } = as("matrix", live).value;
    return {
      rows: rows.slice(0, LARGEST_MATRIX).map((row) => generatorsLatex(row.slice(0, LARGEST_MATRIX))),
      isClipped: Math.max(rowCount, columnCount) > LARGEST_MATRIX,
    };
  },

  typesetSolutions: (live: Live): TypesetSolution[] =>
    as("solutions", live).points.map(({ coordinates, ...rest }) => ({
      coordinates: coordinates.map((coordinate) => ({ latex: coordinateLatex(coordinate), exact: coordinate.exact })),
      ...rest,
    })),
};
