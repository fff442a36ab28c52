// The user's settings. The manifest declares them, with their defaults and bounds, under `lasker.`.
import {
  type Connection,
  DidChangeConfigurationNotification,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver";
import { contributes } from "../../../package.json";
import type { Budget } from "../evaluation/statement-work";

export interface Settings {
  readonly budget: Budget;
  readonly memoryMegabytes: number;
  readonly cacheMegabytes: number;
  /** 0 leaves the number to Lasker. */
  readonly workers: number;
  /** Empty for the Node that runs the server. */
  readonly nodePath: string;
}

const DECLARED = contributes.configuration.properties;
type Declared = typeof DECLARED;
type NameOf<T> = { [N in keyof Declared]: Declared[N]["default"] extends T ? N : never }[keyof Declared];

/** Returns the first settings. Clients send them on starting, send them on a change, or wait to be asked. */
export function followSettings(
  connection: Connection,
  { capabilities: { workspace }, initializationOptions }: InitializeParams,
  onChange: (settings: Settings) => void,
): Settings {
  const complaints = new Set<string>();
  function complain(message: string): void {
    if (complaints.has(message)) return;
    complaints.add(message);
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }
  async function update(sent?: unknown): Promise<void> {
    const section = sent ?? (workspace?.configuration ? await connection.workspace.getConfiguration("lasker") : null);
    if (section) onChange(readSettings(section, complain));
  }
  const log = (error: unknown): void => connection.console.warn(`The settings could not be read (${error}).`);
  connection.onDidChangeConfiguration(({ settings }) => update(field(settings, "lasker")).catch(log));
  connection.onInitialized(() => {
    if (workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: "lasker" }).catch(log);
    }
    update().catch(log);
  });
  return readSettings(field(initializationOptions, "lasker"), complain);
}

/** `section` is whatever the client has under `lasker`. A value that is not allowed is reported and has no effect. */
function readSettings(section: unknown, complain: (message: string) => void): Settings {
  function given(name: keyof typeof DECLARED): unknown {
    const path = name.split(".").slice(1);
    return path.reduce(field, section) ?? field(section, path.join(".")) ?? DECLARED[name].default;
  }
  function readPath(name: NameOf<string>): string {
    const value = given(name);
    if (typeof value === "string" && !value.includes("\0")) return value.trim();
    complain(`The setting ${name} must be a path, so Lasker ignores it.`);
    return "";
  }
  function read(name: NameOf<number>): number {
    const declared: { type: string; default: number; minimum: number; maximum: number } = DECLARED[name];
    const { type, minimum, maximum } = declared;
    const value = given(name);
    const isOfType = typeof value === "number" && (type === "number" || Number.isInteger(value));
    if (isOfType && minimum <= value && value <= maximum) return value;
    const allowed = `${type === "number" ? "a number" : "an integer"} from ${minimum} to ${maximum}`;
    complain(`The setting ${name} must be ${allowed}, so Lasker uses ${declared.default}.`);
    return declared.default;
  }
  return {
    budget: { unasked: read("lasker.budget.unasked"), requested: read("lasker.budget.requested") || Infinity },
    memoryMegabytes: read("lasker.memoryMegabytes"),
    cacheMegabytes: read("lasker.cacheMegabytes"),
    workers: read("lasker.workers"),
    nodePath: readPath("lasker.nodePath"),
  };
}

export const field = (object: unknown, name: string): unknown => (object as Record<string, unknown> | null)?.[name];
