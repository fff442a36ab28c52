// How a job ends. The numbers are those of `Status` in algebra/errand.ts.
export const DONE = 0;
export const OVER_BUDGET = 1;
export const OVERFLOW = 2;
export const OFF_TRACE = 3;

export let status = DONE;
/** A count of inner-loop steps, each roughly a nanosecond. Unlike a clock, it repeats from run to run. */
export let work: f64 = 0;
let budget: f64 = 0;
/** The budget, or the work at which the host wants to hear of the job if that is less. */
let nextStop: f64 = 0;

/** Returns the work at the next checkpoint, or a negative number to end the job. */
declare function checkpoint(work: f64): f64;

export function startWork(allowed: f64): void {
  status = DONE;
  work = 0;
  budget = allowed;
  nextStop = allowed;
}

export function setCheckpoint(at: f64): void {
  nextStop = min(at, budget);
}

export function spend(steps: f64): void {
  work += steps;
  if (work > nextStop) stop();
}

function stop(): void {
  if (work <= budget && status === DONE) setCheckpoint(checkpoint(work));
  if (work > budget || nextStop < 0) fail(OVER_BUDGET);
}

export function fail(reason: i32): void {
  if (status === DONE) status = reason;
}
