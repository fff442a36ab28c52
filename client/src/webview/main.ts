// The entry of the panel's page.
import type { PanelState, Sheet } from "../messages";
import { element, note, refill } from "./elements";
import { header, showPinned, showSubject } from "./header";
import { forgetRequests, listen, save, tell } from "./host";
import { lightUpTogether } from "./links";
import { sheetContent } from "./sheet";

/** A new sheet gets this long to have its result, so that a quick one replaces the old without a blank between. */
const SWAP_MILLISECONDS = 200;

const banner = Object.assign(element("p", "banner"), { role: "status" });
const main = element("main", "");
let latest: PanelState | undefined;
let shown: Sheet | undefined;

function receive(state: PanelState): void {
  const { sheet, memory } = state;
  const isNew = sheet?.serial !== latest?.sheet?.serial;
  latest = state;
  save({ memory });
  showPinned(memory.isPinned);
  if (isNew) forgetRequests();
  if (!sheet) {
    shown = undefined;
    main.replaceChildren(note(state.doubt, " Put the cursor on an ideal in an .ideal file."));
  } else if (isNew) prepare(sheet);
  showDoubt();
}

function prepare(sheet: Sheet): void {
  const content = sheetContent(sheet, swap);
  setTimeout(swap, SWAP_MILLISECONDS);

  function swap(): void {
    if (latest?.sheet?.serial !== sheet.serial || shown === sheet) return;
    const isSameTopic = shown?.question === sheet.question && shown.subject.nameLatex === sheet.subject.nameLatex;
    // An edit keeps the reader's place, while the figures are still to come.
    main.style.minHeight = isSameTopic && scrollY > 0 ? `${main.offsetHeight}px` : "";
    if (!isSameTopic) scrollTo(0, 0);
    shown = sheet;
    showSubject(sheet);
    refill(main, ...content);
    showDoubt();
  }
}

function showDoubt(): void {
  const isStale = shown !== undefined && (latest?.doubt !== undefined || latest?.sheet?.serial !== shown.serial);
  header.hidden = !shown;
  main.inert = isStale;
  document.body.classList.toggle("stale", isStale);
  banner.textContent = isStale ? `Out of date. ${latest?.doubt ?? ""}` : "";
}

header.hidden = true;
document.body.append(banner, header, main);
lightUpTogether(main);
window.addEventListener("keydown", ({ key }) => key === "Escape" && tell({ kind: "leave" }));
listen(receive);
