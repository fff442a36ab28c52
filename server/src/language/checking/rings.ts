import { grevlex } from "../../algebra/polynomial/order";
import { rearranged } from "../builtins/operation";
import { CONSTRUCTORS } from "../builtins/operators";
import { clip, oneLine, Refusal, Spoiled, spanning } from "../problem";
import type { Expression, RingStatement } from "../syntax/tree";
import { generatorNames } from "../values/field";
import { describeRing, type RingDescription, symbolIndices } from "../values/ring";
import { SHAPES } from "../values/shapes";
import { BOOLEAN } from "../values/types";
import { application, wrongType } from "./applications";
import { checkCoefficients } from "./coefficients";
import type { Context } from "./context";
import { checkExpression, checkGenerator } from "./expressions";
import { checkOrder } from "./orders";
import { premisesOf, structureOf, withPremises } from "./premises";
import { checkIn } from "./ring-maps";
import type { DeclaredRing } from "./scope";
import type { Term } from "./term";
import { expandVariables, type NamedRange, namedRange } from "./variables";

const ALL_SETTLED = rearranged(
  [],
  () => BOOLEAN,
  () => ({ kind: "boolean", value: true }),
);

/** `term` evaluates the premises that this statement brings, so that their errors are reported here. */
export function checkRing(statement: RingStatement, context: Context): { ring: DeclaredRing; term?: Term } {
  const named = namedCover(statement, context);
  const { cover, moduli, ranges } = named ?? writtenCover(statement, context);
  const description = moduli.reduce<RingDescription>(
    (ring, modulus) => (modulus ? quotientOf(ring, modulus, context) : ring),
    cover,
  );
  const own = premisesOf(description)
    .slice(named ? premisesOf(cover).length : 0)
    .map(({ term }) => term);
  return {
    ring: { kind: "ring", name: statement.name.name, description, variableIndices: symbolIndices(description), ranges },
    term: own.length > 0 ? application(ALL_SETTLED, own, undefined, spanning(own[0], own.at(-1))) : undefined,
  };
}

interface Cover {
  readonly cover: RingDescription;
  readonly moduli: readonly (Expression | undefined)[];
  readonly ranges?: readonly NamedRange[];
}

/** The R of `ring S = R / I`. */
function namedCover({ coefficients, variables, modulus, order }: RingStatement, { scope }: Context): Cover | undefined {
  const binding = variables || coefficients.groups.length > 0 ? undefined : scope.lookUp(coefficients.name.name);
  if (binding?.kind === "broken") throw new Spoiled();
  if (binding?.kind !== "ring") return undefined;
  if (order) throw new Refusal("invalid-ring", `This ring has the order of ${coefficients.name.name}.`, order);
  return { cover: binding.description, moduli: [coefficients.characteristic, modulus] };
}

function writtenCover(statement: RingStatement, context: Context): Cover {
  const { coefficients, order: written } = statement;
  const { field, premises, modulus } = checkCoefficients(coefficients, context);
  const ranges = statement.variables?.flatMap((range) => namedRange(range, context, checkExpression));
  if (!ranges?.length) throw new Refusal("invalid-ring", "A ring needs variables, as in `QQ[x, y]`.", coefficients);
  const variables = expandVariables(ranges);
  const clash = generatorNames(field).find((name) => variables.includes(name));
  if (clash) {
    const message = `\`${clash}\` is a generator of the field, and cannot be a variable too.`;
    throw new Refusal(
      "invalid-ring",
      message,
      ranges.find((range) => expandVariables([range]).includes(clash)),
    );
  }
  const order = written ? checkOrder(written, variables.length, context) : grevlex(variables.length);
  return {
    cover: withPremises(describeRing(field, variables, order), premises),
    moduli: [modulus, statement.modulus],
    ranges,
  };
}

function quotientOf(cover: RingDescription, modulus: Expression, context: Context): RingDescription {
  const written = checkIn(cover, modulus, context, checkGenerator);
  if (!SHAPES.ideal.accepts(written.type)) throw wrongType("A quotient ring needs an ideal", written, context);
  const term = written.type.kind === "ideal" ? written : application(CONSTRUCTORS.ideal, [written], cover, written);
  const text = clip(oneLine(context.quote(modulus)), 40);
  const quotient = { ...cover, key: `${cover.key}/${structureOf(term)}`, quotient: { cover, text } };
  return withPremises(quotient, [...premisesOf(cover), { term, quotient }]);
}
