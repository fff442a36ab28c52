import type { Job, Thread } from "./job";

const REMEMBERED_IDEALS = 64;

/** The idle threads. A job goes to one that has seen its ideal, and so may hold its basis already. */
export class ThreadPool {
  private idle: Thread[] = [];
  private readonly seen = new WeakMap<Thread, string[]>();

  constructor(private readonly spawn: () => Thread) {}

  take(job: Job): Thread {
    const ideals = job.inputs.flatMap((input) => (input.kind === "ideal" && input.key ? [input.key] : []));
    this.idle = this.idle.filter((thread) => thread.isAlive);
    const familiar = this.idle.findLastIndex((thread) => this.seen.get(thread)?.includes(ideals[0]));
    const thread = this.idle.splice(familiar, 1)[0] ?? this.spawn();
    this.seen.set(thread, [...ideals, ...(this.seen.get(thread) ?? [])].slice(0, REMEMBERED_IDEALS));
    return thread;
  }

  giveBack(thread: Thread): void {
    this.idle.push(thread);
  }

  stopAll(): void {
    for (const thread of this.idle.splice(0)) thread.stop();
  }
}
