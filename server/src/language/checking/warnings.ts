import { clip, oneLine, spanning } from "../problem";
import type { Brackets, Expression } from "../syntax/tree";
import { isScalar } from "../values/shapes";
import type { Context } from "./context";
import type { Term } from "./term";

/** Elsewhere `[1..n]` is the range itself. */
export function warnOfBracketedRange({ items: [range, other], ...span }: Brackets, context: Context): void {
  if (other || range?.kind !== "binary" || range.operator !== "..") return;
  const written = oneLine(context.quote(range));
  context.warnings.push({
    ...spanning(span),
    severity: "warning",
    code: "ambiguous",
    message: `\`${clip(written, 60)}\` is a list already, so this is a list with that as its one entry.`,
    fixes: [
      { title: "Change to the range itself", replacement: `(${written})` },
      { title: "Keep the list of one list", replacement: `[(${written})]` },
    ],
  });
}

/** On paper `(x) + (y)` is a sum of ideals, but here parentheses around one polynomial only group. */
export function warnOfGroupedSum(expression: Expression, term: Term, context: Context): void {
  if (expression.kind !== "sum" || !isScalar(term.type)) return;
  const { packed } = expression;
  if (packed ? packed.summand(0).operand.kind !== "brackets" : expression.summands.length < 2) return;
  const parts: string[] = [];
  for (const { negated, operand } of expression.summands) {
    if (negated || operand.kind !== "brackets" || operand.opener !== "(") return;
    parts.push(oneLine(context.quote(operand.items[0])));
  }
  const [principal, sum] = [`<${parts.join(" + ")}>`, parts.map((part) => `<${part}>`).join(" + ")];
  context.warnings.push({
    ...spanning(expression),
    severity: "warning",
    code: "ambiguous",
    message: `This is read as the principal ideal \`${clip(principal, 60)}\`, not as the sum of ideals \`${clip(sum, 60)}\`.`,
    fixes: [
      { title: `Change to the sum of ideals ${clip(sum, 60)}`, replacement: sum },
      { title: `Change to the principal ideal ${clip(principal, 60)}`, replacement: principal },
    ],
  });
}
