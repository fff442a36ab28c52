// Renames a declaration, then reads the file again to make sure that every word still means what it did.
import { readingText } from "../checking/implicit-products";
import { isDeclarable } from "../checking/names";
import type { NamedRange } from "../checking/variables";
import { clip, Refusal } from "../problem";
import { readScript, type Script } from "../script";
import { standardName } from "../syntax/characters";
import { stemOf } from "../syntax/subscripts";
import { type Token, tokenize } from "../syntax/tokens";
import type { Name } from "../syntax/tree";
import { applyEdits, type Edit, editIn } from "./edits";
import type { Declaration, RingDeclaration, StemDeclaration, VariableDeclaration } from "./names";
import { type ImplicitProduct, namesIn, type Occurrence } from "./occurrences";
import { type Resolved, resolve } from "./resolution";

type NewNames = ReadonlyMap<Declaration, string>;

/** Throws a Refusal with the reason. A variable of a range may be given a range, which renames them all. */
export function rename(script: Script, text: string, declaration: Declaration, wanted: string): Edit[] {
  const newNames = newNamesFor(declaration, wanted.trim());
  const stem = declaration.kind === "variable" ? computedStemOf(declaration, script) : undefined;
  if (stem) return rename(script, text, stem, newStemFor(stem, newNames));
  const editsWith = (keepsWords: boolean): Edit[] =>
    resolve(script).flatMap((resolved) => editsIn(resolved, declaration, newNames, keepsWords));
  const objection = (edits: Edit[]): string | undefined => difference(script, text, applyEdits(text, edits));
  // `3x2y` stays as it is written if the new name allows that.
  if ([...newNames.values()].every((name) => name.length === 1)) {
    const compact = editsWith(true);
    if (!objection(compact)) return compact;
  }
  const edits = editsWith(false);
  const reason = objection(edits);
  if (!reason) return edits;
  throw new Refusal(
    "ambiguous",
    `Renaming \`${declaration.name}\` to \`${wanted}\` would change the meaning: ${reason}`,
  );
}

const variablesOfStem = ({ ring, name }: StemDeclaration): VariableDeclaration[] =>
  [...ring.variables.values()].filter((variable) => stemOf(variable.name) === name);

/** The variable's stem, if the file computes indices for that. Which variables it then names is not known beforehand. */
function computedStemOf({ ring, name, isComputed }: VariableDeclaration, script: Script): StemDeclaration | undefined {
  const stem = ring.stems.get(stemOf(name) ?? "");
  const isUsed = resolve(script).some(({ occurrences }) => occurrences.some((it) => stem && it.declaration === stem));
  if (isComputed && !stem) throw new Refusal("ambiguous", `\`${name}\` is part of a range of parameters.`);
  return isUsed || isComputed ? stem : undefined;
}

/** The new names must differ from the old ones in their stem alone. */
function newStemFor(stem: StemDeclaration, newNames: NewNames): string {
  const [[{ name: old }, written]] = newNames;
  const wanted = stemOf(standardName(written));
  const isSame = ([{ name }, renamed]: [Declaration, string]): boolean =>
    standardName(renamed) === wanted + name.slice(stem.name.length);
  if (wanted && newNames.size === variablesOfStem(stem).length && [...newNames].every(isSame)) return wanted;
  const reason = `\`${old}\` cannot be renamed by itself, since the file computes the indices of \`${stem.name}\`.`;
  throw new Refusal("ambiguous", `${reason} To rename them all, rename the \`${stem.name}\` before a computed index.`);
}

