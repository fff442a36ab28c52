// Computation over a number field or a field of rational functions, through its images at random places. As over QQ,
// two places give the terms, and coefficients are found only when somebody reads them.
import { withRival } from "../budget";
import type { Images, Place, Places } from "../coefficients/places";
import { Polynomial } from "../polynomial/polynomial";
import { type PolynomialRing, ringOver } from "../polynomial/ring";
import { mixHash, Random } from "../random";
import { type Computation, type Engine, firstRepeated, type Lazy, type Recipe, type Workspace } from "./engine";
import { f4Solver, type Trace } from "./f4";
import { sameShape, solveWithTrace } from "./modular-engine";
import type { Basis, Solver } from "./problem";

/** In positive characteristic there may be too few points to lift from, and the slow road is taken after these tries. */
const LIFTS = 2;

export class PlaceEngine<C> implements Engine<C> {
  private readonly chosen: Place<C>[] = [];

  /** `direct` computes in the field itself. The seed comes from the input, so that no place is fixed in advance. */
  constructor(
    readonly places: Places<C>,
    readonly direct: Solver<C>,
    readonly seed: number,
  ) {}

  placeAt(index: number): Place<C> {
    // Each has a generator of its own, since a budget may run out halfway.
    this.chosen[index] ??= this.places.random(new Random(mixHash(this.seed, index)));
    return this.chosen[index];
  }

  given(polynomials: readonly Polynomial<C>[]): Lazy<C> {
    return new Given(polynomials);
  }

  derive(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], recipe: Recipe): Lazy<C> {
    return new Derived(this, ring, inputs as Specializable<C>[], recipe);
  }

  decide<T>(ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], question: Computation<T>): T {
    return firstRepeated((k) => this.sample(k, ring, inputs, question));
  }

  sample<T>(k: number, ring: PolynomialRing<C>, inputs: readonly Lazy<C>[], look: Computation<T>): T {
    for (let index = 0, skipped = 0; ; index++) {
      const workspace = workspaceAt(this.placeAt(index), ring, inputs as Specializable<C>[]);
      if (workspace && skipped++ === k) return look(workspace);
    }
  }

  join(other: Engine<C>): Engine<C> {
    if (!(other instanceof PlaceEngine) || other.seed === this.seed) return this;
    return new PlaceEngine(this.places, this.direct, mixHash(this.seed, other.seed));
  }
}

interface Specializable<C> extends Lazy<C> {
  /** Undefined at a bad place: one where the image does not have exactly the value's terms. */
  image(place: Place<C>): Basis<unknown> | undefined;
}

function workspaceAt<C>(
  place: Place<C>,
  ring: PolynomialRing<C>,
  inputs: readonly Specializable<C>[],
  traces?: Trace[],
): Workspace<unknown> | undefined {
  const images = inputs.map((input) => input.image(place));
  if (!images.every((image) => image !== undefined)) return undefined;
  const { field } = place;
  let call = 0;
  const traced: Solver<number> = { ...f4Solver, groebner: (problem) => solveWithTrace(problem, traces ?? [], call++) };
  const solver = (typeof field.zero === "number" && traces ? traced : f4Solver) as Solver<unknown>;
  return { ...solver, ring: ringOver(ring, field), inputs: images };
}

class Given<C> implements Specializable<C> {
  private readonly images = new WeakMap<Place<C>, Basis<unknown> | undefined>();

  constructor(private readonly polynomials: Basis<C>) {}

  value(): Basis<C> {
    return this.polynomials;
  }

  shape(): Basis<unknown> {
    return this.polynomials;
  }

  image(place: Place<C>): Basis<unknown> | undefined {
    if (!this.images.has(place)) this.images.set(place, this.specialize(place));
    return this.images.get(place);
  }

  private specialize(place: Place<C>): Basis<unknown> | undefined {
    const { field } = place;
    const images: Polynomial<unknown>[] = [];
    for (const { ring, coefficients, exponents } of this.polynomials) {
      const values = coefficients.map((c) => place.image(c));
      if (values.some((c) => c === undefined || field.isZero(c))) return undefined;
      images.push(new Polynomial(ringOver(ring, field), values, exponents));
    }
    return images;
  }
}

class Derived<C> implements Specializable<C> {
  private readonly images = new WeakMap<Place<C>, Basis<unknown> | undefined>();
  /** The two places that first agreed on the terms. Whatever is lifted must have their images. */
  private witnesses?: readonly (readonly [Place<C>, Basis<unknown>])[];
  private readonly tried: [Place<C>, Basis<unknown> | undefined][] = [];
  private lifted?: Given<C>;
  /** One for each basis that the recipe computes. */
  private traces: Trace[] = [];

  constructor(
    private readonly engine: PlaceEngine<C>,
    private readonly ring: PolynomialRing<C>,
    private inputs: readonly Specializable<C>[],
    private readonly recipe: Recipe,
  ) {}

