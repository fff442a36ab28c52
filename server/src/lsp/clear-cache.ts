import { MessageType, type ServerCapabilities, ShowMessageNotification } from "vscode-languageserver";
import type { ServerContext } from "./context";
import { counted } from "./help/markdown";
import { CLEAR_CACHE_COMMAND } from "./protocol";
import type { Machine } from "./workers";

export const cacheCapabilities: ServerCapabilities = { executeCommandProvider: { commands: [CLEAR_CACHE_COMMAND] } };

export function registerClearCache({ connection }: ServerContext, { cache }: Machine): void {
  connection.onExecuteCommand(async ({ command }) => {
    if (command !== CLEAR_CACHE_COMMAND) return;
    const message = cache
      ? `Removed ${counted(cache.clear(), "saved result")} from ${cache.folder}.`
      : "No results are saved here, since there is no disk.";
    await connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
  });
}
