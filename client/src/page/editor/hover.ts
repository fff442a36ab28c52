// Hovers open below the text, where they do not cover its lenses.
import { LSPPlugin } from "@codemirror/lsp-client";
import type { Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  type Tooltip,
} from "@codemirror/view";
import { type Hover, MarkupContent } from "vscode-languageserver-protocol";
import { element } from "../../webview/dom";
import { positionOf, spanOf } from "./positions";

async function hoverAt(view: EditorView, pos: number): Promise<Tooltip | null> {
  const plugin = LSPPlugin.get(view);
  const text = view.state.doc;
  const params = { textDocument: { uri: plugin?.uri }, position: positionOf(text, pos) };
  const { contents, range } = (await plugin?.client.request<unknown, Hover | null>("textDocument/hover", params)) ?? {};
  if (!plugin || !MarkupContent.is(contents) || view.state.doc !== text) return null;
  const { from, to } = range ? spanOf(text, range) : { from: pos, to: pos };
  const dom = Object.assign(element("div", "cm-lsp-documentation"), {
    role: "status",
    innerHTML: plugin.docToHTML(contents),
  });
  return { pos: from, end: to, create: () => ({ dom }) };
}

export const showHover = (view: EditorView): void =>
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ docChanged, selection }) => docChanged || !!selection,
  });

function closeHover(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

export const hover: Extension = [
  hoverTooltip(hoverAt, { hideOnChange: true }),
  keymap.of([{ key: "Escape", run: closeHover }]),
];
