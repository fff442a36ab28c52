// What the command costs before it has anything hard to do.
import { readdirSync, readFileSync } from "node:fs";
import { LASKER, peakMemory, run } from "./programs.mjs";

const RUNS = 21;
const examples = new URL("../examples/", import.meta.url);
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

const pairs = Array.from({ length: RUNS }, () => [
  run(LASKER, "ring R = QQ[x, y]\ndecompose(<x^2, x*y + y^3>)\n", 10).seconds,
  run([process.execPath, "-e", "0"], "", 10).seconds,
]);
const [ours, node] = [0, 1].map((side) => 1000 * median(pairs.map((pair) => pair[side])));
console.log(`A two-line file: ${ours.toFixed(0)} ms, ${(ours / node).toFixed(1)} times \`node -e 0\`.`);

const peaks = readdirSync(examples, { recursive: true })
  .filter((name) => name.endsWith(".ideal"))
  .map((name) => peakMemory(LASKER, readFileSync(new URL(name, examples), "utf8"), 60));
if (peaks.every(Boolean)) console.log(`The largest peak memory of an example: ${Math.max(...peaks).toFixed(0)} MB.`);
