// Turns the ring and ideal declarations of other systems into .ideal text. Nothing is evaluated.
import { BROKEN, Scope, ScopeView } from "../checking/scope";
import { type Checked, checkStatement } from "../checking/statements";
import { readScript } from "../script";
import { toCode } from "../syntax/characters";
import { parseStatement } from "../syntax/parse";
import { splitStatements } from "../syntax/split";
import type { Piece, Translation } from "./foreign";
import { fromMacaulay2 } from "./macaulay2";
import { fromMsolve, isMsolve } from "./msolve";
import { fromSingular } from "./singular";

const READERS = { singular: fromSingular, macaulay2: fromMacaulay2, msolve: fromMsolve };

export type SourceSystem = keyof typeof READERS;

export interface Conversion {
  /** It has no errors. What was left out stands in it as comments. */
  readonly text: string;
  readonly leftOut: readonly Piece[];
  readonly declarations: number;
}

export function systemOf(text: string): SourceSystem {
  if (isMsolve(text)) return "msolve";
  return /(?:^|;)[\s>]*(?:(?:q?ring|ideal|poly)\s+\w+(?:\(\d+\))?\s*[=;]|LIB\s*")/m.test(text)
    ? "singular"
    : "macaulay2";
}

/** `prelude` is .ideal text whose ring and names the converted text may use. */
export function convert(source: string, system = systemOf(source), prelude = ""): Conversion {
  const scope = new Scope();
  for (const { checked } of readScript(prelude).statements) scope.pass(checked);
  const lines: string[] = [];
  const leftOut: Piece[] = [];
  let declarations = 0;
  const comment = (text: string): string => `# ${text}`.replace(/\r\n?|\n/g, "\n# ").replace(/ +$/gm, "");
  for (const translation of READERS[system](source)) {
    const { line, text, isComment, statement, changesRing, assigns } = translation;
    const accepted = statement && admitted(translation, statement, scope);
    if (isComment) lines.push(comment(text));
    else if (accepted) {
      lines.push(accepted);
      declarations++;
    } else if (statement !== "") {
      lines.push(comment(`Not converted: ${text}`));
      leftOut.push({ line, text });
      scope.pass({
        enters: changesRing ? BROKEN : undefined,
        declares: assigns ? { name: assigns, binding: BROKEN } : undefined,
      });
    }
  }
  return { text: lines.map((line) => `${line}\n`).join(""), leftOut, declarations };
}

/** The statement, once the checker has found it to be one, free of doubt, and about the current ring. */
function admitted({ changesRing }: Translation, statement: string, scope: Scope): string | undefined {
  const { code } = toCode(statement);
  if (splitStatements(code, statement).length !== 1) return undefined;
  const checked: Checked = checkStatement(code, parseStatement(code), new ScopeView(scope));
  const { problems, term, enters } = checked;
  const ring = scope.ring?.kind === "ring" ? scope.ring.description : undefined;
  const isSound = changesRing ? enters?.kind === "ring" : term && ring && (term.type.ring ?? ring).key === ring.key;
  if (!isSound || problems.length > 0) return undefined;
  scope.pass(checked);
  const kind = term?.type.kind;
  return statement.replace(
    /^let/,
    kind === "ideal" || kind === "matrix" ? kind : kind === "polynomial" ? "poly" : "let",
  );
}
