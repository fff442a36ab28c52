// What the drawings have in common.
import { element } from "./elements";
import { math } from "./formulas";

/** A formula over a drawing, centred at fractions of its width and height. */
export function label(latex: string, x: number, y: number): HTMLElement {
  return moveLabel(element("span", "label", math(latex)), x, y);
}

export function moveLabel(node: HTMLElement, x: number, y: number): HTMLElement {
  Object.assign(node.style, { left: `${100 * x}%`, top: `${100 * y}%` });
  return node;
}

export const figure = (className: string, description: string, ...children: Node[]): HTMLElement =>
  Object.assign(element("div", `figure ${className}`, ...children), { role: "img", ariaLabel: description });

export function numberText(x: number): string {
  const [plain, scientific] = [String(x), x.toExponential().replace("+", "")];
  return (scientific.length + 2 < plain.length ? scientific : plain).replaceAll("-", "−");
}

export const pathThrough = (points: readonly (readonly number[])[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L")}`;
