import type { Job, Thread } from "./job";

const REMEMBERED_IDEALS = 64;

export const idealsOf = ({ inputs }: Job): string[] =>
  inputs.flatMap((input) => (input.kind === "ideal" && input.key ? [input.key] : []));

/** The idle threads. A job goes to one that has seen its ideal, and so may hold its basis already. */
export class ThreadPool {
  private idle: Thread[] = [];
  private seen = new WeakMap<Thread, string[]>();

  constructor(private readonly spawn: () => Thread) {}

  take(job: Job): Thread {
    const ideals = idealsOf(job);
    this.idle = this.idle.filter((thread) => thread.isAlive);
    const familiar = this.idle.findLastIndex((thread) => this.seen.get(thread)?.includes(ideals[0]));
    const thread = this.idle.splice(familiar, 1)[0] ?? this.spawn();
    this.seen.set(thread, [...ideals, ...(this.seen.get(thread) ?? [])].slice(0, REMEMBERED_IDEALS));
    return thread;
  }

  giveBack(thread: Thread): void {
    if (this.seen.has(thread)) this.idle.push(thread);
    else thread.stop();
  }

  /** Starts a thread ahead of need, unless one is idle. */
  keepSpare(): void {
    if (!this.idle.some((thread) => thread.isAlive)) this.idle.push(this.spawn());
  }

  /** A thread that is busy stops when it is given back. */
  stopAll(): void {
    this.seen = new WeakMap();
    for (const thread of this.idle.splice(0)) thread.stop();
  }
}
