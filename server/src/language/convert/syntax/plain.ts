// Ohm needs much time for each character, so it is spared the sums of terms, which all five systems group alike.
import { binary, chain, type Node, named, numbered, type Step } from "./tree";

export const PLACEHOLDER = "\uFFFC";
const SHORTEST = 24;
const DEEPEST = 8;
const SIGN = /\s*([-+*/,](?![-+*/=]))?\s*/y;
const ENDING = /\s*(?:[,)\]}>;]|$)/y;

/** Powers of variables. Each is one node wherever it stands, so that its meaning can be remembered. */
export const RECURRING = new WeakSet<Node>();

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
  private readonly closer: RegExp;
  private readonly powers = new Map<string, Node>();
  private readonly atoms = new Map<string, Node | undefined>();

  /** `parse` is the grammar, which is asked once about each distinct atom that is no word. */
  constructor(
    private readonly terms: Terms,
    private readonly string: RegExp,
    private readonly parse: (atom: string) => Node | undefined,
  ) {
    this.closer = new RegExp(String.raw`\s*\)(?:\^(${terms.atom.source}))?`, "y");
    this.factor = new RegExp(String.raw`(${terms.atom.source})(?:\^(${terms.atom.source}))?`, "y");
  }

  skeletonOf(statement: string): Skeleton {
    if (this.powers.size > 10_000) for (const known of [this.atoms, this.powers]) known.clear();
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
  private sum(text: string, start: number, depth = 0): Read | undefined {
    const products: { sign?: string; factors: Step[] }[] = [];
    let end = start;
    while (products.length === 0 || !matchAt(ENDING, text, end)) {
      const sign = matchAt(SIGN, text, end)?.[1];
      const factor = this.factorAt(text, SIGN.lastIndex, depth);
      const startsProduct = sign === "+" || sign === "-" || (!sign && products.length === 0);
      if (!factor || !(startsProduct || (products.length > 0 && (sign === "*" || sign === "/")))) return undefined;
      end = factor.end;
      if (startsProduct) products.push({ sign, factors: [] });
      products[products.length - 1].factors.push({ operator: sign ?? "", operand: factor.node });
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

  private factorAt(text: string, start: number, depth: number): Read | undefined {
    if (text[start] === "(") {
      const inner = depth < DEEPEST ? this.sum(text, start + 1, depth + 1) : undefined;
      const [closer, exponent] = (inner && matchAt(this.closer, text, inner.end)) ?? [];
      const node = inner && closer && this.raised(inner.node, exponent);
      return inner && closer && node ? { node, end: inner.end + closer.length } : undefined;
    }
    const [whole, base, exponent] = matchAt(this.factor, text, start) ?? [];
    if (!whole) return undefined;
    if (/^\d/.test(whole)) {
      const node = this.raised(this.atom(base), exponent);
      return node && { node, end: start + whole.length };
    }
    const node = this.powers.get(whole) ?? this.raised(this.atom(base), exponent);
    if (!node) return undefined;
    this.powers.set(whole, node);
    RECURRING.add(node);
    return { node, end: start + whole.length };
  }

  private raised(base: Node | undefined, exponent: string | undefined): Node | undefined {
    const above = exponent && this.atom(exponent);
    return exponent ? (base && above ? binary(base, "^", above) : undefined) : base;
  }

  /** Undefined for a keyword. */
  private atom(text: string): Node | undefined {
    if (/^\d+$/.test(text)) return numbered(text);
    if (/^\d\w*(?:\/\w+)?$|^[A-Za-z](?:\d[A-Za-z\d]*)?$/.test(text)) return named(text);
    if (!this.atoms.has(text)) this.atoms.set(text, this.parse(text));
    return this.atoms.get(text);
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
