// The names that a statement binds for itself: a function's parameters, and those after `for`.
import type { Span } from "../problem";
import type { Placed } from "../script";
import { standardName } from "../syntax/characters";
import type { Token } from "../syntax/tokens";
import { childrenOf, expressionsOf, INFIX_WORDS, type Name, type Statement } from "../syntax/tree";
import type { LocalDeclaration } from "./names";

interface Bound {
  readonly name: Name;
  readonly isParameter: boolean;
  /** Where it can be used. */
  readonly reach: readonly Span[];
}

interface Found {
  readonly bound: readonly Bound[];
  readonly wordsAsNames?: ReadonlySet<number>;
}

const ALL: Span = { start: 0, end: Infinity };
const MAY_BIND = /for|^let\s+[^=]*\(/;

export class Locals {
  private readonly declarations: readonly (LocalDeclaration & Pick<Bound, "reach">)[];
  /** Where `for`, `mod` and their like are names. Undefined if the statement does not parse. */
  private readonly wordsAsNames?: ReadonlySet<number>;

  constructor(statement: Placed, tokens: readonly Token[]) {
    const { syntax, code } = statement.checked;
    const isPlain = !MAY_BIND.test(code) && !tokens.some(({ text }) => INFIX_WORDS.includes(text));
    const found: Found = isPlain ? { bound: [] } : syntax.kind === "unparsed" ? guessedFrom(tokens) : foundIn(syntax);
    this.wordsAsNames = found.wordsAsNames;
    this.declarations = found.bound.map(({ name, ...rest }, position) => ({
      kind: "local",
      name: name.name,
      statement,
      span: name,
      position,
      ...rest,
    }));
  }

  declaredAt(offset: number): LocalDeclaration | undefined {
    return this.declarations.find(({ span }) => span.start === offset);
  }

  /** From the innermost outwards, with those that are hidden. */
  visibleAt(offset: number): LocalDeclaration[] {
    return this.declarations
      .filter(({ reach }) => reach.some(({ start, end }) => start <= offset && offset < end))
      .reverse();
  }

  lookUp(name: string, offset: number): LocalDeclaration | undefined {
    return this.declarations.length > 0 ? this.visibleAt(offset).find((local) => local.name === name) : undefined;
  }

  /** `isDeclared` decides in a statement that does not parse. */
  isKeyword({ text, start }: Token, isDeclared: () => boolean): boolean {
    if (!INFIX_WORDS.includes(text.replace(/^\\/, ""))) return false;
    return text.startsWith("\\") || (this.wordsAsNames ? !this.wordsAsNames.has(start) : !isDeclared());
  }
}

/** Outer names come before inner ones. */
function foundIn(syntax: Statement): Found {
  const parameters = syntax.kind === "function" ? syntax.parameters : [];
  const bound: Bound[] = parameters.map((name) => ({ name, isParameter: true, reach: expressionsOf(syntax) }));
  const wordsAsNames = new Set<number>();
  const parts = [...expressionsOf(syntax)];
  for (const part of parts) {
    for (const child of childrenOf(part)) parts.push(child);
    if (part.kind === "name" || part.kind === "call" || part.kind === "subscripted") wordsAsNames.add(part.start);
    if (part.kind !== "comprehension") continue;
    for (const [k, { names }] of part.clauses.entries()) {
      const reach = [part.body, ...part.clauses.slice(k + 1).map(({ operand }) => operand)];
      bound.push(...names.map((name) => ({ name, isParameter: false, reach })));
    }
  }
  if ("name" in syntax) wordsAsNames.add(syntax.name.start);
  return { bound, wordsAsNames };
}

/** While a statement is being typed, each name counts as bound in all of it. */
function guessedFrom(tokens: readonly Token[]): Found {
  const bound: Bound[] = [];
  let binds: "parameters" | "entries" | undefined;
  for (const [i, { kind, text, start, end }] of tokens.entries()) {
    if (i === 2 && text === "(" && tokens[0].text === "let") binds = "parameters";
    else if (text === "for") binds = "entries";
    else if (text === "in" || (kind !== "name" && !"([,".includes(text))) binds = undefined;
    else if (binds && kind === "name") {
      const name: Name = { kind: "name", name: standardName(text), start, end };
      bound.push({ name, isParameter: binds === "parameters", reach: [ALL] });
    }
  }
  return { bound };
}
