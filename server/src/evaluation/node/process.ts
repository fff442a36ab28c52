// A worker in a process of its own. V8 aborts a whole process when one of its heaps overflows, so a thread would not do.
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import type { Duplex } from "node:stream";
import {
  accident,
  type Failure,
  type Job,
  type Outcome,
  outOfMemory,
  type Report,
  type Thread,
  TOO_LARGE,
} from "../job";
import { frameOf, frameReader } from "./frames";
import { CHANNEL, type Launch, mostResidentBytes, WATCH_MILLISECONDS } from "./launch";

/**
 * A busy worker cannot notice that its parent has died, so a shell stands between them, and kills it when the parent's
 * end of standard input closes. The shell also forbids core dumps, and makes room for deep recursion.
 */
const GUARD = `trap '' INT; ulimit -c 0; stack=984; ulimit -s 65520 2>&- && stack=60000
"$0" --stack-size=$stack "$@" & exec ${CHANNEL}>&-; read _; exec 2>&-; kill -9 $!; wait $!`;
const SHELL = "/bin/sh";
/** Under Windows a process has a stack of 8 MB. */
const STACK_WITHOUT_SHELL = "--stack-size=7000";
const CRASH_REPORT = /<--- Last few GCs|FATAL ERROR|^#$/m;

export interface System {
  readonly hasShell: boolean;
  /** Whether /proc tells how much memory another process has. */
  readonly hasProc: boolean;
}

const thisSystem = (): System => ({
  hasShell: process.platform !== "win32" && existsSync(SHELL),
  hasProc: process.platform === "linux" && existsSync("/proc/self/status"),
});

export class WorkerProcess implements Thread {
  readonly ready: Promise<void>;
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly channel?: Duplex;
  /** The worker's, where the child is the shell. */
  private pid?: number;
  private complaints = "";
  private pieces: Uint8Array[] = [];
  private death?: Failure;
  private finish?: (outcome: Outcome) => void;
  private onReport?: (report: Report) => void;

  constructor(
    script: string,
    private readonly launch: Launch,
    private readonly system = thisSystem(),
  ) {
    this.child = start(script, launch, system);
    // There are no streams if the system has run out of them.
    this.channel = this.child.stdio?.[CHANNEL] as Duplex | undefined;
    this.ready = new Promise((resolve) => {
      const die = (reason: string): void => {
        this.isAlive = false;
        this.death ??= this.causeOfDeath(reason);
        resolve();
        this.finish?.(this.death);
      };
      const receive = (message: unknown): void => {
        // A worker first says who it is.
        if (this.pid === undefined) {
          this.pid = message as number;
          resolve();
        } else if ("finding" in (message as object)) this.onReport?.(message as Report);
        else this.finish?.(this.withPieces(message as Outcome));
      };
      const read = frameReader(receive, (bytes) => this.pieces.push(bytes));
      this.channel?.on("data", (chunk: Buffer) => {
        try {
          read(chunk);
        } catch (error) {
          die(`${error}`);
          this.stop();
        }
      });
      this.child.on("error", (error) => die(error.message));
      this.child.on("close", (status, signal) => die(signal ?? `exit status ${status}`));
    });
    // Whichever of the shell and the worker ends first, the other must follow.
    this.channel?.on("error", () => {}).on("close", () => this.stop());
    this.child.on("exit", (_, signal) => signal && system.hasShell && this.killUnguarded());
    this.child.stderr?.on("data", (chunk: Buffer) => {
      this.complaints = (this.complaints + chunk).slice(0, 20_000);
      if (this.pid !== undefined && !CRASH_REPORT.test(this.complaints)) process.stderr.write(chunk);
    });
  }

  async run(job: Job, onReport?: (report: Report) => void): Promise<Outcome> {
    this.onReport = onReport;
    if (this.death) return this.death;
    const watch = this.system.hasProc ? setInterval(() => this.checkMemory(), WATCH_MILLISECONDS) : undefined;
    try {
      return await new Promise((resolve) => {
        this.finish = resolve;
        this.channel?.write(frameOf(job));
      });
    } finally {
      clearInterval(watch);
    }
  }

  stop(): void {
    this.isAlive = false;
    if (this.system.hasShell) this.child.stdin?.destroy();
    else this.child.kill("SIGKILL");
  }

  private withPieces(outcome: Outcome): Outcome {
    const ahead = this.pieces.splice(0);
    return ahead.length > 0 && "result" in outcome ? { result: [...ahead, ...(outcome.result as string[])] } : outcome;
  }

  /** A heap limit counts neither typed arrays nor the threads that a job starts. */
  private checkMemory(): void {
    if (residentBytes(this.pid) <= mostResidentBytes(this.launch)) return;
    this.death ??= outOfMemory(this.launch.megabytes);
    this.stop();
  }

  private killUnguarded(): void {
    try {
      if (this.pid !== undefined && this.isAlive) process.kill(this.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
    this.channel?.destroy();
  }

  private causeOfDeath(reason: string): Failure {
    const { complaints, launch } = this;
    if (/invalid (table |array )?(size|length)/i.test(complaints)) return TOO_LARGE;
    if (/out of memory|allocation failed|bad_alloc/i.test(complaints)) return outOfMemory(launch.megabytes);
    if (this.pid !== undefined) return accident(reason);
    const advice = launch.node ? " Check that the setting lasker.nodePath names Node 20 or later." : "";
    const message = `No worker could be started with ${launch.node ?? process.execPath} (${reason}).${advice}`;
    return { ...accident(reason), message };
  }
}

function start(script: string, launch: Launch, { hasShell, hasProc }: System): ChildProcess {
  const node = launch.node ?? process.execPath;
  const told: Launch = { ...launch, watchesItself: !(hasShell && hasProc) };
  const args = [`--max-old-space-size=${Math.floor(launch.megabytes)}`, script, JSON.stringify(told)];
  // The options are meant for the parent. Reading certificates would double the start-up, and a worker needs none.
  const { NODE_OPTIONS, NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
  const env = { ...inherited, ELECTRON_RUN_AS_NODE: "1" };
  // Standard output may be the protocol's, so the worker's goes to standard error.
  const options = { env, stdio: ["pipe" as const, 2, "pipe" as const, "pipe" as const], windowsHide: true };
  return hasShell
    ? spawn(SHELL, ["-c", GUARD, node, ...args], options)
    : spawn(node, [STACK_WITHOUT_SHELL, ...args], options);
}

function residentBytes(pid: number | undefined): number {
  try {
    return 1024 * Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0);
  } catch {
    return 0;
  }
}
