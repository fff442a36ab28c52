// The parts of an answer, typeset for the panel.
import { SpoiledBy } from "../../evaluation/evaluator";
import { lengthOf } from "../../evaluation/ideal-table";
import { termOf } from "../../language/builtins/hidden";
import { OPERATORS } from "../../language/builtins/operators";
import { ask } from "../../language/checking/applications";
import type { Term } from "../../language/checking/term";
import { Exporter } from "../../language/printing/exports";
import type { Viewed, ViewName } from "../../language/printing/views";
import { type ProblemCode, Refusal } from "../../language/problem";
import { isTrue } from "../../language/values/value";
import {
  type ExportFormat,
  type PartParams,
  type Parts,
  QUESTIONS,
  type Question,
  type Reply,
  type Result,
  type Setback,
  type Verification,
} from "../panel-protocol";
import { CONTESTS, entrant } from "./contests";
import type { Inquiry } from "./subjects";
import { rowAt } from "./table-rows";
import { askWith, numeral, withNumbers } from "./terms";
import { entries, insertion, typesetResult, writtenGenerators } from "./values";

const PARTS: { [P in keyof Parts]: (inquiry: Inquiry, params: PartParams) => Promise<Parts[P]> } = {
  ideal: ({ topic, evaluator, demand }) => evaluator.show(topic.ideal, "typesetIdeal", demand),
  generators: writtenGenerators,
  matrix: ({ topic, evaluator, demand }) => evaluator.show(topic.ideal, "typesetMatrix", demand),
  result,
  entries: async (inquiry, { index = 0, count = 1 }) => entries(inquiry, await resultFound(inquiry), index, count),
  async refusals({ topic, evaluator, demand }) {
    const dimension = await evaluator.evaluate(ask("dim", topic.ideal), demand);
    return dimension.kind === "number" && dimension.value.numerator > 0n ? ["gorenstein"] : [];
  },
  insertion: async (inquiry, { snippet }) => insertion(inquiry, await resultFound(inquiry), snippet),
  nilpotencyIndices: (inquiry) => showResult(inquiry, "nilpotencyIndices"),
  operators: async (inquiry, { index = 0 }) =>
    inquiry.evaluator.show(withNumbers(await resultFound(inquiry), [index]), "typesetOperators", inquiry.demand),
  containments: (inquiry) => showResult(inquiry, "containments"),
  picture: async (inquiry, { window }) =>
    window
      ? inquiry.evaluator.show(withNumbers(await resultFound(inquiry), window.flat()), "pictureWithin", inquiry.demand)
      : showResult(inquiry, "picture"),
  absolute: (inquiry) => showResult(inquiry, "typesetAbsolute"),
  staircase: ({ topic, evaluator, demand }) => evaluator.show(topic.ideal, "staircase", demand),
  solutions: ({ topic, evaluator, demand }, { count = 15 }) =>
    evaluator.show(askWith("solve", topic.ideal, count), "typesetSolutions", demand),
  map: async (inquiry, { index = 1 }) =>
    inquiry.evaluator.show(
      termOf(NTH_MAP, await resultFound(inquiry), numeral(index)),
      "typesetMatrix",
      inquiry.demand,
    ),
  steps: ({ topic, evaluator, demand }) => evaluator.show(topic.ideal, "steps", demand),
  verification,
  contests: async () => CONTESTS,
  trial({ topic, question, evaluator, demand }, { builtin, strategy }) {
    const { written } = topic.subject;
    const way = builtin ? strategy : written?.question === question ? written.strategy : undefined;
    return evaluator.show(entrant(builtin ?? builtinFor(question), way, topic.ideal), "trial", demand);
  },
  exported: (inquiry, { format = "ideal" }) => exported(inquiry, format),
  length: ({ topic, evaluator, demand }) => lengthOf(topic.ideal, evaluator, demand),
  async row({ topic, evaluator, demand }, { index = 1 }) {
    const { row, failure } = await rowAt(topic.ideal, index, evaluator, demand);
    return { row, setback: failure && setbackOf(failure) };
  },
};

export const answer = (inquiry: Inquiry, params: PartParams): Promise<Reply> =>
  replying<unknown>(() => PARTS[params.part](inquiry, params));

