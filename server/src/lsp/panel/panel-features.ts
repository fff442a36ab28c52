// The lenses, and the requests that fill the panel.
import type { CancellationToken, ServerCapabilities } from "vscode-languageserver";
import type { ServerContext } from "../context";
import {
  type Absence,
  PART_REQUEST,
  type PartParams,
  type Place,
  SUBJECT_REQUEST,
  type Subject,
  type Update,
} from "../panel-protocol";
import { steadily } from "../steady-lenses";
import { lensActions, lenses } from "./lenses";
import { PartStates } from "./part-states";
import { ANSWER_COMMAND, answerPlainly } from "./plain-answers";
import { topicAt } from "./subjects";

export const panelCapabilities: ServerCapabilities = {
  codeLensProvider: {},
  executeCommandProvider: { commands: [ANSWER_COMMAND] },
};

export function registerPanelFeatures(context: ServerContext): void {
  const { connection, files } = context;
  const states = new PartStates(context);
  const hasPanel = (context.initializationOptions as { panel?: unknown } | null | undefined)?.panel === true;
  const lensesOf = steadily((file) => lenses(file, hasPanel));
  connection.onCodeLens(({ textDocument }) => lensesOf(files.get(textDocument.uri)));
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    const file = files.get(textDocument.uri);
    return file && !hasPanel && (!only || only.includes("")) ? lensActions(file, range) : [];
  });
  connection.onExecuteCommand(({ command, arguments: target }, token) =>
    command === ANSWER_COMMAND ? answerPlainly(context, target ?? [], token) : undefined,
  );
  connection.onRequest<Subject | Absence, void>(SUBJECT_REQUEST, (place: Place): Subject | Absence => {
    const topic = topicAt(files.get(place.uri), place);
    return "reason" in topic ? topic : { ...topic.subject, isCompared: states.isCompared(topic) };
  });
  connection.onRequest<Update, void>(
    PART_REQUEST,
    async (params: PartParams, token: CancellationToken): Promise<Update> => {
      const { place, key, seen } = params;
      const topic = topicAt(files.get(place.uri), place);
      if ("reason" in topic || topic.subject.key !== key)
        return { kind: "cancelled", message: "The ideal has changed." };
      return seen ? states.next(topic, params, seen, token) : states.once(topic, params, token);
    },
  );
}
