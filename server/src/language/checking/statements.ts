import { CONSTRUCTORS, OPERATORS } from "../builtins/operators";
import { type Problem, Refusal, refusingOverflow, Spoiled, spanning } from "../problem";
import type { Unparsed } from "../syntax/parse";
import type { Expression, Name, Statement } from "../syntax/tree";
import { SHAPES } from "../values/shapes";
import { apply, wrongType } from "./applications";
import type { Context, Visit } from "./context";
import { checkExpression, checkGenerator, checkIdeal, warnOfGroupedSum } from "./expressions";
import { checkDeclarable, unknownRing } from "./names";
import { checkRing } from "./rings";
import { type Binding, BROKEN, type CurrentRing, type ScopeView } from "./scope";
import type { Term } from "./term";

/** What a statement means. It holds no position in the file, so it outlives edits elsewhere. */
export interface Checked {
  readonly code: string;
  readonly syntax: Statement | Unparsed;
  readonly problems: readonly Problem[];
  /** What there is to evaluate. */
  readonly term?: Term;
  readonly declares?: { readonly name: string; readonly binding: Binding };
  readonly enters?: CurrentRing;
  readonly visits: readonly Visit[];
}

type Meaning = Pick<Checked, "term" | "declares" | "enters">;

export function checkStatement(code: string, syntax: Statement | Unparsed, scope: ScopeView): Checked {
  const warnings: Problem[] = [];
  const visits: Visit[] = [];
  try {
    const meaning = meaningOf(syntax, { scope, warnings, visits, quote: ({ start, end }) => code.slice(start, end) });
    return { code, syntax, problems: warnings, visits, ...meaning };
  } catch (error) {
    const refusal = refusingOverflow(error);
    if (!(refusal instanceof Refusal || refusal instanceof Spoiled)) throw error;
    const problems = refusal instanceof Refusal ? [refusal.toProblem({ start: 0, end: code.length })] : [];
    return { code, syntax, problems, visits, ...brokenMeaning(syntax) };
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
      if (ring && ring.kind !== "value") return { enters: ring };
      if (!ring) throw unknownRing(syntax.name, context.scope);
      throw new Refusal("wrong-type", `\`${syntax.name.name}\` is not the name of a ring declared above.`, syntax.name);
    }
    case "ideal":
      return naming(syntax.name, declaredIdeal(syntax.generators, context));
    case "let":
    case "matrix":
      return naming(syntax.name, checkExpression(syntax.value, context));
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
  if (!SHAPES.ideal.accepts(term.type)) throw wrongType("An ideal is needed here", term, context);
  warnOfGroupedSum(generators[0], term, context);
  return apply(CONSTRUCTORS.ideal, [term], span, context);
}

/** The two sides of an assertion that compares or tests membership, under any `not`. */
export function sidesOf(term: Term): readonly Term[] {
  if (term.kind !== "application") return [];
  if (term.operation === OPERATORS.not[0]) return sidesOf(term.operands[0]);
  const tests: readonly unknown[] = [...OPERATORS["=="], ...OPERATORS.in];
  return tests.includes(term.operation) ? term.operands : [];
}
