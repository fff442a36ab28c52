// The value under the cursor, whatever its kind.
import type { Result, TypesetConjugates, TypesetValue } from "../../../server/src/lsp/panel-protocol";
import { conjugates } from "./absolute";
import { Cards, idealCard } from "./components";
import { type Child, counted, element, note, row, table, toolbar } from "./elements";
import { verification } from "./evidence";
import { copiedAs, idealEquation, math, polynomial, shortened } from "./formulas";
import { Links } from "./links";
import type { Loader } from "./loader";
import { matrix } from "./matrix";
import { pager } from "./pager";
import { bettiTable } from "./resolution";
import { solutions } from "./solutions";

type Of<K extends TypesetValue["kind"]> = Extract<TypesetValue, { kind: K }>;

const PLAIN_PAGE = 100;
const BASIS_PAGE = 40;

const equation = (name: string | undefined, ...formulas: Child[]): HTMLElement =>
  toolbar("The value", element("div", "equation", name && math(`${name} = {}`), ...formulas));

/** `name` is in LaTeX. */
export function valueContent(value: TypesetValue, name?: string): Child[] {
  switch (value.kind) {
    case "boolean":
      return value.verification ? verification(value.verification) : [equation(name, ...inline(value))];
    case "ideal":
      return [idealCard(name, value.ideal)];
    case "basis":
      return basis(value);
    case "matrix":
      return [...matrix(value.matrix, name)];
    case "list":
      return [
        ...items(value.items, 0, value.length, name),
        value.length > value.items.length && note(`These are the first ${value.items.length} of ${value.length}.`),
      ];
    case "decomposition":
      return value.components.length > 0
        ? [new Cards(value.components, new Links("", () => {})).node]
        : [note("There are no components.")];
    case "solutions":
      return solutions(value.points, value.variables);
    case "absolutePrimes":
      return value.primes.length === 0
        ? [note("There are no primes.")]
        : [
            pager(value.primes.length, "primes", (indices) => indices.map((i) => absolutePrime(value.primes[i], i)))
              .node,
          ];
    case "map":
      return [
        element("div", "equation", math(name ? `${name} \\colon ${value.rings}` : value.rings)),
        toolbar(
          "Images",
          element(
            "div",
            "",
            ...value.images.map((image, i) =>
              element("div", "equation", math(`${value.variables[i]} \\mapsto {}`), polynomial(image)),
            ),
          ),
        ),
      ];
    case "betti":
      return bettiTable(value.table);
    case "text":
      return [element("pre", "scroller", value.text)];
    default:
      return [equation(name, ...inline(value)), value.kind === "factorization" && tally(value)];
  }
}

export function listContent({ length, isPlain }: Extract<Result, { kind: "list" }>, loader: Loader): Child[] {
  if (length === 0) return [note("The list is empty.")];
  const { name } = loader.sheet.subject.value;
  const page = ([index, ...rest]: number[]): Node[] => [
    loader.part({ part: "entries", index, count: rest.length + 1, activity: "Typesetting" }, (all) =>
      items(all, index, length, name),
    ),
  ];
  return [
    note(length === 1 ? "1 entry" : `${length} entries`),
    pager(length, "entries", page, isPlain ? PLAIN_PAGE : undefined).node,
  ];
}

const isPlain = ({ kind }: TypesetValue): boolean =>
  kind === "number" || kind === "polynomial" || kind === "boolean" || kind === "operator";

/** The entries from `first` on, of a list that has `length`. */
function items(all: readonly TypesetValue[], first: number, length: number, name?: string): Child[] {
  if (all.every(isPlain)) {
    const sign = (text: string, latex = text): HTMLElement => copiedAs(text, math(latex));
    const comma = (): Child[] => [sign(", ", "{,}\\,"), element("wbr", "")];
    const entries = [
      ...(first > 0 ? [[sign("...", "\\ldots")]] : []),
      ...all.map(inline),
      ...(first + all.length < length ? [[sign("...", "\\ldots")]] : []),
    ];
    return [
      equation(
        name,
        sign("["),
        ...entries.flatMap((entry, i) => (i === 0 ? entry : [...comma(), ...entry])),
        sign("]"),
      ),
    ];
  }
  const lists = all.filter((item): item is Of<"list"> => item.kind === "list");
  const width = lists[0]?.length;
  if (
    lists.length === all.length &&
    width > 0 &&
    lists.every((list) => list.items.length === width && list.length === width && list.items.every(isPlain))
  ) {
    const lines = lists.map((list, i) =>
      row(`${first + i + 1}`, ...list.items.map((item) => element("span", "", ...inline(item)))),
    );
    return [toolbar("Entries", table("numbered", ["", ...lists[0].items.map((_, j) => `${j + 1}`)], ...lines))];
  }
  return all.map((item, i) =>
    element("div", "entry", element("span", "place", `${first + i + 1}`), element("div", "", ...valueContent(item))),
  );
}

function inline(value: TypesetValue): Child[] {
  if (value.kind === "boolean") return [copiedAs(`${value.value}`, math(`\\text{${value.value}}`))];
  if (value.kind === "polynomial") return [polynomial(value)];
  if (value.kind === "number" || value.kind === "series" || value.kind === "operator")
    return [copiedAs(value.source, math(shortened(value.latex)))];
  if (value.kind !== "factorization") return [];
  const { unit, factors } = value;
  const isSign = unit?.source === "-1" && factors.length > 0;
  const times = (): HTMLElement => copiedAs("*", math("{} \\cdot {}"));
  return [
    unit && copiedAs(isSign ? "-" : unit.source, math(isSign ? "-" : shortened(unit.latex))),
    ...factors.flatMap((factor, i) => {
      const [open, close] = factor.isSum ? "()" : ["", ""];
      const power = factor.multiplicity > 1 ? `^${factor.multiplicity}` : "";
      const shown = `${open}${shortened(factor.latex)}${close}${power.replace(/\d+/, "{$&}")}`;
      return [
        (i > 0 || (unit && !isSign)) && times(),
        element("wbr", ""),
        copiedAs(open + factor.source + close + power, polynomial(factor, shown)),
      ];
    }),
  ];
}

const tally = ({ factors }: Of<"factorization">): Child =>
  factors.length > 0 &&
  note(
    factors.length === 1 && factors[0].multiplicity === 1
      ? "It has one irreducible factor."
      : `${counted(factors.length, "distinct irreducible factor")}.`,
  );

function basis({ basis: { generators, sources = [] }, leads }: Of<"basis">): Child[] {
  if (leads.length === 0) return [note("The zero ideal has the empty basis.")];
  function line(i: number): HTMLElement {
    const [latex, lead] = [generators[i], leads[i]];
    const shown = shortened(latex);
    const marked = shown.startsWith(lead) ? `\\underline{${lead}}${shown.slice(lead.length)}` : shown;
    return element(
      "div",
      "entry",
      element("span", "place", `${i + 1}`),
      element("div", "equation", polynomial({ latex, source: sources[i] }, marked)),
    );
  }
  const page = (indices: number[]): Node[] => [toolbar("The basis", element("div", "basis", ...indices.map(line)))];
  return [
    note(`A basis of ${counted(leads.length, "element")}. Leading terms are underlined.`),
    pager(leads.length, "elements", page, BASIS_PAGE).node,
  ];
}

function absolutePrime({ prime, split }: TypesetConjugates, i: number): HTMLElement {
  const name = `P_{${i + 1}}`;
  return element(
    "div",
    "card",
    idealEquation(name, prime),
    ...(split ? conjugates(name, split) : [note("It stays prime over the complex numbers.")]),
  );
}
