// Values on their way from one ring to another.
import { leaveOut } from "../left-out";
import { atom, type Code, called, isOpen } from "./code";
import { list } from "./lists";
import { allVariables, isLocal, referenceTo, ringOf, variableOf } from "./rings";
import { codeOf, integer, isNumber, nounOf, type Ring, specimenOf, type Value } from "./value";

const isWithin = (small: Ring, large?: Ring): boolean =>
  Boolean(large) && (small === large || isWithin(small, large?.base));

/** The same text, read in `ring`. Numbers become its elements. */
export function readIn(ring: Ring, value: Value): Value {
  const reading = (code?: Code): Code | undefined => code && { ...code, reads: ring };
  if (value.kind === "list" && value.items && !value.isFormula)
    return { ...list(value.items.map((item) => readIn(ring, item))), sort: value.sort };
  const isParameter = ring.coefficients.generators.some(({ key }) => key === value.text);
  const symbols = value.ring && value.ring !== ring ? allVariables(value.ring) : undefined;
  const becomesConstant = symbols?.every(({ name }) => ring.coefficients.generators.some((it) => it.name === name));
  return {
    ...value,
    ring,
    kind: isNumber(value) ? "polynomial" : value.kind,
    known: undefined,
    code: reading(value.code),
    inner: reading(value.inner),
    parts: undefined,
    isConstant: value.isConstant || isNumber(value) || isParameter || becomesConstant,
    isVariable: value.isVariable && !isParameter,
    isTerm: value.isTerm || isNumber(value),
    isBasis: false,
    items: value.items?.map((item) => readIn(ring, item)),
    item: value.item && readIn(ring, value.item),
    generators: value.generators && readIn(ring, value.generators),
  };
}

/** Brings values into the largest of their rings, as the other systems do unasked. Numbers stay numbers. */
export function inOneRing(values: readonly Value[]): { ring?: Ring; values: readonly Value[] } {
  let ring: Ring | undefined;
  let areAlike = true;
  const ringsIn = (value: Value): Ring[] =>
    value.ring ? [value.ring] : value.kind === "list" ? (value.items?.flatMap(ringsIn) ?? []) : [];
  for (const value of values) {
    for (const own of ringsIn(value)) {
      areAlike &&= own === (ring ?? own);
      if (!ring || isWithin(ring, own)) ring = own;
      else if (!isWithin(own, ring)) leaveOut("It mixes values of two rings.");
    }
  }
  const largest = ring;
  const brought = (value: Value): Value => {
    if (!largest || value.ring === largest) return value;
    if (value.ring) return movedByName(value, largest);
    if (value.kind === "matrix") return readIn(largest, value);
    return !areAlike && value.kind === "list" && value.items
      ? { ...list(value.items.map(brought)), sort: value.sort }
      : value;
  };
  return { ring, values: values.map(brought) };
}

/** The image under a function that is applied entry by entry, and writes `code` around what it is given. */
export function imageOf(value: Value, ring: Ring, image: (code: Code) => Code): Value {
  if (!["polynomial", "ideal", "span", "matrix", "list"].includes(value.kind) && !isNumber(value))
    leaveOut(`It cannot be applied to ${nounOf(value)}.`);
  if (!value.ring && value.kind !== "list") return readIn(ring, value);
  const isSmall = (value.code?.text.length ?? 0) < 100_000;
  return {
    ...specimenOf(value, value.code && image(value.code)),
    ring,
    isVariable: false,
    isTerm: false,
    isConstant: false,
    isFormula: value.kind === "list",
    item: value.item && imageOf(value.item, ring, image),
    items: isSmall ? value.items?.map((item) => imageOf(item, ring, image)) : undefined,
    generators: value.generators && imageOf(value.generators, ring, image),
  };
}

const namesOf = (ring: Ring): string[] =>
  [...allVariables(ring), ...ring.coefficients.generators].map(({ name }) => name);
const hasIntegersOrRationals = ({ coefficients }: Ring): boolean =>
  coefficients.text === "QQ" || coefficients.text === "ZZ";

