// What the protocol asks of a server before `initialize` and after `shutdown`.
import { type Connection, type ConnectionOptions, ErrorCodes, Message, ResponseError } from "vscode-languageserver";

export type Connect = (options: ConnectionOptions) => Connection;

/** The library cannot answer a message that it has not dispatched, so a request that is out of turn is renamed. */
const OUT_OF_TURN = "lasker/outOfTurn";

export function connectInTurn(connect: Connect): Connection {
  let phase: "new" | "running" | "over" = "new";
  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message))
          return phase === "running" || message.method === "exit" ? next(message) : undefined;
        if (!Message.isRequest(message)) return next(message);
        const isInTurn = phase === (message.method === "initialize" ? "new" : "running");
        if (!isInTurn) return next(Object.assign({}, message, { method: OUT_OF_TURN }));
        phase = message.method === "shutdown" ? "over" : "running";
        return next(message);
      },
    },
  });
  connection.onRequest(OUT_OF_TURN, () => {
    if (phase === "new")
      throw new ResponseError(ErrorCodes.ServerNotInitialized, "The first request must be `initialize`.");
    const reason = phase === "over" ? "The server has been shut down." : "The server is initialized already.";
    throw new ResponseError(ErrorCodes.InvalidRequest, reason);
  });
  return connection;
}
