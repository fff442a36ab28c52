// The .vsix in VS Code's web worker host, which is all that vscode.dev and github.dev have.
import { execFileSync } from "node:child_process";
import { createHash, createPublicKey } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it, vi } from "vitest";
import { name, version } from "../../package.json";
import { serveFolder } from "../../scripts/file-server.mjs";
import { workersNamed } from "../support/chromium.mjs";
import { hopelessIdeal, root } from "../support/lasker";
import { folderOf, openWorkbench, panelOf, pick, runCommand, screenshot } from "./workbench";

const FILES = { "slow.ideal": `ring R = QQ[x, y]\nideal I = (x^2, w*y)\n\n${hopelessIdeal("Slow")}` };

const cleanUps = [];
let page: Page;

/** As a marketplace serves it: unpacked, over HTTPS, from another origin than the editor's. */
async function publish() {
  const cwd = mkdtempSync(join(tmpdir(), "lasker-"));
  cleanUps.push(() => rmSync(cwd, { recursive: true, force: true }));
  execFileSync("unzip", ["-q", join(root, `${name}-${version}.vsix`)], { cwd });
  const certify = "req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout key.pem -out cert.pem";
  execFileSync("openssl", certify.split(" "), { cwd, stdio: "pipe" });
  const [keyfile, certfile] = [join(cwd, "key.pem"), join(cwd, "cert.pem")];
  const { address, close } = await serveFolder(join(cwd, "extension"), { keyfile, certfile, cors: { origin: "*" } });
  cleanUps.push(close);
  const key = createPublicKey(readFileSync(keyfile)).export({ type: "spki", format: "der" });
  const fingerprint = createHash("sha256").update(key).digest("base64");
  return { address, trust: `--ignore-certificate-errors-spki-list=${fingerprint}` };
}

/** The palette lists only the commands that were there when it opened. */
async function runOnceThere(title) {
  const listed = async () => {
    await page.keyboard.press("Escape");
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(`>${title}`);
    await page.locator(".quick-input-list", { hasText: title }).waitFor({ timeout: 2000 });
  };
  await vi.waitFor(listed, { timeout: 60_000 });
  await pick(page, title, ">");
}

beforeAll(async () => {
  const { address, trust } = await publish();
  page = await openWorkbench(FILES, cleanUps, { isInstalled: false, flags: [trust] });
  await page.getByRole("treeitem", { name: "slow.ideal" }).waitFor();
  await runOnceThere("Install Extension from Location");
  await page.getByPlaceholder("Location of the web extension").fill(`${address}/`);
  await page.keyboard.press("Enter");
});
afterEach(({ task }) => task.result?.state === "fail" && screenshot(page, `failed ${task.name}`));
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

const panel = () => panelOf(page);
const lens = (title) => page.locator(".codelens-decoration a:visible", { hasText: title });
const line = (text) => page.locator(".view-line", { hasText: text });

it("computes an example in web workers, with its hover and its panel", async () => {
  await runOnceThere("Lasker: Open an Example");
  await page.getByPlaceholder("Which example?").waitFor();
  await pick(page, "embedded point");
  await line(/3.primes,.1.embedded/).waitFor();
  await expect.poll(() => workersNamed(page, "server.js")).toHaveLength(1);
  await expect.poll(() => workersNamed(page, "Lasker's engine")).not.toHaveLength(0);

  await line(/^ideal/)
    .getByText("I", { exact: true })
    .click();
  await runCommand(page, "Show or Focus Hover");
  await page.locator(".monaco-hover:visible", { hasText: "dimension 1" }).waitFor();
  await page.keyboard.press("Escape");

  await lens("radical").first().click();
  await panel().getByText("not radical").first().waitFor();
  await lens("decompose").first().click();
  await panel().getByText("3 components, 1 embedded").waitFor();
  await panel().locator(".piece.embedded .point").waitFor();
  await screenshot(page, "web-worker");
});

it("copies, saves and inserts from the panel", async () => {
  const press = (name) => panel().getByRole("button", { name, exact: true }).first().click();
  const offer = panel().locator(".card").last().getByRole("button", { name: "Copy or insert this ideal" }).first();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await offer.click();
  await press("Copy");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("<x^2, y^2>");

  await press("PNG");
  await expect.poll(() => page.locator(".quick-input-box input").inputValue()).toContain("real-points.png");
  await page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  const path = join(folderOf(page), "real-points.png");
  await expect.poll(() => existsSync(path) && readFileSync(path).toString("latin1", 1, 4)).toBe("PNG");

  await offer.click();
  await press("Insert into the file");
  await line(/^ideal.\w+.=.[<(]x\^2,.y\^2/).waitFor();
});

it("underlines a mistake, and stops a hopeless computation", async () => {
  await page.getByRole("treeitem", { name: "slow.ideal" }).dblclick();
  await page.locator(".monaco-editor .squiggly-error").waitFor();
  await lens("keep computing").click();
  await page.locator(".statusbar-item", { hasText: "decompose Slow" }).click();
  await page.locator(".statusbar-item", { hasText: "Keep computing" }).waitFor();
});

it("ends the old server when it is restarted", async () => {
  const [old] = await workersNamed(page, "server.js");
  await runCommand(page, "Lasker: Restart Server");
  await expect.poll(() => workersNamed(page, "server.js")).toSatisfy((ids) => ids.length === 1 && ids[0] !== old);
  await line("w*y").click({ position: { x: 1, y: 5 } });
  await page.keyboard.press("End");
  await page.keyboard.insertText("\ndim(<x>)");
  await line(/dim\(<x>\).*=.1/).waitFor();
});
