// Says when a job has ended out of sight, and leads to its result.
import * as vscode from "vscode";
import type { Place, Question } from "../../server/src/lsp/panel-protocol";
import { type Ending, endingText } from "../../server/src/lsp/protocol";
import { goTo } from "./panel/places";

export interface Panels {
  isShowing(place: Place, question: Question): boolean;
  show(place: Place, question: Question): Promise<void>;
}

export async function announce(ending: Ending, panels: Panels): Promise<void> {
  const { place, question, failure, isOutdated } = ending;
  if (!isOutdated && (question ? panels.isShowing(place, question) : isInSight(place))) return;
  // A notification would make a link of `[text](target)`.
  const text = endingText(ending).replaceAll("](", "] (");
  const choices = isOutdated ? [] : ["Show"];
  const chosen = await vscode.window[failure ? "showWarningMessage" : "showInformationMessage"](text, ...choices);
  if (!chosen) return;
  await goTo(place, true);
  // Asking again would repeat what has just failed.
  if (question && !failure) await panels.show(place, question);
}

const isInSight = ({ uri, position: { line } }: Place): boolean =>
  vscode.window.visibleTextEditors.some(
    ({ document, visibleRanges }) =>
      document.uri.toString() === uri && visibleRanges.some(({ start, end }) => start.line <= line && line <= end.line),
  );
