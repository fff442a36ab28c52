// A panel's requests for the parts of an answer.
import * as vscode from "vscode";
import { type LanguageClient, LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import { PART_REQUEST, type PartParams, type Reply } from "../../../server/src/lsp/panel-protocol";

const CANCELLED: Reply = { kind: "cancelled", message: "Cancelled." };

export class Requests {
  private readonly open = new Map<number, { source: vscode.CancellationTokenSource; isRequested: boolean }>();

  constructor(private readonly client: LanguageClient) {}

  /** The user is waiting for something that they have clicked. */
  get isAwaited(): boolean {
    return [...this.open.values()].some(({ isRequested }) => isRequested);
  }

  async send(id: number, params: PartParams): Promise<Reply> {
    const request = { source: new vscode.CancellationTokenSource(), isRequested: params.budget === "requested" };
    this.open.set(id, request);
    try {
      return await this.client.sendRequest<Reply>(PART_REQUEST, params, request.source.token);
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
