// The variable list of a ring, with its ranges written out.
import { MAX_VARIABLES } from "../limits";
import { Refusal, type Span, spanning } from "../problem";
import { asSubscripted, subscriptedNames } from "../syntax/subscripts";
import type { Name, Subscripted, VariableRange } from "../syntax/tree";
import type { Check, Context } from "./context";
import { checkIndices, warnOfLiteralIndex, withComputedIndices } from "./indices";
import { knownInteger } from "./known-integers";
import { checkDeclarable } from "./names";

export interface NamedRange extends Span {
  readonly first: Name;
  readonly last?: Name;
}

/** With its indices worked out. Empty if that makes it fall, as `x_1..x_n` does for n = 0. */
export function namedRange(range: VariableRange, context: Context, check: Check): NamedRange[] {
  const { first, last } = range;
  // `x_n` by itself is a name, and so are the ends of `x_(1,n)..x_(3,n)`.
  if (first.kind === "name" && last?.kind !== "subscripted" && (!last || isRangeAsWritten(first.name, last.name))) {
    for (const end of last ? [first, last] : []) {
      const subscripted = withComputedIndices(end, { ...context, isReleased: false });
      if (subscripted) warnOfLiteralIndex(end, subscripted, context);
    }
    return [{ ...range, first, last }];
  }
  let isComputed = false;
  const ends = [first, last ?? first].map((end): Name => {
    const written = end.kind === "name" ? asSubscripted(end, context.quote(end)) : end;
    if (!written) return end as Name;
    isComputed = true;
    return { kind: "name", name: nameOf(written, context, check), ...spanning(end) };
  });
  const [from, to] = ends.map(({ name }) => name.split(/(-?\d+)/));
  const falls =
    isComputed && from.some((part, i) => i % 2 === 1 && to[i] !== undefined && BigInt(part) > BigInt(to[i]));
  if (falls && from.length === to.length && from[0] === to[0]) return [];
  const negative = ends.find(({ name }) => name.includes("-"));
  if (negative) throw new Refusal("invalid-ring", `An index cannot be negative, as in \`${negative.name}\`.`, negative);
  // `x1..x_n` goes on as it starts.
  if (!ends[0].name.includes("_")) ends[1] = { ...ends[1], name: ends[1].name.replace(/_(?=\d+$)/, "") };
  return [{ ...range, first: ends[0], last: ends[1] }];
}

function nameOf(written: Subscripted, context: Context, check: Check): string {
  const unknown = written.indices.find((index) => index.kind === "name" && !context.scope.lookUp(index.name));
  if (unknown?.kind === "name") {
    const message = `\`${unknown.name}\` has no value. Give it one above the ring, as in \`let ${unknown.name} = 5\`.`;
    throw new Refusal("invalid-ring", message, unknown);
  }
  return subscriptedNames(written.stem.name, checkIndices(written, context, check).map(knownInteger))[0];
}

const isRangeAsWritten = (first: string, last: string): boolean =>
  first.replace(/\d+/g, "0") === last.replace(/\d+/g, "0");

export function expandVariables(ranges: readonly NamedRange[]): string[] {
  const variables = new Set<string>();
  for (const range of ranges) {
    checkDeclarable(range.first);
    for (const name of expand(range)) {
      if (variables.has(name)) throw new Refusal("invalid-ring", `The variable \`${name}\` is listed twice.`, range);
      if (variables.add(name).size > MAX_VARIABLES) {
        throw new Refusal("limit", `A ring has at most ${MAX_VARIABLES} variables.`, range);
      }
    }
  }
  return [...variables];
}

function* expand(range: NamedRange): Generator<string> {
  const [first, last] = [range.first.name, range.last?.name ?? range.first.name];
  if (first === last) return yield first;
  const backwards = (): Refusal => new Refusal("invalid-ring", `The range must rise: \`${last}..${first}\`.`, range);
  if ([/^[a-z]{2}$/, /^[A-Z]{2}$/, /^[α-ω]{2}$/].some((alphabet) => alphabet.test(first + last))) {
    if (first > last) throw backwards();
    for (let code = first.charCodeAt(0); code <= last.charCodeAt(0); code++) {
      // Final sigma lies between rho and sigma, and is no letter of its own.
      if (code !== "ς".charCodeAt(0)) yield String.fromCharCode(code);
    }
    return;
  }
  // Text is at the even places and numbers are at the odd ones.
  const [from, to] = [first.split(/(\d+)/), last.split(/(\d+)/)];
  if (from.length !== to.length || from.some((part, i) => i % 2 === 0 && part !== to[i])) {
    const message =
      "The ends of a range differ in one letter or in their numbers: `a..f`, `x1..x5`, `x_(1,1)..x_(3,4)`.";
    throw new Refusal("invalid-ring", message, range);
  }
  if (from.some((part, i) => i % 2 === 1 && BigInt(part) > BigInt(to[i]))) throw backwards();
  yield* between(from, to);
}

/** The last number runs fastest. */
function* between([text, low, ...from]: string[], [, high, ...to]: string[]): Generator<string> {
  if (low === undefined) return yield text;
  for (let n = BigInt(low); n <= BigInt(high); n++) {
    for (const rest of between(from, to)) yield text + String(n).padStart(low.length, "0") + rest;
  }
}
