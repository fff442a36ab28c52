// The result of each statement, at its end.
import type { InlayHint, InlayHintLabelPart, Range } from "vscode-languageserver";
import type { IdealFacts } from "../../evaluation/ideal-facts";
import type { IdealTable } from "../../evaluation/ideal-table";
import type { Halt, StatementWork } from "../../evaluation/statement-work";
import { clip } from "../../language/problem";
import type { Placed } from "../../language/script";
import { counted } from "../help/markdown";
import { type OpenFile, statementsIn } from "../open-file";
import { habitsIn } from "../problems";
import { COLUMNS } from "../table-columns";
import { keepComputingCommand } from "./keep-computing";

const VALUE_LENGTH = 80;
const MOST_CELLS = 6;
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
  return known ? [{ value: (work.summary ?? work.table)?.isComputing ? `${known}${SEPARATOR}…` : known }] : [];
}

function resultOf({ summary, table, value, holds }: StatementWork): string {
  if (summary) return summaryText(summary);
  if (table) return tableText(table);
  if (value !== undefined) return `= ${clip(value, VALUE_LENGTH)}`;
  return holds ? "✓" : "";
}

function summaryText(facts: IdealFacts): string {
  const { dimension, degree } = facts;
  if (dimension === -1n) return "the whole ring";
  const parts = [dimension !== undefined && `dim ${dimension}`, degree !== undefined && `degree ${degree}`];
  return [...parts, primesText(facts)].filter(Boolean).join(SEPARATOR);
}

/** `4 ideals · dim 2 · primes 5, 5, 6, 6`. A column has a single number only if that holds for all of the list. */
function tableText({ length, rows }: IdealTable): string {
  if (length === undefined) return "";
  const columns = COLUMNS.filter(({ head }) => ["dim", "primes", "embedded"].includes(head)).map(({ head, cell }) => {
    const cells = rows.map(cell);
    const known = cells.slice(0, cells.includes(undefined) ? cells.indexOf(undefined) : cells.length);
    if (known.length === 0 || (head === "embedded" && known.every((it) => it === "0"))) return "";
    if (known.length === length && new Set(known).size === 1) return `${head} ${known[0]}`;
    const shown = known.slice(0, MOST_CELLS);
    return `${head} ${[...shown, ...(shown.length < length ? ["…"] : [])].join(", ")}`;
  });
  return [counted(length, "ideal"), ...columns].filter(Boolean).join(SEPARATOR);
}

function primesText({ primes, isRadical }: IdealFacts): string {
  if (!primes) return "";
  if (primes.length === 1) return isRadical ? "prime" : "primary";
  const embedded = primes.filter((prime) => prime.embedded).length;
  return `${primes.length} primes${embedded > 0 ? `, ${embedded} embedded` : ""}`;
}
