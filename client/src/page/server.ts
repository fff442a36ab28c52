// The page's line to the language server, which runs in a web worker.
import { LSPClient } from "@codemirror/lsp-client";
import DOMPurify from "dompurify";
import { type CancellationToken, type ClientCapabilities, ResponseError } from "vscode-languageserver-protocol";
import type { Server } from "../panel/host";

const CAPABILITIES: ClientCapabilities = {
  workspace: { inlayHint: { refreshSupport: true }, codeLens: { refreshSupport: true } },
  textDocument: {
    publishDiagnostics: { versionSupport: true, tagSupport: { valueSet: [1] } },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "refactor.rewrite"] } },
      dataSupport: true,
      resolveSupport: { properties: ["edit"] },
    },
  },
};

/** The server keeps time itself, so ours is the longest that a timer takes. */
const NO_TIMEOUT = 2 ** 31 - 1;

/** The server escapes what users write. This holds even if it should not. */
const MARKDOWN_TAGS = "a blockquote br code em hr li ol p pre span strong table tbody td th thead tr ul".split(" ");
DOMPurify.addHook("afterSanitizeAttributes", (node) => {
  if (node instanceof HTMLAnchorElement) Object.assign(node, { target: "_blank", rel: "noreferrer" });
});

export class LanguageServer implements Server {
  readonly client = new LSPClient({
    timeout: NO_TIMEOUT,
    initializationOptions: { activity: true, panel: true },
    extensions: [{ clientCapabilities: CAPABILITIES }],
    sanitizeHTML: (html) =>
      DOMPurify.sanitize(html, { ALLOWED_TAGS: MARKDOWN_TAGS, ALLOWED_ATTR: ["href", "class", "align"] }),
  });
  private readonly listeners = new Map<string, (params: never) => void>();

  constructor(worker: Worker) {
    this.client.connect({
      send: (message) => worker.postMessage(JSON.parse(message)),
      unsubscribe: () => worker.terminate(),
      subscribe: (pass) => {
        worker.onmessage = ({ data }) => {
          const listener = this.listeners.get(data.method);
          if (!listener) return pass(JSON.stringify(data));
          if ("id" in data) worker.postMessage({ jsonrpc: "2.0", id: data.id, result: null });
          listener(data.params as never);
        };
      },
    });
  }

  /** For a notification, or a request that has no result. */
  on<Params>(method: string, listener: (params: Params) => void): void {
    this.listeners.set(method, listener);
  }

  async sendRequest<Result>(method: string, params: unknown, token?: CancellationToken): Promise<Result> {
    this.client.sync();
    token?.onCancellationRequested(() => this.client.cancelRequest(params));
    return this.client.request<unknown, Result>(method, params).catch(({ code, message }) => {
      throw new ResponseError(code, message);
    });
  }

  execute(command: string, ...target: unknown[]): Promise<unknown> {
    return this.sendRequest("workspace/executeCommand", { command, arguments: target });
  }
}
