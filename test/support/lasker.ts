// Runs the built command, as a user would.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const built = (file) => fileURLToPath(new URL(`../../dist/${file}`, import.meta.url));

export function lasker(args, input: string | Buffer = "") {
  const options = { input, cwd: root, encoding: "utf8", timeout: 50_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [built("lasker.js"), ...args], options);
  return { status, stdout, stderr };
}

export const runJson = (input, ...options) => JSON.parse(lasker(["run", "--json", ...options, "-"], input).stdout);

/** The cyclic 12-roots problem, whose basis no test will live to see. */
export function hopelessIdeal(name) {
  const n = 12;
  const run = (start, length) => Array.from({ length }, (_, k) => `c${(start + k) % n}`).join("*");
  const sums = Array.from({ length: n - 1 }, (_, d) => Array.from({ length: n }, (_, i) => run(i, d + 1)).join(" + "));
  return `ring Cyclic = GF(32003)[c0..c${n - 1}]\nideal ${name} = ${sums.join(", ")}, ${run(0, n)} - 1\n`;
}
