// Checks on operands that several functions share.
import { Refusal } from "../../problem";
import type { Ideal } from "../../values/live";
import type { Engine } from "../operation";

/** The whole ring passes, since R/I is then finite-dimensional too. */
export function zeroDimensional(engine: Engine, I: Ideal): Ideal {
  if (I.dimension() <= 0) return I;
  const free = I.hilbertSeries() ? engine.independentSet(I).map((i) => I.ring.names[i]) : [];
  const which = free.length === 1 ? `the variable ${free[0]} is` : `the variables ${free.join(", ")} are`;
  const message = `The ideal is not zero-dimensional: it has dimension ${I.dimension()}${free.length > 0 ? `, and ${which} free` : ""}.`;
  throw new Refusal("not-zero-dimensional", message);
}

export function overRationals(name: string, I: Ideal): Ideal {
  const { field } = I.ring;
  if (field.name === "QQ") return I;
  throw new Refusal(
    "undefined",
    `\`${name}\` works over QQ. Over ${field.name}, \`minimalPrimes\` gives the components.`,
  );
}
