// A minimal polynomial is needed before anything can be evaluated, so the checker expands it, within a small limit.
import { UndefinedError } from "../../algebra/errors";
import { Refusal } from "../problem";
import type { Expression } from "../syntax/tree";
import type { Polynomial } from "../values/live";
import { coefficientOf, generatorPower, type RingDescription, ringOf } from "../values/ring";
import type { Context } from "./context";
import { factorsOf } from "./implicit-products";
import { integerIn } from "./integers";
import { numberOf } from "./monomials";
import { unknownName } from "./names";

const LARGEST_DEGREE = 1000;
/** In characters. The product of two lengths bounds the work of a multiplication. */
const LARGEST_PRODUCT = 2e6;

/** `ring` has the new generator as its one variable. */
export function expandWritten(written: Expression, ring: RingDescription, outer: Context): Polynomial {
  const context = { ...outer, scope: outer.scope.within(ring) };
  const polynomials = ringOf(ring);
  const { field } = polynomials;
  const tooLarge = (): Refusal =>
    new Refusal(
      "limit",
      `A minimal polynomial has degree ${LARGEST_DEGREE} at most, and large products must be expanded.`,
      written,
    );

  function multiply(f: Polynomial, g: Polynomial): Polynomial {
    if (`${f}`.length * `${g}`.length > LARGEST_PRODUCT || f.degree() + g.degree() > LARGEST_DEGREE) throw tooLarge();
    return f.multiply(g);
  }

  function power(f: Polynomial, exponent: bigint): Polynomial {
    if (exponent <= 1n) return exponent === 1n ? f : polynomials.one;
    const root = power(f, exponent / 2n);
    return multiply(multiply(root, root), exponent % 2n === 0n ? polynomials.one : f);
  }

  function inverse(f: Polynomial, at: Expression): Polynomial {
    if (f.isZero() || !f.isConstant()) throw new Refusal("undefined", "Only a non-zero constant can be a divisor.", at);
    return polynomials.constant(field.inverse(f.leadingCoefficient));
  }

  const expand = (expression: Expression): Polynomial =>
    factorsOf(expression, context)
      .map(({ divides, operand }) => (divides ? inverse(factor(operand), operand) : factor(operand)))
      .reduce(multiply);

  function factor(part: Expression): Polynomial {
    if (part.kind === "number") return polynomials.constant(coefficientOf(field, numberOf(part.digits)));
    if (part.kind === "product") return expand(part);
    if (part.kind === "sum")
      return polynomials.sum(
        part.summands.map(({ negated, operand }) => (negated ? expand(operand).negate() : expand(operand))),
      );
    if (part.kind === "brackets" && part.opener !== "<" && part.opener !== "[" && part.items.length === 1)
      return expand(part.items[0]);
    if (part.kind === "binary" && part.operator === "=") return expand(part.left).subtract(expand(part.right));
    if (part.kind === "power" && integerIn(part.exponent) >= 0n) {
      if (integerIn(part.exponent) > LARGEST_DEGREE) throw tooLarge();
      return power(expand(part.base), integerIn(part.exponent));
    }
    const index = part.kind === "name" ? context.scope.variableIndex(part.name) : undefined;
    if (index !== undefined)
      return index === 0 ? polynomials.variable(0) : polynomials.constant(generatorPower(field, index - 1, 1));
    if (part.kind === "name" && !context.scope.lookUp(part.name)) throw unknownName(part, context.scope);
    throw new Refusal("invalid-ring", "A minimal polynomial must be written out, as in `QQ(a: a^2 - 2)`.", part);
  }

  try {
    return expand(written).monic();
  } catch (error) {
    throw error instanceof UndefinedError ? new Refusal("undefined", `This is a ${error.message}.`, written) : error;
  }
}
