// A free resolution: the complex, its Betti table, and its maps.
import type { TypesetResolution } from "../../../server/src/lsp/panel-protocol";
import { type Child, element, fold, note, row, section, table } from "./elements";
import { math } from "./formulas";
import type { Loader } from "./loader";
import { matrix } from "./matrix";

export function resolution(typeset: TypesetResolution, loader: Loader): Child[] {
  const { modules, ranks, betti, isCut } = typeset;
  const { nameLatex, ringNameLatex: ring } = loader.sheet.subject;
  const resolved = typeset.isOfCokernel ? "\\operatorname{coker} d_{1}" : `${ring}/${nameLatex}`;
  if (ranks[0] === 0)
    return [
      element(
        "div",
        "headline",
        math(`${resolved} = 0`),
        !typeset.isOfCokernel && note("The ideal is the whole ring."),
      ),
    ];
  const terms = modules.map((module, i) => {
    const arrow = i === 0 ? "\\leftarrow" : `\\xleftarrow{d_{${i}}}`;
    return element("span", "", math(`{} ${arrow} ${module.replaceAll("@", () => `{${ring}}`)}`), " ");
  });
  const length = ranks.length - 1;
  const maps = (): Child[] =>
    ranks
      .slice(1)
      .map((columns, k) =>
        fold("card map", [math(`d_{${k + 1}}`), element("span", "facts", `${ranks[k]} × ${columns}`)], k === 0, () => [
          loader.part({ part: "map", index: k + 1, activity: "Finding the map" }, (map) => matrix(map)),
        ]),
      );
  return [
    element(
      "div",
      "equation complex",
      math(`0 \\leftarrow ${resolved}`),
      " ",
      ...terms,
      math(`{} \\leftarrow ${isCut ? "\\cdots" : 0}`),
    ),
    summary(typeset, resolved),
    betti && section("Betti table", () => bettiTable(betti)),
    length > 0 && section("Maps", maps),
  ];
}

function summary(typeset: TypesetResolution, moduleLatex: string): Child {
  const { ranks, betti, regularity, isWeighted, isLocallyMinimal, isCut } = typeset;
  const length = ranks.length - 1;
  const extent = isCut ? `The first ${length} maps.` : `Of length ${length}.`;
  if (!betti && !isLocallyMinimal)
    return note(`${extent} It is not graded over a field, so it may not be minimal, and has no Betti table.`);
  const weights = isWeighted ? " Degrees are by the weights of the ring's order." : "";
  if (isCut) return note(`Minimal. ${extent}${weights}`);
  const facts = `projective dimension ${length}${regularity === undefined ? "" : ` and regularity ${regularity}`}`;
  return note("Minimal. ", math(moduleLatex), ` has ${facts}.${weights}`);
}

export function bettiTable({ totals, rows }: NonNullable<TypesetResolution["betti"]>): Child[] {
  const entry = (count: number): Child => (count > 0 ? `${count}` : element("span", "note", "·"));
  return [
    table(
      "betti",
      ["", ...totals.map((_, i) => `${i}`)],
      ...rows.map(({ shift, counts }) => row(`${shift}`, ...counts.map(entry))),
      row("total", ...totals.map(String)),
    ),
    note("Row ", math("r"), ", column ", math("i"), " has ", math("\\beta_{i,\\,i+r}"), "."),
  ];
}
