// What the editor does by itself, or with no more of the server than the protocol's usual features.
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionKeymap,
  completionStatus,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { findReferencesKeymap, serverCompletionSource, signatureHelp } from "@codemirror/lsp-client";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  type KeyBinding,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { hover } from "./hover";
import { language } from "./language";

/** As in VS Code, Tab accepts a completion, and Enter always starts a new line. Otherwise Tab leaves the editor. */
const COMPLETION_KEYS: KeyBinding[] = [
  ...completionKeymap.filter(({ key }) => key !== "Enter"),
  { key: "Tab", run: (view) => acceptCompletion(view) || completionStatus(view.state) !== null },
];

export const basics: Extension = [
  language,
  lineNumbers(),
  history(),
  drawSelection(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  bracketMatching({ brackets: "()[]{}⟨⟩" }),
  closeBrackets(),
  placeholder("ring R = QQ[x, y]"),
  EditorView.lineWrapping,
  EditorView.scrollMargins.of(() => ({ top: 24, bottom: 32 })),
  EditorState.allowMultipleSelections.of(true),
  autocompletion({ override: [serverCompletionSource], defaultKeymap: false, icons: false, interactionDelay: 0 }),
  hover,
  signatureHelp(),
  Prec.highest(keymap.of(COMPLETION_KEYS)),
  keymap.of([...closeBracketsKeymap, ...searchKeymap, ...findReferencesKeymap, ...defaultKeymap, ...historyKeymap]),
];
