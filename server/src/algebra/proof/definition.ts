// The definition of a decomposition, checked clause by clause in any ring that can answer a few questions exactly.

/** What a decomposition claims to be. In an irreducible one a prime may repeat. */
export type Definition = "primary" | "irreducible" | "canonical";

export interface Verification {
  readonly valid: boolean;
  readonly proved: string[];
  readonly reliedOn: string[];
  readonly failure?: string;
}

export interface Claim<I> {
  readonly primary: I;
  readonly prime: I;
  readonly embedded: boolean;
}

/** Questions on ideals of type I. Each may take for granted what the ones before it have shown of a component. */
export interface Witness<I> {
  includes(outer: I, inner: I): boolean;
  /** Of one or more ideals. */
  intersect(ideals: readonly I[]): I;
  isIntersection(ideal: I, ideals: readonly I[]): boolean;
  hasRadical(component: Claim<I>): boolean;
  isPrime(ideal: I): boolean;
  isPrimary(component: Claim<I>): boolean;
  isIrreducible(component: Claim<I>): boolean;
  /** I + P·J. */
  thicken(ideal: I, prime: I, thick: I): I;
  /** Whether the component is the hull of an ideal inside it that has the same radical. */
  isHull(component: Claim<I>, inner: I): boolean;
}

/** What it proves, and what it has to say if that is false. */
type Clause = [claim: string, fault: () => string | undefined];

export function verdict<I>(
  witness: Witness<I>,
  ideal: I,
  components: readonly Claim<I>[],
  definition: Definition,
): Verification {
  const proved: string[] = [];
  for (const [claim, fault] of clauses(witness, ideal, components, definition)) {
    const failure = fault();
    if (failure) return { valid: false, proved, reliedOn: [], failure };
    proved.push(claim);
  }
  return { valid: true, proved, reliedOn: [] };
}

function* clauses<I>(
  witness: Witness<I>,
  ideal: I,
  components: readonly Claim<I>[],
  definition: Definition,
): Generator<Clause> {
  const each = (holds: (component: Claim<I>) => boolean, fault: string) => (): string | undefined => {
    const index = components.findIndex((component) => !holds(component));
    return index < 0 ? undefined : `Component ${index + 1} ${fault}.`;
  };
  const primaries = (parts: readonly Claim<I>[]): I[] => parts.map(({ primary }) => primary);
  yield [
    "The components intersect to the ideal.",
    () =>
      witness.isIntersection(ideal, primaries(components))
        ? undefined
        : "The components do not intersect to the ideal.",
  ];
  yield [
    "Each component and its prime have the same radical.",
    each(witness.hasRadical, "does not have its prime as its radical"),
  ];
  yield ["Each listed prime is prime.", each(({ prime }) => witness.isPrime(prime), "has a prime that is not prime")];
  yield ["Each component is primary.", each(witness.isPrimary, "is not primary")];

  // Localized at a component's prime, only the components whose primes lie in it remain.
  const inside = new Map(
    components.map((outer) => [
      outer,
      components.filter((it) => it !== outer && witness.includes(outer.prime, it.prime)),
    ]),
  );
  const below = (component: Claim<I>): Claim<I>[] => inside.get(component) ?? [];
  const strictlyBelow = (outer: Claim<I>): Claim<I>[] => below(outer).filter((inner) => !below(inner).includes(outer));
  const isNeededBeside = (component: Claim<I>, others: readonly I[]): boolean =>
    others.length === 0 || !witness.includes(component.primary, witness.intersect(others));
  const isNeeded = (component: Claim<I>): boolean => isNeededBeside(component, primaries(below(component)));
  if (definition === "irreducible") {
    yield ["Each component is irreducible.", each(witness.isIrreducible, "is not irreducible")];
    yield ["No component can be left out.", each(isNeeded, "is redundant")];
  } else {
    yield [
      "The primes are distinct, and no component can be left out.",
      each((it) => strictlyBelow(it).length === below(it).length && isNeeded(it), "is redundant, or repeats a prime"),
    ];
  }
  yield [
    "The embedded components are those marked so.",
    each((it) => it.embedded === strictlyBelow(it).length > 0, "is wrongly marked"),
  ];
  if (definition !== "canonical") return;

  /** Ojeda and Piedra, theorem 1.4: it is the hull of I + P^e, and the hull of I + P^(e-1) could not take its place. */
  const isCanonical = (component: Claim<I>): boolean => {
    const { primary, prime } = component;
    let [previous, thick]: [I | undefined, I] = [undefined, prime];
    while (!witness.includes(primary, thick)) [previous, thick] = [thick, witness.thicken(ideal, prime, thick)];
    if (!previous) return true;
    return witness.isHull(component, thick) && isNeededBeside(component, [previous, ...primaries(below(component))]);
  };
  yield [
    "Each embedded component is the canonical one.",
    each((it) => !it.embedded || isCanonical(it), "is not the canonical one"),
  ];
}
