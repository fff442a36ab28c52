// How a job ends. The numbers are those of `Status` in algebra/kernel-job.ts.
export const DONE = 0;
export const OVER_BUDGET = 1;
export const OVERFLOW = 2;
export const OFF_TRACE = 3;

export let status = DONE;
/** A count of inner-loop steps, each roughly a nanosecond. Unlike a clock, it repeats from run to run. */
export let work: f64 = 0;
let budget: f64 = 0;

export function startWork(allowed: f64): void {
  status = DONE;
  work = 0;
  budget = allowed;
}

export function spend(steps: f64): void {
  work += steps;
  if (work > budget) fail(OVER_BUDGET);
}

export function fail(reason: i32): void {
  if (status === DONE) status = reason;
}
