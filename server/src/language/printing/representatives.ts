import { Matrix } from "../../algebra/linear/matrix";
import { representative } from "../builtins/engine";
import type { Live } from "../values/live";

/** Elements of a quotient ring are reduced only when they are shown. */
export function withRepresentatives(live: Live): Live {
  if (live.kind === "list") return { ...live, items: live.items.map(withRepresentatives) };
  if ((live.kind !== "polynomial" && live.kind !== "matrix") || live.value.ring.isPlain) return live;
  if (live.kind === "polynomial") return { ...live, value: representative(live.value) };
  const { ring, rows, columnCount } = live.value;
  const reduced = rows.map((row) => row.map(representative));
  return { ...live, value: new Matrix(ring, reduced, columnCount) };
}
