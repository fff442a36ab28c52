// What a job of any budgeted kernel leaves for the host to read.
import { Words } from "./memory";
import { startWork, work } from "./status";

export let output = changetype<Words>(0);

/** Frees everything that the last job allocated. */
export function startJob(budget: f64): void {
  heap.reset();
  startWork(budget);
  output = new Words();
}

export function outputAddress(): usize {
  return output.data;
}

export function outputLength(): i32 {
  return output.length;
}

export function workDone(): f64 {
  return work;
}
