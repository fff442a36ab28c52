// Rings and their variables.
import { isPrimeInteger } from "../../../algebra/coefficients/primality";
import { MAX_VARIABLES } from "../../limits";
import type { Declarations } from "../declarations";
import { leaveOut } from "../left-out";
import { atom, type Code, DECLARED, isOpen, joined, LEVEL, write } from "./code";
import { list } from "./lists";
import { localVariables, type OrderBlock, orderText } from "./orders";
import { type Coefficients, codeOf, itemsOf, nounOf, numberIn, type Ring, type Value, type Variable } from "./value";

export const ringValue = (ring: Ring): Value => ({ kind: "ring", ring });
export const ringOf = (value: Value): Ring =>
  value.ring ?? leaveOut(`It needs a polynomial ring, and has only ${nounOf(value)}.`);
export const allVariables = ({ variables, inherited }: Ring): Variable[] => [...variables, ...inherited];
export const isLocal = ({ blocks }: Ring): boolean => blocks.length > 0 && localVariables(blocks).includes(true);

/** The name of a ring with variables. */
export const referenceTo = ({ declaration }: Ring): Code =>
  declaration?.reference ?? leaveOut("Lasker computes only in rings with variables.");

export function variableOf(ring: Ring, { key, name }: Variable): Value {
  const isConstant = ring.coefficients.generators.some((generator) => generator.name === name);
  const code = atom(name, ring);
  return {
    kind: "polynomial",
    ring,
    code,
    text: key,
    isVariable: !isConstant,
    isConstant,
    isTerm: true,
    isWritten: true,
  };
}

export const variablesOf = (ring: Ring): Value => list(ring.variables.map((variable) => variableOf(ring, variable)));

const coefficientRing = (declarations: Declarations, coefficients: Coefficients, base?: Ring): Ring => ({
  declarations,
  coefficients,
  variables: [],
  inherited: [],
  blocks: [],
  base,
});

export const rationals = (declarations: Declarations): Ring =>
  coefficientRing(declarations, { text: "QQ", generators: [], isField: true });

export const integers = (declarations: Declarations): Ring =>
  coefficientRing(declarations, { text: "ZZ", generators: [], isField: false });

export function integersModulo(declarations: Declarations, modulus: bigint): Ring {
  if (modulus === 0n) return integers(declarations);
  const isField = isPrimeInteger(modulus);
  return coefficientRing(declarations, { text: isField ? `GF(${modulus})` : `ZZ/${modulus}`, generators: [], isField });
}

/** All five systems take a root of the Conway polynomial for the generator, as we do. */
export function finiteField(declarations: Declarations, size: Value, generator = "a"): Ring {
  numberIn(size);
  if (isPrimeInteger(size.known as bigint)) return integersModulo(declarations, size.known as bigint);
  const generators = [{ key: generator, name: declarations.reserved("a") }];
  return coefficientRing(declarations, { text: `GF(${size.known})`, generators, isField: true });
}

export function withParameters(base: Ring, keys: readonly string[]): Ring {
  const { declarations, coefficients } = base;
  if (base.declaration) leaveOut("Parameters need a field to stand on.");
  const added = keys.map((key) => declarations.variable(key));
  const text = `${coefficients.text === "ZZ" ? "QQ" : coefficients.text}(${added.map(({ name }) => name).join(", ")})`;
  return coefficientRing(
    declarations,
    { text, generators: [...added, ...coefficients.generators], isField: true },
    base,
  );
}

/** The field in which the variables of a polynomial ring are parameters. */
export function fractionField(ring: Ring): Ring {
  if (!ring.declaration) return ring.coefficients.text === "ZZ" ? rationals(ring.declarations) : ring;
  if (ring.modulus || ring.inherited.length > 0) leaveOut("Lasker has no field of fractions of this ring.");
  const keys = ring.variables.map(({ key }) => key);
  return { ...withParameters(coefficientRing(ring.declarations, ring.coefficients), keys), base: ring };
}

/** `minimal` is written in the variable `from`, whose root is to be called `key`. */
export function withRoot(base: Ring, minimal: Value, from: Variable, key = from.key): Ring {
  if (!minimal.isWritten || minimal.kind !== "polynomial") leaveOut("A minimal polynomial has to be written out.");
  const { declarations, coefficients } = base;
  const root = declarations.variable(key);
  const written = codeOf(minimal).text.replace(/[\p{L}\d_]+/gu, (word) => (word === from.name ? root.name : word));
  const text = `${coefficients.text}(${root.name}: ${written})`;
  return coefficientRing(declarations, { text, generators: [root, ...coefficients.generators], isField: true }, base);
}

export interface RingParts extends Pick<Ring, "hasOtherOrder" | "hasOtherDegrees"> {
  readonly base: Ring;
  readonly keys: readonly string[];
  readonly blocks?: readonly OrderBlock[];
  /** The variables as ranges, if they were written so. */
  readonly spelling?: Code;
}

