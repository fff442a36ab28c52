// The places of B[a]/(m) over one of B send a to the simple roots of the image of m. Where m splits, an element is the
// polynomial of lower degree with its values at those roots.
import { spend } from "../../budget";
import type { Field } from "../../coefficients/field";
import type { Images, Place, Places, Sampler } from "../../coefficients/places";
import type { PrimeField } from "../../coefficients/prime-field";
import { RationalField } from "../../coefficients/rationals";
import { type Dense, DenseRing } from "../../factor/dense/dense-ring";
import { PrimeRing } from "../../factor/dense/prime-ring";
import { equalDegreeFactors } from "../../factor/univariate/cantor-zassenhaus";
import { Random } from "../../random";
import { Nodes } from "./line";
import { rationalPlaces } from "./rational";

/** Up to this degree, at least one place in 24 splits completely. */
const SMALL_DEGREE = 4;
/** A number field of higher degree qualifies if two primes among these many do. */
const PROBES = 800;

/**
 * Only in characteristic zero, and only if the places that split completely are not too rare: their share is one over
 * the order of the Galois group (Chebotarev). `below` is undefined over a prime field.
 */
export function algebraicPlaces<B>(
  below: Places<B> | undefined,
  base: Field<B>,
  minimal: Dense<B>,
): Places<Dense<B>> | undefined {
  const lower = base instanceof RationalField ? (rationalPlaces as Places<unknown> as Places<B>) : below;
  if (!lower || base.characteristic > 0n) return undefined;
  const places = new AlgebraicPlaces(lower, new DenseRing(base), minimal);
  if (places.degree <= SMALL_DEGREE) return places;
  if (places.parameterCount > 0) return undefined;
  const random = new Random(places.degree);
  for (let k = 0, hits = 0; k < PROBES; k++) if (places.conjugates(random) && ++hits === 2) return places;
  return undefined;
}

class AlgebraicPlaces<B> implements Places<Dense<B>> {
  readonly degree: number;
  readonly parameterCount: number;
  /** A minimal polynomial that is free of the parameters has the same image at point after point. */
  private last?: { key: string; nodes?: Nodes };

  constructor(
    private readonly below: Places<B>,
    private readonly dense: DenseRing<B>,
    private readonly minimal: Dense<B>,
  ) {
    this.degree = below.degree * (minimal.length - 1);
    this.parameterCount = below.parameterCount;
  }

  random(random: Random): Place<Dense<B>> {
    for (;;) {
      const place = this.below.random(random) as Place<B, number>;
      const image = imageAt(place, this.minimal);
      const roots = image ? rootsOf(place, image, 1) : [];
      if (roots.length > 0) return above(place, roots[random.below(roots.length)]);
    }
  }

  conjugates(random: Random): Place<Dense<B>>[] | undefined {
    const places = (this.below.conjugates(random) ?? []) as Place<B, number>[];
    const all = places.flatMap((place) => this.splitAt(place)?.nodes.map((root) => above(place, root)) ?? []);
    return all.length === this.degree ? all : undefined;
  }

  lift(sampler: Sampler<Dense<B>>, random: Random): Dense<B>[][] | undefined {
    const n = this.minimal.length - 1;
    const coordinates = this.below.lift((place) => {
      const roots = this.splitAt(place);
      const pending = roots?.nodes.map((root) => sampler(above(place, root)));
      if (!roots || !pending?.every((it) => it !== undefined)) return undefined;
      return () => {
        const conjugates: Images[] = [];
        for (const compute of pending) {
          const images = compute();
          if (!images) return undefined;
          conjugates.push(images);
        }
        return conjugates[0].map((_, i) => roots.interpolateAll(conjugates.map((images) => images[i])));
      };
    }, random);
    return coordinates?.map((list) =>
      Array.from({ length: list.length / n }, (_, t) => this.dense.trim(list.slice(t * n, (t + 1) * n))),
    );
  }

  private splitAt(place: Place<B, number>): Nodes | undefined {
    const image = imageAt(place, this.minimal);
    if (!image) return undefined;
    const key = `${place.field.name} ${image}`;
    if (this.last?.key !== key) {
      const roots = rootsOf(place, image, image.length - 1);
      this.last = { key, nodes: roots.length > 0 ? new Nodes(ringAt(place), roots) : undefined };
    }
    return this.last.nodes;
  }
}

const ringAt = ({ field }: Place<unknown, number>): PrimeRing => new PrimeRing(field as PrimeField);

function imageAt<B>(place: Place<B, number>, f: Dense<B>): Dense | undefined {
  const image = f.map((c) => place.image(c));
  return image.every((c) => c !== undefined) ? image : undefined;
}

/** Empty unless the monic f is squarefree and has as many roots as are wanted. */
function rootsOf(place: Place<unknown, number>, f: Dense, wanted: number): number[] {
  const ring = ringAt(place);
  spend(10_000 + 50 * f.length ** 2);
  const product = ring.gcd(f, ring.subtract(ring.powerMod([0, 1], ring.p, f), [0, 1]));
  if (product.length <= wanted || !ring.isSquarefree(f)) return [];
  return equalDegreeFactors(ring, { degree: 1, product }, new Random(ring.p)).map(([c]) => ring.field.negate(c));
}

function above<B>(place: Place<B, number>, root: number): Place<Dense<B>, number> {
  const { field } = place;
  return {
    field,
    image(a) {
      let value = 0;
      for (let e = a.length - 1; e >= 0; e--) {
        const c = place.image(a[e]);
        if (c === undefined) return undefined;
        value = field.add(field.multiply(value, root), c);
      }
      return value;
    },
  };
}
