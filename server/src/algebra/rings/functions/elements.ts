// Functions of polynomials, and of matrices as arrays of them.
import { jacobian as jacobianMatrix } from "../../linear/jacobian";
import { isUnitPolynomial } from "../../local/orders";
import { moveMatrix } from "../../module/columns";
import { derivative as derivativeOf, moveTo } from "../../polynomial/transform";
import { kindOf } from "../kind-of";
import type { Matrix, Polynomial, Ring } from "../ring-kind";
import { requireNoModulus } from "./requirements";

export interface Factors {
  readonly unit: Polynomial;
  readonly factors: readonly { readonly factor: Polynomial; readonly multiplicity: number }[];
}

const NO_FACTORS = "a quotient ring need not have unique factorization";

/** A prime of the base stays prime in a localization, unless it becomes a unit. */
export function factorization(f: Polynomial): Factors {
  const { ring } = f;
  requireNoModulus(ring, NO_FACTORS);
  const { base } = kindOf(ring);
  const { unit, factors } = base.factor(moveTo(base.ring, f));
  const moved = factors.map(({ factor, multiplicity }) => ({ factor: moveTo(ring, factor), multiplicity }));
  const units = moved.filter(({ factor }) => isUnitPolynomial(factor));
  return {
    unit: expanded({ unit: ring.constant(unit), factors: units }),
    factors: moved.filter((part) => !units.includes(part)),
  };
}

const expanded = ({ unit, factors }: Factors): Polynomial =>
  unit.ring.product([unit, ...factors.map(({ factor, multiplicity }) => factor.pow(multiplicity))]);

/** Monic, or over ZZ with a positive leading coefficient. In a localization it has no factor that is a unit. */
export function gcd(f: Polynomial, g: Polynomial): Polynomial {
  const { ring } = f;
  requireNoModulus(ring, NO_FACTORS);
  const { base } = kindOf(ring);
  const common = moveTo(ring, base.gcd(moveTo(base.ring, f), moveTo(base.ring, g)));
  if (!ring.order.local || common.isZero()) return common;
  const bare = expanded({ ...factorization(common), unit: ring.one });
  if (!ring.field.hasNonUnits) return bare.monic();
  return (bare.leadingCoefficient as bigint) < 0n ? bare.negate() : bare;
}

export function totalDegree(f: Polynomial): number {
  requireNoModulus(f.ring);
  return f.degree();
}

export function derivative(f: Polynomial, variable: number): Polynomial {
  requireNoModulus(f.ring);
  return derivativeOf(f, variable);
}

export function jacobian(ring: Ring, polynomials: readonly Polynomial[], variables?: readonly number[]): Matrix {
  requireNoModulus(ring);
  return jacobianMatrix(ring, polynomials, variables);
}

export function determinant(matrix: Matrix): Polynomial {
  const { base } = kindOf(matrix.ring);
  return moveTo(matrix.ring, base.determinant(moveMatrix(base.ring, matrix)));
}

export function minors(size: number, matrix: Matrix): Polynomial[] {
  const { base } = kindOf(matrix.ring);
  return base.minors(size, moveMatrix(base.ring, matrix)).map((f) => moveTo(matrix.ring, f));
}
