import type { MarkupContent, ParameterInformation, Position, SignatureHelp } from "vscode-languageserver";
import type { Builtin } from "../../language/builtins/operation";
import { builtinName } from "../../language/checking/implicit-products";
import { openCall, typedBefore } from "../../language/editing/cursor";
import type { Declaration } from "../../language/editing/names";
import { namesBefore } from "../../language/editing/resolution";
import { SHAPES } from "../../language/values/shapes";
import { definitionParagraphs } from "../hover/family-hover";
import type { OpenFile } from "../open-file";
import { isNaming } from "./bound-names";
import { parameterNames } from "./declarations";
import { DOCUMENTED, paragraphsAbout, parametersOf, strategiesOf } from "./function-docs";
import { markdown } from "./markdown";

interface Signature {
  readonly parameters: readonly string[];
  readonly hints?: readonly (string | undefined)[];
  readonly documentation: MarkupContent;
  readonly isVariadic?: boolean;
}

export function signatureHelp(file: OpenFile, position: Position): SignatureHelp | null {
  const { document, open } = file;
  const typed = typedBefore(open.script, document.getText(), document.offsetAt(position));
  if (!typed || isNaming(typed.tokens)) return null;
  const names = namesBefore(open.script, typed.start);
  const own = (name: string): Signature | undefined => ofDefinition(file, names.lookUp(name));
  const call = openCall(typed.tokens, (name) => !!own(name) || DOCUMENTED.has(builtinName(name)));
  if (!call) return null;
  const signature = own(call.name) ?? ofBuiltin(DOCUMENTED.get(builtinName(call.name)) as Builtin, call.commas);

  let offset = call.name.length + 1;
  const parameters = signature.parameters.map((name, i): ParameterInformation => {
    const [start, hint] = [offset, signature.hints?.[i]];
    offset += name.length + ", ".length;
    return { label: [start, start + name.length], documentation: hint && `${name.split(":")[0]}: ${hint}` };
  });
  const label = `${call.name}(${signature.parameters.join(", ")})`;
  return {
    signatures: [{ label, parameters, documentation: signature.documentation }],
    activeSignature: 0,
    activeParameter: signature.isVariadic ? Math.min(call.commas, parameters.length - 1) : call.commas,
  };
}

function ofDefinition(file: OpenFile, declaration: Declaration | undefined): Signature | undefined {
  const parameters = declaration && parameterNames(declaration);
  return parameters && { parameters, documentation: markdown(...definitionParagraphs(file, declaration)) };
}

function ofBuiltin(builtin: Builtin, commas: number): Signature {
  const parameters = parametersOf(builtin);
  const hints = parameters.map((_, i) => (builtin.variadic ? undefined : nounsFor(builtin, i)));
  const strategies = strategiesOf(builtin);
  if (strategies.length > 0 && commas >= parameters.length) {
    parameters.push("strategy: NAME");
    hints.push(strategies.join(" or "));
  }
  return { parameters, hints, documentation: markdown(paragraphsAbout(builtin)[0]), isVariadic: builtin.variadic };
}

function nounsFor({ overloads }: Builtin, position: number): string {
  const shapes = overloads.flatMap(({ parameters }) => parameters[position] ?? []);
  const nouns = new Set(shapes.flatMap((shape) => SHAPES[shape].noun.split(/ or (?=an? )/)));
  return [...nouns].join(", ").replace(/, (?=an? [^,]*$)/, " or ");
}
