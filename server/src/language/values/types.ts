import type { RingDescription } from "./ring";

/** What the checker knows of a value. */
export interface Type {
  /** The entries of an empty list are of kind `nothing`, and those of a list of unlike things of kind `mixed`. */
  readonly kind:
    | "boolean"
    | "number"
    | "polynomial"
    | "ideal"
    | "matrix"
    | "list"
    | "decomposition"
    | "moduleDecomposition"
    | "operator"
    | "factorization"
    | "series"
    | "solutions"
    | "absolutePrimes"
    | "map"
    | "resolution"
    | "betti"
    | "ring"
    | "nothing"
    | "mixed";
  /** For a list, the ring of its entries, and for a map its source. */
  readonly ring?: RingDescription;
  readonly item?: Type;
  /** The ring that a map goes to. */
  readonly target?: RingDescription;
}

export const NUMBER: Type = { kind: "number" };
export const BOOLEAN: Type = { kind: "boolean" };

export const listOf = (item: Type): Type => ({ kind: "list", item, ring: item.ring });

const ELEMENTARY: readonly Type["kind"][] = ["boolean", "number", "polynomial", "matrix", "nothing"];

/** Whether its values hold no ideal, nor anything that was computed from one. */
export const isElementary = ({ kind, item }: Type): boolean => (item ? isElementary(item) : ELEMENTARY.includes(kind));

/** Each of these can stand for the next. */
const WIDENING: readonly Type["kind"][] = ["number", "polynomial", "ideal"];

/** The type that can stand for all of `types`, which belong to one ring. */
export function commonType(types: readonly Type[]): Type {
  return types.reduce(
    (a, b) => {
      if (a.kind === "nothing" || b.kind === "nothing") return a.kind === "nothing" ? b : a;
      if (a.item && b.item) return listOf(commonType([a.item, b.item]));
      const [i, j] = [WIDENING.indexOf(a.kind), WIDENING.indexOf(b.kind)];
      if (i >= 0 && j >= 0) return i > j ? a : b;
      return a.kind === b.kind && a.target?.key === b.target?.key ? a : { kind: "mixed", ring: a.ring ?? b.ring };
    },
    { kind: "nothing" },
  );
}

const NOUNS: Record<Type["kind"], [one: string, many: string]> = {
  boolean: ["a truth value", "truth values"],
  number: ["a number", "numbers"],
  polynomial: ["a polynomial", "polynomials"],
  ideal: ["an ideal", "ideals"],
  matrix: ["a matrix", "matrices"],
  list: ["a list", "lists"],
  decomposition: ["a decomposition", "decompositions"],
  moduleDecomposition: ["a decomposition of a module", "decompositions of modules"],
  operator: ["a differential operator", "differential operators"],
  factorization: ["a factorization", "factorizations"],
  series: ["a Hilbert series", "Hilbert series"],
  solutions: ["a set of solutions", "sets of solutions"],
  absolutePrimes: ["a set of absolute primes", "sets of absolute primes"],
  map: ["a ring map", "ring maps"],
  resolution: ["a resolution", "resolutions"],
  betti: ["a Betti table", "Betti tables"],
  ring: ["a ring", "rings"],
  nothing: ["an entry of an empty list", "nothing"],
  mixed: ["an entry of a list of unlike things", "unlike things"],
};

export const typeText = ({ kind, item }: Type): string => (item ? `a list of ${NOUNS[item.kind][1]}` : NOUNS[kind][0]);
