// From a file's text to its checked statements. Nothing here computes, so it is safe on any input.
import { isWordOf } from "./checking/implicit-products";
import { Scope, ScopeView } from "./checking/scope";
import { type Checked, checkStatement } from "./checking/statements";
import { sizeGuard } from "./file-size";
import { MAX_FILE_CHARACTERS } from "./limits";
import type { Origin, Refusal, Span } from "./problem";
import { toCode } from "./syntax/characters";
import { parseBothWays, unparsed } from "./syntax/parse";
import { statementsIn } from "./syntax/split";

/** A statement at its place in the file. */
export interface Placed extends Span {
  readonly checked: Checked;
}

export interface Script {
  readonly statements: readonly Placed[];
  readonly comments: readonly Span[];
  /** By a statement's text, for the next version of the file to reuse. */
  readonly checks: ReadonlyMap<string, readonly Check[]>;
}

interface Check {
  readonly checked: Checked;
  readonly view: ScopeView;
}

/** A statement whose text, ring and names are as in `previous` keeps its `Checked` object. */
export function readScript(text: string, previous?: Script): Script {
  const { code, comments } = toCode(text.slice(0, MAX_FILE_CHARACTERS));
  const refusalFor = sizeGuard(code, text.length);
  const scope = new Scope();
  const checks = new Map<string, Check[]>();
  const spans = statementsIn(code, text, (word) => isWordOf(word, scope));
  const statements = Array.from(spans, ({ start, end }): Placed => {
    const statement = code.slice(start, end);
    const refusal = refusalFor({ start, end });
    const earlier = checks.get(statement) ?? [];
    // The nth statement with some text is compared with the nth in the last version, and with its neighbours.
    const candidates =
      previous?.checks.get(statement)?.slice(Math.max(0, earlier.length - 1), earlier.length + 2) ?? [];
    const check =
      (refusal && refusedCheck(statement, scope, refusal)) ??
      candidates.find(({ view }) => view.moveTo(scope)) ??
      freshCheck(statement, scope, earlier[0] ?? candidates[0]);
    if (!refusal) earlier.push(check);
    checks.set(statement, earlier);
    scope.pass(check.checked);
    return { start, end, checked: check.checked };
  });
  return { statements, comments, checks };
}

function freshCheck(statement: string, scope: Scope, withSameText?: Check): Check {
  // A slice would keep the whole of this version's text alive.
  const code = withSameText?.checked.code ?? structuredClone(statement);
  const view = new ScopeView(scope);
  return { view, checked: checkStatement(code, withSameText?.checked.parsed ?? parseBothWays(code), view) };
}

function refusedCheck(statement: string, scope: Scope, refusal: Refusal): Check {
  const view = new ScopeView(scope);
  const start = structuredClone(statement.slice(0, 100));
  return { view, checked: checkStatement(start, { syntax: unparsed(start, refusal) }, view) };
}

/** The statement of the function in which a problem arose. */
export const homeOf = ({ statements }: Script, { definition }: Origin): Placed | undefined =>
  statements.find(({ checked }) => checked.declares?.binding === definition);

/** The end of a statement counts as inside it, since that is where the cursor is after typing. */
export const statementAt = ({ statements }: Script, offset: number): Placed | undefined =>
  statements.findLast(({ start, end }) => start <= offset && offset <= end);
