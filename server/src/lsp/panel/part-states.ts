// How far each part of an answer has come. The panel keeps no such state: it says what it shows, and is answered as soon
// as that is no longer true.
import type { CancellationToken } from "vscode-languageserver";
import { Cancelled, Demand, type Errand, PRIORITY } from "../../evaluation/demand";
import type { SoFar } from "../../evaluation/findings";
import type { Term } from "../../language/checking/term";
import { asked, briefSeconds, type ServerContext, within } from "../context";
import { type PartParams, type PartState, type Reply, type Setback, setbackIn, type Update } from "../panel-protocol";
import { Waits } from "../waits";
import { answer } from "./answers";
import { CONTESTS } from "./contests";
import { purposeOf } from "./purposes";
import type { Topic } from "./subjects";

interface Attempt {
  readonly reply: Promise<Reply>;
  /** One of the two. */
  readonly errand?: Errand;
  readonly demand?: Demand;
}

const STOPPED: Setback = { kind: "cancelled", message: "Stopped." };
/** A stop may fall between two rows of a table, and is meant for the rest as well. */
const STOP_LASTS_SECONDS = 1;
/** What is known already comes at once, and not after a report of progress. */
const PROGRESS_AFTER_MILLISECONDS = 100;

const keyOf = ({ budget, seen, place, ...wish }: PartParams): string =>
  JSON.stringify(
    Object.entries(wish)
      .filter(([, value]) => value !== undefined)
      .sort(),
  );

export class PartStates {
  /** Those that an errand is working on. */
  private readonly requested = new Map<string, Attempt>();
  /** The rows of each comparison that was not stopped, by the ideal. */
  private readonly comparisons = new WeakMap<Term, { errand: Errand; rows: Map<string, Attempt> }>();

  constructor(private readonly context: ServerContext) {}

  isCompared({ ideal }: Topic): boolean {
    const errand = this.comparisons.get(ideal)?.errand;
    return errand !== undefined && !this.context.errands.wasStopped(errand.id);
  }

  /** For a request that wants only the end, and whose work ends with it. */
  once(topic: Topic, params: PartParams, token: CancellationToken): Promise<Reply> {
    const { context } = this;
    const work = (demand: Demand): Promise<Reply> => this.answer(topic, params, demand);
    if (params.budget === "requested") return asked(context, purposeOf(topic, params), token, work);
    return within(this.demandFor(params), token, work);
  }

  /** The first state that is not the one in `seen`. */
  async next(topic: Topic, params: PartParams, seen: PartState, token: CancellationToken): Promise<Update> {
    const { evaluator, errands } = this.context;
    const isHalted = seen.phase === "halted";
    const isStopped =
      seen.job === undefined
        ? params.budget === "brief" && params.part !== "contests" && errands.secondsSinceStop < STOP_LASTS_SECONDS
        : errands.wasStopped(seen.job);
    const row = params.part === "trial" ? this.comparisons.get(topic.ideal)?.rows.get(keyOf(params)) : undefined;
    const attempt =
      (params.budget === "requested" ? this.request(topic, params) : this.requested.get(keyOf(params))) ??
      (isHalted ? undefined : row) ??
      // Without any time, it gets what is known and joins what is under way.
      this.attempt(topic, params, isHalted || isStopped ? new Demand(PRIORITY.hover, 0) : this.demandFor(params));
    if (params.part === "contests" && params.budget === "requested" && !this.isCompared(topic))
      this.compare(topic, params);

    const soFar = (): SoFar | undefined =>
      params.part === "result" ? soFarFor(topic, params, this.context) : undefined;
    function running(): Update | undefined {
      const job = (attempt.errand ?? attempt.demand?.patron)?.id;
      const state: PartState = { phase: "running", job, found: soFar()?.version ?? 0 };
      const isNews = (job !== undefined && job !== seen.job) || (!isHalted && state.found !== seen.found);
      const seconds = errands.list().find(({ id }) => id === job)?.seconds;
      return isNews ? { kind: "running", state, seconds, soFar: soFar() } : undefined;
    }

    const waits = new Waits(token);
    try {
      const chance = waits.until(
        evaluator.chances,
        (jobs) => jobs.some((job) => attempt.demand?.missed.has(job)) || undefined,
      );
      const news = waits
        .delay(PROGRESS_AFTER_MILLISECONDS)
        .then(() => running() ?? waits.until(evaluator.changes, running));
      const reply = await Promise.race([attempt.reply, news, waits.cancelled]);
      const setback = setbackIn(reply);
      if (setback?.kind !== "paused" && setback?.kind !== "cancelled") return reply;
      const state: PartState = { phase: "halted", found: soFar()?.version ?? 0 };
      if (!isHalted || attempt.errand) return { ...(isStopped ? STOPPED : reply), state, soFar: soFar() };
      await Promise.race([chance, waits.cancelled]);
      return { kind: "running", state: { ...state, phase: "running" }, soFar: soFar() };
    } finally {
      waits.end();
      attempt.demand?.cancel();
    }
  }

  private answer(topic: Topic, params: PartParams, demand: Demand): Promise<Reply> {
    return answer({ topic, question: params.question, evaluator: this.context.evaluator, demand }, params);
  }

  private demandFor({ budget }: PartParams): Demand {
    const { context } = this;
    return budget === "brief"
      ? new Demand(PRIORITY.click, briefSeconds(context))
      : new Demand(PRIORITY.hover, context.settings.budget.unasked);
  }

  private attempt(topic: Topic, params: PartParams, demand: Demand): Attempt {
    const reply = this.answer(topic, params, demand).catch((error) =>
      error instanceof Cancelled ? STOPPED : Promise.reject(error),
    );
    return { reply, demand };
  }

  private request(topic: Topic, params: PartParams): Attempt {
    const { errands, settings } = this.context;
    const key = keyOf(params);
    const known = this.requested.get(key);
    if (known && !known.errand?.isOver) return known;
    const { errand, result } = errands.start(
      purposeOf(topic, params),
      (errand) => this.attempt(topic, params, errand.demand(settings.budget.requested)).reply,
      (reply) => setbackIn(reply)?.message,
    );
    const attempt = { errand, reply: result };
    this.requested.set(key, attempt);
    const forget = (): unknown => this.requested.get(key) === attempt && this.requested.delete(key);
    result.then(forget, forget);
    return attempt;
  }

  /** One errand runs all rows, whether or not anybody is looking. */
  private compare(topic: Topic, params: PartParams): void {
    this.context.errands.start(purposeOf(topic, params), (errand) => {
      const rows = new Map<string, Attempt>();
      let last: Promise<unknown> = Promise.resolve();
      for (const { builtin, strategies } of CONTESTS) {
        for (const strategy of [undefined, ...strategies]) {
          const trial: PartParams = { ...params, part: "trial", builtin, strategy };
          const reply = last.then(() => this.attempt(topic, trial, errand.demand(briefSeconds(this.context))).reply);
          rows.set(keyOf(trial), { errand, reply });
          last = reply.catch(() => {});
        }
      }
      this.comparisons.set(topic.ideal, { errand, rows });
      return last;
    });
  }
}

/** Any other way to decompose has the same primes, but may choose other components. */
function soFarFor(
  { ideal, subject }: Topic,
  { question }: PartParams,
  { evaluator }: ServerContext,
): SoFar | undefined {
  const soFar = question === "decompose" || question === "canonical" ? evaluator.soFar(ideal) : undefined;
  if (!soFar || (question === "decompose" && !subject.written?.strategy)) return soFar;
  return { ...soFar, primes: soFar.primes.map(({ component, ...prime }) => prime) };
}
