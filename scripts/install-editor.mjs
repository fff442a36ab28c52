// Installs the VS Code that the editor test drives into .cache/editor, unless it is there. Linux only.
// The package code-server holds the real workbench and extension host. At 780 MB it is kept out of `npm ci`.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGES = ["code-server@4.139.1", `node-linux-${process.arch}@24.24.0`];

const folder = fileURLToPath(new URL("../.cache/editor", import.meta.url));
const workbench = join(folder, "node_modules", "code-server", "lib", "vscode");
const finished = join(folder, `${PACKAGES.join("+")}.installed`);
const install = (cwd, ...args) =>
  execFileSync("npm", ["install", "--prefix", cwd, "--ignore-scripts", "--no-audit", "--no-fund", ...args], {
    cwd,
    stdio: "inherit",
  });

if (process.platform !== "linux") throw new Error("The editor test runs on Linux only.");
if (!existsSync(finished)) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  install(folder, "--save-exact", ...PACKAGES);
  install(workbench, "--omit=dev");
  rmSync(join(workbench, "node_modules.asar"), { force: true });
  symlinkSync("node_modules", join(workbench, "node_modules.asar"));
  writeFileSync(finished, "");
}