/** Every other code says that the question has no answer for this ideal. */
const SETBACKS: Partial<Record<ProblemCode, Setback["kind"]>> = {
  timeout: "paused",
  "out-of-memory": "failed",
  limit: "failed",
  internal: "failed",
};

const setbackOf = ({ code, message }: Refusal): Setback => ({ kind: SETBACKS[code] ?? "refused", message });

export async function replying<T>(work: () => Promise<T>): Promise<Reply<T>> {
  try {
    return { kind: "done", value: await work() };
  } catch (error) {
    const refusal = error instanceof SpoiledBy ? error.refusal : error;
    if (!(refusal instanceof Refusal)) throw error;
    return setbackOf(refusal);
  }
}

function builtinFor(question: Question): string {
  const { builtin } = QUESTIONS[question];
  if (!builtin) throw new Error(`${question} has no single result`);
  return builtin;
}

const resultTerm = ({ topic: { subject, call, ideal }, question }: Inquiry): Term =>
  call && subject.written?.question === question ? call : entrant(builtinFor(question), undefined, ideal);

/** What is shown of a resolution that does not end. */
const FIRST_MAPS = 4;

/** Evaluating first keeps the value in the cache, for the other parts and for statements that ask for it too. */
async function resultFound(inquiry: Inquiry): Promise<Term> {
  const { topic, question, evaluator, demand } = inquiry;
  const term = resultTerm(inquiry);
  try {
    await evaluator.evaluate(term, demand);
    return term;
  } catch (error) {
    const isEndless = question === "resolution" && error instanceof Refusal && error.code === "hypothesis";
    if (isEndless) return askWith("resolution", topic.ideal, FIRST_MAPS);
    throw error;
  }
}

export const showResult = async <V extends ViewName>(inquiry: Inquiry, view: V): Promise<Viewed<V>> =>
  inquiry.evaluator.show(await resultFound(inquiry), view, inquiry.demand);

const [IDEALS_EQUAL] = OPERATORS["=="].filter(({ parameters }) => parameters.every((shape) => shape === "ideal"));
const [NTH_MAP] = OPERATORS["[]"].filter(({ parameters }) => parameters[0] === "resolution");

async function result(inquiry: Inquiry): Promise<Result> {
  const { topic, question, evaluator, demand } = inquiry;
  const term = resultTerm(inquiry);
  if (question === "value" && term.type.kind !== "resolution") return typesetResult(inquiry, term);
  if (term.type.kind === "decomposition" || term.type.kind === "moduleDecomposition") {
    return { kind: "components", components: await showResult(inquiry, "typesetComponents") };
  }
  if (term.type.kind === "resolution") {
    return { kind: "resolution", resolution: await showResult(inquiry, "typesetResolution") };
  }
  if (term.type.kind === "list") return { kind: "ideals", ideals: await showResult(inquiry, "typesetIdeals") };
  const ideal = await showResult(inquiry, "typesetIdeal");
  const isUnchanged = isTrue(await evaluator.evaluate(termOf(IDEALS_EQUAL, term, topic.ideal), demand));
  return { kind: "ideal", ideal, isUnchanged };
}

async function verification(inquiry: Inquiry): Promise<Verification> {
  const value = await inquiry.evaluator.evaluate(ask("verify", resultTerm(inquiry)), inquiry.demand);
  if (value.kind !== "boolean" || !value.verification) throw new Error("`verify` gave no report");
  return value.verification;
}

/** The ring, the ideal and the result. */
async function exported(inquiry: Inquiry, format: ExportFormat): Promise<string> {
  const { topic, question, evaluator, demand } = inquiry;
  const exporter = new Exporter(format);
  if (question === "value") return `${exporter.value(await showResult(inquiry, "portable"), topic.declared)}\n`;
  const name = topic.name ?? (topic.subject.isModule ? "M" : "I");
  const ideal = exporter.value(await evaluator.show(topic.ideal, "portable", demand), name);
  const value = await showResult(inquiry, "portable");
  const unlikeIdeal = (wish: string): string => (wish === name ? `${wish}0` : wish);
  const own = unlikeIdeal(value.item.kind === "ideal" ? "J" : question === "resolution" ? "F" : "Q");
  const title = exporter.comment(QUESTIONS[question].title);
  return `${ideal}\n${title}\n${exporter.value(value, own, unlikeIdeal("P"))}\n`;
}
