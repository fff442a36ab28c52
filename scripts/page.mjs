// Completes dist/web, which any file server can host, from the bundles that the page shares with the extension.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const COPIES = {
  "dist/browser/server.js": "server.js",
  "dist/webview": "panel",
  "dist/third-party-notices.txt": "third-party-notices.txt",
  "media/icon.svg": "icon.svg",
};

export function assemblePage(root) {
  const web = join(root, "dist", "web");
  for (const [from, to] of Object.entries(COPIES)) cpSync(join(root, from), join(web, to), { recursive: true });
  const hash = createHash("sha256");
  for (const file of readdirSync(web, { recursive: true }).sort()) {
    if (/\.(js|css)$/.test(file)) hash.update(readFileSync(join(web, file)));
  }
  const query = `?${hash.digest("hex").slice(0, 10)}`;
  for (const page of ["index.html", "panel.html"]) {
    writeFileSync(
      join(web, page),
      readFileSync(join(root, "client/src/page", page), "utf8").replaceAll("?BUILD", query),
    );
  }
}
