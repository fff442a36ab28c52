// Bases and decompositions over each kind of field, at the sizes in field-sizes.json. Singular judges every answer.
// Usage: node bench/rings.mjs [--only "GF(q)"]
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { KINDS, problem } from "./field-problems.mjs";
import { componentsVerdict, idealOf, JUDGE } from "./judge.mjs";
import { lasker } from "./peers.mjs";
import { run, SINGULAR } from "./programs.mjs";
import { COMPARISONS } from "./random-ideals.mjs";
import { INSTANT } from "./table.mjs";

const SECONDS = 20;
const SIZES = JSON.parse(readFileSync(new URL("field-sizes.json", import.meta.url), "utf8"));
const { values: options } = parseArgs({ options: { only: { type: "string", default: "" } } });

/** The last that Singular reaches counts. */
function verdictsOn(operation, result) {
  if (!result) return ['"Lasker did not finish"'];
  if (operation === "groebner") return [`judgeReducedBasis(${idealOf(result.generators)}, L)`];
  return [`judgePrimes(list(${result.components.map(({ prime }) => idealOf(prime))}), L)`, componentsVerdict(result)];
}

function compare({ operation, ours, theirs }, command) {
  const answer = lasker(ours, SECONDS);
  const timed = `int start = timer; def L = ${command}(I); "@" + string(timer - start);`;
  const judged = verdictsOn(operation, answer?.result).map((verdict) => `"@" + ${verdict};`);
  const script = [COMPARISONS + JUDGE + theirs, timed, ...judged, "quit;\n"].join("\n");
  const { output } = run(SINGULAR, script, SECONDS);
  const [milliseconds = 1000 * SECONDS, ...verdicts] = output.match(/(?<=^@).*/gm) ?? [];
  return {
    times: [answer?.seconds ?? SECONDS, milliseconds / 1000],
    verdict: /^\s+\? /m.test(output) ? "Singular failed" : (verdicts.at(-1) ?? "Singular ran out of time"),
  };
}

const mean = (numbers) => numbers.reduce((sum, n) => sum + n, 0) / numbers.length;
const ratioOf = ([ours, theirs]) => Math.max(ours, INSTANT) / Math.max(theirs, INSTANT);
const inSeconds = (time) => `${time.toFixed(2)} s`;
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
function printHeader(...titles) {
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}

const summaries = [];
printHeader("field", "ideal", "Singular's command", "verdict", "Lasker", "Singular", "ratio");
for (const [kind, fields] of Object.entries(KINDS).filter(([name]) => name.includes(options.only))) {
  const outcomes = [];
  for (const [name, family, size, command] of SIZES) {
    const field = fields.find(({ ours }) => ours === name);
    if (!field) continue;
    const { times, verdict } = compare(problem(field, family, size), command);
    if (!/^(agrees|Singular|Lasker)/.test(verdict)) process.exitCode = 1;
    printRow(name, `${family} ${size}`, command, verdict, ...times.map(inSeconds), ratioOf(times).toPrecision(2));
    outcomes.push({ times, verdict });
  }
  const ratios = outcomes.map(({ times }) => ratioOf(times));
  summaries.push([
    kind,
    outcomes.length,
    outcomes.filter(({ verdict }) => verdict.startsWith("agrees")).length,
    ...[0, 1].map((side) => inSeconds(mean(outcomes.map(({ times }) => times[side])))),
    ...[Math.exp(mean(ratios.map(Math.log))), Math.max(...ratios)].map((ratio) => ratio.toPrecision(2)),
  ]);
}
console.log();
printHeader("kind", "cases", "agree", "Lasker, mean", "Singular, mean", "ratio, geometric mean", "worst");
for (const summary of summaries) printRow(...summary);
