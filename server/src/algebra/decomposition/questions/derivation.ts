import type { Ideal } from "../../ideal/ideal";
import { gradedDecomposition } from "../components/decompose";

/** How the ideal's decomposition was found, in sentences. */
export function derivationOf<C>(ideal: Ideal<C>): string[] {
  return gradedDecomposition(ideal.graded).journal.sentences();
}
