// The peak memory of a command together with the processes that it starts. GNU time gives only that of the largest.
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

/** The sum of each process's own peak, in megabytes. Zero without Linux's /proc. */
export async function peakMemory([program, ...args], input) {
  const child = spawn(program, args, { stdio: ["pipe", "ignore", "ignore"] });
  child.stdin.end(input);
  const peaks = new Map();
  const watch = setInterval(() => {
    for (const pid of familyOf(child.pid)) {
      const kilobytes = /VmHWM:\s*(\d+)/.exec(fromProc(pid, "status"))?.[1];
      if (kilobytes) peaks.set(pid, kilobytes / 1024);
    }
  }, 2);
  await new Promise((resolve) => child.on("close", resolve));
  clearInterval(watch);
  return [...peaks.values()].reduce((sum, megabytes) => sum + megabytes, 0);
}
