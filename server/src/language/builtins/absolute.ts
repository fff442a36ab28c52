// Absolute primes as plain data, since each lies in a ring that the file does not declare.
import { asGenerated } from "../../algebra/polynomial/generated-field";
import { numbered, symbolNames } from "../printing/numbered";
import type { Ideal } from "../values/live";
import type { AbsoluteParts } from "../values/value";
import type { Engine } from "./operation";

/** Of a prime over QQ. */
export function absoluteParts(engine: Engine, given: Ideal): AbsoluteParts {
  const taken = (name: string): boolean => given.ring.names.includes(name);
  let generator = [..."abcdθ"].find((name) => !taken(name)) ?? "θ0";
  while (taken(generator)) generator += "0";
  const { prime, component, conjugates } = engine.absoluteComponent(given, generator);
  const { ring } = component;
  const field = asGenerated(ring.field);
  const shown = (ideal: Ideal): string[] => engine.shortGenerators(ideal).map((f) => `${numbered(f)}`);
  return {
    prime: prime.basis().map(String),
    dimension: prime.dimension(),
    conjugates,
    field: ring.field.name,
    generator: field && generator,
    minimalPolynomial: field?.relations[0].toString(),
    component: component.basis().map(String),
    shown: {
      names: symbolNames(ring),
      prime: shown(prime),
      component: shown(component),
      degree: Number(engine.degree(prime)) / conjugates,
    },
  };
}
