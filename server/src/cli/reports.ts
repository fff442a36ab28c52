// The three ways to print what a file gives: for people, as JSON, and diagnostics alone.
import type { Checked } from "../language/checking/statements";
import { clip, oneLine, type Problem } from "../language/problem";

export interface Diagnostic extends Pick<Problem, "severity" | "code" | "message"> {
  readonly line: number;
  readonly column: number;
}

export interface Report {
  readonly view?: "text" | "json";
  result(statement: Checked, line: number, shown: string): void;
  diagnostic(diagnostic: Diagnostic): void;
  end(): void;
}

const print = (line: string): void => void process.stdout.write(`${line}\n`);

const diagnosticLine = (file: string, { line, column, severity, message }: Diagnostic): string =>
  `${file}:${line}:${column}: ${severity}: ${message}`;

export const checkReport = (file: string): Report => ({
  result() {},
  diagnostic: (diagnostic) => print(diagnosticLine(file, diagnostic)),
  end() {},
});

/** Everything but the values is a comment, so that the output can be pasted into a file. */
export function textReport(file: string, isOneOfSeveral: boolean): Report {
  let [blocks, assertions, holding] = [0, 0, 0];
  const printBlock = (text: string): void => print(blocks++ > 0 ? `\n${text}` : text);
  if (isOneOfSeveral) printBlock(`## ${file}`);
  return {
    view: "text",
    result({ syntax, code }, _, shown) {
      if (syntax.kind !== "assert") return printBlock(`# ${clip(oneLine(code), 96)}\n${shown}`);
      assertions++;
      if (shown.startsWith("true")) holding++;
    },
    diagnostic: (diagnostic) => console.error(diagnosticLine(file, diagnostic)),
    end() {
      const count = holding === assertions ? holding : `${holding} of ${assertions}`;
      if (assertions > 0) printBlock(`# ${count} ${assertions === 1 ? "assertion holds" : "assertions hold"}`);
      if (isOneOfSeveral) print("");
    },
  };
}

export function jsonReport(): Report {
  const results: string[] = [];
  const diagnostics: Diagnostic[] = [];
  return {
    view: "json",
    // The worker has made the value's JSON already.
    result: (_, line, shown) => void results.push(`{"line":${line},"value":${shown}}`),
    diagnostic: (diagnostic) => void diagnostics.push(diagnostic),
    end: () => print(`{"results":[${results.join(",")}],"diagnostics":${JSON.stringify(diagnostics)}}`),
  };
}
