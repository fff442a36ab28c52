// The ways to show a value. Showing an ideal may need its basis, so a view is computed in a worker like any job.
import { clip, oneLine } from "../problem";
import type { Ideal, Live } from "../values/live";
import { toPortable } from "./exports/portable";
import { type Finding, findingOf } from "./findings";
import { HOVER_VIEWS } from "./hover-views";
import { PANEL_VIEWS } from "./panel-views";
import { jsonPieces, textPieces } from "./pieces";
import { idealLine, toBareText, toSource, toText } from "./text";
import { typesetValue } from "./typeset-value";

export interface PrimeSummary {
  readonly text: string;
  readonly dimension: number;
  readonly embedded: boolean;
}

function idealIn(live: Live): Ideal {
  if (live.kind !== "ideal") throw new Error(`a ${live.kind} cannot be shown as an ideal`);
  return live.value;
}

export const VIEWS = {
  ...HOVER_VIEWS,
  ...PANEL_VIEWS,
  typesetValue,
  text: toText,
  source: toSource,
  portable: toPortable,
  json: jsonPieces,
  printout: textPieces,
  /** For a message. */
  brief: (live: Live): string => clip(oneLine(toBareText(live)).replace(/(?<=[<[]) | (?=[>\]])/g, "")),

  /** Of an ideal, or of any decomposition. */
  primes(live: Live): PrimeSummary[] {
    const components = "components" in live ? live.components : idealIn(live).components();
    return components.map(({ prime, embedded }) => ({
      text: idealLine(prime),
      dimension: prime.dimension(),
      embedded,
    }));
  },

  /** Of the list of minimal primes. */
  findings: (live: Live): Finding[] =>
    (live.kind === "list" ? live.items : [live]).map((item) => findingOf({ prime: idealIn(item), embedded: false })),
};

export type ViewName = keyof typeof VIEWS;
export type Viewed<V extends ViewName> = Gathered<ReturnType<(typeof VIEWS)[V]>>;
type Gathered<T> = T extends Generator<string> ? Pieces : T;
/** A text in parts, of which all but the last may be UTF-8 that is cut anywhere. */
export type Pieces = readonly (string | Uint8Array)[];
