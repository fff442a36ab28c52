import { MAX_FILE_CHARACTERS, MAX_FILE_TERMS, MAX_FILE_WORDS } from "./limits";
import { Refusal, type Span } from "./problem";

/**
 * To be asked about each statement in turn. One that does not fit takes nothing from those after it.
 * `code` is cut off at the limit, and `length` is that of the whole file.
 */
export function sizeGuard(code: string, length: number): (statement: Span) => Refusal | undefined {
  const allowances = [
    { pattern: /[-+,]/g, limit: MAX_FILE_TERMS, used: 0, unit: "terms" },
    { pattern: /[\p{L}\d]+/gu, limit: MAX_FILE_WORDS, used: 0, unit: "numbers and names" },
  ].filter(({ limit }) => code.length > limit);
  return ({ start, end }) => {
    if (length > code.length && code.slice(end).trim() === "")
      return new Refusal(
        "limit",
        `The limit for a file is ${MAX_FILE_CHARACTERS} characters, and the rest was not read.`,
      );
    const statement = code.slice(start, end);
    const totals = allowances.map(({ pattern, limit, used }) => {
      let total = used;
      for (pattern.lastIndex = 0; total <= limit && pattern.test(statement); ) total++;
      return total;
    });
    const passed = allowances.find(({ limit }, i) => totals[i] > limit);
    if (passed) return new Refusal("limit", `The limit for a file is ${passed.limit} ${passed.unit}.`);
    for (const [i, allowance] of allowances.entries()) allowance.used = totals[i];
    return undefined;
  };
}
