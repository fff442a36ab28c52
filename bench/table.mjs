// A table of time and peak memory, with our time over the fastest peer's.
const SECONDS = 10;
/** Shorter times count as this in a ratio: nobody can tell such waits apart. */
export const INSTANT = 0.1;

export const cell = (result) =>
  result ? `${result.seconds.toFixed(2)} s${result.megabytes ? `, ${result.megabytes.toFixed(0)} MB` : ""}` : "–";

function ratio(ours, theirs) {
  const fastest = Math.max(INSTANT, Math.min(SECONDS, ...theirs.map((result) => result?.seconds ?? SECONDS)));
  const value = (Math.max(INSTANT, ours?.seconds ?? SECONDS) / fastest).toPrecision(2);
  if (theirs.some(Boolean)) return ours ? value : `> ${value}`;
  return ours && theirs.length > 0 ? `< ${value}` : "";
}

/** A family is [name, characteristic, size => ideal, sizes]. Contestants that count differently fail the run. */
export function printTable(title, counted, ours, peers, families) {
  const installed = Object.entries(peers).filter(([, peer]) => peer);
  const contestants = [ours, ...installed.map(([, peer]) => peer)];
  const header = [title, counted, "Lasker", ...installed.map(([name]) => name), "ratio"];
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
