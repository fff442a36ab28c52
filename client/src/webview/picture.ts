// The real points of the components, with a legend and with what the picture cannot show.
import type { Picture, Piece } from "../../../server/src/lsp/panel-protocol";
import { type Child, element, note, toolbar } from "./elements";
import { math } from "./formulas";
import type { Links } from "./links";
import { plane } from "./plane";
import { space } from "./space";

const MOST_IN_LEGEND = 16;

const isBlank = ({ points, curves, triangles, fillsSpace }: Piece): boolean =>
  !fillsSpace && points.length + curves.length + triangles.length === 0;

export function picture(data: Picture, variables: readonly string[], links: Links): Child[] {
  const { pieces, complete } = data;
  const warning =
    !complete &&
    element("p", "warning", "Incomplete: some real points may be missing, being too costly or too fine to draw.");
  if (pieces.every(isBlank))
    return [note(complete ? "There are no real points." : "No real points were found."), warning];

  const entry = (piece: Piece): HTMLElement => {
    const { component, embedded, fillsSpace } = piece;
    const absence = isBlank(piece) && (complete ? "no real points" : "none found");
    const remarks = [embedded && "embedded", absence, fillsSpace && "everything"].filter(Boolean).join(", ");
    return links.chip(component, embedded, math(links.prime(component)), remarks && ` ${remarks}`);
  };
  const left = pieces.length - MOST_IN_LEGEND;
  const legend = element(
    "div",
    "legend",
    ...pieces.slice(0, MOST_IN_LEGEND).map(entry),
    left > 0 && `and ${left} more`,
  );
  const isPlane = variables.length === 2;
  return [
    isPlane ? plane(data, variables, links) : space(data, variables),
    toolbar("Components in the picture", legend),
    note("Real points only.", !isPlane && " Drag or use the arrow keys to turn it."),
    warning,
  ];
}
