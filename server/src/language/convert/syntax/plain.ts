// Ohm needs much time for each character, so it is spared the sums of terms, which all five systems group alike.
import { binary, chain, type Node, named, numbered, type Step } from "./tree";

export const PLACEHOLDER = "\uFFFC";
const SHORTEST = 24;
const SIGN = /\s*([-+*/,](?![-+*/=]))?\s*/y;
const ENDING = /\s*(?:[,)\]}>;]|$)/y;

export interface Terms {
  /** A number or a variable with its indices. */
  readonly atom: RegExp;
  /** Whether the sign of `-a*b` belongs to a alone. */
  readonly hasTightSign: boolean;
}

interface Read {
  readonly node: Node;
  readonly end: number;
}

/** A statement in which each run of plain polynomials has shrunk to one character. */
export interface Skeleton {
  readonly text: string;
  /** By offset in the skeleton. */
  readonly parts: ReadonlyMap<number, Node>;
}

export class PlainScanner {
  private readonly factor: RegExp;
  private readonly atoms = new Map<string, Node | undefined>();

  /** `parse` is the grammar, which is asked once about each distinct atom that is no word. */
  constructor(
    private readonly terms: Terms,
    private readonly string: RegExp,
    private readonly parse: (atom: string) => Node | undefined,
  ) {
    this.factor = new RegExp(String.raw`(${terms.atom.source})(?:\^(${terms.atom.source}))?`, "y");
  }

  skeletonOf(statement: string): Skeleton {
    const marks = new RegExp(`${this.string.source}|[([{,]|(?<![=!<>])=(?![=>])`, "g");
    const parts = new Map<number, Node>();
    let [text, copied] = ["", 0];
    for (let mark = marks.exec(statement); mark; mark = marks.exec(statement)) {
      const start = marks.lastIndex;
      // After `=`, what follows a comma may be the next argument of a call.
      const run = mark[0].length === 1 && this.run(statement, start, mark[0] !== "=");
      if (!run) continue;
      const written = statement.slice(start, run.end);
      marks.lastIndex = run.end;
      // A list of names alone may be parameters, where the grammar wants to see them.
      if (written.length < SHORTEST || !/[-+*^]/.test(written)) continue;
      text += statement.slice(copied, start);
      parts.set(text.length, run.node);
      text += PLACEHOLDER;
      copied = run.end;
    }
    return { text: text + statement.slice(copied), parts };
  }

  private run(text: string, start: number, mayList: boolean): Read | undefined {
    const items: Node[] = [];
    let end = start;
    for (let sum = this.sum(text, start); sum; ) {
      items.push(sum.node);
      end = sum.end;
      sum = mayList && matchAt(SIGN, text, end)?.[1] === "," ? this.sum(text, SIGN.lastIndex) : undefined;
    }
    if (items.length === 0) return undefined;
    return { node: items.length === 1 ? items[0] : { kind: "list", sort: "run", items }, end };
  }

  /** Undefined unless the sum is a whole item. */
  private sum(text: string, start: number): Read | undefined {
    const products: { sign?: string; factors: Step[] }[] = [];
    let end = start;
    while (products.length === 0 || !matchAt(ENDING, text, end)) {
      const sign = matchAt(SIGN, text, end)?.[1];
      const [, base, exponent] = matchAt(this.factor, text, SIGN.lastIndex) ?? [];
      const startsProduct = sign === "+" || sign === "-" || (!sign && products.length === 0);
      if (!base || !(startsProduct || (products.length > 0 && (sign === "*" || sign === "/")))) return undefined;
      end = this.factor.lastIndex;
      if (startsProduct) products.push({ sign, factors: [] });
      const [below, above] = [this.atom(base), exponent && this.atom(exponent)];
      if (!below || (exponent && !above)) return undefined;
      const operand = above ? binary(below, "^", above) : below;
      products[products.length - 1].factors.push({ operator: sign ?? "", operand });
    }
    // `>` closes Magma's brackets, but may also compare.
    if (/^\s*>\s*[^\s;,)\]]/.test(text.slice(end, end + 80))) return undefined;
    const [first, ...rest] = products.map(({ sign, factors: [{ operand }, ...steps] }, i): Step => {
      const signed = (node: Node): Node =>
        i === 0 && sign ? { kind: "operation", operator: sign, operands: [node] } : node;
      const product = this.terms.hasTightSign ? chain(signed(operand), steps) : signed(chain(operand, steps));
      return { operator: sign ?? "", operand: product };
    });
    return { node: chain(first.operand, rest), end };
  }

  /** Undefined for a keyword. */
  private atom(text: string): Node | undefined {
    if (/^\d+$/.test(text)) return numbered(text);
    if (/^\d\w*(?:\/\w+)?$|^[A-Za-z](?:\d\w*)?$/.test(text)) return named(text);
    if (!this.atoms.has(text)) this.atoms.set(text, this.parse(text));
    return this.atoms.get(text);
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