  shape(): Basis<unknown> {
    while (!this.witnesses) {
      const place = this.engine.placeAt(this.tried.length);
      const workspace = workspaceAt(place, this.ring, this.inputs);
      const image = workspace && this.recipe(workspace);
      const earlier = image && this.tried.find(([, other]) => other && sameShape(image, other));
      this.tried.push([place, image]);
      if (!earlier?.[1] || !image) continue;
      this.witnesses = [
        [earlier[0], earlier[1]],
        [place, image],
      ];
      for (const [at, other] of this.tried.splice(0))
        this.images.set(at, other && sameShape(other, image) ? other : undefined);
    }
    return this.witnesses[0][1];
  }

  image(place: Place<C>): Basis<unknown> | undefined {
    const shape = this.shape();
    if (this.images.has(place)) return this.images.get(place);
    if (this.lifted) return this.lifted.image(place);
    const image = this.replay(place);
    this.images.set(place, image && sameShape(image, shape) ? image : undefined);
    return this.images.get(place);
  }

  value(): Basis<C> {
    if (!this.lifted) {
      this.lifted = new Given(this.bySigns() ?? this.byEitherRoad());
      this.inputs = [];
      this.traces = [];
    }
    return this.lifted.value();
  }

  /** Monomials, binomials and the unit ideal mostly have no other coefficients than 1 and -1. */
  private bySigns(): Basis<C> | undefined {
    const { one } = this.ring.field;
    const minusOne = this.ring.field.negate(one);
    const signs = ({ ring: { field }, coefficients }: Polynomial<unknown>): C[] =>
      coefficients.map((c) => (field.equals(c, field.one) ? one : minusOne));
    return this.checked(this.withCoefficients(this.shape().map(signs)));
  }

  /** Interpolation takes a run for each term of the longest coefficient, and the flat ring may need few steps in all. */
  private byEitherRoad(): Basis<C> {
    const { ring, engine } = this;
    const direct = (): Basis<C> => this.recipe({ ...engine.direct, ring, inputs: this.inputs.map((it) => it.value()) });
    // A recipe may make other choices in the field itself, as a resolution does. Then that road is no use.
    let isOpen = true;
    const rival = (): Basis<C> | undefined => {
      const result = isOpen ? this.checked(direct()) : undefined;
      isOpen = false;
      return result;
    };
    const byLifting = (pause: () => void): Basis<C> => {
      const random = new Random(~engine.seed);
      const sampler = (place: Place<C, number>) => (): Images | undefined => {
        pause();
        const image = this.replay(place);
        return image && spreadOver(this.shape(), image as Basis<number>);
      };
      for (let tries = 0; tries < LIFTS || ring.field.characteristic === 0n; tries++) {
        const coefficients = engine.places.lift(sampler, random);
        const result = coefficients && this.checked(this.withCoefficients(coefficients));
        if (result) return result;
      }
      return direct();
    };
    return withRival(byLifting, rival, engine.places.parameterCount > 0 ? 1 / 6 : 1 / 20);
  }

  private withCoefficients(lists: readonly C[][]): Basis<C> {
    return this.shape().map(({ exponents }, i) => new Polynomial(this.ring, lists[i], exponents));
  }

  private checked(candidate: Basis<C>): Basis<C> | undefined {
    const agrees = ([place, image]: readonly [Place<C>, Basis<unknown>]): boolean =>
      sameShape(candidate, image) &&
      candidate.every(({ coefficients }, i) =>
        coefficients.every((c, t) => {
          const value = place.image(c);
          return value !== undefined && place.field.equals(value, image[i].coefficients[t]);
        }),
      );
    return this.witnesses?.every(agrees) ? candidate : undefined;
  }

  /** A replay computes elements of the ideal. If they have the agreed terms, they are its reduced basis. */
  private replay(place: Place<C>): Basis<unknown> | undefined {
    const traces = [...this.traces];
    const workspace = workspaceAt(place, this.ring, this.inputs, traces);
    const image = workspace && this.recipe(workspace);
    if (image) this.traces = sameShape(image, this.shape()) ? traces : [];
    return image;
  }
}

/** The coefficients of an image, with zeros for the later terms that it lacks: in a small field most images lack some. */
function spreadOver(shape: Basis<unknown>, image: Basis<number>): Images | undefined {
  if (sameShape(shape, image)) return image.map((f) => f.coefficients);
  if (shape.length !== image.length) return undefined;
  const lists: number[][] = [];
  for (const [i, f] of image.entries()) {
    const { size, compare } = f.ring;
    let next = 0;
    const isNext = (t: number): boolean =>
      next < f.length && compare(shape[i].exponents, t * size, f.exponents, next * size) === 0;
    lists.push(shape[i].coefficients.map((_, t) => (isNext(t) ? f.coefficients[next++] : 0)));
    if (next < f.length || lists[i][0] === 0) return undefined;
  }
  return lists;
}
