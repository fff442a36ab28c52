// Installs the package outside the checkout, as a user would.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, it } from "vitest";
import { name, version } from "../../package.json";
import { root } from "../support/lasker";

const scratch = mkdtempSync(join(tmpdir(), "lasker-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const run = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

function expectToWork(source, folderName) {
  const project = join(scratch, folderName);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  run(`npm install --prefer-offline --no-audit "${source}"`, project);
  const output = run("npm exec --no -- lasker run node_modules/lasker/examples/1-embedded-point.ideal", project);
  expect(output).toContain("embedded, primary to <x, y>");
  return project;
}

it("installs from the tarball, with a library whose types fit the manual's example", () => {
  run(`npm pack --pack-destination "${scratch}"`, root);
  const project = expectToWork(join(scratch, `${name}-${version}.tgz`), "from tarball");
  const [, example] = /```js\r?\n(.*?)```/s.exec(readFileSync(join(root, "docs/library.md"), "utf8"));
  for (const file of ["example.mjs", "example.mts"]) writeFileSync(join(project, file), example);
  expect(run("node example.mjs", project).trim().split(/\r?\n/)).toEqual(["x 1", "y,x 0", "1"]);
  run(`"${join(root, "node_modules/.bin/tsc")}" --strict --noEmit --module nodenext example.mts`, project);
});

it("installs from a git URL", () => {
  const repository = join(scratch, "repository");
  const isSource = (path) => !["node_modules", ".git", ".cache", "dist", "generated"].includes(basename(path));
  cpSync(root, repository, { recursive: true, filter: (path) => path === root || isSource(path) });
  run("git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm copy", repository);
  expectToWork(`git+${pathToFileURL(repository)}`, "from git");
});
