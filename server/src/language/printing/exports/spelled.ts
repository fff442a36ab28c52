/** Puts names in the places of `@0`, `@1`, ... */
export const spelled = (text: string, names: readonly string[]): string =>
  text.replace(/@(\d+)/g, (_, i) => names[i] ?? "");
