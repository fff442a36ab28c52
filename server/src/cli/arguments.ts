import { type ParseArgsConfig, parseArgs } from "node:util";

const DEFAULT_SECONDS = 60;

export const HELP = `Lasker: commutative algebra in .ideal files.

  lasker run [--json] [--timeout SECONDS] FILE...   evaluate the files and print their results
  lasker check [--timeout SECONDS] FILE...          print only their diagnostics
  lasker lsp --stdio                                start the language server
  lasker --help | --version

A FILE of - is standard input. The timeout is for each statement: ${DEFAULT_SECONDS} by default, and 0 for none.
Exit status: 0 without errors, 1 after an error in a file, 2 for bad usage or an unreadable file.`;

export interface FileCommand {
  readonly name: "run" | "check";
  readonly files: readonly string[];
  readonly json: boolean;
  readonly seconds: number;
}

export type Command = FileCommand | { readonly name: "help" } | { readonly name: "version" } | { readonly name: "lsp" };

export class UsageError extends Error {}

export function parseCommand([name, ...args]: readonly string[]): Command {
  if ([name, ...args].some((word) => word === "--help" || word === "-h") || name === "help") return { name: "help" };
  if (name === "--version") return { name: "version" };
  if (name === "lsp") {
    // Some editors add --clientProcessId, which the protocol library reads.
    const { values } = parse({ args, options: { stdio: { type: "boolean" }, clientProcessId: { type: "string" } } });
    if (!values.stdio) throw new UsageError("the language server is started with `lasker lsp --stdio`");
    return { name };
  }
  if (name !== "run" && name !== "check") {
    throw new UsageError(
      `${name ? `\`${name}\` is not a command` : "no command given"}; the commands are run, check and lsp`,
    );
  }
  const { values, positionals: files } = parse({
    args,
    allowPositionals: true,
    options: { json: { type: "boolean" }, timeout: { type: "string" } },
  });
  if (values.json && name === "check") throw new UsageError("--json belongs to `lasker run`");
  if (files.length === 0) throw new UsageError(`${name} needs a file, or - for standard input`);
  const { timeout = String(DEFAULT_SECONDS), json = false } = values;
  if (!/^(\d+\.?\d*|\.\d+)$/.test(timeout))
    throw new UsageError(`--timeout takes a number of seconds, not \`${timeout}\``);
  return { name, files, json, seconds: Number(timeout) || Infinity };
}

function parse<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
}
