// The real points of the components, with a legend and with what the picture cannot show.
import type { Picture, Piece } from "../../../server/src/lsp/panel-protocol";
import type { Sheet } from "../messages";
import { type Child, element, note, toolbar } from "./elements";
import { math } from "./formulas";
import { request } from "./host";
import type { Links } from "./links";
import { plane } from "./plane";
import { space } from "./space";

const MOST_IN_LEGEND = 16;

const INCOMPLETE = "Incomplete: some real points may be missing, being too costly or too fine to draw.";

const isBlank = ({ points, curves, triangles, fillsSpace }: Piece): boolean =>
  !fillsSpace && points.length + curves.length + triangles.length === 0;

export function picture(data: Picture, variables: readonly string[], links: Links, sheet: Sheet): Child[] {
  const { pieces, complete } = data;
  const warning = element("p", "warning", !complete && INCOMPLETE);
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
  async function retrace(window: Picture["window"]): Promise<Picture | undefined> {
    const reply = await request(sheet.serial, { part: "picture", window, budget: "brief" });
    if (reply.kind !== "done") warning.textContent = `The shaded part is not drawn. ${reply.message}`;
    else warning.textContent = reply.value.complete ? "" : INCOMPLETE;
    return reply.kind === "done" ? reply.value : undefined;
  }
  const isPlane = variables.length === 2;
  return [
    ...(isPlane ? plane(data, variables, links, retrace) : space(data, variables)),
    toolbar("Components in the picture", legend),
    note("Real points only.", isPlane ? " Drag to pan." : " Drag to turn; Shift pans."),
    warning,
  ];
}
