// A value of any kind, for the panel.
import type { BettiTable } from "../../algebra/module/betti";
import type { Factorization, Live, Polynomial } from "../values/live";
import type { Series, Verification } from "../values/value";
import { absoluteLatex, conjugatesNoun } from "./absolute";
import { spelled } from "./exports/spelled";
import { nameLatex, ringLatex, textLatex } from "./latex";
import { operatorLatex } from "./operators";
import {
  generatorsLatex,
  PANEL_VIEWS,
  type TypesetComponent,
  type TypesetGenerators,
  type TypesetIdeal,
  type TypesetMatrix,
  type TypesetSolution,
  typesetGenerators,
} from "./panel-views";
import { numeratorText, toBareText, toText } from "./text";

export interface Formula {
  readonly latex: string;
  readonly source: string;
}

export interface TypesetConjugates {
  readonly prime: TypesetGenerators;
  /** Absent if it is absolutely prime. */
  readonly split?: { readonly noun: string; readonly generators: readonly string[]; readonly field: string };
}

export type TypesetValue =
  | ({ readonly kind: "number" | "polynomial" | "series" | "operator" } & Formula)
  | { readonly kind: "boolean"; readonly value: boolean; readonly verification?: Verification }
  | {
      readonly kind: "factorization";
      readonly source: string;
      readonly unit?: Formula;
      readonly factors: readonly (Formula & { readonly multiplicity: number; readonly isSum: boolean })[];
    }
  | { readonly kind: "ideal"; readonly ideal: TypesetIdeal }
  /** `leads` has the LaTeX of each leading term. */
  | { readonly kind: "basis"; readonly basis: TypesetGenerators; readonly leads: readonly string[] }
  | { readonly kind: "matrix"; readonly matrix: TypesetMatrix }
  /** Of a long list, only the first items. */
  | { readonly kind: "list"; readonly length: number; readonly items: readonly TypesetValue[] }
  | { readonly kind: "decomposition"; readonly components: readonly TypesetComponent[] }
  | { readonly kind: "solutions"; readonly variables: readonly string[]; readonly points: readonly TypesetSolution[] }
  | { readonly kind: "absolutePrimes"; readonly primes: readonly TypesetConjugates[] }
  | {
      readonly kind: "map";
      readonly rings: string;
      readonly variables: readonly string[];
      readonly images: readonly Formula[];
    }
  | { readonly kind: "betti"; readonly table: BettiTable }
  | { readonly kind: "text"; readonly text: string };

const MOST_ITEMS = 100;
/** A fraction cannot be broken into lines. */
const LONGEST_NUMERATOR = 90;

const formula = (f: Polynomial): Formula => ({ latex: generatorsLatex([f])[0], source: `${f}` });

export function typesetValue(live: Live): TypesetValue {
  switch (live.kind) {
    case "boolean":
      return live;
    case "number":
      return { kind: "number", latex: textLatex(toText(live), []), source: toText(live) };
    case "infinity":
      return { kind: "number", latex: "\\infty", source: toText(live) };
    case "polynomial":
      return { kind: "polynomial", ...formula(live.value) };
    case "series":
      return { kind: "series", latex: seriesLatex(live), source: toBareText(live) };
    case "factorization":
      return factorization(live);
    case "ideal": {
      if (!live.isBasis) return { kind: "ideal", ideal: PANEL_VIEWS.typesetIdeal(live) };
      const { generators, ring } = live.value;
      const leads = generatorsLatex(generators.map((f) => ring.term(f.leadingCoefficient, f.leadingMonomial)));
      return { kind: "basis", basis: typesetGenerators(generators), leads };
    }
    case "matrix":
      return { kind: "matrix", matrix: PANEL_VIEWS.typesetMatrix(live) };
    case "list":
      return { kind: "list", length: live.items.length, items: live.items.slice(0, MOST_ITEMS).map(typesetValue) };
    case "operator":
      return { kind: "operator", latex: operatorLatex(live.terms), source: toText(live) };
    case "decomposition":
    case "moduleDecomposition":
      return { kind: "decomposition", components: PANEL_VIEWS.typesetComponents(live) };
    case "solutions":
      return {
        kind: "solutions",
        variables: live.variables.map(nameLatex),
        points: PANEL_VIEWS.typesetSolutions(live),
      };
    case "absolutePrimes": {
      const primes = live.primes.map((parts): TypesetConjugates => {
        const { names, prime } = parts.shown;
        const written = prime.length > 0 ? prime : ["0"];
        const [generators, field] = absoluteLatex(parts);
        return {
          prime: {
            generators: written.map((f) => textLatex(f, names.map(nameLatex))),
            sources: written.map((f) => spelled(f, names)),
          },
          split: field ? { noun: conjugatesNoun(parts), generators, field } : undefined,
        };
      });
      return { kind: "absolutePrimes", primes };
    }
    case "map": {
      const { source, target } = live.plain;
      const rings = `${ringLatex(source)} \\to ${ringLatex(target)}`;
      return { kind: "map", rings, variables: source.variables.map(nameLatex), images: live.value.images.map(formula) };
    }
    case "betti":
      return { kind: "betti", table: live };
    default:
      return { kind: "text", text: toText(live) };
  }
}

function factorization(live: Factorization): TypesetValue {
  const factors = live.factors.map(({ factor, multiplicity }) => ({
    ...formula(factor),
    multiplicity,
    isSum: factor.length > 1,
  }));
  const { latex, source } = formula(live.unit);
  // Under a local order a unit may be a sum.
  const isSum = live.unit.length > 1 && factors.length > 0;
  const unit = isSum ? { latex: `(${latex})`, source: `(${source})` } : { latex, source };
  return {
    kind: "factorization",
    source: toBareText(live),
    unit: source === "1" && factors.length > 0 ? undefined : unit,
    factors,
  };
}

function seriesLatex(series: Series): string {
  const top = textLatex(numeratorText(series), []);
  const { dimension } = series;
  if (dimension === 0) return top;
  const bottom = dimension === 1 ? "1 - t" : `(1 - t)^{${dimension}}`;
  return top.length <= LONGEST_NUMERATOR ? `\\dfrac{${top}}{${bottom}}` : `\\dfrac{1}{${bottom}} (${top})`;
}
