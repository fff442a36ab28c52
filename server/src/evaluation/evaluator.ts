// Turns terms into jobs, and remembers their outcomes by content.

import { LRUCache } from "lru-cache";
import { QQ } from "../algebra/coefficients/rationals";
import { COMPUTATIONS, placeOf } from "../language/builtins/catalog";
import type { Computation } from "../language/builtins/operation";
import { type Premise, premisesFor } from "../language/checking/premises";
import { isVerification, withReliance } from "../language/checking/reliance";
import { type Application, reachableFrom, type Term } from "../language/checking/term";
import { convertedOperand, located } from "../language/families/interpreter";
import type { Packed, Run } from "../language/families/program";
import { isBulky } from "../language/families/weight";
import type { Finding } from "../language/printing/findings";
import type { Viewed, ViewName } from "../language/printing/views";
import { clip, Refusal, type Span, Spoiled, spanning } from "../language/problem";
import type { RingDescription } from "../language/values/ring";
import { type IdealValue, listValue, type Value } from "../language/values/value";
import { ContentKeys } from "./content-keys";
import { Cancelled, Demand, type Errand, PRIORITY } from "./demand";
import { evaluateFamily, type Jobs } from "./families";
import { DECOMPOSING, Findings, MINIMAL_PRIMES, type SoFar } from "./findings";
import { HeldCache } from "./held-cache";
import type { Job, Outcome, ProgramJob } from "./job";
import { Listeners } from "./listeners";
import { OutOfTime, type Policy, Scheduler } from "./scheduler";
import { idealsOf, type ThreadPool } from "./thread-pool";

/** For results that no open file uses any more: enough to undo some hundreds of edits. */
const HISTORY = { entries: 3000, bytes: 128 * 2 ** 20 };

const FEW_OPERANDS = 100;
/** More entries than a brief view has room for. */
const BRIEF = 100;
/** Minimal primes are sought beside a long decomposition for at most this long, since that takes another worker. */
const ASIDE_SECONDS = 60;

/** A statement that this one names has no value. */
export class SpoiledBy extends Spoiled {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export class Evaluator {
  /** Of `isBusy`, of a demand's patron, or of what `soFar` gives. */
  readonly changes = new Listeners<void>();
  /** The keys of jobs that a demand has missed, and that are now done, or quick, or paid for by an errand. */
  readonly chances = new Listeners<readonly string[]>();
  private readonly findings = new Findings();
  private readonly scheduler: Scheduler;
  private readonly keys = new ContentKeys();
  private readonly outcomes = new HeldCache<Outcome>(HISTORY.entries, HISTORY.bytes, roughBytes);
  /** The seconds that a job has had without finishing, so that an edit does not start it again in vain. */
  private readonly unfinished = new LRUCache<string, { seconds: number; ideals: string[] }>({ max: 1000 });
  private readonly values = new WeakMap<Term, Value>();
  private readonly underWay = new WeakMap<Demand, Map<Term, Promise<Value>>>();

  constructor(
    private readonly pool: ThreadPool,
    private policy: Policy,
  ) {
    this.scheduler = new Scheduler(pool, policy, {
      onOutcome: (job, outcome, wasLong) => this.record(job, outcome, wasLong),
      onReport: (job, { finding }) => this.addFindings(job, finding),
      onChange: () => this.changes.tell(),
    });
  }

  /** Whether something long is being computed. */
  get isBusy(): boolean {
    return this.scheduler.isBusy;
  }

  /** Rejects with a Refusal that has a span in the term's statement, with SpoiledBy, or with Cancelled. */
  evaluate(term: Term, demand: Demand): Promise<Value> {
    const known = term.kind === "constant" ? term.value : this.values.get(term);
    if (known) return Promise.resolve(known);
    const underWay = this.underWay.get(demand) ?? new Map<Term, Promise<Value>>();
    this.underWay.set(demand, underWay);
    const value = underWay.get(term) ?? this.compute(term, demand);
    underWay.set(term, value);
    return value;
  }

