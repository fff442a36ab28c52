// What a person at a terminal gets: source lines, progress, Ctrl-C and exports.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it, onTestFinished } from "vitest";
import { PATIENT, RING } from "../support/editing";
import { built, hopelessIdeal, lasker } from "../support/lasker";

describe("an error shows its source line", () => {
  const sum = "x + ".repeat(30);
  it.each([
    ["x + wide # why", "x + wide # why", "    ^^^^"],
    ["\tlet 𝑓 = w\r\nx", " let 𝑓 = w", "         ^"],
    ["assert x ==\n y", "assert x ==", "       ^^^^"],
    [`${sum}w + ${sum}y`, `…${"x + ".repeat(10)}w + ${"x + ".repeat(14)}…`, `${" ".repeat(41)}^`],
    ["w # \x1b[2J", "w # \uFFFD[2J", "^"],
  ])("in %j", (source, line, marks) => {
    const { stderr } = lasker(["run", "-"], RING + source);
    expect(stderr.split("\n").slice(1)).toEqual([`   2 | ${line}`, `     | ${marks}`, ""]);
  });
});

/** Node's own terminal stream, on the pipe that the test reads. */
const AS_TERMINAL = `const { cursorTo, clearLine } = require("node:tty").WriteStream.prototype;
  Object.assign(process.stderr, { isTTY: true, cursorTo, clearLine });
  require(process.argv[1])`;

async function interrupted(...options) {
  const child = spawn(process.execPath, ["-e", AS_TERMINAL, built("lasker.js"), "run", ...options, "-", "next.ideal"], {
    env: { ...process.env, TERM: "xterm" },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (output[name] += text));
  child.stdin.end(`${hopelessIdeal("I")}6*7\ndim(I)\n7*8`);
  await expect.poll(() => output.stderr, PATIENT).toMatch(/\[\d+ s\] <stdin>:4: dim\(I\)/);
  child.kill("SIGINT");
  const [status] = await once(child, "close");
  return { status, ...output };
}

describe("long work shows its progress, and Ctrl-C keeps the finished results", () => {
  it("in text", async () => {
    const { status, stdout, stderr } = await interrupted();
    expect({ status, stdout }).toEqual({ status: 130, stdout: "# == <stdin> ==\n\n# 6*7\n42\n\n" });
    expect(stderr.split("\x1b[0K").at(-1)).toMatch(
      /^<stdin>:4:1: error: Interrupted[^\n]*\n +4 \| dim\(I\)\n[ |^]*\n$/,
    );
  });

  it("in JSON", async () => {
    expect(JSON.parse((await interrupted("--json")).stdout)).toMatchObject({
      results: [{ line: 3, value: { value: "42" } }],
      diagnostics: [{ line: 4, code: "interrupted" }],
    });
  });

  it("but a pipe gets no progress", () => {
    const { stderr } = lasker(["run", "--json", "--timeout", "1.6", "-"], `${hopelessIdeal("I")}dim(I)`);
    expect(stderr).toBe("");
  });
});

describe("--format", () => {
  const script = `${RING}ideal I = (x^2, x*y)\nI\nradical(I)\nassert x in radical(I)`;

  it.each([
    ["latex", /^% I\n.*\\mathbb\{Q\}.*x\^\{2\}.*% 1 assertion holds\n$/s],
    ["singular", /^\/\/ I\nring R = 0.*ideal I = .*ideal result_1 = ideal\(x\);/s],
    ["macaulay2", /^-- I\nR = QQ\[x, ?y.*result1 = ideal/s],
    ["sage", /PolynomialRing\(QQ.*result_1 = /s],
  ])("%s", (format, pattern) => expect(lasker(["run", "--format", format, "-"], script).stdout).toMatch(pattern));

  it("ideal gives a file that means the same", () => {
    const { stdout } = lasker(["run", "--format", "ideal", "-"], script);
    const again = lasker(["run", "-"], `${stdout}assert I == <x^2, x*y>\nassert result_1 == <x>`);
    expect(again).toMatchObject({ status: 0, stdout: "# 2 assertions hold\n" });
  });

  it.each([
    ["run", "--format", "maple"],
    ["run", "--format", ""],
    ["run", "--format", "sage", "--json"],
    ["check", "--format", "sage"],
  ])("is refused in %s %s %s", (...args) => {
    expect(lasker([...args, "-"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--format") });
  });
});
