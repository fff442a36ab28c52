// The ways to print what a file gives: for people, for another system, as JSON, and diagnostics alone.
import type { Checked } from "../language/checking/statements";
import type { Exporter } from "../language/printing/exports";
import type { Pieces, Viewed } from "../language/printing/views";
import { clip, oneLine, type Problem } from "../language/problem";
import { printable } from "./excerpt";
import { print } from "./output";

export interface Diagnostic extends Pick<Problem, "severity" | "code" | "message"> {
  readonly line: number;
  readonly column: number;
}

export type View = "printout" | "json" | "portable";

export interface Report<V extends View = View> {
  readonly view?: V;
  result(statement: Checked, line: number, shown: Viewed<V>): void;
  diagnostic(diagnostic: Diagnostic, excerpt: string): void;
  end(): void;
}

const diagnosticLine = (file: string, { line, column, severity, message }: Diagnostic): string =>
  printable(`${file}:${line}:${column}: ${severity}: ${message}`);

/** A program that reads this gets one line for each diagnostic. */
export const checkReport = (file: string): Report => ({
  result() {},
  diagnostic: (diagnostic, excerpt) =>
    print(diagnosticLine(file, diagnostic) + (process.stdout.isTTY ? `\n${excerpt}` : "")),
  end() {},
});

interface Notation<V extends View> {
  readonly view: V;
  comment(text: string): string;
  value(shown: Viewed<V>, statement: Checked): Pieces;
  isTrue(shown: Viewed<V>): boolean;
}

export const TEXT: Notation<"printout"> = {
  view: "printout",
  comment: (text) => `# ${text}`,
  value: (shown) => shown,
  isTrue: ([shown]) => `${shown}`.startsWith("true"),
};

export const exported = (exporter: Exporter): Notation<"portable"> => ({
  view: "portable",
  comment: (text) => exporter.comment(text),
  value: (shown, { term }) => [exporter.value(shown, term?.kind === "reference" ? term.name : undefined)],
  isTrue: ({ item }) => item.kind === "boolean" && item.value,
});

/** Everything but the values is a comment, so that the output can be pasted into a file. */
export function sourceReport<V extends View>(notation: Notation<V>, file: string, isOneOfSeveral: boolean): Report<V> {
  let [blocks, assertions, holding] = [0, 0, 0];
  const printBlock = (text: string, more: Pieces = []): void => print([blocks++ > 0 ? `\n${text}` : text, ...more]);
  if (isOneOfSeveral) printBlock(notation.comment(`== ${printable(file)} ==`));
  return {
    view: notation.view,
    result(statement, _, shown) {
      if (statement.syntax.kind !== "assert") {
        return printBlock(`${notation.comment(clip(oneLine(statement.code), 96))}\n`, notation.value(shown, statement));
      }
      assertions++;
      if (notation.isTrue(shown)) holding++;
    },
    diagnostic: (diagnostic, excerpt) => console.error(`${diagnosticLine(file, diagnostic)}\n${excerpt}`),
    end() {
      const count = holding === assertions ? holding : `${holding} of ${assertions}`;
      const summary = `${count} ${assertions === 1 ? "assertion holds" : "assertions hold"}`;
      if (assertions > 0) printBlock(notation.comment(summary));
      if (isOneOfSeveral) print("");
    },
  };
}

export function jsonReport(): Report<"json"> {
  const results: Pieces[] = [];
  const diagnostics: Diagnostic[] = [];
  return {
    view: "json",
    // The worker has made the value's JSON already.
    result: (_, line, shown) =>
      void results.push([`${results.length > 0 ? "," : ""}{"line":${line},"value":`, ...shown, "}"]),
    diagnostic: (diagnostic) => void diagnostics.push(diagnostic),
    end: () => print(['{"results":[', ...results.flat(), `],"diagnostics":${JSON.stringify(diagnostics)}}`]),
  };
}
