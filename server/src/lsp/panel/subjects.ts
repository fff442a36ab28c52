// Finds the ideal that the panel is to show for a place in a file.
import { idealAt, isListOfIdeals, origin } from "../../evaluation/ideal-table";
import { FUNCTIONS_BY_NAME } from "../../language/builtins/catalog";
import { CONSTRUCTORS } from "../../language/builtins/operators";
import { type Term, termsAt } from "../../language/checking/term";
import { nameLatex, ringLatex } from "../../language/printing/latex";
import { clip, oneLine } from "../../language/problem";
import { type Placed, statementAt } from "../../language/script";
import type { RingDescription } from "../../language/values/ring";
import type { OpenFile } from "../open-file";
import { type Absence, ALL_QUESTIONS, type Place, QUESTIONS, type Subject } from "../panel-protocol";

export interface Topic {
  readonly subject: Subject;
  /** For a table, the list. */
  readonly ideal: Term;
  readonly name?: string;
  /** The term of the question that the source asks. */
  readonly call?: Term;
}

const MOST_VARIABLES = 9;

/** A statement keeps its terms for as long as edits leave its meaning alone, so a term's identity is a key. */
const keys = new WeakMap<Term, string>();

export function topicAt(file: OpenFile | undefined, place: Place): Topic | Absence {
  if (!file) return { reason: "The file is closed." };
  const { script } = file.open;
  const offset = file.document.offsetAt(place.position);
  const here = statementAt(script, offset);
  const hasMoved = place.name !== undefined && here?.checked.declares?.name !== place.name;
  const moved = hasMoved && script.statements.findLast(({ checked }) => checked.declares?.name === place.name);
  const statement = moved || here;
  if (!statement?.checked.term) {
    const isBroken = statement && (statement.checked.declares?.binding.kind ?? "ring") !== "ring";
    return { reason: isBroken ? "The statement, or one that it names, has an error." : "There is no ideal here." };
  }
  const whole = statement.checked.term;
  const around = place.name === undefined ? termsAt(whole, offset - statement.start) : [];
  const list = around.findLast(isListOfIdeals) ?? (isListOfIdeals(whole) ? whole : undefined);
  const term = place.isList ? list : (around.findLast(isShown) ?? firstShown(whole));
  if (!term) return { reason: `There is no ${place.isList ? "list of ideals" : "ideal"} here.` };
  const topic = topicOf(file, statement, term, offset, place.isList || isFamily(term));
  return topic.subject.isTable && place.entry ? entryTopic(topic, place.entry) : topic;
}

function entryTopic({ subject, ideal: list, name }: Topic, entry: number): Topic {
  const nameLatex = name ? `${subject.nameLatex}[${entry}]` : `\\mathfrak{a}_{${entry}}`;
  const place = { ...subject.place, entry };
  return {
    subject: { ...subject, key: `${subject.key} ${entry}`, place, nameLatex, isTable: false },
    ideal: idealAt(list, entry),
  };
}

const isIdeal = ({ type }: Term): boolean => type.kind === "ideal";
/** At the cursor, `minimalPrimes(I)` stands for I, and only its lens asks for its table. */
const isFamily = (term: Term): boolean => isListOfIdeals(term) && ["comprehension", "call"].includes(origin(term).kind);
const isShown = (term: Term): boolean => isIdeal(term) || isFamily(term) || writtenQuestion(term) !== undefined;

function firstShown(term: Term): Term | undefined {
  if (isShown(term)) return term;
  for (const operand of term.kind === "application" ? term.operands : []) {
    const shown = firstShown(operand);
    if (shown) return shown;
  }
  return undefined;
}

/** A call that gives an ideal, such as `radical(I)`, is a subject in its own right. */
function writtenQuestion(term: Term): Subject["written"] {
  if (term.kind === "reference") return writtenQuestion(origin(term));
  if (term.kind !== "application" || isIdeal(term) || !term.operands.slice(0, 1).some(isIdeal)) return undefined;
  for (const question of ALL_QUESTIONS) {
    const builtin = FUNCTIONS_BY_NAME.get(QUESTIONS[question].builtin ?? "");
    const [strategy] = Object.entries(builtin?.strategies ?? {}).find(([, way]) => way === term.operation) ?? [];
    if (builtin?.overloads.includes(term.operation) || strategy) return { question, strategy };
  }
  return undefined;
}

function topicOf(file: OpenFile, statement: Placed, term: Term, offset: number, isTable: boolean): Topic {
  const { code, term: whole, declares } = statement.checked;
  if (term.kind === "reference" && !(term === whole && declares)) {
    const home = file.open.script.statements.find(({ checked }) => checked.term === term.target);
    if (home) return topicOf(file, home, term.target, offset, isTable);
  }
  const made = origin(term);
  const written = isTable ? undefined : writtenQuestion(term);
  const ideal = written && made.kind === "application" ? made.operands[0] : term;
  const declared = term === whole ? declares?.name : undefined;
  const name = written ? (ideal.kind === "reference" ? ideal.name : undefined) : declared;
  const { ring } = ideal.type as { ring: RingDescription };
  const source = origin(ideal);
  const key = keys.get(term) ?? crypto.randomUUID();
  keys.set(term, key);
  const position = file.document.positionAt(term === whole ? offsetOfValue(statement) : offset);
  const subject: Subject = {
    key: isTable ? `${key} table` : key,
    place: { uri: file.document.uri, position, name: declared, ...(isTable && { isList: true }) },
    isTable,
    source: clip(oneLine(term === whole ? code : code.slice(term.start, term.end))),
    // No name in a file is typeset like this one.
    nameLatex: name ? nameLatex(name) : "\\mathfrak{a}",
    ringLatex: ringLatex(ring, MOST_VARIABLES),
    variablesLatex: ring.variables.map(nameLatex),
    isComputed: ideal !== term || source.kind !== "application" || source.operation !== CONSTRUCTORS.ideal,
    isRational: ring.field.kind === "rationals" && !ring.order.local,
    isOverField: ring.field.kind !== "integers",
    written,
  };
  return { subject, ideal, name, call: written && term };
}

/** An offset that stands for the whole of a statement's value: its name, or else its end, where no operand lies. */
export const offsetOfValue = ({ checked: { syntax }, start, end }: Placed): number =>
  "name" in syntax ? start + syntax.name.start : end;
