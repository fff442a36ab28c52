// What the server and the VS Code client share beyond the standard protocol. They ship together, so it may change.
import type { Position } from "vscode-languageserver";
import type { TypesetComponent, TypesetIdeal } from "../language/printing/views";

export type { TypesetComponent, TypesetIdeal };

/** Each is a lens, and the command `lasker.` followed by its name. */
export const QUESTIONS = ["decompose", "radical"] as const;
export type Question = (typeof QUESTIONS)[number];

export const ANSWER_REQUEST = "lasker/answer";

export interface AnswerParams {
  readonly question: Question;
  readonly uri: string;
  /** On the ideal, or in the statement that declares it. */
  readonly position: Position;
}

/** The ideal that an answer is about. */
export interface Subject {
  /** As it is written in the file. */
  readonly source: string;
  readonly nameLatex: string;
  readonly ringLatex: string;
}

export type Answer =
  | { readonly kind: "decomposition"; readonly subject: Subject; readonly components: readonly TypesetComponent[] }
  | { readonly kind: "radical"; readonly subject: Subject; readonly radical: TypesetIdeal; readonly isRadical: boolean }
  | { readonly kind: "failure"; readonly message: string };

/** Takes a file's URI and, for only one of its statements, a position. */
export const KEEP_COMPUTING_COMMAND = "lasker.keepComputing";
export const STOP_COMMAND = "lasker.stop";

/** Sent to a client whose initialization options have `activity: true`. */
export const ACTIVITY_NOTIFICATION = "lasker/activity";

export interface Activity {
  /** Something long is running, perhaps for the panel. */
  readonly isBusy: boolean;
  /** Those with anything to mark. */
  readonly files: readonly FileActivity[];
}

/** Statements are given by their first lines. */
export interface FileActivity {
  readonly uri: string;
  readonly version: number;
  readonly computing: readonly number[];
  readonly halted: readonly number[];
}
