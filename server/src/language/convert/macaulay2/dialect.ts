import { leaveOut } from "../left-out";
import { Jump } from "../reading/calls";
import { type Changes, changesIn, ownersOf } from "../reading/changes";
import { assertion, stringOf } from "../reading/common-rules";
import type { Dialect } from "../reading/dialect";
import { PRINTED } from "../reading/names";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import { type Assignment, headOf, type Node, nameOf, namesIn, nodesIn } from "../syntax/tree";
import { multiply, power } from "../values/arithmetic";
import { integers, rationals, ringOf, ringValue } from "../values/rings";
import { integer, NOTHING, numberIn, spoiled, symbol, truth, type Value } from "../values/value";
import { algebraRules } from "./algebra";
import { listRules } from "./lists";
import { installed, METHOD_RULES } from "./methods";
import { adjoined, keyOf, lookUpName, ringRules, use } from "./rings";
import { SESSIONS } from "./sessions";
import { SYNTAX } from "./syntax";

function meaningOfName(reader: Reader, name: string): Value | undefined {
  switch (name) {
    case "QQ":
      return ringValue(rationals(reader.declarations));
    case "ZZ":
      return ringValue(integers(reader.declarations));
    case "true":
    case "false":
      return truth(name === "true");
    case "null":
    case "endl":
    case "stdio":
      return NOTHING;
    case "end":
    case "exit":
    case "quit":
      throw new Jump("end");
    case "restart":
    case "clearAll": {
      const { names } = reader;
      for (const known of [...names.globals.values.keys()])
        if (known !== PRINTED) names.set(names.globals, known, undefined);
      return NOTHING;
    }
    default:
      return lookUpName(reader, name);
  }
}

function meaning(reader: Reader, node: Node): Value | undefined {
  if (node.kind === "name") return meaningOfName(reader, node.name);
  if (node.kind === "call" && PACKAGE_LOADERS.includes(headOf(node) ?? "")) return NOTHING;
  if (node.kind !== "operation" || node.operator !== "[]") return undefined;
  const [base, ...variables] = node.operands;
  const coefficients = reader.evaluate(base);
  return coefficients.kind === "ring"
    ? adjoined(reader, ringOf(coefficients), variables)
    : reader.apply("[]", coefficients);
}

const PACKAGE_LOADERS = ["needsPackage", "loadPackage", "installPackage", "setRandomSeed", "debug", "viewHelp", "help"];
const SETTINGS = ["gbTrace", "printWidth", "errorDepth", "debugLevel", "recursionLimit"];

function assign(reader: Reader, { target, isLocal }: Assignment, value: Value): Value | undefined {
  const { names } = reader;
  if (target.kind === "operation" && target.operator === "_") {
    const [stem, index] = reader.operands(target.operands);
    if (stem.kind !== "symbol") return undefined;
    names.set(names.globals, keyOf(stem, index), value);
    // Not every `x_i` is a variable any more.
    if (stem.ring) names.set(names.globals, stem.text as string, symbol(stem.text as string));
    return value;
  }
  if (SETTINGS.includes(nameOf(target) ?? "")) return NOTHING;
  if (target.kind === "operation") return undefined;
  if (target.kind === "call") return reader.assign(target.callee, installed(reader.evaluate(target.callee), value));
  reader.match(target, value, (name, part) => {
    const isGlobal = !isLocal && !names.holderOf(name)?.parent;
    // A ring that is given a global name is put to use.
    if (isGlobal && part.kind === "ring") use(reader, ringOf(part));
    reader.bind(name, part, isLocal);
  });
  return value;
}

const rules = (reader: Reader): Rules => ({
  ...listRules(reader),
  ...ringRules(reader),
  ...algebraRules(reader),
  "i << j": (i, j) =>
    numberIn(j) >= 0 ? multiply(i, power(integer(2), j)) : leaveOut("It shifts by a negative number."),
  "print(...X); <<(...X)": (...values) => reader.print(values),
  "toString(X); toExternalString(X); net(X); netList(X); tex(X); texMath(X); peek(X)": stringOf,
  "s | t; s | k; k | s; concatenate(...s)": stringOf,
  "assert(c)": assertion,
  ...METHOD_RULES,
  "describe(R)": () => NOTHING,
});

