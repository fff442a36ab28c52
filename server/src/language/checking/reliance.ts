// `verify` proves that a decomposition is one of its ideal. How that ideal came about is read off the terms.
import { ARITHMETIC, FUNCTIONS_BY_NAME, nameOf } from "../builtins/catalog";
import { isElementary, type Type } from "../values/types";
import type { Value } from "../values/value";
import { premisesFor } from "./premises";
import { type Application, operandsOf, type Term } from "./term";

export const isVerification = (term: Term): boolean =>
  term.kind === "application" && !!FUNCTIONS_BY_NAME.get("verify")?.overloads.includes(term.operation);

/** A decomposition of a module is one like any other here. */
const kindOf = ({ kind }: Type): Type["kind"] => (kind === "moduleDecomposition" ? "decomposition" : kind);

const innermost = (type: Type): Type["kind"] => (type.item ? innermost(type.item) : kindOf(type));

/** These only multiply out what is written. */
const EXPANDING = ["+", "-", "*", "^", "sum", "product"];

/** These take a basis, of matrices too. */
const SPELLED: Readonly<Record<string, string>> = { ":": "the ideal quotient `:`", "&": "the intersection `&`" };

function isWrittenOut({ operation, operands, ring }: Application): boolean {
  if ("rearrange" in operation || EXPANDING.includes(nameOf(operation) ?? "")) return true;
  // In a quotient ring, even to compare or to divide two polynomials takes a basis.
  return (
    ARITHMETIC.has(operation) &&
    !Object.hasOwn(SPELLED, nameOf(operation) ?? "") &&
    !ring?.quotient &&
    operands.every(({ type }) => isElementary(type))
  );
}

/** The names of the operations whose results the verifications in a term take on trust. */
function operationsBehind(root: Term): string[] {
  const [trusted, checked] = [new Set<string>(), new Set<string>()];
  // A term is a claim if it only carries a verdict, or a decomposition on its way to `verify`.
  const [claims, grounds] = [new Set([root]), new Set<Term>()];
  const partsOf = (term: Term): readonly Term[] => [
    ...(term.kind === "reference" ? [term.target] : term.kind === "call" ? [term.instance.body] : []),
    ...operandsOf(term),
  ];
  const moduliOf = (term: Term): Term[] =>
    premisesFor(term).flatMap((premise) => (premise.quotient ? premise.term : []));
  const nameIn = (term: Term): string | undefined =>
    term.kind === "application" && !isWrittenOut(term) ? (nameOf(term.operation) ?? "map") : undefined;

  for (const term of claims) {
    const name = isVerification(term) ? undefined : nameIn(term);
    if (name) (kindOf(term.type) === "decomposition" ? checked : trusted).add(name);
    for (const [i, part] of partsOf(term).entries()) {
      const isTest = term.kind === "conditional" && i === 0;
      const isClaim = !name && !isTest && ["boolean", "decomposition"].includes(innermost(part.type));
      (isClaim ? claims : grounds).add(part);
    }
    for (const modulus of moduliOf(term)) grounds.add(modulus);
  }
  for (const term of grounds) {
    const name = nameIn(term);
    if (name) trusted.add(name);
    // A decomposition that a name is bound to may be the source of the ideal as well as the claim.
    if (term.kind === "bound" && innermost(term.type) === "decomposition") for (const it of checked) trusted.add(it);
    for (const part of [...partsOf(term), ...moduliOf(term)]) grounds.add(part);
  }
  return [...trusted].sort();
}

const isProof = (value: Value): boolean =>
  value.kind === "list" ? value.items.some(isProof) : value.kind === "boolean" && !!value.verification?.valid;

/** The value of the term, with what its verifications relied on. */
export function withReliance(value: Value, term: Term): Value {
  if (innermost(term.type) !== "boolean" || term.kind === "reference" || !isProof(value)) return value;
  const sentences = operationsBehind(term).map(
    (name) =>
      `The result of ${SPELLED[name] ?? `\`${name}\``}, which went into the ideal or its ring and was not checked.`,
  );
  const noted = (it: Value): Value => {
    if (it.kind === "list") return { ...it, items: it.items.map(noted) };
    if (it.kind !== "boolean" || !it.verification?.valid) return it;
    const reliedOn = [...new Set([...it.verification.reliedOn, ...sentences])];
    return { ...it, verification: { ...it.verification, reliedOn } };
  };
  return noted(value);
}
