// The entry of the language server under Node. The protocol library picks the transport from the arguments.
import { availableParallelism } from "node:os";
import { createConnection } from "vscode-languageserver/node";
import { spawnWorker } from "../evaluation/node/spawn";
import { serve } from "./server";

serve(createConnection(), {
  cores: availableParallelism(),
  spawn: spawnWorker,
});
