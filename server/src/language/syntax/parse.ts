import type { Grammar } from "ohm-js";
import recipe from "../generated/grammar";
import { Refusal } from "../problem";
import { treeBuilder } from "./build-tree";
import { standardName } from "./characters";
import { plainStatement } from "./plain-statement";
import { skeletonOf } from "./plain-sum";
import { checkBrackets, explainFailure } from "./syntax-errors";
import type { Statement } from "./tree";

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
    const plain = scan && plainStatement(code);
    if (plain) return plain;
    parser ??= loadParser();
    // The variables of a ring are names, not sums.
    const skeleton = skeletonOf(code, scan && !/^ring\b/.test(code));
    const match = parser.grammar.match(skeleton.text);
    if (match.failed()) throw explainFailure(code, skeleton.origins[match.getRightmostFailurePosition()]);
    return parser.build(match, skeleton);
  } catch (error) {
    const refusal = error instanceof RangeError ? new Refusal("limit", "This is nested too deeply.") : error;
    if (!(refusal instanceof Refusal)) throw error;
    const [, keyword, name] = /^(ring|use|ideal|let|poly|matrix)\b\s*([^\s=]*)/.exec(code) ?? [];
    return { kind: "unparsed", refusal, keyword, declares: name && keyword !== "use" ? standardName(name) : undefined };
  }
}
