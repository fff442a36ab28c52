// Matrices, ring maps, resolutions and Betti tables for people.
import { type BettiTable, bettiTable } from "../../algebra/module/betti";
import { presentationOf } from "../builtins/operation";
import type { Live, Matrix, Resolution } from "../values/live";
import { ringText } from "../values/ring";
import { enclose } from "./enclose";

export function matrixText({ rows, rowCount, columnCount }: Matrix): string {
  const lines = rows.map((row) => `[${row.join(", ")}]`);
  return enclose("[", lines, "]") + (rowCount * columnCount === 0 ? `  # a ${rowCount}×${columnCount} matrix` : "");
}

/** On one line. A column of zeros spans the same as no column, and can be written. */
export const spanText = ({ rows }: Matrix): string => `[${rows.map((row) => `[${row.join(", ") || 0}]`).join(", ")}]`;

export function mapText({ value, plain: { source, target } }: Extract<Live, { kind: "map" }>): string {
  const arrows = value.images.map((image, i) => `${source.variables[i]} ↦ ${image}`);
  return enclose(`${ringText(source)} → ${ringText(target)}: [`, arrows, "]");
}

export function resolutionText({ ranks, degrees, isLocallyMinimal, isCut, resolved }: Resolution): string {
  const modules = [...ranks.filter((rank) => rank > 0).map((rank) => `R^${rank}`), isCut ? "…" : "0"].join(" ← ");
  if (isLocallyMinimal && !degrees) return `${modules}  # minimal`;
  const reason = presentationOf(resolved).ring.field.hasNonUnits ? "over ZZ" : "not graded, so";
  if (!degrees) return `${modules}  # ${reason} it may not be minimal`;
  return [modules, ...tableLines(bettiTable(degrees))].join("\n");
}

export const bettiText = (table: BettiTable): string =>
  [`[${table.totals.join(", ")}]`, ...tableLines(table)].join("\n");

/** Comments that show, in row r and column i, the number of generators of F_i in degree i + r. */
function tableLines({ totals, rows }: BettiTable): string[] {
  if (rows.length === 0) return [];
  const cells = [
    ["", ...totals.map((_, i) => `${i}`)],
    ...rows.map(({ shift, counts }) => [`${shift}:`, ...counts.map((count) => (count === 0 ? "." : `${count}`))]),
  ];
  const widths = cells[0].map((_, i) => Math.max(...cells.map((line) => line[i].length)));
  return cells.map((line) => `# ${line.map((cell, i) => cell.padStart(widths[i])).join(" ")}`);
}
