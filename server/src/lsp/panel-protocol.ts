// What the server and the panel share. They ship together, so it may change.
import type { Position, TextEdit } from "vscode-languageserver";
import type { SoFar } from "../evaluation/findings";
import type { Row } from "../evaluation/ideal-table";
import type { ExportFormat } from "../language/printing/exports";
import type { Finding } from "../language/printing/findings";
import type {
  Picture,
  Piece,
  TypesetAbsolute,
  TypesetComponent,
  TypesetGenerators,
  TypesetIdeal,
  TypesetMatrix,
  TypesetOperators,
  TypesetResolution,
  TypesetSolution,
  TypesetStaircase,
} from "../language/printing/panel-views";
import type { Staircase } from "../language/printing/staircase";
import type { Trial } from "../language/printing/trial";
import type { Formula, TypesetConjugates, TypesetValue } from "../language/printing/typeset-value";
import type { Verification } from "../language/values/value";

export { COLUMNS, cellsOf } from "./table-columns";
export type {
  ExportFormat,
  Finding,
  Formula,
  Picture,
  Piece,
  Row,
  SoFar,
  Staircase,
  Trial,
  TypesetAbsolute,
  TypesetComponent,
  TypesetConjugates,
  TypesetGenerators,
  TypesetIdeal,
  TypesetMatrix,
  TypesetResolution,
  TypesetSolution,
  TypesetStaircase,
  TypesetValue,
  Verification,
};

/** What can be asked about an ideal, and the built-in function that answers. */
export const QUESTIONS = {
  decompose: { title: "Primary decomposition", builtin: "decompose" },
  radical: { title: "Radical", builtin: "radical" },
  canonical: { title: "Canonical decomposition", builtin: "canonicalDecomposition" },
  irreducible: { title: "Irreducible decomposition", builtin: "irreducibleDecomposition" },
  gorenstein: { title: "Gorenstein decomposition", builtin: "gorensteinDecomposition" },
  hull: { title: "Equidimensional hull", builtin: "equidimensionalHull" },
  resolution: { title: "Free resolution", builtin: "resolution" },
  compare: { title: "Compare algorithms", builtin: undefined },
  value: { title: "Value", builtin: undefined },
} as const;
export type Question = keyof typeof QUESTIONS;

export const ALL_QUESTIONS = Object.keys(QUESTIONS) as Question[];
/** Those without a lens of their own. */
export const MORE_QUESTIONS = ALL_QUESTIONS.slice(2, -1);

/** Each is the command `lasker.` followed by its name, which takes a file's URI and a position. */
export const LENSES = ["decompose", "radical", "more", "table", "resolution"] as const;
export type Lens = (typeof LENSES)[number];

export interface Place {
  readonly uri: string;
  readonly position: Position;
  /** An ideal that is still declared under this name is meant, even if it has left the position. */
  readonly name?: string;
  /** A list of ideals is meant, and not an ideal that it is computed from. */
  readonly isList?: boolean;
  /** Of that list, counted from 1. */
  readonly entry?: number;
}

/** Whether two places, in one version of a file, stand for the same statement. */
export const isSamePlace = (a: Place, b?: Place): boolean =>
  a.uri === b?.uri &&
  a.entry === b.entry &&
  ((a.name !== undefined && a.name === b.name) || a.position.line === b.position.line);

/** Takes a Place, and gives a Subject or an Absence. It computes nothing. */
export const SUBJECT_REQUEST = "lasker/subject";

/** The value that the panel is about. Questions are about its ideal: itself, or the one that it is computed from. */
export interface Subject {
  /** Changes with every edit that changes the ideal or what it depends on. */
  readonly key: string;
  /** Where to find it again. */
  readonly place: Place;
  readonly isTable: boolean;
  /** A matrix takes the place of the ideal. */
  readonly isModule?: boolean;
  /** Its algorithms are being compared, or have been. */
  readonly isCompared?: boolean;
  /** As it is written in the file. */
  readonly source: string;
  readonly nameLatex: string;
  readonly ringLatex: string;
  readonly ringName: string;
  readonly ringNameLatex: string;
  /** Those that can be asked, though some hang on a hypothesis: see the part `refusals`. */
  readonly questions: readonly Question[];
  /** What the value is, in LaTeX: a heading, and its name if it has one. */
  readonly value: { readonly heading: string; readonly name?: string };
  readonly variablesLatex: readonly string[];
  /** The source does not show its generators. */
  readonly isComputed: boolean;
  /** Whether it has complex points, to draw and to solve for. */
  readonly isRational: boolean;
  readonly isOverField: boolean;
  /** The question that the source itself asks, as `decompose(I, strategy: sy)` does. All but a declared ideal ask for their value. */
  readonly written?: { readonly question: Question; readonly strategy?: string; readonly strategyTitle?: string };
}

