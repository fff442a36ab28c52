export const LINE_WIDTH = 100;

/** On one line if that fits, and otherwise with a line for each item. */
export function enclose(open: string, items: readonly string[], close: string): string {
  const line = open + items.join(", ") + close;
  if (line.length <= LINE_WIDTH && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `  ${item.replaceAll("\n", "\n  ")}`).join(",\n")}\n${close}`;
}
