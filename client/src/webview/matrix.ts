import type { TypesetMatrix } from "../../../server/src/lsp/panel-protocol";
import { type Child, element, note, row } from "./elements";
import { copiedAs, math, shortened } from "./formulas";

export function matrix({ rows, sources, size: [height, width] }: TypesetMatrix, name?: string, operator = ""): Child[] {
  if (rows.length === 0 && operator) return [element("div", "equation", math(`${name} = 0`))];
  if (rows.length === 0) return [note(`A ${height} × ${width} matrix, without entries.`)];
  const entry = (latex: string, source: string): Child =>
    copiedAs(source, latex === "0" ? element("span", "note", "·") : math(shortened(latex)));
  const lines = rows.map((line, i) => row(...line.map((latex, j) => entry(latex, sources[i][j]))));
  const isClipped = rows.length < height || rows[0].length < width;
  return [
    element("div", "scroller beside", name && math(`${name} = {} ${operator}`), element("table", "matrix", ...lines)),
    isClipped && note(`This is its first ${rows.length} × ${rows[0].length} block. “Copy as” has all of it.`),
  ];
}
