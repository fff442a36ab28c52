// A panel's requests for the parts of an answer.
import { CancellationTokenSource, LSPErrorCodes, ResponseError } from "vscode-languageserver-protocol";
import { PART_REQUEST, type PartParams, type Reply } from "../../../server/src/lsp/panel-protocol";
import type { Server } from "./host";

const CANCELLED: Reply = { kind: "cancelled", message: "Cancelled." };

export class Requests {
  private readonly open = new Map<number, { source: CancellationTokenSource; isRequested: boolean }>();

  constructor(private readonly server: Server) {}

  /** The user is waiting for something that they have clicked. */
  get isAwaited(): boolean {
    return [...this.open.values()].some(({ isRequested }) => isRequested);
  }

  async send(id: number, params: PartParams): Promise<Reply> {
    const request = { source: new CancellationTokenSource(), isRequested: params.budget === "requested" };
    this.open.set(id, request);
    try {
      return await this.server.sendRequest<Reply>(PART_REQUEST, params, request.source.token);
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled) return CANCELLED;
      return { kind: "failed", message: error instanceof Error ? error.message : String(error) };
    } finally {
      if (this.open.get(id) === request) this.open.delete(id);
      request.source.dispose();
    }
  }

  cancel(id: number): void {
    this.open.get(id)?.source.cancel();
    this.open.delete(id);
  }

  cancelAll(): void {
    for (const id of this.open.keys()) this.cancel(id);
  }
}
