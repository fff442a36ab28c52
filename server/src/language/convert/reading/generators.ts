// `R.<x, y> = …` in Sage and `R<x, y> := …` in Magma hand the names to the ring's constructor, and then declare them.
import { leaveOut } from "../left-out";
import type { Assignment, Node } from "../syntax/tree";
import { ringOf, variableOf, variablesOf } from "../values/rings";
import { itemsOf, type Ring, type Value } from "../values/value";
import type { Reader } from "./reader";

export const generatorsIn = (ring: Ring): Value[] =>
  ring.declaration ? [...itemsOf(variablesOf(ring))] : ring.coefficients.generators.map((it) => variableOf(ring, it));

export function assignWithGenerators(reader: Reader, { target, value, generators = [] }: Assignment): Value {
  if (value.kind !== "call" && value.kind !== "operation") leaveOut("Only a new ring can be given names.");
  const names: Node = {
    kind: "option",
    key: { kind: "string", text: "names" },
    value: { kind: "string", text: generators.join() },
  };
  const made = reader.evaluate({ ...value, operands: [...value.operands, names] });
  const own = generatorsIn(ringOf(made));
  const list = /^\[(\w+)\]$/.exec(generators.join())?.[1];
  if (list) reader.bind(list, variablesOf(ringOf(made)));
  else
    for (const [k, name] of generators.entries())
      reader.bind(name, own[k] ?? leaveOut("There are more names than generators."));
  return reader.assign(target, made);
}

export interface Arguments {
  readonly positional: readonly Value[];
  readonly options: ReadonlyMap<string | undefined, Value>;
}

/** Refuses an option that is not `allowed`. */
export function argumentsIn(operands: readonly Value[], ...allowed: readonly string[]): Arguments {
  const options = new Map(
    operands.filter(({ kind }) => kind === "option").map((it) => [itemsOf(it)[0].text, itemsOf(it)[1]]),
  );
  for (const name of options.keys())
    if (!allowed.includes(name ?? "")) leaveOut(`The option \`${name}\` has no conversion.`);
  return { positional: operands.filter(({ kind }) => kind !== "option"), options };
}
