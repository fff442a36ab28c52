// Decides which jobs run. Demands for the same job share it, and it is stopped only when none of them is left.
import { Cancelled, type Demand, type Errand, PRIORITY } from "./demand";
import type { Job, Outcome, Report, Thread } from "./job";
import type { ThreadPool } from "./thread-pool";

export interface Policy {
  readonly threads: number;
  /** A job that has run this many seconds is long, and long jobs leave one thread to the others. */
  readonly longAfter: number;
  /** How long a job outlives its last demand, since the next version of a file is likely to want it again. */
  readonly graceSeconds: number;
}

export interface Observer {
  /** Hears of every finished job, even one that nobody is waiting for any more. */
  onOutcome(job: Job, outcome: Outcome, wasLong: boolean): void;
  onReport?(job: Job, report: Report): void;
  /** Of `isBusy`, or of a demand's patron. */
  onChange?(): void;
}

export class OutOfTime extends Error {
  constructor(readonly secondsOnJob: number) {
    super();
  }
}

interface Claim {
  readonly demand: Demand;
  /** Since when the demand has been paying. Undefined while an errand does. */
  paysSince?: number;
  /** Until it has been called. */
  onLong?: () => void;
  readonly resolve: (outcome: Outcome) => void;
  readonly reject: (reason: Error) => void;
  readonly withdraw: () => void;
}

interface Task {
  readonly job: Job;
  readonly claims: Set<Claim>;
  isLong: boolean;
  hasHadProbation?: boolean;
  thread?: Thread;
  /** Set once the thread is up. */
  startedAt?: number;
  abandonedAt?: number;
  timer?: ReturnType<typeof setTimeout>;
}

const LONGEST_TIMER_SECONDS = 86_400;
/** An errand that has only the thread for short jobs may lose it at any key, so after this long it waits for another. */
const PROBATION_SECONDS = 10;
const now = (): number => Date.now() / 1000;

function priorityOf({ claims }: Task): number {
  let priority = -1;
  for (const { demand } of claims) priority = Math.max(priority, demand.priority);
  return priority;
}

const errandOf = ({ claims }: Task): Errand | undefined =>
  [...claims].find(({ demand }) => demand.errand)?.demand.errand;

const secondsSpent = ({ startedAt }: Task, { paysSince }: Claim): number =>
  startedAt === undefined || paysSince === undefined ? 0 : now() - Math.max(startedAt, paysSince);

export class Scheduler {
  /** A long job is running, and somebody wants it. */
  isBusy = false;
  private readonly tasks = new Map<string, Task>();
  private readonly running = new Set<Task>();
  /** One queue for each priority. */
  private readonly queues = Object.values(PRIORITY).map(() => new Set<Task>());

  constructor(
    private readonly pool: ThreadPool,
    private policy: Policy,
    private readonly observer: Observer,
  ) {}

  /** Rejects with Cancelled or OutOfTime. */
  run(job: Job, demand: Demand, onLong?: () => void): Promise<Outcome> {
    if (demand.isCancelled) return Promise.reject(new Cancelled());
    const task = this.tasks.get(job.key) ?? { job, claims: new Set(), isLong: false };
    this.tasks.set(job.key, task);
    return new Promise((resolve, reject) => {
      const withdraw = (): void => {
        this.release(task, claim).reject(new Cancelled());
        if (task.claims.size === 0) task.abandonedAt = now();
        if (demand.isStopped && !errandOf(task)) this.stop(task);
        else this.review(task);
      };
      const claim: Claim = { demand, paysSince: now(), onLong, resolve, reject, withdraw };
      task.claims.add(claim);
      task.abandonedAt = undefined;
      demand.withdrawals.add(withdraw);
      this.review(task);
    });
  }

  isRequested(job: Job): boolean {
    const task = this.tasks.get(job.key);
    return task !== undefined && errandOf(task) !== undefined;
  }

  /** Of its oldest job. Undefined while it is waiting for a thread. */
  secondsRunning(errand: Errand): number | undefined {
    const own = [...this.running].filter(({ claims }) => [...claims].some(({ demand }) => demand.errand === errand));
    return own.length > 0 ? Math.max(...own.map(({ startedAt = now() }) => now() - startedAt)) : undefined;
  }

  setPolicy(policy: Policy): void {
    this.policy = policy;
    this.dispatch();
  }

  /** Ends every job at once, and cancels the demands for them. */
  stopAll(): void {
    for (const task of this.tasks.values()) {
      for (const claim of task.claims) {
        this.release(task, claim).reject(new Cancelled());
        claim.demand.isCancelled = claim.demand.isStopped = true;
      }
      this.drop(task);
    }
    this.dispatch();
  }

  dispose(): void {
    this.stopAll();
    this.pool.stopAll();
  }

  private stop(task: Task): void {
    const claims = [...task.claims];
    for (const claim of claims) this.release(task, claim).reject(new Cancelled());
    this.drop(task);
    for (const { demand } of claims) demand.stop();
    this.dispatch();
  }

  private release(task: Task, claim: Claim): Claim {
    if (claim.paysSince === undefined) claim.demand.patron = undefined;
    task.claims.delete(claim);
    claim.demand.withdrawals.delete(claim.withdraw);
    claim.demand.secondsLeft -= secondsSpent(task, claim);
    return claim;
  }

