// Sage's rings. Making one declares no variable, unless `R.<x, y>` or `inject_variables` says so.
import { leaveOut } from "../left-out";
import { textIn } from "../reading/common-rules";
import { argumentsIn, generatorsIn } from "../reading/generators";
import type { Reader } from "../reading/reader";
import type { Rules } from "../reading/rules";
import { shifted } from "../values/arithmetic";
import { counting, entryOf, list } from "../values/lists";
import type { OrderBlock } from "../values/orders";
import {
  finiteField,
  fractionField,
  integers,
  integersModulo,
  keysOf,
  polynomialRing,
  rationals,
  ringOf,
  ringValue,
  withRoot,
} from "../values/rings";
import { integer, itemsOf, NOTHING, numberIn, string, symbol, type Value } from "../values/value";

const namesIn = (value: Value): string[] =>
  value.kind === "list"
    ? itemsOf(value).flatMap(namesIn)
    : value.kind === "string"
      ? textIn(value)
          .trim()
          .split(/\s*,\s*/)
      : keysOf(value);

const ORDERS: Readonly<Record<string, "grevlex" | "grlex" | "lex">> = {
  degrevlex: "grevlex",
  deglex: "grlex",
  lex: "lex",
};

function blocksOf(order: Value, size: number): OrderBlock[] {
  return textIn(order)
    .split(/\s*,\s*/)
    .map((block) => {
      const [, local, name, count = size] =
        /^(neg)?(degrevlex|deglex|lex)(?:\((\d+)\))?$/.exec(block) ??
        leaveOut(`The order \`${block}\` has no conversion.`);
      return { kind: ORDERS[name], size: Number(count), isLocal: Boolean(local) };
    });
}

function polynomials(reader: Reader, base: Value, operands: readonly Value[]): Value {
  const { positional, options } = argumentsIn(operands, "order", "names", "name", "n");
  const [count, ...counts] = [
    ...positional.filter(({ kind }) => kind === "integer"),
    ...[options.get("n") ?? []].flat(),
  ];
  const given = positional.filter(({ kind }) => kind !== "integer").flatMap(namesIn);
  const option = options.get("names") ?? options.get("name");
  let keys = option ? namesIn(option) : given;
  const n = count ? Math.min(numberIn(count), 2000) : keys.length;
  if (keys.length === 1 && n > 1)
    keys = keys[0].length === n ? [...keys[0]] : counting(0, n).map((i) => `${keys[0]}${i.known}`);
  if (
    counts.length > 0 ||
    keys.length !== n ||
    (option && given.length > 0 && given.join() !== keys.join()) ||
    keys.some((key) => !/^\w+$/.test(key))
  )
    leaveOut("The names of the variables have no conversion.");
  const order = options.get("order");
  const ring = polynomialRing({ base: ringOf(base), keys, blocks: order && blocksOf(order, n) });
  reader.enter(ring);
  return ringValue(ring);
}

const rootName = (operands: readonly Value[]): string | undefined => {
  const { positional, options } = argumentsIn(operands, "name", "names");
  const name = options.get("names") ?? options.get("name") ?? positional[0];
  return positional.length > 1 ? leaveOut("This field has no conversion.") : name && namesIn(name)[0];
};

export const ringRules = (reader: Reader): Rules => {
  const { declarations } = reader;
  return {
    "RationalField(); Rationals()": () => ringValue(rationals(declarations)),
    "IntegerRing(); Integers()": () => ringValue(integers(declarations)),
    "Integers(n); Zmod(n); IntegerModRing(n)": (n) =>
      ringValue(integersModulo(declarations, n.known ?? BigInt(numberIn(n)))),
    "GF(n, ...X); FiniteField(n, ...X)": (size, ...rest) => ringValue(finiteField(declarations, size, rootName(rest))),
    "Frac(R); FractionField(R); fraction_field(R)": (R) => ringValue(fractionField(ringOf(R))),
    "NumberField(f, ...X)": (f, ...rest) => {
      const { variables, base } = ringOf(f);
      const isOverRationals =
        variables.length === 1 && ["QQ", "ZZ"].includes(base?.coefficients.text ?? "") && !base?.declaration;
      return isOverRationals
        ? ringValue(withRoot(rationals(declarations), f, variables[0], rootName(rest)))
        : undefined;
    },
    "PolynomialRing(R, ...X); [](R, ...X)": (base, ...rest) => polynomials(reader, base, rest),
    "polygen(R)": (base) => generatorsIn(ringOf(polynomials(reader, base, [string("x")])))[0],
    "var(s)": (text) => {
      const names = textIn(text)
        .trim()
        .split(/[\s,]+/);
      for (const name of names) reader.names.set(reader.names.globals, name, symbol(name));
      return names.length === 1
        ? { ...symbol(names[0]), isQuiet: true }
        : list(
            names.map((it) => ({ ...symbol(it), isQuiet: true })),
            "sequence",
          );
    },
    "inject_variables(R)": (R) => {
      for (const generator of generatorsIn(ringOf(R)))
        reader.names.set(reader.names.globals, textIn(generator), generator);
      return NOTHING;
    },
    "gens(R)": (R) => list(generatorsIn(ringOf(R)), "sequence"),
    "gen(R); gen(R, k)": (R, k = integer(0)) => entryOf(list(generatorsIn(ringOf(R))), shifted(k, 1)),
    "objgens(R)": (R) => list([R, list(generatorsIn(ringOf(R)), "sequence")], "sequence"),
    "ngens(R)": (R) => integer(generatorsIn(ringOf(R)).length),
    "ring(I); parent(f)": ({ ring }) => ring && ringValue(ring),
    "base_ring(R)": ({ ring }) => (ring?.declaration && ring.base ? ringValue(ring.base) : undefined),
  };
};
