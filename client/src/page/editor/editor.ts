// The editor of one file, kept up to date with what the server knows of it.
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, type StateEffect, type Text, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import type {
  CodeAction,
  CodeLens,
  Diagnostic,
  InlayHint,
  Position,
  PublishDiagnosticsParams,
  Range,
  SemanticTokens,
  TextEdit,
} from "vscode-languageserver-protocol";
import type { Place } from "../../../../server/src/lsp/panel-protocol";
import type { FileActivity } from "../../../../server/src/lsp/protocol";
import type { Change } from "../../panel/changes";
import { complain } from "../notices";
import type { LanguageServer } from "../server";
import { annotations, type Run, showColours, showHints, showLenses } from "./annotations";
import { basics } from "./basics";
import { marks, showMarks } from "./marks";
import { changesOf, offsetOf, positionOf, rangeOf, spanOf } from "./positions";
import { type Fixer, problemOf } from "./problems";

export interface EditorEvents {
  readonly run: Run;
  /** Not `isOwn` if it was made in another tab. */
  onEdit(changes: readonly Change[], isOwn: boolean): void;
  onMove(cursor: Place): void;
}

const fromOtherTab = Annotation.define<true>();

export class Editor implements Fixer {
  readonly view: EditorView;
  diagnostics: readonly Diagnostic[] = [];
  private refreshing?: Promise<void>;
  private scroll?: StateEffect<unknown>;
  private isDue = false;
  private isClosed = false;
  /** The text that each action was offered for. */
  private readonly offered = new WeakMap<CodeAction, Text>();

  constructor(
    readonly uri: string,
    doc: string,
    private readonly server: LanguageServer,
    private readonly events: EditorEvents,
  ) {
    const extensions = [
      basics,
      marks,
      annotations,
      server.client.plugin(uri, "ideal"),
      EditorView.contentAttributes.of({ "aria-label": "Editor. F1 lists the commands." }),
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
    this.view = new EditorView({ doc, extensions });
  }

  get text(): Text {
    return this.view.state.doc;
  }

  get cursor(): Place {
    return { uri: this.uri, position: positionOf(this.text, this.view.state.selection.main.head) };
  }

  showIn(parent: HTMLElement): void {
    parent.append(this.view.dom);
    this.view.dispatch({ effects: this.scroll });
    this.refresh();
  }

  hide(): void {
    this.scroll = this.view.scrollSnapshot();
    this.view.dom.remove();
  }

  close(): void {
    this.isClosed = true;
    this.view.destroy();
  }

  isShowing({ uri, position }: Place): boolean {
    const { top, bottom } = this.view.lineBlockAt(offsetOf(this.text, position));
    const { scrollTop, clientHeight } = this.view.scrollDOM;
    return uri === this.uri && bottom > scrollTop && top < scrollTop + clientHeight;
  }

  select(position: Position): void {
    this.view.dispatch({ selection: { anchor: offsetOf(this.text, position) }, scrollIntoView: true });
  }

  /** Only the part that differs is replaced, so the cursor stays. */
  takeOver(text: string): void {
    const old = this.text.toString();
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
      annotations: [fromOtherTab.of(true), Transaction.addToHistory.of(false)],
    });
  }

  /** Whether that is the version that the editor shows. */
  isAt(version: number | undefined): boolean {
    this.server.client.sync();
    return this.server.client.workspace.getFile(this.uri)?.version === version;
  }

  edit(edits: readonly TextEdit[]): void {
    const changes = edits.map(({ range, newText }) => ({ ...spanOf(this.text, range), insert: newText }));
    this.view.dispatch({ changes, scrollIntoView: true });
  }

  showDiagnostics({ version, diagnostics }: PublishDiagnosticsParams): void {
    if (!this.isAt(version)) return;
    this.diagnostics = diagnostics;
    const problems = diagnostics.map((diagnostic) => problemOf(this.text, diagnostic, this));
    this.view.dispatch(setDiagnostics(this.view.state, problems));
  }

  /** Marks move with the text, so the old ones are nearer the truth than lines of another version. */
  showActivity(activity?: FileActivity): void {
    if (!activity || this.isAt(activity.version)) this.view.dispatch({ effects: showMarks(this.text, activity) });
  }

  /** The fixes for the cursor's whole line, and the rewrites at the cursor. */
  async actionsAtCursor(): Promise<CodeAction[]> {
    const { text } = this;
    const { main } = this.view.state.selection;
    const fixes = this.actionsIn(rangeOf(text, main.empty ? text.lineAt(main.head) : main), ["quickfix"]);
    return (await Promise.all([fixes, this.actionsIn(rangeOf(text, main), ["refactor"])])).flat();
  }

  async actionsIn(range: Range, only: string[]): Promise<CodeAction[]> {
    const { text } = this;
    const context = { diagnostics: this.diagnostics, only };
    const actions = (await this.ask<CodeAction[]>("codeAction", { range, context })) ?? [];
    for (const action of actions) this.offered.set(action, text);
    return actions;
  }

  async apply(action: CodeAction): Promise<void> {
    try {
      const { edit, command } = action.data
        ? await this.server.sendRequest<CodeAction>("codeAction/resolve", action)
        : action;
      if (this.offered.get(action) !== this.text) throw new Error("The file has changed. Choose the action again.");
      this.edit(edit?.changes?.[this.uri] ?? []);
      if (command) this.events.run(command);
      this.view.focus();
    } catch (error) {
      complain(error);
    }
  }

  async lenses(): Promise<CodeLens[]> {
    return (await this.ask<CodeLens[]>("codeLens")) ?? [];
  }

  /** One round of requests at a time, so that typing never piles them up. */
  refresh(): void {
    this.isDue = true;
    this.refreshing ??= this.annotate()
      .catch(complain)
      .finally(() => {
        this.refreshing = undefined;
        if (this.isDue && !this.isClosed) this.refresh();
      });
  }

  private async annotate(): Promise<void> {
    this.isDue = false;
    const { text, view, events } = this;
    const { visibleRanges, viewport } = view;
    const range = rangeOf(text, viewport);
    const [hints, lenses, tokens] = await Promise.all([
      this.ask<InlayHint[]>("inlayHint", { range }),
      this.lenses(),
      this.ask<SemanticTokens>("semanticTokens/range", { range }),
    ]);
    if (this.text !== text || this.isClosed) return;
    const legend = this.server.client.serverCapabilities?.semanticTokensProvider?.legend;
    const effects: StateEffect<unknown>[] = [
      showHints(text, hints ?? [], events.run),
      showLenses(text, lenses, events.run),
    ];
    if (tokens && legend) effects.push(showColours(text, tokens, legend, visibleRanges));
    view.dispatch({ effects });
  }

  private ask<Result>(feature: string, params: { range?: Range; context?: unknown } = {}): Promise<Result | null> {
    return this.server.sendRequest(`textDocument/${feature}`, { textDocument: { uri: this.uri }, ...params });
  }

  private follow({ docChanged, selectionSet, viewportChanged, startState, changes, transactions }: ViewUpdate): void {
    if (docChanged) {
      this.server.client.sync();
      this.events.onEdit(changesOf(startState.doc, changes), !transactions.some((it) => it.annotation(fromOtherTab)));
    }
    if (selectionSet) this.events.onMove(this.cursor);
    if (docChanged || viewportChanged) this.refresh();
  }
}
