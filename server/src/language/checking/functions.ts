// Functions that a file defines. Their parameters have no declared types, so a body is checked for each call's.
import { inContext } from "../families/fault";
import { tooDeep } from "../families/interpreter";
import { Refusal, Spoiled, spanning } from "../problem";
import { asSubscripted } from "../syntax/subscripts";
import { type Call, childrenOf, type Expression, type FunctionStatement } from "../syntax/tree";
import { commonType, NUMBER, type Type, typeText } from "../values/types";
import { withNumbers } from "./coercions";
import type { Check, Context } from "./context";
import { checkDistinct, NotYetTyped } from "./families";
import { checkDeclarable } from "./names";
import { type Scope, ScopeView } from "./scope";
import { type Instance, readsOf, type Term } from "./term";

export interface DefinedFunction {
  readonly kind: "function";
  readonly syntax: FunctionStatement;
  /** As it is just after the function's statement. */
  readonly scope: Scope;
  readonly quote: Context["quote"];
  /** By the types of the arguments, in the order of their making. */
  readonly instances: Map<string, Typing>;
  /** Of its body, since the call from outside that is being checked. */
  checks: number;
}

interface Typing {
  readonly instance: Instance;
  /** Of the result. While the body is being checked, what its own calls are taken to give. */
  type?: Type;
  isOpen: boolean;
}

/** A function that calls itself with ever new types, such as deeper lists, has no end of instances. */
const MOST_CHECKS = 64;

const isBeingChecked = ({ instances }: DefinedFunction): boolean =>
  [...instances.values()].some(({ isOpen }) => isOpen);

const keyOf = ({ kind, ring, item, target }: Type): string =>
  `${kind} ${ring?.key} ${target?.key} ${item && keyOf(item)}`;

export function defineFunction(syntax: FunctionStatement, context: Context, check: Check): DefinedFunction {
  checkDeclarable(syntax.name);
  checkDistinct(syntax.parameters);
  const scope = context.scope.snapshot(namesIn(syntax.value, context));
  const defined: DefinedFunction = {
    kind: "function",
    syntax,
    scope,
    quote: context.quote,
    instances: new Map(),
    checks: 0,
  };
  scope.declare(syntax.name.name, defined);
  // Numbers fit most places, so a trial with them finds most slips before there is a call.
  try {
    typingOf(
      defined,
      syntax.parameters.map(() => NUMBER),
      context,
      check,
    );
  } catch (error) {
    const mayTakeMap = namesIn(syntax.value, context, true).some((name) =>
      syntax.parameters.some((it) => it.name === name),
    );
    const isSlip =
      error instanceof Refusal && !error.origin && ["unknown-name", "syntax", "ambiguous"].includes(error.code);
    if (isSlip && mayTakeMap && error.code === "unknown-name") return defined;
    if (isSlip || error instanceof Spoiled || error instanceof NotYetTyped) context.scope.declarations();
    if (error instanceof NotYetTyped) throw tooDeep(syntax.name.name, error.call);
    if (isSlip || !(error instanceof Refusal)) throw error;
  }
  return defined;
}

function namesIn(body: Expression, context: Context, calleesOnly = false): string[] {
  const names = new Set<string>();
  const parts = [body];
  for (const part of parts) {
    for (const child of childrenOf(part)) parts.push(child);
    const name = part.kind === "call" ? part.callee : part.kind === "name" && !calleesOnly ? part : undefined;
    if (!name) continue;
    names.add(name.name);
    if (!calleesOnly) parts.push(...(asSubscripted(name, context.quote(name))?.indices ?? []));
  }
  return [...names];
}

