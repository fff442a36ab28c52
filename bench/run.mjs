// Prints the figures of docs/performance.md. `npm run bench -- growth editor` runs only those parts.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const PARTS = [
  "start-up",
  "growth",
  "cores",
  "editor",
  "web",
  "input",
  "comprehensions",
  "resolution",
  "radicals",
  "rings",
  "ring-verdicts",
  "modules",
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!chosen.every((part) => PARTS.includes(part))) {
  console.error(`The parts are ${PARTS.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const part of chosen) {
  console.log(`\n## ${part}\n`);
  const script = fileURLToPath(new URL(`${part}.mjs`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
