// The certain parts of a decomposition that is under way, in any ring over a field.
import { listeningTo } from "../decomposition/components/findings";
import { memoized } from "../memo";
import { descendAll } from "./covered";
import { fieldIdeal, type PlainIdeal } from "./over-field";
import type { RingIdeal } from "./ring-kind";
import { plainOf } from "./shortcut";

export interface Finding {
  readonly prime: RingIdeal;
  readonly embedded: boolean;
  readonly primary?: RingIdeal;
}

/** While `work` runs, the listener hears of the components of I. They are those of its cover that the ring keeps. */
export function withFindings<T>(I: RingIdeal, listener: (findings: readonly Finding[]) => void, work: () => T): T {
  const cover = plainOf(I.cover);
  if (!cover) return work();
  const images = memoized((ideal: PlainIdeal) => descendAll(I.kind, [fieldIdeal(ideal.inRing(cover.ring))]));
  return listeningTo(
    cover,
    (findings) =>
      listener(
        findings.flatMap(({ prime, primary, embedded }) =>
          images(prime).map((image) => ({ prime: image, embedded, primary: primary && images(primary)[0] })),
        ),
      ),
    work,
  );
}
