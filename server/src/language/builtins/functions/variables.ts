// What is made from a ring's variables, and substitution for them.
import { roughBinomial } from "../../../algebra/combinatorics";
import { Matrix } from "../../../algebra/linear/matrix";
import { Refusal } from "../../problem";
import type { Live, Polynomial, Ring } from "../../values/live";
import { type RingDescription, ringOf } from "../../values/ring";
import { entriesOf } from "../../values/shapes";
import { requireRoom } from "../../values/sizes";
import { listOf, type Type } from "../../values/types";
import { listValue, polynomialValue } from "../../values/value";
import { checkPower } from "../expansion";
import { wholeNumber } from "../numbers";
import {
  type Builtin,
  builtin,
  type Computation,
  computed,
  type Engine,
  inCurrentRing,
  rearranged,
} from "../operation";

const polynomialsIn = (ring?: RingDescription): Type => listOf({ kind: "polynomial", ring });

const VARIABLES_OF = rearranged(["ring"], polynomialsIn, (_, ring) =>
  listValue(ring.variables.map((_name, i) => polynomialValue(ring, ringOf(ring).variable(i)))),
);

function withFewMonomials(ring: Ring, degree: number): Ring {
  requireRoom(roughBinomial(ring.size - 1 + degree, degree));
  return ring;
}

function genericMatrix(first: number, rows: number, columns: number, ring: Ring): Matrix<unknown> {
  if (rows > 0 && columns > 0 && first + rows * columns <= ring.size)
    return Matrix.tabulate(ring, rows, columns, (i, j) => ring.variable(first + i * columns + j));
  if (rows === 0 || columns === 0) throw new Refusal("undefined", "A generic matrix needs a row and a column.");
  const message = `This needs ${rows * columns} variables, but from \`${ring.names[first]}\` on there are ${ring.size - first}.`;
  throw new Refusal("undefined", message);
}

const inRing = (type: Type, ring?: RingDescription): Type => {
  if (type.item) return listOf(inRing(type.item, ring));
  if (type.kind === "number" || type.kind === "nothing") return type;
  return { kind: type.kind === "factorization" ? "polynomial" : type.kind, ring };
};

const itemsOf = (live: Live): readonly Live[] => (live.kind === "list" ? live.items : []);

function substituted(engine: Engine, value: Live, equations: Live, target: Ring): Live {
  const replacements = itemsOf(equations).map((equation) => {
    const [symbol, image] = itemsOf(equation).flatMap((side) => (side.kind === "polynomial" ? side.value : []));
    return [symbol, image] as const;
  });
  let known: ReturnType<Engine["substitution"]> | undefined;
  const mapOf = (source: Ring, polynomials: readonly Polynomial[]) => {
    known ??= engine.substitution(source, target, replacements);
    for (const [symbol, image] of replacements.filter(([it, by]) => !it.isConstant() && !by.isZero())) {
      const [x] = symbol.support();
      checkPower(
        [image],
        polynomials.reduce((most, f) => Math.max(most, f.degreeIn(x)), 0),
      );
    }
    return known;
  };
  const image = (f: Polynomial): Polynomial => mapOf(f.ring, [f]).polynomial(f);
  const within = (live: Live): Live => {
    switch (live.kind) {
      case "list":
        return { kind: "list", items: live.items.map(within) };
      case "factorization":
        return { kind: "polynomial", value: image(live.expanded) };
      case "polynomial":
        return { kind: "polynomial", value: image(live.value) };
      case "ideal":
        return { kind: "ideal", value: mapOf(live.value.ring, live.value.generators).ideal(live.value) };
      case "matrix": {
        const rows = live.value.rows.map((row) => row.map(image));
        return { kind: "matrix", value: new Matrix(target, rows, live.value.columnCount) };
      }
      default:
        return live;
    }
  };
  return within(value);
}

/** Its second operand is a list of pairs: a variable of the first operand's ring, and its value in the ring of the result. */
export const SUBSTITUTE: Computation = {
  parameters: ["any", "list"],
  resultType: (ring, [value]) => inRing(value, ring),
  compute: (engine, [value, equations], target) => substituted(engine, value, equations, target),
};

export const VARIABLES: readonly Builtin[] = [
  builtin("variables(R)", "The variables of a ring, as a list.", [
    VARIABLES_OF,
    inCurrentRing({ ...VARIABLES_OF, parameters: [] }),
  ]),
  builtin(
    "monomialsOfDegree(d)",
    "The monomials of total degree d in the variables of the current ring, largest first.",
    inCurrentRing(
      computed(["natural"], "polynomials", (engine, d, ring) => engine.monomialsOfDegree(withFewMonomials(ring, d), d)),
    ),
  ),
  builtin(
    "randomForm(d, seed)",
    "A form of degree d in the current ring, with random coefficients that depend only on the arguments.",
    inCurrentRing(
      computed(["natural", "number"], "polynomial", (engine, d, seed, ring) =>
        engine.randomForm(withFewMonomials(ring, d), d, wholeNumber(seed)),
      ),
    ),
  ),
  builtin(
    "genericMatrix(x, rows, columns)",
    "The matrix whose entries, row by row, are the variables from x on.",
    computed(["variable", "natural", "natural"], "matrix", (_, x, rows, columns, ring) =>
      genericMatrix(x, rows, columns, ring),
    ),
  ),
  builtin(
    "generators(I)",
    "The generators of an ideal as a list, which for a written ideal are the written ones.",
    rearranged(["ideal"], polynomialsIn, ([ideal]) => listValue(entriesOf(ideal))),
  ),
  builtin(
    "substitute(X, x = a, ...)",
    "A polynomial, ideal, matrix or list with variables replaced, all at once. `substitute(X, S)` moves it to the ring S by the variables' names.",
    SUBSTITUTE,
  ),
];
