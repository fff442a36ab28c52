// Loaded into the built server ahead of its own code, so that tests can watch it and the product needs no hooks.
const { BroadcastChannel, isMainThread, Worker } = require("node:worker_threads");

function heapBytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const channel = new BroadcastChannel("probe");
channel.unref();
if (isMainThread) answerTests();
else channel.onmessage = ({ data }) => data === "heap?" && channel.postMessage(heapBytes());

function answerTests() {
  const [used, busy] = [new Set(), new Set()];
  const { postMessage } = Worker.prototype;
  let jobs = 0;
  Worker.prototype.postMessage = function (job) {
    if (!used.has(this)) {
      this.on("message", (message) => message !== "ready" && busy.delete(this));
      this.on("exit", () => used.delete(this) && busy.delete(this));
    }
    jobs++;
    used.add(this);
    busy.add(this);
    postMessage.call(this, job);
  };

  const questions = {
    jobs: () => jobs,
    busyWorkers: () => busy.size,
    killBusyWorkers: async () => (await Promise.all([...busy].map((worker) => worker.terminate()))).length,
    /** Whatever could wake the main thread by itself. */
    timers: () => process.getActiveResourcesInfo().filter((kind) => /Timeout|Immediate/.test(kind)).length,
    cpuMicroseconds: () => Object.values(process.cpuUsage()).reduce((a, b) => a + b),
    async heapBytes() {
      // Finalizers run between two collections.
      heapBytes();
      await new Promise((resolve) => setTimeout(resolve, 50));
      return heapBytes();
    },
    workerHeapBytes: () =>
      new Promise((resolve) => {
        const sizes = [];
        channel.onmessage = ({ data }) => sizes.push(data) >= used.size && resolve(Math.max(...sizes));
        channel.postMessage("heap?");
      }),
  };
  process.on("message", async (question) => process.send({ answer: await questions[question]() }));
  process.channel.unref();
}
