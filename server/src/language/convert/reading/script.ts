// Converts a script, statement by statement.
import type { Declaration } from "../declarations";
import { LeftOut, leaveOut } from "../left-out";
import { type Output, Rejected } from "../output";
import { parserFor } from "../syntax/parser";
import type { Piece } from "../syntax/pieces";
import { type Node, nameOf } from "../syntax/tree";
import { isReference } from "../values/code";
import { declared, isDeclarable, keywordFor } from "../values/naming";
import { codeOf, nounOf, type Value } from "../values/value";
import { Jump } from "./calls";
import { Changes, changesIn, changesOf, isNameOfVariable, spoil } from "./changes";
import type { Dialect } from "./dialect";
import { type Change, CURRENT_RING, type Frame, PRINTED } from "./names";
import { adoptPrelude } from "./prelude";
import { Reader } from "./reader";
import { Rehearsal } from "./salvage";

/** In characters. */
const MOST_RELOADED = 100_000;

export class ScriptConverter {
  private readonly reader: Reader;
  /** By our name: the last declaration that got it from the script, and where the script keeps that value. */
  private readonly origins = new Map<string, { declaration: Declaration; frame: Frame; name: string }>();
  /** The place of the statement at which the other system stops reading. */
  private end?: number;
  /** The statements that a `load` of the script itself runs. */
  private readonly loadable: Piece[] = [];
  private hasPassedEnd = false;
  private reloaded = 0;

  constructor(
    dialect: Dialect,
    private readonly output: Output,
    private readonly path = "",
  ) {
    this.reader = new Reader(dialect, output.declarations);
  }

  convertAll(source: string): void {
    adoptPrelude(this.reader, this.output);
    this.convertSession(this.reader.dialect.syntax.pieces(source.replace(/\r\n?/g, "\n")), true);
    this.settleNames();
  }

  /** A test, and a session that is kept after the script's end, start with no names and leave none. */
  private convertSession(pieces: readonly Piece[], isWhole: boolean): void {
    const { names, dialect } = this.reader;
    let atEnd: ReadonlyMap<string, Value> | undefined;
    for (const piece of pieces) {
      if (this.end && !piece.isComment && dialect.sessions?.restarts(piece)) {
        this.output.comment(`A new session, from line ${piece.line}.`);
        atEnd ??= names.exchange(new Map());
        this.end = undefined;
      }
      const test = piece.isComment ? undefined : dialect.sessions?.testIn(piece);
      if (piece.isComment) this.output.comment(piece.text);
      else if (this.end) this.output.omit(piece, `The script ends at line ${this.end}.`);
      else if (test) {
        const [outer, { hasPassedEnd }] = [names.exchange(new Map()), this];
        this.convertSession(test, false);
        names.exchange(outer);
        [this.end, this.hasPassedEnd] = [undefined, hasPassedEnd];
      } else if (this.loadsItself(piece)) {
        for (const earlier of this.loadable) this.convert(earlier);
      } else {
        this.convert(piece);
        if (isWhole && !this.hasPassedEnd) this.loadable.push(piece);
      }
    }
    if (atEnd) names.exchange(atEnd);
  }

  private loadsItself(piece: Piece): boolean {
    const file = this.hasPassedEnd && this.reader.dialect.sessions?.fileLoadedBy(piece);
    if (!file || !`/${this.path.replaceAll("\\", "/")}`.endsWith(`/${file.replace(/^\.\//, "")}`)) return false;
    for (const { text } of this.loadable) this.reloaded += text.length;
    return this.reloaded <= MOST_RELOADED;
  }

  private convert(piece: Piece): void {
    const { reader } = this;
    const tree = guarded(() => parserFor(reader.dialect.syntax).parse(piece.text));
    let failure = tree instanceof LeftOut ? tree : this.attempt(tree, piece, false);
    // What our language does not take as a formula, it may take written out.
    if (failure instanceof Rejected && !(tree instanceof LeftOut)) failure = this.attempt(tree, piece, true);
    if (failure) {
      this.output.omit(piece, failure.reason);
      if (!(tree instanceof LeftOut)) this.askDecompositions(tree, piece);
      const found = tree instanceof LeftOut ? changesIn(reader, piece.text) : guarded(() => changesOf(reader, tree));
      const changes = found instanceof LeftOut ? Object.assign(new Changes(), { everything: true }) : found;
      spoil(reader, changes, piece.line, tree instanceof LeftOut ? undefined : tree);
      reader.dialect.afterStatement?.(reader, undefined);
    }
    reader.names.forget();
  }

  private askDecompositions(tree: Node, { line }: Piece): void {
    guarded(() => {
      for (const question of new Rehearsal(this.reader, line).questionsIn(tree)) this.output.ask(question);
    });
  }

