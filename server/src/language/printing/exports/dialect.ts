import { block, lex } from "../../../algebra/polynomial/order";
import type { Item, PortableRing } from "./portable";

/** A ring with the names that it has in the output. */
export interface NamedRing extends Omit<PortableRing, "relations"> {
  readonly name: string;
  /** Free for the rings on the way to this one. */
  readonly scratchName: string;
  readonly variables: readonly string[];
  readonly parameters: readonly string[];
  /** From the first adjoined to the last. */
  readonly roots: readonly { readonly name: string; readonly minimal: string }[];
}

/** How one system writes things. */
export interface Dialect {
  readonly commentMark: string;
  /** What makes a name that is taken into another. */
  readonly suffix: string;
  /** A name that the system accepts and does not reserve, as close as can be to the user's. */
  variable(name: string, all: readonly string[]): string;
  /** The same for a ring or a value. */
  identifier(name: string, variables: readonly string[]): string;
  declare(ring: NamedRing): string;
  /** Goes back to a ring that was declared earlier. */
  use(ring: NamedRing): string;
  /** `spell` puts the variables' names into a polynomial. */
  assign(name: string, item: Item, spell: (polynomial: string) => string, ring?: NamedRing): string;
}

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

export function greekName(letter: string): string | undefined {
  const lower = letter.toLowerCase();
  const name = lower.length === 1 ? GREEK.split(" ")[lower.charCodeAt(0) - "α".charCodeAt(0)] : undefined;
  return name && lower !== letter ? name[0].toUpperCase() + name.slice(1) : name;
}

/** Letters, digits and underscores: `α_(1,2)` is `alpha_1_2`. */
export const asciiName = (name: string): string =>
  name
    .replace(/[()]/g, "")
    .replaceAll(",", "_")
    .replace(/\W/gu, (c) => greekName(c) ?? `u${c.codePointAt(0)?.toString(16)}`);

/**
 * The systems reserve thousands of words, and their libraries more, so it is the safe names that are listed:
 * one letter with or without a number, and the Greek letters that the caller does not except.
 */
export function isSafe(name: string, exceptions: readonly string[]): boolean {
  const stem = name.replace(/[\d_]+$/, "");
  return stem.length === 1 || (GREEK.split(" ").includes(stem) && !exceptions.includes(name));
}

/**
 * For a system whose fields have parameters or one root, but no more. Other roots become the last variables, under
 * lex, and their minimal polynomials join the modulus. That gives the same ring.
 */
export function withoutTower(ring: NamedRing, takesRoot = true): NamedRing {
  const { roots, parameters, variables, modulus = [], order } = ring;
  if (roots.length === 0 || (takesRoot && roots.length === 1 && parameters.length === 0)) return ring;
  return {
    ...ring,
    roots: [],
    variables: [...variables, ...roots.map((root) => root.name).reverse()],
    modulus: [...roots.map((root) => root.minimal), ...modulus],
    order: block([order, lex(roots.length)]),
  };
}
