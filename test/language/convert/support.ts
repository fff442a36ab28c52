import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { built } from "../../support/lasker";

/** Runs many texts with one start of the command. */
export function runEach(texts: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "lasker-convert-"));
  const files = texts.map((text, k) => {
    writeFileSync(join(folder, `${k}.ideal`), text);
    return `${k}.ideal`;
  });
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  const { stdout } = spawnSync(process.execPath, [built("lasker.js"), "run", "--json", ...files], options);
  rmSync(folder, { recursive: true });
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line))
    .map(({ results, diagnostics }) => ({ results, errors: diagnostics.filter((it) => it.severity === "error") }));
}
