import { Matrix } from "../../algebra/linear/matrix";
import { representative } from "../builtins/engine";
import type { Live } from "../values/live";
import { mapModuleDecomposition } from "../values/value";

/** Elements of a quotient ring are reduced only when they are shown. */
export function withRepresentatives(live: Live): Live {
  if (live.kind === "list") return { ...live, items: live.items.map(withRepresentatives) };
  if (live.kind === "moduleDecomposition") return mapModuleDecomposition(live, reduced, (prime) => prime);
  if ((live.kind !== "polynomial" && live.kind !== "matrix") || live.value.ring.isPlain) return live;
  if (live.kind === "polynomial") return { ...live, value: representative(live.value) };
  return { ...live, value: reduced(live.value) };
}

const reduced = ({ ring, rows, columnCount }: Matrix<unknown>): Matrix<unknown> =>
  new Matrix(
    ring,
    rows.map((row) => row.map(representative)),
    columnCount,
  );
