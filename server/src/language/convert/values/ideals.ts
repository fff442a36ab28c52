// Ideals, and what is known of the generators that the other system has for them.
import { ifPossible, leaveOut } from "../left-out";
import { powerCode, productCode, sumCode, test, total } from "./arithmetic";
import { type Code, called, entries, LEVEL, write } from "./code";
import { concatenated, formula, isListOf, isVector, list } from "./lists";
import { inOneRing, promoted, readIn } from "./moving";
import { codeOf, isScalar, nounOf, type Ring, type Value } from "./value";

export const computedIdeal = (code: Code, ring?: Ring): Value => ({ kind: "ideal", code, ring });

/** Around a comparison, angle brackets would be hard to read. */
const inAngles = (inner: Code): Code =>
  / [<>]=? /.test(inner.text) ? called("ideal", inner) : write(LEVEL.atom, "<", inner, ">");

const isSpelled = ({ kind, inner, isFormula }: Value): boolean => kind === "list" && Boolean(inner) && !isFormula;

/** Of polynomials, ideals, spans and lists of them. `home` is the ring, where the other system names it. */
export function idealOf(given: readonly Value[], home?: Ring): Value {
  const spread = given.flatMap(
    (value) => (value.kind === "list" && (isSpelled(value) || !value.code) && value.items) || value,
  );
  if (spread.some((value) => value.kind === "list" && value.items && (isSpelled(value) || !value.code)))
    return idealOf(spread, home);
  const found = home
    ? { ring: home, values: spread.map((it) => (it.ring ? promoted(it, home) : it)) }
    : inOneRing(spread);
  const { ring } = found;
  if (!ring?.declaration) return leaveOut("Lasker has ideals only in rings with variables.");
  const parts = found.values.map((part): Value => {
    if (isScalar(part) || isVector(part)) return part.ring ? part : readIn(ring, part);
    if (part.kind === "ideal" || part.kind === "span") return part;
    return isListOf(part, ({ kind }) => kind === "ideal")
      ? total("sum", part)
      : leaveOut(`An ideal cannot be made of ${nounOf(part)}.`);
  });
  const [first] = parts;
  if (parts.length === 1 && first.kind === "ideal") return first;
  if (parts.length === 1 && first.kind === "span")
    return { ...computedIdeal(codeOf(first), ring), isBasis: first.isBasis };
  const inner = parts.length === 1 && first.inner ? first.inner : entries(parts.map((part) => codeOf(part)));
  const code = {
    ...inAngles(parts.length > 0 ? inner : { ...inner, text: "0" }),
    reads: inner.reads ?? (parts.length > 0 ? undefined : ring),
  };
  const isListed =
    parts.length > 0 && parts.every((part) => isScalar(part) || (part.kind === "list" && part.items?.length !== 0));
  const isWritten = parts.every((part) => part.isWritten);
  return { kind: "ideal", ring, code, generators: allGenerators(parts), isListed, isWritten, parts };
}

function allGenerators(parts: readonly Value[]): Value | undefined {
  if (parts.every(isScalar)) return list(parts);
  const lists = parts.map((part) => (isScalar(part) ? list([part]) : part.kind === "list" ? part : part.generators));
  return lists.includes(undefined) ? undefined : ifPossible(() => concatenated(...(lists as Value[])));
}

/** A polynomial stands for the ideal that it generates. */
const asIdeals = (values: readonly Value[]): Value[] => {
  const { ring, values: brought } = inOneRing(values);
  return brought.map((value) => (value.kind === "ideal" ? value : idealOf([value], ring)));
};

/** `keepsGenerators` says that the other system lists those of one ideal after those of the other. */
export function idealSum(a: Value, b: Value, keepsGenerators = false): Value {
  const parts = asIdeals([a, b]);
  const [I, J] = parts;
  const isZero = I.isWritten && I.code?.text === "<0>";
  const sum = computedIdeal(isZero ? codeOf(J) : sumCode(I, "+", J), I.ring);
  return { ...sum, parts, generators: keepsGenerators ? allGenerators(parts) : undefined };
}

export function idealProduct(a: Value, b: Value): Value {
  const [I, J] = asIdeals([a, b]);
  return computedIdeal(productCode(I, "*", J), I.ring);
}

export const idealPower = (I: Value, exponent: Value): Value => computedIdeal(powerCode(I, exponent), I.ring);

export function idealQuotient(a: Value, b: Value): Value {
  const [I, J] = asIdeals([a, b]);
  return computedIdeal(write(LEVEL.test, codeOf(I, LEVEL.sum), " : ", codeOf(J, LEVEL.sum)), I.ring);
}

export function contained(small: Value, large: Value): Value {
  const [, I] = asIdeals([small, large]);
  return test(small, "in", I);
}

/** Generators that only the other system knows. `sort` says what holds them. */
export const spanOf = (I: Value, sort: Value["sort"] = "list"): Value => ({
  kind: "span",
  code: codeOf(I),
  ring: I.ring,
  sort,
  isBasis: I.isBasis,
});

/** A list, or a span if the other system would have chosen them. */
export const generatorsOf = (I: Value): Value =>
  I.generators ? { ...I.generators, sort: "list", parts: undefined } : spanOf(I);

export const knownGenerators = (I: Value): Value =>
  I.generators ?? leaveOut("It depends on the generators that the other system would choose for an ideal.");

export const listOfIdeals = (code: Code, ring?: Ring): Value => formula(code, { kind: "ideal", ring }, true);

/**
 * The minors of a Jacobian matrix depend on the generators, but their sum with the ideal does not: it is the preimage
 * of a Fitting ideal of the module of differentials.
 */
export const relativeTo = (I: Value, value: Value): Value => ({
  kind: "relative",
  generators: I,
  item: value,
  ring: I.ring,
});

export function sumWithRelative(I: Value, relative: Value): Value | undefined {
  const isModulus = relative.generators?.code?.text === I.code?.text;
  return isModulus && relative.item?.kind === "ideal" ? idealSum(I, relative.item) : undefined;
}
