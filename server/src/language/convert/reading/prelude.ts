// The ring and the names of the .ideal text that a script is pasted into.

import { generatorNames } from "../../values/field";
import { type RingDescription, ringOf } from "../../values/ring";
import type { Output } from "../output";
import { atom } from "../values/code";
import { variableOf } from "../values/rings";
import { type Kind, type Ring, symbol, type Variable } from "../values/value";
import type { Reader } from "./reader";

const KINDS: readonly string[] = ["ideal", "polynomial", "matrix"] satisfies Kind[];

function variableNamed(reader: Reader, name: string): Variable {
  const hasIndices = reader.dialect.system === "macaulay2" || reader.dialect.system === "singular";
  const [, stem, indices] = (hasIndices && /^(.+)_\(?([\d,]+)\)?$/.exec(name)) || [];
  const groups = reader.dialect.system === "singular" ? indices?.replaceAll(",", ")(") : indices;
  return { key: stem ? `${stem}(${groups})` : name, name: reader.declarations.reserved(name) };
}

function adoptedRing(reader: Reader, output: Output, name: string, description: RingDescription): Ring {
  const { declarations } = reader;
  const { field, variables, order, quotient } = description;
  const declaration = declarations.helper("ring", name, atom(""));
  const generators = generatorNames(field).map((it) => variableNamed(reader, it));
  declaration.ring = {
    declarations,
    declaration,
    coefficients: { text: ringOf(description).field.name, generators, isField: field.kind !== "integers" },
    variables: variables.map((it) => variableNamed(reader, it)),
    inherited: [],
    blocks: [{ kind: order.isGrevlex ? "grevlex" : "lex", size: variables.length, isLocal: Boolean(order.local) }],
    modulus: quotient && { kind: "ideal" },
  };
  output.adopt(declaration);
  return declaration.ring;
}

export function adoptPrelude(reader: Reader, output: Output): void {
  const { names, declarations } = reader;
  const current = output.scope.ring;
  for (const name of output.scope.declarations().keys()) declarations.avoid(name);
  if (current?.kind !== "ring") return;
  const ring = adoptedRing(reader, output, current.name, current.description);
  reader.enter(ring);
  reader.bind(current.name, { kind: "ring", ring });
  for (const variable of [...ring.variables, ...ring.coefficients.generators]) {
    reader.bind(variable.key, variableOf(ring, variable));
    const stem = variable.key.split("(")[0];
    if (stem !== variable.key) reader.bind(stem, { ...symbol(stem), ring });
  }
  for (const name of output.scope.declarations().keys()) {
    const binding = output.scope.lookUp(name);
    const type = binding?.kind === "value" ? binding.term.type : undefined;
    if (!type || !KINDS.includes(type.kind) || type.ring?.key !== current.description.key) continue;
    const declaration = declarations.helper("let", name, atom(""));
    output.adopt(declaration);
    reader.bind(name, { kind: type.kind as Kind, ring, code: declaration.reference });
  }
  names.forget();
}