  /** A value that is only to be shown stays in the worker, which saves copying a large one back and forth. */
  async show<V extends ViewName>(term: Term, view: V, demand: Demand): Promise<Viewed<V>> {
    const isJob = term.kind === "application" && "compute" in term.operation;
    const isFresh = isJob && !this.values.has(term) && !isVerification(term);
    const operands = isFresh
      ? await this.operandsOf(term, demand)
      : [shortened(await this.evaluate(term, demand), view)];
    const job = isFresh
      ? this.job(holdersFor(term), operands, term.operation, term.ring, view)
      : this.job(holdersFor(term), operands, undefined, undefined, view);
    return (await this.run(job, subjectOf(term), demand)) as Viewed<V>;
  }

  /** What a long decomposition of the ideal has found, even if that has halted since. */
  soFar(ideal: Term): SoFar | undefined {
    const value = ideal.kind === "constant" ? ideal.value : this.values.get(ideal);
    return value?.kind === "ideal" ? this.findings.of(this.keys.identify(value, ideal).key) : undefined;
  }

  /** Undefined while it is waiting for a worker. */
  secondsRunning(errand: Errand): number | undefined {
    return this.scheduler.secondsRunning(errand);
  }

  setPolicy(policy: Policy): void {
    this.policy = policy;
    this.scheduler.setPolicy(policy);
  }

  /** For when the pool spawns threads with another memory limit. */
  renewThreads(): void {
    this.pool.stopAll();
    this.outcomes.deleteWhere((outcome) => "code" in outcome && outcome.code === "out-of-memory");
  }

  /** Cancels every demand that is waiting for a job. */
  stopAll(): void {
    this.scheduler.stopAll();
  }

  dispose(): void {
    this.scheduler.dispose();
  }

  private record(job: Job, outcome: Outcome, wasLong: boolean): void {
    if ("code" in outcome && outcome.isAccident) return;
    this.outcomes.set(job.key, outcome);
    const wasUnfinished = this.unfinished.delete(job.key);
    if (job.view === "findings" && "result" in outcome) this.addFindings(job, outcome.result as Finding[]);
    if ((!wasLong && !wasUnfinished) || job.view === "findings") return;
    // The worker now knows more about these ideals, so other questions about them may have become quick.
    const known = "result" in outcome ? idealsOf(job) : [];
    const helped = [...this.unfinished].filter(([, { ideals }]) => ideals.some((ideal) => known.includes(ideal)));
    for (const [key] of helped) this.unfinished.delete(key);
    if (wasUnfinished || helped.length > 0) this.giveChance([job.key, ...helped.map(([key]) => key)]);
  }

  /** Later, so that a demand that is just giving up has done so. */
  private giveChance(keys: readonly string[]): void {
    if (!this.chances.isEmpty) setTimeout(() => this.chances.tell(keys));
  }

  private addFindings(job: Job, findings: readonly Finding[]): void {
    const [ideal] = idealsOf(job);
    this.findings.add(ideal, findings, job.view === "findings");
    if (this.findings.of(ideal)) this.changes.tell();
  }

  /** A decomposition goes by dimension, so it reaches small minimal primes late, and they may be quick by themselves. */
  private async findMinimalPrimes({ inputs, ring, moduli }: Job, demand: Demand): Promise<void> {
    const job = { ...this.job([], inputs.slice(0, 1), MINIMAL_PRIMES, ring, "findings"), moduli };
    this.findings.show(idealsOf(job)[0]);
    this.changes.tell();
    const known = this.outcomes.get(job.key);
    if (known) return "result" in known ? this.addFindings(job, known.result as Finding[]) : undefined;
    await this.schedule(job, demand).catch((error) => (error instanceof Cancelled ? undefined : Promise.reject(error)));
  }

  private async compute(term: Term, demand: Demand): Promise<Value> {
    // Leaves the stack, which a long chain of names would overflow.
    await undefined;
    if (term.kind === "constant") return term.value;
    const found = await (term.kind === "application" && !isBulky(term)
      ? this.apply(term, demand)
      : term.kind === "reference"
        ? this.elsewhere(term.target, demand)
        : evaluateFamily(term, this.jobsFor(term, demand)));
    const value = withReliance(found, term);
    this.values.set(term, value);
    return value;
  }

