// What the server and the VS Code client share beyond the standard protocol. They ship together, so it may change.
import type { Place, Question } from "./panel-protocol";

/** Takes a file's URI and, for only one of its statements, a position. */
export const KEEP_COMPUTING_COMMAND = "lasker.keepComputing";
/** Takes the id of a job. Without one it stops everything. */
export const STOP_COMMAND = "lasker.stop";
export const CLEAR_CACHE_COMMAND = "lasker.clearCache";

/** Sent to a client whose initialization options have `activity: true`. */
export const ACTIVITY_NOTIFICATION = "lasker/activity";

export interface Activity {
  /** Something long is running, perhaps for the panel. */
  readonly isBusy: boolean;
  /** Those with anything to mark. */
  readonly files: readonly FileActivity[];
  readonly jobs: readonly Job[];
}

/** Work that the user has asked for. */
export interface Job {
  readonly id: number;
  /** "decompose I". */
  readonly title: string;
  readonly place: Place;
  /** It is for a text that has been edited since. */
  readonly isOutdated: boolean;
  readonly seconds: number;
  /** For a worker. */
  readonly isWaiting?: boolean;
}

/** Sent with an Ending, to the same clients, when a job that took a while has ended by itself. */
export const ENDING_NOTIFICATION = "lasker/ending";

export interface Ending extends Job {
  /** Under which the panel shows the result. Without one, a hint shows it. */
  readonly question?: Question;
  /** Why there is no result. */
  readonly failure?: string;
}

export const durationText = (seconds: number): string =>
  seconds < 100
    ? `${seconds} s`
    : seconds < 6000
      ? `${Math.floor(seconds / 60)} min`
      : `${Math.floor(seconds / 3600)} h ${Math.floor(seconds / 60) % 60} min`;

export function endingText({ title, seconds, failure, isOutdated }: Ending): string {
  const subject = `“${title}”${isOutdated ? ", as it was before an edit," : ""}`;
  return `${subject} ${failure ? "ended" : "finished"} after ${durationText(seconds)}.${failure ? ` ${failure}` : ""}`;
}

/** Statements are given by their first lines. */
export interface FileActivity {
  readonly uri: string;
  readonly version: number;
  readonly computing: readonly number[];
  readonly halted: readonly number[];
  /** How many of those that are computing are part of no job. */
  readonly unasked: number;
}

/** From the client, with Widths, whenever they change. */
export const WIDTHS_NOTIFICATION = "lasker/widths";

/** By URI, how many characters of a line the editor shows. */
export type Widths = Readonly<Record<string, number>>;

/** Takes ConvertParams, and gives Converted. */
export const CONVERT_REQUEST = "lasker/convert";

export interface ConvertParams {
  /** Input for another system. */
  readonly source: string;
  /** The .ideal text before the place where it will go. */
  readonly prelude: string;
}

export interface Converted {
  readonly text: string;
  readonly leftOut: readonly { readonly line: number }[];
  readonly declarations: number;
}

/** Between web workers a message is cloned, which fails on a method. This sends what JSON would, as under Node. */
export function writingJson<Writer extends { write(message: object): Promise<void> }>(writer: Writer): Writer {
  const write = writer.write.bind(writer);
  return Object.assign(writer, { write: (message: object) => write(JSON.parse(JSON.stringify(message))) });
}
