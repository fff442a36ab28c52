// Zooming and panning by pointer, wheel, keys and buttons, and the buttons that save a picture.
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { button, element, iconButton, toolbar } from "./elements";
import { type Printable, savePng, saveSvg } from "./saving";

export interface Viewport extends Printable {
  /** Takes the focus. */
  readonly frame: HTMLElement;
  /** Takes the pointer. The transform is in its coordinates. */
  readonly surface: Element;
  readonly scales: [least: number, most: number];
  /** Dragging and the arrow keys have another use, so they pan only with Shift. */
  readonly pansWithShift?: boolean;
  onZoom(transform: ZoomTransform): void;
  onRest?(): void;
  onReset?(): void;
}

export const ARROWS: Readonly<Record<string, readonly number[]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const FACTORS: Readonly<Record<string, number>> = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };
const KEY_STEP = 30;

export function controls(view: Viewport) {
  const { frame, surface, pansWithShift } = view;
  const selection = select(surface);
  let home = zoomIdentity;
  const behaviour = zoom()
    .scaleExtent(view.scales)
    .clickDistance(3)
    .filter(isMeant)
    // D3 takes Ctrl for a pinch, whose steps are small, and would make a leap of a mouse's notch.
    .wheelDelta((event: WheelEvent) => Math.max(-0.4, Math.min(0.4, -event.deltaY * (event.deltaMode ? 0.1 : 0.015))))
    .on("zoom", ({ transform }: D3ZoomEvent<Element, unknown>) => view.onZoom(transform))
    .on("end", () => view.onRest?.());
  selection.call(behaviour);

  /** The plain wheel and a single finger scroll the page. */
  function isMeant(event: MouseEvent | TouchEvent): boolean {
    if ("touches" in event) return event.touches.length > 1;
    if (event.type === "wheel") return event.ctrlKey || event.metaKey;
    return event.button === 0 && (!pansWithShift || event.shiftKey || event.type === "dblclick");
  }

  function reset(): void {
    view.onReset?.();
    behaviour.transform(selection, home);
  }

  frame.tabIndex = 0;
  frame.addEventListener("keydown", (event) => {
    const { key, shiftKey, ctrlKey, metaKey, target } = event;
    if (target !== frame || ctrlKey || metaKey) return;
    if (key === "Home") reset();
    else if (key in FACTORS) behaviour.scaleBy(selection, FACTORS[key]);
    else if (key in ARROWS && (shiftKey || !pansWithShift)) {
      const [x, y] = ARROWS[key].map((step) => (-KEY_STEP * step) / zoomTransform(surface).k);
      behaviour.translateBy(selection, x, y);
    } else return;
    event.preventDefault();
  });

  const saver = (format: string, save: (picture: Printable) => void): HTMLElement =>
    Object.assign(
      button("link", format, () => save(view)),
      { title: `Save as ${format}, in colours for white paper` },
    );
  const tools = element(
    "div",
    "tools",
    iconButton("plus", "Zoom in (+, or Ctrl and the wheel)", () => behaviour.scaleBy(selection, FACTORS["+"])),
    iconButton("minus", "Zoom out (−)", () => behaviour.scaleBy(selection, FACTORS["-"])),
    iconButton("home", "Back to the first view (Home)", reset),
    saver("SVG", saveSvg),
    saver("PNG", savePng),
  );
  function setHome(transform: ZoomTransform): void {
    home = transform;
    behaviour.transform(selection, home);
  }
  return { node: toolbar("Zoom and save", tools), behaviour, setHome };
}

/** The least that a wide drawing is shrunk to at first. */
const LEGIBLE = 0.35;

/** For a drawing that has no more detail to show, and is only magnified. It starts as wide as its frame. */
export function magnifiable(name: string, drawing: HTMLElement): [frame: HTMLElement, tools: HTMLElement] {
  const stage = element("div", "stage", drawing);
  const frame = element("div", "viewport", stage);
  const { node, behaviour, setHome } = controls({
    name,
    drawing,
    frame,
    surface: frame,
    scales: [1, 8],
    onZoom: ({ x, y, k }) => {
      stage.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    },
  });
  const observer = new ResizeObserver(() => {
    const [width, height] = [Math.max(frame.clientWidth, drawing.offsetWidth), frame.clientHeight];
    if (width === 0) return;
    const whole = frame.clientWidth / width;
    const k = Math.max(LEGIBLE, whole);
    behaviour.scaleExtent([whole, 8]).translateExtent([
      [0, 0],
      [width, height],
    ]);
    setHome(zoomIdentity.translate(0, (height * (1 - k)) / 2).scale(k));
  });
  for (const observed of [frame, drawing]) observer.observe(observed);
  // The browser scrolls to what gets the focus. That becomes a pan.
  frame.addEventListener("scroll", () => {
    const { k } = zoomTransform(frame);
    behaviour.translateBy(select<Element, unknown>(frame), -frame.scrollLeft / k, -frame.scrollTop / k);
    frame.scrollTo(0, 0);
  });
  return [frame, node];
}
