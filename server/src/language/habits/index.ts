// The problems of a file as its user should hear of them, given that they may be used to another system.
// No value changes here: a statement gains warnings, or its error is put in other words.
import { BROKEN, Scope } from "../checking/scope";
import type { Checked } from "../checking/statements";
import { SYSTEM_NAMES } from "../dictionary";
import type { Problem } from "../problem";
import type { Placed, Script } from "../script";
import { Draft, hasError } from "./draft";
import { adviceFrom, mend } from "./errors/mending";
import type { Advice } from "./habit";
import { lineEnd, type PastedScript, pastedScriptsIn } from "./pasted-scripts";
import { dashesAsSigns } from "./warnings/dashes";
import { evaluationsAsProducts } from "./warnings/evaluations";
import { hashOperators } from "./warnings/hashes";
import { slashesAsComments } from "./warnings/slashes";
import { functionsAsProducts } from "./warnings/spelled-products";

export type { Advice, PastedScript };

/** Mending checks a statement several times over, after every edit. Past this many characters, errors stay as they are. */
const MENDED = { inAll: 40_000, forEach: 400 };
const TRAILING_COMMENT = /[ \t]*(?:#|\/\/)[^\r\n]*/y;

/** A statement keeps its `Checked` while its code and names stay. Its comments may change. */
const warningsOfCode = new WeakMap<Checked, readonly Problem[]>();

export class Habits {
  readonly pastedScripts: readonly PastedScript[];
  private readonly pasted = new Map<Placed, PastedScript>();
  private readonly advice = new Map<Placed, readonly Advice[]>();
  /** As it would be with the mended statements, so that a ring in the wrong notation is one error and not many. */
  private readonly scope = new Scope();
  private hasMended = false;
  private debrisEnd = 0;
  private charactersLeft = MENDED.inAll;

  /** `remedy` ends the message about a whole script. */
  constructor(
    script: Script,
    private readonly text: string,
    remedy: string,
  ) {
    this.pastedScripts = pastedScriptsIn(script, text);
    for (const pasted of this.pastedScripts) {
      const { system, opening, statements } = pasted;
      for (const statement of statements) this.pasted.set(statement, pasted);
      const message = `This is a script for ${SYSTEM_NAMES[system]}. ${remedy}`;
      const offer = { start: 0, end: opening.end - opening.start, severity: "error", code: "syntax", message } as const;
      this.advice.set(statements.find(({ start }) => start === opening.start) as Placed, [offer]);
    }
    for (const statement of script.statements) this.pass(statement);
  }

  isPasted(statement: Placed): boolean {
    return this.pasted.has(statement);
  }

  /** In place of the checker's and those from evaluation, which are `later`. */
  problemsOf(statement: Placed, later: readonly Problem[] = []): readonly Advice[] {
    const advice = this.advice.get(statement);
    return this.isPasted(statement) ? (advice ?? []) : [...(advice ?? statement.checked.problems), ...later];
  }

  private pass(statement: Placed): void {
    const { checked } = statement;
    if (this.isPasted(statement)) {
      const name = checked.declares?.name ?? /^(?:\w+\s+)?(\w+)\s*:?=/.exec(checked.code)?.[1];
      this.scope.pass({ enters: BROKEN, declares: name ? { name, binding: BROKEN } : undefined });
      this.hasMended = true;
    } else if (!hasError(checked)) {
      const warnings = this.warningsOf(statement);
      if (warnings.length > 0) this.advice.set(statement, [...checked.problems, ...warnings]);
      this.scope.pass(checked);
    } else if (statement.start < this.debrisEnd) this.advice.set(statement, []);
    else if (!this.passMended(statement)) this.scope.pass(checked);
  }

  private textOf({ start, end }: Placed): string {
    TRAILING_COMMENT.lastIndex = end;
    return this.text.slice(start, end + (TRAILING_COMMENT.exec(this.text)?.[0].length ?? 0));
  }

  private warningsOf(statement: Placed): readonly Problem[] {
    const { checked } = statement;
    const hasMeaning = checked.term || checked.enters?.kind === "ring" || checked.declares?.binding.kind === "function";
    if (!hasMeaning) return [];
    const text = this.textOf(statement);
    const hasComment = /#\w|\/\//.test(text);
    const known = warningsOfCode.get(checked);
    if (known && !hasComment) return known;
    const draft = new Draft(text, this.scope);
    const ofCode = known ?? [
      ...dashesAsSigns(draft),
      ...evaluationsAsProducts(draft, checked),
      ...(checked.enters ? [] : functionsAsProducts(draft)),
    ];
    warningsOfCode.set(checked, ofCode);
    return [...ofCode, ...hashOperators(draft), ...slashesAsComments(draft, checked)];
  }

  /** False if the checker's error stands. */
  private passMended(statement: Placed): boolean {
    const { code, problems } = statement.checked;
    const error = problems.find(({ severity }) => severity === "error") as Problem;
    const cost = code.length + MENDED.forEach;
    if (error.code === "limit" || cost > this.charactersLeft) return false;
    this.charactersLeft -= cost;
    const draft = new Draft(this.textOf(statement), this.scope);
    const mending = mend(draft);
    const { habits, result } = mending;
    if (habits.length === 0 && !this.hasMended) return false;
    this.hasMended = true;
    const remaining = result.statements.flatMap(({ problems }) => problems);
    this.advice.set(statement, habits.length > 0 ? [adviceFrom(mending, draft, error)] : remaining);
    for (const mended of result.statements) this.scope.pass(mended);
    if (habits[0]?.fillsLine) this.debrisEnd = lineEnd(this.text, statement.end);
    const spoils = result.isSound ? undefined : habits.at(-1)?.spoils;
    if (spoils === "ring") this.scope.enter(BROKEN);
    else if (spoils) this.scope.declare(spoils.name, BROKEN);
    return true;
  }
}
