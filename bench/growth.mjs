// Time and peak memory as families of ideals grow, beside the peers that are installed.
import { adjacentMinors, cycleSquared, cyclic, katsura, permanents, squareZero } from "./families.mjs";
import { lasker, laskerSource, macaulay2, msolve, singular } from "./peers.mjs";

const SECONDS = 10;
/** Shorter times count as this in a ratio: the peers' clocks are too coarse for them. */
const INSTANT = 0.02;

const cell = (result) =>
  result ? `${result.seconds.toFixed(2)} s${result.megabytes ? `, ${result.megabytes.toFixed(0)} MB` : ""}` : "–";

function ratio(ours, theirs) {
  const fastest = Math.max(INSTANT, Math.min(SECONDS, ...theirs.map((result) => result?.seconds ?? SECONDS)));
  const value = (Math.max(INSTANT, ours?.seconds ?? SECONDS) / fastest).toPrecision(2);
  if (theirs.some(Boolean)) return ours ? value : `> ${value}`;
  return ours && theirs.length > 0 ? `< ${value}` : "";
}

function printTable(call, counted, peers, families) {
  const installed = Object.entries(peers).filter(([, peer]) => peer);
  const contestants = [(example, limit) => lasker(`${laskerSource(example)}${call}(I)\n`, limit)];
  contestants.push(...installed.map(([, peer]) => peer));
  const header = [`\`${call}\``, counted, "Lasker", ...installed.map(([name]) => name), "ratio"];
  console.log(`| ${header.join(" | ")} |\n${"| --- ".repeat(header.length)}|`);
  for (const [name, p, family, sizes] of families) {
    // Whoever fails at one size is spared the larger ones.
    let last = contestants.map(() => true);
    for (const size of sizes) {
      last = contestants.map((contestant, i) => last[i] && contestant({ p, ...family(size) }, SECONDS));
      const counts = [...new Set(last.filter(Boolean).map(({ count }) => count))];
      if (counts.length > 1) process.exitCode = 1;
      const label = `${name.replaceAll("#", size)}, ${p ? `GF(${p})` : "QQ"}`;
      const row = [label, counts.join(" ≠ "), ...last.map(cell), ratio(last[0], last.slice(1))];
      console.log(`| ${row.join(" | ")} |`);
    }
  }
  console.log();
}

printTable(
  "decompose",
  "components",
  {
    "Singular GTZ": singular("primdecGTZ(I)"),
    "Singular SY": singular("primdecSY(I)"),
    Macaulay2: macaulay2("primaryDecomposition I"),
  },
  [
    ["adjacent minors 2×#", 0, (n) => adjacentMinors(2, n), [6, 8, 10]],
    ["adjacent minors 3×#", 0, (n) => adjacentMinors(3, n), [3, 4, 5]],
    ["permanents 3×#", 0, (n) => permanents(3, n), [3, 4, 5]],
    ["#×# matrices of square zero", 0, squareZero, [2, 3, 4]],
    ["edge ideal of a #-cycle, squared", 0, cycleSquared, [9, 13, 17]],
    ["cyclic #", 0, cyclic, [5, 6, 7]],
    ["Katsura #", 32003, katsura, [5, 7, 9]],
  ],
);

printTable("groebner", "elements", { "msolve, exact": msolve("2"), "msolve, probabilistic": msolve("44") }, [
  ["cyclic #", 2147483647, cyclic, [7, 8]],
  ["Katsura #", 2147483647, katsura, [9, 10, 11]],
  ["Katsura #", 0, katsura, [7, 8, 9]],
]);
