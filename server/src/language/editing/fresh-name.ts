import type { Script } from "../script";
import { standardName } from "../syntax/characters";
import { resolve } from "./resolution";

/** A name that occurs nowhere in the file, so that declaring it changes no other statement. */
export function freshName(script: Script, preferred: readonly string[]): string {
  const taken = new Set<string>();
  for (const { tokens, ring, declares } of resolve(script)) {
    for (const { kind, text } of tokens) if (kind === "name") taken.add(standardName(text));
    if (ring && declares === ring) for (const variable of ring.variables.keys()) taken.add(variable);
  }
  const free = preferred.find((name) => !taken.has(name));
  if (free) return free;
  let number = 1;
  while (taken.has(`${preferred[0]}${number}`)) number++;
  return `${preferred[0]}${number}`;
}
