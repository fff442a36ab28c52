// A real VS Code with the packaged extension installed, served on the loopback interface and shown in Chromium.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { name, version } from "../../package.json";
import { root } from "../support/lasker";

const modules = join(root, ".cache", "editor", "node_modules");
const node = join(modules, `node-linux-${process.arch}`, "bin", "node");
const entry = join(modules, "code-server", "out", "node", "entry.js");

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "editor.minimap.enabled": false,
  "editor.hover.above": false,
  "editor.fontSize": 15,
};
const SERVER_FLAGS = `--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check
  --disable-workspace-trust --disable-getting-started-override --disable-proxy`.split(/\s+/);

/** Opens a copy of examples/ with `files` added. `cleanUps` is filled as it goes, to be run even after a failure. */
export async function openWorkbench(files, cleanUps) {
  const home = mkdtempSync(join(tmpdir(), "lasker-"));
  cleanUps.push(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const [folder, data] = [join(home, "examples"), join(home, "data")];
  cpSync(join(root, "examples"), folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  mkdirSync(join(data, "User"), { recursive: true });
  writeFileSync(join(data, "User", "settings.json"), JSON.stringify(SETTINGS));

  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const command = [entry, "--user-data-dir", data, "--extensions-dir", join(home, "extensions")];
  execFileSync(node, [...command, "--install-extension", join(root, `${name}-${version}.vsix`)], {
    env,
    stdio: "pipe",
  });
  const log = openSync(join(root, ".cache", "editor", "errors.log"), "w");
  const server = spawn(node, [...command, ...SERVER_FLAGS], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", log],
  });
  // Its process group includes the extension host and the language server.
  cleanUps.push(() => process.kill(-server.pid, "SIGKILL"));
  const address = await listeningAddress(server);

  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1"],
  });
  cleanUps.push(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 640 }, locale: "en-US" });
  page.setDefaultTimeout(90_000);
  await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
  return page;
}

function listeningAddress(server) {
  return new Promise((resolve, reject) => {
    server.on("exit", (status) =>
      reject(new Error(`VS Code stopped with status ${status}; see .cache/editor/errors.log`)),
    );
    createInterface(server.stdout).on("line", (line) => {
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (address) resolve(address);
    });
  });
}
