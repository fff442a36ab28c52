import type { ParameterInformation, Position, SignatureHelp } from "vscode-languageserver";
import type { Builtin } from "../../language/builtins/operation";
import { openCall, typedBefore } from "../../language/editing/cursor";
import { SHAPES } from "../../language/values/shapes";
import type { OpenFile } from "../open-file";
import { DOCUMENTED, paragraphsAbout, parametersOf, strategiesOf } from "./function-docs";
import { markdown } from "./markdown";

export function signatureHelp({ document, open }: OpenFile, position: Position): SignatureHelp | null {
  const call = openCall(typedBefore(open.script, document.getText(), document.offsetAt(position))?.tokens ?? []);
  const builtin = call && DOCUMENTED.get(call.name);
  if (!builtin) return null;

  const names = parametersOf(builtin);
  const hints = names.map((_, i) => (builtin.variadic ? undefined : nounsFor(builtin, i)));
  const strategies = strategiesOf(builtin);
  if (strategies.length > 0 && call.commas >= names.length) {
    names.push("strategy: NAME");
    hints.push(strategies.join(" or "));
  }
  let offset = builtin.name.length + 1;
  const parameters = names.map((name, i): ParameterInformation => {
    const start = offset;
    offset += name.length + ", ".length;
    return { label: [start, start + name.length], documentation: hints[i] && `${name.split(":")[0]}: ${hints[i]}` };
  });
  const label = `${builtin.name}(${names.join(", ")})`;
  return {
    signatures: [{ label, parameters, documentation: markdown(paragraphsAbout(builtin)[0]) }],
    activeSignature: 0,
    activeParameter: builtin.variadic ? Math.min(call.commas, names.length - 1) : call.commas,
  };
}

function nounsFor({ overloads }: Builtin, position: number): string {
  const shapes = overloads.flatMap(({ parameters }) => parameters[position] ?? []);
  return [...new Set(shapes.map((shape) => SHAPES[shape].noun))].join(" or ");
}
