// Functions of the script. One that is a formula in its arguments becomes `let f(i) = …`, and any other is written out.
import type { Declaration } from "../declarations";
import { LeftOut, leaveOut, NotKnown } from "../left-out";
import { type Node, nameOf } from "../syntax/tree";
import { called, isOpen } from "../values/code";
import { list } from "../values/lists";
import { declared, isDeclarable, keywordFor, withCodeOf } from "../values/naming";
import { type Closure, codeOf, itemsOf, NOTHING, specimenOf, type Value } from "../values/value";
import { CURRENT_RING } from "./names";
import type { Reader } from "./reader";

/** A `return`, `break` or `continue` on its way out. */
export class Jump {
  constructor(
    readonly keyword: string,
    readonly value?: Value,
  ) {}
}

const DEEPEST = 100;
const LONG = 60;

/** The functions that are running, and those that are being turned into formulas, with a specimen of the result. */
const running: Closure[] = [];
const defining = new Map<Closure, { declaration: Declaration; result: Value }>();
const definitions = new WeakMap<Closure, Map<string, Declaration>>();

export function callClosure(reader: Reader, closure: Closure, given: readonly Value[]): Value {
  const operands = fitted(reader, closure, given);
  const recursive = defining.get(closure);
  if (recursive)
    return specimenOf(recursive.result, called(recursive.declaration.reference, ...operands.map((it) => codeOf(it))));
  if (running.includes(closure) && operands.some(({ code }) => code && isOpen(code)))
    throw new NotKnown("A function calls itself with a value that is not known.");
  const [start, exceptions, isInner] = [reader.names.now, reader.exceptions, running.includes(closure)];
  const result = run(reader, closure, operands);
  const isPure = reader.names.changesSince(start).length === 0 && reader.exceptions === exceptions;
  if (!closure.name || reader.writesOut || isInner || !isPure || operands.length === 0) return result;
  if (!isDeclarable(result) || !operands.every((it) => isDeclarable(it) && it.kind !== "map" && it.kind !== "span"))
    return result;
  const formula = reader.tentatively(() => reader.withoutEffects(() => byFormula(reader, closure, operands, result)));
  return formula instanceof LeftOut ? result : withCodeOf(result, formula);
}

/** One value for each parameter. */
function fitted(reader: Reader, { lambda: { parameters } }: Closure, given: readonly Value[]): readonly Value[] {
  if (reader.dialect.system === "macaulay2") {
    // There a function takes one argument, which may be a sequence.
    if (parameters.length === 1) return given.length === 1 ? given : [list(given, "sequence")];
    const [first] = given;
    const spread = given.length === 1 && first.sort === "sequence" ? itemsOf(first) : given;
    return spread.length === parameters.length ? spread : leaveOut("A function gets the wrong number of arguments.");
  }
  if (given.length !== parameters.length || given.some(({ kind }) => kind === "option"))
    leaveOut("A function is called with other arguments than its parameters, one by one.");
  return given;
}

const patternOf = (parameter: Node): Node =>
  parameter.kind === "option" && parameter.key.kind === "string"
    ? { kind: "name", name: parameter.key.text }
    : parameter;

function run(reader: Reader, closure: Closure, operands: readonly Value[]): Value {
  const { names } = reader;
  reader.spend();
  if (running.length >= DEEPEST) throw new NotKnown("Its functions call each other too deeply.");
  const frame = names.newFrame(closure.frame, true);
  const ring = names.get(CURRENT_RING);
  for (const [k, parameter] of closure.lambda.parameters.entries())
    reader.match(patternOf(parameter), operands[k], (name, value) => names.set(frame, name, value));
  running.push(closure);
  try {
    return names.within(frame, () => reader.evaluate(closure.lambda.body));
  } catch (error) {
    if (!(error instanceof Jump)) throw error;
    return error.keyword === "return" ? (error.value ?? NOTHING) : leaveOut(`\`${error.keyword}\` leaves a function.`);
  } finally {
    running.pop();
    if (reader.dialect.namesBelongToRings && names.get(CURRENT_RING) !== ring)
      names.set(names.globals, CURRENT_RING, ring);
  }
}

function byFormula(reader: Reader, closure: Closure, operands: readonly Value[], result: Value): Value {
  const { declarations } = reader;
  const variables = operands.map(() => declarations.openVariable());
  const declaration = declarations.helper("let", closure.name as string, codeOf(result));
  defining.set(closure, { declaration, result });
  let body: Value;
  try {
    // Nothing is assumed of an argument but its type.
    const typed = operands.map((it, k) => ({ ...specimenOf(it, variables[k]), isConstant: false }));
    body = run(reader, closure, typed);
  } finally {
    defining.delete(closure);
  }
  const code = codeOf(body);
  const whole = variables.reduce(
    (text, variable, k) => declarations.close(text, variable, nameOf(patternOf(closure.lambda.parameters[k])) ?? "t"),
    `(${variables.map(({ text }) => text).join(", ")}) = ${code.text}`,
  );
  const [parameters, text] = [whole.slice(0, whole.indexOf(" = ")), whole.slice(whole.indexOf(" = ") + 3)];
  Object.assign(declaration, { isNamed: true, parameters, definition: { ...code, text } });
  if (isOpen(declaration.definition)) leaveOut("A function uses the variable of a loop.");
  const known = definitions.get(closure) ?? new Map<string, Declaration>();
  const key = whole.replaceAll(declaration.reference.text, "");
  const earlier = known.get(key);
  const chosen = earlier && earlier.definition.reads === code.reads ? earlier : declaration;
  definitions.set(closure, known.set(key, chosen));
  return specimenOf(body, called(chosen.reference, ...operands.map((it) => codeOf(it))));
}

/** A long value inside a function that is written out gets a declaration, so that its text is not repeated. */
export function withLocalName(reader: Reader, name: string, value: Value): Value {
  const { code } = value;
  if (reader.loopDepth > 0 || !code || code.text.length < LONG || !isDeclarable(value) || isOpen(code)) return value;
  return declared(value, reader.declarations.helper(keywordFor(value), name, code).reference);
}
