// The entry of the language server under Node. The protocol library picks the transport from the arguments.
import { availableParallelism, homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { createConnection } from "vscode-languageserver/node";
import { clearShelf } from "../evaluation/node/shelf";
import { spawnWorker } from "../evaluation/node/spawn";
import { serve } from "./server";

function cacheHome(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const given = [XDG_CACHE_HOME, LOCALAPPDATA].find((path) => path && isAbsolute(path));
  return given ?? join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

const folder = join(cacheHome(), "lasker");

serve((options) => createConnection(options), {
  cores: availableParallelism(),
  spawn: (options) => spawnWorker({ ...options, cacheFolder: folder }),
  cache: { folder, clear: () => clearShelf(folder) },
});
