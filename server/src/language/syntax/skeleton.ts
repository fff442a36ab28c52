// Ohm needs much time for each character and much stack for each bracket. So it is spared the parts of a statement that
// the scanner can read, and is given deep ones by themselves.
import { MAX_IRREGULAR } from "../limits";
import { Refusal, type Span } from "../problem";
import { PLACEHOLDER } from "./characters";
import { Scanner } from "./scanner";
import { type Expression, sumOf } from "./tree";

/** Some text in which each part that has been read has shrunk to one character. */
export interface Skeleton {
  readonly text: string;
  /** For each offset in the skeleton, the offset in the statement. */
  readonly origins: readonly number[];
  /** By offset in the skeleton. */
  readonly sums: ReadonlyMap<number, Expression>;
}

const DEEPEST = 16;
/** In a statement longer than this, runs of summands are taken out even if the whole of their sum cannot be. */
const LONG = 2000;
const SHORTEST_RUN = 8;

/** The first alternatives step over subscripts such as x_(1,2), and over names that are being bound. The last is a sign between two operands. */
const MARKS =
  /_[({][^(){}]*[)}]|^let\s[^=]*|\bfor\s*[([](?:[^()[\]{}<>]|_\([^()]*\))*[)\]]|[()[\]{}<>,=]|[-+](?<=[\p{L}\p{N})\]}>]\s*.)(?<!\b(?:in|not|assert|for|if|then|else|and|or|mod)\s*.)/gu;

export const tooIrregular = (): Refusal =>
  new Refusal(
    "limit",
    `Apart from its polynomials, the limit for a statement is ${MAX_IRREGULAR} characters. Give its parts names.`,
  );

export function skeletonOf(
  statement: string,
  { start, end }: Span,
  scan: boolean,
  parse: (item: Span) => Expression,
): Skeleton {
  const origins: number[] = [];
  const sums = new Map<number, Expression>();
  let text = "";
  let copied = start;
  const copyUpTo = (offset: number): void => {
    for (; copied < offset; copied++) {
      // Of a stretch of white space, Ohm needs only the ends.
      if (copied > start && /^\s{3}$/.test(statement.slice(copied - 1, copied + 2))) continue;
      text += statement[copied];
      origins.push(copied);
      if (text.length > MAX_IRREGULAR) throw tooIrregular();
    }
  };
  const marks = new RegExp(MARKS);
  const next = (): RegExpExecArray | undefined => {
    marks.lastIndex = Math.max(marks.lastIndex, copied);
    const mark = marks.exec(statement);
    return mark && mark.index < end ? mark : undefined;
  };
  for (let depth = 0, mark = next(); mark; mark = next()) {
    const { 0: symbol, index } = mark;
    depth += Number("([{<".includes(symbol)) - Number(")]}>".includes(symbol));
    const isSign = symbol === "+" || symbol === "-";
    const opensItem = "([{<,".includes(symbol);
    let part = scan && (opensItem || symbol === "=") ? new Scanner(statement, index + 1).wholeSum() : undefined;
    if (scan && isSign && statement.length > LONG) part = runAt(statement, index);
    const deep = !part && opensItem && depth >= DEEPEST && itemAfter(statement, index);
    if (deep) part = parse(deep);
    if (!part) continue;
    copyUpTo(deep ? deep.start : part.start);
    if (isSign) {
      text += "+";
      origins.push(index);
    }
    sums.set(text.length, part);
    origins.push(copied);
    text += PLACEHOLDER;
    copied = deep ? deep.end : part.end;
  }
  copyUpTo(end);
  origins.push(end);
  return { text, origins, sums };
}

function runAt(statement: string, sign: number): Expression | undefined {
  const summands = new Scanner(statement, sign).innerSummands();
  return summands.length >= SHORTEST_RUN ? sumOf(summands, sign) : undefined;
}

/** Up to the next comma or closer of its level. Undefined if that is nothing, or a strategy. */
function itemAfter(statement: string, opener: number): Span | undefined {
  const start = opener + 1;
  let end = start;
  for (let depth = 0; depth > 0 || !",)]}>".includes(statement[end]); end++)
    depth += Number("([{<".includes(statement[end])) - Number(")]}>".includes(statement[end]));
  return /^\s*(?:$|strategy\s*:)/.test(statement.slice(start, end)) ? undefined : { start, end };
}
