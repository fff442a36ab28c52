// Tables of what a system's functions and operators mean, by the types of their operands.
import { allCounterparts, type System } from "../../dictionary";
import { leaveOut } from "../left-out";
import { isCallable, ours } from "../values/functions";
import { isListOf, isVector, list } from "../values/lists";
import { isNumber, isScalar, type Kind, nounOf, type Value } from "../values/value";

/** Undefined passes the case on to the next rule. */
export type Rule = (...operands: Value[]) => Value | undefined;

/** By patterns such as `I : f`, `minors(k, M)` or `ideal(...X)`, with `; ` between several. The letters give the types. */
export type Rules = Readonly<Record<string, Rule>>;

type Test = (value: Value) => unknown;

const is =
  (wanted: Kind): Test =>
  ({ kind }) =>
    kind === wanted;

const TYPES: readonly (readonly [letters: string, test: Test])[] = [
  ["I J P", is("ideal")],
  ["f g", isScalar],
  ["a b", isNumber],
  ["i j k n d", is("integer")],
  ["x y", ({ kind, isVariable }) => kind === "polynomial" && isVariable],
  ["M A B", is("matrix")],
  ["L K", is("list")],
  ["G H", isVector],
  ["N", (value) => isListOf(value, is("integer"))],
  ["V", (value) => isListOf(value, ({ isVariable }) => isVariable)],
  ["Is", (value) => isListOf(value, is("ideal"))],
  ["U W", is("span")],
  ["Rel", is("relative")],
  ["Free", is("free")],
  ["Set", is("set")],
  ["R S", is("ring")],
  ["phi psi", is("map")],
  ["F", is("resolution")],
  ["D", is("decomposition")],
  ["s t", is("string")],
  ["z", is("symbol")],
  ["o", is("option")],
  ["c e", is("boolean")],
  ["fn", ({ kind }) => kind === "function" || kind === "symbol" || kind === "map"],
  ["X Y Z", () => true],
];

const TESTS = new Map(TYPES.flatMap(([letters, test]) => letters.split(" ").map((letter) => [letter, test] as const)));

interface Overload {
  readonly tests: readonly Test[];
  /** For any number of further operands. */
  readonly rest?: Test;
  readonly rule: Rule;
}

/** What the dictionary has without a caveat. */
function dictionaryRules(system: System): Rules {
  const exact = [...allCounterparts().values()]
    .flat()
    .filter(({ origins, caveat, ours }) => origins.includes(system) && !caveat && isCallable(ours.name))
    .filter(({ foreign, ours }) => ours.parameters.every((it) => foreign.parameters.includes(it) && TESTS.has(it)));
  return Object.fromEntries(
    exact.map(({ foreign, ours: { name, parameters } }): [string, Rule] => [
      `${foreign.name}(${foreign.parameters.join(", ")})`,
      (...operands) => ours(name, ...parameters.map((it) => operands[foreign.parameters.indexOf(it)])),
    ]),
  );
}

export class RuleBook {
  private readonly overloads = new Map<string, Overload[]>();

  /** Earlier tables come first, and the dictionary last. */
  constructor(system: System, tables: readonly Rules[]) {
    for (const [patterns, rule] of [...tables, dictionaryRules(system)].flatMap((table) => Object.entries(table)))
      for (const pattern of patterns.split("; ")) this.add(pattern, rule);
  }

  private add(pattern: string, rule: Rule): void {
    const [, left, infix, right] = /^(\w+) (.+) (\w+)$/.exec(pattern) ?? [];
    const [, name = infix, inner = `${left}, ${right}`] = (!infix && /^(.+)\((.*)\)$/.exec(pattern)) || [];
    const letters = inner.split(", ").filter(Boolean);
    const tests = letters.map((letter) => TESTS.get(letter.replace("...", "")) as Test);
    if (tests.some((test) => !test)) throw new Error(`The pattern ${pattern} has a letter that is no type.`);
    const rest = letters.at(-1)?.startsWith("...") ? tests.pop() : undefined;
    this.overloads.set(name, [...(this.overloads.get(name) ?? []), { tests, rest, rule }]);
  }

  has(name: string): boolean {
    return this.overloads.has(name);
  }

  apply(name: string, operands: readonly Value[]): Value {
    const overloads = this.overloads.get(name) ?? leaveOut(`\`${name}\` has no conversion.`);
    for (const { tests, rest, rule } of overloads) {
      if (rest ? operands.length < tests.length : operands.length !== tests.length) continue;
      if (!operands.every((operand, k) => (tests[k] ?? rest)(operand))) continue;
      // The stack would not hold so many arguments, and only an ideal has them.
      const isLong = operands.length > 10_000 && /^ideal/i.test(name);
      const value = isLong
        ? rule(...operands.slice(0, tests.length), list(operands.slice(tests.length)))
        : rule(...operands);
      if (value) return value;
    }
    const nouns = [...new Set(operands.map(nounOf))].join(" and ");
    return leaveOut(
      `${name === "()" ? "A call" : name === "[]" ? "An index" : `\`${name}\``} has no conversion for ${nouns || "no arguments"}.`,
    );
  }
}