/** Over a polynomial ring, it has the variables of both. */
export function polynomialRing({ base, keys, spelling, blocks: own, ...traits }: RingParts): Ring {
  const { declarations, coefficients } = base;
  if (base.modulus || isLocal(base)) leaveOut("Lasker has no polynomial rings over this ring.");
  if (keys.length === 0 || keys.length > MAX_VARIABLES) leaveOut(`A ring has from 1 to ${MAX_VARIABLES} variables.`);
  const variables = keys.map((key) => declarations.variable(key));
  const inherited = allVariables(base);
  const blocks = [...(own ?? [{ kind: "grevlex", size: keys.length } as const]), ...base.blocks];
  const isSpelled = spelling && !isOpen(spelling) && variables.every((variable) => declarations.isRegular(variable));
  const names = [...(isSpelled ? [spelling] : variables.map(({ name }) => name)), ...inherited.map(({ name }) => name)];
  const head = write(LEVEL.any, coefficients.text, "[", joined(names, ", "), "]");
  const definition = write(LEVEL.any, head, orderText(blocks, keys.length + inherited.length));
  const tower = inherited.length > 0 && { hasOtherOrder: true, hasOtherDegrees: true };
  const declaration = declarations.helper("ring", "R", definition);
  const note = traits.hasOtherOrder && "The monomial order here is not the original's.";
  if (note) declaration.note = note;
  declaration.ring = {
    declarations,
    declaration,
    coefficients,
    variables,
    inherited,
    blocks,
    base,
    ...traits,
    ...tower,
  };
  return declaration.ring;
}

export function quotientRing(cover: Ring, modulus: Value, traits: Pick<Ring, "ignoresModulus"> = {}): Ring {
  const { declarations, declaration: covering } = cover;
  const ideal = codeOf(modulus, LEVEL.atom);
  if (modulus.ring !== cover || !covering || isOpen(ideal))
    return leaveOut("The modulus is not an ideal of this ring.");
  // A cover that has no name yet needs none. The modulus is read in the cover, whichever ring is current.
  const isInline = !covering.isWritten && !cover.modulus && ideal.text.search(DECLARED) < 0;
  const [head, order] = (isInline ? covering.definition : covering.reference).text.split(/(?= order )/);
  const declaration = declarations.helper("ring", "S", atom(`${head} / ${ideal.text}${order ?? ""}`));
  declaration.ring = { ...cover, declaration, base: cover, modulus, ...traits };
  return declaration.ring;
}

/** What the symbols or variables in a nest of lists are called. */
export function keysOf(value: Value): string[] {
  if (value.kind === "list") return itemsOf(value).flatMap(keysOf);
  const isName = value.kind === "symbol" || value.kind === "polynomial";
  return isName && value.text
    ? [value.text]
    : leaveOut(`A ring needs names for its variables, and has ${nounOf(value)}.`);
}

/** The list of variables of a declaration, with the ranges that were written as such. */
export const spellingOf = (declarations: Declarations, values: readonly Value[]): Code =>
  joined(
    values.flatMap((value): (Code | string)[] =>
      value.spelling ? [value.spelling] : keysOf(value).map((key) => declarations.variable(key).name),
    ),
    ", ",
  );

/** `x_3`, `x_i` or `x_(i, j + 1)`. */
export function subscripted(stem: string, indices: readonly Value[], reads?: Ring): Code {
  const inner = joined(
    indices.map((index) => codeOf(index)),
    ", ",
  );
  const text = /^\d+$/.test(inner.text)
    ? `${stem}_${inner.text}`
    : `${stem}_(${inner.text.replace(/(?<=\d), (?=\d)/g, ",")})`;
  return atom(text, reads);
}

/** All tuples with an entry from each list. The last runs fastest. */
export const tuplesOf = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduce<T[][]>(
    (tuples, entries) => {
      if (tuples.length * entries.length > 100 * MAX_VARIABLES) leaveOut("The range is too long.");
      return tuples.flatMap((tuple) => entries.map((entry) => [...tuple, entry]));
    },
    [[]],
  );

/** The variable with indices that are not known yet, out of those that `ring` has with this stem. */
export function indexedVariable(ring: Ring, stem: string, indices: readonly Value[]): Value {
  const family = ring.variables.filter(({ key }) => key.startsWith(`${stem}(`) || key.startsWith(`${stem}{`));
  if (
    family.length === 0 ||
    !family.every((it) => ring.declarations.isRegular(it)) ||
    ring.declarations.hasLetterIndex(stem)
  )
    leaveOut(`The variables \`${stem}\` have other names here, so their index has to be known.`);
  return { kind: "polynomial", ring, code: subscripted(stem, indices, ring), isVariable: true, isTerm: true };
}
