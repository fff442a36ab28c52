// Finds the value that the panel is to show for a place in a file.
import type { Demand } from "../../evaluation/demand";
import type { Evaluator } from "../../evaluation/evaluator";
import { idealAt, isListOfIdeals, origin } from "../../evaluation/ideal-table";
import { FUNCTIONS_BY_NAME } from "../../language/builtins/catalog";
import { FUNCTIONS } from "../../language/builtins/functions";
import type { Operation } from "../../language/builtins/operation";
import { CONSTRUCTORS } from "../../language/builtins/operators";
import { type Term, termsAt } from "../../language/checking/term";
import { nameLatex, ringLatex } from "../../language/printing/latex";
import { ringNameAt } from "../../language/printing/ring-name";
import { clip, oneLine } from "../../language/problem";
import { type Placed, statementAt } from "../../language/script";
import { isElementary, typeText } from "../../language/values/types";
import { strategyTitle } from "../help/strategies";
import type { OpenFile } from "../open-file";
import { type Absence, ALL_QUESTIONS, type Place, QUESTIONS, type Question, type Subject } from "../panel-protocol";

export interface Topic {
  readonly subject: Subject;
  /** What the questions are about. For a table the list, and where there is no ideal the value. */
  readonly ideal: Term;
  readonly name?: string;
  /** The term of the question that the source asks. */
  readonly call?: Term;
  /** The name of that term. */
  readonly declared?: string;
  readonly file: OpenFile;
  readonly statement: Placed;
}

export interface Inquiry {
  readonly topic: Topic;
  readonly question: Question;
  readonly evaluator: Evaluator;
  readonly demand: Demand;
}

const MOST_VARIABLES = 9;
const OF_MODULES: readonly Question[] = ["decompose", "resolution"];
const OF_IDEALS = ALL_QUESTIONS.filter((question) => question !== "value");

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
    return { reason: isBroken ? "The statement, or one that it names, has an error." : "There is no value here." };
  }
  const whole = statement.checked.term;
  const around = place.name === undefined ? termsAt(whole, offset - statement.start) : [];
  const list = around.findLast(isListOfIdeals) ?? (isListOfIdeals(whole) ? whole : undefined);
  const term = place.isList ? list : valueAmong(around, statement);
  if (!term) return { reason: `There is no ${place.isList ? "list of ideals" : "value"} here.` };
  const topic = topicOf(file, statement, term, offset, place.isList || isFamily(term));
  return topic.subject.isTable && place.entry ? entryTopic(topic, place.entry) : topic;
}

function entryTopic({ subject, ideal: list, name, file, statement }: Topic, entry: number): Topic {
  const nameLatex = name ? `${subject.nameLatex}[${entry}]` : `\\mathfrak{a}_{${entry}}`;
  const place = { ...subject.place, entry };
  return {
    subject: { ...subject, key: `${subject.key} ${entry}`, place, nameLatex, isTable: false, questions: OF_IDEALS },
    ideal: idealAt(list, entry),
    file,
    statement,
  };
}

const isIdeal = ({ type }: Term): boolean => type.kind === "ideal";
const isMatrix = ({ type }: Term): boolean => type.kind === "matrix";
/** At the cursor, `minimalPrimes(I)` shows its primes, and only its lens asks for its table. */
const isFamily = (term: Term): boolean => isListOfIdeals(term) && ["comprehension", "call"].includes(origin(term).kind);
const isShown = (term: Term): boolean => isIdeal(term) || isFamily(term) || writtenQuestion(term) !== undefined;

const OF_FUNCTIONS = new Set(
  FUNCTIONS.flatMap(({ overloads, strategies = {} }) => [...overloads, ...Object.values(strategies)]),
);
const isCallOrName = (term: Term): boolean =>
  term.kind === "reference" ||
  term.kind === "call" ||
  (term.kind === "application" && OF_FUNCTIONS.has(term.operation));

/** The innermost ideal, call or name. A generator stands for its ideal, so the panel stays while one is typed. */
function valueAmong(around: readonly Term[], { checked: { term: whole, syntax } }: Placed): Term | undefined {
  // On `let n = 5` the panel stays with what depends on n, to show how that changes.
  if (whole?.kind === "constant" && whole.value.kind === "number" && whole.value.value.denominator === 1n)
    return undefined;
  const isInIdeal = around.some(isIdeal);
  const isPart = ({ type }: Term): boolean => isInIdeal && isElementary(type) && type.kind !== "matrix";
  const inner = around.findLast(
    (term) => isShown(term) || (isCallOrName(term) && !isPart(term) && term.type.kind !== "ring"),
  );
  return inner ?? (syntax.kind === "ring" ? whole && firstShown(whole) : whole);
}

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
  if (
    term.kind !== "application" ||
    isIdeal(term) ||
    !term.operands.slice(0, 1).some((it) => isIdeal(it) || isMatrix(it))
  )
    return undefined;
  for (const question of ALL_QUESTIONS) {
    const builtin = FUNCTIONS_BY_NAME.get(QUESTIONS[question].builtin ?? "");
    const [strategy] = Object.entries(builtin?.strategies ?? {}).find(([, way]) => way === term.operation) ?? [];
    if (builtin && strategy) return { question, strategy, strategyTitle: strategyTitle(builtin.name, strategy) };
    if (builtin?.overloads.includes(term.operation)) return { question };
  }
  return undefined;
}

