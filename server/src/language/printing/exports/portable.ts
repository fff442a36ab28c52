// A value in a form that every export format can write without computing. A worker makes it.

import { QQ } from "../../../algebra/coefficients/rationals";
import { asGenerated } from "../../../algebra/polynomial/generated-field";
import type { MonomialOrder } from "../../../algebra/polynomial/order";
import { QuotientRing } from "../../../algebra/rings/quotient";
import { resolution, shortGenerators } from "../../builtins/engine";
import { presentationOf } from "../../builtins/operation";
import { oneLine } from "../../problem";
import type { Ideal, Live, Polynomial, Ring } from "../../values/live";
import type { AbsolutePrimes } from "../../values/value";
import { absoluteLatex } from "../absolute";
import { coordinateLatex, nameLatex, ringLatex, textLatex } from "../latex";
import { numbered, symbolNames } from "../numbered";
import { operatorLatex } from "../operators";
import { factorizationText, toBareText } from "../text";

export interface PortableRing {
  readonly characteristic: string;
  readonly isIntegral: boolean;
  /** The variables, then the algebraic generators of the field from the latest back, then its parameters. */
  readonly symbols: readonly string[];
  readonly order: MonomialOrder;
  /** The minimal polynomials of the algebraic generators. */
  readonly relations: readonly string[];
  /** Of a quotient ring. */
  readonly modulus?: readonly string[];
  /** The largest exponent in the value, if it is more than every system allows by default. */
  readonly exponentBound?: number;
}

/** Polynomials are text in which `@0`, `@1`, ... stand for the variables, since each format names them its own way. */
export type Item =
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "infinity" }
  | { readonly kind: "number" | "polynomial" | "series"; readonly text: string }
  /** For what the other systems have no value for. */
  | { readonly kind: "prose"; readonly text: string; readonly latex: string }
  | { readonly kind: "ideal"; readonly generators: readonly string[] }
  | { readonly kind: "matrix"; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: "emptyMatrix"; readonly rowCount: number; readonly columnCount: number }
  | { readonly kind: "list"; readonly items: readonly Item[] };

export interface Portable {
  readonly ring?: PortableRing;
  /** For a decomposition, the list of its components. */
  readonly item: Item;
  readonly primes?: Item;
}

const USUAL_EXPONENT_BOUND = 2 ** 15 - 1;

export function toPortable(value: Live): Portable {
  let ring: Ring | undefined;
  let largest = 0;

  function anonymous(f: Polynomial): Polynomial {
    ring ??= f.ring;
    largest = f.exponents.reduce((most, exponent) => Math.max(most, exponent), largest);
    return numbered(f);
  }
  const text = (f: Polynomial): string => anonymous(f).toString();

  function ideal(I: Ideal, isBasis?: boolean): Item {
    const generators = isBasis ? I.generators : shortGenerators(I);
    return { kind: "ideal", generators: (generators.length > 0 ? generators : [I.ring.zero]).map(text) };
  }

  function item(live: Live): Item {
    switch (live.kind) {
      case "boolean":
        return { kind: "boolean", value: live.value };
      case "infinity":
        return live;
      case "number":
        return { kind: "number", text: QQ.format(live.value) };
      case "polynomial":
        return { kind: "polynomial", text: text(live.value) };
      case "factorization": {
        const factors = live.factors.map((part) => ({ ...part, factor: anonymous(part.factor) }));
        return { kind: "polynomial", text: factorizationText({ ...live, unit: anonymous(live.unit), factors }) };
      }
      case "ideal":
        return ideal(live.value, live.isBasis);
      case "matrix": {
        const { rows, rowCount, columnCount } = live.value;
        ring ??= live.value.ring;
        if (rowCount * columnCount === 0) return { kind: "emptyMatrix", rowCount, columnCount };
        return { kind: "matrix", rows: rows.map((row) => row.map(text)) };
      }
      case "list":
        return { kind: "list", items: live.items.map(item) };
      case "decomposition":
        return { kind: "list", items: live.components.map(({ primary }) => ideal(primary)) };
      case "moduleDecomposition":
        return { kind: "list", items: live.components.map(({ primary }) => item({ kind: "matrix", value: primary })) };
      case "operator":
        return { kind: "prose", text: toBareText(live), latex: operatorLatex(live.terms) };
      case "betti":
        return { kind: "list", items: live.totals.map((total) => ({ kind: "number", text: `${total}` })) };
      case "resolution": {
        const F = resolution(presentationOf(live.resolved), live.length);
        return { kind: "list", items: live.ranks.slice(1).map((_, i) => item({ kind: "matrix", value: F.map(i) })) };
      }
      case "map":
        return { kind: "prose", text: oneLine(toBareText(live)), latex: mapLatex(live) };
      case "series":
        return { kind: "series", text: toBareText(live) };
      case "absolutePrimes":
        return { kind: "prose", text: toBareText(live).replaceAll("\n", "; "), latex: absolutePrimesLatex(live) };
      case "solutions":
        return { kind: "prose", text: oneLine(toBareText(live).replaceAll("\n", "; ")), latex: solutionsLatex(live) };
    }
  }

  const whole = item(value);
  const primes: Item | undefined =
    value.kind === "decomposition" || value.kind === "moduleDecomposition"
      ? { kind: "list", items: value.components.map(({ prime }) => ideal(prime)) }
      : undefined;
  return { item: whole, primes, ring: ring && portableRing(ring, largest) };
}

function portableRing(ring: Ring, largestExponent: number): PortableRing {
  const { field, size, order } = ring;
  const modulus: string[] = [];
  for (let level = ring; level instanceof QuotientRing; level = level.modulus.ring)
    modulus.unshift(...level.modulus.generators.map((f) => `${numbered(f)}`));
  return {
    characteristic: `${field.characteristic}`,
    isIntegral: field.hasNonUnits === true,
    symbols: symbolNames(ring),
    order,
    relations: asGenerated(field)?.relations.map((f) => `${numbered(f, size)}`) ?? [],
    modulus: modulus.length > 0 ? modulus : undefined,
    exponentBound: largestExponent > USUAL_EXPONENT_BOUND ? largestExponent : undefined,
  };
}

function absolutePrimesLatex({ primes }: AbsolutePrimes): string {
  const entries = primes.map((parts) => {
    const [generators, field] = absoluteLatex(parts);
    const conjugates = field ? `\\text{ and its conjugates, where }${field}` : "";
    return `\\langle ${generators.join(", ") || 0} \\rangle${conjugates}`;
  });
  return entries.join(";\\quad ") || "\\text{no primes}";
}

function mapLatex({ value, plain: { source, target } }: Extract<Live, { kind: "map" }>): string {
  const names = symbolNames(value.target).map(nameLatex);
  const arrows = value.images.map(
    (f, i) => `${nameLatex(source.variables[i])} \\mapsto ${textLatex(`${numbered(f)}`, names)}`,
  );
  return [`${ringLatex(source)} \\to ${ringLatex(target)}`, ...arrows].join(",\\quad ");
}

function solutionsLatex({ variables, points }: Extract<Live, { kind: "solutions" }>): string {
  const tuples = points.map(({ coordinates, multiplicity }) => {
    const equations = coordinates.map(
      (c, i) => `${nameLatex(variables[i])} ${c.exact ? "=" : "\\approx"} ${coordinateLatex(c)}`,
    );
    return `(${equations.join(", ")})${multiplicity > 1 ? `\\text{ with multiplicity ${multiplicity}}` : ""}`;
  });
  return tuples.join(";\\quad ") || "\\text{no solutions}";
}