  /** Brings a task up to date with its claims and the clock. */
  private review(task: Task): void {
    clearTimeout(task.timer);
    const { longAfter, threads, graceSeconds } = this.policy;
    const waits = [LONGEST_TIMER_SECONDS];
    this.settleWhoPays(task);
    if (task.startedAt !== undefined) {
      const elapsed = now() - task.startedAt;
      task.isLong ||= elapsed >= longAfter;
      if (!task.isLong) waits.push(longAfter - elapsed);
      else if (this.running.size < threads) this.pool.keepSpare();
      for (const claim of task.claims) {
        if (claim.paysSince === undefined) continue;
        const left = claim.demand.secondsLeft - secondsSpent(task, claim);
        if (left > 0) waits.push(left);
        else this.release(task, claim).reject(new OutOfTime(elapsed));
      }
      // An errand has run out of time, and those who waited for it are to pay now.
      if (this.settleWhoPays(task)) waits.push(0);
      if (elapsed < PROBATION_SECONDS) waits.push(PROBATION_SECONDS - elapsed);
      else if (this.isOneTooMany(task)) {
        task.hasHadProbation = true;
        this.halt(task);
      }
    }
    const grace = task.thread && task.abandonedAt !== undefined ? task.abandonedAt + graceSeconds - now() : 0;
    if (grace > 0) waits.push(grace);

    if (task.claims.size === 0 && grace <= 0) this.drop(task);
    else if (task.thread) task.timer = setTimeout(() => this.review(task), 1000 * Math.min(...waits));
    else this.enqueue(task);
    this.dispatch();
    for (const claim of task.isLong ? [...task.claims] : []) {
      const { onLong } = claim;
      claim.onLong = undefined;
      onLong?.();
    }
  }

  /** Says whether that has changed. */
  private settleWhoPays(task: Task): boolean {
    const errand = errandOf(task);
    let hasChanged = false;
    for (const claim of task.claims) {
      const patron = claim.demand.errand ? undefined : errand;
      if (patron ? claim.demand.patron === patron && claim.paysSince === undefined : claim.paysSince !== undefined)
        continue;
      claim.demand.patron = patron;
      claim.paysSince = patron ? undefined : now();
      hasChanged = true;
    }
    if (hasChanged) this.observer.onChange?.();
    return hasChanged;
  }

  /** Errands have all threads, and this job has the least to lose. */
  private isOneTooMany(task: Task): boolean {
    const requested = [...this.running].filter(errandOf);
    const isYoungest = requested.every(({ startedAt = now() }) => startedAt <= (task.startedAt as number));
    return requested.includes(task) && requested.length >= this.policy.threads && isYoungest;
  }

  private enqueue(task: Task): void {
    const priority = priorityOf(task);
    for (const [level, queue] of this.queues.entries()) queue[level === priority ? "add" : "delete"](task);
  }

  private dispatch(): void {
    this.startWhatFits();
    const wasBusy = this.isBusy;
    this.isBusy = [...this.running].some(({ isLong, claims }) => isLong && claims.size > 0);
    if (this.isBusy !== wasBusy) this.observer.onChange?.();
  }

  private startWhatFits(): void {
    for (const queue of this.queues.toReversed()) {
      for (const task of queue) {
        if (!this.isStillWanted(task)) this.drop(task);
        else if (this.makeRoomFor(task)) this.start(task);
        // Whatever is behind a short job has no better right to a thread.
        else if (!task.isLong) return;
      }
    }
  }

  /** A statement may have thousands of jobs waiting when it is given up, and each would start a thread only to end it. */
  private isStillWanted(task: Task): boolean {
    for (const claim of task.claims) {
      claim.demand.catchUp();
      if (claim.demand.isCancelled) this.release(task, claim).reject(new Cancelled());
      else if (claim.demand.secondsLeft <= 0 && claim.paysSince !== undefined)
        this.release(task, claim).reject(new OutOfTime(0));
    }
    return task.claims.size > 0;
  }

  private makeRoomFor(task: Task): boolean {
    const { threads } = this.policy;
    const long = [...this.running].filter((other) => other.isLong);
    if (this.running.size < threads && (!task.isLong || long.length < threads - 1)) return true;
    // Errands may last an hour, so a job that has given way goes back to the thread for short jobs.
    if (this.running.size < threads && long.every(errandOf) && !task.hasHadProbation) return true;
    // The least urgent gives way, and among those the one that loses the least work.
    const [victim] = long.sort(
      (a, b) => priorityOf(a) - priorityOf(b) || (b.startedAt ?? now()) - (a.startedAt ?? now()),
    );
    if (!victim) return false;
    const isOwedThread = task.isLong ? priorityOf(victim) < priorityOf(task) : long.length >= threads;
    if (!isOwedThread) return false;
    if (victim.claims.size === 0) this.drop(victim);
    else {
      this.halt(victim);
      this.enqueue(victim);
    }
    return true;
  }

  private start(task: Task): void {
    const thread = this.pool.take(task.job);
    for (const queue of this.queues) queue.delete(task);
    this.running.add(task);
    task.thread = thread;
    void thread.ready.then(() => {
      if (task.thread !== thread) return;
      task.startedAt = now();
      this.review(task);
    });
    const onReport = (report: Report): void => this.observer.onReport?.(task.job, report);
    void thread.run(task.job, onReport).then((outcome) => {
      if (task.thread !== thread) return;
      this.observer.onOutcome(task.job, outcome, task.isLong);
      for (const claim of task.claims) this.release(task, claim).resolve(outcome);
      task.thread = undefined;
      this.pool.giveBack(thread);
      this.drop(task);
      this.dispatch();
    });
  }

  /** The engine never yields, so the way to stop a job is to stop its thread. */
  private halt(task: Task): void {
    clearTimeout(task.timer);
    task.thread?.stop();
    task.thread = undefined;
    task.startedAt = undefined;
    this.running.delete(task);
  }

  private drop(task: Task): void {
    this.halt(task);
    this.tasks.delete(task.job.key);
    for (const queue of this.queues) queue.delete(task);
  }
}
