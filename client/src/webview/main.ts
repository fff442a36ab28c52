// The entry of the panel's page.
import type { PanelState, Sheet } from "../messages";
import { element, note, refill } from "./elements";
import { header, showPinned, showSubject } from "./header";
import { forgetRequests, listen, save, tell } from "./host";
import { lightUpTogether } from "./links";
import { copyCleanly } from "./selection";
import { sheetContent } from "./sheet";
import { offerFrom, overlays } from "./snippets";

/** A new sheet gets this long to have its result, so that a quick one replaces the old without a blank between. */
const SWAP_MILLISECONDS = 200;
const REVISION_MILLISECONDS = 1500;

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
    main.replaceChildren(note(state.doubt, " Put the cursor on an ideal or an expression in an .ideal file."));
  } else if (isNew) prepare(sheet);
  showDoubt();
}

function prepare(sheet: Sheet): void {
  // After an edit the reader's place may be among the figures, so there the whole sheet is awaited.
  const keepsPlace = sheet.isRevision === true && scrollY > 0;
  const content = element("div", "", ...sheetContent(sheet, () => keepsPlace || swap()));
  const observer = new MutationObserver(() => content.querySelector(".progress") || swap());
  observer.observe(content, { childList: true, subtree: true });
  setTimeout(swap, keepsPlace ? REVISION_MILLISECONDS : SWAP_MILLISECONDS);

  function swap(): void {
    observer.disconnect();
    if (latest?.sheet?.serial !== sheet.serial || shown === sheet) return;
    const top = keepsPlace ? scrollY : 0;
    shown = sheet;
    showSubject(sheet);
    offerFrom(sheet);
    refill(main, content);
    scrollTo(0, top);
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
document.body.append(banner, header, main, ...overlays);
document.addEventListener("copy", copyCleanly);
lightUpTogether(main);
window.addEventListener("keydown", ({ key }) => key === "Escape" && tell({ kind: "leave" }));
listen(receive);
