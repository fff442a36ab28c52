// The text of a statement, or a rewriting of it, as the checker would take it at its place in the file.
import { LRUCache } from "lru-cache";
import { type Scope, ScopeView } from "../checking/scope";
import { type Checked, checkStatement } from "../checking/statements";
import { applyEdits, type Edit } from "../editing/edits";
import type { Span } from "../problem";
import { toCode } from "../syntax/characters";
import { type Parsed, parseBothWays } from "../syntax/parse";
import { splitStatements } from "../syntax/split";
import type { Type } from "../values/types";

/** The same drafts come up after every keystroke, and parsing is most of their cost. */
const parses = new LRUCache<string, Parsed>({
  maxSize: 500_000,
  sizeCalculation: (_, code) => code.length + 100,
  memoMethod: (code) => parseBothWays(code),
});

export class Draft {
  /** The text with its comments blanked. */
  readonly code: string;
  readonly comments: readonly Span[];
  private checked?: readonly Checked[];

  constructor(
    readonly text: string,
    readonly scope: Scope,
  ) {
    ({ code: this.code, comments: this.comments } = toCode(text));
  }

  /** A rewriting may have any number. */
  get statements(): readonly Checked[] {
    if (this.checked) return this.checked;
    const spans = splitStatements(this.code, this.text);
    const scope = spans.length > 1 ? this.scope.copy() : this.scope;
    this.checked = spans.map(({ start, end }) => {
      const code = this.code.slice(start, end);
      const checked = checkStatement(code, parses.memo(code), new ScopeView(scope));
      if (spans.length > 1) scope.pass(checked);
      return checked;
    });
    return this.checked;
  }

  get isSound(): boolean {
    return !this.statements.some(hasError);
  }

  edited(edits: readonly Edit[]): Draft {
    return new Draft(applyEdits(this.text, edits), this.scope);
  }

  /** Undefined if the expression has an error, as it has if it uses a bound name. */
  kindOf(expression: string): Type["kind"] | undefined {
    if (this.scope.lookUp(expression)?.kind === "ring") return "ring";
    return new Draft(expression, this.scope).statements[0]?.term?.type.kind;
  }

  /** The same for a declared name, without a check. */
  kindOfName(name: string): Type["kind"] | undefined {
    const binding = this.scope.lookUp(name);
    return binding?.kind === "value" ? binding.term.type.kind : binding?.kind === "ring" ? "ring" : undefined;
  }

  isVariable(name: string): boolean {
    const { ring } = this.scope;
    return ring?.kind === "ring" && ring.variableIndices.has(name) && !this.scope.lookUp(name);
  }

  isDeclared(name: string): boolean {
    return this.scope.lookUp(name) !== undefined || this.isVariable(name);
  }
}

export const hasError = ({ problems }: Checked): boolean => problems.some(({ severity }) => severity === "error");
