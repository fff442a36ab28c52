// What a second core gives to one computation. Times include the start-up, and each is the middle one of five.
import { availableParallelism } from "node:os";
import { adjacentMinors, cyclic, katsura, permanents } from "./families.mjs";
import { laskerSource } from "./peers.mjs";
import { isInstalled, LASKER, run } from "./programs.mjs";

const [RUNS, SECONDS] = [5, 120];
const CASES = [
  ["`groebner`, Katsura 9, QQ", "groebner", 0, katsura(9)],
  ["`groebner`, Katsura 10, QQ", "groebner", 0, katsura(10)],
  ["`groebner`, cyclic 8, QQ", "groebner", 0, cyclic(8)],
  ["`groebner`, Katsura 11, GF(2147483647)", "groebner", 2147483647, katsura(11)],
  ["`decompose`, adjacent minors 3×6, QQ", "decompose", 0, adjacentMinors(3, 6)],
  ["`decompose`, permanents 3×5, QQ", "decompose", 0, permanents(3, 5)],
];

const median = (runs) => runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[runs.length >> 1];

if (!isInstalled("taskset") || availableParallelism() < 2) console.log("This needs `taskset` and two cores.");
else {
  console.log("| computation | one core | two cores | speed-up |\n| --- | --- | --- | --- |");
  for (const [label, call, p, ideal] of CASES) {
    const text = `${laskerSource({ p, ...ideal })}${call}(I)\n`;
    const on = (cores) => run(["taskset", "-c", cores, ...LASKER, "--timeout", "0"], text, SECONDS);
    const rounds = Array.from({ length: RUNS }, () => [on("0"), on("0,1")]);
    const isSame = rounds.flat().every(({ finished, output }) => finished && output === rounds[0][0].output);
    if (!isSame) process.exitCode = 1;
    const [one, two] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
    const gain = isSame ? (one / two).toFixed(2) : "not finished, or the outputs differ";
    console.log(`| ${label} | ${one.toFixed(2)} s | ${two.toFixed(2)} s | ${gain} |`);
  }
}
