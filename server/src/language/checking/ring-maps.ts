// Calls that involve two rings. Each argument is read in the ring that it must belong to, whichever ring is current.

import { IMAGES, mapBetween, PREIMAGE, WELL_DEFINED } from "../builtins/functions/modules";
import { conversionTo } from "../builtins/operators";
import { Refusal, Spoiled, spanning } from "../problem";
import type { Call, Expression } from "../syntax/tree";
import { spell } from "../values/field";
import type { RingDescription } from "../values/ring";
import { SHAPES, type Shape } from "../values/shapes";
import { application, quoted, wrongType } from "./applications";
import type { Check, Context } from "./context";
import { unknownRing } from "./names";
import type { Term } from "./term";

/** `map(R, S, [images])`. */
export function checkMap(call: Call, context: Context, check: Check): Term {
  const usage = "map(R, S, [images])";
  const [from, to, list] = argumentsOf(call, usage, 3);
  const [source, target] = [ringNamed(from, context), ringNamed(to, context)];
  if (spell(source.field) !== spell(target.field)) {
    const [a, b] = [source, target].map((ring) => context.scope.ringText(ring));
    throw new Refusal("mixed-rings", `A map needs two rings over one field, but ${a} and ${b} differ in theirs.`, to);
  }
  const images = checkIn(target, list, context, check);
  if (!SHAPES.generators.accepts(images.type))
    throw wrongType(`\`${usage}\` needs a list of polynomials`, images, context);
  const map = application(mapBetween(source, target), [images], target, call);
  return source.quotient || source.order.local ? application(WELL_DEFINED, [map], source, call) : map;
}

/** `preimage(phi, J)`. */
export function checkPreimage(call: Call, context: Context, check: Check): Term {
  const usage = "preimage(phi, J)";
  const [first, second] = argumentsOf(call, usage, 2);
  const map = check(first, context);
  const { ring: source, target } = map.type;
  if (!target) throw wrongType(`\`${usage}\` needs a ring map`, map, context);
  const ideal = checkIn(target, second, context, check);
  if (!SHAPES.ideal.accepts(ideal.type)) throw wrongType(`\`${usage}\` needs an ideal`, ideal, context);
  return application(PREIMAGE, [map, converted(ideal, "ideal", target)], source, call);
}

/** `phi(f)`. */
export function checkImage(map: Term, call: Call, context: Context, check: Check): Term {
  const source = map.type.ring as RingDescription;
  const [written] = argumentsOf(call, `${call.callee.name}(f)`, 1);
  const operand = checkIn(source, written, context, check);
  const image = IMAGES.find(({ parameters }) => SHAPES[parameters[1]].accepts(operand.type));
  if (!image) throw wrongType("A ring map takes polynomials, an ideal or a matrix", operand, context);
  return application(image, [map, converted(operand, image.parameters[1], source)], map.type.target, call);
}

function argumentsOf(call: Call, usage: string, count: number): readonly Expression[] {
  const { callee, strategy, arguments: written } = call;
  if (strategy) throw new Refusal("wrong-type", `\`${callee.name}\` has no strategies to choose from.`, strategy);
  if (written.items.length === count) return written.items;
  const wanted = count === 1 ? "1 argument" : `${count} arguments`;
  throw new Refusal("wrong-type", `\`${usage}\` takes ${wanted}, but has ${written.items.length} here.`, call);
}

function ringNamed(expression: Expression, context: Context): RingDescription {
  const binding = expression.kind === "name" ? context.scope.lookUp(expression.name) : undefined;
  if (binding?.kind === "ring") return binding.description;
  if (binding?.kind === "broken") throw new Spoiled();
  if (expression.kind === "name" && !binding) throw unknownRing(expression, context.scope);
  throw new Refusal(
    "wrong-type",
    `${quoted(expression, context)} is not the name of a ring declared above.`,
    expression,
  );
}

export function checkIn(ring: RingDescription, expression: Expression, context: Context, check: Check): Term {
  const scope = context.scope.within(ring);
  if (scope !== context.scope) context.visits?.push({ ...spanning(expression), ring });
  const term = check(expression, { ...context, scope });
  const actual = term.type.ring;
  if (!actual || actual.key === ring.key) return term;
  const [its, wanted] = [actual, ring].map((description) => context.scope.ringText(description));
  throw new Refusal("mixed-rings", `${quoted(term, context)} is in ${its}, but must be in ${wanted} here.`, term);
}

/** Brings numbers into their ring first, since an application would bring them into that of its result. */
const converted = (term: Term, shape: Shape, ring: RingDescription): Term =>
  application(conversionTo(shape), [term], ring, term);
