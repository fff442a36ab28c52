// The line between the editor and the panels, which the pointer or the arrow keys move.
import { element } from "../webview/dom";

const [LEAST, MOST, STEP] = [15, 85, 5];
const STEPS: Record<string, number> = { ArrowLeft: -STEP, ArrowUp: -STEP, ArrowRight: STEP, ArrowDown: STEP };

/** Sets `--share` on `whole`: the editor's percentage of its width, or of its height where the two are stacked. */
export function splitter(whole: HTMLElement): HTMLElement {
  const node = Object.assign(element("div", "splitter"), {
    role: "separator",
    ariaLabel: "Size of the editor",
    tabIndex: 0,
  });
  function move(share: number): void {
    node.ariaValueNow = Math.min(MOST, Math.max(LEAST, share)).toFixed(1);
    whole.style.setProperty("--share", `${node.ariaValueNow}%`);
  }
  node.addEventListener("keydown", ({ key }) => key in STEPS && move(Number(node.ariaValueNow) + STEPS[key]));
  node.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    node.setPointerCapture(event.pointerId);
  });
  node.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!node.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = whole.getBoundingClientRect();
    move(100 * (node.offsetWidth > node.offsetHeight ? (clientY - top) / height : (clientX - left) / width));
  });
  move(52);
  return node;
}
