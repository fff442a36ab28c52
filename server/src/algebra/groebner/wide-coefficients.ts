// Coefficients that take several words lie after the rest of a job's input, and their addresses stand for them.
import { spend } from "../budget";
import type { Coding } from "../coefficients/coding";
import type { Field } from "../coefficients/field";
import type { Basis } from "./problem";

const STEPS_PER_ELEMENT = 60;

export interface WideExports {
  useWideField(description: number, elements: number, end: number): void;
}

class WideInput<C> {
  /** In words. */
  readonly size: number;
  private start = 0;
  private next = 0;

  constructor(
    private readonly coding: Coding<C>,
    terms: number,
  ) {
    this.size = coding.description.length + terms * coding.width;
    spend(STEPS_PER_ELEMENT * terms);
  }

  /** Takes its place in the input. */
  open(words: Int32Array, start: number): void {
    words.set(this.coding.description, start);
    this.start = start;
    this.next = start + this.coding.description.length;
    words.fill(0, this.next, start + this.size);
  }

  write(words: Int32Array, coefficients: readonly C[], at: number): void {
    for (let t = 0; t < coefficients.length; t++, this.next += this.coding.width) {
      words[at + t] = 4 * this.next;
      this.coding.write(coefficients[t], words, this.next);
    }
  }

  close(exports: WideExports): void {
    exports.useWideField(4 * this.start, 4 * (this.start + this.coding.description.length), 4 * this.next);
  }
}

/** Undefined over a field whose elements are words. */
export function wideInput<C>({ coding }: Field<C>, lists: readonly Basis<C>[]): WideInput<C> | undefined {
  return (
    coding &&
    new WideInput(
      coding,
      lists.flat().reduce((terms, f) => terms + f.length, 0),
    )
  );
}

/** The elements whose addresses are in a view of the kernel's memory. */
export function readWide<C>(coding: Coding<C>, zero: C, output: Int32Array, start: number, count: number): C[] {
  spend(STEPS_PER_ELEMENT * count);
  const memory = new Int32Array(output.buffer);
  const elements: C[] = [];
  for (let i = start; i < start + count; i++) elements.push(output[i] ? coding.read(memory, output[i] >>> 2) : zero);
  return elements;
}
