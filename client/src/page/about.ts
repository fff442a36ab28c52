import { version } from "../../../package.json";
import { element } from "../webview/dom";
import { ask } from "./dialogs";
import { FILE_LIMIT } from "./text";

const item = (head: string, text: string): HTMLElement => element("li", "", element("strong", "", head), ` ${text}`);

export const about = (): Promise<unknown> =>
  ask(`Lasker ${version} in your browser`, [
    element(
      "p",
      "",
      "Everything is computed in this tab. Your files stay in this browser, and nothing is sent anywhere.",
    ),
    element(
      "ul",
      "",
      item(
        "No memory limit.",
        "A browser cannot enforce one. A computation that takes too much may crash the tab, and your text is there again after a reload.",
      ),
      item("Results last as long as the tab.", "A browser may slow down or end a tab that is out of sight."),
      item(
        "Storage is not forever.",
        "Clearing the site's data, or closing a private window, removes your files. Save those that matter.",
      ),
      item("Smaller files.", `One that you open may have ${FILE_LIMIT.toLocaleString("en")} characters.`),
    ),
    element("p", "", "For long computations, use Lasker in VS Code or on the command line."),
    element(
      "p",
      "",
      "MIT licence. ",
      Object.assign(element("a", "", "Third-party notices"), { href: "third-party-notices.txt", target: "_blank" }),
    ),
  ]);
