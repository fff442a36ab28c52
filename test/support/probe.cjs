// Loaded into the built server and its workers ahead of their own code, so that tests can watch them and the product
// needs no hooks.
const childProcess = require("node:child_process");
const { readFileSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { deserialize } = require("node:v8");

function heapBytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const heapReport = (pid) => join(tmpdir(), `lasker-heap-${pid}`);

if (process.send) answerTests();
else if (require("node:worker_threads").isMainThread) {
  process.on("SIGUSR2", () => {
    writeFileSync(`${heapReport(process.pid)}~`, `${heapBytes()}`);
    renameSync(`${heapReport(process.pid)}~`, heapReport(process.pid));
  });
}

async function heapBytesOf({ pid }) {
  process.kill(pid, "SIGUSR2");
  for (; ; await sleep(20)) {
    try {
      const bytes = Number(readFileSync(heapReport(pid)));
      rmSync(heapReport(pid));
      return bytes;
    } catch {}
  }
}

function answerTests() {
  const workers = new Set();
  const busy = () => [...workers].filter(({ isBusy, pid }) => isBusy && pid);
  const { spawn } = childProcess;
  let jobs = 0;
  childProcess.spawn = (program, args, options) => {
    const script = args.findIndex((arg) => arg.endsWith("worker.js"));
    const child = spawn(program, args.toSpliced(script, 0, "--expose-gc", "--require", __filename), options);
    const channel = child.stdio[3];
    const { write } = channel;
    const worker = {};
    let unread = Buffer.alloc(0);
    workers.add(worker);
    channel.write = (frame) => {
      jobs++;
      worker.isBusy = true;
      return write.call(channel, frame);
    };
    channel.on("data", (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= 6 && unread.length >= 6 + unread.readUIntLE(0, 6)) {
        const message = deserialize(unread.subarray(6));
        unread = unread.subarray(6 + unread.readUIntLE(0, 6));
        if (typeof message === "number") worker.pid = message;
        else if (!("finding" in message)) worker.isBusy = false;
      }
    });
    child.on("close", () => workers.delete(worker));
    return child;
  };

  const questions = {
    jobs: () => jobs,
    busyWorkers: () => [...workers].filter(({ isBusy }) => isBusy).length,
    busyPids: () => busy().map(({ pid }) => pid),
    killBusyWorkers: () => busy().map(({ pid }) => process.kill(pid, "SIGKILL")).length,
    /** Whatever could wake the main thread by itself. */
    timers: () => process.getActiveResourcesInfo().filter((kind) => /Timeout|Immediate/.test(kind)).length,
    cpuMicroseconds: () => Object.values(process.cpuUsage()).reduce((a, b) => a + b),
    async heapBytes() {
      // Finalizers run between two collections.
      heapBytes();
      await sleep(50);
      return heapBytes();
    },
    workerHeapBytes: async () =>
      Math.max(...(await Promise.all([...workers].filter(({ pid }) => pid).map(heapBytesOf)))),
  };
  process.on("message", async (question) => process.send({ answer: await questions[question]() }));
  process.channel.unref();
}