  private jobsFor(family: Term, demand: Demand): Jobs {
    const about = (term: Term): Subject => ({ ...subjectOf(term), holders: [family] });
    return {
      evaluate: (closed) => this.evaluate(closed, demand),
      compute: (term, operands) =>
        this.run(this.job([family], operands, term.operation, term.ring), about(term), demand) as Promise<Value>,
      run: (packed, inputs, frame) => {
        const premises = [...new Set(packed.terms.flatMap(premisesFor))];
        const job = this.programJob(packed, inputs, frame, family);
        return this.run(job, { ...about(packed.terms[0]), premises }, demand) as Promise<Run>;
      },
      describe: async (value) => {
        if (value.kind === "number" && QQ.format(value.value).length < 20) return QQ.format(value.value);
        const subject = { ...about(family), premises: [...new Set(reachableFrom(family).flatMap(premisesFor))] };
        const job = this.job([family], [shortened(value, "brief")], undefined, undefined, "brief");
        return this.run(job, subject, demand).then(
          (text) => `\`${clip(text as string, 60)}\``,
          (error) => (error instanceof Refusal ? "…" : Promise.reject(error)),
        );
      },
    };
  }

  private programJob(
    { program, text }: Packed,
    inputs: ProgramJob["inputs"],
    frame: ProgramJob["frame"],
    family: Term,
  ): Job {
    const keysOf = (values: ProgramJob["inputs"]) =>
      values.map((value) => value && this.keys.identifyAsWritten(value, family));
    const rings = program.rings.map((ring) => this.keys.intern(ring.key, ring));
    const key = this.keys.intern(
      `run ${this.keys.intern(text, family)} ${rings} ${keysOf(inputs)} ${keysOf(frame)}`,
      family,
    );
    return { key, inputs: [], family: { program, inputs: [...inputs], frame } };
  }

  /** For a term of another statement. */
  private async elsewhere(term: Term, demand: Demand): Promise<Value> {
    try {
      return await this.evaluate(term, demand);
    } catch (error) {
      throw error instanceof Refusal ? new SpoiledBy(error) : error;
    }
  }

  private async apply(term: Application, demand: Demand): Promise<Value> {
    const { operation, ring } = term;
    const operands = await this.operandsOf(term, demand);
    if ("compute" in operation)
      return (await this.run(this.job(holdersFor(term), operands, operation, ring), subjectOf(term), demand)) as Value;
    try {
      const value = operation.rearrange(operands, ring as RingDescription);
      // Generators that are written out are known by their content, however many they are.
      if (operands.length <= FEW_OPERANDS) this.noteMaking(value, `${placeOf(operation)}`, operands, term);
      return value;
    } catch (error) {
      throw located(error, term);
    }
  }

  private async operandsOf(term: Application, demand: Demand): Promise<Value[]> {
    const pending = term.operands.map((operand) => this.evaluate(operand, demand));
    // Failures are taken in the order of the text, whichever comes first in time.
    for (const value of pending) value.catch(() => {});
    const values: Value[] = [];
    for (const [i, operand] of pending.entries()) {
      const value = await operand;
      values.push(convertedOperand(term, i, value));
      if (values[i] !== value) this.noteMaking(values[i], term.operation.parameters[i], [value], term);
    }
    return values;
  }

  private noteMaking(value: Value, how: string, from: readonly Value[], term: Application): void {
    this.keys.noteMaking(value, () => {
      const ring = term.ring && this.keys.intern(term.ring.key, term.ring);
      return `${how} ${ring} ${from.map((part) => this.keys.identifyAsWritten(part, term))}`;
    });
  }

  private job(
    holders: readonly Term[],
    operands: readonly Value[],
    operation?: object,
    ring?: RingDescription,
    view?: ViewName,
  ): Job {
    const inputs = operands.map((operand) => this.keys.identify(operand, ...holders));
    const computation = operation && COMPUTATIONS.indexOf(operation as Computation);
    const parts = [computation, view, ring && this.keys.intern(ring.key, ring), ...inputs.map((input) => input.key)];
    return {
      key: this.keys.intern(`job ${parts}`, ...holders),
      computation,
      inputs: inputs.map((input) => input.value),
      ring,
      view,
      isWatched: this.policy.longAfter < Infinity && DECOMPOSING.has(operation) && view !== "trial",
    };
  }

