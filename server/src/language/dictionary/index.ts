// Look-ups in the table of other systems' names, for messages, fixes, completion, the converter and the manual.
import { ORIGIN_NAMES, type Origin } from "./systems";
import { type Row, type Spelling, TABLE } from "./table";

export { foreignSystemOf } from "./recognize";
export { ORIGIN_NAMES, type Origin, SYSTEM_NAMES, SYSTEMS, type System } from "./systems";

/** A call, taken apart. The receiver of a method is its first parameter. */
export interface Call {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly usage: string;
}

/** A function of other systems, and ours that does its work. */
export interface Counterpart {
  readonly foreign: Call;
  readonly ours: Call;
  readonly origins: readonly Origin[];
  /** How the foreign meaning differs from ours, as a sentence about "it". */
  readonly caveat?: string;
  /** Whether both take the same arguments in the same order, so that changing the name is all that a fix has to do. */
  readonly hasSameArguments: boolean;
}

/** Undefined for an operator. */
function callOf(usage: string): Call | undefined {
  const [, receiver, name, inner] = /^(?:(\w+)\.)?(\w+)\((.*)\)$/.exec(usage) ?? [];
  return name ? { name, usage, parameters: [receiver, ...inner.split(", ")].filter(Boolean) } : undefined;
}

export const spellingsIn = (row: Row, origin: Origin): Spelling[] =>
  [row[origin] ?? []].flat().map((spelling) => (typeof spelling === "string" ? { usage: spelling } : spelling));

function indexByForeignName(): Map<string, Counterpart[]> {
  const index = new Map<string, (Counterpart & { origins: Origin[] })[]>();
  for (const [usage, row] of Object.entries(TABLE)) {
    const ours = callOf(usage) as Call;
    for (const origin of Object.keys(ORIGIN_NAMES) as Origin[]) {
      for (const { usage: theirs, caveat } of spellingsIn(row, origin)) {
        const foreign = callOf(theirs);
        if (!foreign) continue;
        const known = index.get(foreign.name) ?? [];
        const same = known.find((it) => it.ours === ours && it.foreign.usage === theirs && it.caveat === caveat);
        const hasSameArguments = foreign.parameters.join() === ours.parameters.join();
        if (same) same.origins.push(origin);
        else index.set(foreign.name, [...known, { foreign, ours, origins: [origin], caveat, hasSameArguments }]);
      }
    }
  }
  return index;
}

let byForeignName: ReadonlyMap<string, readonly Counterpart[]> | undefined;

/** By the foreign name. Some of these names, such as `dim` and `decompose`, are ours too. */
export function allCounterparts(): ReadonlyMap<string, readonly Counterpart[]> {
  byForeignName ??= indexByForeignName();
  return byForeignName;
}

/** What a function or method of another system is here. A name has several if its meaning goes by system or type. */
export const counterpartsOf = (foreignName: string): readonly Counterpart[] => allCounterparts().get(foreignName) ?? [];

/** The other names of one of our functions. */
export const foreignNamesOf = (ourName: string): string[] =>
  [...allCounterparts()].flatMap(([name, found]) =>
    name !== ourName && found.some(({ ours }) => ours.name === ourName) ? name : [],
  );

/** "Singular", or "Macaulay2, Sage and OSCAR". */
export const originsText = (origins: readonly Origin[]): string =>
  origins
    .map((origin) => ORIGIN_NAMES[origin])
    .join(", ")
    .replace(/, (?=\w+$)/, " and ");
