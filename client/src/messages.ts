// What passes between the extension and the panel's page.
import type { Answer, Question } from "../../server/src/lsp/protocol";

/** The page shows the last state that it was sent, and nothing else. */
export type PanelState =
  | Answer
  | { readonly kind: "computing"; readonly question: Question; readonly since: number }
  | { readonly kind: "cancelled" };

export type PageMessage = "ready" | "cancel";
