// Bundles each entry into dist/, with only the code that it needs.
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { build } from "esbuild";
import { bytecodeOf } from "./bytecode.mjs";
import { examples } from "./examples.mjs";
import { thirdPartyNotices } from "./notices.mjs";
import { assemblePage } from "./page.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const common = { absWorkingDir: root, outdir: "dist", bundle: true, metafile: true, logLevel: "warning" };
// Names are kept, so that profiles and stack traces can be read.
const node = { ...common, platform: "node", target: "node20", minifyWhitespace: true, lineLimit: 200, sourcemap: true };
const browser = { ...common, outdir: "dist/browser", target: "es2023", minify: true };
const withExamples = { define: { EXAMPLE_TEXTS: JSON.stringify(examples) } };

/** KaTeX lists each font in three formats, and VS Code needs only the first. */
const onlyWoff2 = {
  name: "only-woff2",
  setup: (bundler) =>
    bundler.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/,\s*url\([^)]*\.(?:woff|ttf)\) format\([^)]*\)/g, ""),
      loader: "css",
    })),
};

/** What `lasker run` waits for. node/bundle.ts loads each as one function, with its bytecode. */
const PRECOMPILED = { run: "server/src/cli/run.ts", engine: "server/src/evaluation/worker/main.ts" };
const built = (file) => join(root, "dist", file);
// V8 would take old bytecode for a new bundle of the same length.
for (const name of Object.keys(PRECOMPILED)) rmSync(built(`${name}.bytecode`), { force: true });

/** In a browser the server holds the text of its workers. */
async function browserServer() {
  const worker = await build({ ...browser, entryPoints: ["server/src/evaluation/browser/worker.ts"], write: false });
  const define = { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) };
  return [worker, await build({ ...browser, entryPoints: { server: "server/src/lsp/browser.ts" }, define })];
}

const results = await Promise.all([
  build({ ...node, entryPoints: { lasker: "server/src/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } }),
  build({ ...node, entryPoints: PRECOMPILED, banner: { js: "(function (module, require) {" }, footer: { js: "})" } }),
  build({
    ...node,
    entryPoints: {
      worker: "server/src/evaluation/node/worker.ts",
      helper: "server/src/evaluation/node/helper-main.ts",
      library: "server/src/library/main.ts",
      convert: "server/src/cli/convert.ts",
      server: "server/src/lsp/main.ts",
      extension: "client/src/main.ts",
    },
    external: ["vscode"],
    ...withExamples,
  }),
  browserServer(),
  build({
    ...browser,
    ...withExamples,
    entryPoints: { extension: "client/src/browser.ts" },
    format: "cjs",
    external: ["vscode"],
  }),
  build({
    ...browser,
    ...withExamples,
    entryPoints: [
      { in: "client/src/page/main.ts", out: "page" },
      ...["page.css", "frame.ts", "frame.css"].map((file) => `client/src/page/${file}`),
    ],
    outdir: "dist/web",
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

for (const name of Object.keys(PRECOMPILED)) {
  // As forget-limits.ts leaves it in a worker. On some processors that is not the default.
  if (name === "engine") setFlagsFromString("--stack-size=984");
  writeFileSync(built(`${name}.bytecode`), bytecodeOf(readFileSync(built(`${name}.js`), "utf8")));
}
copyFileSync(join(root, "server/src/library/lasker.d.ts"), built("library.d.ts"));
chmodSync(built("lasker.js"), 0o755);
const inputs = results.flat().flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(built("third-party-notices.txt"), thirdPartyNotices(root, inputs));
assemblePage(root);
