// Time and peak memory to read one polynomial, as it grows. The memory is that of the command and its worker together.
import { lasker } from "./peers.mjs";
import { isInstalled, run, SINGULAR } from "./programs.mjs";
import { cell } from "./table.mjs";

const SECONDS = 60;
const STYLES = {
  plain: (c, [i, j, k]) => `${c}*x^${i}*y^${j}*z^${k}`,
  LaTeX: (c, [i, j, k]) => `\\frac{${c}}{7} x^{${i}} y^{${j}} z^{${k}}`,
};

const polynomial = (terms, style) =>
  Array.from({ length: terms }, (_, t) =>
    style(
      1 + ((t * 7919) % 997),
      [1, 100, 10_000].map((place) => 1 + (Math.floor(t / place) % 100)),
    ),
  ).join(" + ");

const measured = (f) => lasker(`ring R = QQ[x, y, z]\ndegree(${f})\n`, SECONDS);

console.log(
  "| terms | plain | for each 1,000 terms | LaTeX | Singular, plain | ratio |\n| --- | --- | --- | --- | --- | --- |",
);
let isPeerGoing = isInstalled("Singular");
for (const terms of [5000, 50_000, 150_000, 500_000]) {
  const plain = measured(polynomial(terms, STYLES.plain));
  const latex = measured(polynomial(terms, STYLES.LaTeX));
  const peer =
    isPeerGoing &&
    run(SINGULAR, `ring R = 0, (x, y, z), dp; poly f = ${polynomial(terms, STYLES.plain)}; quit;`, SECONDS / 3);
  isPeerGoing = peer?.finished;
  const each = plain ? `${((1e6 * plain.seconds) / terms).toFixed(0)} ms` : "";
  const ratio = plain && isPeerGoing ? (plain.seconds / peer.seconds).toPrecision(2) : "";
  console.log(
    `| ${[terms.toLocaleString("en"), cell(plain), each, cell(latex), cell(isPeerGoing && peer), ratio].join(" | ")} |`,
  );
}
