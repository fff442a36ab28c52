// The hint on a generator that the others make needless.

import { HIDDEN, termOf } from "../language/builtins/hidden";
import type { Checked } from "../language/checking/statements";
import type { Application, Term } from "../language/checking/term";
import { writtenIdeals } from "../language/editing/written-ideals";
import { type Problem, Refusal, Spoiled, spanning } from "../language/problem";
import { entriesOf, isScalar } from "../language/values/shapes";
import type { IdealValue, Terms } from "../language/values/value";
import type { Demand } from "./demand";
import type { Evaluator } from "./evaluator";

const MESSAGE = "This generator is redundant: the others generate the same ideal.";

/**
 * For the ideals written out in a declaration; in an assertion the redundancy is often the point. The marked
 * generators can all go together. There are no hints if finding out fails or takes too long.
 */
export async function redundantGeneratorHints(
  checked: Checked,
  evaluator: Evaluator,
  demand: Demand,
): Promise<Problem[]> {
  const hints: Problem[] = [];
  for (const ideal of checked.declares ? writtenIdeals(checked.term) : []) {
    if (ideal.operands.length < 2 || !ideal.operands.every(({ type }) => isScalar(type))) continue;
    try {
      for (const generator of await redundantIn(ideal, evaluator, demand)) {
        hints.push({ ...spanning(generator), severity: "note", code: "redundant-generator", message: MESSAGE });
      }
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Spoiled)) throw error;
    }
  }
  return hints.sort((a, b) => a.start - b.start);
}

/** Asks about the generators from the simplest up, so that the simplest stay and reordering them computes nothing. */
async function redundantIn(ideal: Application, evaluator: Evaluator, demand: Demand): Promise<Term[]> {
  const { generators } = (await evaluator.evaluate(ideal, demand)) as IdealValue;
  const operands = ideal.operands
    .map((operand, i) => ({ operand, rank: rankOf(generators[i]) }))
    .sort((a, b) => a.rank.degree - b.rank.degree || a.rank.length - b.rank.length || compareTerms(a.rank, b.rank))
    .map(({ operand }) => operand);
  const positions = await evaluator.evaluate(termOf(HIDDEN.redundantGenerators, { ...ideal, operands }), demand);
  return entriesOf(positions).flatMap((it) => (it.kind === "number" ? operands[Number(it.value.numerator) - 1] : []));
}

interface Rank extends Terms {
  readonly length: number;
  /** The mean of the degrees of the terms. */
  readonly degree: number;
}

const rankOf = ({ coefficients, exponents }: Terms): Rank => ({
  coefficients,
  exponents,
  length: coefficients.length,
  degree: exponents.reduce((sum, exponent) => sum + exponent, 0) / coefficients.length || 0,
});

function compareTerms(f: Terms, g: Terms): number {
  const place = f.exponents.findIndex((exponent, i) => exponent !== g.exponents[i]);
  if (place >= 0) return g.exponents[place] - f.exponents[place];
  const [a, b] = [f, g].map(({ coefficients }) =>
    coefficients.flatMap((c) => (typeof c === "object" && c ? Object.values(c) : c)).join(),
  );
  return a.length - b.length || a.localeCompare(b, "en");
}
