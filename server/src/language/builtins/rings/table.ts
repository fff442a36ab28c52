// A kind of ring lists the engine's functions that it has. The rest are refused, so none answers for another ring.
import { Refusal } from "../../problem";
import * as plain from "../engine";
import type { Engine } from "../operation";

export type FunctionName = Exclude<keyof Engine, "Ideal">;

/** The engine's functions, for coefficients of any type. */
export type Table = {
  [Name in FunctionName]?: Engine[Name] extends (...operands: infer A) => infer R ? (...operands: A) => R : never;
};

/** Why a function has no meaning, as a whole sentence. */
export type Reasons = Partial<Record<FunctionName, string>>;

export const allFor = (reason: string, ...names: FunctionName[]): Reasons =>
  Object.fromEntries(names.map((name) => [name, reason]));

/** These only add, multiply and differentiate. */
const { Ideal, representative, totalDegree, derivative, jacobian, fromColumns, applyMap, imageOfMatrix } = plain;
const ARITHMETIC = { Ideal, representative, totalDegree, derivative, jacobian, fromColumns, applyMap, imageOfMatrix };

/** `where` completes "This is not implemented ...". */
export function engineOf(where: string, table: Table, reasons: Reasons): Engine {
  const refusing = (names: string[]): object =>
    Object.fromEntries(names.map((name) => [name, () => refuse(where, reasons[name as FunctionName])]));
  return { ...refusing(Object.keys(plain)), ...ARITHMETIC, ...table, ...refusing(Object.keys(reasons)) } as Engine;
}

function refuse(where: string, reason?: string): never {
  throw reason ? new Refusal("undefined", reason) : new Refusal("not-implemented", `This is not implemented ${where}.`);
}
