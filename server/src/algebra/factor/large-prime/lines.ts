// Restrictions of a polynomial to random lines, over a large prime field.
import type { Polynomial } from "../../polynomial/polynomial";
import { substitute } from "../../polynomial/transform";
import type { Random } from "../../random";
import { toDense } from "../dense/conversion";
import type { Dense } from "../dense/dense-ring";

export class Line {
  /** Each other variable, as a polynomial in the axis. */
  private readonly values: [variable: number, value: Polynomial<bigint>][];

  constructor(
    { ring }: Polynomial<bigint>,
    readonly axis: number,
    random: Random,
  ) {
    const number = (): Polynomial<bigint> => ring.integer(random.next());
    const others = ring.indices.filter((variable) => variable !== axis);
    this.values = others.map((variable) => [variable, ring.variable(axis).multiply(number()).add(number())]);
  }

  /** Undefined if the degree falls. Otherwise every factor of f keeps its degree too. */
  restrict(f: Polynomial<bigint>): Dense<bigint> | undefined {
    const image = this.values.reduce((g, [variable, value]) => substitute(g, variable, value), f);
    return image.degree() === f.degree() ? toDense(image, this.axis) : undefined;
  }

  /** To coordinates in which the line is the axis, or back. */
  straighten(f: Polynomial<bigint>, isBack = false): Polynomial<bigint> {
    const moved = (variable: number, value: Polynomial<bigint>): Polynomial<bigint> =>
      f.ring.variable(variable).add(isBack ? value.negate() : value);
    return this.values.reduce((g, [variable, value]) => substitute(g, variable, moved(variable, value)), f);
  }
}