export interface Absence {
  readonly reason: string;
}

export type Result =
  | { readonly kind: "value"; readonly value: TypesetValue; readonly isWritable: boolean }
  /** Its items are the part `entries`. Those of a plain list are numbers, polynomials or truth values. */
  | { readonly kind: "list"; readonly length: number; readonly isPlain: boolean; readonly isWritable: boolean }
  | { readonly kind: "components"; readonly components: readonly TypesetComponent[] }
  | { readonly kind: "resolution"; readonly resolution: TypesetResolution }
  | { readonly kind: "ideals"; readonly ideals: readonly TypesetIdeal[] }
  | { readonly kind: "ideal"; readonly ideal: TypesetIdeal; readonly isUnchanged: boolean };

/** A function that has several algorithms. */
export interface Contest {
  readonly builtin: string;
  readonly strategies: readonly string[];
  /** What each is called in words. */
  readonly titles: Readonly<Record<string, string>>;
}

/** A piece of an answer that can be put into the file. */
export interface Snippet {
  readonly kind: "ideal" | "polynomial";
  readonly source: string;
}

export interface Insertion {
  /** The name that it gets. */
  readonly name: string;
  readonly uri: string;
  /** Of the file that the edit is for. */
  readonly version: number;
  readonly edit: TextEdit;
}

/** The parts of an answer. Each is asked for by itself, so that a slow one holds up no other. */
export interface Parts {
  ideal: TypesetIdeal;
  /** As they are written. */
  generators: TypesetGenerators;
  /** Of a module. */
  matrix: TypesetMatrix;
  result: Result;
  /** Of a list: `count` of them, after the first `index`. */
  entries: readonly TypesetValue[];
  /** The questions whose hypotheses the ideal does not meet. */
  refusals: readonly Question[];
  /** Of `snippet`, or else of the whole result. */
  insertion: Insertion;
  nilpotencyIndices: readonly number[];
  /** Of component number `index`, counted from 0. */
  operators: TypesetOperators;
  containments: readonly (readonly [inner: number, outer: number])[];
  /** In `window`, if one is given. */
  picture: Picture;
  staircase: TypesetStaircase;
  absolute: readonly TypesetAbsolute[];
  /** To `count` digits. */
  solutions: readonly TypesetSolution[];
  /** The resolution's map number `index`. */
  map: TypesetMatrix;
  steps: readonly string[];
  verification: Verification;
  contests: readonly Contest[];
  /** Of `builtin` and `strategy`, or else of the question. */
  trial: Trial;
  /** In `format`. */
  exported: string;
  /** Of a table. */
  length: number;
  /** Its row number `index`, as far as it has come. */
  row: { readonly row: Row; readonly setback?: Setback };
}

/** `brief` is for what comes with a click but was not its aim. `begun` is for its aim, which a stop may have ended since. */
export type Budget = "unasked" | "brief" | "requested" | "begun";

export interface PartWish<P extends keyof Parts = keyof Parts> {
  readonly part: P;
  readonly budget: Budget;
  readonly builtin?: string;
  readonly strategy?: string;
  readonly index?: number;
  readonly count?: number;
  readonly window?: Picture["window"];
  readonly snippet?: Snippet;
  readonly format?: ExportFormat;
  /** With it, the answer is the next Update, and requested work outlasts the request. */
  readonly seen?: PartState;
}

export interface PartState {
  readonly phase: "running" | "halted";
  /** The one that is working on it. */
  readonly job?: number;
  /** The version of what is known so far. */
  readonly found: number;
}

export const NOTHING_SEEN: PartState = { phase: "running", found: 0 };

/** Takes PartParams, and gives a Reply or an Update. */
export const PART_REQUEST = "lasker/part";

export interface PartParams extends PartWish {
  readonly place: Place;
  /** The subject's. If an edit has changed it, the request fails. */
  readonly key: string;
  readonly question: Question;
}

/** Work that is `paused` or `cancelled` can be asked for again. `refused` is for input outside the hypotheses. */
export interface Setback {
  readonly kind: "paused" | "cancelled" | "refused" | "failed";
  readonly message: string;
}

export type Reply<T = unknown> = { readonly kind: "done"; readonly value: T } | Setback;

export type Update<T = unknown> = (Reply<T> | { readonly kind: "running"; readonly seconds?: number }) & {
  /** Unless this is the last. It is to be sent back as `seen`. */
  readonly state?: PartState;
  readonly soFar?: SoFar;
};

/** A row is done as far as it has come, and has its setback inside. */
export function setbackIn(update: Update): Setback | undefined {
  if (update.kind === "running") return undefined;
  return update.kind === "done" ? (update.value as { setback?: Setback } | undefined)?.setback : update;
}
