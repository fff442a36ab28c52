const { search } = new URL((document.currentScript as HTMLScriptElement).src);

/** The build puts its hash after each file's name, so that a cache never mixes two builds. */
export const versioned = (file: string): string => file + search;
