// The entry of the `lasker` command. It starts a worker before it loads anything else, so that both boot at once.
import { join } from "node:path";
import { version } from "../../../package.json";
import { loadBundle } from "../evaluation/node/bundle";
import { spawnWorker } from "../evaluation/node/spawn";
import { ThreadPool } from "../evaluation/thread-pool";
import { HELP, parseCommand, UsageError } from "./arguments";

async function main(): Promise<number> {
  const command = parseCommand(process.argv.slice(2));
  switch (command.name) {
    case "help":
    case "version":
      console.log(command.name === "help" ? HELP : version);
      return 0;
    case "lsp":
      // A bundle of its own, which `run` need not read.
      require(join(__dirname, "server.js"));
      return 0;
    case "convert":
      return (require(join(__dirname, "convert.js")) as typeof import("./convert")).convertFile(command);
    default: {
      const pool = new ThreadPool(() => spawnWorker({ megabytes: command.megabytes }));
      pool.keepSpare();
      return loadBundle<typeof import("./run")>("run").runFiles(command, pool);
    }
  }
}

main().then(
  (status) => {
    process.exitCode = status;
  },
  (error) => {
    if (!(error instanceof UsageError)) throw error;
    console.error(`lasker: ${error.message}\nTry \`lasker --help\`.`);
    process.exitCode = 2;
  },
);
