// Keeps the results of long jobs beyond the session, by their content and the engine's build. It works inside a worker,
// so the server neither hashes nor waits for the disk.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Job, Outcome } from "../job";
import { fromBytes, toBytes } from "./frames";
import { attached, detached, idealKeysIn, NotPortable, spellJob } from "./portable";
import { hasher, Shelf } from "./shelf";

/** Low, since a result that takes a minute may be made of many jobs. */
const KEPT_FROM_SECONDS = 0.2;
/** Each second of work puts off a result's removal by this much, so that a day of typing does not push out a night's work. */
const RESPITE_SECONDS = 600;
const MOST_DEAR_IDEALS = 10_000;

interface Saved {
  readonly result: unknown;
  readonly seconds: number;
}

export class DiskCache {
  private readonly shelf: Shelf;
  /** A quick answer about one of these ideals is quick only in this worker, which has spent those seconds on it. */
  private readonly dear = new Map<string, number>();

  constructor(
    folder: string,
    megabytes: number,
    private readonly build: string = hasher()
      .update(readFileSync(join(__dirname, "engine.js")))
      .digest("hex"),
  ) {
    this.shelf = new Shelf(folder, megabytes * 2 ** 20);
  }

  /** `isWhole` says afterwards whether the outcome holds all of the result. */
  outcomeOf(job: Job, perform: () => Outcome, isWhole: () => boolean = () => true): Outcome {
    // A trial is a measurement.
    const name = job.view === "trial" ? undefined : ifPortable(() => this.nameOf(job));
    if (!name) return perform();
    const bytes = this.shelf.read(name);
    const saved = bytes && (fromBytes(bytes) as Saved);
    if (saved) {
      this.date(name, saved.seconds);
      return { result: attached(saved.result, job) };
    }
    const startedAt = performance.now();
    const outcome = perform();
    if (!("result" in outcome)) return outcome;
    const seconds = this.worthOf(job, outcome.result, (performance.now() - startedAt) / 1000);
    const entry =
      seconds > 0 && isWhole() && ifPortable(() => toBytes({ result: detached(outcome.result, job), seconds }));
    if (entry) {
      this.shelf.write(name, entry);
      this.date(name, seconds);
      this.shelf.prune();
    }
    return outcome;
  }

  /** An entry is read by the V8 that wrote it. */
  private nameOf(job: Job): string {
    const hash = hasher().update(`${this.build} ${process.versions.v8} `);
    let text = "";
    spellJob(job, (piece) => {
      text += piece;
      if (text.length < 2 ** 16) return;
      hash.update(text);
      text = "";
    });
    return hash.update(text).digest("hex");
  }

  /** The seconds that the result would cost a fresh worker, or 0 if they are few. */
  private worthOf({ inputs, family }: Job, result: unknown, seconds: number): number {
    const isLong = seconds >= KEPT_FROM_SECONDS;
    if (!isLong && this.dear.size === 0) return 0;
    const given = idealKeysIn([inputs, family?.inputs, family?.frame]);
    const worth = given.reduce((most, key) => Math.max(most, this.dear.get(key) ?? 0), 0) + (isLong ? seconds : 0);
    if (this.dear.size > MOST_DEAR_IDEALS) this.dear.clear();
    if (isLong) for (const key of idealKeysIn(result, given)) this.dear.set(key, worth);
    return worth;
  }

  private date(name: string, seconds: number): void {
    this.shelf.date(name, new Date(Date.now() + 1000 * RESPITE_SECONDS * seconds));
  }
}

/** A RangeError is for what is too deep or too long to be written. */
function ifPortable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotPortable || error instanceof RangeError) return undefined;
    throw error;
  }
}
