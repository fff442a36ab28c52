// What the page takes as a file, wherever it comes from.

export interface Text {
  readonly name: string;
  readonly text: string;
}

/** In characters. A browser stores about five million for a site. */
export const FILE_LIMIT = 2_000_000;
const LONGEST_NAME = 60;

export const TOO_LONG = `This file has more than ${FILE_LIMIT.toLocaleString("en")} characters, the limit for a file on this page.`;

export function checkedLength(text: string): string {
  if (text.length > FILE_LIMIT) throw new Error(TOO_LONG);
  return text;
}

/** Fit to be shown and to be saved under, whoever chose it. */
export function fileName(wish: string, fallback = "untitled"): string {
  const stem = wish.replace(/\.ideal$/i, "").replace(/[^\p{L}\p{M}\p{N} _+.,()-]/gu, "");
  return `${[...stem.replace(/^[. ]+/, "")].slice(0, LONGEST_NAME).join("").trim() || fallback}.ideal`;
}
