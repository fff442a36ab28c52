// What the server hands to each group of features, once the client has introduced itself.
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  ResponseError,
} from "vscode-languageserver";
import { Cancelled, Demand, PRIORITY } from "../evaluation/demand";
import type { Evaluator } from "../evaluation/evaluator";
import type { OpenFile } from "./open-file";
import type { Settings } from "./settings";

export interface ServerContext {
  /** Several features may each call its `onCodeAction`, `onCodeLens` and `onExecuteCommand`. */
  readonly connection: Connection;
  /** By URI. */
  readonly files: ReadonlyMap<string, OpenFile>;
  readonly evaluator: Evaluator;
  readonly clientCapabilities: ClientCapabilities;
  readonly initializationOptions: unknown;
  /** Replaced whenever the user changes one. */
  readonly settings: Settings;
  /** Hears when a file has been opened, edited or closed, after `files` is up to date. */
  onFileChange(listener: (uri: string) => void): void;
}

type Work<T> = (demand: Demand) => Promise<T>;

/**
 * For what the user has clicked: `work` passes the demand to `evaluator.evaluate` or `evaluator.show`.
 * If the token or "Stop Computing" cancels it, this rejects with the protocol's error for that.
 */
export function asked<T>(context: ServerContext, token: CancellationToken | undefined, work: Work<T>): Promise<T> {
  return within(new Demand(PRIORITY.click, context.settings.budget.requested), token, work);
}

const BRIEF_SECONDS = 10;

/** The same for one of many things that a click sets off, which must not keep the others waiting. */
export const briefly = <T>(context: ServerContext, token: CancellationToken | undefined, work: Work<T>): Promise<T> =>
  within(new Demand(PRIORITY.click, Math.min(BRIEF_SECONDS, context.settings.budget.requested)), token, work);

/** The same for what nobody has asked for. Past the small budget, evaluation gives a Refusal with the code `timeout`. */
export const unasked = <T>(context: ServerContext, token: CancellationToken | undefined, work: Work<T>): Promise<T> =>
  within(new Demand(PRIORITY.hover, context.settings.budget.unasked), token, work);

async function within<T>(demand: Demand, token: CancellationToken | undefined, work: Work<T>): Promise<T> {
  if (token?.isCancellationRequested) demand.cancel();
  const listener = token?.onCancellationRequested(() => demand.cancel());
  try {
    return await work(demand);
  } catch (error) {
    throw error instanceof Cancelled ? new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled") : error;
  } finally {
    listener?.dispose();
    demand.cancel();
  }
}
