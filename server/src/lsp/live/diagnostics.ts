import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { Problem } from "../../language/problem";
import { homeOf } from "../../language/script";
import { type OpenFile, rangeOf } from "../open-file";
import { problemsOf } from "../problems";

const MOST_DIAGNOSTICS = 1000;

const SEVERITIES: Record<Problem["severity"], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

export function diagnosticsOf(file: OpenFile): Diagnostic[] {
  const problems = file.open.script.statements.flatMap((statement) =>
    problemsOf(file, statement).map((problem) => ({ statement, problem })),
  );
  return problems.slice(0, MOST_DIAGNOSTICS).flatMap(({ statement, problem }) => {
    const diagnostic = {
      range: rangeOf(file, statement, problem),
      source: "lasker",
      code: problem.code,
      ...wordingOf(problem),
    };
    // An error in a function is shown where it is written, and at the call that has no value because of it.
    const home = problem.origin && homeOf(file.open.script, problem.origin);
    return home ? [{ ...diagnostic, range: rangeOf(file, home, problem.origin) }, diagnostic] : diagnostic;
  });
}

function wordingOf({ code, severity, message }: Problem): Pick<Diagnostic, "severity" | "message" | "tags"> {
  // The editor evaluates without being asked, so running out of time is no mistake of the user's.
  if (code === "timeout") return { severity: SEVERITIES.note, message: `${message} Choose "keep computing" to go on.` };
  if (code === "redundant-generator")
    return { severity: DiagnosticSeverity.Hint, message, tags: [DiagnosticTag.Unnecessary] };
  return { severity: SEVERITIES[severity], message };
}
