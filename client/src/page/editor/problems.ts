// The server's diagnostics, each with its quick fixes in its tooltip.
import type { Diagnostic as Problem } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { type CodeAction, type Diagnostic, DiagnosticTag, type Range } from "vscode-languageserver-protocol";
import { button, element } from "../../webview/dom";
import { spanOf } from "./positions";

const SEVERITIES = ["error", "warning", "info", "hint"] as const;

export interface Fixer {
  actionsIn(range: Range, only: string[]): Promise<CodeAction[]>;
  apply(action: CodeAction): Promise<void>;
}

export function problemOf(text: Text, { range, severity = 1, message, tags }: Diagnostic, fixer: Fixer): Problem {
  const words = typeof message === "string" ? message : message.value;
  return {
    ...spanOf(text, range),
    severity: SEVERITIES[severity - 1],
    message: words,
    markClass: tags?.includes(DiagnosticTag.Unnecessary) ? "unnecessary" : undefined,
    renderMessage() {
      const fixes = element("span", "fixes");
      void fixer.actionsIn(range, ["quickfix"]).then((actions) => {
        fixes.append(...actions.map((action) => button("", action.title, () => fixer.apply(action))));
      });
      return element("span", "", ...withCode(words), fixes);
    },
  };
}

const withCode = (message: string): (HTMLElement | string)[] =>
  message.split(/`([^`]+)`/).map((part, i) => (i % 2 === 1 ? element("code", "", part) : part));
