import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/** V8's code cache for a script, with every function compiled and not only the outermost. */
export function bytecodeOf(source) {
  setFlagsFromString("--no-lazy");
  const script = new Script(source);
  // A cache is accepted only under the flags that it was written with.
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
