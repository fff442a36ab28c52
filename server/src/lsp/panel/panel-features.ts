// The lenses, and the requests that fill the panel.
import type { CancellationToken, ServerCapabilities } from "vscode-languageserver";
import { asked, briefly, type ServerContext, unasked } from "../context";
import {
  type Absence,
  PART_REQUEST,
  type PartParams,
  type Place,
  type Reply,
  SUBJECT_REQUEST,
  type Subject,
} from "../panel-protocol";
import { steadily } from "../steady-lenses";
import { answer } from "./answers";
import { lenses } from "./lenses";
import { ANSWER_COMMAND, answerPlainly } from "./plain-answers";
import { topicAt } from "./subjects";

export const panelCapabilities: ServerCapabilities = {
  codeLensProvider: {},
  executeCommandProvider: { commands: [ANSWER_COMMAND] },
};

const BUDGETS = { unasked, brief: briefly, requested: asked };

export function registerPanelFeatures(context: ServerContext): void {
  const { connection, files, evaluator } = context;
  const hasPanel = (context.initializationOptions as { panel?: unknown } | null | undefined)?.panel === true;
  const lensesOf = steadily((file) => lenses(file, hasPanel));
  connection.onCodeLens(({ textDocument }) => lensesOf(files.get(textDocument.uri)));
  connection.onExecuteCommand(({ command, arguments: target }, token) =>
    command === ANSWER_COMMAND ? answerPlainly(context, target ?? [], token) : undefined,
  );
  connection.onRequest<Subject | Absence, void>(SUBJECT_REQUEST, (place: Place): Subject | Absence => {
    const topic = topicAt(files.get(place.uri), place);
    return "reason" in topic ? topic : topic.subject;
  });
  connection.onRequest<Reply, void>(
    PART_REQUEST,
    async (params: PartParams, token: CancellationToken): Promise<Reply> => {
      const { place, key, question, budget } = params;
      const topic = topicAt(files.get(place.uri), place);
      if ("reason" in topic || topic.subject.key !== key)
        return { kind: "cancelled", message: "The ideal has changed." };
      return BUDGETS[budget](context, token, (demand) => answer({ topic, question, evaluator, demand }, params));
    },
  );
}