function topicOf(file: OpenFile, statement: Placed, term: Term, offset: number, isTable: boolean): Topic {
  const { code, term: whole, declares } = statement.checked;
  if (term.kind === "reference" && !(term === whole && declares)) {
    const home = file.open.script.statements.find(({ checked }) => checked.term === term.target);
    if (home) return topicOf(file, home, term.target, offset, isTable);
  }
  const declared = term === whole ? declares?.name : undefined;
  // The generators of a declared ideal head the answer to any question, so it needs no sheet of its own.
  const isDeclaredIdeal = isIdeal(term) && declared !== undefined && !isBasis(term);
  const value = isWrittenOut(term) || isDeclaredIdeal ? undefined : { question: "value" as const };
  const written = isTable ? undefined : (writtenQuestion(term) ?? value);
  const found =
    isTable || (isMatrix(term) && declared !== undefined) ? term : (matrixBehind(term) ?? idealBehind(term));
  const ideal = found ?? term;
  const name = ideal === term ? declared : ideal.kind === "reference" ? ideal.name : undefined;
  const { ring } = ideal.type;
  const ringName = ringNameAt(file.open.script, statement, ideal.type) ?? "R";
  const key = keys.get(term) ?? crypto.randomUUID();
  keys.set(term, key);
  const position = file.document.positionAt(term === whole ? offsetOfValue(statement) : offset);
  const subject: Subject = {
    key: `${key} ${ringName}${isTable ? " table" : ""}`,
    place: { uri: file.document.uri, position, name: declared, ...(isTable && { isList: true }) },
    isTable,
    isModule: found && isMatrix(found),
    source: clip(oneLine(term === whole ? code : code.slice(term.start, term.end))),
    // No name in a file is typeset like this one.
    nameLatex: name ? nameLatex(name) : isMatrix(ideal) ? "\\mathsf{A}" : "\\mathfrak{a}",
    ringLatex: ring ? ringLatex(ring, MOST_VARIABLES) : "",
    ringName,
    ringNameLatex: nameLatex(ringName),
    questions: [
      ...(written?.question === "value" ? [written.question] : []),
      ...(found ? (isMatrix(found) ? OF_MODULES : OF_IDEALS) : []),
    ],
    value: { heading: headingOf(term), name: declared && nameLatex(declared) },
    variablesLatex: ring?.variables.map(nameLatex) ?? [],
    isComputed: ideal !== term || !isWrittenOut(term),
    isRational: ring?.field.kind === "rationals" && !ring.order.local,
    isOverField: ring?.field.kind !== "integers",
    written,
  };
  return { subject, ideal, name, call: written && term, declared, file, statement };
}

function operationOf(term: Term): Operation | undefined {
  const made = origin(term);
  return made.kind === "application" ? made.operation : undefined;
}

const isWrittenOut = (term: Term): boolean => operationOf(term) === CONSTRUCTORS.ideal;
const isBasis = (term: Term): boolean =>
  FUNCTIONS_BY_NAME.get("groebner")?.overloads.some((it) => it === operationOf(term)) === true;

/** The matrix that a call such as `dim(M)` is about. */
function matrixBehind(term: Term): Term | undefined {
  const made = origin(term);
  const isAbout = made.kind === "application" && !isIdeal(term) && OF_FUNCTIONS.has(made.operation);
  return isAbout ? made.operands.slice(0, 1).find(isMatrix) : undefined;
}

/** The ideal itself, or the first that the value is computed from. */
function idealBehind(term: Term): Term | undefined {
  if (isIdeal(term)) return term;
  const made = origin(term);
  const shown = made.kind === "application" ? made.operands.map(firstShown).find(Boolean) : undefined;
  return shown && idealBehind(shown);
}

function headingOf(term: Term): string {
  const { type } = term;
  const basis = type.ring?.order.local ? "a standard basis" : "a Gröbner basis";
  const noun = `\\text{${(isBasis(term) ? basis : typeText(type)).replace(/^a/, "A")}}`;
  const { ring, kind } = type.item ?? type;
  if (!ring || !["ideal", "polynomial", "factorization", "matrix"].includes(kind)) return noun;
  return `${noun} \\text{ ${kind === "matrix" ? "over" : "in"} } ${ringLatex(ring, MOST_VARIABLES)}`;
}

/** An offset that stands for the whole of a statement's value: its name, or else its end, where no operand lies. */
export const offsetOfValue = ({ checked: { syntax }, start, end }: Placed): number =>
  "name" in syntax ? start + syntax.name.start : end;