  private async run(job: Job, { span, premises, holders }: Subject, demand: Demand): Promise<unknown> {
    const moduli = premises.length > 0 ? await this.settle(premises, demand) : undefined;
    const outcome = this.outcomes.get(job.key) ?? (await this.schedule({ ...job, moduli }, demand));
    this.outcomes.get(job.key, ...holders);
    if (!("result" in outcome)) throw new Refusal(outcome.code, outcome.message, span);
    const value = job.family ? (outcome.result as { value?: Value }).value : !job.view && (outcome.result as Value);
    if (value) this.keys.noteMaking(value, () => job.key);
    return outcome.result;
  }

  /** A premise that fails is reported where its ring is declared. */
  private async settle(premises: readonly Premise[], demand: Demand): Promise<Job["moduli"]> {
    const moduli: [RingDescription, IdealValue][] = [];
    for (const { term, quotient } of premises) {
      const value = await this.elsewhere(term, demand);
      if (quotient) moduli.push([quotient, this.keys.identify(value, term).value as IdealValue]);
    }
    return moduli;
  }

  private async schedule(job: Job, demand: Demand): Promise<Outcome> {
    demand.catchUp();
    const hadSeconds = (): number => this.unfinished.get(job.key)?.seconds ?? 0;
    const timeout: Outcome = { code: "timeout", message: `Stopped at the time limit of ${demand.seconds} s.` };
    const giveUp = (seconds: number): void => {
      this.unfinished.set(job.key, { seconds: Math.max(seconds, hadSeconds()), ideals: idealsOf(job) });
      demand.missed.add(job.key);
    };
    // The slack allows for what the earlier demand had spent on other jobs.
    const isInVain = demand.priority < PRIORITY.click && hadSeconds() >= 0.9 * demand.seconds;
    const isRequested = this.scheduler.isRequested(job);
    if ((demand.secondsLeft <= 0 || isInVain) && (demand.errand || !isRequested)) {
      giveUp(0);
      return timeout;
    }
    if (demand.errand && !demand.isCancelled && !isRequested && this.unfinished.has(job.key))
      this.giveChance([job.key]);
    const aside = job.isWatched ? new Demand(PRIORITY.background, Math.min(demand.seconds, ASIDE_SECONDS)) : undefined;
    try {
      return await this.scheduler.run(job, demand, aside && (() => this.findMinimalPrimes(job, aside)));
    } catch (error) {
      if (demand.isStopped) giveUp(0);
      if (!(error instanceof OutOfTime)) throw error;
      giveUp(error.secondsOnJob);
      return timeout;
    } finally {
      aside?.cancel();
    }
  }
}

/** A question that the editor asks about a term is thrown away, so that term has to hold the answer. */
const holdersFor = (term: Term): Term[] =>
  term.kind === "application" ? [term, ...term.operands.slice(0, 1)] : [term];

const shortened = (value: Value, view: ViewName): Value =>
  view === "brief" && value.kind === "list" && value.items.length > BRIEF
    ? listValue(value.items.slice(0, BRIEF))
    : value;

/** What a job is run for. */
interface Subject {
  readonly span: Span;
  readonly premises: readonly Premise[];
  readonly holders: readonly Term[];
}

const subjectOf = (term: Term): Subject => ({
  span: spanning(term),
  premises: premisesFor(term),
  holders: holdersFor(term),
});

/** Takes every coefficient to be of modest length, and samples a long list, so that it need not look at everything. */
function roughBytes(data: unknown): number {
  if (typeof data === "string") return data.length;
  if (typeof data !== "object" || data === null) return 8;
  if (ArrayBuffer.isView(data)) return data.byteLength;
  if (Array.isArray(data) && data.length > 100) {
    const stride = Math.ceil(data.length / 50);
    return stride * roughBytes(data.filter((_, i) => i % stride === 0));
  }
  const sizeOf = ([field, part]: [string, unknown]): number =>
    field === "ring" ? 0 : field === "coefficients" ? 100 * (part as unknown[]).length : roughBytes(part);
  return Object.entries(data).reduce((sum, entry) => sum + sizeOf(entry), 32);
}
