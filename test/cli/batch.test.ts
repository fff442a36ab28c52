// The manual's recipe for GNU parallel, as it stands there.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { built, root } from "../support/lasker";

const hasParallel = /^GNU parallel/.test(spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout ?? "");

it.skipIf(!hasParallel)("runs a batch with a failing file, and resumes with that alone", () => {
  const [recipe] = /^parallel [^`]*/m.exec(readFileSync(join(root, "docs/batches.md"), "utf8"));
  const folder = mkdtempSync(join(tmpdir(), "lasker-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (file, generators) => writeFileSync(join(folder, file), `ring R = QQ[x, y]\ndim(<${generators}>)\n`);
  const read = (file) => JSON.parse(readFileSync(join(folder, file), "utf8"));
  symlinkSync(built("lasker.js"), join(folder, "lasker"));
  const env = { ...process.env, HOME: folder, PATH: folder + delimiter + process.env.PATH };
  const failures = () => spawnSync("sh", ["-c", recipe], { cwd: folder, env }).status;

  write("a line.ideal", "x");
  write("slip.ideal", "x, w");
  expect(failures()).toBe(1);
  expect(read("a line.json").results[0].value.value).toBe("1");
  expect(read("slip.json").diagnostics[0].code).toBe("unknown-name");

  write("a line.ideal", "1");
  write("slip.ideal", "x, y");
  expect(failures()).toBe(0);
  expect([read("a line.json"), read("slip.json")].map(({ results }) => results[0].value.value)).toEqual(["1", "0"]);
});
