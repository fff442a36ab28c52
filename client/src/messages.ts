// What passes between the extension and the panel's page.
import type { Insertion, PartWish, Place, Question, Subject, Update } from "../../server/src/lsp/panel-protocol";

/** One question about one version of an ideal. */
export interface Sheet {
  readonly serial: number;
  readonly subject: Subject;
  readonly question: Question;
  /** By a click, and not by a move of the cursor. */
  readonly isAsked: boolean;
  /** It is the last sheet after an edit, so the reader keeps their place. */
  readonly isRevision?: boolean;
}

/** What outlasts a reload. Results do not, since the file may have changed. */
export interface Memory {
  readonly place?: Place;
  readonly question: Question;
  readonly isPinned: boolean;
}

export interface PanelState {
  readonly kind: "state";
  readonly memory: Memory;
  readonly sheet?: Sheet;
  /** Why the sheet may not be that of the file as it is now. */
  readonly doubt?: string;
}

export type HostMessage = PanelState | { readonly kind: "reply"; readonly id: number; readonly reply: Update };

export type PageMessage =
  | { readonly kind: "ready" | "togglePin" | "sideBySide" | "revealSource" | "leave" }
  | { readonly kind: "ask"; readonly question: Question }
  /** To a row of the table, or without one back to the table. */
  | { readonly kind: "entry"; readonly place?: number }
  | { readonly kind: "part"; readonly id: number; readonly serial: number; readonly wish: PartWish }
  | { readonly kind: "cancel"; readonly id: number }
  | { readonly kind: "stop"; readonly job: number }
  | { readonly kind: "copy"; readonly text: string }
  | { readonly kind: "insert"; readonly insertion: Insertion }
  | { readonly kind: "save"; readonly name: string; readonly bytes: Uint8Array };
