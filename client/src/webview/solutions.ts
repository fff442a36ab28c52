import type { TypesetSolution } from "../../../server/src/lsp/panel-protocol";
import { type Child, counted, note, row, table } from "./elements";
import { math, shortened } from "./formulas";
import type { Links } from "./links";
import { pager } from "./pager";

export function solutions(points: readonly TypesetSolution[], variables: readonly string[], links: Links): Child[] {
  const line = ({ coordinates, multiplicity, component }: TypesetSolution): HTMLElement =>
    row(
      ...coordinates.map(({ latex, exact }) => math(`${exact ? "" : "{\\approx}\\,"}{${shortened(latex)}}`)),
      `${multiplicity}`,
      links.chip(component, false, math(links.primary(component))),
    );
  const heads = [...variables.map(math), "multiplicity", "on"];
  const real = points.filter((point) => point.real).length;
  const isExact = points.every(({ coordinates }) => coordinates.every(({ exact }) => exact));
  return [
    note(
      `${counted(points.length, "complex solution")}, ${real || "none"} real.`,
      !isExact && " Rational coordinates are exact, and the others are correctly rounded.",
    ),
    pager(points.length, "solutions", (indices) => [table("solutions", heads, ...indices.map((i) => line(points[i])))])
      .node,
  ];
}
