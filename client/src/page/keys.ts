// Keys, written as "Mod+Shift+Enter". Mod is ⌘ on Apple's machines, and Ctrl elsewhere.
const isApple = /Mac|iP(hone|ad)/.test(navigator.platform);
const SYMBOLS: Record<string, string> = { Mod: "⌘", Shift: "⇧", Alt: "⌥", Enter: "↩" };

export const keyLabel = (key: string): string =>
  isApple
    ? key
        .split("+")
        .map((part) => SYMBOLS[part] ?? part)
        .join("")
    : key.replace("Mod", "Ctrl");

export function isKey(key: string, event: KeyboardEvent): boolean {
  const parts = key.split("+");
  const last = parts.at(-1) ?? "";
  const held = { Mod: isApple ? event.metaKey : event.ctrlKey, Shift: event.shiftKey, Alt: event.altKey };
  // With ⌥ a letter's key gives another character.
  const isPressed = event.key?.toUpperCase() === last.toUpperCase() || (event.altKey && event.code === `Key${last}`);
  return isPressed && Object.entries(held).every(([name, isHeld]) => isHeld === parts.includes(name));
}
