// The result of each statement, at its end.
import type { CodeLens, InlayHint, InlayHintLabelPart, Range } from "vscode-languageserver";
import type { SoFar } from "../../evaluation/findings";
import type { IdealFacts } from "../../evaluation/ideal-facts";
import type { IdealTable } from "../../evaluation/ideal-table";
import type { Halt, StatementWork } from "../../evaluation/statement-work";
import { withRingName } from "../../language/printing/ring-name";
import { clip } from "../../language/problem";
import type { Placed } from "../../language/script";
import { counted } from "../help/markdown";
import { type OpenFile, statementsIn } from "../open-file";
import { hasLenses } from "../panel/lenses";
import { habitsIn } from "../problems";
import { COLUMNS } from "../table-columns";
import { keepComputingCommand } from "./keep-computing";

/** VS Code 1.91 cuts a hint at 43 characters. */
const HINT_LENGTH = 42;
const SHORTEST = 8;
const MOST_CELLS = 6;
const SEPARATOR = " · ";

const HALTS: Record<Halt, InlayHintLabelPart> = {
  paused: { value: "paused", tooltip: "This needs more time than it was given." },
  stopped: { value: "stopped", tooltip: "You stopped this." },
  lost: { value: "failed", tooltip: "The worker that was computing this ran out of memory or ended." },
};

export const inlayHints = (file: OpenFile, range: Range, width = Infinity): InlayHint[] =>
  statementsIn(file, range).flatMap((statement) => {
    const position = file.document.positionAt(statement.end);
    const hint = hintOf(file, statement, width - position.character - 1);
    return hint ? { position, ...hint, paddingLeft: true } : [];
  });

/** What a narrow editor cuts off the hint of an ideal stands beside its lenses, which have a line there anyway. */
export const overflowLenses = (file: OpenFile, width = Infinity): CodeLens[] =>
  (width === Infinity ? [] : file.open.script.statements).flatMap((statement) => {
    const room = width - file.document.positionAt(statement.end).character - 1;
    if (room >= HINT_LENGTH || !hasLenses(statement)) return [];
    const label = hintOf(file, statement, Infinity)?.label ?? [];
    const facts = label.find(({ command }) => !command)?.value.replace(/^ · /, "");
    if (!facts || label.reduce((sum, { value }) => sum + value.length, 0) <= room) return [];
    // Lenses are ordered by their columns.
    const start = { ...file.document.positionAt(statement.start), character: width };
    return { range: { start, end: start }, command: { title: facts, command: "" } };
  });

/** `room` is what the editor shows of the rest of the line. */
function hintOf(
  file: OpenFile,
  statement: Placed,
  room: number,
): { label: InlayHintLabelPart[]; tooltip?: string } | undefined {
  const work = habitsIn(file).isPasted(statement) ? undefined : file.open.workOn(statement.checked);
  if (!work) return undefined;
  const facts = factsOf(file, statement, work).filter(Boolean);
  const halt = work.halt && { ...HALTS[work.halt], command: keepComputingCommand(file, statement, work.halt) };
  if (facts.length === 0) return halt && { label: [halt] };
  const [before, after] = halt
    ? [SEPARATOR, ""]
    : ["", (work.summary ?? work.table)?.isComputing ? `${SEPARATOR}…` : ""];
  // Whoever scrolls to a hint that starts out of sight wants all of it.
  const length =
    (room > 0 ? Math.min(room, HINT_LENGTH) : HINT_LENGTH) - `${halt?.value ?? ""}${before}${after}`.length;
  if (facts[0].length > length && room < HINT_LENGTH && room > 0 && hasLenses(statement))
    return halt && { label: [halt] };
  const shown = fitting(facts, Math.max(length, SHORTEST));
  const whole = facts.join(SEPARATOR);
  return {
    label: [...(halt ? [halt] : []), { value: before + shown + after }],
    tooltip: shown === whole ? undefined : whole,
  };
}

/** As many of the first facts as there is room for. */
function fitting(facts: readonly string[], room: number): string {
  const texts = facts.map((_, i) => facts.slice(0, i + 1).join(SEPARATOR));
  return texts.findLast(({ length }) => length <= room) ?? clip(facts[0], room - 2);
}

/** The most telling first, since the end of a line is the first thing that the panel covers. */
function factsOf({ open }: OpenFile, statement: Placed, work: StatementWork): string[] {
  const { summary, table, value, holds, soFar } = work;
  if (soFar) return [soFarText(soFar), ...(summary ? summaryFacts(summary) : [])];
  if (summary) return summaryFacts(summary);
  if (table) return tableFacts(table);
  if (value !== undefined) return [`= ${withRingName(value, open.script, statement)}`];
  return holds ? ["✓"] : [];
}

function summaryFacts(facts: IdealFacts): string[] {
  const { dimension, degree } = facts;
  if (dimension === -1n) return ["the whole ring"];
  return [
    primesText(facts),
    dimension === undefined ? "" : `dim ${dimension}`,
    degree === undefined ? "" : `deg ${degree}`,
  ];
}

/** `primes 5, 5, 6, 6 · dim 2 · 4 ideals`. A column has a single number only if that holds for all of the list. */
function tableFacts({ length, rows }: IdealTable): string[] {
  if (length === undefined) return [];
  const shownColumns = ["primes", "embedded", "dim"].flatMap((name) => COLUMNS.filter(({ head }) => head === name));
  const columns = shownColumns.map(({ head, cell }) => {
    const cells = rows.map(cell);
    const known = cells.slice(0, cells.includes(undefined) ? cells.indexOf(undefined) : cells.length);
    if (known.length === 0 || (head === "embedded" && known.every((it) => it === "0"))) return "";
    if (known.length === length && new Set(known).size === 1) return `${head} ${known[0]}`;
    const shown = known.slice(0, MOST_CELLS);
    return `${head} ${[...shown, ...(shown.length < length ? ["…"] : [])].join(", ")}`;
  });
  return [...columns, counted(length, "ideal")];
}

function soFarText({ primes, hasAllMinimal }: SoFar): string {
  const embedded = primes.filter((prime) => prime.embedded).length;
  if (embedded > 0) return `${primes.length} primes so far, ${embedded} embedded`;
  return `${counted(primes.length, hasAllMinimal ? "minimal prime" : "prime")} so far`;
}

function primesText({ primes, isRadical }: IdealFacts): string {
  if (!primes) return "";
  if (primes.length === 1) return isRadical ? "prime" : "primary";
  const embedded = primes.filter((prime) => prime.embedded).length;
  return `${primes.length} primes${embedded > 0 ? `, ${embedded} embedded` : ""}`;
}
