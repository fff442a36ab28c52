// Loads one of the large bundles with the bytecode that the build has compiled for it, which spares parsing it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** The bundle is one function expression; see scripts/bundle.mjs. V8 ignores the bytecode of another version. */
export function loadBundle<Exports>(name: "engine" | "run"): Exports {
  const filename = join(__dirname, `${name}.js`);
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: bytecodeOf(name) });
  const module = { exports: {} };
  script.runInThisContext()(module, require);
  return module.exports as Exports;
}

function bytecodeOf(name: string): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, `${name}.bytecode`));
  } catch {
    // The packaged extension has none, since the editor brings its own V8.
    return undefined;
  }
}
