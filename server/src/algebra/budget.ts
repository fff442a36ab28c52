// Work is counted in steps of roughly a nanosecond, never by a clock, so that every run takes the same path.

class OverBudget extends Error {}

let spent = 0;
let deadline = Number.POSITIVE_INFINITY;

export const remainingWork = (): number => deadline - spent;

/** Abandons the innermost `attempt` that can no longer finish. */
export function spend(steps: number): void {
  spent += steps;
  if (spent > deadline) throw new OverBudget();
}

/** The task's result, or undefined if it takes more than `steps`. */
export function attempt<T>(steps: number, task: () => T): T | undefined {
  const outer = deadline;
  deadline = Math.min(outer, spent + steps);
  try {
    return task();
  } catch (error) {
    if (error instanceof OverBudget && spent <= outer) return undefined;
    throw error;
  } finally {
    deadline = outer;
  }
}

/**
 * The result of whichever task finishes first under growing budgets. It suits methods whose costs differ by orders of
 * magnitude in ways that cannot be foreseen. Earlier tasks are favoured: the k-th gets a k-th of the budget.
 */
export function race<T>(tasks: readonly (() => T)[], firstBudget = 2e7): T {
  if (tasks.length === 1) return tasks[0]();
  for (let budget = firstBudget; ; budget *= 4) {
    for (const [k, task] of tasks.entries()) {
      const finished = attempt(budget / (k + 1), () => ({ result: task() }));
      if (finished) return finished.result;
    }
  }
}
