// The answer to one question about one value.
import type { Question, Result, TypesetGenerators } from "../../../server/src/lsp/panel-protocol";
import type { Sheet } from "../messages";
import { actions } from "./actions";
import { comparison } from "./comparison";
import { idealCard } from "./components";
import { decomposition, gorensteinDecomposition } from "./decomposition";
import { type Child, element, note, section } from "./elements";
import { derivation } from "./evidence";
import { idealEquation } from "./formulas";
import { idealTable } from "./ideal-table";
import { Loader } from "./loader";
import { matrix } from "./matrix";
import { resolution } from "./resolution";
import { listContent, valueContent } from "./value";

const ACTIVITIES: Partial<Record<Question, string>> = {
  radical: "Computing the radical",
  hull: "Computing the hull",
  resolution: "Resolving",
  value: "Computing",
};

/** `onSettled` is called when there is more to show than progress. */
export function sheetContent(sheet: Sheet, onSettled: () => void): Child[] {
  const { question, subject, isAsked } = sheet;
  const loader = new Loader(sheet);
  const budget = isAsked ? "begun" : "unasked";
  if (subject.isTable)
    return [
      loader.part({ part: "length", activity: "Computing the list", budget, onSettled }, (n) => idealTable(n, sheet)),
    ];
  if (question === "compare") return comparison(loader);
  const activity = ACTIVITIES[question] ?? "Decomposing";
  if (question === "value")
    return [
      loader.part({ part: "result", activity, budget, onSettled }, (result) => [
        element("div", "value", ...resultContent(result, loader)),
        ...actions(loader, "isWritable" in result && result.isWritable ? "insert" : undefined),
      ]),
    ];
  const given = (ideal: TypesetGenerators): Child[] => [
    element("div", "given", idealEquation(subject.nameLatex, ideal, true)),
  ];
  const generators = (): Child[] => [
    loader.part({ part: "ideal", activity: "Finding generators" }, (ideal) => [
      idealEquation(subject.nameLatex, ideal),
    ]),
  ];
  return [
    subject.isModule &&
      loader.part({ part: "matrix", activity: "Typesetting" }, (entries) => [
        element("div", "given", ...matrix(entries, subject.nameLatex)),
      ]),
    !subject.written &&
      loader.part({ part: subject.isComputed ? "ideal" : "generators", activity: "Finding generators" }, given),
    loader.part({ part: "result", activity, budget, onSettled }, (result) => [
      ...resultContent(result, loader),
      subject.written && !subject.isModule && section("Generators", generators),
      (!subject.isModule || question === "decompose") && derivation(loader),
      ...actions(loader, question === "decompose" || question === "canonical" ? "verify" : undefined),
    ]),
  ];
}

function resultContent(result: Result, loader: Loader): Child[] {
  const { question, subject } = loader.sheet;
  if (result.kind === "value") return valueContent(result.value, subject.value.name);
  if (result.kind === "list") return listContent(result, loader);
  if (result.kind === "components") return decomposition(result.components, loader);
  if (result.kind === "resolution") return resolution(result.resolution, loader);
  if (result.kind === "ideals") return gorensteinDecomposition(result.ideals, subject.nameLatex);
  const { ideal, isUnchanged } = result;
  const name = subject.nameLatex;
  const [formula, property] =
    question === "radical" ? [`\\sqrt{${name}}`, "radical"] : [`\\operatorname{hull}(${name})`, "unmixed"];
  return [
    element("div", "headline", note(`The ideal is ${isUnchanged ? "" : "not "}${property}.`)),
    idealCard(isUnchanged ? `${formula} = ${name}` : formula, ideal),
  ];
}
