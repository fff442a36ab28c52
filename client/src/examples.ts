// The examples, which the build puts into the bundle: in a browser no folder can be listed.

/** By their paths in examples/. */
declare const EXAMPLE_TEXTS: Readonly<Record<string, string>>;

export interface Example {
  readonly file: string;
  readonly folder: string;
  readonly label: string;
  /** The comment on its first line. */
  readonly detail?: string;
  readonly text: string;
}

/** Those outside any folder come first. */
export const EXAMPLES: readonly Example[] = Object.entries(EXAMPLE_TEXTS)
  .map(([path, text]) => {
    const [name, folder = ""] = path.split("/").reverse();
    const file = name.replace(/^\d+-/, "");
    const label = file.replace(/\.ideal$/, "").replaceAll("-", " ");
    return { file, folder, label, detail: /^# (.*)/.exec(text)?.[1], text };
  })
  .sort((a, b) => a.folder.localeCompare(b.folder));

export const TEMPLATE = `# Results appear as you type. Change a generator, or click "decompose".
ring R = QQ[x, y]
ideal I = (x^2, x*y)

radical(I)
`;

/** Where the cursor starts in a text that holds the template. */
export const endOfIdeal = (text: string): number => text.indexOf("x*y)") + "x*y".length;