export function checkDefinedCall(defined: DefinedFunction, call: Call, context: Context, check: Check): Term {
  const { name, parameters } = defined.syntax;
  if (call.strategy)
    throw new Refusal("wrong-type", `\`${name.name}\` has no strategies to choose from.`, call.strategy);
  const operands = call.arguments.items.map((item) => withNumbers(check(item, context)));
  if (operands.length !== parameters.length) {
    const usage = `${name.name}(${parameters.map((it) => it.name).join(", ")})`;
    const wanted = parameters.length === 1 ? "1 argument" : `${parameters.length} arguments`;
    throw new Refusal("wrong-type", `\`${usage}\` takes ${wanted}, but has ${operands.length} here.`, call);
  }
  const types = operands.map(({ type }) => type);
  const isInside = isBeingChecked(defined);
  let typing: Typing;
  try {
    typing = typingOf(defined, types, { warnings: [] }, check);
  } catch (error) {
    if (error instanceof NotYetTyped && isInside) throw error;
    const refusal = error instanceof NotYetTyped ? tooDeep(name.name, error.call) : error;
    throw refusal instanceof Refusal && !isInside ? atCall(refusal, defined, types, call) : refusal;
  }
  if (!typing.type) throw new NotYetTyped(call);
  // A call from the function's own body is never closed, or evaluating it could wait for itself.
  const { reads = [] } = readsOf(operands);
  const own = isInside ? { reads: [-1, ...reads] } : readsOf(operands);
  return { kind: "call", instance: typing.instance, operands, type: typing.type, ...own, ...spanning(call) };
}

function atCall(refusal: Refusal, defined: DefinedFunction, types: readonly Type[], call: Call): Refusal {
  const { name, parameters, value } = defined.syntax;
  if (refusal.origin) return new Refusal(refusal.code, refusal.message, call, undefined, refusal.origin);
  const circumstances = parameters.map((parameter, i) => `${typeText(types[i])} ${parameter.name}`);
  const message = inContext(`the call of \`${name.name}\``, circumstances, refusal.message);
  return new Refusal(refusal.code, message, call, undefined, {
    definition: defined,
    ...spanning(refusal.span ?? value),
  });
}

/** A body that calls itself is checked until the type that its calls are taken to have is the type that it has. */
function typingOf(
  defined: DefinedFunction,
  types: readonly Type[],
  outer: Pick<Context, "warnings" | "visits">,
  check: Check,
): Typing {
  const { syntax, instances, quote } = defined;
  const key = types.map(keyOf).join();
  const known = instances.get(key);
  if (known?.isOpen) known.instance.isRecursive = true;
  if (known) return known;
  if (!isBeingChecked(defined)) defined.checks = 0;

  const parameters = syntax.parameters.map(({ name }) => name);
  const instance = {
    name: syntax.name.name,
    parameters,
    definition: defined,
    isRecursive: false,
  } as unknown as Instance;
  const typing: Typing = { instance, isOpen: true };
  const scope = new ScopeView(defined.scope).binding(parameters.map((name, i) => ({ name, type: types[i] })));
  const earlier = instances.size;
  const forget = (from: number): void => {
    for (const later of [...instances.keys()].slice(from)) instances.delete(later);
  };
  instances.set(key, typing);
  try {
    for (;;) {
      if (++defined.checks > MOST_CHECKS) {
        const message = `\`${instance.name}\` calls itself with more kinds of value than the limit of ${MOST_CHECKS}.`;
        throw new Refusal("limit", message, syntax.value);
      }
      const [warnings, visits] = [outer.warnings.length, outer.visits?.length];
      instance.body = check(syntax.value, {
        scope,
        quote,
        warnings: outer.warnings,
        visits: outer.visits,
      });
      const assumed = typing.type;
      typing.type = assumed ? commonType([assumed, instance.body.type]) : instance.body.type;
      if (!instance.isRecursive || (assumed && keyOf(assumed) === keyOf(typing.type))) break;
      // What was checked on the way has relied on the last assumption.
      forget(earlier + 1);
      outer.warnings.length = warnings;
      outer.visits?.splice(visits ?? 0);
    }
  } catch (error) {
    forget(earlier);
    throw error;
  } finally {
    typing.isOpen = false;
  }
  return typing;
}
