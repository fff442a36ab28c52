// Runs Lasker and the other systems on a text.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "lasker-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const LASKER = [process.execPath, join(root, "dist", "lasker.js"), "run", "--json"];
export const SINGULAR = ["Singular", "-q", "--no-rc", "--no-warn", "--ticks-per-sec=1000"];

export const isInstalled = (program, flag = "--version") => !spawnSync(program, [flag], { input: "" }).error;

/** GNU time reports peak memory and CPU time, and GNU timeout ends a program's children too. Without them a run is only timed. */
const hasGnuTools = ["time", "timeout"].every((tool) => spawnSync(tool, ["--version"]).status === 0);

/** The text's file is the command's last argument. */
export function run(command, text, limitSeconds) {
  const [input, usage] = [join(scratch, "input"), join(scratch, "usage")];
  writeFileSync(input, text);
  const wrapper = hasGnuTools
    ? ["timeout", "-s", "KILL", String(limitSeconds), "time", "-f", "%M %U %S", "-o", usage]
    : [];
  const [program, ...args] = [...wrapper, ...command, input];
  const start = performance.now();
  const timeout = hasGnuTools ? undefined : 1000 * limitSeconds;
  const child = spawnSync(program, args, { encoding: "utf8", input: "", maxBuffer: 2 ** 29 - 100, timeout });
  const seconds = (performance.now() - start) / 1000;
  const finished = child.status === 0;
  const result = { finished, seconds, output: child.stdout ?? "" };
  if (!finished || !hasGnuTools) return result;
  const [kilobytes, user, system] = readFileSync(usage, "utf8").split(" ").map(Number);
  return { ...result, megabytes: kilobytes / 1024, cpuSeconds: user + system };
}

/** In megabytes, summed over the command's processes. It takes a run of its own. */
export function peakMemory(command, text, limitSeconds) {
  const { finished, output } = run(
    [process.execPath, join(root, "bench", "peak-memory.mjs"), ...command],
    text,
    limitSeconds,
  );
  return (finished && Number(output)) || undefined;
}
