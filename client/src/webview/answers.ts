import type { Subject, TypesetComponent, TypesetIdeal } from "../../../server/src/lsp/protocol";
import { element, idealEquation, math, paged } from "./elements";

const MOST_COMPONENTS_AT_FIRST = 30;

const header = (title: string, { nameLatex, ringLatex, source }: Subject): Node[] => [
  element("h1", "", `${title} of `, math(`${nameLatex} \\subseteq ${ringLatex}`)),
  element("p", "source", source),
];

const tag = (text: string, className = ""): HTMLElement => element("span", `tag ${className}`, text);

export function decompositionPage(subject: Subject, components: readonly TypesetComponent[]): Node[] {
  const count = components.length;
  const top = header("Primary decomposition", subject);
  if (count === 0) return [...top, element("p", "", "The ideal is the whole ring, which has no components.")];
  // The ideal itself may be called Q or P.
  const [q, p] = /^[QP](_|$)/.test(subject.nameLatex) ? ["\\mathfrak{q}", "\\mathfrak{p}"] : ["Q", "P"];
  const names = components.map((_, i) => `${q}_{${i + 1}}`);
  const intersection = (count > 6 ? [names[0], names[1], "\\cdots", names[count - 1]] : names).join(" \\cap ");
  const embedded = components.filter((component) => component.embedded).length;
  const summary = `${count} ${count === 1 ? "component" : "components"}, ${embedded || "none"} embedded`;

  const card = ({ primary, prime, embedded }: TypesetComponent, i: number): Node =>
    element(
      "section",
      embedded ? "card embedded" : "card",
      element(
        "div",
        "tags",
        tag(`dimension ${primary.dimension}`),
        " ",
        tag(prime ? "primary" : "prime"),
        " ",
        embedded ? tag("embedded", "embedded") : tag("isolated"),
      ),
      idealEquation(prime ? names[i] : `${names[i]} = ${p}_{${i + 1}}`, primary.generators),
      prime ? idealEquation(`${p}_{${i + 1}} = \\sqrt{${names[i]}}`, prime.generators) : "",
    );

  return [
    ...top,
    element("div", "headline", math(`${subject.nameLatex} = ${intersection}`)),
    element("p", "summary", summary),
    ...paged(components, MOST_COMPONENTS_AT_FIRST, card),
    ...(embedded > 0
      ? [element("p", "summary", "An embedded prime is unique, but its component is one of many.")]
      : []),
  ];
}

export function radicalPage(subject: Subject, { generators, dimension }: TypesetIdeal, isRadical: boolean): Node[] {
  return [
    ...header("Radical", subject),
    element("p", "summary", isRadical ? "The ideal is radical already." : "The ideal is not radical."),
    element(
      "section",
      "card",
      element("div", "tags", tag(dimension < 0 ? "the whole ring" : `dimension ${dimension}`)),
      idealEquation(`\\sqrt{${subject.nameLatex}}`, generators),
    ),
  ];
}
