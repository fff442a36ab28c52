// Runs first in a worker process. V8 has made its heap and its stack by now, and under the flags that sized them it would
// refuse all bytecode that was compiled beforehand: the engine's, and that of Node's own modules.
type Flags = Pick<typeof import("node:v8"), "setFlagsFromString">;

/** The module `v8` would itself have to be compiled first, which is a tenth of the start-up. */
function flags(): Flags {
  try {
    process.noDeprecation = true;
    const binding = (process as unknown as { binding(name: string): Partial<Flags> }).binding("v8");
    if (binding.setFlagsFromString) return binding as Flags;
  } catch {
    // Later versions of Node may not have it.
  }
  return require("node:v8");
}

if (process.execArgv.some((flag) => flag.startsWith("--stack-size"))) {
  const { setFlagsFromString } = flags();
  setFlagsFromString("--max-old-space-size=0");
  setFlagsFromString("--stack-size=984");
}
