// The names of the converted text. None is ever two things: a variable of any ring is never the name of a value.
import { isFunctionName } from "../builtins/catalog";
import { isDeclarable } from "../checking/names";
import type { Binding } from "../checking/scope";
import { standardName } from "../syntax/characters";
import { atom, boundMark, type Code, DECLARED, declaredMark } from "./values/code";
import type { Ring, Variable } from "./values/value";

/** A statement that gives a name. It is written when something first needs it. */
export interface Declaration {
  readonly reference: Code;
  readonly keyword: string;
  /** Until it is written, this is only a wish. */
  name: string;
  /** Whether the script gave it this name, so that it may hide an earlier one. */
  isNamed?: boolean;
  /** Of a function, in brackets. */
  parameters?: string;
  definition: Code;
  note?: string;
  ring?: Ring;
  isWritten?: boolean;
  /** What the checker made of it. */
  binding?: Binding;
}

const WORD = /[\p{L}_][\p{L}\d_]*/gu;
const OUR_WORDS = ["for", "if", "then", "else", "and", "or", "mod", "order", "strategy", "QQ", "ZZ", "GF"];

const isPlain = (name: string): boolean =>
  /^\p{L}(?:_?[\p{L}\d])*$/u.test(name) &&
  name.length < 200 &&
  standardName(name) === name &&
  isDeclarable(name) &&
  !OUR_WORDS.includes(name) &&
  !isFunctionName(name);

/** `x(1)` is `x_1`, and `x(1)(2)` and `x{1,2}` are `x_(1,2)`. */
function regularName(key: string): string | undefined {
  const [, stem, groups] = /^([^({]+)((?:[({]\d+(?:,\d+)*[)}])*)$/.exec(key) ?? [];
  const indices = groups?.match(/\d+/g) ?? [];
  if (!stem || !isPlain(indices.length > 0 ? `${stem}_1` : stem)) return undefined;
  return indices.length === 0 ? stem : indices.length === 1 ? `${stem}_${indices}` : `${stem}_(${indices})`;
}

export class Declarations {
  private readonly all: Declaration[] = [];
  private readonly variables = new Map<string, Variable>();
  private readonly variableNames = new Set<string>();
  /** The words of the script, and every name made up since. */
  private readonly taken: Set<string>;
  private bound = 0;

  constructor(source: string) {
    this.taken = new Set(source.match(WORD));
  }

  helper(keyword: string, name: string, definition: Code): Declaration {
    const declaration = { keyword, name, definition, reference: atom(declaredMark(this.all.length)) };
    this.all.push(declaration);
    return declaration;
  }

  usedIn(text: string): Declaration[] {
    return [...new Set(Array.from(text.matchAll(DECLARED), ([, id]) => this.all[Number(id)]))];
  }

  /** With `x_(i)` tidied to `x_i`. */
  withNames(text: string): string {
    return text.replace(DECLARED, (_, id) => this.all[Number(id)].name).replace(/_\((\p{L})\)/gu, "_$1");
  }

  variable(key: string): Variable {
    let variable = this.variables.get(key);
    if (!variable) {
      const regular = regularName(key);
      variable = { key, name: this.reserved(regular && !this.isVariable(regular) ? regular : this.fresh(key)) };
      this.variables.set(key, variable);
    }
    return variable;
  }

  /** Keeps a name for a variable or a generator of a field. */
  reserved(name: string): string {
    this.variableNames.add(name);
    this.taken.add(name);
    return name;
  }

  /** Keeps `fresh` from a name. */
  avoid(name: string): void {
    this.taken.add(name);
  }

  isVariable(name: string): boolean {
    return this.variableNames.has(name);
  }

  /** Whether its name follows from its stem and indices. */
  isRegular({ key, name }: Variable): boolean {
    return regularName(key) === name;
  }

  /** Whether `x_i` could be a name of its own. */
  hasLetterIndex(stem: string): boolean {
    const isOne = (name: string): boolean => name.startsWith(`${stem}_`) && /^\p{L}/u.test(name.slice(stem.length + 1));
    return [...this.variableNames].some(isOne) || this.all.some(({ name }) => isOne(name));
  }

  /** The script's own name for a value, if that can be ours. */
  nameFor(key: string): string | undefined {
    const name = regularName(key);
    return name && !this.isVariable(name) ? name : undefined;
  }

  /** A name that nothing else has or will have. */
  fresh(wish: string): string {
    const letters = wish
      .replaceAll("'", "p")
      .replaceAll("-", "m")
      .normalize("NFKC")
      .replace(/[^\p{L}\d]/gu, "")
      .slice(0, 100);
    const stem = /^\p{L}/u.test(letters) && isPlain(`${letters}1`) ? letters : "v";
    let name = stem;
    for (let n = 1; this.taken.has(name) || !isPlain(name); n++) name = `${stem}${/\d$/.test(stem) ? "v" : ""}${n}`;
    this.taken.add(name);
    return name;
  }

  /** Stands for the variable of a comprehension or function, until `close` names it. */
  openVariable(): Code {
    return atom(boundMark(this.bound++));
  }

  /** Names a bound variable so that it hides nothing that `text` uses. */
  close(text: string, variable: Code, wish: string): string {
    const used = new Set([...(text.match(/\p{L}[\p{L}\d]*/gu) ?? []), ...this.usedIn(text).map(({ name }) => name)]);
    const candidates = [wish, ..."ijklmn"].filter((name) => !name.includes("_"));
    const name = candidates.find((it) => isPlain(it) && !used.has(it) && !this.isVariable(it)) ?? this.fresh(wish);
    this.taken.add(name);
    return text.replaceAll(variable.text, name);
  }
}