function newNamesFor(declaration: Declaration, wanted: string): NewNames {
  const ends = wanted.split("..").map((end) => checkedName(end.trim()));
  if (declaration.kind === "stem") {
    if (ends.length > 1 || /_|\d$/.test(ends[0]))
      throw new Refusal(
        "syntax",
        `The new name for \`${declaration.name}\` takes its indices, and so cannot end in any.`,
      );
    const variables = variablesOfStem(declaration).map(
      (it) => [it, ends[0] + it.name.slice(declaration.name.length)] as const,
    );
    return new Map<Declaration, string>([[declaration, wanted], ...variables]);
  }
  if (ends.length === 1) return new Map([[declaration, wanted]]);
  const old = declaration.kind === "variable" ? variablesOfRange(declaration) : [declaration];
  const names = ends.length === 2 ? namesBetween(ends[0], ends[1]) : [];
  if (names.length === old.length) return new Map(old.map((variable, i) => [variable, names[i]]));
  throw new Refusal(
    "syntax",
    `A range can only replace a range of as many variables, and here there are ${old.length}.`,
  );
}

function checkedName(written: string): string {
  const [token] = tokenize(written);
  if (token?.kind !== "name" || token.text !== written || /[\r\n]/.test(written)) {
    const message = `\`${clip(written, 40)}\` is not a name. A name is a letter followed by letters, digits or a subscript.`;
    throw new Refusal("syntax", message);
  }
  const name = standardName(written);
  if (isDeclarable(name)) return name;
  throw new Refusal("syntax", `\`${name}\` is reserved, and cannot be used as a name.`);
}

function namesBetween(first: string, last: string): string[] {
  const unplaced = (name: string): Name => ({ kind: "name", name, start: 0, end: 0 });
  return namesIn({ first: unplaced(first), last: unplaced(last), start: 0, end: 0 });
}

const variablesOfRange = ({ ring, range }: { ring: RingDeclaration; range: NamedRange }): VariableDeclaration[] =>
  [...ring.variables.values()].filter((variable) => variable.range === range);

function editsIn(resolved: Resolved, renamed: Declaration, newNames: NewNames, keepsWords: boolean): Edit[] {
  const { statement, occurrences } = resolved;
  const { code } = statement.checked;
  const ring = renamed.kind === "variable" || renamed.kind === "stem" ? renamed.ring : undefined;
  const nameFor = (variable: string): string => newNames.get(ring?.variables.get(variable) as Declaration) ?? variable;
  const edits = new Map<object, Edit>();
  const range = renamed.kind === "variable" && renamed.statement === statement && renamed.range;
  if (range) edits.set(range, editIn(statement, range, rangeText(variablesOfRange(renamed), newNames)));
  for (const occurrence of occurrences) {
    if (range && occurrence.role === "declaration") continue;
    const name = occurrence.declaration && newNames.get(occurrence.declaration);
    if (!name || !occurrence.declaration) continue;
    if (occurrence.subscript) {
      edits.set(
        occurrence.subscript,
        editIn(statement, occurrence.subscript, withNewIndices(occurrence.subscript, resolved, newNames)),
      );
      continue;
    }
    const product = keepsWords ? undefined : occurrence.product;
    const span = product ?? occurrence;
    const written = product ? writtenOut(product, nameFor, code) : name;
    // The subscript in `x₁y` was all that kept the two names apart.
    const touchesNext = span.end === (occurrence.product ?? occurrence).end && /\p{L}/u.test(code[span.end] ?? "");
    edits.set(span, editIn(statement, span, touchesNext ? `${written}*` : written));
  }
  return [...edits.values()];
}

/** An index that is more than letters and digits needs brackets. */
function withNewIndices(word: Token, { occurrences }: Resolved, newNames: NewNames): string {
  let text = word.text;
  let isSimple = true;
  for (const it of occurrences.toReversed()) {
    const name = it.declaration && it.subscript === word && newNames.get(it.declaration);
    if (!name) continue;
    isSimple &&= /^[\p{L}\d]+$/u.test(name);
    text = text.slice(0, it.start - word.start) + name + text.slice(it.end - word.start);
  }
  const stem = (occurrences.find(({ start }) => start === word.start) as Occurrence).end - word.start + 1;
  return isSimple || "({".includes(text[stem]) ? text : `${text.slice(0, stem)}(${text.slice(stem)})`;
}

