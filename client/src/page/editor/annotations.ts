// What the server adds to the text: hints, lenses and colours. They move with edits until new ones come.
import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type {
  CodeLens,
  Command,
  InlayHint,
  SemanticTokens,
  SemanticTokensLegend,
} from "vscode-languageserver-protocol";
import { button, element } from "../../webview/dom";
import { offsetOf } from "./positions";

export type Run = (command: Command) => void;

class Layer {
  readonly set = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) => effects.find((effect) => effect.is(this.set))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
}

const [hints, lenses, colours] = [new Layer(), new Layer(), new Layer()];

/** Hints fade if the server is slow to confirm them after an edit. */
const isStale = StateField.define<boolean>({
  create: () => false,
  update: (old, { docChanged, effects }) => (old || docChanged) && !effects.some((effect) => effect.is(hints.set)),
  provide: (field) => EditorView.editorAttributes.from(field, (stale) => ({ class: stale ? "stale" : "" })),
});

export const annotations: Extension = [hints.field, lenses.field, colours.field, isStale];

/** Drawn again only when what it is made `from` changes. */
class Widget extends WidgetType {
  private readonly key: string;

  constructor(
    from: unknown,
    private readonly draw: () => HTMLElement,
  ) {
    super();
    this.key = JSON.stringify(from);
  }

  toDOM(): HTMLElement {
    const node = this.draw();
    // The editor would show the hover of the nearest text.
    node.addEventListener("mousemove", (event) => event.buttons || event.stopPropagation());
    return node;
  }

  override eq({ key }: Widget): boolean {
    return key === this.key;
  }

  override ignoreEvent({ target }: Event): boolean {
    return target instanceof HTMLButtonElement;
  }
}

/** The cursor keeps the focus. From the keyboard, the same is among the commands. */
function link(label: string, title: unknown, onClick: () => void): HTMLElement {
  const node = Object.assign(button("", label, onClick), { tabIndex: -1, title: title ?? "" });
  node.addEventListener("mousedown", (event) => event.preventDefault());
  return node;
}

export function showHints(text: Text, list: readonly InlayHint[], run: Run): StateEffect<DecorationSet> {
  const marks = list.map(({ position, label, tooltip }) => {
    const parts = typeof label === "string" ? [{ value: label }] : label;
    const draw = (): HTMLElement => {
      const nodes = parts.map(({ value, tooltip, command }) =>
        command ? link(value, tooltip, () => run(command)) : value,
      );
      const hint = element("span", parts[0]?.value === "✓" ? "hint holds" : "hint", ...nodes);
      return Object.assign(element("span", "after", hint), { title: tooltip ?? "" });
    };
    return Decoration.widget({ widget: new Widget([parts, tooltip], draw), side: 1 }).range(offsetOf(text, position));
  });
  return hints.set.of(Decoration.set(marks, true));
}

export function showLenses(text: Text, list: readonly CodeLens[], run: Run): StateEffect<DecorationSet> {
  const lines = new Map<number, Command[]>();
  for (const { range, command } of list) {
    if (command) lines.set(range.start.line, [...(lines.get(range.start.line) ?? []), command]);
  }
  const marks = [...lines].map(([line, commands]) => {
    const draw = (): HTMLElement =>
      element("div", "lenses", ...commands.map((command) => link(command.title, "", () => run(command))));
    const widget = new Widget(commands, draw);
    return Decoration.widget({ widget, block: true, side: -1 }).range(offsetOf(text, { line, character: 0 }));
  });
  return lenses.set.of(Decoration.set(marks, true));
}

/** Only within `ranges`, since one line may have a million tokens. */
export function showColours(
  text: Text,
  { data }: SemanticTokens,
  { tokenTypes, tokenModifiers }: SemanticTokensLegend,
  ranges: readonly { from: number; to: number }[],
): StateEffect<DecorationSet> {
  const marks = [];
  let [line, character] = [0, 0];
  for (let i = 0; i < data.length; i += 5) {
    const [down, right, length, type, bits] = data.slice(i, i + 5);
    [line, character] = [line + down, down > 0 ? right : character + right];
    const start = offsetOf(text, { line, character });
    if (length === 0 || !ranges.some(({ from, to }) => from <= start + length && start <= to)) continue;
    const names = [tokenTypes[type], ...tokenModifiers.filter((_, bit) => bits & (1 << bit))];
    marks.push(Decoration.mark({ class: names.map((name) => `tok-${name}`).join(" ") }).range(start, start + length));
  }
  return colours.set.of(Decoration.set(marks, true));
}
