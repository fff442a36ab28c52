// A worker that runs out of memory costs one job, and none outlives its parent.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { frameOf, frameReader, textFrameOf } from "../../server/src/evaluation/node/frames";
import { PATIENT } from "../support/editing";
import { startServer } from "../support/language-client";
import { built, hopelessIdeal, root } from "../support/lasker";

/** `NODES=/path/to/node22:/path/to/node24` tries those as well. */
const NODES = [process.execPath, ...(process.env.NODES?.split(delimiter) ?? [])];
const GREEDY = "ring R = QQ[x, y, z]\ncount(standardMonomials(<x^99, y^99, z^99>))\ndim(<x>)\n";
const folder = mkdtempSync(join(tmpdir(), "lasker-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Those that have ended, and only wait to be reaped, are left out. */
function processes() {
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid=,ppid=,stat=,rss="], { encoding: "utf8" });
  return [...stdout.matchAll(/(\d+) +(\d+) +[^Z\s]\S* +(\d+)/g)].map(([, pid, parent, kilobytes]) => ({
    pid: Number(pid),
    parent: Number(parent),
    megabytes: Number(kilobytes) / 1024,
  }));
}
const descendants = (of, all = processes()) =>
  all.filter(({ parent }) => parent === of).flatMap((child) => [child, ...descendants(child.pid, all)]);

/** Kills the parent once a worker is deep in its job. */
async function expectNoOrphan(parent: number, victim = () => parent) {
  await expect.poll(() => descendants(parent).some(({ megabytes }) => megabytes > 110), PATIENT).toBe(true);
  const family = descendants(parent).map(({ pid }) => pid);
  process.kill(victim(), "SIGKILL");
  await expect.poll(() => processes().filter(({ pid }) => family.includes(pid)), PATIENT).toEqual([]);
}

function started(args, input = "") {
  const child = spawn(process.execPath, args);
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.end(input);
  return child;
}

describe.each(NODES)("running out of memory costs one job, under %s,", (node) => {
  const lostOne = { diagnostics: [{ line: 2, code: "out-of-memory" }], results: [{ line: 3, value: { value: "2" } }] };
  const printed = (...args) => JSON.parse(spawnSync(node, args, { input: GREEDY, encoding: "utf8" }).stdout);

  it("of the command", () => {
    expect(printed(built("lasker.js"), "run", "--json", "--memory", "64", "-")).toMatchObject(lostOne);
  });

  it("of the library", () => {
    const program =
      "require(process.argv[1]).evaluate(process.argv[2], { memory: 64 }).then(JSON.stringify).then(console.log)";
    expect(printed("-e", program, built("library.js"), GREEDY)).toMatchObject(lostOne);
  });

  it("of the server, which is told to use that Node", async () => {
    const lasker = { budget: { unasked: 1000 }, memoryMegabytes: 64, nodePath: node };
    const server = await startServer({ initializationOptions: { lasker } });
    const file = server.open(`${GREEDY}assert dim(<x>) == 0`);
    const codes = () => file.diagnostics()?.map(({ code }) => code);
    await expect.poll(codes, PATIENT).toEqual(["out-of-memory", "false-assertion"]);
    expect(await server.stop()).toBe(0);
  });
});

it("names a Node that cannot be started, and recovers when the setting is mended", async () => {
  const lasker = { budget: { unasked: 1000 }, nodePath: join(folder, "no $(such) node") };
  const server = await startServer({ initializationOptions: { lasker } });
  const file = server.open("ring R = QQ[x]\nassert dim(<x>) == 0");
  await expect.poll(() => file.diagnostics()?.[0]?.message, PATIENT).toMatch(/no \$\(such\) node.*lasker\.nodePath/);
  const settings = { lasker: { ...lasker, nodePath: "" } };
  server.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  await expect.poll(file.diagnostics, PATIENT).toEqual([]);
  await server.stop();
});

describe("no worker outlives", () => {
  const input = `${hopelessIdeal("I")}dim(I)`;
  it("a command that is killed", () => expectNoOrphan(started([built("lasker.js"), "run", "-"], input).pid));

  it("the shell that guards it", async () => {
    const { pid } = started([built("lasker.js"), "run", "-"], input);
    await expectNoOrphan(pid, () => descendants(pid)[0].pid);
  });
});

describe.each([
  { hasShell: true, hasProc: true },
  { hasShell: true, hasProc: false },
  { hasShell: false, hasProc: false },
])("on a system like %j", (system) => {
  /** A parent that gives one job to the real worker, whose engine only hoards memory outside the heap, in a thread. */
  function hoarding(megabytes: number) {
    const hoard = "const all = []; for (let i = 0; i < 50; i++) all.push(Buffer.alloc(2 ** 23, 1)); for (;;);";
    const take = `() => { new (require("node:worker_threads").Worker)("${hoard}", { eval: true }); for (;;); }`;
    writeFileSync(
      join(folder, "engine.js"),
      `(module, require) => (module.exports = new Proxy({}, { get: () => () => ${take} }))`,
    );
    const contents = `import { WorkerProcess } from "./server/src/evaluation/node/process";
      const worker = new WorkerProcess(__dirname + "/worker.js", { megabytes: ${megabytes} }, ${JSON.stringify(system)});
      worker.run({}).then(({ code }) => console.log(code));`;
    const options = { bundle: true, platform: "node", absWorkingDir: root } as const;
    buildSync({ ...options, entryPoints: ["server/src/evaluation/node/worker.ts"], outdir: folder });
    buildSync({ ...options, stdin: { contents, resolveDir: root }, outfile: join(folder, "parent.js") });
    return started([join(folder, "parent.js")]);
  }
  const isHere = !system.hasProc || process.platform === "linux";

  it.runIf(isHere)("the limit counts what a job's threads keep outside the heap", async () => {
    expect(`${await once(hoarding(64).stdout, "data")}`).toBe("out-of-memory\n");
  });

  it.runIf(isHere)("no worker outlives its parent", () => expectNoOrphan(hoarding(1024).pid));
});

it("reads messages however the stream is cut", () => {
  const message = fc.array(fc.oneof(fc.string(), fc.bigInt(), fc.int32Array()));
  const property = fc.property(fc.array(message), fc.integer({ min: 1, max: 200 }), (messages, step) => {
    const [heard, text] = [[], []];
    const read = frameReader(
      (each) => heard.push(each),
      (part) => text.push(part),
    );
    const bytes = Buffer.concat(messages.flatMap((each) => [textFrameOf(`${each}`), frameOf(each)]));
    for (let at = 0; at < bytes.length; at += step) read(bytes.subarray(at, at + step));
    expect(heard).toEqual(messages);
    expect(`${Buffer.concat(text)}`).toBe(messages.join(""));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
