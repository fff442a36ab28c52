// The visitor's files in the browser's storage: one key for each, so that two tabs do not undo each other's work.
import type { Text } from "./text";

const PREFIX = "lasker.file.";
const CURRENT = "lasker.current";

export interface StoredFile extends Text {
  /** Later files have later ones. */
  readonly id: string;
  /** It has changed since it was opened, so this may be its only copy. */
  readonly isEdited: boolean;
}

export const newId = (): string =>
  `${Date.now()}-${performance.now().toFixed().padStart(12, "0")}${Math.random().toString().slice(1, 8)}`;

/** Storage may be forbidden or full. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function read(key: string): StoredFile | undefined {
  const { name, text, isEdited } = attempt(() => JSON.parse(localStorage.getItem(key) ?? "")) ?? {};
  if (typeof name !== "string" || typeof text !== "string") return undefined;
  return { id: key.slice(PREFIX.length), name, text, isEdited: isEdited !== false };
}

export const storedFiles = (): StoredFile[] =>
  (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .flatMap((key) => read(key) ?? []);

/** Says whether it could. */
export const store = ({ id, name, text, isEdited }: StoredFile): boolean =>
  attempt(() => {
    localStorage.setItem(PREFIX + id, JSON.stringify({ name, text, isEdited }));
    return true;
  }) ?? false;

export const forget = (id: string): void => attempt(() => localStorage.removeItem(PREFIX + id));

/** The file that this tab showed last, or else that any tab did. */
export const lastShown = (): string | null | undefined =>
  attempt(() => sessionStorage.getItem(CURRENT) ?? localStorage.getItem(CURRENT));

export function rememberShown(id: string): void {
  attempt(() => sessionStorage.setItem(CURRENT, id));
  attempt(() => localStorage.setItem(CURRENT, id));
}

/** Hears of what other tabs write. A file that they have closed is undefined. */
export function onOtherTab(listener: (id: string, file: StoredFile | undefined) => void): void {
  window.addEventListener("storage", ({ key }) => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length), read(key));
  });
}
