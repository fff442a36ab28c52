// A drawing on the page, read off as plain marks that need neither the page's style sheet nor its scripts.

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Paint {
  readonly colour: string;
  readonly opacity: number;
}

export type Mark =
  | {
      readonly kind: "path";
      readonly d: string;
      readonly matrix: DOMMatrix;
      readonly fill?: Paint;
      readonly stroke?: Paint;
      readonly width: number;
      readonly dashes: number[];
      readonly clip?: Box;
    }
  /** Centred on `x`, so that another font moves it least. */
  | {
      readonly kind: "text";
      readonly text: string;
      readonly x: number;
      readonly y: number;
      readonly fill?: Paint;
      readonly size: number;
      readonly style: string;
      readonly family: string;
    }
  | { readonly kind: "image"; readonly canvas: HTMLCanvasElement; readonly box: Box };

export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

const probe = new OffscreenCanvas(1, 1).getContext("2d", {
  willReadFrequently: true,
}) as OffscreenCanvasRenderingContext2D;

/** Other programs do not read the forms in which a browser gives mixed colours. */
function paintOf(css: string, opacity = 1): Paint | undefined {
  if (css === "none") return undefined;
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = css;
  probe.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  const colour = `#${[red, green, blue].map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
  return alpha > 0 ? { colour, opacity: (opacity * alpha) / 255 } : undefined;
}

function rounded({ x, y, width, height }: Box, radius = 0): string {
  const r = Math.min(radius, width / 2, height / 2);
  const arc = (dx: number, dy: number): string => (r > 0 ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : "");
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `M${x + r} ${y}h${across}${arc(1, 1)}v${down}${arc(-1, 1)}h${-across}${arc(-1, -1)}v${-down}${arc(1, -1)}Z`;
}

/** What lies in an element of the class `clipped` is cut at the drawing's `frame`. */
export function sceneOf(drawing: HTMLElement, margin: number): Scene {
  const whole = drawing.getBoundingClientRect();
  const scale = drawing.offsetWidth / whole.width;
  const toScene = new DOMMatrix().translate(margin, margin).scale(scale).translate(-whole.x, -whole.y);
  const boxOf = (part: Element | Range): Box => {
    const rect = part.getBoundingClientRect();
    const { x, y } = toScene.transformPoint(rect);
    return { x, y, width: rect.width * scale, height: rect.height * scale };
  };
  const matrixOf = (shape: SVGGraphicsElement): DOMMatrix => toScene.multiply(shape.getScreenCTM() ?? undefined);
  const frame = drawing.querySelector(".frame");

  function shape(node: SVGGeometryElement, style: CSSStyleDeclaration): Mark {
    const opacity = Number(style.opacity);
    return {
      kind: "path",
      d: node.getAttribute("d") ?? rounded(node.getBBox(), node instanceof SVGCircleElement ? Infinity : 0),
      matrix: matrixOf(node),
      fill: paintOf(style.fill, opacity * Number(style.fillOpacity)),
      stroke: paintOf(style.stroke, opacity * Number(style.strokeOpacity)),
      width: Number.parseFloat(style.strokeWidth),
      dashes: style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? [],
      clip: frame && node.closest(".clipped") ? boxOf(frame) : undefined,
    };
  }

  /** The border and the background of a chip, a swatch or a fraction's bar. */
  function outline(node: HTMLElement, style: CSSStyleDeclaration): Mark[] {
    const width = Number.parseFloat(style.borderBottomWidth);
    if (width === 0) return [];
    const outer = boxOf(node);
    const box = {
      x: outer.x + width / 2,
      y: outer.y + width / 2,
      width: outer.width - width,
      height: Math.max(0, outer.height - width),
    };
    const d = rounded(box, style.borderRadius.endsWith("%") ? Infinity : Number.parseFloat(style.borderRadius));
    const [fill, stroke] = [paintOf(style.backgroundColor), paintOf(style.borderBottomColor)];
    return [{ kind: "path", d, matrix: new DOMMatrix(), fill, stroke, width, dashes: [] }];
  }

  function text(node: Text, parent: Element): Mark[] {
    if (!/[^\s\u200b]/.test(node.data)) return [];
    const { fontStyle, fontSize, fontFamily, color, fill } = getComputedStyle(parent);
    const range = new Range();
    range.selectNodeContents(node);
    const { x, y, width, height } = boxOf(range);
    probe.font = `${fontStyle} 100px ${fontFamily}`;
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = probe.measureText(node.data);
    const isInSvg = parent instanceof SVGGraphicsElement;
    const size = Number.parseFloat(fontSize) * (isInSvg ? matrixOf(parent).a : 1);
    const place = { x: x + width / 2, y: y + (height * ascent) / (ascent + descent) };
    return [
      {
        kind: "text",
        text: node.data,
        ...place,
        fill: paintOf(isInSvg ? fill : color),
        size,
        style: fontStyle,
        family: fontFamily,
      },
    ];
  }

  function marksOf(node: Node): Mark[] {
    if (node instanceof Text) return text(node, node.parentElement as Element);
    if (!(node instanceof Element) || node.matches(".katex-mathml, title")) return [];
    const style = getComputedStyle(node);
    if (style.display === "none") return [];
    if (node instanceof SVGGeometryElement) return [shape(node, style)];
    if (node instanceof HTMLCanvasElement) return [{ kind: "image", canvas: node, box: boxOf(node) }];
    return [...(node instanceof HTMLElement ? outline(node, style) : []), ...[...node.childNodes].flatMap(marksOf)];
  }

  return {
    width: drawing.offsetWidth + 2 * margin,
    height: drawing.offsetHeight + 2 * margin,
    marks: marksOf(drawing),
  };
}
