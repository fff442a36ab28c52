// A Node for the setting lasker.nodePath, under which decompositions stand still until a test lets them go on.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The gate starts closed. `folder` is also for the test's own files. */
export function gatedNode() {
  const folder = mkdtempSync(join(tmpdir(), "lasker-"));
  const [nodePath, gate] = [join(folder, "node"), join(folder, "closed")];
  const hook = fileURLToPath(new URL("gate.cjs", import.meta.url));
  writeFileSync(nodePath, `#!/bin/sh\nGATE='${gate}' exec '${process.execPath}' --require '${hook}' "$@"\n`, {
    mode: 0o755,
  });
  const close = () => writeFileSync(gate, "");
  close();
  return {
    nodePath,
    folder,
    close,
    open: () => rmSync(gate, { force: true }),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** A plane with an embedded line, and a point apart from it. The plane's prime is found first. */
export const layered = (name, n = 1) => `ideal ${name} = <(x - y)^2, (x - y)*z> & <x - ${n}, y, z - 1>\n`;
export const SPACE = "ring R = QQ[x, y, z]\n";
