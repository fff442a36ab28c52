// Terms such as `3/4*x^2*y` need no expansion, so the checker collects them into a polynomial on the spot.
import { QQ, type Rational, rational } from "../../algebra/coefficients/rationals";
import { MAX_EXPONENT } from "../limits";
import { Refusal, type Span, spanning } from "../problem";
import type { Expression, Factor } from "../syntax/tree";
import { coefficientOf, generatorPower, ringOf } from "../values/ring";
import { NUMBER } from "../values/types";
import { polynomialValue } from "../values/value";
import type { ScopeView } from "./scope";
import type { Term } from "./term";

export interface Monomial extends Span {
  readonly coefficient: Rational;
  readonly exponents: ReadonlyMap<number, number>;
}

/** Terms without generators of the field. Term t has exponents [t·n, (t + 1)·n), and there is room for the others of its sum. */
export interface TermTable {
  readonly coefficients: readonly Rational[];
  readonly exponents: Int32Array;
  readonly hasVariables: boolean;
}

/** A higher power of a generator of the field is left to a worker. */
const WRITTEN_POWER = 64;

export function numberOf(digits: string): Rational {
  if (!digits.includes(".")) return rational(BigInt(digits));
  const [whole, decimals] = digits.split(".");
  return rational(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
}

/** A longer one needs a gcd that is left to a worker. */
const LONGEST_DIVISOR = 10_000;

const ungrouped = (part: Expression): Expression =>
  part.kind === "brackets" && "({".includes(part.opener) && part.items.length === 1 ? ungrouped(part.items[0]) : part;

/** `(-3/4)` and `\frac{3}{4}` as the numbers that they are made of. */
function spread(factor: Factor): readonly Factor[] {
  if (factor.operand.kind !== "brackets" || factor.divides) return [factor];
  const inner = ungrouped(factor.operand);
  if (inner.kind === "sum" && !inner.packed && inner.summands.length === 1) {
    const [{ negated, operand }] = inner.summands;
    const sign: Expression = { kind: "number", digits: negated ? "-1" : "1", ...spanning(inner) };
    const rest = spread({ divides: false, operand: { ...factor.operand, items: [operand] } });
    return rest[0].operand.kind === "number" ? [{ divides: false, operand: sign }, ...rest] : [factor];
  }
  const parts = inner.kind === "product" ? inner.factors : [{ divides: false, operand: inner }];
  const numbers = parts.map(({ divides, operand }) => ({ divides, operand: ungrouped(operand) }));
  return numbers.every(({ operand }) => operand.kind === "number") ? numbers : [factor];
}

/** Undefined unless each factor is a number, a variable or a written power of a variable. */
export function asMonomial(
  factors: readonly Factor[],
  negated: boolean,
  scope: ScopeView,
  followsVariable = false,
): Monomial | undefined {
  let coefficient = negated ? QQ.negate(QQ.one) : QQ.one;
  const exponents = new Map<number, number>();
  const hasBrackets = factors.some(({ operand }) => operand.kind === "brackets");
  for (const { divides, operand } of hasBrackets ? factors.flatMap(spread) : factors) {
    if (operand.kind === "number") {
      if (divides && operand.digits.length > LONGEST_DIVISOR) return undefined;
      const number = numberOf(operand.digits);
      if (divides && QQ.isZero(number)) throw new Refusal("undefined", "Division by zero.", operand);
      // `7*x/7` has no value over GF(7), although the sevens would cancel.
      const isOverIntegers = scope.ring?.kind === "ring" && scope.ring.description.field.kind === "integers";
      const isExact = isOverIntegers && divides && QQ.multiply(coefficient, QQ.inverse(number)).denominator === 1n;
      // In a quotient of ZZ[x], a worker finds out what a number divides.
      const dividesVariable = divides && (followsVariable || exponents.size > 0);
      if (dividesVariable && isOverIntegers && scope.ring.description.quotient) return undefined;
      if (dividesVariable && !isExact) inField(QQ.inverse(number), scope, operand);
      coefficient = QQ.multiply(coefficient, divides ? QQ.inverse(number) : number);
      continue;
    }
    const base = operand.kind === "power" ? operand.base : operand;
    const index = base.kind === "name" && !divides ? scope.variableIndex(base.name) : undefined;
    const written = operand.kind === "power" ? ungrouped(operand.exponent) : undefined;
    const digits = !written ? "1" : written.kind === "number" && written.digits;
    if (index === undefined || !digits || digits.includes(".")) return undefined;
    const exponent = (exponents.get(index) ?? 0) + Number(digits);
    if (exponent > MAX_EXPONENT) throw new Refusal("limit", `The limit for exponents is ${MAX_EXPONENT}.`, operand);
    if (exponent > WRITTEN_POWER && scope.ring?.kind === "ring" && index >= scope.ring.description.variables.length)
      return undefined;
    exponents.set(index, exponent);
  }
  return { coefficient, exponents, start: factors[0].operand.start, end: factors[factors.length - 1].operand.end };
}

function inField(number: Rational, { ring }: ScopeView, span: Span): unknown {
  try {
    return ring?.kind === "ring" ? coefficientOf(ringOf(ring.description).field, number) : number;
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, error.message, span) : error;
  }
}

/** A sum without variables stays a number, so that `dim(I) == 2` means the same in every characteristic. */
export function collect(monomials: readonly Monomial[], scope: ScopeView, within: Span, table?: TermTable): Term {
  const span = spanning(within);
  const tabled = table?.coefficients ?? [];
  if (
    scope.ring?.kind !== "ring" ||
    (!table?.hasVariables && monomials.every(({ exponents }) => exponents.size === 0))
  ) {
    const value = [...monomials.map(({ coefficient }) => coefficient), ...tabled].reduce(
      (a, b) => QQ.add(a, b),
      QQ.zero,
    );
    return { kind: "constant", type: NUMBER, value: { kind: "number", value }, ...span };
  }
  const ring = scope.ring.description;
  const { size, field } = ringOf(ring);
  const length = (tabled.length + monomials.length) * size;
  const room = table?.exponents ?? new Int32Array(length);
  const exponents = room.length === length ? room : room.slice(0, length);
  const coefficients = tabled.map((number) => coefficientOf(field, number));
  for (const monomial of monomials) {
    let coefficient = inField(monomial.coefficient, scope, monomial);
    for (const [index, exponent] of monomial.exponents) {
      if (index < size) exponents[coefficients.length * size + index] = exponent;
      else coefficient = field.multiply(coefficient, generatorPower(field, index - size, exponent));
    }
    coefficients.push(coefficient);
  }
  const value = polynomialValue(ring, ringOf(ring).fromTerms(coefficients, exponents));
  return { kind: "constant", type: { kind: "polynomial", ring }, value, start: within.start, end: within.end };
}
