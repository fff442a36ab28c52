// What a ring needs computed before anything in it can be: its modulus, or that its minimal polynomials are irreducible.
import { LRUCache } from "lru-cache";
import { pack } from "../families/program";
import { spell } from "../values/field";
import type { RingDescription } from "../values/ring";
import type { Term } from "./term";

export interface Premise {
  readonly term: Term;
  /** The ring of which the term is the modulus. */
  readonly quotient?: RingDescription;
}

const premises = new WeakMap<RingDescription, readonly Premise[]>();

export function withPremises(ring: RingDescription, list: readonly Premise[]): RingDescription {
  premises.set(ring, list);
  return ring;
}

/** In the order in which they must be settled. */
export const premisesOf = (ring: RingDescription | undefined): readonly Premise[] => (ring && premises.get(ring)) ?? [];

/** Those of every ring that a job for the term touches. */
export function premisesFor(term: Term): Premise[] {
  const operands = term.kind === "application" ? term.operands : [];
  const rings = [term, ...operands].flatMap(({ type }) => [type.ring, type.target]);
  return [...new Set([...rings, term.kind === "application" ? term.ring : undefined].flatMap(premisesOf))];
}

/** Numbers are never reused, so forgetting one can only make two equal rings count as different. */
const numbers = new LRUCache<string, number>({ maxSize: 2 ** 24, sizeCalculation: (_, text) => 1000 + text.length });
const known = new WeakMap<object, number>();
let nextNumber = 0;

function numberOf(thing: object, describe?: () => string): number {
  const text = known.has(thing) ? undefined : describe?.();
  const number = known.get(thing) ?? (text === undefined ? undefined : numbers.get(text)) ?? nextNumber++;
  if (text !== undefined) numbers.set(text, number);
  known.set(thing, number);
  return number;
}

/** The same for terms that compute the same from the same constants, whatever their names. */
export function structureOf(term: Term): number {
  if (term.kind === "reference") return structureOf(term.target);
  return numberOf(term, () => {
    if (term.kind === "constant") return spell(term.value);
    if (term.kind === "application")
      return `${numberOf(term.operation)} ${term.ring?.key} ${term.operands.map(structureOf)}`;
    const { text, program, inputs } = pack(term);
    return `${text} ${program.rings.map(({ key }) => key)} ${inputs.map((input) => structureOf(input.term))}`;
  });
}
