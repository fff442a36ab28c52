// The entry of the language server under Node. The protocol library picks the transport from the arguments.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { createConnection } from "vscode-languageserver/node";
import { NodeThread } from "../evaluation/node-thread";
import { serve } from "./server";

serve(createConnection(), {
  cores: availableParallelism(),
  spawn: (megabytes) => new NodeThread(join(__dirname, "worker.js"), megabytes),
});
