// A decomposition: the components, and the figures that go with them.
import type { Question, TypesetComponent, TypesetIdeal } from "../../../server/src/lsp/panel-protocol";
import { absolute } from "./absolute";
import { Cards, idealCard } from "./components";
import { diagram } from "./diagram";
import { type Child, counted, element, note, present, section } from "./elements";
import { math } from "./formulas";
import { Links } from "./links";
import type { Loader } from "./loader";
import { pager } from "./pager";
import { picture } from "./picture";
import { solving } from "./solutions";
import { staircase } from "./staircase";

const MOST_IN_HEADLINE = 6;

/** I = Q1 ∩ … ∩ Qn. */
function headline(ideal: string, names: readonly string[], summary: string): HTMLElement {
  const shown = names.length > MOST_IN_HEADLINE ? [names[0], names[1], "\\cdots", names[names.length - 1]] : names;
  const formula = math(`${ideal} = ${shown.join(" \\cap ") || "\\langle 1 \\rangle"}`);
  return element("div", "headline", formula, note(names.length > 0 ? summary : "The whole ring has no components."));
}

export function decomposition(components: readonly TypesetComponent[], loader: Loader): Child[] {
  const { subject, question } = loader.sheet;
  const links = new Links(subject.nameLatex, (component) => cards.goTo(component));
  const cards = new Cards(components, links, loader);
  if (subject.isModule && components.length === 0) return [element("div", "headline", note("The cokernel is zero."))];
  const indices =
    !subject.isModule &&
    components.some(({ prime }) => prime) &&
    loader.part({ part: "nilpotencyIndices", activity: "Finding the nilpotency indices" }, (found) => {
      cards.setNilpotencyIndices(found);
      return [];
    });
  const names = components.map((_, i) => links.primary(i));
  return [
    headline(`${subject.isModule ? "\\operatorname{im} " : ""}${subject.nameLatex}`, names, tally(components)),
    cards.node,
    indices,
    ...(components.length > 0 ? [remark(components, question), ...figures(components, loader, links)] : []),
  ];
}

/** Its ideals are found without factoring, so they need not be primary. */
export function gorensteinDecomposition(ideals: readonly TypesetIdeal[], idealLatex: string): Child[] {
  const names = ideals.map((_, i) => `${/^G(_|$)/.test(idealLatex) ? "\\mathfrak{g}" : "G"}_{${i + 1}}`);
  const draw = (indices: number[]): Node[] => indices.map((i) => idealCard(names[i], ideals[i]));
  return [
    headline(idealLatex, names, counted(ideals.length, "Gorenstein ideal")),
    pager(ideals.length, "ideals", draw).node,
    ideals.length > 0 && note("No fewer will do. They need not be primary."),
  ];
}

function tally(components: readonly TypesetComponent[]): string {
  if (components.length === 1 && components[0].submodule) return "The submodule is primary.";
  if (components.length === 1) return `The ideal is ${components[0].prime ? "primary, not prime" : "prime"}.`;
  const embedded = components.filter((component) => component.embedded).length;
  return `${counted(components.length, "component")}, ${embedded || "none"} embedded`;
}

function remark(components: readonly TypesetComponent[], question: Question): Child {
  if (question === "irreducible") return note("The components need not be unique, but their number at each prime is.");
  if (!components.some(({ embedded }) => embedded)) return undefined;
  return question === "canonical"
    ? note("Each embedded component has the least possible nilpotency index, and is the smallest with that index.")
    : note("An embedded prime is unique, but its component is one of many.");
}

function figures(components: readonly TypesetComponent[], loader: Loader, links: Links): Child[] {
  const { subject, question } = loader.sheet;
  // The other decompositions repeat their primes.
  if (question !== "decompose" && question !== "canonical") return [];
  const { variablesLatex: variables, isRational, nameLatex } = subject;
  const isDrawable = variables.length === 2 || variables.length === 3;
  const isZeroDimensional = components.every(({ primary }) => primary.dimension === 0);
  const drawing =
    isDrawable &&
    isRational &&
    section("Real points", () => [
      loader.part({ part: "picture", activity: "Drawing" }, (data) => picture(data, variables, links, loader.sheet)),
    ]);
  const others = present([
    components.length > 1 &&
      section("Associated primes", () => [
        loader.part({ part: "containments", activity: "Comparing the primes" }, (pairs) =>
          diagram(components, pairs, links),
        ),
      ]),
    isDrawable &&
      subject.isOverField &&
      !subject.isModule &&
      section("Staircase", () => [
        loader.part({ part: "staircase", activity: "Finding the leading ideal" }, (data) =>
          staircase(data, nameLatex, variables),
        ),
      ]),
  ]);
  return [
    isZeroDimensional && isRational && !subject.isModule && section("Solutions", () => solving(loader, links)),
    element("div", "figures", ...(drawing ? [drawing, element("div", "", ...others)] : others)),
    isRational &&
      components.some(({ primary, prime = primary }) => prime.degree !== "1") &&
      section(
        "Over the complex numbers",
        () => [loader.part({ part: "absolute", activity: "Splitting the primes" }, (parts) => absolute(parts, links))],
        !isZeroDimensional,
      ),
  ];
}
