// Turns scripts for other systems into .ideal text. Nothing is computed.
import { Scope } from "../checking/scope";
import type { System } from "../dictionary";
import { likeliestSystemOf } from "../dictionary/recognize";
import { readScript } from "../script";
import { Declarations } from "./declarations";
import { DIALECTS } from "./dialects";
import { convertMsolve, isMsolve } from "./msolve";
import { type Omission, Output } from "./output";
import { ScriptConverter } from "./reading/script";

export type SourceSystem = System | "msolve";

export interface Conversion {
  /** It has no errors. What was left out stands in it as comments. */
  readonly text: string;
  readonly leftOut: readonly Omission[];
  /** The number of statements in the text. */
  readonly declarations: number;
}

const EXTENSIONS: Readonly<Record<string, SourceSystem>> = {
  m2: "macaulay2",
  sing: "singular",
  sage: "sage",
  jl: "oscar",
  magma: "magma",
  mgm: "magma",
};

export function systemOf(text: string, file = ""): SourceSystem {
  const extension = Object.keys(EXTENSIONS).find((it) => file.toLowerCase().endsWith(`.${it}`));
  return isMsolve(text) ? "msolve" : extension ? EXTENSIONS[extension] : (likeliestSystemOf(text) ?? "macaulay2");
}

/** `prelude` is .ideal text whose ring and names the converted text may use. `path` tells a `load` of the script itself. */
export function convert(source: string, system = systemOf(source), prelude = "", path = ""): Conversion {
  const scope = new Scope();
  for (const { checked } of readScript(prelude).statements) scope.pass(checked);
  const output = new Output(new Declarations(source), scope);
  if (system === "msolve") convertMsolve(source, output);
  else new ScriptConverter(DIALECTS[system], output, path).convertAll(source);
  return { text: output.text, leftOut: output.leftOut, declarations: output.statements };
}
