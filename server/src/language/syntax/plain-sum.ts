// Most input is sums of terms such as `3/4*x^2*y`, which this scanner reads far faster than Ohm does.
// It builds the very tree that the grammar would, and a property test holds it to that.
import { PLACEHOLDER } from "./characters";
import { type Expression, type Factor, powerOf, productOf, type Summand, sumOf } from "./tree";

/** A statement in which each plain sum has shrunk to one character. */
export interface Skeleton {
  readonly text: string;
  /** For each offset in the skeleton, the offset in the statement. */
  readonly origins: readonly number[];
  /** By offset in the skeleton. */
  readonly sums: ReadonlyMap<number, Expression>;
}

/** Takes out the plain sums that fill a whole place between brackets, commas and equals signs. */
export function skeletonOf(statement: string, scan: boolean): Skeleton {
  const origins: number[] = [];
  const sums = new Map<number, Expression>();
  let text = "";
  let copied = 0;
  const copyUpTo = (end: number): void => {
    text += statement.slice(copied, end);
    while (copied < end) origins.push(copied++);
  };
  // The first alternative steps over subscripts such as x_(1,2).
  for (const { 0: opener, index } of scan ? statement.matchAll(/_[({][^(){}]*[)}]|[([<,=]/g) : []) {
    const sum = opener.length === 1 ? new Scanner(statement, index + 1).wholeSum() : undefined;
    if (!sum) continue;
    copyUpTo(sum.start);
    sums.set(text.length, sum);
    origins.push(sum.start);
    text += PLACEHOLDER;
    copied = sum.end;
  }
  copyUpTo(statement.length);
  origins.push(statement.length);
  return { text, origins, sums };
}

const INTEGER = /\d+/y;
const NAME = /(?!(?:in|not)\b)[A-Za-z](?:_?[A-Za-z0-9])*/y;

class Scanner {
  constructor(
    private readonly text: string,
    private position: number,
  ) {}

  wholeSum(): Expression | undefined {
    let next = this.peek();
    const start = this.position;
    const summands: Summand[] = [];
    do {
      if (next === "+" || next === "-") this.position++;
      const operand = this.product();
      if (!operand) return undefined;
      summands.push({ negated: next === "-", operand });
      next = this.peek();
    } while (next === "+" || next === "-");
    return next === undefined || ")]>,=".includes(next) ? sumOf(summands, start) : undefined;
  }

  private product(): Expression | undefined {
    const factors: Factor[] = [];
    for (let divides = false, operand = this.power(); operand; ) {
      factors.push({ divides, operand });
      const next = this.peek();
      divides = next === "/";
      if (next === "*" || divides) this.position++;
      else if (!/[A-Za-z]/.test(next ?? "")) return productOf(factors);
      operand = this.power();
    }
    return undefined;
  }

  private power(): Expression | undefined {
    const base = this.integer() ?? this.name();
    if (!base || this.peek() !== "^") return base;
    this.position++;
    const exponent = this.integer();
    return exponent && powerOf(base, exponent);
  }

  private integer(): Expression | undefined {
    const digits = this.take(INTEGER);
    if (!digits) return undefined;
    return { kind: "number", digits, start: this.position - digits.length, end: this.position };
  }

  private name(): Expression | undefined {
    const name = this.take(NAME);
    if (!name) return undefined;
    return { kind: "name", name, start: this.position - name.length, end: this.position };
  }

  private take(pattern: RegExp): string | undefined {
    this.peek();
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  /** Moves past white space. */
  private peek(): string | undefined {
    let next = this.text[this.position];
    while (next === " " || next === "\n" || next === "\r" || next === "\t") next = this.text[++this.position];
    return next;
  }
}
