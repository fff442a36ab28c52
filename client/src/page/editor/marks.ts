// Marks in the gutter, beside statements that are computing or have halted.
import { type Extension, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { GutterMarker, gutter } from "@codemirror/view";
import type { FileActivity } from "../../../../server/src/lsp/protocol";
import { element } from "../../webview/dom";
import { offsetOf } from "./positions";

const TITLES = { computing: "Computing", halted: "Not finished" };

class Mark extends GutterMarker {
  constructor(private readonly kind: keyof typeof TITLES) {
    super();
  }

  override toDOM(): HTMLElement {
    return Object.assign(element("span", `mark ${this.kind}`), { title: TITLES[this.kind] });
  }
}

const MARKS = { computing: new Mark("computing"), halted: new Mark("halted") };

const set = StateEffect.define<RangeSet<Mark>>();
const field = StateField.define<RangeSet<Mark>>({
  create: () => RangeSet.empty,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(set))?.value ?? old.map(changes),
});

export const marks: Extension = [field, gutter({ class: "marks", markers: (view) => view.state.field(field) })];

export function showMarks(text: Text, activity?: FileActivity): StateEffect<unknown> {
  const ranges = (["computing", "halted"] as const).flatMap((kind) =>
    (activity?.[kind] ?? []).map((line) => MARKS[kind].range(offsetOf(text, { line, character: 0 }))),
  );
  return set.of(RangeSet.of(ranges, true));
}
