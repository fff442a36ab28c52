// A real VS Code with the packaged extension installed, served on the loopback interface and shown in Chromium.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { name, version } from "../../package.json";
import { launchChromium } from "../support/chromium.mjs";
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
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
};
const SERVER_FLAGS = `--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check
  --disable-getting-started-override --disable-proxy`.split(/\s+/);

/** Opens a copy of examples/ with `files` added. `cleanUps` is filled as it goes, to be run even after a failure. */
export async function openWorkbench(
  files,
  cleanUps,
  { isTrusted = true, settings = {}, machineSettings = {}, isInstalled = true, flags = [] } = {},
) {
  const home = mkdtempSync(join(tmpdir(), "lasker-"));
  cleanUps.push(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const [folder, data] = [join(home, "examples"), join(home, "data")];
  cpSync(join(root, "examples"), folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  mkdirSync(join(data, "User"), { recursive: true });
  writeFileSync(join(data, "User", "settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
  mkdirSync(join(data, "Machine"));
  writeFileSync(join(data, "Machine", "settings.json"), JSON.stringify(machineSettings));

  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const command = [entry, "--user-data-dir", data, "--extensions-dir", join(home, "extensions")];
  if (isInstalled)
    execFileSync(node, [...command, "--install-extension", join(root, `${name}-${version}.vsix`)], {
      env,
      stdio: "pipe",
    });
  const log = openSync(join(root, ".cache", "editor", "errors.log"), "w");
  const server = spawn(node, [...command, ...SERVER_FLAGS, ...(isTrusted ? ["--disable-workspace-trust"] : [])], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", log],
  });
  // Its process group includes the extension host and the language server.
  cleanUps.push(() => process.kill(-server.pid, "SIGKILL"));
  const address = await listeningAddress(server);

  const browser = await launchChromium(flags);
  cleanUps.push(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 640 }, locale: "en-US" });
  page.setDefaultTimeout(90_000);
  await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
  return page;
}

export const folderOf = (page) => new URL(page.url()).searchParams.get("folder");

export const screenshot = (page, name) =>
  page.screenshot({ path: join(root, ".cache", "screenshots", `${name}.png`), animations: "disabled" });

/** Types into the list that is open, and takes the first entry that has the text. */
export async function pick(page, text, prefix = "") {
  await page.locator(".quick-input-box input").fill(prefix + text);
  await page.locator(".quick-input-list .monaco-list-row:visible", { hasText: text }).first().click();
}

export async function runCommand(page, title) {
  await page.keyboard.press("F1");
  await pick(page, title, ">");
}

/** By the class that each gives the workbench. Light comes last, so that going through them all leaves it as it was. */
export const THEMES = { "vs-dark": "Dark Modern", "hc-black": "Dark High Contrast", vs: "Light Modern" };

export async function setTheme(page, theme: keyof typeof THEMES) {
  await runCommand(page, "Preferences: Color Theme");
  await page.getByPlaceholder(/Select Color Theme/).waitFor();
  await pick(page, THEMES[theme]);
  await page.locator(`.monaco-workbench.${theme}`).waitFor();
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

/** The page of a panel, counted from the left. */
export const panelOf = (page, index = 0) =>
  page.locator("iframe.webview.ready").nth(index).contentFrame().frameLocator("#active-frame");

export async function goTo(page, line, column) {
  await page.keyboard.press("Control+g");
  await page.keyboard.type(`${line}:${column}\n`);
}
