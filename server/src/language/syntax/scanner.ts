// Most input is sums of terms such as `3/4*x^2*y`, in brackets and calls, which this reads far faster than Ohm does.
// It builds the very tree that the grammar would or gives up, and property tests hold it to that.
import { spanning } from "../problem";
import { plainDigits, standardName } from "./characters";
import { type Rereader, SHORTEST_PACKED, SumPacker } from "./packed-sum";
import {
  type Brackets,
  type Expression,
  type Factor,
  fractionOf,
  type Name,
  type NumberLiteral,
  powerOf,
  productOf,
  type Summand,
  sumOf,
} from "./tree";

const NUMBER = /\d+(?:\.\d+)?/y;
const NAME =
  /(?!(?:in|not|\\?(?:for|if|then|else|and|or|mod))(?![\wα-ω])|\\frac|\\mathbb)(?:[A-Za-zα-ω](?:_?[A-Za-zα-ω0-9])*|\\[A-Za-z]+(?![α-ω]))(?:_\(\d+(?:, ?\d+)*\)|_\{\d+(?:, ?\d+)*\}|[₀-₉]+)?/y;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+/y;
const CLOSERS = { "(": ")", "[": "]", "<": ">", "{": "}" } as const;

/** A method that gives undefined has given up, and may have moved anywhere. */
export class Scanner implements Rereader {
  constructor(
    private readonly text: string,
    private position: number,
  ) {}

  /** A sum that ends at a closing bracket, a comma, an equals sign or the end of the text. */
  wholeSum(): Expression | undefined {
    let next = this.peek();
    const start = this.position;
    const summands: Summand[] = [];
    let packer: SumPacker | undefined;
    do {
      const negated = this.signs();
      const operand = this.product();
      if (!operand) return undefined;
      (packer ?? summands).push({ negated, operand });
      if (!packer && summands.length === SHORTEST_PACKED) {
        packer = new SumPacker(this.text, this);
        for (const summand of summands) packer.push(summand);
      }
      next = this.peek();
    } while (next === "+" || next === "-");
    if (next !== undefined && !")]}>,=".includes(next)) return undefined;
    return packer ? packer.toSum(start) : sumOf(summands, start);
  }

  productAt(offset: number): Expression {
    return new Scanner(this.text, offset).product() as Expression;
  }

  factorAt(offset: number): Expression {
    return new Scanner(this.text, offset).power() as Expression;
  }

  /** From a sign on, the summands that another sign follows. */
  innerSummands(): Summand[] {
    const summands: Summand[] = [];
    for (let sign = this.peek(); sign === "+" || sign === "-"; ) {
      const negated = this.signs();
      const operand = this.product();
      sign = operand && this.peek();
      if (operand && (sign === "+" || sign === "-")) summands.push({ negated, operand });
    }
    return summands;
  }

  /** One item or more, up to `closer` or else the end of the text. A comma may follow the last. */
  listOf<T>(item: () => T | undefined, closer?: string): T[] | undefined {
    const items: T[] = [];
    do {
      const next = item();
      if (!next) return undefined;
      items.push(next);
    } while (this.skip(",") && this.peek() !== closer);
    return this.peek() === closer ? items : undefined;
  }

  primary(): Expression | undefined {
    const next = this.peek();
    if (next === "(" || next === "[" || next === "<" || next === "{") return this.brackets(next);
    if (next === "\\" && this.skip("\\frac")) {
      const start = this.position - "\\frac".length;
      const numerator = this.braces();
      const denominator = numerator && this.braces();
      return denominator && fractionOf(numerator, denominator, start);
    }
    const atom = this.number() ?? this.name();
    if (atom?.kind !== "name" || this.peek() !== "(") return atom;
    const items = this.brackets("(");
    return items && { kind: "call", callee: atom, arguments: items, ...spanning(atom, items) };
  }

  /** For when `peek` has given the opener. */
  brackets(opener: keyof typeof CLOSERS): Brackets | undefined {
    const start = this.position++;
    const items = this.listOf(() => this.wholeSum(), CLOSERS[opener]);
    return items && { kind: "brackets", opener, items, start, end: ++this.position };
  }

  number(): NumberLiteral | undefined {
    const digits = this.take(NUMBER);
    if (!digits) return undefined;
    return { kind: "number", digits, start: this.position - digits.length, end: this.position };
  }

  name(): Name | undefined {
    const written = this.take(NAME);
    if (!written) return undefined;
    return { kind: "name", name: standardName(written), start: this.position - written.length, end: this.position };
  }

  /** Moves past `symbol` if that comes next, and says whether it does. */
  skip(symbol: string): boolean {
    if (this.peek() !== symbol[0] || !this.text.startsWith(symbol, this.position)) return false;
    this.position += symbol.length;
    return true;
  }

  /** Moves past white space. */
  peek(): string | undefined {
    let next = this.text[this.position];
    while (next === " " || next === "\n" || next === "\r" || next === "\t") next = this.text[++this.position];
    return next;
  }

  /** Moves past any signs, as in `a + -b`, and says whether they negate. */
  private signs(): boolean {
    let negated = false;
    for (let next = this.peek(); next === "+" || next === "-"; next = this.peek()) {
      negated = negated !== (next === "-");
      this.position++;
    }
    return negated;
  }

  private braces(): Brackets | undefined {
    const braces = this.peek() === "{" ? this.brackets("{") : undefined;
    const isOneItem = braces?.items.length === 1 && !this.text.slice(braces.items[0].end, braces.end).includes(",");
    return isOneItem ? braces : undefined;
  }

  private product(): Expression | undefined {
    const factors: Factor[] = [];
    for (let divides = false, operand = this.power(); operand; ) {
      factors.push({ divides, operand });
      const next = this.peek();
      divides = next === "/";
      if (next === "*" || divides) this.position++;
      else if (!/[A-Za-zα-ω({\\]/.test(next ?? "")) return productOf(factors);
      operand = this.power();
    }
    return undefined;
  }

  private power(): Expression | undefined {
    const base = this.primary();
    const next = this.peek() ?? "";
    const raised = next > "\x7f" && this.take(SUPERSCRIPT);
    if (base && raised) {
      const span = { start: this.position - raised.length, end: this.position };
      return powerOf(base, { kind: "number", digits: plainDigits(raised), ...span });
    }
    if (!base || !(this.skip("^") || this.skip("**"))) return base;
    const exponent = this.number() ?? (this.peek() === "(" ? this.brackets("(") : this.braces());
    return exponent && powerOf(base, exponent);
  }

  private take(pattern: RegExp): string | undefined {
    this.peek();
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }
}
