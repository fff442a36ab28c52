// What the server hands to each group of features, once the client has introduced itself.
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  ResponseError,
} from "vscode-languageserver";
import { Cancelled, Demand, type Errand, PRIORITY } from "../evaluation/demand";
import type { Evaluator } from "../evaluation/evaluator";
import type { Errands, Purpose } from "./errands";
import type { OpenFile } from "./open-file";
import type { Settings } from "./settings";

export interface ServerContext {
  /** Several features may each call its `onCodeAction`, `onCodeLens` and `onExecuteCommand`. */
  readonly connection: Connection;
  /** By URI. */
  readonly files: ReadonlyMap<string, OpenFile>;
  readonly evaluator: Evaluator;
  readonly errands: Errands;
  readonly clientCapabilities: ClientCapabilities;
  readonly initializationOptions: unknown;
  /** Replaced whenever the user changes one. */
  readonly settings: Settings;
  /** Hears when a file has been opened, edited or closed, after `files` is up to date. */
  onFileChange(listener: (uri: string) => void): void;
}

export const cancellation = (): ResponseError => new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled");

type Work<T> = (demand: Demand) => Promise<T>;

/**
 * For a request that the user has made and waits for: `work` passes the demand to `evaluator.evaluate` or
 * `evaluator.show`. If the token or a stop cancels it, this rejects with the protocol's error for that.
 */
export const asked = <T>(
  context: ServerContext,
  purpose: Purpose,
  token: CancellationToken,
  work: Work<T>,
): Promise<T> =>
  awaitedErrand(context, purpose, token, (errand) =>
    within(errand.demand(context.settings.budget.requested), undefined, work),
  );

/** The same for work that makes its own demands. */
export function awaitedErrand<T>(
  { errands }: ServerContext,
  purpose: Purpose,
  token: CancellationToken,
  work: (errand: Errand) => Promise<T>,
): Promise<T> {
  const { errand, result } = errands.start({ ...purpose, announcesItself: true }, work);
  const listener = token.onCancellationRequested(() => errands.stop(errand.id));
  return result.finally(() => listener.dispose());
}

/** For one of many things that a click sets off, which must not keep the others waiting. */
export const briefSeconds = ({ settings }: ServerContext): number => Math.min(10, settings.budget.requested);

/** For what nobody has asked for. Past the small budget, evaluation gives a Refusal with the code `timeout`. */
export const unasked = <T>(context: ServerContext, token: CancellationToken | undefined, work: Work<T>): Promise<T> =>
  within(new Demand(PRIORITY.hover, context.settings.budget.unasked), token, work);

export async function within<T>(demand: Demand, token: CancellationToken | undefined, work: Work<T>): Promise<T> {
  if (token?.isCancellationRequested) demand.cancel();
  const listener = token?.onCancellationRequested(() => demand.cancel());
  try {
    return await work(demand);
  } catch (error) {
    throw error instanceof Cancelled ? cancellation() : error;
  } finally {
    listener?.dispose();
    demand.cancel();
  }
}
