// Runs a whole family inside one job. Each operation sees what it would see as a job of its own.
import type { Computation } from "../../language/builtins/operation";
import type { Application, Term } from "../../language/checking/term";
import { Fault } from "../../language/families/fault";
import { type Frame, Interpreter } from "../../language/families/interpreter";
import { type Program, packFault, type Run, unpack } from "../../language/families/program";
import type { Value } from "../../language/values/value";
import { inNormalForm } from "../content-keys";
import type { ProgramJob } from "../job";

class Needed extends Error {
  constructor(readonly input: number) {
    super();
  }
}

/** `key` gives one for the ideals in the result. Throws a Refusal for any error that the user should see. */
export type Compute = (
  computation: Computation,
  operands: readonly Value[],
  ring: Application["ring"],
  key: () => string,
) => Value;

const inputOf = ({ nodes }: Program, { start }: Term): number | undefined => {
  const node = nodes[start];
  return node.kind === "reference" ? node.input : undefined;
};

export function runProgram({ program, inputs, frame }: ProgramJob, key: string, compute: Compute): Run {
  let results = 0;
  const nextKey = (): string => `${key}/${results++}`;
  const interpreter = new Interpreter({
    compute: ({ operation, ring }, operands) =>
      compute(operation as Computation, operands.map(inNormalForm), ring, nextKey),
    takeOver(term) {
      const input = inputOf(program, term);
      if (input !== undefined && !inputs[input]) throw new Needed(input);
      return input === undefined ? undefined : inputs[input];
    },
  });
  try {
    const value = interpreter.valueNow(unpack(program), [...frame] as Frame);
    return { value, steps: interpreter.steps };
  } catch (error) {
    if (error instanceof Needed) return { needs: error.input };
    const fault = Fault.of(error);
    if (!fault) throw error;
    return { fault: packFault(fault) };
  }
}
