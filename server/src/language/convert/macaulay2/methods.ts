// Methods with one definition, and functions with options.
import { leaveOut } from "../left-out";
import type { Rules } from "../reading/rules";
import { itemsOf, type Value } from "../values/value";

const isOption = ({ kind }: Value): boolean => kind === "option";
const keyOf = (option: Value): string | undefined => itemsOf(option)[0].text;

/** `fn` takes the options, and gives a function of the other arguments. */
const withOptions = (defaults: Value, fn?: Value): Value | undefined =>
  defaults.items?.every((it) => isOption(it) && itemsOf(it)[0].kind === "symbol")
    ? { kind: "function", closure: fn?.closure, defaults: defaults.items }
    : undefined;

export const METHOD_RULES: Rules = {
  "method()": () => ({ kind: "function" }),
  "method(o)": (option) => (keyOf(option) === "Options" ? withOptions(itemsOf(option)[1]) : undefined),
  "L >> fn": (defaults, fn) => (fn.closure ? withOptions(defaults, fn) : undefined),
  "#(Set, z); .(Set, z)": (options, key) =>
    options.items?.map(itemsOf).findLast(([{ text }]) => text === key.text)?.[1],
};

/** `f(List, ZZ) := …`. With one method there is nothing to choose, and any other call is an error there. */
export function installed(method: Value, { closure }: Value): Value {
  if (method.kind !== "function" || method.closure || !closure)
    leaveOut("Only a method with one definition is converted.");
  return { ...method, closure };
}
