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

/** Runs a task whose work does not count. */
export function unmetered(task: () => unknown): void {
  const before = spent;
  try {
    task();
  } finally {
    spent = before;
  }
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

class Overtaken extends Error {}

/**
 * A race in which the task loses no work. It calls `pause` now and then, and each time its work has grown fourfold, the
 * rival gets a share of as much. The rival may give up, by returning undefined.
 */
export function withRival<T>(task: (pause: () => void) => T, rival: () => T | undefined, share: number): T {
  let [start, due] = [spent, 2e7];
  let result: T | undefined;
  try {
    return task(() => {
      const own = spent - start;
      if (own < due) return;
      result = attempt(share * own, rival);
      if (result !== undefined) throw new Overtaken();
      [start, due] = [spent - own, 4 * own];
    });
  } catch (error) {
    if (result === undefined) throw error;
    return result;
  }
}
