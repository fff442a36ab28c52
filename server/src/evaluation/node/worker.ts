// What a worker starts with under Node. Its work is in worker/main.ts.
import "./forget-limits";
import { read, writeSync } from "node:fs";
import { join } from "node:path";
import type { Job, Outcome } from "../job";
import { loadBundle } from "./bundle";
import { optimizeLater } from "./compiler";
import { DiskCache } from "./disk-cache";
import { frameOf, frameReader, textFrameOf } from "./frames";
import { HelperThread } from "./helper";
import { CHANNEL, type Launch } from "./launch";
import { watchThisProcess } from "./watchdog";

const launch: Launch = JSON.parse(process.argv[2]);
const { jobTaker, sendPiecesBy, useHelper } = loadBundle<typeof import("../worker/main")>("engine");
const cache =
  launch.cacheFolder && launch.cacheMegabytes ? new DiskCache(launch.cacheFolder, launch.cacheMegabytes) : undefined;
let piecesSent = 0;
optimizeLater();
if (launch.isThread) serveThread();
else serveProcess();

function serveThread(): void {
  const { parentPort } = require("node:worker_threads") as typeof import("node:worker_threads");
  const send = (message: unknown): void => parentPort?.postMessage(message);
  parentPort?.on("message", jobTaker(launch, send, send, throughCache));
  send(process.pid);
}

function serveProcess(): void {
  // Ctrl-C reaches the whole group, and it is for the parent to say what it means.
  process.on("SIGINT", () => {});
  if (launch.watchesItself) watchThisProcess(launch);
  const take = jobTaker(launch, send, send, throughCache);
  const receive = frameReader((job) => take(job as Job));
  const chunk = Buffer.allocUnsafe(2 ** 18);
  const listen = (): void =>
    read(CHANNEL, chunk, 0, chunk.length, null, (error, length) => {
      if (error || length === 0) process.exit();
      receive(chunk.subarray(0, length));
      listen();
    });
  useHelper(new HelperThread(join(__dirname, "helper.js"), launch.megabytes));
  sendPiecesBy((piece) => {
    piecesSent++;
    write(textFrameOf(piece));
  });
  send(process.pid);
  listen();
}

function throughCache(job: Job, compute: () => Outcome): Outcome {
  const before = piecesSent;
  return cache ? cache.outcomeOf(job, compute, () => piecesSent === before) : compute();
}

function send(message: unknown): void {
  write(frameOf(message));
}

/** Without the event loop, which stands still while a job runs. */
function write(frame: Buffer): void {
  for (let at = 0; at < frame.length; ) at += writeSync(CHANNEL, frame, at);
}
