// Tells the server how many columns each file's editor shows, so that hints do not run under the panel.
import * as vscode from "vscode";
import { type BaseLanguageClient, State } from "vscode-languageclient";
import { WIDTHS_NOTIFICATION, type Widths } from "../../server/src/lsp/protocol";

/** No event tells that an editor has been resized. */
const LOOK_MILLISECONDS = 1000;
/** Of the font's size, in the usual monospaced fonts. */
const CHARACTER_WIDTH = 0.605;
/** In pixels, besides the digits of the line numbers. */
const MARGINS = { gutter: 42, minimap: 90 };
const DIGITS = 5;

interface Group {
  readonly size?: number;
  readonly groups?: readonly Group[];
}

export function reportWidths(context: vscode.ExtensionContext, client: BaseLanguageClient): void {
  let last = "";
  async function look(): Promise<void> {
    const editors = vscode.window.visibleTextEditors.filter(({ document }) => document.languageId === "ideal");
    if (client.state !== State.Running) last = "";
    if (editors.length === 0 || client.state !== State.Running) return;
    const layout = await vscode.commands.executeCommand<Group & { orientation: number }>("vscode.getEditorLayout");
    const pixels = widthsIn(layout, layout.orientation === 0);
    const widths: Record<string, number> = {};
    for (const { document, viewColumn = 0 } of editors) {
      const [uri, width] = [client.code2ProtocolConverter.asUri(document.uri), pixels[viewColumn - 1]];
      if (width) widths[uri] = Math.max(widths[uri] ?? 0, columnsOf(width, document));
    }
    if (JSON.stringify(widths) === last) return;
    last = JSON.stringify(widths);
    await client.sendNotification(WIDTHS_NOTIFICATION, widths satisfies Widths);
  }
  // Without widths, hints keep their full length.
  const lookQuietly = (): void => void look().catch(() => {});
  const timer = setInterval(lookQuietly, LOOK_MILLISECONDS);
  context.subscriptions.push(
    { dispose: () => clearInterval(timer) },
    client.onDidChangeState(lookQuietly),
    vscode.window.onDidChangeVisibleTextEditors(lookQuietly),
    vscode.window.tabGroups.onDidChangeTabGroups(lookQuietly),
  );
}

/** In the order of the view columns. Rows and columns alternate, and only a column's size is a width. */
function widthsIn({ groups }: Group, areColumns: boolean, width?: number): (number | undefined)[] {
  return groups?.flatMap((group) => widthsIn(group, !areColumns, areColumns ? group.size : width)) ?? [width];
}

function columnsOf(pixels: number, document: vscode.TextDocument): number {
  const settings = vscode.workspace.getConfiguration("editor", document);
  if (settings.get("wordWrap") !== "off") return Number.MAX_SAFE_INTEGER;
  const text = pixels - MARGINS.gutter - (settings.get("minimap.enabled") ? Math.min(MARGINS.minimap, pixels / 7) : 0);
  return Math.floor(text / (CHARACTER_WIDTH * settings.get("fontSize", 14))) - DIGITS;
}
