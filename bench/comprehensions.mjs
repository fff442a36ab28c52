// Time and peak memory to evaluate a family of polynomials, as it grows.
import { lasker } from "./peers.mjs";
import { cell } from "./table.mjs";

const SECONDS = 60;
const RING = "ring R = QQ[x_1..x_10]\n";
const FAMILIES = {
  "one index": (n) => `count([x_1^i - i*x_2 for i in 1..${n}])`,
  "two indices": (n) => `count([x_(i mod 10 + 1)^j*x_1 - x_2^i for i in 1..100 for j in 1..${n / 100}])`,
  "an ideal, by a function": (n) => `let f(i) = x_(i mod 10 + 1)^i - x_1\ncount(<f(i) for i in 1..${n}>)`,
  "a sum": (n) => `let f = sum(x_1^i*x_2^j for i in 1..100 for j in 1..${n / 100})\ndegree(f)`,
};

console.log("| family | 10,000 polynomials | 100,000 polynomials | ratio |\n| --- | --- | --- | --- |");
for (const [name, family] of Object.entries(FAMILIES)) {
  const [small, large] = [10_000, 100_000].map((n) => lasker(`${RING}${family(n)}\n`, SECONDS));
  if (!small || !large) process.exitCode = 1;
  const ratio = small && large ? (large.seconds / small.seconds).toFixed(1) : "";
  console.log(`| ${[name, cell(small), cell(large), ratio].join(" | ")} |`);
}
