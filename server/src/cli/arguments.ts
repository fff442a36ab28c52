import { type ParseArgsConfig, parseArgs } from "node:util";
import type { ExportFormat } from "../language/printing/exports";

const DEFAULT_SECONDS = 60;
/** Listed again, so that reading the arguments does not load the exporters. */
const FORMATS = Object.keys({ ideal: 0, latex: 0, singular: 0, macaulay2: 0, sage: 0 } satisfies Record<
  ExportFormat,
  0
>);

export const HELP = `Lasker: commutative algebra in .ideal files.

  lasker run [OPTIONS] FILE...     evaluate the files and print their results
  lasker check [OPTIONS] FILE...   print only their diagnostics
  lasker lsp --stdio               start the language server
  lasker --help | --version

  --timeout SECONDS   for each statement: ${DEFAULT_SECONDS} by default, and 0 for none
  --json              with run, print one line of JSON for each file
  --format NAME       with run, print source in one of: ${FORMATS.join(", ")}

A FILE of - is standard input. Ctrl-C stops, and keeps the results so far.
Exit status: 0 without errors, 1 after an error in a file, 2 for bad usage or an unreadable file, 130 after Ctrl-C.`;

export interface FileCommand {
  readonly name: "run" | "check";
  readonly files: readonly string[];
  readonly json: boolean;
  readonly format?: ExportFormat;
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
    options: { json: { type: "boolean" }, format: { type: "string" }, timeout: { type: "string" } },
  });
  const { timeout = String(DEFAULT_SECONDS), json = false, format } = values;
  if (name === "check" && (json || format !== undefined))
    throw new UsageError(`${json ? "--json" : "--format"} belongs to \`lasker run\``);
  if (format !== undefined && !isFormat(format))
    throw new UsageError(`--format takes one of ${FORMATS.join(", ")}, not \`${format}\``);
  if (json && format) throw new UsageError("choose either --json or --format");
  if (files.length === 0) throw new UsageError(`${name} needs a file, or - for standard input`);
  if (!/^(\d+\.?\d*|\.\d+)$/.test(timeout))
    throw new UsageError(`--timeout takes a number of seconds, not \`${timeout}\``);
  return { name, files, json, format, seconds: Number(timeout) || Infinity };
}

const isFormat = (name: string): name is ExportFormat => FORMATS.includes(name);

function parse<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
}