/** A range is cut around a variable that leaves it. */
function rangeText(variables: readonly VariableDeclaration[], newNames: NewNames): string {
  const names = variables.map((variable) => newNames.get(variable) ?? variable.name);
  const cut = newNames.size === 1 ? variables.findIndex((variable) => newNames.has(variable)) : names.length;
  return [names.slice(0, cut), names.slice(cut, cut + 1), names.slice(cut + 1)]
    .flatMap((run) => {
      const isRange = run.length > 2 && namesBetween(run[0], run[run.length - 1]).join() === run.join();
      return isRange ? `${run[0]}..${run.at(-1)}` : run;
    })
    .join(", ");
}

function writtenOut({ reading, end }: ImplicitProduct, nameFor: (variable: string) => string, code: string): string {
  const factors = reading.map(({ variable, digits }) => readingText([{ variable: nameFor(variable), digits }]));
  // `x2^3` is the cube of x², which `x^2^3` is not.
  const isRaised = /^\s*(?:\^|\*\*|[⁰¹²³⁴-⁹])/.test(code.slice(end));
  if (isRaised && reading[reading.length - 1].digits) factors.push(`(${factors.pop()})`);
  return factors.join("*");
}

const NOUNS: Partial<Record<Declaration["kind"], string>> = { local: "bound name", stem: "variables" };

/** The first way in which the new text means something else. */
function difference(script: Script, text: string, newText: string): string | undefined {
  const [before, after] = [resolve(script), resolve(readScript(newText, script))];
  if (before.length !== after.length) return "the statements would be divided differently.";
  const [keyBefore, keyAfter] = [meaningKeys(before), meaningKeys(after)];
  const lineOf = (source: string, offset: number): number => source.slice(0, offset).split(/\r\n?|\n/).length;
  for (const [i, old] of before.entries()) {
    const { statement, occurrences } = after[i];
    const [oldWords, newWords] = [old.occurrences.filter(isRead), occurrences.filter(isRead)];
    const changed = newWords.find((word, k) => !oldWords[k] || keyAfter(word) !== keyBefore(oldWords[k]));
    const [oldError, newError] = [old, after[i]].map(errorOf);
    if (!changed && oldWords.length === newWords.length && oldError?.code === newError?.code) continue;

    const place = `line ${lineOf(newText, statement.start + (changed ?? newError ?? { start: 0 }).start)}`;
    const quoted = changed && `\`${statement.checked.code.slice(changed.start, changed.end)}\` in ${place}`;
    if (changed?.declaration) {
      const { kind, statement: home } = changed.declaration;
      return `${quoted} would be the ${NOUNS[kind] ?? kind} declared in line ${lineOf(newText, home.start)}.`;
    }
    if (changed?.role === "function") return `${quoted} would be the built-in function.`;
    if (newError) return `${place} would have an error. ${newError.message}`;
    return `line ${lineOf(text, old.statement.start)} would be read differently.`;
  }
  return undefined;
}

/** Declarations and exponents are spelled anew when a range or a product is written out. */
const isRead = ({ role }: Occurrence): boolean => role !== "declaration" && role !== "exponent";

const errorOf = ({ statement }: Resolved) => statement.checked.problems.find(({ severity }) => severity === "error");

/** Keys that tell what a word stands for, whatever that is called. */
function meaningKeys(resolution: readonly Resolved[]): (occurrence: Occurrence) => string {
  const numbers = new Map(resolution.map(({ statement }, i) => [statement, i]));
  return (occurrence) => {
    if (!occurrence.declaration) return `${occurrence.role} ${occurrence.name}`;
    const { declaration } = occurrence;
    return `${numbers.get(declaration.statement)} ${declaration.kind} ${"position" in declaration ? declaration.position : ""}`;
  };
}
