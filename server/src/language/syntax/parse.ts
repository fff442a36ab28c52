import type { Grammar } from "ohm-js";
import recipe from "../generated/grammar";
import { MAX_IRREGULAR } from "../limits";
import { Refusal, refusingOverflow, type Span } from "../problem";
import { markComparisons } from "./angles";
import { treeBuilder } from "./build-tree";
import { standardName } from "./characters";
import { plainStatement } from "./plain-statement";
import { hasInfixWord, hasReleasedFormsOnly, withWordsAsNames } from "./readings";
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

/** The ways to parse one text. */
export interface Parsed {
  readonly syntax: Statement | Unparsed;
  /** As the first release parsed it, if that could and may have read it otherwise, with `for`, `mod` and their like as names. */
  readonly released?: Statement;
}

export function parseBothWays(code: string): Parsed {
  const syntax = parseStatement(code);
  // Without such a word or a call there is nothing to decide, and a long polynomial is not walked.
  if (!hasInfixWord(code) && !/\p{L}\}?\s*\(/u.test(code)) return { syntax };
  const isReleased = (tree: Statement | Unparsed): tree is Statement =>
    tree.kind !== "unparsed" && hasReleasedFormsOnly(tree);
  if (isReleased(syntax)) return { syntax, released: syntax };
  const mayDiffer = hasInfixWord(code) && (!code.includes("..") || code.startsWith("ring"));
  const withNames = mayDiffer ? parse(code, { code, scan: true, wordsAreNames: true }) : undefined;
  return { syntax, released: withNames && isReleased(withNames) ? withNames : undefined };
}

/** With `scan` false the grammar reads everything, which gives the same tree more slowly. */
export function parseStatement(code: string, scan = true): Statement | Unparsed {
  const marked = markComparisons(code);
  const syntax = parse(code, { code: marked, scan });
  if (syntax.kind !== "unparsed" || marked === code || hasInfixWord(code) || !/<[^=]*>/.test(code)) return syntax;
  // In `2<x, y>` the signs were meant as brackets, and the error should say so.
  const asBrackets = parse(code, { code, scan });
  return asBrackets.kind === "unparsed" ? asBrackets : syntax;
}

interface Source {
  readonly code: string;
  readonly scan: boolean;
  readonly wordsAreNames?: boolean;
}

function parse(code: string, source: Source): Statement | Unparsed {
  try {
    checkBrackets(source.code);
    checkWords(code);
    const plain = source.scan && plainStatement(source.code);
    if (plain) return plain;
    // The variables of a ring are names, not sums.
    const scan = source.scan && !/^ring\b/.test(code);
    return byGrammar({ ...source, scan }, { start: 0, end: code.length }, "Statement") as Statement;
  } catch (error) {
    const refusal = refusingOverflow(error);
    if (!(refusal instanceof Refusal)) throw error;
    return unparsed(code, refusal);
  }
}

function byGrammar(
  source: Source,
  span: Span,
  rule: string,
  allowance = { left: MAX_IRREGULAR },
): Statement | Expression {
  const { code, scan, wordsAreNames } = source;
  parser ??= loadParser();
  const skeleton = skeletonOf(code, span, scan, (item) => byGrammar(source, item, "Entry", allowance) as Expression);
  allowance.left -= skeleton.text.length;
  if (allowance.left < 0) throw tooIrregular();
  const match = parser.grammar.match(wordsAreNames ? withWordsAsNames(skeleton.text) : skeleton.text, rule);
  if (match.failed()) throw explainFailure(code, skeleton.origins[match.getRightmostFailurePosition()]);
  return parser.build(match, skeleton);
}

export function unparsed(code: string, refusal: Refusal): Unparsed {
  const [, keyword, name] = /^(ring|use|ideal|let|poly|matrix)\b\s*((?:_\([^)=]*\)|[^\s=(])*)/.exec(code) ?? [];
  return { kind: "unparsed", refusal, keyword, declares: name && keyword !== "use" ? standardName(name) : undefined };
}
