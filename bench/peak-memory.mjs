// The peak memory of a command together with the processes that it starts. GNU time gives only that of the largest.
// Watching takes a share of a core, so this is a run of its own, which is not timed.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

function fromProc(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return "";
  }
}

const familyOf = (pid) => [pid, ...(fromProc(pid, `task/${pid}/children`).match(/\d+/g) ?? []).flatMap(familyOf)];

// Prints the sum of each process's own peak, in megabytes: 0 without Linux's /proc.
const child = spawn(process.argv[2], process.argv.slice(3), { stdio: ["ignore", "pipe", "ignore"] });
child.stdout.resume();
const peaks = new Map();
const watch = setInterval(() => {
  for (const pid of familyOf(child.pid)) {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(fromProc(pid, "status"))?.[1];
    if (kilobytes) peaks.set(pid, kilobytes / 1024);
  }
}, 2);
child.on("close", (status) => {
  clearInterval(watch);
  console.log([...peaks.values()].reduce((sum, megabytes) => sum + megabytes, 0));
  process.exitCode = status ?? 1;
});
