// The functions for every ring, on the ideals of K[x] that the algorithms themselves take.
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { FieldIdeal, fieldIdeal } from "../../server/src/algebra/rings/over-field";
import * as functions from "../../server/src/language/builtins/engine";

function converted(value, convert) {
  if (Array.isArray(value)) return value.map((entry) => converted(entry, convert));
  if (!value?.primary) return convert(value);
  return { ...value, primary: convert(value.primary), prime: convert(value.prime) };
}

const wrapped = (value) => converted(value, (it) => (it instanceof Ideal ? fieldIdeal(it) : it));
const unwrapped = (value) => converted(value, (it) => (it instanceof FieldIdeal ? it.plain : it));

export const engine = Object.fromEntries(
  Object.entries(functions).map(([name, run]) => [name, (...operands) => unwrapped(run(...wrapped(operands)))]),
);
