import { type CodeAction, CodeActionKind, type Diagnostic, type Range } from "vscode-languageserver";
import { editIn, insertion, lineBreakOf } from "../../language/editing/edits";
import { addVariables, declareRing, missingVariables } from "../../language/editing/missing-variables";
import { namesBefore, type Resolved, resolve } from "../../language/editing/resolution";
import { removeGenerators, writtenIdeals } from "../../language/editing/written-ideals";
import type { Advice } from "../../language/habits";
import type { Problem } from "../../language/problem";
import { standardName } from "../../language/syntax/characters";
import { type OpenFile, rangeOf } from "../open-file";
import { habitsIn, problemsOf } from "../problems";
import { type Repair, scriptConversion, statementConversions } from "./conversions";
import { spanInFile, touches, workspaceEdit } from "./text-edits";

/** A selection of a whole file with many mistakes gets the fixes for its first few. */
const MOST_PROBLEMS = 20;

/** `shown` are the diagnostics that the client has at the selection. */
export function quickFixes(file: OpenFile, selection: Range, shown: readonly Diagnostic[]): CodeAction[] {
  const span = spanInFile(file, selection);
  const habits = habitsIn(file);
  const problems = resolve(file.open.script)
    // A warning about a comment lies after the end of its statement.
    .filter(({ statement }) => statement.start <= span.end && !habits.isPasted(statement))
    .flatMap((resolved) =>
      problemsOf(file, resolved.statement)
        .filter((problem) => touches(editIn(resolved.statement, problem, ""), span))
        .map((problem) => ({ resolved, problem })),
    );
  const actions = problems.slice(0, MOST_PROBLEMS).flatMap(({ resolved, problem }) => {
    const { start } = rangeOf(file, resolved.statement, problem);
    const diagnostics = shown.filter(
      ({ code, range }) =>
        code === problem.code && range.start.line === start.line && range.start.character === start.character,
    );
    return repairsFor(file, resolved, problem).map((repair) => actionFor(file, repair, diagnostics));
  });
  const conversions = habits.pastedScripts
    .filter((pasted) => touches(pasted, span))
    .map((pasted) => {
      const { line } = file.document.positionAt(pasted.opening.start);
      const diagnostics = shown.filter(({ range }) => range.start.line === line);
      return actionFor(file, scriptConversion(pasted, file.document.getText()), diagnostics);
    });
  // Several mistakes may have one cure, such as declaring the ring.
  return [...conversions, ...new Map(actions.map((action) => [JSON.stringify(action.edit), action])).values()];
}

function actionFor(file: OpenFile, { title, edits }: Repair, diagnostics: Diagnostic[]): CodeAction {
  return { title, kind: CodeActionKind.QuickFix, diagnostics, edit: workspaceEdit(file, edits) };
}

function repairsFor(file: OpenFile, resolved: Resolved, problem: Advice): Repair[] {
  const { statement, ring } = resolved;
  const { cure } = problem;
  if (cure) return [{ title: cure.title, edits: [editIn(statement, cure.edit, cure.edit.text)] }];
  if (problem.isHabit) return statementConversions(statement, file.document.getText());
  if (problem.code === "redundant-generator") return removals(file, resolved, problem);
  const replacements = (problem.fixes ?? []).map(({ title, replacement }) => ({
    title,
    edits: [editIn(statement, problem, replacement)],
  }));
  const isUndeclared = resolved.occurrences.some(({ role, start }) => role === "unknown" && start === problem.start);
  const isAboutName = problem.code === "unknown-name" && isUndeclared;
  if (statement.checked.enters || !(isAboutName || problem.code === "invalid-ring")) return replacements;
  if (ring) return [...replacements, ...otherRings(file, resolved, problem), ...additions(resolved, problem)];
  const { declaration, edit } = declareRing(file.open.script, file.document.getText());
  return [...replacements, { title: `Declare ${declaration}`, edits: [edit] }];
}

/** For the name with the problem, and for all that the statement lacks. */
function additions(resolved: Resolved, problem: Problem): Repair[] {
  const { ring, occurrences } = resolved;
  if (!ring) return [];
  const here = { ...resolved, occurrences: occurrences.filter(({ start }) => start === problem.start) };
  return [here, resolved].flatMap((scope) => {
    const names = missingVariables([scope], ring);
    const edits = names.length > 0 && addVariables(ring, names);
    const what = `the ${names.length > 1 ? "variables" : "variable"} ${names.join(", ")}`;
    return edits ? { title: `Add ${what} to ${ring.name}`, edits } : [];
  });
}

function otherRings({ open, document }: OpenFile, { statement }: Resolved, { start, end }: Problem): Repair[] {
  const name = standardName(statement.checked.code.slice(start, end));
  const ring = namesBefore(open.script, statement.start)
    .visible()
    .find((declaration) => declaration.kind === "ring" && declaration.variables.has(name));
  if (!ring) return [];
  const separator = /^[-+]/.test(statement.checked.code) ? "; " : lineBreakOf(document.getText());
  return [{ title: `Insert use ${ring.name}`, edits: [insertion(statement.start, `use ${ring.name}${separator}`)] }];
}

function removals({ open, document }: OpenFile, { statement }: Resolved, problem: Problem): Repair[] {
  const isAt =
    (hint: Problem) =>
    (generator: { start: number; end: number }): boolean =>
      generator.start === hint.start && generator.end === hint.end;
  const ideal = writtenIdeals(statement.checked.term).find(({ operands }) => operands.some(isAt(problem)));
  if (!ideal) return [];
  const all = open
    .problemsOf(statement.checked)
    .filter((hint) => hint.code === problem.code && ideal.operands.some(isAt(hint)));
  const removing = (title: string, hints: readonly Problem[]): Repair => ({
    title,
    edits: removeGenerators(open.script, document.getText(), statement, ideal, hints),
  });
  const one = removing("Remove the redundant generator", [problem]);
  return all.length > 1 ? [one, removing(`Remove all ${all.length} redundant generators`, all)] : [one];
}
