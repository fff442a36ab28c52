// Dense interpolation modulo a prime, on the lattice points of a box that lie under a bound for their sum. The same
// set serves as the points of evaluation and as the exponents, and Newton's method applies along one axis at a time.
import { multiplyMod, type PrimeField } from "../coefficients/prime-field";

export class Grid {
  /** A point's place in the box is its product with these. */
  readonly strides: readonly number[];
  readonly volume: number;

  constructor(
    readonly bounds: readonly number[],
    readonly total: number,
  ) {
    this.strides = bounds.map((_, k) => bounds.slice(k + 1).reduce((product, bound) => product * (bound + 1), 1));
    this.volume = bounds.reduce((product, bound) => product * (bound + 1), 1);
  }

  /** The places of all points, or of those where one coordinate is zero, each with what its sum leaves of the total. */
  visit(visitor: (place: number, room: number) => void, without = -1): void {
    const walk = (axis: number, place: number, room: number): void => {
      if (axis === this.bounds.length) visitor(place, room);
      else
        for (let e = 0; e <= (axis === without ? 0 : Math.min(room, this.bounds[axis])); e++)
          walk(axis + 1, place + e * this.strides[axis], room - e);
    };
    walk(0, 0, this.total);
  }

  pointAt(place: number): number[] {
    return this.strides.map((stride, axis) => Math.floor(place / stride) % (this.bounds[axis] + 1));
  }

  /** Turns the values at the points into coefficients. The prime must exceed every bound. */
  interpolate(values: Int32Array, field: PrimeField): void {
    const { p } = field;
    const inverseFactorials = [1];
    for (let k = 1; k <= Math.max(...this.bounds); k++)
      inverseFactorials.push(multiplyMod(inverseFactorials[k - 1], field.inverse(k), p));
    this.alongLines(values, (line, last) => {
      for (let k = 1; k <= last; k++) {
        for (let j = last; j >= k; j--) line[j] = field.subtract(line[j], line[j - 1]);
      }
      for (let k = 2; k <= last; k++) line[k] = multiplyMod(line[k], inverseFactorials[k], p);
    });
    this.alongLines(values, (line, last) => {
      for (let k = last - 1; k > 0; k--) {
        for (let j = k; j < last; j++) line[j] = field.subtract(line[j], multiplyMod(k, line[j + 1], p));
      }
    });
  }

  private alongLines(values: Int32Array, transform: (line: Int32Array, last: number) => void): void {
    for (const [axis, stride] of this.strides.entries()) {
      const line = new Int32Array(this.bounds[axis] + 1);
      this.visit((start, room) => {
        const last = Math.min(room, this.bounds[axis]);
        for (let j = 0; j <= last; j++) line[j] = values[start + j * stride];
        transform(line, last);
        for (let j = 0; j <= last; j++) values[start + j * stride] = line[j];
      }, axis);
    }
  }
}
