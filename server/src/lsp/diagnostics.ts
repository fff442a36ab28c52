import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { Fix, Problem } from "../language/problem";
import { type OpenFile, rangeOf } from "./open-file";

const MOST_DIAGNOSTICS = 1000;

const SEVERITIES: Record<Problem["severity"], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly fixes: readonly Fix[];
}

export function findings(file: OpenFile): Finding[] {
  const problems = file.open.script.statements.flatMap((statement) =>
    file.open.problemsOf(statement.checked).map((problem) => ({ statement, problem })),
  );
  return problems.slice(0, MOST_DIAGNOSTICS).map(({ statement, problem }) => {
    const { code, severity, message, fixes = [] } = problem;
    // The editor evaluates without being asked, so running out of time is no mistake of the user's.
    const wording =
      code === "timeout"
        ? { severity: SEVERITIES.warning, message: `${message} \`lasker run --timeout 0\` has no limit.` }
        : { severity: SEVERITIES[severity], message };
    return { diagnostic: { range: rangeOf(file, statement, problem), source: "lasker", code, ...wording }, fixes };
  });
}
