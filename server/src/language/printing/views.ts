// The ways to show a value. Showing an ideal may need its basis, so a view is computed in a worker like any job.
import { associatedPrimes, embeddedPrimes } from "../../algebra/decomposition/decompose";
import { shortGenerators } from "../../algebra/ideal/generators";
import { idealsEqual } from "../../algebra/ideal/membership";
import { clip, oneLine } from "../problem";
import type { Ideal, Live } from "../values/live";
import { numbered, toPortable } from "./exports/portable";
import { HINT_VIEWS } from "./hint-views";
import { HOVER_VIEWS } from "./hover-views";
import { toJson } from "./json";
import { nameLatex, textLatex } from "./latex";
import { idealLine, toBareText, toSource, toText } from "./text";

export interface PrimeSummary {
  readonly text: string;
  readonly dimension: number;
  readonly embedded: boolean;
}

export interface TypesetIdeal {
  /** In LaTeX. */
  readonly generators: readonly string[];
  readonly dimension: number;
}

export interface TypesetComponent {
  readonly primary: TypesetIdeal;
  /** Absent when the component is prime itself. */
  readonly prime?: TypesetIdeal;
  readonly embedded: boolean;
}

function typeset(ideal: Ideal): TypesetIdeal {
  const generators = shortGenerators(ideal).map((f) => textLatex(`${numbered(f)}`, f.ring.names.map(nameLatex)));
  return { generators: generators.length > 0 ? generators : ["0"], dimension: ideal.dimension() };
}

function idealIn(live: Live): Ideal {
  if (live.kind !== "ideal") throw new Error(`a ${live.kind} cannot be shown as an ideal`);
  return live.value;
}

export const VIEWS = {
  ...HINT_VIEWS,
  ...HOVER_VIEWS,
  text: toText,
  source: toSource,
  portable: toPortable,
  json: (live: Live): string => JSON.stringify(toJson(live)),
  /** For a message. */
  brief: (live: Live): string => clip(oneLine(toBareText(live)).replace(/(?<=[<[]) | (?=[>\]])/g, "")),

  primes(live: Live): PrimeSummary[] {
    const embedded = embeddedPrimes(idealIn(live));
    return associatedPrimes(idealIn(live)).map((prime) => ({
      text: idealLine(prime),
      dimension: prime.dimension(),
      embedded: embedded.some((other) => idealsEqual(prime, other)),
    }));
  },

  typesetIdeal: (live: Live): TypesetIdeal => typeset(idealIn(live)),

  typesetComponents(live: Live): TypesetComponent[] {
    if (live.kind !== "decomposition") throw new Error(`a ${live.kind} has no components`);
    return live.components.map(({ primary, prime, embedded }) => ({
      primary: typeset(primary),
      prime: idealsEqual(primary, prime) ? undefined : typeset(prime),
      embedded,
    }));
  },
};

export type ViewName = keyof typeof VIEWS;
export type Viewed<V extends ViewName> = ReturnType<(typeof VIEWS)[V]>;
