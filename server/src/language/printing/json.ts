// Values as `lasker run --json` gives them. Programs rely on every field, so none is ever renamed or removed.
import { QQ } from "../../algebra/coefficients/rationals";
import type { Ideal, Live, Matrix } from "../values/live";
import { operatorText } from "./operators";
import { numeratorText } from "./text";

export function toJson(live: Live): object {
  switch (live.kind) {
    case "boolean": {
      const { proved, reliedOn, failure } = live.verification ?? {};
      return { kind: "boolean", value: live.value, proved, reliedOn, failure };
    }
    case "number":
      return { kind: live.value.denominator === 1n ? "integer" : "polynomial", value: QQ.format(live.value) };
    case "infinity":
      return { kind: "infinity" };
    case "polynomial":
      return { kind: "polynomial", value: live.value.toString() };
    case "ideal":
      return { kind: "ideal", generators: basisTexts(live.value) };
    case "matrix":
      return { kind: "matrix", rows: rowTexts(live.value) };
    case "map": {
      const { source, target, images } = live.value;
      return { kind: "map", source: source.names, target: target.names, images: images.map(String) };
    }
    case "resolution":
      return { kind: "resolution", ranks: live.ranks, degrees: live.degrees, truncated: live.isCut || undefined };
    case "betti":
      return { kind: "betti", totals: live.totals, rows: live.rows };
    case "list":
      return { kind: "list", items: live.items.map(toJson) };
    case "decomposition": {
      const components = live.components.map(({ primary, prime, embedded, nilpotencyIndex }) => {
        const primeBasis = basisTexts(prime);
        const primaryBasis = primary === prime ? primeBasis : basisTexts(primary);
        return { primary: primaryBasis, prime: primeBasis, dim: prime.dimension(), embedded, nilpotencyIndex };
      });
      return { kind: "decomposition", components };
    }
    case "moduleDecomposition": {
      const components = live.components.map(({ primary, prime, embedded }) => ({
        primary: rowTexts(primary),
        prime: basisTexts(prime),
        dim: prime.dimension(),
        embedded,
      }));
      return { kind: "moduleDecomposition", components };
    }
    case "operator": {
      const terms = live.terms.map(({ orders, coefficient }) => ({
        coefficient: `${coefficient}`,
        orders: [...orders],
      }));
      return { kind: "operator", value: operatorText(live.terms), terms };
    }
    case "factorization": {
      const factors = live.factors.map(({ factor, multiplicity }) => ({ factor: factor.toString(), multiplicity }));
      return { kind: "factorization", unit: live.unit.toString(), factors };
    }
    case "series":
      return { kind: "series", numerator: numeratorText(live), dim: live.dimension };
    case "absolutePrimes": {
      const primes = live.primes.map(({ shown: _, dimension, ...rest }) => ({ ...rest, dim: dimension }));
      return { kind: "absolutePrimes", primes };
    }
    case "solutions": {
      const points = live.points.map(({ coordinates, multiplicity, real }) => ({
        coordinates: coordinates.map(({ re, im, exact }) => ({ re, im, exact })),
        multiplicity,
        real,
      }));
      return { kind: "solutions", variables: live.variables, points };
    }
  }
}

const rowTexts = ({ rows }: Matrix): string[][] => rows.map((row) => row.map(String));

const basisTexts = (ideal: Ideal): string[] => ideal.basis().map(String);
