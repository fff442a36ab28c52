// The library that the package exports. lasker.d.ts documents it.
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS, LEAST_MEGABYTES } from "../cli/arguments";
import { Run } from "../cli/run-script";
import { spawnWorker } from "../evaluation/node/spawn";
import { ThreadPool } from "../evaluation/thread-pool";
import type { Pieces } from "../language/printing/views";
import { readScript } from "../language/script";
import { toCode } from "../language/syntax/characters";
import { isScalar } from "../language/values/shapes";
import type * as Public from "./lasker";

export class LaskerError extends Error implements Public.LaskerError {
  override readonly name = "LaskerError";

  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

const textOf = (pieces: Pieces): string => Buffer.concat(pieces.map((piece) => Buffer.from(piece))).toString();

export const evaluate: typeof Public.evaluate = async (script, options = {}) => {
  const { signal, timeout = DEFAULT_SECONDS, memory = DEFAULT_MEGABYTES } = options;
  if (!(timeout >= 0)) throw new RangeError("The timeout is a number of seconds, 0 or more.");
  if (!(memory >= LEAST_MEGABYTES))
    throw new RangeError(`The memory is a number of megabytes, ${LEAST_MEGABYTES} or more.`);
  signal?.throwIfAborted();
  const run = new Run(new ThreadPool(() => spawnWorker({ megabytes: memory })), timeout || Infinity);
  const evaluation: Public.Evaluation = { results: [], diagnostics: [] };
  const interrupt = (): void => run.interrupt();
  signal?.addEventListener("abort", interrupt);
  try {
    await run.script(script, "", {
      view: "json",
      result: (_, line, shown) => void evaluation.results.push({ line, value: JSON.parse(textOf(shown as Pieces)) }),
      diagnostic: (diagnostic) => void evaluation.diagnostics.push(diagnostic),
      end() {},
    });
  } finally {
    signal?.removeEventListener("abort", interrupt);
    run.dispose();
  }
  signal?.throwIfAborted();
  return evaluation;
};

/** On one line and without comments, so that it cannot reach into the script around it. */
function inline(text: string): string {
  const { code } = toCode(text);
  if (code.includes(";")) throw new LaskerError("syntax", "A semicolon is out of place here.");
  return code.replace(/\s+/g, " ");
}

function checked(script: string): ReturnType<typeof readScript>["statements"] {
  const { statements } = readScript(script);
  const error = statements.flatMap(({ checked }) => checked.problems).find(({ severity }) => severity === "error");
  if (error) throw new LaskerError(error.code, error.message);
  return statements;
}

export const ring: typeof Public.ring = (definition) => {
  const declaration = `ring R = ${inline(definition)};\n`;
  checked(declaration);
  return {
    ideal(...written) {
      const generators = written.map(inline);
      // Each is read by itself first, so that a mistake in one is not taken for a part of the next.
      for (const { checked: generator } of checked(declaration + generators.map((f) => `(${f});\n`).join("")).slice(
        1,
      )) {
        const type = generator.term?.type;
        if (!type || !isScalar(type))
          throw new LaskerError("wrong-type", `\`${generator.code}\` is not one polynomial.`);
      }
      return {
        async decompose(options) {
          const { results, diagnostics } = await evaluate(
            `${declaration}decompose(<${generators.join(", ")}>)`,
            options,
          );
          const value = results[0]?.value;
          if (value?.kind === "decomposition") return value.components;
          const [{ code, message }] = diagnostics.filter(({ severity }) => severity === "error");
          throw new LaskerError(code, message);
        },
      };
    },
  };
};
