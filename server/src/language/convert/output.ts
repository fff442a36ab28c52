// The converted text. The checker reads each statement before it is believed.
import { BROKEN, Scope, ScopeView } from "../checking/scope";
import { checkStatement } from "../checking/statements";
import { oneLine } from "../problem";
import { toCode } from "../syntax/characters";
import { parseStatement } from "../syntax/parse";
import { splitStatements } from "../syntax/split";
import type { Declaration, Declarations } from "./declarations";
import { LeftOut } from "./left-out";
import type { Piece } from "./syntax/pieces";
import { type Code, isOpen } from "./values/code";
import type { Ring } from "./values/value";

/** Our language does not take the statement as it was converted. */
export class Rejected extends LeftOut {}

export interface Omission extends Piece {
  readonly reason: string;
}

const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

export class Output {
  /** Statements have marks for their names, and comments are final. */
  private readonly lines: { text: string; isComment?: boolean }[] = [];
  /** The declarations that have each name, the visible one last. */
  private readonly byName = new Map<string, Declaration[]>();
  /** Those of the text before, whose names cannot change. */
  private readonly given = new Set<Declaration>();
  private ring: Ring | undefined;
  statements = 0;
  readonly leftOut: Omission[] = [];

  constructor(
    readonly declarations: Declarations,
    readonly scope = new Scope(),
  ) {}

  get text(): string {
    return this.lines
      .map(({ text, isComment }) => `${isComment ? text : this.declarations.withNames(text)}\n`)
      .join("");
  }

  comment(text: string): void {
    this.lines.push({ text: `# ${text}`.replace(/\r\n?|\n/g, "\n# ").replace(/ +$/gm, ""), isComment: true });
  }

  omit(piece: Piece, reason: string): void {
    this.comment(`Not converted: ${piece.text}`);
    if (this.leftOut.at(-1)?.reason !== reason) this.comment(`  ${reason}`);
    this.leftOut.push({ ...piece, reason });
  }

  /** Takes over a declaration of the text before. */
  adopt(declaration: Declaration): void {
    Object.assign(declaration, { isWritten: true, isNamed: true });
    this.given.add(declaration);
    this.byName.set(declaration.name, [declaration]);
    this.ring = declaration.ring ?? this.ring;
  }

  ask(question: Code): void {
    this.prepare(question);
    // A line that starts with a sign would continue the one above.
    this.statement(/^[-+]/.test(question.text) ? `(${question.text})` : question.text);
  }

  declare(declaration: Declaration): void {
    if (declaration.isWritten) return;
    const { keyword, reference, parameters = "", definition, note, ring, isNamed, name: wish } = declaration;
    this.prepare(definition, declaration);
    const own = isNamed ? this.declarations.nameFor(wish) : undefined;
    declaration.name = own ?? this.declarations.fresh(isNamed && /^\w+$/.test(wish) ? `my${capitalized(wish)}` : wish);
    try {
      this.statement(`${keyword} ${reference.text}${parameters} = ${definition.text}`, note);
    } catch (error) {
      declaration.name = wish;
      throw error;
    }
    Object.assign(declaration, { isWritten: true, binding: this.scope.declarations().get(declaration.name) });
    this.byName.set(declaration.name, [...(this.byName.get(declaration.name) ?? []), declaration]);
    this.ring = ring ?? this.ring;
  }

  enter(ring: Ring): void {
    if (!ring.declaration) throw new LeftOut("Lasker computes only in rings with variables.");
    this.declare(ring.declaration);
    if (this.ring === ring) return;
    this.reveal(ring.declaration);
    this.statement(`use ${ring.declaration.reference.text}`);
    this.ring = ring;
  }

  isVisible(declaration: Declaration): boolean {
    return this.byName.get(declaration.name)?.at(-1) === declaration && !this.declarations.isVariable(declaration.name);
  }

  /** Frees a name whose value is out of date, so that text added later cannot use it by mistake. */
  retire(name: string): void {
    const holders = this.byName.get(name)?.filter((declaration) => !this.given.has(declaration)) ?? [];
    const other = this.declarations.fresh(`old${capitalized(name)}`);
    for (const declaration of holders) declaration.name = other;
    this.byName.delete(name);
  }

  /** Writes what the code needs, and makes it visible. */
  private prepare(code: Code, own?: Declaration): void {
    if (isOpen(code)) throw new LeftOut("It uses the variable of a loop outside that loop.");
    const used = this.declarations.usedIn(code.text).filter((declaration) => declaration !== own);
    for (const declaration of used) this.declare(declaration);
    if (code.reads) this.enter(code.reads);
    for (const declaration of used) this.reveal(declaration, own?.parameters && own.name);
  }

  /** A hidden declaration gets a name of its own, where it stands. */
  private reveal(declaration: Declaration, aboutToBeHidden?: string): void {
    if (this.isVisible(declaration) && declaration.name !== aboutToBeHidden) return;
    if (this.given.has(declaration)) throw new LeftOut(`\`${declaration.name}\` is hidden by now.`);
    const holders = this.byName.get(declaration.name) ?? [];
    this.byName.set(
      declaration.name,
      holders.filter((it) => it !== declaration),
    );
    declaration.name = this.declarations.fresh(`old${capitalized(declaration.name)}`);
    this.byName.set(declaration.name, [declaration]);
    this.scope.declare(declaration.name, declaration.binding ?? BROKEN);
  }

  statement(text: string, note?: string): void {
    admit(this.declarations.withNames(text), this.scope);
    if (note) this.comment(note);
    this.lines.push({ text });
    this.statements++;
  }
}

/** Goes past a statement, if the checker finds it to be one and has no doubt about it. */
function admit(statement: string, scope: Scope): void {
  const { code } = toCode(statement);
  if (splitStatements(code, statement).length !== 1) throw new Rejected("It would not be one statement here.");
  const checked = checkStatement(code, parseStatement(code), new ScopeView(scope));
  const [problem] = checked.problems;
  if (problem) throw new Rejected(oneLine(problem.message));
  if (!checked.term && !checked.enters && (checked.declares?.binding ?? BROKEN) === BROKEN)
    throw new Rejected("It uses a name that has an error.");
  scope.pass(checked);
}