/** Each variable goes to the one of its name, and to 0 if there is none. */
export function movedByName(value: Value, target: Ring): Value {
  const source = value.ring;
  if (source === target) return value;
  if (!source) return value.code ? readIn(target, value) : leaveOut(`It cannot move ${nounOf(value)} to a ring.`);
  if (
    (source.modulus || isLocal(source)) &&
    !isWithin(source, target) &&
    !(isLocal(source) && isLocal(target) && !source.modulus)
  ) {
    // Only the generators as they were written have a meaning outside their ring.
    const written = value.kind === "ideal" ? value.generators : value;
    if (!source.ignoresModulus && source.modulus) leaveOut("The result depends on representatives modulo an ideal.");
    if (!written?.isWritten) leaveOut("The result depends on the generators that the other system would choose.");
  }
  const available = namesOf(target);
  const hasAll = namesOf(source).every((name) => available.includes(name));
  const hasSameField = source.coefficients.text === target.coefficients.text;
  if (!hasSameField && !isWithin(source, target)) {
    if (!hasIntegersOrRationals(source) || !hasAll) leaveOut("The two rings have different coefficients.");
    if (
      value.kind === "span" ||
      (value.kind === "ideal" && !value.isListed && target.coefficients.text.startsWith("GF"))
    )
      leaveOut("The result depends on the generators that the other system would choose.");
  }
  if (hasAll && value.isWritten) return readIn(target, value);
  if (hasAll)
    return imageOf(value, target, (code) => called("substitute", withoutVariables(code, target), referenceTo(target)));
  const images = allVariables(source).map((it) => (available.includes(it.name) ? variableOf(target, it) : integer(0)));
  return mapped(ringMap(source, target, list(images)), value);
}

/** A name for code that reads another ring, since one statement has one current ring. */
function withoutVariables(code: Code, target: Ring): Code {
  return code.reads && !isOpen(code) ? target.declarations.helper("let", "moved", code).reference : code;
}

export function ringMap(source: Ring, target: Ring, images: Value): Value {
  if (images.isUnordered || source.inherited.length > 0 !== (images.items?.length ?? 0) > source.variables.length)
    leaveOut("The images do not match the variables.");
  if (images.items && images.items.length !== allVariables(source).length)
    leaveOut("The images do not match the variables.");
  const given = images.ring === target || !images.items ? images : list(images.items.map((it) => promoted(it, target)));
  // The images are read in the target, whichever ring is current.
  const code = called("map", referenceTo(source), referenceTo(target), atom(codeOf(promoted(given, target)).text));
  return { kind: "map", ring: source, target, code };
}

/** As an element of a ring that contains its own. */
export const promoted = (value: Value, ring: Ring): Value =>
  !value.ring || isWithin(value.ring, ring) ? movedByName(value, ring) : leaveOut("It mixes values of two rings.");

export function mapped(map: Value, value: Value): Value {
  const [source, target] = [ringOf(map), map.target as Ring];
  const code = codeOf(map);
  if (isOpen(code)) leaveOut("A ring map needs a name here.");
  const name = code.text.startsWith("map(") ? source.declarations.helper("let", "phi", code).reference : code;
  // The argument is read in the source.
  return imageOf(promoted(value, source), target, ({ text }) => called(name, atom(text)));
}

/** All at once. The values are in the ring of `value`, or are numbers. */
export function substituted(value: Value, pairs: readonly (readonly Value[])[]): Value {
  if (pairs.length === 0) return value;
  const ring = value.ring ?? ringOf(pairs[0][0]);
  if (ring.modulus || isLocal(ring)) {
    if (ring.modulus || value.kind !== "polynomial") leaveOut("In this ring the result depends on representatives.");
  }
  const names = pairs.map(([variable]) => codeOf(variable).text);
  if (pairs.some(([variable]) => !variable.isVariable) || new Set(names).size < names.length)
    leaveOut("Only distinct variables can be replaced.");
  const equations = pairs.map((pair): Code => {
    const [variable, image] = pair.map((side) => codeOf(promoted(side, ring)));
    return atom(`${variable.text} = ${image.text}`, ring);
  });
  return imageOf(value, ring, (code) => called("substitute", code, ...equations));
}
