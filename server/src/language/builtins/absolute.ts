// Absolute primes as plain data, since each lies in a ring that the file does not declare.
import { absolutePrime } from "../../algebra/absolute/absolute-primes";
import type { Rational } from "../../algebra/coefficients/rationals";
import { shortGenerators } from "../../algebra/ideal/generators";
import type { Ideal as IdealOver } from "../../algebra/ideal/ideal";
import { asGenerated } from "../../algebra/polynomial/generated-field";
import { moveTo } from "../../algebra/polynomial/transform";
import { numbered, symbolNames } from "../printing/numbered";
import type { Ideal } from "../values/live";
import type { AbsoluteParts } from "../values/value";

/** Of a prime of QQ[x]. */
export function absoluteParts(prime: Ideal): AbsoluteParts {
  const taken = (name: string): boolean => prime.ring.names.includes(name);
  let generator = [..."abcdθ"].find((name) => !taken(name)) ?? "θ0";
  while (taken(generator)) generator += "0";
  const { conjugates, component } = absolutePrime(prime as IdealOver<Rational>, generator);
  const ring = component.ring.withOrder(prime.ring.order);
  const field = asGenerated(ring.field);
  const short = shortGenerators(component).map((f) => moveTo(ring, f));
  return {
    prime: prime.basis().map(String),
    dimension: prime.dimension(),
    conjugates,
    field: ring.field.name,
    generator: field && generator,
    minimalPolynomial: field?.relations[0].toString(),
    component: component.inRing(ring).basis().map(String),
    shown: {
      names: symbolNames(ring),
      prime: shortGenerators(prime).map((f) => `${numbered(f)}`),
      component: short.map((f) => `${numbered(f)}`),
      degree: Number(prime.degree()) / conjugates,
    },
  };
}
