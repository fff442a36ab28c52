// The papers' algorithms, which are stated for K[x], in the other rings. Each runs on an ideal of the base.
import {
  hullByGtz as gtzHull,
  decomposeByGtz as ppd,
  decomposeByZpd as zpd,
  decomposeByZpdf as zpdf,
} from "../../decomposition/gtz/ppd";
import { isPrimeByGtz as pt } from "../../decomposition/gtz/pt";
import { minimalPrimesByGtz as gtzPrimes, radicalByGtz as gtzRadical } from "../../decomposition/gtz/radical";
import * as hulls from "../../decomposition/huneke/hull";
import { isRadicalByJacobian as jacobianTest } from "../../decomposition/huneke/jacobian";
import * as radicals from "../../decomposition/huneke/radical";
import * as irreducible from "../../decomposition/irreducible/decompose";
import { minimalPrimesByCharsets as charsets } from "../../decomposition/schoenemann/characteristic-series";
import { decomposeByEhv as ehv } from "../../decomposition/schoenemann/ehv";
import { decomposeBySy as sy } from "../../decomposition/schoenemann/sy";
import { HypothesisError } from "../../errors";
import type { Ideal } from "../../ideal/ideal";
import { isPrime as isPrimeOverIntegers, radical as radicalOverIntegers } from "../../integers/decompose";
import { ppd as ppdOverIntegers } from "../../integers/ppd";
import { isAtOrigin } from "../../local/orders";
import { descendAll, descendComponents } from "../covered";
import { fieldIdeal, type PlainIdeal } from "../over-field";
import { IntegralIdeal } from "../over-integers";
import type { BaseIdeal, Component, RingIdeal } from "../ring-kind";
import { overSomeField } from "./requirements";

type Above = (I: RingIdeal) => BaseIdeal;

/** Enough for what commutes with localizing. */
const cover: Above = (I) => I.cover;

/** For what sorts components by their dimension. */
function contractionOfSameDimensions({ kind, ring: { order }, contraction }: RingIdeal): BaseIdeal {
  const isKept = ({ prime }: Component<BaseIdeal>): boolean => kind.descend(prime).dimension() === prime.dimension();
  if (!order.local || isAtOrigin(order) || contraction.components().every(isKept)) return contraction;
  throw new HypothesisError(
    "this algorithm goes by dimensions in K[x], and the mixed order lowers that of a component",
  );
}

const decomposing =
  (above: Above, algorithm: (ideal: PlainIdeal) => readonly Component<PlainIdeal>[]) =>
  (I: RingIdeal): Component[] =>
    descendComponents(I.kind, algorithm(overSomeField(above(I))), fieldIdeal);

export const decomposeBySy = decomposing(cover, sy);
export const decomposeByEhv = decomposing(cover, ehv);
export const decomposeByZpd = decomposing(contractionOfSameDimensions, zpd);
export const decomposeByZpdf = decomposing(contractionOfSameDimensions, zpdf);
export const irreducibleByDuality = decomposing(cover, irreducible.irreducibleByDuality);
export const irreducibleByLinkage = decomposing(cover, irreducible.irreducibleByLinkage);

/** Gianni, Trager and Zacharias state theirs over ZZ too. */
export function decomposeByGtz(I: RingIdeal): Component[] {
  const above = I.cover;
  if (!(above instanceof IntegralIdeal)) return decomposing(cover, ppd)(I);
  return descendComponents(I.kind, ppdOverIntegers(above.graded), above.restore);
}

export function isPrimeByGtz({ contraction }: RingIdeal): boolean {
  return contraction instanceof IntegralIdeal
    ? isPrimeOverIntegers(contraction.graded, pt)
    : pt(overSomeField(contraction));
}

export const isRadicalByJacobian = (I: RingIdeal): boolean => jacobianTest(overSomeField(I.contraction));

/** Over ZZ these run on the fibres over QQ and over each prime of the torsion. */
const findingPrimes =
  (algorithm: <C>(ideal: Ideal<C>) => Ideal<C>[]) =>
  ({ kind, cover }: RingIdeal): RingIdeal[] =>
    descendAll(
      kind,
      cover instanceof IntegralIdeal ? cover.minimalPrimes(algorithm) : algorithm(overSomeField(cover)).map(fieldIdeal),
    );

export const minimalPrimesByGtz = findingPrimes(gtzPrimes);
export const minimalPrimesByCharsets = findingPrimes(charsets);

const findingRadical =
  (algorithm: (ideal: PlainIdeal) => PlainIdeal) =>
  ({ kind, cover }: RingIdeal): RingIdeal =>
    kind.descend(
      cover instanceof IntegralIdeal
        ? cover.restore(radicalOverIntegers(cover.graded, algorithm))
        : fieldIdeal(algorithm(overSomeField(cover))),
    );

export const radicalByGtz = findingRadical(gtzRadical);
export const radicalByJacobian = findingRadical(radicals.radicalByJacobian);
export const radicalByFitting = findingRadical(radicals.radicalByFitting);
export const radicalByBoth = findingRadical(radicals.radicalByBoth);

const findingTop =
  (algorithm: (ideal: PlainIdeal) => PlainIdeal) =>
  (I: RingIdeal): RingIdeal =>
    I.kind.descend(fieldIdeal(algorithm(overSomeField(contractionOfSameDimensions(I)))));

export const hullByGtz = findingTop(gtzHull);
export const hullByExt = findingTop(hulls.hullByExt);
export const hullByLinkage = findingTop(hulls.hullByLinkage);
export const equidimensionalRadicalByLinkage = findingTop(radicals.equidimensionalRadicalByLinkage);
