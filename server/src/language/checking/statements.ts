import { CONSTRUCTORS, OPERATORS } from "../builtins/operators";
import { type Problem, Refusal, refusingOverflow, Spoiled, spanning } from "../problem";
import type { Parsed, Unparsed } from "../syntax/parse";
import type { Expression, Name, Statement } from "../syntax/tree";
import { apply, asMatrix, wrongType } from "./applications";
import type { Context, Visit } from "./context";
import { checkExpression, checkGenerator, checkIdeal, generates } from "./expressions";
import { defineFunction } from "./functions";
import { checkDeclarable, unknownRing } from "./names";
import { type ContestedWord, releasedReading, warningsOfTwoReadings } from "./readings";
import { checkRing } from "./rings";
import { type Binding, BROKEN, type CurrentRing, type ScopeView } from "./scope";
import { partsOf, type Term } from "./term";
import { warnOfGroupedSum } from "./warnings";

/** What a statement means. It holds no position in the file, so it outlives edits elsewhere. */
export interface Checked {
  readonly code: string;
  readonly parsed: Parsed;
  /** The reading that was taken. */
  readonly syntax: Statement | Unparsed;
  /** It has its meaning of the first release, in which a word such as `sum` or `mod` is a name or a product. */
  readonly isReleased?: boolean;
  readonly problems: readonly Problem[];
  /** What there is to evaluate. */
  readonly term?: Term;
  readonly declares?: { readonly name: string; readonly binding: Binding };
  readonly enters?: CurrentRing;
  readonly visits: readonly Visit[];
}

type Meaning = Pick<Checked, "term" | "declares" | "enters">;

export function checkStatement(code: string, given: Parsed | Statement | Unparsed, scope: ScopeView): Checked {
  const parsed = "kind" in given ? { syntax: given } : given;
  const today = (): Reading => checkReading(code, parsed, parsed.syntax, { scope });
  const released = releasedReading(parsed);
  if (!released) return today();
  const contested: ContestedWord[] = [];
  const byOldRules = (): Reading => checkReading(code, parsed, released, { scope, isReleased: true, contested });
  if (scope.quietly(byOldRules).hasFailed) return today();
  const [old, other] = [byOldRules(), scope.quietly(today)];
  const warnings = other.hasFailed ? [] : warningsOfTwoReadings(contested, parsed.syntax as Statement);
  return { ...old, isReleased: true, problems: [...old.problems, ...warnings] };
}

type Reading = Checked & { readonly hasFailed?: boolean };

/** Fields are named one by one, since spreading them would be a sixth of the check of a long file. */
function checkReading(
  code: string,
  parsed: Parsed,
  syntax: Statement | Unparsed,
  { scope, isReleased, contested }: Pick<Context, "scope" | "isReleased" | "contested">,
): Reading {
  const warnings: Problem[] = [];
  const visits: Visit[] = [];
  try {
    const { term, declares, enters } = meaningOf(syntax, {
      scope,
      isReleased,
      contested,
      warnings,
      visits,
      quote: ({ start, end }) => code.slice(start, end),
    });
    return { code, parsed, syntax, problems: warnings, visits, term, declares, enters };
  } catch (error) {
    const refusal = refusingOverflow(error);
    if (!(refusal instanceof Refusal || refusal instanceof Spoiled)) throw error;
    const problems = refusal instanceof Refusal ? [refusal.toProblem({ start: 0, end: code.length })] : [];
    return { code, parsed, syntax, problems, visits, hasFailed: true, ...brokenMeaning(syntax) };
  }
}

function brokenMeaning(syntax: Statement | Unparsed): Meaning {
  const keyword = syntax.kind === "unparsed" ? syntax.keyword : syntax.kind;
  const name = syntax.kind === "unparsed" ? syntax.declares : "name" in syntax && keyword !== "use" && syntax.name.name;
  return {
    declares: name ? { name, binding: BROKEN } : undefined,
    enters: keyword === "ring" || keyword === "use" ? BROKEN : undefined,
  };
}

function meaningOf(syntax: Statement | Unparsed, context: Context): Meaning {
  switch (syntax.kind) {
    case "unparsed":
      throw syntax.refusal;
    case "ring": {
      const { ring, term } = checkRing(syntax, context);
      return { ...declaring(syntax.name, ring), enters: ring, term };
    }
    case "use": {
      const ring = context.scope.lookUp(syntax.name.name);
      if (ring?.kind === "ring" || ring?.kind === "broken") return { enters: ring };
      if (!ring) throw unknownRing(syntax.name, context.scope);
      throw new Refusal("wrong-type", `\`${syntax.name.name}\` is not the name of a ring declared above.`, syntax.name);
    }
    case "ideal":
      return naming(syntax.name, declaredIdeal(syntax.generators, context));
    case "function":
      return declaring(syntax.name, defineFunction(syntax, context, checkExpression));
    case "let":
      return naming(syntax.name, checkExpression(syntax.value, context));
    case "matrix": {
      const term = checkExpression(syntax.value, context);
      // `matrix M = [u, v]` has always named a list.
      const isFormula = partsOf(term).some(({ kind }) => kind === "comprehension" || kind === "call");
      return naming(syntax.name, isFormula ? asMatrix(term, context) : term);
    }
    case "poly": {
      const term = checkExpression(syntax.value, context);
      // `poly c = 7` is an element of the ring, where `let c = 7` is a number.
      const inRing = term.type.kind === "number" ? apply(CONSTRUCTORS.polynomial, [term], term, context) : term;
      return naming(syntax.name, inRing);
    }
    case "assert": {
      const term = checkExpression(syntax.value, context);
      if (term.type.kind !== "boolean") throw wrongType("`assert` needs a truth value", term, context);
      return { term };
    }
    case "expression":
      return { term: checkExpression(syntax.value, context) };
  }
}

function declaring(name: Name, binding: Binding): Meaning {
  checkDeclarable(name);
  return { declares: { name: name.name, binding } };
}

const naming = (name: Name, term: Term): Meaning => ({ term, ...declaring(name, { kind: "value", term }) });

function declaredIdeal(generators: readonly Expression[], context: Context): Term {
  const span = spanning(generators[0], generators.at(-1));
  if (generators.length > 1) return checkIdeal(generators, span, context);
  const term = checkGenerator(generators[0], context);
  if (term.type.kind === "ideal") return term;
  if (term.type.kind === "matrix" || !generates(term.type)) throw wrongType("An ideal is needed here", term, context);
  warnOfGroupedSum(generators[0], term, context);
  return apply(CONSTRUCTORS.ideal, [term], span, context);
}

/** The two sides of an assertion that compares or tests membership, under any `not`. */
export function sidesOf(term: Term): readonly Term[] {
  if (term.kind !== "application") return [];
  if (term.operation === OPERATORS.not[0]) return sidesOf(term.operands[0]);
  const tests: readonly unknown[] = (["==", "in", "<", "<=", ">", ">=", "⊆", "⊇"] as const).flatMap(
    (it) => OPERATORS[it],
  );
  return tests.includes(term.operation) ? term.operands : [];
}
