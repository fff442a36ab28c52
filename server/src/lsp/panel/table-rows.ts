// The table of a list of ideals, a row at a time.
import type { Demand } from "../../evaluation/demand";
import type { Evaluator } from "../../evaluation/evaluator";
import { fillRow, hasLabels, idealAt, type Row } from "../../evaluation/ideal-table";
import type { Term } from "../../language/checking/term";
import { clip, type Refusal } from "../../language/problem";

const LONGEST_IDEAL = 60;

/** Outside a family, the generators are the label. */
export async function rowAt(
  list: Term,
  place: number,
  evaluator: Evaluator,
  demand: Demand,
): Promise<{ row: Row; failure?: Refusal }> {
  const row: Row = {};
  const failure = await fillRow(row, list, place, evaluator, demand);
  if (!failure && !hasLabels(list))
    row.label = clip(await evaluator.show(idealAt(list, place), "brief", demand), LONGEST_IDEAL);
  return { row, failure };
}
