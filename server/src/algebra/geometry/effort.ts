import { attempt } from "../budget";

const FIRST_BUDGET = 2e9;
const LEAST_BUDGET = 5e7;

/** Runs the steps of one picture, each under a budget. One hopeless step is seldom alone, so it shrinks the budget. */
export class Effort {
  complete = true;
  private budget = FIRST_BUDGET;

  /** A step without which real points may be missing. It fails by running out of budget or by returning undefined. */
  needed<T>(step: () => T | undefined): T | undefined {
    const result = attempt(this.budget, step);
    if (result === undefined) {
      this.complete = false;
      this.budget = Math.max(LEAST_BUDGET, this.budget / 4);
    }
    return result;
  }

  /** A numerical step, whose cost has nothing to do with how the algebra fared. */
  numerical<T>(step: () => T): T | undefined {
    const result = attempt(FIRST_BUDGET, step);
    this.complete &&= result !== undefined;
    return result;
  }

  /** A step that refines the picture, and so is worth less work. */
  optional<T>(step: () => T): T | undefined {
    return attempt(this.budget / 8, step);
  }
}
