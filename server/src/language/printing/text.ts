// Values for people, in text that the language reads back. What is not part of a value goes in a comment.
import { QQ } from "../../algebra/coefficients/rationals";
import type { Coordinate } from "../../algebra/geometry/solution";
import { Matrix } from "../../algebra/linear/matrix";
import { idealsEqual, shortGenerators } from "../builtins/engine";
import type { Decomposition, Factorization, Ideal, Live, ModuleDecomposition, Polynomial } from "../values/live";
import type { Series, Solutions, Verification } from "../values/value";
import { absoluteText } from "./absolute";
import { enclose, LINE_WIDTH } from "./enclose";
import { bettiText, mapText, matrixText, resolutionText, spanText } from "./module-text";
import { operatorText } from "./operators";

export function toText(live: Live): string {
  switch (live.kind) {
    case "boolean":
      return live.verification ? verificationText(live.verification) : String(live.value);
    case "number":
      return QQ.format(live.value);
    case "infinity":
      return "infinity";
    case "polynomial":
      return live.value.toString();
    case "ideal":
      return generatorsText(live.isBasis ? live.value.generators : shortGenerators(live.value));
    case "matrix":
      return matrixText(live.value);
    case "map":
      return mapText(live);
    case "resolution":
      return resolutionText(live);
    case "betti":
      return bettiText(live);
    case "list":
      return enclose("[", live.items.map(toBareText), "]");
    case "decomposition":
      return decompositionText(live);
    case "moduleDecomposition":
      return moduleDecompositionText(live);
    case "operator":
      return operatorText(live.terms);
    case "factorization":
      return factorizationText(live);
    case "series":
      return seriesText(live);
    case "solutions":
      return solutionsText(live);
    case "absolutePrimes":
      return live.primes.map(absoluteText).join("\n") || "no primes";
  }
}

/** Without comments, for use inside a list or a sentence. */
export const toBareText = (live: Live): string => toText(live).replace(/ *#.*/g, "").trim();

/** Source that reads back in the value's ring. The language has no way to write some values. */
export const toSource = (live: Live): string | undefined => (isWritable(live) ? toBareText(live) : undefined);

function isWritable(live: Live): boolean {
  if (live.kind === "list") return live.items.every(isWritable);
  if (live.kind === "matrix") return live.value.entries().length > 0;
  if (live.kind === "moduleDecomposition") return live.matrix.rowCount > 0;
  return !["series", "solutions", "absolutePrimes", "map", "resolution", "operator"].includes(live.kind);
}

const generatorTexts = (generators: readonly Polynomial[]): string[] =>
  generators.length === 0 ? ["0"] : generators.map(String);

export const generatorsText = (generators: readonly Polynomial[]): string =>
  enclose("<", generatorTexts(generators), ">");

export const idealLine = (ideal: Ideal): string => `<${generatorTexts(shortGenerators(ideal)).join(", ")}>`;

function decompositionText({ components }: Decomposition): string {
  if (components.length === 0) return "<1>  # the whole ring has no components";
  return intersectionText(
    components.map(({ primary, prime, embedded }) => {
      const nature = idealsEqual(primary, prime) ? "prime" : `primary to ${idealLine(prime)}`;
      return [idealLine(primary), `dimension ${prime.dimension()}, ${embedded ? "embedded, " : ""}${nature}`];
    }),
  );
}

function moduleDecompositionText({ matrix: { ring, rowCount }, components }: ModuleDecomposition): string {
  if (components.length === 0)
    return `${spanText(Matrix.identity(ring, rowCount))}  # the whole free module has no components`;
  return intersectionText(
    components.map(({ primary, prime, embedded }) => [
      spanText(primary),
      `dimension ${prime.dimension()}, ${embedded ? "embedded, " : ""}primary to ${idealLine(prime)}`,
    ]),
  );
}

function intersectionText(parts: readonly [text: string, note: string][]): string {
  const width = parts.reduce((most, [{ length }]) => (length <= LINE_WIDTH / 2 ? Math.max(most, length) : most), 0);
  return parts.map(([text, note], i) => `${i === 0 ? " " : "&"} ${text.padEnd(width)}  # ${note}`).join("\n");
}

export function factorizationText({ unit, factors }: Factorization): string {
  const powers = factors.map(({ factor, multiplicity }) => {
    const base = factor.length > 1 ? `(${factor})` : `${factor}`;
    return multiplicity > 1 ? `${base}^${multiplicity}` : base;
  });
  if (powers.length === 0) return `${unit}`;
  // Under a local order a unit may be a sum.
  return `${unit.length > 1 ? `(${unit})` : unit}*`.replace(/^(-?)1\*$/, "$1") + powers.join("*");
}

/** By rising degree. */
export function numeratorText({ numerator }: Series): string {
  const terms = numerator.map(([exponent, c]) =>
    exponent === 0 ? `${c}` : `${c}*t${exponent > 1 ? `^${exponent}` : ""}`.replace(/^(-?)1\*/, "$1"),
  );
  return terms.join(" + ").replaceAll("+ -", "- ") || "0";
}

function seriesText(series: Series): string {
  const { numerator, dimension } = series;
  if (dimension === 0) return numeratorText(series);
  const top = numerator.length > 1 ? `(${numeratorText(series)})` : numeratorText(series);
  return `${top}/(1 - t)${dimension > 1 ? `^${dimension}` : ""}`;
}

export function coordinateText({ re, im }: Coordinate): string {
  if (im === "0") return re;
  return re === "0" ? `${im}i` : `${re} + ${im}i`.replace("+ -", "- ");
}

function solutionsText({ variables, points }: Solutions): string {
  const lines = points.map(({ coordinates, multiplicity }) => {
    const equations = coordinates.map((c, i) => `${variables[i]} ${c.exact ? "=" : "≈"} ${coordinateText(c)}`);
    return `(${equations.join(", ")})${multiplicity > 1 ? ` with multiplicity ${multiplicity}` : ""}`;
  });
  return lines.join("\n") || "no solutions";
}

function verificationText({ valid, proved, reliedOn, failure }: Verification): string {
  return [
    String(valid),
    ...(failure ? [`# Failed: ${failure}`] : []),
    ...proved.map((sentence) => `# Proved: ${sentence}`),
    ...reliedOn.map((sentence) => `# Relied on: ${sentence}`),
  ].join("\n");
}
