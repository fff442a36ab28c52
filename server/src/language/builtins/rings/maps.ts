// Ring maps, whose two ends may be of different kinds.
import { preimageOverIntegers } from "../../../algebra/integers/ring-map";
import { applyMap, preimage as overField, type RingMap } from "../../../algebra/module/ring-map";
import { moveTo } from "../../../algebra/polynomial/transform";
import { QuotientIdeal, QuotientRing } from "../../../algebra/quotient/quotient-ring";
import { clip, Refusal } from "../../problem";
import type { Ideal, Ring } from "../../values/live";
import type { Engine } from "../operation";
import type { Table } from "./table";

export function mapsBetweenRings(engineFor: (ring: Ring) => Engine): Table {
  return {
    preimage,
    kernelOf: (map) => preimage(map, engineFor(map.target).idealOf(map.target, [])),
    imageOf: (map, I) =>
      engineFor(map.target).idealOf(
        map.target,
        I.generators.map((f) => applyMap(map, f)),
      ),
    requireWellDefined(map) {
      for (let ring = map.source; ring instanceof QuotientRing; ring = ring.modulus.ring) {
        const f = ring.modulus.generators.find((g) => !engineFor(map.target).representative(applyMap(map, g)).isZero());
        if (f)
          throw new Refusal(
            "undefined",
            `There is no such map: \`${clip(`${f}`, 60)}\` is zero, but its image is not.`,
          );
      }
    },
  };
}

function preimage(map: RingMap<unknown>, ideal: Ideal): Ideal {
  const { source, target, images } = map;
  if (ideal instanceof QuotientIdeal) {
    const { ring } = ideal.preimage;
    return preimage({ source, target: ring, images: images.map((f) => moveTo(ring, f)) }, ideal.preimage);
  }
  if (source instanceof QuotientRing)
    return new QuotientIdeal(source, preimage({ ...map, source: source.modulus.ring }, ideal));
  if (target.order.local)
    throw new Refusal("not-implemented", "Kernels and preimages are not implemented under a local or mixed order.");
  return source.field.hasNonUnits ? preimageOverIntegers(map as RingMap<bigint>, ideal) : overField(map, ideal);
}
