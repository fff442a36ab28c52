// Runs functions in a ring that covers this one: its operands go up, and its results come down.
import { Ideal as IdealOver } from "../../../algebra/ideal/ideal";
import { Matrix } from "../../../algebra/linear/matrix";
import { moveMatrix } from "../../../algebra/module/columns";
import { Polynomial } from "../../../algebra/polynomial/polynomial";
import { PolynomialRing } from "../../../algebra/polynomial/ring";
import { moveTo } from "../../../algebra/polynomial/transform";
import type { Ideal, Ring } from "../../values/live";
import type { Engine } from "../operation";
import type { FunctionName, Table } from "./table";

export interface Covering {
  readonly ring: Ring;
  readonly cover: Ring;
  readonly engine: Engine;
  readonly up: (ideal: Ideal) => Ideal;
  readonly down: (ideal: Ideal) => Ideal;
}

/** These commute with localizing and with passing to a quotient, once components that became units are dropped. */
export const COMMUTING = [
  "intersect",
  "quotient",
  "saturate",
  "inRadical",
  "radical",
  "radicalByGtz",
  "radicalByJacobian",
  "radicalByFitting",
  "radicalByBoth",
  "minimalPrimesByCharsets",
  "decomposeBySy",
  "decomposeByEhv",
  "minimalPrimes",
  "minimalPrimesByGtz",
  "associatedPrimes",
  "embeddedPrimes",
  "decompose",
  "decomposeByGtz",
  "canonicalDecomposition",
  "irreducibleDecomposition",
  "irreducibleByDuality",
  "irreducibleByLinkage",
] as const;

/** These depend on R/I and its primes alone, so they may be asked of the whole preimage. */
export const INTRINSIC = [
  "isPrime",
  "isPrimeByGtz",
  "isPrimary",
  "isRadical",
  "isRadicalByJacobian",
  "localize",
  "isIrreducible",
  "socle",
  "nilpotencyIndex",
  "componentNilpotencyIndex",
  "multiplicity",
  "containments",
] as const;

/** The same, provided that the primes keep their dimensions. */
export const DIMENSIONAL = [
  "isMaximal",
  "isUnmixed",
  "isGorenstein",
  "gorensteinDecomposition",
  "decomposeByZpd",
  "decomposeByZpdf",
  "equidimensionalHull",
  "hullByGtz",
  "hullByExt",
  "hullByLinkage",
  "equidimensionalRadical",
  "equidimensionalRadicalByLinkage",
  "equidimensionalParts",
] as const;

export function transferred<Name extends FunctionName>(
  { ring, cover, engine, up, down }: Covering,
  names: readonly Name[],
): Required<Pick<Table, Name>> {
  const entries = names.map((name) => {
    const inCover = engine[name] as (...operands: unknown[]) => unknown;
    const run = (...operands: unknown[]): unknown => {
      const result = carry(inCover(...operands.map((operand) => carry(operand, cover, up))), ring, down);
      return Array.isArray(result) ? result.filter((entry) => !isWholeRing(entry?.prime ?? entry)) : result;
    };
    return [name, run];
  });
  return Object.fromEntries(entries);
}

const isWholeRing = (entry: unknown): boolean => entry instanceof IdealOver && entry.isUnit();

function carry(value: unknown, target: Ring, move: (ideal: Ideal) => Ideal): unknown {
  if (value instanceof IdealOver) return move(value);
  if (value instanceof Polynomial) return moveTo(target, value);
  if (value instanceof Matrix) return moveMatrix(target, value);
  if (value instanceof PolynomialRing) return target;
  if (Array.isArray(value)) return value.map((entry) => carry(entry, target, move));
  if (typeof value !== "object" || value === null || !("primary" in value && "prime" in value)) return value;
  const prime = carry(value.prime, target, move);
  return { ...value, prime, primary: value.primary === value.prime ? prime : carry(value.primary, target, move) };
}
