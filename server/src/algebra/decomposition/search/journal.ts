import type { Polynomial } from "../../polynomial/polynomial";

const MOST_SENTENCES = 200;
const MOST_TERMS = 6;
const LONGEST_POLYNOMIAL = 80;

/** The steps of one decomposition. They become text only if somebody reads them. */
export class Journal {
  private readonly steps: (() => string)[] = [];
  private omitted = 0;

  note(step: () => string): void {
    if (this.steps.length < MOST_SENTENCES) this.steps.push(step);
    else this.omitted++;
  }

  include(other: Journal): void {
    for (const step of other.steps) this.note(step);
    this.omitted += other.omitted;
  }

  sentences(): string[] {
    return [
      ...this.steps.map((step) => step()),
      ...(this.omitted > 0 ? [`And ${counted(this.omitted, "more step")}.`] : []),
    ];
  }
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function briefly<C>(f: Polynomial<C>): string {
  const text = f.length <= MOST_TERMS ? String(f) : "";
  return text && text.length <= LONGEST_POLYNOMIAL ? text : `(${f.length} terms of degree up to ${f.degree()})`;
}
