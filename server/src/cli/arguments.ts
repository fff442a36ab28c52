import { type ParseArgsConfig, parseArgs } from "node:util";
import type { SourceSystem } from "../language/convert";
import type { ExportFormat } from "../language/printing/exports";

export const DEFAULT_SECONDS = 60;
export const DEFAULT_MEGABYTES = 4096;
export const LEAST_MEGABYTES = 64;
const SYSTEMS: readonly SourceSystem[] = ["singular", "macaulay2", "sage", "oscar", "magma", "msolve"];
/** Listed again, so that reading the arguments does not load the exporters. */
const FORMATS = Object.keys({ ideal: 0, latex: 0, singular: 0, macaulay2: 0, sage: 0 } satisfies Record<
  ExportFormat,
  0
>);

export const HELP = `Lasker: commutative algebra in .ideal files.

  lasker run [OPTIONS] FILE...       evaluate the files and print their results
  lasker check [OPTIONS] FILE...     print only their diagnostics
  lasker convert [--from NAME] FILE  print a Singular, Macaulay2, Sage, OSCAR, Magma or msolve script as .ideal text
  lasker lsp --stdio                 start the language server
  lasker --help | --version

  --timeout SECONDS   for each statement: ${DEFAULT_SECONDS} by default, and 0 for none
  --memory MEGABYTES  for each computation: ${DEFAULT_MEGABYTES} by default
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
  readonly megabytes: number;
}

export interface ConvertCommand {
  readonly name: "convert";
  readonly file: string;
  readonly from?: SourceSystem;
}

export type Command =
  FileCommand | ConvertCommand | { readonly name: "help" } | { readonly name: "version" } | { readonly name: "lsp" };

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
  if (name === "convert") {
    const { values, positionals } = parse({ args, allowPositionals: true, options: { from: { type: "string" } } });
    const from = SYSTEMS.find((system) => system === values.from);
    if (values.from !== undefined && !from) throw new UsageError(`--from takes one of ${SYSTEMS.join(", ")}`);
    if (positionals.length !== 1) throw new UsageError("convert needs one file, or - for standard input");
    return { name, file: positionals[0], from };
  }
  if (name !== "run" && name !== "check") {
    throw new UsageError(
      `${name ? `\`${name}\` is not a command` : "no command given"}; the commands are run, check, convert and lsp`,
    );
  }
  const { values, positionals: files } = parse({
    args,
    allowPositionals: true,
    options: {
      json: { type: "boolean" },
      format: { type: "string" },
      timeout: { type: "string" },
      memory: { type: "string" },
    },
  });
  const { timeout = String(DEFAULT_SECONDS), memory = String(DEFAULT_MEGABYTES), json = false, format } = values;
  if (name === "check" && (json || format !== undefined))
    throw new UsageError(`${json ? "--json" : "--format"} belongs to \`lasker run\``);
  if (format !== undefined && !isFormat(format))
    throw new UsageError(`--format takes one of ${FORMATS.join(", ")}, not \`${format}\``);
  if (json && format) throw new UsageError("choose either --json or --format");
  if (files.length === 0) throw new UsageError(`${name} needs a file, or - for standard input`);
  if (!/^(\d+\.?\d*|\.\d+)$/.test(timeout))
    throw new UsageError(`--timeout takes a number of seconds, not \`${timeout}\``);
  if (!/^\d{1,8}$/.test(memory) || Number(memory) < LEAST_MEGABYTES)
    throw new UsageError(`--memory takes a number of megabytes, ${LEAST_MEGABYTES} or more, not \`${memory}\``);
  return { name, files, json, format, seconds: Number(timeout) || Infinity, megabytes: Number(memory) };
}

const isFormat = (name: string): name is ExportFormat => FORMATS.includes(name);

function parse<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
}
