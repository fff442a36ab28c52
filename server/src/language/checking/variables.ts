// The variable list of a ring, with its ranges written out.
import { MAX_VARIABLES } from "../limits";
import { Refusal } from "../problem";
import type { VariableRange } from "../syntax/tree";
import { checkDeclarable } from "./names";

export function expandVariables(ranges: readonly VariableRange[]): string[] {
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

function* expand(range: VariableRange): Generator<string> {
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
