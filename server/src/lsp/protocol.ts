// What the server and the VS Code client share beyond the standard protocol. They ship together, so it may change.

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
