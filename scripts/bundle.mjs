// Bundles each entry into dist/, with only the code that it needs.
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { thirdPartyNotices } from "./notices.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const common = { absWorkingDir: root, outdir: "dist", bundle: true, metafile: true, logLevel: "warning" };
// Names are kept, so that profiles and stack traces can be read.
const node = { ...common, platform: "node", target: "node20", minifyWhitespace: true, lineLimit: 200, sourcemap: true };

/** KaTeX lists each font in three formats, and VS Code needs only the first. */
const onlyWoff2 = {
  name: "only-woff2",
  setup: (bundler) =>
    bundler.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/,\s*url\([^)]*\.(?:woff|ttf)\) format\([^)]*\)/g, ""),
      loader: "css",
    })),
};

const results = await Promise.all([
  build({ ...node, entryPoints: { lasker: "server/src/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } }),
  build({
    ...node,
    entryPoints: {
      worker: "server/src/evaluation/worker/main.ts",
      server: "server/src/lsp/main.ts",
      extension: "client/src/extension.ts",
    },
    external: ["vscode"],
  }),
  build({
    ...common,
    entryPoints: ["client/src/webview/main.ts", "client/src/webview/style.css"],
    outdir: "dist/webview",
    minify: true,
    loader: { ".woff2": "file" },
    plugins: [onlyWoff2],
  }),
]);

chmodSync(join(root, "dist", "lasker.js"), 0o755);
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(join(root, "dist", "third-party-notices.txt"), thirdPartyNotices(root, inputs));
