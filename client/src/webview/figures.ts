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

/** A few round numbers in a range. */
export function ticksIn([low, high]: readonly number[]): { value: number; text: string }[] {
  const power = Math.floor(Math.log10((high - low) / 3));
  const unit = [5, 2, 1].find((size) => size * 10 ** power <= (high - low) / 3) ?? 1;
  const first = Math.ceil(low / (unit * 10 ** power));
  const values = Array.from({ length: 8 }, (_, k) => Number(`${(first + k) * unit}e${power}`)).filter((x) => x <= high);
  const ticks = values.map((value) => ({ value, text: numberText(value) }));
  return ticks.some(({ text }) => text.length > 6) ? [ticks[0], ticks[ticks.length - 1]] : ticks;
}

export function numberText(x: number): string {
  const [plain, scientific] = [String(x), x.toExponential().replace("+", "")];
  return (scientific.length + 2 < plain.length ? scientific : plain).replaceAll("-", "−");
}

export const pathThrough = (points: readonly (readonly number[])[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L")}`;
