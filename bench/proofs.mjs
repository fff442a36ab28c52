// How many decompositions `verify` finishes, and how many of those it proves with nothing taken on trust.
//   node bench/proofs.mjs [--cli dist/lasker.js] [--limit 20] FILE...
// Each file declares an ideal I.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { LASKER, run } from "./programs.mjs";

const { values, positionals: files } = parseArgs({
  options: { cli: { type: "string", default: LASKER[1] }, limit: { type: "string", default: "20" } },
  allowPositionals: true,
});
const command = [...LASKER.with(1, values.cli), "--timeout", "0"];

const counts = { finished: 0, proved: 0 };
console.log("| ideal | time | CPU time | outcome |\n| --- | --- | --- | --- |");
for (const file of files) {
  const text = `${readFileSync(file, "utf8")}\nverify(decompose(I))\n`;
  const { finished, seconds, cpuSeconds, output } = run(command, text, Number(values.limit));
  const verdict = finished && JSON.parse(output).results.at(-1).value;
  const outcome = !verdict ? "–" : !verdict.value ? "rejected" : verdict.reliedOn.length > 0 ? "in part" : "proved";
  if (verdict) counts.finished++;
  if (outcome === "proved") counts.proved++;
  if (outcome === "rejected") process.exitCode = 1;
  const times = [seconds, cpuSeconds].map((time) => (finished && time !== undefined ? `${time.toFixed(2)} s` : "–"));
  console.log(`| ${[basename(file, ".ideal"), ...times, outcome].join(" | ")} |`);
}
console.log(
  `\nOf ${files.length}, ${counts.finished} finished in ${values.limit} s, and ${counts.proved} were proved whole.`,
);
