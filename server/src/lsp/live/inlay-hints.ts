// The result of each statement, at its end.
import type { InlayHint, InlayHintLabelPart, Range } from "vscode-languageserver";
import type { IdealFacts } from "../../evaluation/ideal-facts";
import type { Halt, StatementWork } from "../../evaluation/statement-work";
import { clip } from "../../language/problem";
import type { Placed } from "../../language/script";
import { type OpenFile, statementsIn } from "../open-file";
import { habitsIn } from "../problems";
import { keepComputingCommand } from "./keep-computing";

const VALUE_LENGTH = 80;
const SEPARATOR = " · ";

const HALTS: Record<Halt, InlayHintLabelPart> = {
  paused: { value: "paused", tooltip: "This needs more time than it was given." },
  stopped: { value: "stopped", tooltip: "You stopped this." },
  lost: { value: "failed", tooltip: "The worker that was computing this ran out of memory or ended." },
};

export const inlayHints = (file: OpenFile, range: Range): InlayHint[] =>
  statementsIn(file, range).flatMap((statement) => {
    const work = habitsIn(file).isPasted(statement) ? undefined : file.open.workOn(statement.checked);
    const label = work ? labelOf(file, statement, work) : [];
    if (!work || label.length === 0) return [];
    const tooltip = work.value && work.value.length > VALUE_LENGTH ? work.value : undefined;
    return { position: file.document.positionAt(statement.end), label, tooltip, paddingLeft: true };
  });

function labelOf(file: OpenFile, statement: Placed, work: StatementWork): InlayHintLabelPart[] {
  const known = resultOf(work);
  if (work.halt) {
    const halt = { ...HALTS[work.halt], command: keepComputingCommand(file, statement, work.halt) };
    return known ? [{ value: known + SEPARATOR }, halt] : [halt];
  }
  return known ? [{ value: work.summary?.isComputing ? `${known}${SEPARATOR}…` : known }] : [];
}

function resultOf({ summary, value, holds }: StatementWork): string {
  if (summary) return summaryText(summary);
  if (value !== undefined) return `= ${clip(value, VALUE_LENGTH)}`;
  return holds ? "✓" : "";
}

function summaryText(facts: IdealFacts): string {
  const { dimension, degree } = facts;
  if (dimension === -1n) return "the whole ring";
  const parts = [dimension !== undefined && `dim ${dimension}`, degree !== undefined && `degree ${degree}`];
  return [...parts, primesText(facts)].filter(Boolean).join(SEPARATOR);
}

function primesText({ primes, isRadical }: IdealFacts): string {
  if (!primes) return "";
  if (primes.length === 1) return isRadical ? "prime" : "primary";
  const embedded = primes.filter((prime) => prime.embedded).length;
  return `${primes.length} primes${embedded > 0 ? `, ${embedded} embedded` : ""}`;
}
