// Edits that declare the variables a file uses without declaring them.
import { isDeclarable } from "../checking/names";
import { readScript, type Script } from "../script";
import { standardName } from "../syntax/characters";
import { applyEdits, type Edit, insertion, lineBreakOf } from "./edits";
import { freshName } from "./fresh-name";
import type { RingDeclaration } from "./names";
import { type Resolved, resolve } from "./resolution";

/** The undeclared variables in some statements, by the alphabet. Words such as `xy` and `x2y` count letter by letter. */
export function missingVariables(statements: readonly Resolved[], ring: RingDeclaration | undefined): string[] {
  const words = statements.flatMap(({ occurrences, statement: { checked } }) =>
    occurrences.flatMap((word) => {
      const isCallee = word.end - word.start > 2 && /^\s*\(/.test(checked.code.slice(word.end, word.end + 8));
      return word.role === "unknown" && !isCallee ? standardName(word.name) : [];
    }),
  );
  const known = new Set([...words, ...(ring?.variables.keys() ?? [])]);
  const variables = [...new Set(words)].flatMap((word) => {
    if (!/^(?:[a-z]\d*){2,}$/.test(word)) return word;
    const letters = [...word.replace(/\d/g, "")];
    const unseen = letters.filter((letter) => !known.has(letter));
    return unseen.length <= 1 || /\d[a-z]/.test(word) || /^[u-z]+$/.test(letters.join("")) ? letters : word;
  });
  const missing = new Set(variables.filter((name) => isDeclarable(name) && !ring?.variables.has(name)));
  return [...missing].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

/** Undefined if the ring's order cannot be extended to more variables. */
export function addVariables({ statement }: RingDeclaration, names: readonly string[]): Edit[] | undefined {
  const { syntax, code } = statement.checked;
  const last = syntax.kind === "ring" && syntax.variables?.at(-1);
  if (!last) return undefined;
  const edits = [insertion(last.end, `, ${names.join(", ")}`)];
  const { order } = syntax;
  if (order?.kind === "call") {
    const more = order.callee.name === "block" ? `, grevlex(${names.length})` : ", 1".repeat(names.length);
    edits.push(insertion(order.arguments.items.at(-1)?.end ?? order.end, more));
  }
  if (readScript(applyEdits(code, edits)).statements[0].checked.enters?.kind !== "ring") return undefined;
  return edits.map(({ start, text }) => insertion(statement.start + start, text));
}

/** For the statements before the first ring, if there is one. */
export function declareRing(script: Script, text: string): { declaration: string; edit: Edit } {
  const resolution = resolve(script);
  const firstRing = resolution.findIndex(({ statement }) => statement.checked.enters);
  const ringless = firstRing < 0 ? resolution : resolution.slice(0, firstRing);
  // Capitals are far more often ideals that are yet to be declared.
  const variables = missingVariables(ringless, undefined).filter((name) => !/^\p{Lu}$/u.test(name));
  const declaration = `ring ${freshName(script, ["R", "S", "T"])} = QQ[${variables.join(", ") || "x"}]`;
  // The empty line keeps a statement that starts with a sign from continuing this one.
  return { declaration, edit: insertion(ringless[0].statement.start, declaration + lineBreakOf(text).repeat(2)) };
}
