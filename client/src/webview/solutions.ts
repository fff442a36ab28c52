// The complex points of a zero-dimensional ideal: a table where it fits, and otherwise a block for each point.
import type { TypesetSolution } from "../../../server/src/lsp/panel-protocol";
import { type Child, counted, element, note, refill, row, table } from "./elements";
import { copiedAs, math, shortened } from "./formulas";
import { save, saved } from "./host";
import type { Links } from "./links";
import type { Loader } from "./loader";
import { pager } from "./pager";

const DIGITS = [6, 15, 30];

/** With a choice of precision. */
export function solving(loader: Loader, links: Links): Child[] {
  const holder = element("div", "");
  const choice = element("select", "", ...DIGITS.map((digits) => new Option(`${digits} digits`, `${digits}`)));
  const solve = (count: number): void => {
    choice.value = `${count}`;
    const draw = (points: readonly TypesetSolution[]): Child[] =>
      solutions(points, loader.sheet.subject.variablesLatex, links, choice);
    refill(holder, loader.part({ part: "solutions", count, activity: "Solving" }, draw));
  };
  choice.ariaLabel = "Precision";
  choice.addEventListener("change", () => {
    save({ digits: Number(choice.value) });
    solve(Number(choice.value));
  });
  solve(saved().digits ?? DIGITS[0]);
  return [holder];
}

export function solutions(
  points: readonly TypesetSolution[],
  variables: readonly string[],
  links?: Links,
  precision?: HTMLElement,
): Child[] {
  if (points.length === 0) return [note("There are no solutions.")];
  const real = points.filter((point) => point.real).length;
  const isExact = points.every(({ coordinates }) => coordinates.every(({ exact }) => exact));
  const isSimple = points.every(({ multiplicity }) => multiplicity === 1);
  const chip = ({ component }: TypesetSolution): Child => links?.chip(component, false, math(links.primary(component)));

  const line = (point: TypesetSolution): HTMLElement =>
    row(
      ...point.coordinates.map(({ latex, text, exact }) =>
        copiedAs(text, math(`${exact ? "" : "{\\approx}\\,"}{${shortened(latex)}}`)),
      ),
      ...(isSimple ? [] : [`${point.multiplicity}`]),
      ...(links ? [chip(point)] : []),
    );
  const heads = [...variables.map(math), ...(isSimple ? [] : ["multiplicity"]), ...(links ? ["on"] : [])];

  function block(i: number): HTMLElement {
    const { coordinates, multiplicity, real } = points[i];
    const equations = coordinates.map(({ latex, text, exact }, k) =>
      element(
        "div",
        "",
        math(`${variables[k]} ${exact ? "=" : "\\approx"} {}`),
        copiedAs(text, math(shortened(latex))),
      ),
    );
    const facts = [`Solution ${i + 1}`, real && "real", multiplicity > 1 && `multiplicity ${multiplicity}`];
    const grid = element("div", "coordinates", ...equations);
    grid.style.setProperty("--longest", `${Math.max(...coordinates.map(({ text }) => text.length))}`);
    return element(
      "div",
      "card solution",
      element("div", "facts", facts.filter(Boolean).join(" · "), " ", chip(points[i])),
      grid,
    );
  }

  function page(indices: number[]): Node[] {
    const wide = table("solutions", heads, ...indices.map((i) => line(points[i])));
    const node = element("div", "adaptive", wide);
    new ResizeObserver(() =>
      requestAnimationFrame(() => {
        const isTooWide = wide.scrollWidth > wide.clientWidth;
        if (isTooWide && node.childElementCount === 1) node.append(element("div", "blocks", ...indices.map(block)));
        node.classList.toggle("narrow", isTooWide);
      }),
    ).observe(wide);
    return [node];
  }

  return [
    note(
      `${counted(points.length, "complex solution")}, ${real || "none"} real${isSimple ? ", all simple" : ""}.`,
      !isExact && ` Rational coordinates are exact, and the others are correctly rounded${precision ? " to " : "."}`,
      !isExact && precision,
    ),
    pager(points.length, "solutions", page).node,
  ];
}