  private attempt(tree: Node, piece: Piece, writesOut: boolean): LeftOut | undefined {
    const { reader } = this;
    reader.startStatement();
    const start = reader.names.now;
    const failure = guarded(() => {
      try {
        const value = reader.writingOut(writesOut, () => reader.evaluate(tree));
        const changes = reader.names.changesSince(start).filter(isGlobal);
        this.write(changes, isCommand(tree) ? undefined : value);
        // A procedure may decompose an ideal and keep the result to itself.
        if (value.kind === "nothing" && changes.length === 0) this.askDecompositions(tree, piece);
        const unprinted = reader.names.get(PRINTED)?.items?.find(({ kind }) => kind === "spoiled");
        if (unprinted) this.output.omit(piece, `Only something that it prints is missing. ${unprinted.text}`);
        reader.dialect.afterStatement?.(reader, value, tree.kind === "assignment" ? nameOf(tree.target) : undefined);
      } catch (error) {
        if (!(error instanceof Jump)) throw error;
        if (error.keyword !== "end") leaveOut(`\`${error.keyword}\` stands outside its loop or function.`);
        // Many scripts keep all their work after `end`, to be sent to a session by hand.
        if (this.origins.size > 0) this.end = piece.line;
        this.hasPassedEnd = true;
      }
    });
    if (failure) reader.names.goBackTo(start);
    return failure ?? undefined;
  }

  /** Declares the names that a statement has changed, and asks what it has printed. */
  private write(globals: readonly Change[], result: Value | undefined): void {
    const { names } = this.reader;
    const changes = globals.filter(({ name }) => name !== PRINTED);
    const isRing = ({ frame, name }: Change): boolean => frame.values.get(name)?.kind === "ring";
    for (const change of [...changes.filter(isRing), ...changes.filter((it) => !isRing(it))]) this.declare(change);
    for (const value of [...(names.get(PRINTED)?.items ?? []), ...(result ? [result] : [])]) this.ask(value);
  }

  private declare({ frame, name }: Pick<Change, "frame" | "name">): void {
    const { names, declarations } = this.reader;
    const value = frame.values.get(name);
    if (!value || value.isQuiet || isNameOfVariable(name, value) || name === "_") return;
    if (value.kind === "relative") leaveOut(`It is ${nounOf(value)}.`);
    const ring = value.kind === "ring" ? value.ring?.declaration : undefined;
    if (ring ? ring.isWritten : !isDeclarable(value)) return;
    const declaration = ring ?? declarations.helper(keywordFor(value), name, codeOf(value));
    this.output.declare(Object.assign(declaration, { name, isNamed: true }));
    this.origins.set(declaration.name, { declaration, frame, name });
    if (!ring) names.set(frame, name, declared(value, declaration.reference));
  }

  private ask(value: Value): void {
    if (value.isQuiet && !value.code) return;
    if (value.kind === "ring" && value.ring?.declaration) this.output.enter(value.ring);
    else if (value.kind === "list" && value.sort === "sequence" && value.items && !value.isFormula)
      for (const item of value.items) this.ask(item);
    else if (value.kind === "string") for (const item of value.items ?? []) this.ask(item);
    else if (["symbol", "relative", "set"].includes(value.kind)) leaveOut(`It shows ${nounOf(value)}.`);
    else if (isDeclarable(value) && !/^-?\d+$/.test(codeOf(value).text)) this.output.ask(codeOf(value));
  }

  /** At the end, each name and the current ring are what they are in the script, or are not there. */
  private settleNames(): void {
    const { reader, output } = this;
    for (const [ours, { declaration, frame: home, name }] of [...this.origins]) {
      const frame = reader.names.holderOf(name) ?? home;
      const value = frame.values.get(name);
      const reference = value?.kind === "ring" ? value.ring?.declaration?.reference : value?.code;
      if (!value || (reference?.text === declaration.reference.text && declaration.name === ours)) continue;
      if (isNameOfVariable(name, value) && value.kind !== "spoiled") continue;
      const isElsewhere = value.code && isReference(value.code) && !value.isQuiet;
      if (!isElsewhere || reader.attempt(() => this.declare({ frame, name }))) output.retire(ours);
    }
    const ring = reader.names.get(CURRENT_RING)?.ring;
    if (ring?.declaration?.isWritten) reader.attempt(() => output.enter(ring));
  }
}

const isGlobal = ({ frame, name }: Change): boolean => !frame.parent && name !== CURRENT_RING;

/** Whether its value is not shown. */
const isCommand = (tree: Node): boolean =>
  tree.kind === "assignment" ||
  (tree.kind === "block" && tree.statements.slice(-1).every(isCommand)) ||
  (tree.kind === "if" && isCommand(tree.yes));

/** Whatever goes wrong costs one statement. */
function guarded<T>(run: () => T): T | LeftOut {
  try {
    return run();
  } catch (error) {
    if (error instanceof LeftOut) return error;
    if (error instanceof RangeError) return new LeftOut("It is too large, or nested too deeply.");
    if (error instanceof TypeError) return new LeftOut(`The converter failed on it, which is a bug: ${error.message}.`);
    throw error;
  }
}
