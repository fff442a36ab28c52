// A decomposition: the components, and the figures that go with them.
import type { Question, TypesetComponent } from "../../../server/src/lsp/panel-protocol";
import { Cards } from "./components";
import { diagram } from "./diagram";
import { type Child, counted, element, note, section } from "./elements";
import { math } from "./formulas";
import { Links } from "./links";
import type { Loader } from "./loader";
import { picture } from "./picture";
import { solutions } from "./solutions";
import { staircase } from "./staircase";

const MOST_IN_HEADLINE = 6;

export function decomposition(components: readonly TypesetComponent[], loader: Loader): Child[] {
  const { subject, question } = loader.sheet;
  if (components.length === 0) {
    return [
      element(
        "div",
        "headline",
        math(`${subject.nameLatex} = \\langle 1 \\rangle`),
        note("The whole ring has no components."),
      ),
    ];
  }
  const links = new Links(subject.nameLatex, (component) => cards.goTo(component));
  const cards = new Cards(components, links);
  const names = components.map((_, i) => links.primary(i));
  const shown = names.length > MOST_IN_HEADLINE ? [names[0], names[1], "\\cdots", names[names.length - 1]] : names;
  const indices =
    components.some(({ prime }) => prime) &&
    loader.part({ part: "nilpotencyIndices", activity: "Finding the nilpotency indices" }, (found) => {
      cards.setNilpotencyIndices(found);
      return [];
    });
  return [
    element("div", "headline", math(`${subject.nameLatex} = ${shown.join(" \\cap ")}`), note(tally(components))),
    cards.node,
    indices,
    remark(components, question),
    ...figures(components, loader, links),
  ];
}

function tally(components: readonly TypesetComponent[]): string {
  const embedded = components.filter((component) => component.embedded).length;
  return `${counted(components.length, "component")}, ${embedded || "none"} embedded`;
}

function remark(components: readonly TypesetComponent[], question: Question): Child {
  if (question === "irreducible") return note("Each prime's number of components is unique, but they need not be.");
  if (!components.some(({ embedded }) => embedded)) return undefined;
  return question === "canonical"
    ? note("Each embedded component is the hull of the ideal plus the least power of its prime that will do.")
    : note("An embedded prime is unique, but its component is one of many.");
}

function figures(components: readonly TypesetComponent[], loader: Loader, links: Links): Child[] {
  const { subject, question } = loader.sheet;
  // The other decompositions repeat their primes.
  if (question !== "decompose" && question !== "canonical") return [];
  const { variablesLatex: variables, isRational, nameLatex } = subject;
  const isDrawable = variables.length === 2 || variables.length === 3;
  const isZeroDimensional = components.every(({ primary }) => primary.dimension === 0);
  const drawings = [
    isDrawable &&
      isRational &&
      section("Real points", () => [
        loader.part({ part: "picture", activity: "Drawing" }, (data) => picture(data, variables, links)),
      ]),
    components.length > 1 &&
      section("Associated primes", () => [
        loader.part({ part: "containments", activity: "Comparing the primes" }, (pairs) =>
          diagram(components, pairs, links),
        ),
      ]),
    isDrawable &&
      section("Staircase", () => [
        loader.part({ part: "staircase", activity: "Finding the leading ideal" }, (data) =>
          staircase(data, nameLatex, variables),
        ),
      ]),
  ];
  return [
    isZeroDimensional &&
      isRational &&
      section("Solutions", () => [
        loader.part({ part: "solutions", activity: "Solving" }, (points) => solutions(points, variables, links)),
      ]),
    element("div", "figures", ...drawings),
  ];
}
