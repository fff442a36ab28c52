// Runs one statement, and reports what goes wrong as problems.

import { nameOf } from "../language/builtins/catalog";
import { ask } from "../language/checking/applications";
import { type Checked, sidesOf } from "../language/checking/statements";
import { operandsOf, type Term } from "../language/checking/term";
import type { Viewed, ViewName } from "../language/printing/views";
import { clip, oneLine, type Problem, Refusal, Spoiled, spanning } from "../language/problem";
import { entriesOf } from "../language/values/shapes";
import { isTrue, type Value } from "../language/values/value";
import type { Demand } from "./demand";
import { type Evaluator, SpoiledBy } from "./evaluator";

export interface StatementResult<V extends ViewName> {
  readonly problems: readonly Problem[];
  /** For an expression or an assertion that has a value, when a view was asked for. */
  readonly shown?: Viewed<V>;
  /** When no view was asked for, the value of any statement that has one. */
  readonly value?: Value;
}

/** Rejects only with Cancelled. */
export async function runStatement<V extends ViewName = never>(
  checked: Checked,
  evaluator: Evaluator,
  demand: Demand,
  view?: V,
): Promise<StatementResult<V>> {
  const { term, syntax } = checked;
  if (!term) return { problems: [] };
  try {
    if (syntax.kind === "expression" && view) return { problems: [], shown: await evaluator.show(term, view, demand) };
    const value = await evaluator.evaluate(term, demand);
    if (syntax.kind !== "assert") return { value, problems: [] };
    const shown = view && (await evaluator.show(term, view, demand));
    return {
      value,
      shown,
      problems: isTrue(value) ? [] : [await falseAssertion(checked, term, value, evaluator, demand)],
    };
  } catch (error) {
    if (error instanceof Refusal) return { problems: [error.toProblem(term)] };
    if (!(error instanceof SpoiledBy)) throw error;
    // An error is reported where it arose, but time may run out here and not there.
    return {
      problems: error.refusal.code === "timeout" ? [{ ...error.refusal.toProblem(term), ...spanning(term) }] : [],
    };
  }
}

async function falseAssertion(
  checked: Checked,
  term: Term,
  value: Value,
  evaluator: Evaluator,
  demand: Demand,
): Promise<Problem> {
  const [first, second] = conjunctsOf(term);
  if (second) {
    const culprit = isTrue(await evaluator.evaluate(first, demand)) ? second : first;
    return falseAssertion(checked, culprit, await evaluator.evaluate(culprit, demand), evaluator, demand);
  }
  const { code } = checked;
  const describe = (side: Term): Promise<string> =>
    evaluator.show(side, "brief", demand).then(
      (text) => `\`${text}\``,
      (error) => {
        if (!(error instanceof Refusal)) throw error;
        return `\`${clip(oneLine(code.slice(side.start, side.end)), 60)}\`, which could not be printed`;
      },
    );
  const [left, right] = await Promise.all(sidesOf(term).map(describe));
  const failure =
    (value.kind === "boolean" && value.verification?.failure) || (await counterexample(term, evaluator, demand));
  const detail = left ? `: the left side is ${left}, and the right side is ${right}.` : failure ? `. ${failure}` : ".";
  return { ...spanning(term), severity: "error", code: "false-assertion", message: `The assertion is false${detail}` };
}

/** The two sides of `a and b`. */
function conjunctsOf(term: Term): readonly Term[] {
  const otherwise = term.kind === "conditional" ? term.operands[2] : undefined;
  const isAnd = otherwise?.kind === "constant" && otherwise.start === term.start;
  return isAnd ? operandsOf(term).slice(0, 2) : [];
}

async function counterexample(term: Term, evaluator: Evaluator, demand: Demand): Promise<string | undefined> {
  if (term.kind !== "application" || nameOf(term.operation) !== "all") return undefined;
  const entries = entriesOf(await evaluator.evaluate(term.operands[0], demand));
  return `The first entry that fails is number ${entries.findIndex((entry) => !isTrue(entry)) + 1}.`;
}

/** The note on a declared ideal that is the whole ring. There is none if finding out fails or takes too long. */
export async function wholeRingNotes(
  { term, syntax }: Checked,
  evaluator: Evaluator,
  demand: Demand,
): Promise<Problem[]> {
  if (term?.type.kind !== "ideal" || !("name" in syntax)) return [];
  try {
    const dimension = await evaluator.evaluate(ask("dim", term), demand);
    if (dimension.kind !== "number" || dimension.value.numerator >= 0n) return [];
  } catch (error) {
    if (error instanceof Refusal || error instanceof Spoiled) return [];
    throw error;
  }
  const message = `\`${syntax.name.name}\` is the whole ring: it contains 1, so its equations have no solution.`;
  return [{ ...spanning(syntax.name), severity: "note", code: "whole-ring", message }];
}
