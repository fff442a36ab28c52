// What a hover says about a list of ideals.
import { hasLabels, IdealTable } from "../../evaluation/ideal-table";
import type { Term } from "../../language/checking/term";
import { type ServerContext, unasked } from "../context";
import { code, plain } from "../help/markdown";
import { ifSoon } from "../patience";
import { COLUMNS, cellsOf } from "../table-columns";
import { valueParagraphs } from "./value-hover";

/** Work goes on after the hover has closed, and the next one shows how far it has come. */
const tables = new WeakMap<Term, IdealTable>();

export async function tableParagraphs(context: ServerContext, list: Term): Promise<string[]> {
  // The ideals of a family are told apart by their labels, and any others by their generators.
  const ideals = hasLabels(list) ? [] : valueParagraphs(context, list);
  const work = tables.get(list)?.isComputing
    ? tables.get(list)?.done
    : unasked(context, undefined, (demand) => {
        const table = new IdealTable(list, context.evaluator, demand);
        tables.set(list, table);
        return table.done;
      });
  const [written] = await Promise.all([ideals, ifSoon(Promise.resolve(work))]);
  const table = tables.get(list) as IdealTable;
  if (table.length === 0) return ["The list is empty."];
  return [...(table.length ? [markdownOf(table), ...written] : []), ...remarksOn(table)];
}

function markdownOf({ rows }: IdealTable): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line(["", ...COLUMNS.map(({ head }) => head)]),
    line([":--", ...COLUMNS.map(() => ":-:")]),
    ...rows.map((row, i) => line([row.label ? code(row.label) : `${i + 1}`, ...cellsOf(row)])),
  ].join("\n");
}

function remarksOn({ length, rows, failure, isComputing }: IdealTable): string[] {
  const rest = (length ?? 0) - rows.length;
  const isPaused = failure?.code === "timeout";
  const gap = isPaused ? 'The lens "table" goes on.' : failure && plain(failure.message);
  return [
    rest > 0 && `And ${rest} more, which the lens "table" shows.`,
    isComputing ? "*Still computing…*" : gap && `*${isPaused ? "Paused" : "Not computed"}.* ${gap}`,
  ].filter((remark) => typeof remark === "string");
}
