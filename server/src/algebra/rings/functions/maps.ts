// Ring maps, whose two ends may be of different kinds.
import { NotImplementedError, UndefinedError } from "../../errors";
import { decidingStep, variableMonomial } from "../../local/orders";
import { applyMap, imageOfMatrix, type RingMap as MapOver } from "../../module/ring-map";
import { abbreviated } from "../../polynomial/format";
import type { Monomial } from "../../polynomial/monomial";
import { moveTo } from "../../polynomial/transform";
import { kindOf } from "../kind-of";
import { onClosedFibre } from "../localization";
import type { Polynomial, Ring, RingIdeal } from "../ring-kind";
import { idealOf, inRadical, representative } from "./arithmetic";

export { applyMap, imageOfMatrix };
export type RingMap = MapOver<unknown>;

/** The ideal that the image generates. */
export const imageOf = (map: RingMap, I: RingIdeal): RingIdeal =>
  idealOf(
    map.target,
    I.generators.map((f) => applyMap(map, f)),
  );

/** The images are polynomials, so the map comes from one between the bases. */
export function preimage({ source, target, images }: RingMap, J: RingIdeal): RingIdeal {
  const [from, to] = [kindOf(source), kindOf(target)];
  const above = { source: from.base.ring, target: to.base.ring, images: images.map((f) => moveTo(to.base.ring, f)) };
  return from.descend(from.base.preimage(above, J.contraction));
}

export const kernelOf = (map: RingMap): RingIdeal => preimage(map, kindOf(map.target).zero);

/** A map must send the modulus to zero, and units to units. */
export function requireWellDefined(map: RingMap): void {
  if (map.source.order.local) requireUnitsKept(map);
  const f = kindOf(map.source).modulus.find((g) => !representative(applyMap(map, g)).isZero());
  if (f) throw new UndefinedError(`there is no such map: \`${abbreviated(f)}\` is zero, but its image is not`);
}

export function requireUnitsKept(map: RingMap): void {
  const { source, target, images } = map;
  // Where x is algebraic and not zero, its minimal polynomial vanishes, and that is a unit of the source.
  const closedPoints = onClosedFibre(target, kindOf(target).zero.cover);
  const stray = source.order.local?.find((x) => !inRadical(moveTo(closedPoints.ring, images[x]), closedPoints));
  if (stray !== undefined) {
    const reason = `some unit, a polynomial in ${source.names[stray]} with constant term 1, would not go to a unit`;
    throw new UndefinedError(`there is no such map: ${reason}`);
  }
  // A unit of the source is 1 plus multiples of its local variables, which now vanish at every closed point.
  if (hasOnlyClosedPoints(target) || keepsSmallMonomialsSmall(map)) return;
  throw new NotImplementedError("whether these images send units to units under a mixed order cannot be decided");
}

const stepOfVariable = ({ order, size }: Ring, x: number): number => decidingStep(order, variableMonomial(size, x));

/** Whether 1 + x·f is a unit for each local x and every f, so that each maximal ideal lies on the closed fibre. */
function hasOnlyClosedPoints(ring: Ring): boolean {
  const { local = [] } = ring.order;
  const global = ring.indices.filter((y) => !local.includes(y));
  return local.every((x) => global.every((y) => stepOfVariable(ring, x) < stepOfVariable(ring, y)));
}

/**
 * A sufficient test that every monomial below 1 has an image whose terms are all below 1. Each global variable in
 * such a monomial is outweighed by a power of a local one there, whose image must outweigh all powers of its own.
 */
function keepsSmallMonomialsSmall({ source, target, images }: RingMap): boolean {
  const { local = [] } = source.order;
  const isIdentity = images.every((f, x) => x < target.size && f.equals(target.variable(x)));
  if (isIdentity && JSON.stringify(source.order.steps) === JSON.stringify(target.order.steps)) return true;
  const one: Monomial = new Int32Array(target.size);
  const sign = (f: Polynomial): number => (f.isZero() ? -1 : target.compare(f.exponents, 0, one, 0));
  const step = (f: Polynomial): number => (f.isZero() ? -1 : decidingStep(target.order, f.leadingMonomial));
  const isHarmless = (x: number, y: number): boolean =>
    stepOfVariable(source, y) < stepOfVariable(source, x) || sign(images[y]) <= 0 || step(images[x]) < step(images[y]);
  return local.every((x) => sign(images[x]) < 0 && source.indices.every((y) => isHarmless(x, y)));
}
