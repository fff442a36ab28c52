// The work that the user has asked for, by name: what the status bar lists, stops and announces.
import { Errand } from "../evaluation/demand";
import type { Evaluator } from "../evaluation/evaluator";
import { Listeners } from "../evaluation/listeners";
import { clip, oneLine } from "../language/problem";
import type { Placed, Script } from "../language/script";
import type { OpenFile } from "./open-file";
import type { Place, Question } from "./panel-protocol";
import type { Ending, Job } from "./protocol";

export interface Purpose {
  /** "decompose I". Requests with one title for one statement make one errand. */
  readonly title: string;
  readonly file: OpenFile;
  readonly statement: Placed;
  /** Where the panel shows the result. Otherwise a hint does. */
  readonly sheet?: { readonly place: Place; readonly question: Question };
  /** The result comes as a message anyway. */
  readonly announcesItself?: boolean;
}

interface Entry extends Purpose {
  readonly errand: Errand;
  readonly startedAt: number;
  /** The file as it was then. */
  readonly text: string;
  readonly position: Place["position"];
  /** Of that position in the statement. */
  readonly offset: number;
  /** The last version of the file in which a statement was seen to wait for it. */
  followedIn?: Script;
  unfinished: number;
  failure?: string;
}

/** Whoever asked is still looking at what takes less. */
const ANNOUNCED_AFTER_SECONDS = 1;
/** By then a new errand has taken over any job that it shares with the one that it replaces. */
const HANDOVER_MILLISECONDS = 1000;
const LONGEST_NAME = 24;

export const shortly = (source: string): string => clip(oneLine(source), LONGEST_NAME);

export class Errands {
  readonly changes = new Listeners<void>();
  readonly endings = new Listeners<Ending>();
  private readonly entries = new Set<Entry>();
  private readonly stopped = new Set<number>();
  private nextId = 1;
  private stoppedAt = -Infinity;

  constructor(
    private readonly files: ReadonlyMap<string, OpenFile>,
    private readonly evaluator: Evaluator,
  ) {}

  /** `failureOf` says in a sentence why a result is none. */
  start<T>(
    purpose: Purpose,
    work: (errand: Errand) => Promise<T>,
    failureOf?: (result: T) => string | undefined,
  ): { errand: Errand; result: Promise<T> } {
    const entry = this.entryFor(purpose);
    this.stoppedAt = -Infinity;
    entry.unfinished++;
    const result = work(entry.errand);
    void result
      .then(failureOf, (error) => (error instanceof Error ? error.message : `${error}`))
      .then((failure) => {
        if (typeof failure === "string") entry.failure ??= failure;
        if (--entry.unfinished === 0) this.finish(entry);
      });
    return { errand: entry.errand, result };
  }

  /** One of them, or without an id everything that is being computed. */
  stop(id?: number): void {
    if (id === undefined) {
      this.stoppedAt = Date.now();
      this.evaluator.stopAll();
      for (const { open } of this.files.values()) open.stop();
    }
    for (const entry of this.entries) if (id === undefined || entry.errand.id === id) this.end(entry, "stop");
  }

  wasStopped(id: number): boolean {
    return this.stopped.has(id);
  }

  /** Unless something has been asked for since. */
  get secondsSinceStop(): number {
    return (Date.now() - this.stoppedAt) / 1000;
  }

  list(): Job[] {
    return [...this.entries].map((entry) => {
      const running = this.evaluator.secondsRunning(entry.errand);
      const seconds = Math.floor(Math.max(secondsOf(entry), running ?? 0));
      return { ...this.describe(entry), seconds, isWaiting: running === undefined && seconds > 0 };
    });
  }

  private entryFor(purpose: Purpose): Entry {
    const { title, file, statement } = purpose;
    const { document } = file;
    const namesakes = [...this.entries].filter((it) => it.title === title && it.file.document.uri === document.uri);
    const known = namesakes.find((it) => it.statement.checked === statement.checked);
    if (known) return known;
    // Whoever changes an ideal and asks again has given up on the old one.
    for (const old of namesakes.filter((it) => !this.statementOf(it)))
      setTimeout(() => this.end(old, "cancel"), HANDOVER_MILLISECONDS);
    const position = purpose.sheet?.place.position ?? document.positionAt(statement.start);
    const entry: Entry = {
      ...purpose,
      errand: new Errand(this.nextId++),
      startedAt: Date.now(),
      text: document.getText(),
      position,
      offset: document.offsetAt(position) - statement.start,
      unfinished: 0,
    };
    this.entries.add(entry);
    this.changes.tell();
    return entry;
  }

  private finish(entry: Entry): void {
    if (!this.entries.has(entry)) return;
    const { failure, sheet, announcesItself } = entry;
    const description = this.describe(entry);
    this.end(entry, "cancel");
    if (announcesItself || secondsOf(entry) < ANNOUNCED_AFTER_SECONDS) return;
    this.endings.tell({ ...description, seconds: Math.round(secondsOf(entry)), question: sheet?.question, failure });
  }

  private end(entry: Entry, how: "stop" | "cancel"): void {
    if (!this.entries.delete(entry)) return;
    entry.errand.end(how);
    if (how === "stop") {
      this.stopped.add(entry.errand.id);
      // Its statement may still be at an earlier job, and would start the stopped one again.
      const work = this.files.get(entry.file.document.uri)?.open.workOn(entry.statement.checked);
      if (!work?.patron) work?.stop();
    }
    this.changes.tell();
  }

  private statementOf({ file, statement }: Entry): Placed | undefined {
    const now = this.files.get(file.document.uri);
    return now?.open.script.statements.find(({ checked }) => checked === statement.checked);
  }

  private describe(entry: Entry): Pick<Job, "id" | "title" | "place" | "isOutdated"> {
    const { errand, title, text, sheet } = entry;
    const { uri } = entry.file.document;
    const file = this.files.get(uri);
    const own = this.statementOf(entry);
    const position = file && own ? file.document.positionAt(own.start + entry.offset) : entry.position;
    // After a rename or an undo, another statement waits for the same job.
    if (!own && file?.open.isWaitingFor(errand)) entry.followedIn = file.open.script;
    const isOutdated =
      file !== undefined && !own && entry.followedIn !== file.open.script && file.document.getText() !== text;
    return { id: errand.id, title, place: { ...sheet?.place, uri, position }, isOutdated };
  }
}

const secondsOf = ({ startedAt }: Entry): number => (Date.now() - startedAt) / 1000;
