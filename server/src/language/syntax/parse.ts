import type { Grammar } from "ohm-js";
import recipe from "../generated/grammar";
import { MAX_IRREGULAR } from "../limits";
import { Refusal, refusingOverflow, type Span } from "../problem";
import { treeBuilder } from "./build-tree";
import { standardName } from "./characters";
import { plainStatement } from "./plain-statement";
import { skeletonOf, tooIrregular } from "./skeleton";
import { checkBrackets, checkWords, explainFailure } from "./syntax-errors";
import type { Expression, Statement } from "./tree";

/** A statement that does not parse. What it set out to declare is kept, so that its uses raise no further errors. */
export interface Unparsed {
  readonly kind: "unparsed";
  readonly refusal: Refusal;
  readonly keyword?: string;
  readonly declares?: string;
}

interface Parser {
  readonly grammar: Grammar;
  readonly build: ReturnType<typeof treeBuilder>;
}

let parser: Parser | undefined;

/** Ohm does much work as it loads, which `require` puts off until a statement needs it. */
function loadParser(): Parser {
  const { makeRecipe }: { makeRecipe(recipe: string): Grammar } = require("ohm-js");
  const grammar = makeRecipe(recipe);
  return { grammar, build: treeBuilder(grammar) };
}

/** With `scan` false the grammar reads everything, which gives the same tree more slowly. */
export function parseStatement(code: string, scan = true): Statement | Unparsed {
  try {
    checkBrackets(code);
    checkWords(code);
    const plain = scan && plainStatement(code);
    if (plain) return plain;
    // The variables of a ring are names, not sums.
    return byGrammar(code, { start: 0, end: code.length }, "Statement", scan && !/^ring\b/.test(code)) as Statement;
  } catch (error) {
    const refusal = refusingOverflow(error);
    if (!(refusal instanceof Refusal)) throw error;
    return unparsed(code, refusal);
  }
}

function byGrammar(
  code: string,
  span: Span,
  rule: string,
  scan: boolean,
  allowance = { left: MAX_IRREGULAR },
): Statement | Expression {
  parser ??= loadParser();
  const skeleton = skeletonOf(code, span, scan, (item) => byGrammar(code, item, "Item", scan, allowance) as Expression);
  allowance.left -= skeleton.text.length;
  if (allowance.left < 0) throw tooIrregular();
  const match = parser.grammar.match(skeleton.text, rule);
  if (match.failed()) throw explainFailure(code, skeleton.origins[match.getRightmostFailurePosition()]);
  return parser.build(match, skeleton);
}

export function unparsed(code: string, refusal: Refusal): Unparsed {
  const [, keyword, name] = /^(ring|use|ideal|let|poly|matrix)\b\s*([^\s=]*)/.exec(code) ?? [];
  return { kind: "unparsed", refusal, keyword, declares: name && keyword !== "use" ? standardName(name) : undefined };
}
