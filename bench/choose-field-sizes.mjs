// Writes field-sizes.json: for each field and family, the largest size that takes Singular between 0.1 and 10 s.
// Lasker is not run. Sizes grow until one takes over 2 s, after which the next is seldom within reach.
// Usage: node bench/choose-field-sizes.mjs [kind ...], which leaves the other kinds as they are.
import { readFileSync, writeFileSync } from "node:fs";
import { COMMANDS, FAMILIES, KINDS, problem } from "./field-problems.mjs";
import { singularOn } from "./peers.mjs";

const [LEAST, ENOUGH, MOST] = [0.1, 2, 10];
/** A family may be trivial in some characteristic. */
const LARGEST_SIZE = 14;
const FILE = new URL("field-sizes.json", import.meta.url);

/** A command that does not finish, or is far behind, is dropped. The first of those left is the fastest. */
function ranked(commands, { theirs }) {
  const times = [];
  for (const command of commands) {
    const best = Math.min(MOST, ...times.map(({ seconds }) => seconds));
    const seconds = singularOn(theirs, `${command}(I)`, 3 + 3 * best)?.seconds;
    if (seconds <= MOST) times.push({ command, seconds });
  }
  return times.sort((a, b) => a.seconds - b.seconds);
}

function largest(field, family) {
  const [operation, , first] = FAMILIES[family];
  let [commands, last] = [field.onlyBases && operation !== "groebner" ? [] : COMMANDS[operation]];
  for (let size = first; commands.length > 0 && size <= LARGEST_SIZE && !(last?.seconds > ENOUGH); size++) {
    const times = ranked(commands, problem(field, family, size));
    if (times.length > 0) last = { size, ...times[0] };
    commands = times.map(({ command }) => command);
  }
  return last;
}

let chosen = JSON.parse(readFileSync(FILE, "utf8"));
for (const field of (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(KINDS)).flatMap((it) => KINDS[it])) {
  chosen = chosen.filter(([name]) => name !== field.ours);
  for (const family of Object.keys(FAMILIES)) {
    const last = largest(field, family);
    console.error(field.ours, family, last);
    if (last?.seconds >= LEAST) chosen.push([field.ours, family, last.size, last.command]);
  }
  const lines = chosen.map((entry) => `  [${entry.map((it) => JSON.stringify(it)).join(", ")}]`);
  writeFileSync(FILE, `[\n${lines.join(",\n")}\n]\n`);
}
