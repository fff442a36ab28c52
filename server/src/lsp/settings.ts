// The user's settings. The manifest declares them, with their defaults and bounds, under `lasker.`.
import { contributes } from "../../../package.json";

export interface Settings {
  /** In seconds, where Infinity is no limit. */
  readonly budget: { readonly unasked: number; readonly requested: number };
  readonly memoryMegabytes: number;
  /** 0 leaves the number to Lasker. */
  readonly workers: number;
}

const DECLARED = contributes.configuration.properties;

/** `section` is whatever the client has under `lasker`. A value that is not allowed is reported and has no effect. */
export function readSettings(section: unknown, complain: (message: string) => void = () => {}): Settings {
  function read(name: keyof typeof DECLARED): number {
    const declared: { type: string; default: number; minimum: number; maximum: number } = DECLARED[name];
    const { type, minimum, maximum } = declared;
    const path = name.split(".").slice(1);
    const value = path.reduce(field, section) ?? field(section, path.join(".")) ?? declared.default;
    const isOfType = typeof value === "number" && (type === "number" || Number.isInteger(value));
    if (isOfType && minimum <= value && value <= maximum) return value;
    const allowed = `${type === "number" ? "a number" : "an integer"} from ${minimum} to ${maximum}`;
    complain(`The setting ${name} must be ${allowed}, so Lasker uses ${declared.default}.`);
    return declared.default;
  }
  return {
    budget: { unasked: read("lasker.budget.unasked"), requested: read("lasker.budget.requested") || Infinity },
    memoryMegabytes: read("lasker.memoryMegabytes"),
    workers: read("lasker.workers"),
  };
}

export const field = (object: unknown, name: string): unknown => (object as Record<string, unknown> | null)?.[name];
