// The bar under a result: Verify or Insert, and Copy as.
import type { ExportFormat } from "../../../server/src/lsp/panel-protocol";
import { button, type Child, element, toolbar } from "./elements";
import { verification } from "./evidence";
import { tell } from "./host";
import type { Loader } from "./loader";
import { insert } from "./snippets";

const FORMATS: Record<ExportFormat, string> = {
  ideal: ".ideal",
  latex: "LaTeX",
  singular: "Singular",
  macaulay2: "Macaulay2",
  sage: "Sage",
};

export function actions(loader: Loader, main?: "verify" | "insert"): Child[] {
  const report = element("div", "report");
  const status = Object.assign(element("span", "status"), { role: "status" });

  function verify(): void {
    const show = (): void => report.scrollIntoView({ block: "nearest" });
    report.replaceChildren(
      loader.part({ part: "verification", activity: "Verifying", budget: "requested", onSettled: show }, verification),
    );
    show();
  }

  function copy(format: ExportFormat): void {
    status.replaceChildren(
      loader.part({ part: "exported", format, activity: "Copying", budget: "requested" }, (text) => {
        tell({ kind: "copy", text });
        return [`Copied as ${FORMATS[format]}`];
      }),
    );
  }

  const formats = (Object.keys(FORMATS) as ExportFormat[]).map((format) =>
    button("link", FORMATS[format], () => copy(format)),
  );
  const copying = toolbar("Copy as", element("span", "formats", "Copy as", ...formats));
  return [
    report,
    element(
      "footer",
      "",
      main === "verify" && button("", "Verify", verify),
      main === "insert" && button("", "Insert into the file", () => insert()),
      copying,
      status,
    ),
  ];
}
