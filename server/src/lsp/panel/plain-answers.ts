// What a lens does in a client that has no panel: the answer comes as a message, in text.
import { type CancellationToken, MessageType, Position, ShowMessageNotification } from "vscode-languageserver";
import type { Errand } from "../../evaluation/demand";
import { IdealTable } from "../../evaluation/ideal-table";
import { withRingName } from "../../language/printing/ring-name";
import { clip } from "../../language/problem";
import { asked, awaitedErrand, briefSeconds, type ServerContext, within } from "../context";
import { LENSES, type Lens, MORE_QUESTIONS, QUESTIONS, type Question } from "../panel-protocol";
import { COLUMNS, cellsOf } from "../table-columns";
import { replying, showResult } from "./answers";
import { CONTESTS, entrant } from "./contests";
import { purposeOf } from "./purposes";
import { type Topic, topicAt } from "./subjects";

/** Takes a file's URI, a position and the name of a lens. */
export const ANSWER_COMMAND = "lasker.answer";

const LONGEST_MESSAGE = 20_000;

export async function answerPlainly(
  context: ServerContext,
  [uri, position, lens]: readonly unknown[],
  token: CancellationToken,
): Promise<void> {
  const { connection, files, evaluator } = context;
  const say = (type: MessageType, message: string): Promise<void> =>
    connection.sendNotification(ShowMessageNotification.type, { type, message: clip(message, LONGEST_MESSAGE) });
  if (typeof uri !== "string" || !Position.is(position) || !LENSES.includes(lens as Lens)) {
    return say(MessageType.Error, `${ANSWER_COMMAND} takes a URI, a position, and one of ${LENSES.join(", ")}.`);
  }
  const topic = topicAt(files.get(uri), { uri, position, isList: lens === "table" });
  if ("reason" in topic) return say(MessageType.Warning, topic.reason);
  if (!topic.subject.questions.includes("decompose")) return say(MessageType.Warning, "There is no ideal here.");
  if (topic.subject.isTable)
    return say(MessageType.Info, `${topic.subject.source}\n${await tableText(context, topic, token)}`);
  const question = lens === "more" ? await choose(context) : (lens as Question);
  if (!question) return;
  if (!topic.subject.questions.includes(question)) return say(MessageType.Warning, "There is no ideal here.");

  const purpose = purposeOf(topic, { part: "result", question });
  const reply = await replying(() =>
    question === "compare"
      ? awaitedErrand(context, purpose, token, (errand) => comparison(context, topic, errand))
      : asked(context, purpose, token, (demand) => showResult({ topic, question, evaluator, demand }, "text")),
  );
  // The source is quoted, since the file may have changed while this was computed.
  const heading = `${QUESTIONS[question].title}: ${topic.subject.source}`;
  const type = { ...topic.ideal.type, ...(question === "resolution" && { kind: question }) };
  if (reply.kind === "done")
    return say(
      MessageType.Info,
      `${heading}\n${withRingName(`${reply.value}`, topic.file.open.script, topic.statement, type)}`,
    );
  return say(MessageType.Warning, `${heading}\n${reply.message}`);
}

function tableText(context: ServerContext, topic: Topic, token: CancellationToken): Promise<string> {
  return asked(context, purposeOf(topic, { part: "length", question: "decompose" }), token, async (demand) => {
    const table = new IdealTable(topic.ideal, context.evaluator, demand);
    await table.done;
    const lines = table.rows.map((row, i) => {
      const cells = cellsOf(row).map((cell, k) => `${COLUMNS[k].head} ${cell}`);
      return `${row.label ?? i + 1}: ${cells.join(", ")}`;
    });
    const rest = (table.length ?? 0) - lines.length;
    return [...lines, rest > 0 && `and ${rest} more`, table.failure?.message].filter(Boolean).join("\n");
  });
}

async function choose({ connection }: ServerContext): Promise<Question | undefined> {
  const choices = MORE_QUESTIONS.map((question) => ({ title: QUESTIONS[question].title }));
  const chosen = await connection.window.showInformationMessage("What shall be computed?", ...choices);
  return MORE_QUESTIONS.find((question) => QUESTIONS[question].title === chosen?.title);
}

async function comparison(context: ServerContext, { ideal }: Topic, errand: Errand): Promise<string> {
  const lines: string[] = [];
  for (const { builtin, strategies, titles } of CONTESTS) {
    let first: { name: string; essence: string } | undefined;
    for (const strategy of [undefined, ...strategies]) {
      const name = strategy ? `${strategy} (${titles[strategy]})` : "default";
      const reply = await replying(() =>
        within(errand.demand(briefSeconds(context)), undefined, (demand) =>
          context.evaluator.show(entrant(builtin, strategy, ideal), "trial", demand),
        ),
      );
      if (reply.kind !== "done") {
        lines.push(`${builtin}, ${name}: ${reply.message}`);
        continue;
      }
      const { seconds, essence } = reply.value;
      const verdict = first ? `, ${first.essence === essence ? "agrees" : "DISAGREES"} with ${first.name}` : "";
      lines.push(`${builtin}, ${name}: ${seconds.toFixed(3)} s${verdict}`);
      first ??= { name, essence };
    }
  }
  return lines.join("\n");
}
