// A panel's requests for the parts of an answer.
import { CancellationTokenSource, LSPErrorCodes, ResponseError } from "vscode-languageserver-protocol";
import {
  NOTHING_SEEN,
  PART_REQUEST,
  type PartParams,
  type Question,
  type Subject,
  type Update,
} from "../../../server/src/lsp/panel-protocol";
import { STOP_COMMAND } from "../../../server/src/lsp/protocol";
import type { Server } from "./host";

const CANCELLED: Update = { kind: "cancelled", message: "Cancelled." };

export class Requests {
  private readonly open = new Map<number, CancellationTokenSource>();

  constructor(private readonly server: Server) {}

  async send(id: number, params: PartParams): Promise<Update> {
    const source = new CancellationTokenSource();
    this.open.set(id, source);
    try {
      return await this.server.sendRequest<Update>(PART_REQUEST, params, source.token);
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled) return CANCELLED;
      return { kind: "failed", message: error instanceof Error ? error.message : String(error) };
    } finally {
      if (this.open.get(id) === source) this.open.delete(id);
      source.dispose();
    }
  }

  cancel(id: number): void {
    this.open.get(id)?.cancel();
    this.open.delete(id);
  }

  /** Starts what was clicked, since the user may look away before the page has loaded and asked for it. */
  begin({ place, key, isTable }: Subject, question: Question): void {
    const part = isTable ? "length" : question === "compare" ? "contests" : "result";
    const params: PartParams = { place, key, question, part, budget: "requested", seen: NOTHING_SEEN };
    this.server.sendRequest(PART_REQUEST, params).catch(() => {});
  }

  async stop(job: number): Promise<void> {
    await this.server.sendRequest("workspace/executeCommand", { command: STOP_COMMAND, arguments: [job] });
  }

  cancelAll(): void {
    for (const id of this.open.keys()) this.cancel(id);
  }
}
