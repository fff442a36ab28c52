// A picture as a file for a paper: dark on white whatever the theme, and complete in itself.
import { svg } from "./elements";
import { tell } from "./host";
import { type Mark, type Paint, type Scene, sceneOf } from "./scene";

export interface Printable {
  /** Of the file, without its ending. */
  readonly name: string;
  readonly drawing: HTMLElement;
  /** Paints the drawing's canvas anew, with this many pixels across or else as for the screen. */
  repaint?(pixels?: number): void;
}

/** Enough for 15 cm at 300 dots an inch. */
const PIXELS = 1800;
const MARGIN = 8;

function onPaper<T>({ drawing, repaint }: Printable, print: (scene: Scene) => T): T {
  drawing.classList.add("paper");
  try {
    repaint?.(PIXELS);
    return print(sceneOf(drawing, repaint ? 0 : MARGIN));
  } finally {
    drawing.classList.remove("paper");
    repaint?.();
  }
}

export function saveSvg(picture: Printable): void {
  const file = onPaper(picture, ({ width, height, marks }) =>
    svg(
      "svg",
      { width, height, viewBox: `0 0 ${width} ${height}`, "stroke-linecap": "round", "stroke-linejoin": "round" },
      ...marks.flatMap((mark, i) => ["\n", toElement(mark, `clip${i}`)]),
    ),
  );
  const text = new XMLSerializer().serializeToString(file);
  tell({ kind: "save", name: `${picture.name}.svg`, bytes: new TextEncoder().encode(`${text}\n`) });
}

const short = (x: number): number => Number(x.toFixed(3));

const painted = (role: string, paint?: Paint): Record<string, string | number> =>
  paint
    ? { [role]: paint.colour, ...(paint.opacity < 1 && { [`${role}-opacity`]: short(paint.opacity) }) }
    : { [role]: "none" };

function toElement(mark: Mark, id: string): SVGElement {
  if (mark.kind === "image") {
    const node = svg("image", { ...mark.box });
    // Older readers know no plain `href`.
    node.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", mark.canvas.toDataURL());
    return node;
  }
  if (mark.kind === "text") {
    const family = mark.family.includes("KaTeX")
      ? "Latin Modern Roman, Times New Roman, serif"
      : "Helvetica, Arial, sans-serif";
    const font = {
      "font-family": family,
      "font-size": short(mark.size),
      "font-style": mark.style,
      "text-anchor": "middle",
    };
    return svg("text", { x: short(mark.x), y: short(mark.y), ...font, ...painted("fill", mark.fill) }, mark.text);
  }
  const {
    d,
    matrix: { a, b, c, d: down, e, f },
    fill,
    stroke,
    width,
    dashes,
    clip,
  } = mark;
  const path = svg("path", {
    d,
    transform: `matrix(${[a, b, c, down, e, f].map(short).join(" ")})`,
    ...painted("fill", fill),
    ...painted("stroke", stroke),
    "stroke-width": width,
    ...(dashes.length > 0 && { "stroke-dasharray": dashes.join(" ") }),
  });
  return clip
    ? svg("g", {}, svg("clipPath", { id }, svg("rect", { ...clip })), svg("g", { "clip-path": `url(#${id})` }, path))
    : path;
}

export async function savePng(picture: Printable): Promise<void> {
  const canvas = onPaper(picture, ({ width, height, marks }) => {
    const scale = Math.max(2, PIXELS / Math.max(width, height));
    const page = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
    const pen = page.getContext("2d") as OffscreenCanvasRenderingContext2D;
    Object.assign(pen, { fillStyle: "white", lineCap: "round", lineJoin: "round", textAlign: "center" });
    pen.fillRect(0, 0, page.width, page.height);
    pen.scale(scale, scale);
    for (const mark of marks) {
      pen.save();
      paint(pen, mark);
      pen.restore();
    }
    return page;
  });
  const bytes = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  tell({ kind: "save", name: `${picture.name}.png`, bytes });
}

function paint(pen: OffscreenCanvasRenderingContext2D, mark: Mark): void {
  const dip = ({ colour, opacity }: Paint): OffscreenCanvasRenderingContext2D =>
    Object.assign(pen, { fillStyle: colour, strokeStyle: colour, globalAlpha: opacity });
  if (mark.kind === "image") {
    pen.drawImage(mark.canvas, mark.box.x, mark.box.y, mark.box.width, mark.box.height);
  } else if (mark.kind === "text") {
    pen.font = `${mark.style} ${mark.size}px ${mark.family}`;
    if (mark.fill) dip(mark.fill).fillText(mark.text, mark.x, mark.y);
  } else {
    const { matrix, clip, fill, stroke } = mark;
    if (clip) pen.clip(new Path2D(`M${clip.x} ${clip.y}h${clip.width}v${clip.height}h${-clip.width}Z`));
    pen.setTransform(pen.getTransform().multiply(matrix));
    pen.lineWidth = mark.width;
    pen.setLineDash(mark.dashes);
    const path = new Path2D(mark.d);
    if (fill) dip(fill).fill(path);
    if (stroke) dip(stroke).stroke(path);
  }
}
