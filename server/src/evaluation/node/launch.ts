// What a worker is told when it starts.
import type { WorkerOptions } from "../job";

export interface Launch extends WorkerOptions {
  readonly cacheFolder?: string;
  readonly isThread?: boolean;
  /** For a system on which nobody else can watch its memory and its parent. */
  readonly watchesItself?: boolean;
}

/** The file descriptor on which a worker process takes jobs and gives outcomes. */
export const CHANNEL = 3;
export const WATCH_MILLISECONDS = 100;

/** For Node itself, and for garbage that has not been collected yet. */
const SLACK_MEGABYTES = 256;
export const mostResidentBytes = ({ megabytes }: Launch): number => (megabytes + SLACK_MEGABYTES) * 2 ** 20;
