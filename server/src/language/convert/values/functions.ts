// Calls of our own functions: the type of each result, and the rings in which the other systems mean the same by it.
import { leaveOut } from "../left-out";
import { atom, called } from "./code";
import { computedIdeal, listOfIdeals } from "./ideals";
import { formula } from "./lists";
import { inOneRing, promoted } from "./moving";
import { isByDegree } from "./orders";
import { isLocal } from "./rings";
import { codeOf, type Kind, type Ring, type Value } from "./value";

const CONDITIONS = {
  field: [(ring) => ring.coefficients.isField, "over the integers"],
  global: [(ring) => !isLocal(ring), "under a local order"],
  polynomial: [(ring) => !ring.modulus, "in a quotient ring"],
  modulus: [(ring) => !ring.ignoresModulus, "in a quotient ring"],
  order: [(ring) => !ring.hasOtherOrder, "under this ring's order"],
  degrees: [(ring) => !ring.hasOtherDegrees, "with these degrees of the variables"],
  graded: [(ring) => isByDegree(ring.blocks), "under an order that does not go by degree"],
} satisfies Record<string, readonly [(ring: Ring) => boolean, string]>;

type Condition = keyof typeof CONDITIONS;
type Result = Kind | "ideals" | "polynomials";

const AFFINE: readonly Condition[] = ["field", "global", "polynomial"];

const GROUPS: readonly (readonly [readonly Condition[], Partial<Record<Result, string>>])[] = [
  [[], { ideal: "groebner intersect quotient saturate minors permanents pfaffians", polynomial: "det trace" }],
  [["polynomial"], { polynomial: "diff", polynomials: "coefficients" }],
  [["field"], { integer: "dim", answer: "vectorSpaceDim" }],
  [["field", "global"], { ideal: "eliminate kernel" }],
  [
    ["global", "modulus"],
    {
      ideal: "radical equidimensionalHull equidimensionalRadical localize",
      ideals: "minimalPrimes associatedPrimes embeddedPrimes components",
      decomposition: "decompose",
      boolean: "isPrime isPrimary isRadical isMaximal inRadical isZeroDimensional",
    },
  ],
  [AFFINE, { integer: "codim rank", ideal: "symbolicPower", polynomial: "resultant discriminant", answer: "factor" }],
  [["field", "polynomial", "degrees"], { ideal: "tangentCone", integer: "milnorNumber tjurinaNumber" }],
  [["field", "polynomial", "order"], { ideal: "leadingIdeal" }],
  [["polynomial", "order"], { polynomial: "leadingTerm leadingMonomial leadingCoefficient", polynomials: "monomials" }],
  [["field", "global", "order"], { polynomial: "normalForm" }],
  [["field", "degrees", "graded"], { integer: "degree hilbertFunction", answer: "hilbertSeries hilbertPolynomial" }],
  [
    [...AFFINE, "degrees"],
    { resolution: "resolution", answer: "betti", integer: "regularity", boolean: "isHomogeneous" },
  ],
];

const SIGNATURES = new Map(
  GROUPS.flatMap(([conditions, results]) =>
    Object.entries(results).flatMap(([result, names]) =>
      names.split(" ").map((name) => [name, { result: result as Result, conditions }] as const),
    ),
  ),
);

export const isCallable = (name: string): boolean => SIGNATURES.has(name);

export function requireOf(ring: Ring, what: string, ...conditions: readonly Condition[]): void {
  const failed = conditions.find((condition) => !CONDITIONS[condition][0](ring));
  if (failed) leaveOut(`${what} may mean something else ${CONDITIONS[failed][1]}.`);
}

export function ours(name: string, ...given: readonly Value[]): Value {
  const { result, conditions } = SIGNATURES.get(name) ?? leaveOut(`\`${name}\` is not converted.`);
  const { ring, values } = inOneRing(given);
  if (!ring?.declaration) return leaveOut(`\`${name}\` is converted only in a ring with variables.`);
  const isOfPolynomial = name === "degree" && values[0].kind !== "ideal";
  requireOf(ring, `\`${name}\``, ...(isOfPolynomial ? (["polynomial", "degrees"] as const) : conditions));
  const code = called(name, ...values.map((value) => codeOf(value)));
  if (result === "ideals") return listOfIdeals(code, ring);
  if (result === "polynomials") return formula(code, { kind: "polynomial", ring });
  const hasRing = !["integer", "boolean", "answer"].includes(result);
  return {
    kind: result,
    code,
    ring: hasRing ? ring : undefined,
    isBasis: name === "groebner",
    isConstant: name === "leadingCoefficient",
  };
}

/** The ideal is read in the ring that the map goes to. */
export function preimage(map: Value, ideal: Value): Value {
  const [source, target] = [map.ring as Ring, map.target as Ring];
  for (const ring of [source, target]) requireOf(ring, "`preimage`", "field", "global");
  return computedIdeal(called("preimage", codeOf(map), atom(codeOf(promoted(ideal, target)).text)), source);
}

export const primaryComponents = (I: Value): Value => ours("components", ours("decompose", I));
