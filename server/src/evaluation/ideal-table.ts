// The invariants of the ideals in a list, a row for each.
import { termOf } from "../language/builtins/hidden";
import { conversionTo, OPERATORS } from "../language/builtins/operators";
import { ask } from "../language/checking/applications";
import type { Term } from "../language/checking/term";
import { clip, Refusal } from "../language/problem";
import { hasDegrees } from "../language/values/ring";
import { listOf, NUMBER, type Type } from "../language/values/types";
import { isTrue } from "../language/values/value";
import { Cancelled, type Demand } from "./demand";
import { type Evaluator, SpoiledBy } from "./evaluator";

/** What is not known yet is absent, and so is what has no meaning in the ring. */
export interface Row {
  /** `k = 2`, in a family. */
  label?: string;
  dimension?: string;
  degree?: string;
  primes?: string;
  embedded?: string;
  isRadical?: boolean;
  /** Of a set from which none can be left out. */
  generators?: string;
}

const LONGEST_LABEL = 30;

export const isListOfIdeals = ({ type }: Term): boolean => type.kind === "list" && type.item?.kind === "ideal";

export function origin(term: Term): Term {
  let found = term;
  while (found.kind === "reference") found = found.target;
  return found;
}

/** Terms hold their results in the cache, so the parts of a list live as long as it does. */
const parts = new WeakMap<Term, Map<string, Term>>();

function partOf(list: Term, key: string, make: () => Term): Term {
  const known = parts.get(list) ?? new Map<string, Term>();
  parts.set(list, known);
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Term;
}

/** Counted from 1. */
function entryOf(list: Term, place: number): Term {
  const value = { kind: "number", value: { numerator: BigInt(place), denominator: 1n } } as const;
  return termOf(OPERATORS["[]"][0], list, { kind: "constant", value, type: NUMBER, start: 0, end: 0 });
}

/** A polynomial among ideals stands for its principal ideal. */
export const idealAt = (list: Term, place: number): Term =>
  partOf(list, `ideal ${place}`, () => termOf(conversionTo("ideal"), entryOf(list, place)));

/** For each name of a family, the list of its values. Ideals make no labels. */
function labelsOf(list: Term): { name: string; values: Term }[] {
  const family = origin(list);
  if (family.kind !== "comprehension") return [];
  return family.clauses.flatMap(({ names, slot: first, unpacks }, k) => {
    const { item } = family.operands[k].type;
    const type = unpacks ? item?.item : item;
    if (!type || !isShort(type)) return [];
    return names.map((name, i) => {
      const slot = first + i;
      const entry: Term = { kind: "bound", slot, reads: [slot], type, start: 0, end: 0 };
      const operands = [...family.operands.slice(0, -1), entry];
      return { name, values: partOf(family, `slot ${slot}`, () => ({ ...family, operands, type: listOf(type) })) };
    });
  });
}

const isShort = ({ kind, item }: Type): boolean => (item ? isShort(item) : kind === "number" || kind === "polynomial");

export const hasLabels = (list: Term): boolean => labelsOf(list).length > 0;

export async function lengthOf(list: Term, evaluator: Evaluator, demand: Demand): Promise<number> {
  const value = await evaluator.evaluate(list, demand);
  return value.kind === "list" ? value.items.length : 0;
}

/** From the cheapest cell to the dearest, one at a time, so that each job finds the worker that holds the last result. */
async function fill(row: Row, list: Term, place: number, evaluator: Evaluator, demand: Demand): Promise<void> {
  const number = async (term: Term): Promise<string> => {
    const value = await evaluator.evaluate(term, demand);
    return value.kind === "number" ? `${value.value.numerator}` : "∞";
  };
  const labels: string[] = [];
  for (const { name, values } of labelsOf(list)) {
    const entry = partOf(values, `entry ${place}`, () => entryOf(values, place));
    labels.push(`${name} = ${clip(await evaluator.show(entry, "brief", demand), LONGEST_LABEL)}`);
  }
  if (labels.length > 0) row.label = labels.join(", ");
  const ideal = idealAt(list, place);
  row.dimension = await number(ask("dim", ideal));
  if (row.dimension !== "-1" && hasDegrees(ideal.type.ring)) row.degree = await number(ask("degree", ideal));
  const primes = await evaluator.show(ideal, "primes", demand);
  row.primes = `${primes.length}`;
  row.embedded = `${primes.filter(({ embedded }) => embedded).length}`;
  row.isRadical = row.embedded === "0" && isTrue(await evaluator.evaluate(ask("isRadical", ideal), demand));
  row.generators = await number(ask("count", ask("minimalGenerators", ideal)));
}

function asRefusal(error: unknown): Refusal {
  const refusal = error instanceof SpoiledBy ? error.refusal : error;
  if (refusal instanceof Refusal) return refusal;
  throw error;
}

/** Gives the reason if the row stays incomplete. */
export const fillRow = (...work: Parameters<typeof fill>): Promise<Refusal | undefined> =>
  fill(...work).then(() => undefined, asRefusal);

/** The first rows of a list, on one budget. Once that is spent, the rest get what is in the cache. */
export class IdealTable {
  length?: number;
  readonly rows: Row[] = [];
  /** The first reason for a gap. */
  failure?: Refusal;
  isComputing = true;
  readonly done: Promise<void>;

  static readonly MOST_ROWS = 12;

  constructor(list: Term, evaluator: Evaluator, demand: Demand, onProgress?: () => void) {
    const gather = async (): Promise<void> => {
      this.length = await lengthOf(list, evaluator, demand);
      while (this.rows.length < Math.min(this.length, IdealTable.MOST_ROWS)) this.rows.push({});
      for (const [i, row] of this.rows.entries()) {
        const failure = await fillRow(row, list, i + 1, evaluator, demand);
        this.failure ??= failure;
        onProgress?.();
      }
    };
    this.done = gather()
      .catch((error) => {
        if (!(error instanceof Cancelled)) this.failure = asRefusal(error);
      })
      .finally(() => {
        this.isComputing = false;
      });
  }
}
