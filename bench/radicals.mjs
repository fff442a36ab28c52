// Huneke's question: how do the radicals by the Jacobian, by Fitting ideals and by both compare?
import {
  adjacentMinors,
  cycleSquared,
  genericMinors,
  permanents,
  power,
  rationalCurve,
  squareZero,
} from "./families.mjs";
import { lasker, laskerSource } from "./peers.mjs";

const SECONDS = 10;
const STRATEGIES = ["jacobian", "fitting", "combined", "gtz", undefined];
const space = (...generators) => ({ names: ["x", "y", "z", "w"], generators });

const CASES = [
  ["a curve with multiplicity 6, a complete intersection", space("(x*z - y^2)^2", "(x^2*w - z^3 + y)^3")],
  ["a line, to the power 5", power(space("x - z - 1", "y + w", "z - 2*w"), 5)],
  ...[2, 3].map((e) => [`twisted cubic, to the power ${e}`, power(rationalCurve(3), e)]),
  ["rational normal quartic, squared", power(rationalCurve(4), 2)],
  ["2×2 minors of 2×4, squared", power(genericMinors(2, 4), 2)],
  ["2×2 minors of 3×3, squared", power(genericMinors(3, 3), 2)],
  ["3×3 matrices of square zero", squareZero(3)],
  ["permanents 3×3", permanents(3, 3)],
  ["adjacent minors 3×3", adjacentMinors(3, 3)],
  ["edge ideal of a 5-cycle, squared", cycleSquared(5)],
];

console.log(`| ideal over QQ | ${STRATEGIES.map((name) => (name ? `\`${name}\`` : "default")).join(" | ")} |`);
console.log(`${"| --- ".repeat(STRATEGIES.length + 1)}|`);
for (const [name, ideal] of CASES) {
  const calls = STRATEGIES.map((strategy) => `radical(I${strategy ? `, strategy: ${strategy}` : ""})\n`);
  const results = calls.map((call) => lasker(laskerSource({ p: 0, ...ideal }) + call, SECONDS));
  if (new Set(results.filter(Boolean).map(({ count }) => count)).size > 1) process.exitCode = 1;
  console.log(
    `| ${name} | ${results.map((result) => (result ? `${result.seconds.toFixed(2)} s` : "–")).join(" | ")} |`,
  );
}
