// What a lens asks for, typeset for the panel.
import type { Demand } from "../evaluation/demand";
import { type Evaluator, SpoiledBy } from "../evaluation/evaluator";
import { ask } from "../language/checking/applications";
import { nameLatex, ringLatex } from "../language/printing/latex";
import { clip, oneLine, Refusal } from "../language/problem";
import { isTrue } from "../language/values/value";
import { idealAt, type OpenFile } from "./open-file";
import type { Answer, AnswerParams } from "./protocol";

export async function answer(
  file: OpenFile | undefined,
  { question, position }: AnswerParams,
  evaluator: Evaluator,
  demand: Demand,
): Promise<Answer> {
  const ideal = file && idealAt(file, position);
  if (!ideal?.term.type.ring) return { kind: "failure", message: "There is no ideal here. Put the cursor on one." };
  const { term, name, statement } = ideal;
  const { code, term: whole } = statement.checked;
  const subject = {
    source: clip(oneLine(term === whole ? code : code.slice(term.start, term.end))),
    nameLatex: nameLatex(name ?? "I"),
    ringLatex: ringLatex(ideal.term.type.ring),
  };
  try {
    const result = ask(question, term);
    // Evaluating first keeps the value in the cache for statements that ask for it too.
    await evaluator.evaluate(result, demand);
    if (question === "decompose") {
      return { kind: "decomposition", subject, components: await evaluator.show(result, "typesetComponents", demand) };
    }
    const radical = await evaluator.show(result, "typesetIdeal", demand);
    return {
      kind: "radical",
      subject,
      radical,
      isRadical: isTrue(await evaluator.evaluate(ask("isRadical", term), demand)),
    };
  } catch (error) {
    if (error instanceof Refusal || error instanceof SpoiledBy) return { kind: "failure", message: error.message };
    throw error;
  } finally {
    if (!demand.isCancelled) evaluator.retryUnfinished();
  }
}