const MAKES_RING = /ring|algebra|closure|field|^(?:frac|GF|ambient|target|source|singularLocus)$/i;
/** They take a ring, and give something else. */
const ONLY_TAKES_RING =
  /^(?:random|basis|vars|gens|generators|map|sub|substitute|promote|lift|matrix|ideal|numgens|dim|degree|codim|describe|options|Proj|Spec|res|betti|graph|hilbert.*|generic.*|is[A-Z].*|.*Ideal|.*Matrix)$/;

function mayBeRing(reader: Reader, node: Node): boolean {
  if (node.kind === "name") return reader.names.get(node.name)?.kind === "ring";
  if (node.kind === "chain")
    return mayBeRing(reader, node.first) && node.steps.some(({ operator }) => ["/", "**"].includes(operator));
  if (node.kind === "lambda") return false;
  const head = headOf(node) ?? "";
  if (node.kind === "operation" && ["_", "_*"].includes(head) && node.operands.some((it) => mayBeRing(reader, it)))
    return false;
  if (ONLY_TAKES_RING.test(head)) return false;
  const holdsRing = (value?: Value): boolean => value?.kind === "ring" || value?.item?.kind === "ring";
  const isOpaque = node.kind !== "call" || !reader.rules.has(head) || ["first", "last", "trim"].includes(head);
  return (
    MAKES_RING.test(head.replace(/String/, "")) ||
    (isOpaque && namesIn(node).some((name) => holdsRing(reader.names.get(name))))
  );
}

function noteChanges(reader: Reader, node: Node, changes: Changes): void {
  const head = headOf(node);
  if (node.kind === "assignment" && !node.isLocal && mayBeRing(reader, node.value)) changes.variables = true;
  if (head === "use" || head === "GF") changes.variables = true;
  if (head === "<-") changes.everything = true;
  if (node.kind === "call" && ["load", "needs", "input", "value"].includes(head ?? "")) {
    const [text] = node.operands;
    if (head === "value" && text?.kind === "string") changes.add(changesIn(reader, text.text));
    // `value` of anything but a string only multiplies out, or looks up.
    else if (
      head !== "value" ||
      nodesIn(node).some(
        (it) =>
          it.kind === "string" ||
          /String|get|concat/.test(headOf(it) ?? "") ||
          ["string", "spoiled"].includes(reader.names.get(nameOf(it) ?? "")?.kind ?? ""),
      )
    )
      changes.everything = true;
  }
  if (node.kind !== "operation" || head !== "[]") return;
  changes.variables = true;
  const variables = node.operands
    .slice(1)
    .flatMap((it) => (it.kind === "chain" ? [it.first, it.steps[0].operand] : it));
  for (const name of variables.flatMap((it) => (it.kind === "option" || it.kind === "call" ? [] : ownersOf(it))))
    if (!reader.names.get(name)) changes.newVariables.add(name);
  // A range of letters takes over the names between its ends, whatever they stood for.
  const hasLetters = nodesIn(node).some(
    (it) => headOf(it) === "vars" || (it.kind === "chain" && headOf(it) === ".." && it.first.kind === "name"),
  );
  if (hasLetters)
    for (const [name, { kind, isVariable }] of reader.names.globals.values)
      if (/^[a-z]$/.test(name) && !isVariable && kind !== "symbol") changes.names.add(name);
}

export const MACAULAY2: Dialect = {
  system: "macaulay2",
  syntax: SYNTAX,
  sessions: SESSIONS,
  assignsOutward: true,
  idleOptions: ["Strategy", "Verbosity", "Verbose", "MonomialSize", "Algorithm", "MinimalGenerators"],
  rules,
  meaning,
  assign,
  noteChanges,
  // `oo` is the last value that was shown.
  afterStatement(reader, value, target) {
    const { names } = reader;
    const last = (target && names.get(target)) || value;
    if (last?.kind !== "nothing")
      names.globals.values.set("oo", last ?? spoiled("`oo` comes from a line that was left out."));
  },
};
